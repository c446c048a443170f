//! Finds the prose in Markdown, HTML and TeX, for the spelling checker.
//!
//! Each language has a module that walks a source and adds what a person would read to a [`Prose`]. That remembers
//! where each stretch came from, so that a word can be reported at its true line and column.

mod html;
mod markdown;
mod prose;
#[cfg(test)]
mod tests;
mod tex;

use std::path::Path;

pub(crate) use prose::Prose;

use crate::error::Limit;

/// A source is held in memory whole, since markup may span any number of lines.
pub(crate) const SOURCE_SIZE: Limit = Limit::bytes("a text with markup has", 1 << 28);

/// A language in which prose is mixed with other things.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Markup {
    Markdown,
    Html,
    Tex,
}

impl Markup {
    /// The language that the extension of `path` stands for.
    pub fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        match extension.as_str() {
            "md" | "markdown" | "mdown" | "mkd" | "rmd" | "qmd" => Some(Self::Markdown),
            "html" | "htm" | "xhtml" => Some(Self::Html),
            "tex" | "ltx" | "latex" => Some(Self::Tex),
            _ => None,
        }
    }

    /// The prose of `source`, whose lines end in line feeds. Any text is accepted, in time linear in its length.
    pub fn prose(self, source: &str) -> Prose<'_> {
        let mut prose = Prose::new(source);
        match self {
            Self::Markdown => markdown::read(&mut prose),
            Self::Html => html::HtmlReader::default().read(0..source.len(), &mut prose),
            Self::Tex => tex::read(&mut prose),
        }
        prose
    }
}
