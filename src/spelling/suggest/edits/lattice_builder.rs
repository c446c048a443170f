//! Builds the edit lattice of a query, with a path for each typo and each sound rule that applies at each position.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::lattice::{EditKind, Lattice, LatticeEdge, LatticeNode, LatticeNodeId};
use super::typing::{TypingModel, first_letter_surcharge};
use crate::query::{fold_letter, lowercase_letter};
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;
use crate::spelling::suggest::query::SpellingQuery;

/// A query of more letters gets no sound rules, so that its lattice stays small. Nobody spells such a word by ear.
const MAX_LETTERS_FOR_SOUND_RULES: usize = 64;

/// The most sound rules that are used at one position, so that no rule file can make a lattice huge.
const MAX_SOUND_RULES_AT_POSITION: usize = 100;

/// The letters of a dictionary, grouped by what they are without accent and case.
pub(super) struct LetterVariants {
    by_folded_letter: FxHashMap<char, SmallVec<[char; 4]>>,
}

impl LetterVariants {
    pub fn new(letters: impl IntoIterator<Item = char>) -> Self {
        let mut by_folded_letter: FxHashMap<_, SmallVec<_>> = FxHashMap::default();
        for letter in letters {
            by_folded_letter
                .entry(fold_letter(letter))
                .or_default()
                .push(letter);
        }
        Self { by_folded_letter }
    }

    /// The dictionary's letters that differ from `letter` in accent and case at most.
    fn of(&self, letter: char) -> &[char] {
        match self.by_folded_letter.get(&fold_letter(letter)) {
            Some(variants) => variants,
            None => &[],
        }
    }
}

/// Builds the lattice of `query`. Its edges read only the letters among `variants`.
pub(super) fn build_lattice(
    query: &SpellingQuery,
    rules: &RuleSet,
    variants: &LetterVariants,
) -> Lattice {
    let mut builder = LatticeBuilder::new(query, rules, variants);
    let lower_case: Vec<char> = query
        .letters
        .iter()
        .copied()
        .map(lowercase_letter)
        .collect();

    // Of two paths that cost the same, the one that was added first explains a word.
    for position in 0..=query.letters.len() {
        builder.add_missing_double(position);
        if position < query.letters.len() {
            builder.add_match_and_extra(position);
            builder.add_swaps(position);
        }
        if query.letters.len() <= MAX_LETTERS_FOR_SOUND_RULES {
            builder.add_sound_rules(rules, &lower_case, position);
        }
    }
    builder.lattice
}

/// One way in which some letters of the query may have come about.
struct EditPath<'a> {
    /// The position of the first of those letters.
    start: usize,
    /// How many of them there are, which is 0 if letters were left out.
    typed_length: usize,
    /// The letters that the word has in their place, give or take accents and case.
    meant: &'a [char],
    cost: Cost,
    kind: EditKind,
}

/// A lattice to which paths are still being added.
struct LatticeBuilder<'a> {
    /// The letters of the query.
    typed: &'a [char],
    variants: &'a LetterVariants,
    lattice: Lattice,
}

impl<'a> LatticeBuilder<'a> {
    /// Starts with the query nodes, which have only their wildcard edges.
    fn new(query: &'a SpellingQuery, rules: &RuleSet, variants: &'a LetterVariants) -> Self {
        let typing = TypingModel::new(query, rules);
        let length = query.letters.len();
        let lattice = Lattice {
            nodes: (0..=length).map(node_without_edges).collect(),
            min_skip_costs: (0..length)
                .map(|position| typing.min_replacement_cost(position))
                .collect(),
            typing,
        };
        Self {
            typed: &query.letters,
            variants,
            lattice,
        }
    }

    /// The letter before `position` may be double in the word.
    fn add_missing_double(&mut self, position: usize) {
        if let Some(&previous) = self.typed[..position].last() {
            self.add_path(EditPath {
                start: position,
                typed_length: 0,
                meant: &[lowercase_letter(previous)],
                cost: costs::MISSING_DOUBLE,
                kind: EditKind::Omitted,
            });
        }
    }

    /// The letter at `position` may be right, or may not belong.
    fn add_match_and_extra(&mut self, position: usize) {
        self.add_path(EditPath {
            start: position,
            typed_length: 1,
            meant: &[self.typed[position]],
            cost: 0,
            kind: EditKind::Match,
        });
        self.add_path(EditPath {
            start: position,
            typed_length: 1,
            meant: &[],
            cost: self.lattice.typing.extra_letter_cost(position),
            kind: EditKind::Extra,
        });
    }

    /// The letter at `position` may have been swapped with the next, or with the one after that.
    fn add_swaps(&mut self, position: usize) {
        let rest = &self.typed[position..];
        if let [first, second, ..] = *rest
            && first != second
        {
            self.add_swap(position, &[second, first], costs::SWAP);
            if let Some(&third) = rest.get(2)
                && third != first
                && third != second
            {
                self.add_swap(position, &[third, second, first], costs::FAR_SWAP);
            }
        }
    }

    fn add_swap(&mut self, position: usize, meant: &[char], cost: Cost) {
        self.add_path(EditPath {
            start: position,
            typed_length: meant.len(),
            meant,
            cost: cost + first_letter_surcharge(position),
            kind: EditKind::Swap {
                typed_length: meant.len() as u8,
            },
        });
    }

    fn add_sound_rules(&mut self, rules: &RuleSet, lower_case_query: &[char], position: usize) {
        let applicable = rules.sound_rules_at(lower_case_query, position);
        for rule in applicable.take(MAX_SOUND_RULES_AT_POSITION) {
            self.add_path(EditPath {
                start: position,
                typed_length: rule.typed.len(),
                meant: &rule.meant,
                cost: rule.cost,
                kind: EditKind::Sound {
                    typed_length: rule.typed.len() as u8,
                },
            });
        }
    }

    /// Adds the edges and inner nodes of `path`. Its first edge bears the cost and the kind of the edit.
    fn add_path(&mut self, path: EditPath) {
        self.lower_min_skip_costs(&path);

        let end_position = path.start + path.typed_length;
        let mut source = LatticeNodeId::new(path.start);
        let mut edge = LatticeEdge {
            letter: None,
            target: LatticeNodeId::new(end_position),
            cost: path.cost,
            kind: path.kind,
        };
        if path.meant.is_empty() {
            self.lattice.nodes[source.index()].edges.push(edge);
        }

        for (offset, &letter) in path.meant.iter().enumerate() {
            edge.target = if offset + 1 == path.meant.len() {
                LatticeNodeId::new(end_position)
            } else {
                self.add_inner_node(end_position)
            };
            self.add_variant_edges(source, edge, letter, path.start + offset);

            source = edge.target;
            edge.cost = 0;
            edge.kind = EditKind::Continuation;
        }
    }

    fn add_inner_node(&mut self, query_position: usize) -> LatticeNodeId {
        let id = LatticeNodeId::new(self.lattice.nodes.len());
        self.lattice.nodes.push(node_without_edges(query_position));
        id
    }

    /// Adds a copy of `template` for each variant of `letter`, with the cost of its accent and case at `position`.
    fn add_variant_edges(
        &mut self,
        source: LatticeNodeId,
        template: LatticeEdge,
        letter: char,
        position: usize,
    ) {
        for &variant in self.variants.of(letter) {
            let variant_cost = if variant == letter {
                0
            } else {
                self.lattice
                    .typing
                    .accent_and_case_cost(letter, variant, position)
            };
            self.lattice.nodes[source.index()].edges.push(LatticeEdge {
                letter: Some(variant),
                cost: template.cost + variant_cost,
                ..template
            });
        }
    }

    /// Keeps the lower bounds true, now that `path` is a further way to get past letters that the word does not have.
    ///
    /// The search adds the bounds of several letters up, so each of them gets only its share of the path's cost.
    fn lower_min_skip_costs(&mut self, path: &EditPath) {
        let typing = &self.lattice.typing;
        let is_skipped = |&position: &usize| {
            let typed = typing.folded_letter(position);
            path.meant.iter().all(|&meant| fold_letter(meant) != typed)
        };
        let skipped = (path.start..path.start + path.typed_length).filter(is_skipped);

        let skipped_count = skipped.clone().count() as Cost;
        for position in skipped {
            let bound = &mut self.lattice.min_skip_costs[position];
            *bound = (*bound).min(path.cost / skipped_count);
        }
    }
}

fn node_without_edges(query_position: usize) -> LatticeNode {
    LatticeNode {
        edges: SmallVec::new(),
        query_position,
    }
}
