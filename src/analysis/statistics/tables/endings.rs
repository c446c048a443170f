//! The right languages that the most prefixes share, which are mostly the inflections of the language.

use std::cmp::Reverse;

use crate::analysis::reverse_index::ReverseIndex;
use crate::analysis::table::{Cell, DrillDown, Table, TableRow};
use crate::automaton::StateId;
use crate::text::{grouped, set_notation};

/// The table is a ranking, and stops after this many rows. Its subtitle says how many states were ranked.
const MAX_ROWS: usize = 25;
/// How many endings and example words fit in a row on a screen of 80 columns.
const SHOWN_ENDINGS: usize = 4;
const SHOWN_EXAMPLES: usize = 2;

/// The confluence states that have several endings, ranked by the number of prefixes that reach them.
pub fn most_shared(index: &ReverseIndex) -> Table {
    let automaton = &index.automaton;
    let is_shared = |&state: &StateId| {
        index.entering(state).len() > 1 && automaton.right_language_size(state) > 1
    };
    let mut states: Vec<StateId> = automaton.dag.states().filter(is_shared).collect();
    states.sort_by_key(|&state| Reverse(index.prefix_count(state)));

    let rows = states.iter().take(MAX_ROWS).map(|&state| row(index, state));
    let note = "Each row is one state: two endings or more that are stored once, and the prefixes that share them.";
    let table = Table::new(
        "Most shared endings",
        &["endings", "prefixes", "examples"],
        rows,
    )
    .with_note(note)
    .with_bars();

    if states.len() > MAX_ROWS {
        let uncut_rows = Some(states.len());
        Table {
            uncut_rows,
            ..table
        }
        .with_subtitle(format!("top {MAX_ROWS} of {}", grouped(states.len())))
    } else {
        table
    }
}

fn row(index: &ReverseIndex, state: StateId) -> TableRow {
    // One more than is shown, so that the set ends in an ellipsis if there are more.
    let endings = index.endings(state, SHOWN_ENDINGS + 1);

    // The first ending is often empty, so the examples take the last that is shown.
    let shown = &endings[..endings.len().min(SHOWN_ENDINGS)];
    let ending = shown.last().map_or("", String::as_str);
    let examples: Vec<String> = index
        .prefixes(state, SHOWN_EXAMPLES)
        .iter()
        .map(|prefix| format!("{prefix}·{ending}"))
        .collect();

    let cells = vec![
        Cell::text(set_notation(&endings, SHOWN_ENDINGS)),
        Cell::count(index.prefix_count(state)),
        Cell::text(examples.join(" ")),
    ];
    TableRow::from(cells).with_drill_down(DrillDown::State(state))
}
