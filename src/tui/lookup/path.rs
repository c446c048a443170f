//! The path of a word through the automaton. A click on a state inspects it.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::analysis::{Cell, Table};
use crate::automaton::Automaton;
use crate::query::{NumberingStep, trace};
use crate::text::{as_set, visible};
use crate::tui::action::Action;
use crate::tui::session::DictionaryView;
use crate::tui::theme::{BAD, GOOD, QUIET, STRONG};
use crate::tui::widgets::{self, Screen};

/// The most endings that a row of the table shows.
const ENDINGS: usize = 8;

/// The initial state, and the state after each letter that has a transition. They have no numbers until the atlas is
/// ready.
fn states(subject: &DictionaryView, hops: &[NumberingStep]) -> Vec<Span<'static>> {
    let automaton = subject.dictionary.automaton();
    let reverse_index = subject.reverse_index_if_ready();
    let name = |state: Option<_>, is_final| {
        let number = reverse_index
            .zip(state)
            .map_or("•".into(), |(reverse_index, state)| {
                reverse_index.number(state).to_string()
            });
        if is_final {
            Span::styled(format!("({number})"), GOOD)
        } else {
            Span::raw(number)
        }
    };
    let mut state = reverse_index.map(|reverse_index| reverse_index.automaton.root());
    let mut names = vec![name(state, automaton.is_final(automaton.root()))];
    for hop in hops {
        state = reverse_index.zip(state).and_then(|(reverse_index, state)| {
            reverse_index.automaton.step(state, hop.ranked.letter)
        });
        names.push(name(state, hop.is_final));
    }
    names
}

/// The path as a line of arrows, which wraps. A long one shows its end.
pub(super) fn draw_line(screen: &mut Screen, area: Rect, subject: &DictionaryView, word: &str) {
    let mut states = states(subject, &trace(subject.dictionary.automaton(), word)).into_iter();
    let mut pieces: Vec<Line> = vec![
        [Span::styled("⇒ ", QUIET)]
            .into_iter()
            .chain(states.next())
            .collect(),
    ];
    for letter in word.chars() {
        let mut piece = Line::from(vec![
            Span::styled(" ─", QUIET),
            Span::styled(visible(letter), STRONG),
        ]);
        let Some(state) = states.next() else {
            pieces.push(piece + Span::styled(" ✗", BAD));
            break;
        };
        piece.extend([Span::styled("→ ", QUIET), state]);
        pieces.push(piece);
    }

    let area = area.inner(Margin::new(2, 0));
    let (mut placed, mut x, mut row) = (Vec::new(), 0, 0_usize);
    for piece in pieces {
        let width = piece.width() as u16;
        if x + width > area.width && x > 0 {
            (x, row) = (1, row + 1);
        }
        placed.push((piece, x, row));
        x += width;
    }
    let first_row = (row + 1).saturating_sub(area.height.into());
    for (letters, (piece, x, row)) in placed.into_iter().enumerate() {
        let Some(row) = row.checked_sub(first_row) else {
            continue;
        };
        let cell =
            Rect::new(area.x + x, area.y + row as u16, piece.width() as u16, 1).intersection(area);
        screen.line(cell, piece);
        screen.on_click(cell, Action::Pick(letters));
    }
}

/// The path as a table of what lies ahead of each state. A long one shows its end.
pub(super) fn draw_table(screen: &mut Screen, area: Rect, subject: &DictionaryView, word: &str) {
    let inner = screen.panel(area, "Along the path", "");
    let hops = trace(subject.dictionary.automaton(), word);
    let states = states(subject, &hops);
    if hops.is_empty() {
        return screen.hint(
            inner,
            "No word starts with this letter. Choose a word above to see its path.",
        );
    }
    let shown = hops
        .len()
        .saturating_sub(usize::from(inner.height).saturating_sub(1))..hops.len();
    let rows = shown.clone().map(|at| {
        let ahead = subject
            .dictionary
            .words_at(hops[at].words.clone())
            .take(ENDINGS + 1);
        let endings: Vec<String> = ahead
            .map(|(_, word)| word.chars().skip(at + 1).collect())
            .collect();
        vec![
            Cell::text(visible(hops[at].ranked.letter)),
            Cell::text(&*states[at + 1].content),
            Cell::count(hops[at].words.end - hops[at].words.start),
            Cell::text(as_set(&endings, ENDINGS)),
        ]
    });
    widgets::draw_table(
        screen,
        inner,
        &Table::new("", &["letter", "state", "words", "endings ahead"], rows),
        None,
    );
    for (at, row) in shown.zip(inner.rows().skip(1)) {
        screen.on_click(row, Action::Pick(at + 1));
    }
}
