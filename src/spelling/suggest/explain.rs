//! Explains a candidate: puts the edit script that turns it into the query into words, such as `sound: ss→xc, ss→ç`.
//!
//! The script is the candidate's alignment with the query, so what is said is what the candidate was charged for.

use super::candidate::{CandidateSource, ScoredCandidate};
use super::edits::{AlignedEdge, EditKind, Lattice, align};
use super::query::SpellingQuery;
use crate::query::lowercase_letter;

/// How a candidate differs from the query.
pub(super) struct Explanation {
    /// The differences in words. It is empty for the query itself.
    pub reason: String,
    /// The positions of the candidate's letters that differ.
    pub changed_positions: Vec<usize>,
}

/// One difference between a word and the query, in words.
struct Mistake {
    category: MistakeCategory,
    /// What happened, such as `ss→ç` or `extra e`.
    detail: String,
}

/// The headings of a reason, in the order in which they are given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum MistakeCategory {
    /// The word was spelled by ear.
    Sound,
    /// Letters were left out, added, replaced or swapped.
    Typing,
    /// A letter has a wrong accent or none, and perhaps the wrong case too.
    Accent,
    /// A letter has the wrong case.
    Case,
}

impl MistakeCategory {
    fn name(self) -> &'static str {
        match self {
            Self::Sound => "sound",
            Self::Typing => "typing",
            Self::Accent => "accent",
            Self::Case => "case",
        }
    }
}

/// Explains `candidate` in the terms of whatever produced it. `lattice` is that of `query`.
pub(super) fn explain(
    candidate: &ScoredCandidate,
    query: &SpellingQuery,
    lattice: &Lattice,
) -> Explanation {
    match candidate.source {
        CandidateSource::Edits => match align(lattice, &candidate.word) {
            Some(path) => explain_path(&path, query),
            // A word that is too long to align gets a heading without details.
            None => Explanation {
                reason: MistakeCategory::Typing.name().into(),
                changed_positions: Vec::new(),
            },
        },
        CandidateSource::Split { first_length } => Explanation {
            reason: "typing: two words".into(),
            changed_positions: vec![first_length],
        },
    }
}

/// Explains the word that `path` reads.
fn explain_path(path: &[AlignedEdge], query: &SpellingQuery) -> Explanation {
    let mut mistakes = Vec::new();
    let mut changed_positions = Vec::new();
    let mut position = 0;
    for edit in path.chunk_by(are_one_edit) {
        let meant: String = edit.iter().filter_map(|step| step.edge.letter).collect();
        let end = position + meant.chars().count();
        if let Some(mistake) = describe_edit(edit[0], &meant, query) {
            mistakes.push(mistake);
            changed_positions.extend(position..end);
        }
        position = end;
    }

    Explanation {
        reason: join_by_category(mistakes),
        changed_positions,
    }
}

/// Whether two edges in a row are told as one edit. Several letters that are missing together are.
fn are_one_edit(first: &AlignedEdge, second: &AlignedEdge) -> bool {
    match second.edge.kind {
        EditKind::Continuation => true,
        EditKind::Omitted => first.edge.kind == EditKind::Omitted,
        _ => false,
    }
}

/// Describes the edit that starts with the edge `first` and reads `meant`. A letter that was typed right gives `None`.
fn describe_edit(first: AlignedEdge, meant: &str, query: &SpellingQuery) -> Option<Mistake> {
    use MistakeCategory::{Accent, Case, Sound, Typing};

    // An edit starts at a query node, whose index is a position in the query.
    let rest_of_query = &query.letters[first.source.index()..];
    let typed = |length: u8| String::from_iter(&rest_of_query[..length.into()]);
    let mistake = |category, detail| Some(Mistake { category, detail });

    match first.edge.kind {
        EditKind::Sound { typed_length: 0 } => {
            mistake(Sound, format!("silent {}", with_visible_spaces(meant)))
        }
        EditKind::Sound { typed_length } if meant.is_empty() => {
            mistake(Sound, format!("no {}", typed(typed_length)))
        }
        EditKind::Sound { typed_length } => {
            mistake(Sound, format!("{}→{meant}", typed(typed_length)))
        }
        EditKind::Swap { typed_length } => {
            mistake(Typing, format!("{}→{meant}", typed(typed_length)))
        }
        EditKind::Replaced => mistake(
            Typing,
            format!("{}→{}", typed(1), with_visible_spaces(meant)),
        ),
        EditKind::Extra => mistake(Typing, format!("extra {}", with_visible_spaces(&typed(1)))),
        EditKind::Omitted => mistake(Typing, format!("missing {}", with_visible_spaces(meant))),
        EditKind::Match if first.edge.cost > 0 => {
            let typed_letter = rest_of_query[0];
            let differs_only_in_case =
                first.edge.letter.map(lowercase_letter) == Some(lowercase_letter(typed_letter));
            let category = if differs_only_in_case { Case } else { Accent };
            mistake(category, format!("{typed_letter}→{meant}"))
        }
        EditKind::Match | EditKind::Continuation => None,
    }
}

/// `letters` with a sign for each space, or the word for one that stands alone.
fn with_visible_spaces(letters: &str) -> String {
    if letters == " " {
        "space".into()
    } else {
        letters.replace(' ', "␣")
    }
}

/// Lists the mistakes under their headings, as in `sound: no h; accent: u→ú`.
fn join_by_category(mut mistakes: Vec<Mistake>) -> String {
    mistakes.sort_by_key(|mistake| mistake.category);
    let mut phrases = Vec::new();
    for group in mistakes.chunk_by(|first, second| first.category == second.category) {
        let details: Vec<&str> = group
            .iter()
            .map(|mistake| mistake.detail.as_str())
            .collect();
        phrases.push(format!(
            "{}: {}",
            group[0].category.name(),
            details.join(", ")
        ));
    }
    phrases.join("; ")
}
