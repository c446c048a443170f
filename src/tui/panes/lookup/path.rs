//! Draws the path of a word through the automaton, as a line of arrows and as a table. A click on a state inspects it.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::analysis::{Cell, Table};
use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::query::{NumberingStep, numbering_steps};
use crate::text::{set_notation, visible};
use crate::tui::input::action::Action;
use crate::tui::widgets::theme::{BAD, GOOD, QUIET, STRONG};
use crate::tui::widgets::{self, Screen};
use crate::tui::workspace::session::DictionaryView;

/// The most endings that a row of the table shows. An ellipsis stands for the rest.
const MAX_ENDINGS: usize = 8;

/// The line of arrows is indented to line up with the text inside the panels.
const LINE_MARGIN: Margin = Margin::new(2, 0);

/// The later rows of a wrapped line start this far in.
const WRAP_INDENT: u16 = 1;

/// An arrow with the state that it leads to, and its place in the wrapped line.
struct PlacedArrow {
    line: Line<'static>,
    column: u16,
    row: usize,
}

/// Draws the path as a line of arrows, which wraps. Of a long path, the end is shown.
pub(super) fn draw_line(screen: &mut Screen, area: Rect, main: &DictionaryView, word: &str) {
    let area = area.inner(LINE_MARGIN);
    let arrows = wrap(arrows(main, word), area.width);
    let row_count = arrows.last().map_or(0, |arrow| arrow.row + 1);
    let first_row = row_count.saturating_sub(area.height.into());

    for (letters_read, arrow) in arrows.into_iter().enumerate() {
        if arrow.row < first_row {
            continue;
        }
        let y = area.y + (arrow.row - first_row) as u16;
        let width = arrow.line.width() as u16;
        let cell = Rect::new(area.x + arrow.column, y, width, 1).intersection(area);
        screen.line(cell, arrow.line);
        screen.on_click(cell, Action::Pick(letters_read));
    }
}

/// The arrow into the initial state, then one for each letter of `word`, up to the first that has no transition.
fn arrows(main: &DictionaryView, word: &str) -> Vec<Line<'static>> {
    let steps = numbering_steps(main.dictionary.automaton(), word);
    let mut labels = state_labels(main, &steps).into_iter();

    let mut initial = Line::from(Span::styled("⇒ ", QUIET));
    initial.extend(labels.next());
    let mut arrows = vec![initial];

    for letter in word.chars() {
        let mut arrow = Line::from(vec![
            Span::styled(" ─", QUIET),
            Span::styled(visible(letter), STRONG),
        ]);
        let Some(label) = labels.next() else {
            arrows.push(arrow + Span::styled(" ✗", BAD));
            break;
        };
        arrow.extend([Span::styled("→ ", QUIET), label]);
        arrows.push(arrow);
    }
    arrows
}

/// Places `arrows` in rows that are `width` cells wide.
fn wrap(arrows: Vec<Line<'static>>, width: u16) -> Vec<PlacedArrow> {
    let mut placed = Vec::new();
    let mut column = 0;
    let mut row = 0;
    for line in arrows {
        let arrow_width = line.width() as u16;
        if column + arrow_width > width && column > 0 {
            column = WRAP_INDENT;
            row += 1;
        }
        placed.push(PlacedArrow { line, column, row });
        column += arrow_width;
    }
    placed
}

/// Draws the path as a table of what lies ahead of each state. Of a long path, the end is shown.
pub(super) fn draw_table(screen: &mut Screen, area: Rect, main: &DictionaryView, word: &str) {
    let inner = screen.panel(area, "Along the path", "");
    let steps = numbering_steps(main.dictionary.automaton(), word);
    if steps.is_empty() {
        screen.hint(
            inner,
            "No word starts with this letter. Choose a word above to see its path.",
        );
        return;
    }

    let labels = state_labels(main, &steps);
    let rows_below_header = usize::from(inner.height).saturating_sub(1);
    let shown = steps.len().saturating_sub(rows_below_header)..steps.len();
    let rows = shown.clone().map(|index| {
        let step = &steps[index];
        let letters_read = index + 1;
        vec![
            Cell::text(visible(step.ranked.letter)),
            Cell::text(&*labels[letters_read].content),
            Cell::count(step.words.end - step.words.start),
            Cell::text(endings_after(&main.dictionary, step, letters_read)),
        ]
    });
    let table = Table::new("", &["letter", "state", "words", "endings ahead"], rows);
    widgets::draw_table(screen, inner, &table, None);

    for (index, row) in shown.zip(inner.rows().skip(1)) {
        screen.on_click(row, Action::Pick(index + 1));
    }
}

/// The start of the right language of the state that `step` leads to, written as a set.
fn endings_after(dictionary: &Dictionary, step: &NumberingStep, letters_read: usize) -> String {
    // One more than is shown tells `set_notation` that there are more.
    let words = dictionary
        .words_at(step.words.clone())
        .take(MAX_ENDINGS + 1);
    let endings: Vec<String> = words
        .map(|(_, word)| word.chars().skip(letters_read).collect())
        .collect();
    set_notation(&endings, MAX_ENDINGS)
}

/// The labels of the initial state and of the state after each step. A final state is in brackets.
fn state_labels(main: &DictionaryView, steps: &[NumberingStep]) -> Vec<Span<'static>> {
    let automaton = main.dictionary.automaton();
    let mut are_final = vec![automaton.is_final(automaton.root())];
    are_final.extend(steps.iter().map(|step| step.is_final));

    let mut numbers = state_numbers(main, steps).into_iter();
    let label = |is_final| {
        let number = numbers.next().unwrap_or_else(|| "•".into());
        if is_final {
            Span::styled(format!("({number})"), GOOD)
        } else {
            Span::raw(number)
        }
    };
    are_final.into_iter().map(label).collect()
}

/// The numbers of the states on the path. There are none until the reverse index, which numbers them, is ready.
fn state_numbers(main: &DictionaryView, steps: &[NumberingStep]) -> Vec<String> {
    let Some(reverse_index) = main.reverse_index_if_ready() else {
        return Vec::new();
    };
    let automaton = &reverse_index.automaton;
    let mut letters = steps.iter().map(|step| step.ranked.letter);
    let states = std::iter::successors(Some(automaton.root()), |&state| {
        automaton.step(state, letters.next()?)
    });
    states
        .map(|state| reverse_index.number(state).to_string())
        .collect()
}
