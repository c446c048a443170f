//! Saves one step as a picture for slides, in the format that the name of the file asks for.

mod colours;
mod dot;
mod svg;

use std::path::Path;

use super::diagram::DiagramLayout;
use super::recording::Frame;
use crate::dictionary::atomic;
use crate::error::{Error, Result};

/// Saves `frame` as SVG or as DOT, by the extension of `path`. Graphviz lays DOT out itself, so only SVG uses `layout`.
pub(crate) fn save(frame: &Frame, layout: &DiagramLayout, path: &Path) -> Result<()> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    match extension.to_str() {
        Some("svg") => atomic::replace(path, |out| Ok(svg::write(frame, layout, out)?)),
        Some("dot" | "gv") => atomic::replace(path, |out| dot::write(frame, out)),
        _ => Err(Error::refused("a step is saved as .svg or as .dot").in_file(path)),
    }
}
