//! The stored vector of a lesson's few words, row by row.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::analysis::sizes::{SizeSurvey, StorageListing, Technique};
use crate::analysis::{Cell, Table};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;
use crate::text::{as_set, counted};
use crate::tui::action::Move;
use crate::tui::theme::{QUIET, SECOND};
use crate::tui::widgets::{Screen, Scroll, take_left, take_top};

struct Column {
    title: String,
    size: String,
    /// The header, then the rows, each with what was saved there.
    lines: Vec<(String, String)>,
}

pub(super) struct Vector {
    /// Folding has two: before and after.
    columns: Vec<Column>,
    scroll: Scroll,
}

impl Vector {
    /// `None` if `technique` has no rows to show.
    pub fn new(words: &[String], technique: Technique) -> Result<Option<Self>> {
        let survey = SizeSurvey::new(&Dictionary::from_words(words)?)?;
        let mut columns = Vec::new();
        let techniques = match technique {
            Technique::Binary { is_bit_coded, .. } => [false, true]
                .map(|is_folded| Technique::Binary {
                    is_folded,
                    is_bit_coded,
                })
                .into(),
            _ => vec![technique],
        };
        for technique in techniques {
            let size = survey.measure(technique, &Progress::default())?;
            let Some((
                bytes,
                StorageListing {
                    columns: names,
                    rows,
                },
            )) = size.and_then(|size| Some((size.bytes, size.listing?)))
            else {
                return Ok(None);
            };
            let cell = |text: &String| text.parse().map_or(Cell::text(text), Cell::Count);
            let table = Table::new(
                "",
                &names,
                rows.iter()
                    .map(|row| row.cells.iter().map(cell).collect::<Vec<_>>()),
            );
            let notes = [String::new()]
                .into_iter()
                .chain(rows.iter().map(|row| row.saving.clone()));
            let size = format!("{}, {}", counted(rows.len(), "row"), counted(bytes, "byte"));
            columns.push(Column {
                title: technique.name(),
                size,
                lines: table.lines().into_iter().zip(notes).collect(),
            });
        }
        Ok(Some(Self {
            columns,
            scroll: Scroll::default(),
        }))
    }

    pub fn apply(&mut self, movement: Move) {
        self.scroll
            .apply(movement, self.columns[0].lines.len() as u64 - 1);
    }

    /// A preview names the words that it is of, and has no selection.
    pub fn draw(&self, screen: &mut Screen, mut area: Rect, preview_of: Option<&[String]>) {
        let width = area.width.div_ceil(self.columns.len() as u16);
        for Column { title, size, lines } in &self.columns {
            let title = preview_of.map_or(title.clone(), |words| {
                format!("{title} · {}", as_set(words, 6))
            });
            let mut inner = screen.panel(
                take_left(&mut area, width),
                &title,
                Span::styled(size.as_str(), QUIET),
            );
            let line = |(row, note): &(String, String)| {
                let is_narrow = usize::from(inner.width) < row.len() + note.len() + 4;
                let note = if note.is_empty() {
                    String::new()
                } else if is_narrow && self.columns.len() > 1 {
                    " ◆".into()
                } else {
                    format!(" ◆ {note}")
                };
                Line::from(vec![Span::raw(row.clone()), Span::styled(note, SECOND)])
            };
            let rows: Vec<Line> = lines[1..].iter().map(line).collect();
            screen.widget(
                Span::styled(format!("  {}", lines[0].0), QUIET),
                take_top(&mut inner, 1),
            );
            if preview_of.is_some() {
                for (line, place) in rows.into_iter().zip(inner.rows()) {
                    screen.row(place, line, false);
                }
                continue;
            }
            self.scroll
                .clone()
                .draw(screen, inner, rows.len() as u64, true, |row| {
                    rows[row as usize].clone()
                });
            self.scroll
                .window(inner.height, self.columns[0].lines.len() as u64 - 1);
        }
    }
}
