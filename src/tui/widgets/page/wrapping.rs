//! Breaks the paragraphs of a page into rows, greedily. Nothing is copied: a row only says where its pieces go.

use super::text::{Decoration, LinkId, PageText, Paragraph};

/// An indent takes at most one part in this many of the width.
const WIDTH_PER_INDENT: usize = 3;

/// One row of a wrapped page.
pub(super) struct Row {
    /// The index of its paragraph.
    pub paragraph: usize,
    /// Whether it is the first row of that paragraph.
    pub is_first: bool,
    pub pieces: Vec<PlacedPiece>,
}

/// A piece of a paragraph, with its place in a row.
pub(super) struct PlacedPiece {
    /// Its index in the paragraph.
    pub index: usize,
    pub column: usize,
    pub link: Option<LinkId>,
}

/// The rows of `text` at this `width`.
pub(super) fn wrap(text: &PageText, width: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    for (index, paragraph) in text.paragraphs.iter().enumerate() {
        for (number, pieces) in wrap_paragraph(paragraph, width).into_iter().enumerate() {
            rows.push(Row {
                paragraph: index,
                is_first: number == 0,
                pieces,
            });
        }
    }
    rows
}

fn wrap_paragraph(paragraph: &Paragraph, width: usize) -> Vec<Vec<PlacedPiece>> {
    let indent = paragraph.indent.min(width / WIDTH_PER_INDENT);
    let mut column = match &paragraph.decoration {
        Decoration::Label(label) if label.width() > 0 => indent.max(label.width() + 1),
        _ => indent,
    };
    let mut rows = Vec::new();
    let mut row = Vec::new();
    let mut index = 0;

    // A word is a run of pieces without gaps. It is broken only if no row can hold it.
    for word in paragraph.pieces.chunk_by(|_, next| next.gap == 0) {
        let word_width: usize = word.iter().map(|piece| piece.width).sum();
        let fits_a_row = indent + word_width <= width;
        for (position, piece) in word.iter().enumerate() {
            let needed = if position == 0 && fits_a_row {
                word_width
            } else {
                piece.width
            };
            if column > indent && column + piece.gap + needed > width {
                rows.push(std::mem::take(&mut row));
                column = indent;
            } else if !row.is_empty() {
                column += piece.gap;
            }
            row.push(PlacedPiece {
                index,
                column,
                link: piece.link,
            });
            column += piece.width;
            index += 1;
        }
    }
    rows.push(row);
    rows
}
