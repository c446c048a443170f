//! What Lookup shows before anything is typed.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::findings::Findings;
use crate::tui::input::action::{Action, PaneId};
use crate::tui::panes::spec::PaneSpec;
use crate::tui::widgets::theme::{ACCENT, QUIET, STRONG};
use crate::tui::widgets::{Screen, padded, take_top};
use crate::tui::workspace::session::DictionaryView;

/// The word that the examples are made from, unless the dictionary lacks it and has another to offer.
const USUAL_SAMPLE: &str = "night";

/// The lengths of a word that makes good examples: it has letters to swap and to hide, and leaves room for the text.
const SAMPLE_LETTERS: RangeInclusive<usize> = 5..=7;

/// The cells for an example, with the gap after it.
const EXAMPLE_WIDTH: usize = 10;

/// The name of the pane that shows the welcome, and so is not listed in it.
pub(super) const OWN_PANE_NAME: &str = "Lookup";

/// The cells between the longest name of a pane and what it is for.
const NAME_GAP: usize = 2;

/// Draws what can be typed, and a row for each of the other panes, which a click goes to.
pub(super) fn draw(
    screen: &mut Screen,
    area: Rect,
    main: &DictionaryView,
    findings: &Findings,
    panes: &[PaneSpec],
) {
    let language = Span::styled(findings.language.as_str(), QUIET);
    let mut inner = screen.panel(area, "Welcome", language);
    screen.line(
        take_top(&mut inner, 2),
        "Type a word, or paste a sentence to check it.",
    );
    for (example, purpose) in examples(sample_word(main, findings)) {
        let spans = vec![
            Span::styled(padded(&example, EXAMPLE_WIDTH), STRONG),
            Span::styled(purpose, QUIET),
        ];
        screen.line(take_top(&mut inner, 1), spans);
    }
    take_top(&mut inner, 1);
    screen.line(take_top(&mut inner, 2), "Tab goes on to the other panes:");

    let longest_name = panes.iter().map(|pane| pane.name.len()).max();
    let name_width = longest_name.unwrap_or(0) + NAME_GAP;
    let others = panes
        .iter()
        .enumerate()
        .filter(|(_, pane)| pane.name != OWN_PANE_NAME);
    for ((index, pane), row) in others.zip(inner.rows()) {
        let spans = vec![
            Span::styled(format!("{:name_width$}", pane.name), ACCENT),
            Span::styled(pane.purpose, QUIET),
        ];
        screen.line(row, spans);
        screen.on_click(row, Action::Show(PaneId(index)));
    }
}

/// A word of the dictionary to make the examples from, so that they work when they are typed.
fn sample_word<'a>(main: &DictionaryView, findings: &'a Findings) -> &'a str {
    if main.dictionary.contains(USUAL_SAMPLE) {
        return USUAL_SAMPLE;
    }
    let is_suitable = |word: &&str| {
        SAMPLE_LETTERS.contains(&word.chars().count()) && word.chars().all(char::is_alphabetic)
    };
    let mut words = findings
        .completions
        .words
        .iter()
        .map(|completion| completion.word.as_str());
    words.find(is_suitable).unwrap_or(USUAL_SAMPLE)
}

/// Each kind of query, made from `word`, with what it is for.
fn examples(word: &str) -> [(String, &'static str); 4] {
    let mut swapped: Vec<char> = word.chars().collect();
    swapped.swap(2, 3);
    let hide_odd = |(position, letter)| if position % 2 == 1 { '?' } else { letter };
    let with_gaps = word.chars().enumerate().map(hide_odd).collect();
    let ending: String = word.chars().skip(1).collect();
    [
        (word.into(), "what it means, and how it sounds"),
        (
            swapped.into_iter().collect(),
            "what you may have meant, and why",
        ),
        (with_gaps, "the words that fit: ? is one letter"),
        (format!("*{ending}"), "and * is any letters"),
    ]
}
