//! The content of a page, which does not depend on a width: paragraphs of measured pieces, some of which are links.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::text::printable;
use crate::tui::widgets::theme::QUIET;

/// A longer run of letters is kept as several pieces, so that it can be broken where no row holds it.
const MAX_PIECE_GRAPHEMES: usize = 12;

/// A word that can be followed, by its position among those of its page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::tui) struct LinkId(pub usize);

/// Text in one style that is never broken.
pub(super) struct Piece {
    pub span: Span<'static>,
    pub width: usize,
    /// The spaces before it. With none, it stays on the row of the piece before, if it can.
    pub gap: usize,
    pub link: Option<LinkId>,
}

/// What a paragraph has beside its pieces.
pub(super) enum Decoration {
    None,
    /// Text in the margin of the first row, such as the number of a sense.
    Label(Span<'static>),
    /// A line from the last piece to the right edge, which ends in this note.
    Rule(String),
}

/// Pieces that wrap with a hanging indent. A paragraph without any is an empty row.
pub(super) struct Paragraph {
    pub decoration: Decoration,
    pub indent: usize,
    pub pieces: Vec<Piece>,
}

/// The paragraphs of a page. Text is always added to the last of them.
#[derive(Default)]
pub(in crate::tui) struct PageText {
    pub(super) paragraphs: Vec<Paragraph>,
    /// The word that each link leads to.
    pub(super) targets: Vec<String>,
    /// The spaces before the next piece.
    gap: usize,
}

/// Paragraphs.
impl PageText {
    /// Starts a paragraph whose rows are indented by so many cells.
    pub fn paragraph(&mut self, indent: usize) {
        self.start(Decoration::None, indent);
    }

    /// Starts a paragraph that has `label` in its margin.
    pub fn labelled_paragraph(&mut self, label: &str, style: Style, indent: usize) {
        let label = Span::styled(printable(label).into_owned(), style);
        self.start(Decoration::Label(label), indent);
    }

    /// Starts a heading, after an empty row. A line runs from its text to the `note` at the right.
    pub fn heading(&mut self, note: &str) {
        self.empty_row();
        self.start(Decoration::Rule(printable(note).into()), 0);
    }

    /// Leaves a row empty, unless it would be the first or follow another.
    pub fn empty_row(&mut self) {
        let last = self.paragraphs.last();
        if last.is_some_and(|paragraph| !paragraph.pieces.is_empty()) {
            self.paragraph(0);
        }
    }

    fn start(&mut self, decoration: Decoration, indent: usize) {
        self.gap = 0;
        self.paragraphs.push(Paragraph {
            decoration,
            indent,
            pieces: Vec::new(),
        });
    }
}

/// Text within a paragraph.
impl PageText {
    /// Adds text that cannot be followed.
    pub fn plain(&mut self, text: &str, style: Style) {
        self.add(text, style, None);
    }

    /// Adds a word or a phrase that leads to itself.
    pub fn link(&mut self, word: &str, style: Style) {
        self.link_to(word, Span::styled(word, style).into());
    }

    /// Adds `shown`, which leads to `target`.
    pub fn link_to(&mut self, target: &str, shown: Line) {
        let link = LinkId(self.targets.len());
        self.targets.push(target.into());
        for span in shown {
            self.add(&span.content, span.style, Some(link));
        }
    }

    /// Adds links with commas between them.
    pub fn links<'a>(&mut self, words: impl IntoIterator<Item = &'a str>, style: Style) {
        for (index, word) in words.into_iter().enumerate() {
            if index > 0 {
                self.plain(", ", QUIET);
            }
            self.link(word, style);
        }
    }

    /// Adds `text` as pieces. A row may be broken at its spaces.
    fn add(&mut self, text: &str, style: Style, link: Option<LinkId>) {
        for (index, run) in printable(text).split(' ').enumerate() {
            self.gap += usize::from(index > 0);
            let mut rest = run;
            while !rest.is_empty() {
                let (start, end) = rest.split_at(piece_length(rest));
                self.add_piece(Span::styled(start.to_owned(), style), link);
                rest = end;
            }
        }
    }

    fn add_piece(&mut self, span: Span<'static>, link: Option<LinkId>) {
        let piece = Piece {
            width: span.content.width(),
            span,
            gap: std::mem::take(&mut self.gap),
            link,
        };
        let paragraph = self.paragraphs.last_mut();
        let paragraph = paragraph.expect("a paragraph is started before its text");
        paragraph.pieces.push(piece);
    }
}

/// The length in bytes of the first piece of `run`.
fn piece_length(run: &str) -> usize {
    if run.len() <= MAX_PIECE_GRAPHEMES {
        return run.len();
    }
    let next_piece = run.grapheme_indices(true).nth(MAX_PIECE_GRAPHEMES);
    next_piece.map_or(run.len(), |(start, _)| start)
}
