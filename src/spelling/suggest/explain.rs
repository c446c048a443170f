//! Explains a candidate: puts the edit script that turns it into the query into words, such as `sound: ss→xc, ss→ç`.
//!
//! The script is the candidate's alignment with the query, so what is said is what the candidate was charged for.

use std::ops::Range;

use super::candidate::{CandidateSource, ScoredCandidate};
use super::edits::{AlignedEdge, EditKind, Lattice, align, lattice_over};
use super::query::SpellingQuery;
use crate::dictionary::cmudict;
use crate::query::{fold_letter, lowercase_letter};
use crate::spelling::rules::RuleSet;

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

/// Explains the candidates for one query.
pub(super) struct Explainer<'a> {
    query: &'a SpellingQuery,
    rules: &'a RuleSet,
    lattice: Lattice,
}

/// One edit of an alignment, and where it is in the word.
struct WordEdit<'a> {
    /// The edge that starts the edit.
    first: AlignedEdge,
    /// How many edges it has.
    edge_count: usize,
    /// All the letters of the word.
    word: &'a [char],
    /// The positions of those that the edit reads.
    span: Range<usize>,
}

impl<'a> Explainer<'a> {
    /// Prepares to explain any of `candidates`.
    pub fn new(
        query: &'a SpellingQuery,
        rules: &'a RuleSet,
        candidates: &[ScoredCandidate],
    ) -> Self {
        let letters = candidates
            .iter()
            .flat_map(|candidate| candidate.word.chars());
        Self {
            query,
            rules,
            lattice: lattice_over(letters.collect(), query, rules),
        }
    }

    /// Says how `candidate` differs from the query.
    pub fn explain(&self, candidate: &ScoredCandidate) -> Explanation {
        if let CandidateSource::Split { first_length } = candidate.source {
            let without_space = candidate.word.chars().filter(|&letter| letter != ' ');
            if without_space.eq(self.query.letters.iter().copied()) {
                return Explanation {
                    reason: "typing: two words".into(),
                    changed_positions: vec![first_length],
                };
            }
        }

        match align(&self.lattice, &candidate.word) {
            Some(path) => self.explain_path(&path, candidate),
            // A word that is too long to align gets a heading without details.
            None => Explanation {
                reason: MistakeCategory::Typing.name().into(),
                changed_positions: Vec::new(),
            },
        }
    }

    /// Explains `candidate`, whose word `path` reads.
    fn explain_path(&self, path: &[AlignedEdge], candidate: &ScoredCandidate) -> Explanation {
        let word: Vec<char> = path.iter().filter_map(|step| step.edge.letter).collect();
        let mut mistakes = Vec::new();
        let mut changed_positions = Vec::new();
        let mut position = 0;
        for edges in path.chunk_by(|first, second| self.are_one_edit(first, second)) {
            let letter_count = edges.iter().filter_map(|step| step.edge.letter).count();
            let edit = WordEdit {
                first: edges[0],
                edge_count: edges.len(),
                word: &word,
                span: position..position + letter_count,
            };
            if let Some(mistake) = self.describe(&edit) {
                mistakes.push(mistake);
                changed_positions.extend(edit.span);
            }
            position += letter_count;
        }

        let reason = if candidate.source == CandidateSource::Sound && is_far_fetched(&mistakes) {
            reason_by_ear(&candidate.word)
        } else {
            join_by_category(mistakes)
        };
        Explanation {
            reason,
            changed_positions,
        }
    }

    /// Whether two edges in a row are told as one edit. Letters that are missing together are, and so are letters
    /// that are in the wrong case together.
    fn are_one_edit(&self, first: &AlignedEdge, second: &AlignedEdge) -> bool {
        match second.edge.kind {
            EditKind::Continuation => true,
            EditKind::Omitted => first.edge.kind == EditKind::Omitted,
            _ => self.is_wrong_case(first) && self.is_wrong_case(second),
        }
    }

    /// Whether `step` reads a letter that was typed in the other case, and is otherwise right.
    fn is_wrong_case(&self, step: &AlignedEdge) -> bool {
        step.edge.kind == EditKind::Match
            && step.edge.cost > 0
            && step.edge.letter.map(lowercase_letter)
                == Some(lowercase_letter(self.query.letters[step.source.index()]))
    }

    /// Puts `edit` into words. A letter that was typed right gives `None`.
    fn describe(&self, edit: &WordEdit) -> Option<Mistake> {
        use MistakeCategory::{Accent, Case, Sound, Typing};

        // An edit starts at a query node, whose index is a position in the query.
        let rest_of_query = &self.query.letters[edit.first.source.index()..];
        let typed = |length: usize| String::from_iter(&rest_of_query[..length]);
        let meant = String::from_iter(&edit.word[edit.span.clone()]);
        let mistake = |category, detail| Some(Mistake { category, detail });

        match edit.first.edge.kind {
            EditKind::Sound { typed_length } if self.sounds_alike(edit, typed_length.into()) => {
                mistake(Sound, sound_detail(&typed(typed_length.into()), &meant))
            }
            EditKind::Sound { typed_length } | EditKind::Swap { typed_length } => {
                mistake(Typing, typing_detail(&typed(typed_length.into()), &meant))
            }
            EditKind::Replaced | EditKind::Extra => {
                mistake(Typing, typing_detail(&typed(1), &meant))
            }
            EditKind::Omitted => mistake(Typing, typing_detail("", &meant)),
            EditKind::Match if self.is_wrong_case(&edit.first) => {
                mistake(Case, format!("{}→{meant}", typed(edit.edge_count)))
            }
            EditKind::Match if edit.first.edge.cost > 0 => {
                mistake(Accent, format!("{}→{meant}", typed(1)))
            }
            EditKind::Match | EditKind::Continuation => None,
        }
    }

    /// Whether the sound rule behind `edit` has its context in the word too, and not only in the query.
    ///
    /// Other edits may have changed that context, and the sound with it: `t` is like the `c` of `recieve` before `ie`,
    /// but not before the `r` of `retrieve`.
    fn sounds_alike(&self, edit: &WordEdit, typed_length: usize) -> bool {
        let lower_case = |letters: &[char]| -> Vec<char> {
            letters.iter().copied().map(lowercase_letter).collect()
        };
        let query = lower_case(&self.query.letters);
        let before = lower_case(&edit.word[..edit.span.start]);
        let after = lower_case(&edit.word[edit.span.end..]);
        let folded = |letter: &char| fold_letter(*letter);
        let meant = edit.word[edit.span.clone()].iter().map(folded);

        self.rules
            .sound_rules_at(&query, edit.first.source.index())
            .filter(|rule| rule.typed.len() == typed_length)
            .filter(|rule| rule.meant.iter().map(folded).eq(meant.clone()))
            .any(|rule| rule.fits_between(&before, &after))
    }
}

/// Whether several `mistakes` include a slip of the fingers. Nobody believes that of a word that sounds right.
fn is_far_fetched(mistakes: &[Mistake]) -> bool {
    let count = |category| {
        mistakes
            .iter()
            .filter(|mistake| mistake.category == category)
            .count()
    };
    let slips = count(MistakeCategory::Typing);
    slips > 0 && slips + count(MistakeCategory::Sound) > 1
}

/// Says that the English `word` was spelled as it sounds, and how that is if CMUdict has it.
fn reason_by_ear(word: &str) -> String {
    let heading = MistakeCategory::Sound.name();
    match cmudict().transcriptions(&word.to_lowercase()).first() {
        Some(transcription) => format!("{heading}: /{transcription}/ spelled by ear"),
        None => format!("{heading}: spelled by ear"),
    }
}

/// Says that the letters `typed` were written for the sound of `meant`. Either may be empty.
fn sound_detail(typed: &str, meant: &str) -> String {
    match (typed, meant) {
        ("", _) => format!("silent {}", with_visible_spaces(meant)),
        (_, "") => format!("no {typed}"),
        _ => format!("{typed}→{meant}"),
    }
}

/// Says that the letters `typed` were a slip for `meant`. Either may be empty.
fn typing_detail(typed: &str, meant: &str) -> String {
    match (typed, meant) {
        ("", _) => format!("missing {}", with_visible_spaces(meant)),
        (_, "") => format!("extra {}", with_visible_spaces(typed)),
        _ => format!("{typed}→{}", with_visible_spaces(meant)),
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
