//! The tables of a dictionary. All but the gzip size come from the automaton, without listing its words.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::convention::{Convention, DerivedAutomaton};
use crate::analysis::reverse_index::ReverseIndex;
use crate::analysis::state_metric::StateMetric;
use crate::analysis::table::{Cell, DrillDown, Table, TableRow};
use crate::analysis::text_size::text_size;
use crate::automaton::{Automaton, Interner, Numbered};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::text::{as_set, counted, visible};

const SHOWN_ENDINGS: usize = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Topic {
    Summary,
    Outgoing,
    Growth,
    Incoming,
    Chains,
    Depths,
    Heights,
    Lengths,
    Letters,
    Endings,
    Vocabularies,
}

impl Topic {
    pub fn name(self) -> String {
        format!("{self:?}")
    }
}

pub(crate) struct Statistics {
    pub dictionary: Dictionary,
    pub reverse_index: Arc<ReverseIndex>,
    pub convention: Convention,
    pub derived: DerivedAutomaton,
    file_bytes: usize,
}

/// Rows of a value, how often it occurs, the percent and the running percent.
fn distribution(
    title: &str,
    columns: [&str; 2],
    counts: impl Iterator<Item = (Cell, u128, Option<DrillDown>)>,
) -> Table {
    let counts: Vec<_> = counts.filter(|count| count.1 > 0).collect();
    let (total, mut running) = (counts.iter().map(|count| count.1).sum(), 0);
    let rows = counts.into_iter().map(|(value, count, drill_down)| {
        running += count;
        TableRow {
            cells: vec![
                value,
                Cell::Count(count),
                Cell::percent(count, total),
                Cell::percent(running, total),
            ],
            drill_down,
        }
    });
    Table {
        has_bars: true,
        ..Table::new(title, &[columns[0], columns[1], "%", "running %"], rows)
    }
}

impl Statistics {
    pub fn new(
        dictionary: &Dictionary,
        reverse_index: Arc<ReverseIndex>,
        convention: Convention,
    ) -> Result<Self> {
        let derived = DerivedAutomaton::new(&reverse_index.automaton.dag, convention);
        let file_bytes = dictionary.materialize()?.as_bytes().len();
        Ok(Self {
            dictionary: dictionary.clone(),
            reverse_index,
            convention,
            derived,
            file_bytes,
        })
    }

    /// The table of `topic`; none for growth, which is computed apart, and for vocabularies if there are none.
    pub fn table(&self, topic: Topic) -> Result<Option<Table>> {
        let table = match topic {
            Topic::Summary => self.summary(None),
            Topic::Outgoing => self.outgoing(),
            Topic::Incoming => self.incoming(),
            Topic::Chains => self.by_state(
                StateMetric::ChainLength,
                "Chains by length",
                "A chain is a run of states that each have one way in and one way on.",
            ),
            Topic::Depths => self.by_state(
                StateMetric::Depth,
                "States by depth",
                "Depth is the length of the shortest prefix that reaches a state.",
            ),
            Topic::Heights => self.by_state(
                StateMetric::Height,
                "States by height",
                "Height is the length of a state's longest ending. Revuz's method takes one height at a time.",
            ),
            Topic::Lengths => self.lengths(),
            Topic::Letters => self.letters(),
            Topic::Endings => self.endings(),
            Topic::Vocabularies if self.dictionary.vocabularies().next().is_some() => self.vocabularies()?,
            Topic::Vocabularies | Topic::Growth => return Ok(None),
        };
        Ok(Some(table))
    }

    /// How often each letter occurs in the words: once for each prefix before a transition and ending behind it.
    fn letter_counts(&self) -> BTreeMap<char, u128> {
        let (reverse_index, mut counts) = (&self.reverse_index, FxHashMap::default());
        for state in reverse_index.automaton.dag.states() {
            for to in reverse_index.automaton.transitions(state) {
                *counts.entry(to.letter).or_default() +=
                    u128::from(reverse_index.prefix_count(state))
                        * u128::from(reverse_index.automaton.count(to.target));
            }
        }
        counts.into_iter().collect()
    }

    /// `gzip_bytes` is slow to find, so it comes from outside: see [`crate::analysis::gzip_size`].
    pub fn summary(&self, gzip_bytes: Option<u64>) -> Table {
        let original = &self.reverse_index.automaton.dag;
        let dag = &self.derived.dag;
        let words = u128::from(self.dictionary.len());
        let prefixes: u128 = original
            .states()
            .map(|state| u128::from(self.reverse_index.prefix_count(state)))
            .sum();
        let trie_states = prefixes
            + if self.convention == Convention::Terminator {
                words
            } else {
                0
            };
        let finals = match self.convention {
            Convention::FinalTransitions => {
                let kept = self
                    .derived
                    .origins
                    .iter()
                    .flatten()
                    .flat_map(|&state| original.leaving(state));
                (
                    "final transitions",
                    Cell::count(kept.filter(|to| original.is_final(to.target)).count()),
                )
            }
            _ => ("final states", Cell::count(dag.final_count())),
        };
        let letters = self.letter_counts();
        let rows = [
            ("words", Cell::Count(words)),
            ("letters", Cell::Count(letters.values().sum())),
            ("alphabet", Cell::count(letters.len())),
            (
                "text bytes",
                Cell::Count(text_size(&self.reverse_index.automaton)),
            ),
            ("gzip bytes", gzip_bytes.map_or(Cell::Missing, Cell::count)),
            ("states", Cell::count(dag.state_count())),
            ("transitions", Cell::count(dag.all_transitions().len())),
            finals,
            ("file bytes", Cell::count(self.file_bytes)),
            (
                "bits a word",
                Cell::ratio(8 * self.file_bytes as u128, words),
            ),
            ("trie states", Cell::Count(trie_states)),
            ("trie transitions", Cell::Count(trie_states - 1)),
        ];
        let analyses = self
            .dictionary
            .morphology()
            .map(|it| ("analyses", Cell::count(it.automaton.words())));
        let rows = rows
            .into_iter()
            .chain(analyses)
            .map(|(name, value)| vec![Cell::text(name), value]);
        let mut table = Table::new("Summary (Figure 6)", &["figure", "value"], rows);
        table.rows[0].drill_down = Some(DrillDown::Words(".*".into()));
        table.rows[5].drill_down = Some(DrillDown::State(original.root()));
        let times = trie_states as f64 / dag.state_count() as f64;
        let layout = self.dictionary.layout().name();
        table.note = format!(
            "The trie has {times:.1} times as many states as the minimal automaton. The file is in the {layout} layout."
        );
        table
    }

    fn by_state(&self, measure: StateMetric, title: &str, note: &str) -> Table {
        let columns = match measure {
            StateMetric::OutDegree | StateMetric::InDegree => ["transitions", "states"],
            StateMetric::ChainLength => ["length", "chains"],
            StateMetric::Depth => ["depth", "states"],
            StateMetric::Height => ["height", "states"],
        };
        let counts = (0..)
            .zip(self.derived.histogram(measure))
            .skip(usize::from(measure == StateMetric::ChainLength));
        let counts = counts.map(|(value, count)| {
            (
                Cell::count(value),
                count.into(),
                Some(DrillDown::States {
                    metric: measure,
                    value,
                }),
            )
        });
        Table {
            note: note.into(),
            ..distribution(title, columns, counts)
        }
    }

    fn outgoing(&self) -> Table {
        let few: u64 = self
            .derived
            .histogram(StateMetric::OutDegree)
            .iter()
            .take(4)
            .sum();
        let share = Cell::percent(few.into(), self.derived.dag.state_count() as u128);
        let note = format!(
            "{share} of the states have at most three transitions. The paper found about 80%."
        );
        self.by_state(
            StateMetric::OutDegree,
            "States by outgoing transitions (Figure 7)",
            &note,
        )
    }

    fn incoming(&self) -> Table {
        let confluences: u64 = self
            .derived
            .histogram(StateMetric::InDegree)
            .iter()
            .skip(2)
            .sum();
        let note = format!(
            "{}: more than one transition enters each.",
            counted(confluences, "confluence state")
        );
        self.by_state(
            StateMetric::InDegree,
            "States by incoming transitions",
            &note,
        )
    }

    /// The prefixes of each length are carried forward as a count for each state.
    fn lengths(&self) -> Table {
        let automaton = &self.reverse_index.automaton;
        let mut frontier = FxHashMap::from_iter([(automaton.root(), 1_u64)]);
        let mut counts = Vec::new();
        while !frontier.is_empty() {
            counts.push(
                frontier
                    .iter()
                    .filter(|(state, _)| automaton.is_final(**state))
                    .map(|(_, count)| count)
                    .sum::<u64>(),
            );
            for (state, count) in std::mem::take(&mut frontier) {
                for to in automaton.transitions(state) {
                    *frontier.entry(to.target).or_default() += count;
                }
            }
        }
        let letters = counts
            .iter()
            .zip(0..)
            .map(|(&count, length)| u128::from(count) * length)
            .sum();
        let rows = (0_u32..).zip(counts).map(|(length, count)| {
            (
                Cell::count(length),
                count.into(),
                Some(DrillDown::Words(format!(".{{{length}}}"))),
            )
        });
        let note = format!(
            "A word has {} letters on average.",
            Cell::ratio(letters, self.dictionary.len().into())
        );
        Table {
            note,
            ..distribution("Words by length", ["letters", "words"], rows)
        }
    }

    fn letters(&self) -> Table {
        let mut counts: Vec<_> = self.letter_counts().into_iter().collect();
        counts.sort_by_key(|&(_, count)| Reverse(count));
        let having = |letter: char| {
            DrillDown::Words(format!(".*{}.*", regex_syntax::escape(&letter.to_string())))
        };
        let rows = counts
            .into_iter()
            .map(|(letter, count)| (Cell::text(visible(letter)), count, Some(having(letter))));
        Table {
            note: "Each word counts once, whatever its weight.".into(),
            ..distribution("Letters", ["letter", "occurrences"], rows)
        }
    }

    fn endings(&self) -> Table {
        let (reverse_index, dag) = (&self.reverse_index, &self.reverse_index.automaton.dag);
        let mut shared: Vec<_> = dag
            .states()
            .filter(|&state| {
                reverse_index.entering(state).len() > 1 && reverse_index.automaton.count(state) > 1
            })
            .collect();
        shared.sort_by_key(|&state| Reverse(reverse_index.prefix_count(state)));
        let rows = shared.into_iter().take(SHOWN_ENDINGS).map(|state| {
            let endings = reverse_index.endings(state, 5);
            let ending = endings
                .iter()
                .take(4)
                .next_back()
                .map_or("", String::as_str);
            let examples: Vec<_> = reverse_index
                .prefixes(state, 2)
                .into_iter()
                .map(|prefix| format!("{prefix}·{ending}"))
                .collect();
            let cells = vec![
                Cell::text(as_set(&endings, 4)),
                Cell::count(reverse_index.prefix_count(state)),
                Cell::text(examples.join(" ")),
            ];
            TableRow {
                cells,
                drill_down: Some(DrillDown::State(state)),
            }
        });
        let note =
            "Each row is one state: two endings or more that are stored once, and the prefixes that share them.".into();
        Table {
            note,
            has_bars: true,
            ..Table::new(
                "Most shared endings",
                &["endings", "prefixes", "examples"],
                rows,
            )
        }
    }

    fn vocabularies(&self) -> Result<Table> {
        let (mut together, mut rows, mut apart) = (Interner::default(), Vec::new(), [0; 3]);
        let row = |name: &str, figures: [u128; 3]| {
            TableRow::from(
                [Cell::text(name)]
                    .into_iter()
                    .chain(figures.map(Cell::Count))
                    .collect::<Vec<_>>(),
            )
        };
        for (label, words) in self.dictionary.vocabularies() {
            let dag = Interner::freeze(words.automaton())?;
            together.import(&dag)?;
            let figures = [
                words.len().into(),
                dag.state_count() as u128,
                dag.all_transitions().len() as u128,
            ];
            apart = [0, 1, 2].map(|at| apart[at] + figures[at]);
            rows.push(TableRow {
                drill_down: Some(DrillDown::Vocabulary(label.name.clone())),
                ..row(&label.name, figures)
            });
        }
        let together = together.finish(Vec::new());
        let together = [
            apart[0],
            together.state_count() as u128,
            together.all_transitions().len() as u128,
        ];
        rows.extend([
            row("each on its own", apart),
            row("minimized together", together),
        ]);
        let saved = |at: usize| Cell::percent(apart[at] - together[at], apart[at]);
        let note = format!(
            "Minimizing them together saved {} of the states and {} of the transitions.",
            saved(1),
            saved(2)
        );
        Ok(Table {
            note,
            ..Table::new(
                "Vocabularies",
                &["vocabulary", "words", "states", "transitions"],
                rows,
            )
        })
    }
}
