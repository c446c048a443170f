//! Divides the screen among Lookup's panels, and draws the field with its verdict.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::findings::{Findings, MAX_SUGGESTIONS};
use super::panels::WordPanels;
use super::{path, welcome};
use crate::text::{counted, grouped};
use crate::tui::panes::pane::NO_WORDS;
use crate::tui::panes::spec::PaneSpec;
use crate::tui::widgets::theme::{BAD, GOOD, QUIET};
use crate::tui::widgets::{Field, Screen, take_bottom, take_left, take_top};
use crate::tui::workspace::session::DictionaryView;

/// The rows that a panel's frame takes.
const FRAME_ROWS: u16 = 2;

/// The rows for the path as a line of arrows, which may wrap once.
const PATH_LINE_ROWS: u16 = 2;

/// The completions get two fifths of the width, up to this many cells.
const MAX_COMPLETIONS_WIDTH: u16 = 48;

/// The left column has the table of the path only if it has this many rows, which gives it as many as the suggestions.
const MIN_ROWS_FOR_PATH_TABLE: u16 = 2 * (MAX_SUGGESTIONS as u16 + FRAME_ROWS);

/// Below an entry, the table of the path has at least this many rows, so that it keeps still while a short word is
/// typed.
const MIN_PATH_TABLE_ROWS: u16 = 8;

/// Above an entry, this many suggestions are in view at once.
const SUGGESTIONS_ABOVE_ENTRY: usize = 3;

/// What one frame of Lookup is drawn from.
pub(super) struct LookupView<'a> {
    pub main: &'a DictionaryView,
    pub field: &'a Field,
    /// The latest findings, which lag behind the field while the worker runs.
    pub findings: &'a Findings,
    /// The index of the selected item.
    pub selected: Option<usize>,
    /// The word whose path is shown.
    pub word: &'a str,
    /// The table of panes, which the welcome text lists.
    pub panes: &'a [PaneSpec],
}

impl LookupView<'_> {
    pub fn draw(&self, screen: &mut Screen, mut area: Rect) {
        self.draw_field(screen, take_top(&mut area, 1 + FRAME_ROWS));
        if let Some(sentence) = &self.findings.sentence {
            self.panels().draw_unknown_words(screen, area, sentence);
            return;
        }

        path::draw_line(
            screen,
            take_top(&mut area, PATH_LINE_ROWS),
            self.main,
            self.word,
        );
        if self.main.dictionary.is_empty() {
            let inner = screen.panel(area, "No words", "");
            screen.hint(inner, NO_WORDS);
            return;
        }

        let completions_width = (area.width * 2 / 5).min(MAX_COMPLETIONS_WIDTH);
        let left_width = area.width.saturating_sub(completions_width);
        self.draw_left_column(screen, take_left(&mut area, left_width));
        self.panels().draw_completions(screen, area);
    }

    fn panels(&self) -> WordPanels<'_> {
        WordPanels {
            findings: self.findings,
            selected: self.selected,
        }
    }

    /// Whether the findings are about the text that is in the field.
    fn are_findings_current(&self) -> bool {
        self.findings.query == self.field.text()
    }

    /// Draws the typed text, with the unknown words of a sentence underlined.
    fn draw_field(&self, screen: &mut Screen, area: Rect) {
        let inner = screen.panel(area, "Word", self.verdict());
        let mut underlined = Vec::new();
        if self.are_findings_current() {
            let unknown_words = self.findings.unknown_words().iter();
            underlined.extend(unknown_words.map(|unknown| unknown.bytes.clone()));
        }
        self.field.draw(
            screen,
            inner,
            "type a word, or paste a sentence",
            &underlined,
        );
    }

    /// Draws the welcome, or the suggestions and the entry; and below them, on a tall screen, the table of the path.
    fn draw_left_column(&self, screen: &mut Screen, mut area: Rect) {
        if area.height >= MIN_ROWS_FOR_PATH_TABLE && !self.word.is_empty() {
            let rows = self.path_table_rows(area.height);
            path::draw_table(screen, take_bottom(&mut area, rows), self.main, self.word);
        }

        let findings = self.findings;
        if findings.query.trim().is_empty() {
            welcome::draw(screen, area, &findings.language, self.panes);
        } else if !findings.has_entry() {
            self.panels().draw_suggestions(screen, area);
        } else {
            if !findings.suggestions.is_empty() {
                let rows =
                    findings.suggestions.len().min(SUGGESTIONS_ABOVE_ENTRY) as u16 + FRAME_ROWS;
                self.panels()
                    .draw_suggestions(screen, take_top(&mut area, rows));
            }
            self.panels().draw_entry(screen, area);
        }
    }

    /// The table's share of `column_rows`. Suggestions need a fixed number of rows, but an entry may need any number.
    fn path_table_rows(&self, column_rows: u16) -> u16 {
        if !self.findings.has_entry() {
            return column_rows - (MAX_SUGGESTIONS as u16 + FRAME_ROWS);
        }
        let rows_with_header = self.word.chars().count() + 1;
        let needed = rows_with_header + usize::from(FRAME_ROWS);
        needed.clamp(MIN_PATH_TABLE_ROWS.into(), (column_rows / 2).into()) as u16
    }

    /// Says whether the typed text is a word. A word of the dictionary is told at once, without waiting for the worker.
    fn verdict(&self) -> Line<'static> {
        let dictionary = &self.main.dictionary;
        let query = self.field.text().trim();
        if let Some(index) = dictionary.index(query) {
            let number = format!("✓ word {}", grouped(index + 1));
            let mut line = Line::from(Span::styled(number, GOOD.bold()));
            if let Some(weight) = dictionary.weight(query) {
                line.push_span(Span::styled(
                    format!(" · weight {}", grouped(weight)),
                    QUIET,
                ));
            }
            return line;
        }

        if query.is_empty() {
            Line::default()
        } else if let Some(sentence) = &self.findings.sentence {
            match sentence.unknown_count {
                0 => Line::styled("✓ all words known", GOOD.bold()),
                count => Line::styled(format!("✗ {}", counted(count, "unknown word")), BAD),
            }
        } else if self.findings.is_accepted && self.are_findings_current() {
            match &self.findings.listed_word {
                Some(word) => Line::styled(format!("✓ listed as {word}"), GOOD),
                None => Line::styled("✓ accepted", GOOD),
            }
        } else {
            Line::styled("✗ not a word", BAD)
        }
    }
}
