//! The figures that Lucchesi and Kowaltowski (1992) give for their two vocabularies. They count with a terminator
//! letter.

use super::report::Topic;
use crate::analysis::table::{Cell, Table};

struct Vocabulary {
    heading: &'static str,
    /// Figure 6, under our names. The paper gives sizes in kB, and used PKZIP where we use gzip.
    summary: [(&'static str, u64); 6],
    /// Figure 7: the states that have 0, 1, 2... transitions.
    out_degrees: [u64; 27],
}

const VOCABULARIES: [Vocabulary; 2] = [
    Vocabulary {
        heading: "paper: en",
        summary: [
            ("words", 81_142),
            ("text bytes", 858_000),
            ("gzip bytes", 253_000),
            ("states", 29_317),
            ("transitions", 67_709),
            ("file bytes", 203_000),
        ],
        out_degrees: [
            1, 14471, 6398, 3369, 1822, 1307, 728, 375, 224, 155, 114, 68, 61, 48, 43, 25, 17, 13,
            10, 16, 15, 14, 9, 4, 4, 2, 4,
        ],
    },
    Vocabulary {
        heading: "paper: pt",
        summary: [
            ("words", 206_786),
            ("text bytes", 2_389_000),
            ("gzip bytes", 602_000),
            ("states", 17_267),
            ("transitions", 45_838),
            ("file bytes", 124_000),
        ],
        out_degrees: [
            1, 7191, 3639, 2562, 1502, 681, 398, 315, 338, 273, 153, 69, 27, 22, 24, 11, 17, 10,
            10, 10, 2, 7, 2, 1, 1, 0, 1,
        ],
    },
];

/// Adds the paper's columns to the table of `topic`, if the paper has any.
pub(crate) fn add_paper_columns(table: &mut Table, topic: Topic) {
    match topic {
        Topic::Summary => add_to_summary(table),
        Topic::Outgoing => add_to_out_degrees(table),
        _ => {}
    }
}

fn add_to_summary(table: &mut Table) {
    for Vocabulary {
        heading, summary, ..
    } in &VOCABULARIES
    {
        table.add_column(heading, |name| {
            summary
                .iter()
                .find(|figure| *name == Cell::text(figure.0))
                .map_or(Cell::Missing, |figure| Cell::count(figure.1))
        });
    }
}

/// As percent of the states.
fn add_to_out_degrees(table: &mut Table) {
    for Vocabulary {
        heading,
        out_degrees,
        ..
    } in &VOCABULARIES
    {
        let total: u64 = out_degrees.iter().sum();
        let states = |degree: &Cell| out_degrees.get(degree.value()? as usize);
        table.add_column(heading, |degree| {
            states(degree).map_or(Cell::Missing, |&states| {
                Cell::percent(states.into(), total.into())
            })
        });
    }
}

#[cfg(test)]
#[test]
fn figure_7_adds_up_to_the_states_of_figure_6() {
    for Vocabulary {
        summary,
        out_degrees,
        ..
    } in VOCABULARIES
    {
        assert_eq!(("states", out_degrees.iter().sum()), summary[3]);
    }
}
