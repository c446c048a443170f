//! Draws Lookup.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::findings::{Findings, SUGGESTIONS};
use super::{path, welcome};
use crate::spelling::Suggestion;
use crate::text::{counted, grouped, printable};
use crate::tui::action::{Action, Move};
use crate::tui::pane::NO_WORDS;
use crate::tui::session::DictionaryView;
use crate::tui::theme::{ACCENT, BAD, GOOD, QUIET, SELECTED};
use crate::tui::widgets::{Field, Screen, marked, padded, take_bottom, take_left, take_top};

pub(super) struct View<'a> {
    pub subject: &'a DictionaryView,
    pub field: &'a Field,
    pub findings: &'a Findings,
    pub chosen: Option<usize>,
    /// The word whose path is shown.
    pub word: &'a str,
}

fn with_changes(suggestion: &Suggestion) -> Vec<Span<'static>> {
    marked(suggestion.word(), |place| suggestion.is_changed(place))
}

impl View<'_> {
    pub fn draw(&self, screen: &mut Screen, mut area: Rect) {
        let findings = self.findings;
        let inner = screen.panel(take_top(&mut area, 3), "Word", self.verdict());
        let is_current = findings.query == self.field.text();
        let wrong: Vec<_> = findings
            .sentence
            .iter()
            .flatten()
            .filter(|_| is_current)
            .map(|(bytes, _)| bytes.clone())
            .collect();
        self.field
            .draw(screen, inner, "type a word, or paste a sentence", &wrong);

        if let Some(unknown) = &findings.sentence {
            let inner = screen.panel(
                area,
                "Unknown words",
                Span::styled(findings.language.as_str(), QUIET),
            );
            if unknown.is_empty() {
                screen.hint(
                    inner,
                    "Every word is known. Esc goes back, and Ctrl-U clears the field.",
                );
            }
            let rows = unknown.iter().map(|(bytes, advice)| {
                (
                    &findings.query[bytes.clone()],
                    advice.iter().map(with_changes).collect(),
                )
            });
            return self.flow(screen, inner, 0, rows.collect());
        }
        path::draw_line(screen, take_top(&mut area, 2), self.subject, self.word);
        if self.subject.dictionary.is_empty() {
            let inner = screen.panel(area, "No words", "");
            return screen.hint(inner, NO_WORDS);
        }
        let left_width = area.width.saturating_sub((area.width * 2 / 5).min(48));
        let mut left = take_left(&mut area, left_width);
        if left.height >= 28 && !self.word.is_empty() {
            // Advice has a fixed length, and an entry may need all the room that it can get.
            let needed = (self.word.chars().count().min(99) as u16 + 3).clamp(8, left.height / 2);
            let rows = if findings.entry.is_empty() {
                left.height - (SUGGESTIONS as u16 + 2)
            } else {
                needed
            };
            path::draw_table(
                screen,
                take_bottom(&mut left, rows),
                self.subject,
                self.word,
            );
        }
        if findings.query.trim().is_empty() {
            welcome::draw(screen, left, &findings.language);
        } else if findings.entry.is_empty() {
            self.advice(screen, left);
        } else {
            if !findings.suggestions.is_empty() {
                self.advice(
                    screen,
                    take_top(&mut left, 2 + findings.suggestions.len().min(3) as u16),
                );
            }
            self.entry(screen, left);
        }
        self.nearby(screen, area);
    }

    fn verdict(&self) -> Line<'static> {
        let (dictionary, query) = (&self.subject.dictionary, self.field.text().trim());
        match (dictionary.index(query), &self.findings.sentence) {
            (Some(index), _) => {
                let weight = dictionary
                    .weight(query)
                    .map(|weight| format!(" · weight {}", grouped(weight)))
                    .unwrap_or_default();
                Line::from(vec![
                    Span::styled(format!("✓ word {}", grouped(index + 1)), GOOD.bold()),
                    Span::styled(weight, QUIET),
                ])
            }
            _ if query.is_empty() => Line::default(),
            (_, Some(unknown)) if unknown.is_empty() => {
                Line::styled("✓ all words known", GOOD.bold())
            }
            (_, Some(unknown)) => {
                Line::styled(format!("✗ {}", counted(unknown.len(), "unknown word")), BAD)
            }
            _ if self.findings.is_accepted && self.findings.query == self.field.text() => {
                Line::styled(
                    self.findings
                        .listed
                        .as_ref()
                        .map_or("✓ accepted".into(), |word| format!("✓ listed as {word}")),
                    GOOD,
                )
            }
            _ => Line::styled("✗ not a word", BAD),
        }
    }

    /// Rows that can be chosen. The first of them is item `first`.
    fn list(&self, screen: &mut Screen, area: Rect, first: usize, rows: Vec<Line>) {
        let chosen = self
            .chosen
            .and_then(|at| at.checked_sub(first))
            .filter(|&at| at < rows.len());
        let top = chosen.map_or(0, |at| (at + 1).saturating_sub(area.height.into()));
        for ((at, line), place) in rows.into_iter().enumerate().skip(top).zip(area.rows()) {
            screen.on_click(place, Action::Move(Move::To((first + at) as u64)));
            screen.row(place, line, chosen == Some(at));
        }
    }

    /// Headings, each with words that flow after it and can be chosen. The first of them is item `first`.
    fn flow(
        &self,
        screen: &mut Screen,
        area: Rect,
        first: usize,
        sections: Vec<(&str, Vec<Vec<Span>>)>,
    ) {
        let indent = sections
            .iter()
            .map(|section| section.0.width() + 2)
            .max()
            .unwrap_or(0)
            .min(usize::from(area.width) / 3) as u16;
        let (mut placed, mut row, mut item, mut top) = (Vec::new(), 0_usize, first, 0);
        for (heading, words) in sections {
            placed.push((
                0,
                row,
                Line::styled(
                    padded(&printable(heading), usize::from(indent).saturating_sub(1)),
                    ACCENT,
                ),
                None,
            ));
            let (mut x, count) = (indent, words.len());
            for (place, spans) in words.into_iter().enumerate() {
                let mut line: Line = spans
                    .into_iter()
                    .map(|span| {
                        if self.chosen == Some(item) {
                            span.style(SELECTED)
                        } else {
                            span
                        }
                    })
                    .collect();
                line.push_span(Span::styled(
                    if place + 1 < count { "," } else { "" },
                    QUIET,
                ));
                let width = line.width().min(999) as u16;
                (x, row) = if x + width > area.width && x > indent {
                    (indent, row + 1)
                } else {
                    (x, row)
                };
                top = if self.chosen == Some(item) {
                    (row + 2).saturating_sub(area.height.max(2).into())
                } else {
                    top
                };
                placed.push((x, row, line, Some(item)));
                (x, item) = (x + width + 1, item + 1);
            }
            row += 1;
        }
        for (x, row, line, item) in placed
            .into_iter()
            .filter(|it| (top..top + usize::from(area.height)).contains(&it.1))
        {
            let cell = Rect::new(
                area.x + x,
                area.y + (row - top) as u16,
                line.width().min(999) as u16,
                1,
            )
            .intersection(area);
            screen.line(cell, line);
            if let Some(item) = item {
                screen.on_click(cell, Action::Move(Move::To(item as u64)));
            }
        }
        if row > top + usize::from(area.height) {
            screen.on_border(area, area.bottom(), Line::styled("↓ more", QUIET));
        }
    }

    fn advice(&self, screen: &mut Screen, area: Rect) {
        let Findings {
            suggestions,
            is_accepted,
            language,
            ..
        } = self.findings;
        let title = if *is_accepted {
            "Related"
        } else {
            "Did you mean"
        };
        let inner = screen.panel(area, title, Span::styled(language.as_str(), QUIET));
        if suggestions.is_empty() {
            let hint = if *is_accepted {
                "This is a word, and it has no relatives by accent. Press Enter to see it in Browse."
            } else {
                "Nothing is close. Type on, or change the language with Ctrl-L."
            };
            return screen.hint(inner, hint);
        }
        let width = suggestions
            .iter()
            .map(|it| it.word().width())
            .max()
            .unwrap_or(0)
            .min(24);
        let row = |it: &Suggestion| {
            let gap = " ".repeat(width.saturating_sub(it.word().width()) + 2);
            with_changes(it)
                .into_iter()
                .chain([Span::raw(gap), Span::styled(it.reason().to_owned(), QUIET)])
                .collect()
        };
        self.list(screen, inner, 0, suggestions.iter().map(row).collect());
    }

    fn entry(&self, screen: &mut Screen, area: Rect) {
        let inner = screen.panel(area, "Entry", "");
        let sections = self.findings.entry.iter().map(|(heading, words)| {
            let note = |note: &str| {
                Span::styled(
                    if note.is_empty() {
                        String::new()
                    } else {
                        format!(" ({})", printable(note))
                    },
                    QUIET,
                )
            };
            // Words with the same remark have it once, behind the last of them.
            let runs = words
                .chunk_by(|a, b| a.note == b.note)
                .flat_map(|run| run.iter().zip((0..run.len()).rev()));
            (
                heading.as_str(),
                runs.map(|(it, after)| {
                    vec![
                        Span::raw(printable(&it.word)),
                        note(if after == 0 { &it.note } else { "" }),
                    ]
                })
                .collect(),
            )
        });
        self.flow(
            screen,
            inner,
            self.findings.suggestions.len(),
            sections.collect(),
        );
    }

    fn nearby(&self, screen: &mut Screen, area: Rect) {
        let Findings {
            nearby,
            completions,
            suggestions,
            entry,
            query,
            ..
        } = self.findings;
        let (title, note) = match completions {
            0 if nearby.is_empty() => ("Words", String::new()),
            0 => ("Nearby words", String::new()),
            _ if query.trim().is_empty() => ("Words", grouped(completions)),
            _ => ("Completions", grouped(completions)),
        };
        let inner = screen.panel(area, title, Span::styled(note, QUIET));
        let width = nearby
            .iter()
            .map(|(index, _)| grouped(index + 1).len())
            .max()
            .unwrap_or(0);
        let row = |(index, word): &(u64, String)| {
            Line::from(vec![
                Span::styled(format!("{:>width$}  ", grouped(index + 1)), QUIET),
                Span::raw(word.clone()),
            ])
        };
        let first = suggestions.len() + entry.iter().map(|section| section.1.len()).sum::<usize>();
        self.list(screen, inner, first, nearby.iter().map(row).collect());
    }
}
