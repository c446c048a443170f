//! Draws the panels whose words can be selected: suggestions, the entry, completions, and a sentence's unknown words.

use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::completions::IndexedWord;
use super::findings::{CheckedSentence, Findings};
use super::flow::{self, FlowSection};
use super::items;
use crate::spelling::Suggestion;
use crate::text::{counted, grouped, printable};
use crate::tui::input::action::{Action, Move};
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Pointer, Screen, marked, take_top};

/// The reasons line up after the longest suggestion, but one very long suggestion does not push them all out of view.
const MAX_SUGGESTION_COLUMN_WIDTH: usize = 24;

/// The cells between a suggestion and its reason.
const REASON_GAP: usize = 2;

/// What the panels are drawn from.
pub(super) struct WordPanels<'a> {
    pub findings: &'a Findings,
    /// The index of the selected item.
    pub selected: Option<usize>,
}

impl WordPanels<'_> {
    /// Draws each suggestion with its reason.
    pub fn draw_suggestions(&self, screen: &mut Screen, area: Rect) {
        let findings = self.findings;
        let title = if findings.is_accepted {
            "Related"
        } else {
            "Did you mean"
        };
        let inner = screen.panel(area, title, Span::styled(findings.language.as_str(), QUIET));
        if findings.suggestions.is_empty() {
            let hint = if findings.is_accepted {
                "This is a word, and it has no relatives by accent. Press Enter to see it in Browse."
            } else {
                "Nothing is close. Keep typing, or change the language with Ctrl-L."
            };
            screen.hint(inner, hint);
            return;
        }

        let widths = findings
            .suggestions
            .iter()
            .map(|suggestion| suggestion.word().width());
        let column_width = widths.max().unwrap_or(0).min(MAX_SUGGESTION_COLUMN_WIDTH);
        let row = |suggestion: &Suggestion| {
            let padding = column_width.saturating_sub(suggestion.word().width()) + REASON_GAP;
            let mut line = with_changes_marked(suggestion);
            line.push_span(" ".repeat(padding));
            line.push_span(Span::styled(suggestion.reason().to_owned(), QUIET));
            line
        };
        self.draw_rows(
            screen,
            inner,
            findings.suggestions.iter().map(row).collect(),
            0,
        );
    }

    /// Draws how the word is said, and below that the sections of its entry.
    pub fn draw_entry(&self, screen: &mut Screen, area: Rect) {
        let note = match self.findings.other_rhymes {
            _ if self.findings.is_entry_truncated => "too many to list them all".into(),
            0 => String::new(),
            count => format!("Browse has {}", counted(count, "more rhyme")),
        };
        let mut inner = screen.panel(area, "Entry", Span::styled(note, QUIET));
        if !self.findings.pronunciations.is_empty() {
            let said = Line::from(printable(&self.findings.pronunciations)).bold();
            screen.line(take_top(&mut inner, 1), said);
        }

        let mut sections = Vec::new();
        for section in &self.findings.entry {
            let heading = &section.heading;
            let related_words = &section.words;
            let mut words = Vec::new();
            for (index, related) in related_words.iter().enumerate() {
                let mut line = Line::from(Span::raw(printable(&related.word)));
                // A run of words with the same note has it once, after the last of them.
                let next = related_words.get(index + 1);
                let ends_run = next.is_none_or(|next| next.note != related.note);
                if ends_run && !related.note.is_empty() {
                    let note = format!(" ({})", printable(&related.note));
                    line.push_span(Span::styled(note, QUIET));
                }
                words.push(line);
            }
            sections.push(FlowSection { heading, words });
        }

        let first_item = items::first_of_entry(self.findings);
        flow::draw(screen, inner, sections, first_item, self.selected);
    }

    /// Draws the words that start with the query, or those around it, with their numbers.
    pub fn draw_completions(&self, screen: &mut Screen, area: Rect) {
        let completions = &self.findings.completions;
        let title = match completions.count {
            0 if completions.words.is_empty() => "Words",
            0 => "Nearby words",
            _ if self.findings.query.trim().is_empty() => "Words",
            _ => "Completions",
        };
        let note = match completions.count {
            0 => String::new(),
            count => grouped(count),
        };
        let inner = screen.panel(area, title, Span::styled(note, QUIET));

        let number = |word: &IndexedWord| grouped(word.index + 1);
        let widths = completions.words.iter().map(|word| number(word).len());
        let number_width = widths.max().unwrap_or(0);
        let row = |word: &IndexedWord| {
            Line::from(vec![
                Span::styled(format!("{:>number_width$}  ", number(word)), QUIET),
                Span::raw(word.word.clone()),
            ])
        };
        let rows = completions.words.iter().map(row).collect();
        self.draw_rows(
            screen,
            inner,
            rows,
            items::first_of_completions(self.findings),
        );
    }

    /// Draws each unknown word of `sentence` with its suggestions.
    pub fn draw_unknown_words(&self, screen: &mut Screen, area: Rect, sentence: &CheckedSentence) {
        let findings = self.findings;
        let listed_count = sentence.unknown_words.len();
        let title = if listed_count < sentence.unknown_count {
            format!("The first {} unknown words", grouped(listed_count))
        } else {
            "Unknown words".into()
        };
        let inner = screen.panel(
            area,
            &title,
            Span::styled(findings.language.as_str(), QUIET),
        );
        if listed_count == 0 {
            screen.hint(
                inner,
                "Every word is known. Esc goes back, and Ctrl-U clears the field.",
            );
            return;
        }

        let sections = sentence.unknown_words.iter().map(|unknown| FlowSection {
            heading: &findings.query[unknown.bytes.clone()],
            words: unknown
                .suggestions
                .iter()
                .map(with_changes_marked)
                .collect(),
        });
        flow::draw(screen, inner, sections.collect(), 0, self.selected);
    }

    /// Draws one item a row, scrolled so that the selected one is in view. The first row is item `first_item`.
    fn draw_rows(&self, screen: &mut Screen, area: Rect, rows: Vec<Line>, first_item: usize) {
        let selected_row = self
            .selected
            .and_then(|item| item.checked_sub(first_item))
            .filter(|&row| row < rows.len());
        let top = selected_row.map_or(0, |row| (row + 1).saturating_sub(area.height.into()));

        let visible_rows = rows.into_iter().enumerate().skip(top);
        for ((row, line), row_area) in visible_rows.zip(area.rows()) {
            let item = first_item + row;
            screen.on_click(row_area, Action::Move(Move::To(item as u64)));
            screen.row(row_area, line, Pointer::shown_if(selected_row == Some(row)));
        }
    }
}

/// The suggested word, with the letters that differ from the query marked.
fn with_changes_marked(suggestion: &Suggestion) -> Line<'static> {
    marked(suggestion.word(), |position| {
        suggestion.is_changed(position)
    })
    .into()
}
