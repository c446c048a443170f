//! The cheapest way to read one word through the lattice, and what to call its mistakes.

use super::candidate::{Candidate, CandidateSource};
use super::edits::{Edge, Lattice, Mistake};
use super::query::SpellingQuery;
use crate::query::lower;
use crate::spelling::costs::Cost;

/// Longer words are not explained: the table would be too large.
const LONGEST: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Sound,
    Typing,
    Accent,
    Case,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Sound => "sound",
            Self::Typing => "typing",
            Self::Accent => "accent",
            Self::Case => "case",
        }
    }
}

/// The cost of the cheapest path that reads `word`, and each of its edges with the node that it leaves.
pub(in crate::spelling) fn align(
    lattice: &Lattice,
    word: &str,
) -> Option<(Cost, Vec<(u32, Edge)>)> {
    let letters = word.chars().take(LONGEST + 1).collect::<Vec<_>>();
    let nodes = lattice.edges.len();
    if letters.len().max(lattice.typed.len()) > LONGEST {
        return None;
    }
    // By letters read and node: the best cost, and the way in.
    let mut costs = vec![Cost::MAX; (letters.len() + 1) * nodes];
    let mut ways: Vec<Option<(u32, Edge)>> = vec![None; costs.len()];
    costs[0] = 0;
    for at in 0..costs.len() {
        let (cost, read, node) = (costs[at], at / nodes, (at % nodes) as u32);
        if cost == Cost::MAX {
            continue;
        }
        let next = letters.get(read).copied();
        let listed = lattice.edges[node as usize]
            .iter()
            .copied()
            .filter(|edge| edge.letter.is_none() || edge.letter == next);
        let slips = next
            .filter(|_| node <= lattice.end())
            .into_iter()
            .flat_map(|letter| lattice.slips(node, letter).edges(node, letter));
        for edge in listed.chain(slips) {
            let to = (read + usize::from(edge.letter.is_some())) * nodes + edge.to as usize;
            if cost + edge.cost < costs[to] {
                (costs[to], ways[to]) = (cost + edge.cost, Some((node, edge)));
            }
        }
    }

    let (mut read, mut node, mut path) = (letters.len(), lattice.end(), Vec::new());
    let cost = costs[read * nodes + node as usize];
    while let Some((from, edge)) = ways[read * nodes + node as usize] {
        path.push((from, edge));
        (read, node) = (read - usize::from(edge.letter.is_some()), from);
    }
    path.reverse();
    Some((cost, path))
}

fn is_one_change(last: Mistake, next: Mistake) -> bool {
    next == Mistake::Continued || (last, next) == (Mistake::Omitted, Mistake::Omitted)
}

/// The reason for suggesting `word`, such as `sound: ss→xc, ss→ç`, and whether each of its letters is a change.
fn describe_edits(lattice: &Lattice, word: &str) -> (String, Vec<bool>) {
    let Some((_, path)) = align(lattice, word) else {
        return ("typing".into(), Vec::new());
    };
    let (mut changes, mut is_changed) = (Vec::new(), Vec::new());
    for step in path.chunk_by(|last, next| is_one_change(last.1.mistake, next.1.mistake)) {
        let (from, edge) = (step[0].0 as usize, step[0].1);
        let typed = |count: u8| {
            lattice.typed[from..from + usize::from(count)]
                .iter()
                .collect::<String>()
        };
        let meant: String = step.iter().filter_map(|(_, edge)| edge.letter).collect();
        let shown = if meant == " " {
            "space".into()
        } else {
            meant.replace(' ', "␣")
        };
        let change = match edge.mistake {
            Mistake::Sound { typed: 0 } => Some((Kind::Sound, format!("silent {shown}"))),
            Mistake::Sound { typed: count } if meant.is_empty() => {
                Some((Kind::Sound, format!("no {}", typed(count))))
            }
            Mistake::Sound { typed: count } => {
                Some((Kind::Sound, format!("{}→{meant}", typed(count))))
            }
            Mistake::Swap { typed: count } => {
                Some((Kind::Typing, format!("{}→{meant}", typed(count))))
            }
            Mistake::Replaced => Some((Kind::Typing, format!("{}→{shown}", typed(1)))),
            Mistake::Extra => Some((
                Kind::Typing,
                format!("extra {}", typed(1).replace(' ', "space")),
            )),
            Mistake::Omitted => Some((Kind::Typing, format!("missing {shown}"))),
            Mistake::None | Mistake::Continued if edge.cost == 0 => None,
            Mistake::None | Mistake::Continued => {
                let kind = if meant.chars().map(lower).eq([lower(edge.plain)]) {
                    Kind::Case
                } else {
                    Kind::Accent
                };
                Some((kind, format!("{}→{meant}", edge.plain)))
            }
        };
        is_changed.extend(meant.chars().map(|_| change.is_some()));
        changes.extend(change);
    }
    changes.sort_by_key(|change| change.0);
    let phrase = |same: &[(Kind, String)]| {
        let details: Vec<&str> = same.iter().map(|change| change.1.as_str()).collect();
        format!("{}: {}", same[0].0.name(), details.join(", "))
    };
    (
        changes
            .chunk_by(|a, b| a.0 == b.0)
            .map(phrase)
            .collect::<Vec<_>>()
            .join("; "),
        is_changed,
    )
}

/// How a candidate differs from the query.
pub(super) struct Explanation {
    /// The differences in words, such as `sound: ss→xc, ss→ç`. It is empty for the query itself.
    pub reason: String,
    /// The positions of the candidate's letters that differ.
    pub changed_positions: Vec<usize>,
}

/// Explains `candidate` in the terms of whatever produced it.
pub(super) fn explain(candidate: &Candidate, _: &SpellingQuery, lattice: &Lattice) -> Explanation {
    match candidate.source {
        CandidateSource::Edits => {
            let (reason, is_changed) = describe_edits(lattice, &candidate.word);
            let changed_positions = (0..is_changed.len()).filter(|&at| is_changed[at]).collect();
            Explanation {
                reason,
                changed_positions,
            }
        }
        CandidateSource::Split { first_length } => Explanation {
            reason: "typing: two words".into(),
            changed_positions: vec![first_length],
        },
    }
}
