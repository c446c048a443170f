//! Slides for a projector: one step as SVG, TikZ or DOT, or the whole run as an HTML page.
//!
//! A frame becomes a [`scene`], for which [`layout`] finds the places. [`compose`] makes a [`picture`] of that, with
//! the title, the tables and the sentence, and [`output`] writes it.

mod compose;
mod deck;
mod layout;
mod output;
mod picture;
mod scene;
#[cfg(test)]
mod tests;

use std::path::Path;

use crate::dictionary::atomic;
use crate::error::{Error, Result};
pub(crate) use deck::Deck;
use output::{dot, html, svg, tikz};
use scene::Scene;

/// Saves the frame at `index`, or else the last, in the format that the extension of `path` asks for.
///
/// An HTML page has all frames, and opens with that at `index`, or else with the first.
pub(crate) fn save(deck: Deck, index: Option<usize>, path: &Path) -> Result<()> {
    let chosen = index.unwrap_or(deck.frames.len() - 1);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let text = match extension.to_str() {
        Some("svg") => svg::document(&deck.picture(chosen)),
        Some("tex") => tikz::document(&deck.picture(chosen)),
        Some("html" | "htm") => {
            let title = if deck.title.is_empty() {
                deck.method.title
            } else {
                deck.title
            };
            html::page(title, deck.pictures(), index.unwrap_or(0))
        }
        Some("dot" | "gv") => {
            let frame = &deck.frames[chosen];
            dot::graph(&Scene::new(frame), &frame.sentence)
        }
        _ => {
            return Err(
                Error::refused("slides are saved as .html, .svg, .tex or .dot").in_file(path),
            );
        }
    };
    atomic::replace(path, |out| Ok(out.write_all(text.as_bytes())?))
}
