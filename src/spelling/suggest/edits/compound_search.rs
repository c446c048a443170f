//! Dijkstra's algorithm over a lattice and the automaton of a dictionary's compounds.
//!
//! That automaton is not stored. It is the one of the marked forms, with a move on the empty string from the end of each
//! part that may be followed back to the initial state. It knows only where each part may stand, so it has some words
//! that the dictionary's other rules forbid, and a word that is found must still be judged.
//!
//! The cycle leaves nothing to look ahead at, and the words have no numbers. So unlike `search`, this has no heuristic,
//! and tells prefixes apart by a trie of its own.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use smallvec::SmallVec;

use super::bucket_queue::BucketQueue;
use super::lattice::{Lattice, LatticeEdge, LatticeNodeId};
use crate::automaton::{Automaton, StateId};
use crate::dictionary::orthography::{CompoundRoles, Conversion, Orthography, Part, TAG_MARK};
use crate::spelling::costs::{self, Cost};

/// The most hypotheses that one search may queue, which bounds its time.
const MAX_HYPOTHESES: usize = 60_000;

/// Room for this many hypotheses is reserved, so that most searches never grow their queue.
const QUEUE_CAPACITY: usize = 4096;

/// A prefix in a [`PrefixTrie`]. The empty one is `None`.
type PrefixId = Option<u32>;

/// The prefixes that have been read, each as a shorter one and a letter.
#[derive(Default)]
struct PrefixTrie(IndexSet<(PrefixId, char), FxBuildHasher>);

impl PrefixTrie {
    fn extended(&mut self, prefix: PrefixId, letter: char) -> PrefixId {
        let (index, _is_new) = self.0.insert_full((prefix, letter));
        Some(index as u32)
    }

    fn text(&self, mut prefix: PrefixId) -> String {
        let mut backwards = Vec::new();
        while let Some(index) = prefix {
            let (shorter, letter) = self.0[index as usize];
            backwards.push(letter);
            prefix = shorter;
        }
        backwards.into_iter().rev().collect()
    }
}

/// A place in a part.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Cursor<'a> {
    state: StateId,
    /// What is still to be read of a letter that is listed as several, as the Dutch `ĳ` is.
    pending: &'a str,
    /// The letters of the part so far, counted up to the least that a part must have.
    length: usize,
    is_in_first_part: bool,
}

/// The start of some compounds, matched against the start of the query.
#[derive(Clone, Copy)]
struct Hypothesis<'a> {
    /// All of the prefix but for `last_letter`. Most hypotheses are never expanded, and so need no place in the trie.
    prefix: PrefixId,
    last_letter: Option<char>,
    cursor: Cursor<'a>,
    node: LatticeNodeId,
    /// Whether only its wildcard edges are left to follow.
    is_deferred: bool,
    cost: Cost,
}

/// Calls `on_word` with each possible compound within `cost_limit` of the query and with its edit cost, cheapest first.
///
/// `on_word` returns the highest cost that is still of interest. The words are spelt as they would be listed.
pub(in crate::spelling::suggest) fn search_compounds(
    orthography: &Orthography,
    lattice: &Lattice,
    cost_limit: Cost,
    on_word: impl FnMut(String, Cost) -> Cost,
) {
    let Some(rules) = &orthography.tables.compounding else {
        return;
    };
    let mut search = CompoundSearch {
        orthography,
        ligatures: orthography.tables.conventions.listing.conversions(),
        min_part_length: rules.min_length,
        lattice,
        prefixes: PrefixTrie::default(),
        queue: BucketQueue::new(cost_limit, QUEUE_CAPACITY),
        queued_count: 0,
        cost_limit,
    };
    search.offer(Hypothesis {
        prefix: None,
        last_letter: None,
        cursor: search.start_of_part(true),
        node: LatticeNodeId::START,
        is_deferred: false,
        cost: 0,
    });
    search.run(on_word);
}

struct CompoundSearch<'a> {
    orthography: &'a Orthography,
    /// How letters of the forms are listed.
    ligatures: &'a [Conversion],
    min_part_length: usize,
    lattice: &'a Lattice,
    prefixes: PrefixTrie,
    queue: BucketQueue<Hypothesis<'a>>,
    queued_count: usize,
    cost_limit: Cost,
}

impl<'a> CompoundSearch<'a> {
    fn run(&mut self, mut on_word: impl FnMut(String, Cost) -> Cost) {
        let mut expanded = FxHashSet::default();
        let mut found = FxHashSet::default();
        let mut priority = 0;
        while priority <= self.cost_limit && self.queued_count < MAX_HYPOTHESES {
            let Some(mut hypothesis) = self.queue.pop(priority) else {
                priority += 1;
                continue;
            };
            if hypothesis.is_deferred {
                self.follow_wildcard_edges(hypothesis);
                continue;
            }
            if let Some(letter) = hypothesis.last_letter.take() {
                hypothesis.prefix = self.prefixes.extended(hypothesis.prefix, letter);
            }
            if !expanded.insert((hypothesis.prefix, hypothesis.cursor, hypothesis.node)) {
                continue;
            }

            if self.is_whole_compound(hypothesis) && found.insert(hypothesis.prefix) {
                let wanted = on_word(self.prefixes.text(hypothesis.prefix), hypothesis.cost);
                self.cost_limit = self.cost_limit.min(wanted);
            }
            self.follow_stored_edges(hypothesis);
            if self.may_start_next_part(hypothesis.cursor) {
                let cursor = self.start_of_part(false);
                self.offer(Hypothesis {
                    cursor,
                    ..hypothesis
                });
            }
        }
    }

    fn start_of_part(&self, is_first: bool) -> Cursor<'a> {
        Cursor {
            state: self.orthography.marked_forms.root(),
            pending: "",
            length: 0,
            is_in_first_part: is_first,
        }
    }

    /// The places in a compound of the part that ends at `cursor`, if one does.
    fn roles_at(&self, cursor: Cursor) -> Option<&'a CompoundRoles> {
        if cursor.length < self.min_part_length || !cursor.pending.is_empty() {
            return None;
        }
        Some(&self.orthography.traits_at(cursor.state)?.roles)
    }

    fn may_start_next_part(&self, cursor: Cursor) -> bool {
        self.roles_at(cursor).is_some_and(|roles| {
            let by_position = if cursor.is_in_first_part {
                &roles.first
            } else {
                &roles.middle
            };
            by_position
                .iter()
                .chain(&roles.by_rule)
                .any(may_be_suggested)
        })
    }

    fn is_whole_compound(&self, hypothesis: Hypothesis) -> bool {
        let Hypothesis { cursor, node, .. } = hypothesis;
        if cursor.is_in_first_part || node != self.lattice.end() {
            return false;
        }
        self.roles_at(cursor).is_some_and(|roles| {
            let by_rule = roles.by_rule.iter().chain(&roles.last_by_rule);
            roles.last.iter().chain(by_rule).any(may_be_suggested)
        })
    }

    /// Offers what each stored edge makes of `hypothesis`, and queues the step that follows its wildcard edges.
    fn follow_stored_edges(&mut self, hypothesis: Hypothesis<'a>) {
        for &edge in &self.lattice.nodes[hypothesis.node.index()].edges {
            if hypothesis.cost + edge.cost > self.cost_limit {
                continue;
            }
            match edge.letter {
                None => self.follow(hypothesis, edge, hypothesis.cursor),
                Some(letter) => {
                    for cursor in self.moves_on(hypothesis.cursor, letter) {
                        self.follow(hypothesis, edge, cursor);
                    }
                }
            }
        }

        let least_cost = hypothesis.cost + costs::OMITTED_WEAK_LETTER;
        if self.lattice.is_query_node(hypothesis.node) && least_cost <= self.cost_limit {
            let deferred = Hypothesis {
                is_deferred: true,
                ..hypothesis
            };
            self.queue.push(least_cost, deferred);
        }
    }

    fn follow_wildcard_edges(&mut self, hypothesis: Hypothesis<'a>) {
        for (letter, cursor) in self.all_moves(hypothesis.cursor) {
            for edge in self.lattice.wildcard_edges(hypothesis.node, letter) {
                self.follow(hypothesis, edge, cursor);
            }
        }
    }

    fn follow(&mut self, from: Hypothesis<'a>, edge: LatticeEdge, cursor: Cursor<'a>) {
        self.offer(Hypothesis {
            prefix: from.prefix,
            last_letter: edge.letter,
            cursor,
            node: edge.target,
            is_deferred: false,
            cost: from.cost + edge.cost,
        });
    }

    fn offer(&mut self, hypothesis: Hypothesis<'a>) {
        if hypothesis.cost <= self.cost_limit {
            self.queued_count += 1;
            self.queue.push(hypothesis.cost, hypothesis);
        }
    }

    /// Where the listed `letter` leads from `cursor`.
    fn moves_on(&self, cursor: Cursor<'a>, letter: char) -> SmallVec<[Cursor<'a>; 2]> {
        if !cursor.pending.is_empty() {
            let rest = cursor.pending.strip_prefix(letter);
            return rest
                .map(|pending| Cursor { pending, ..cursor })
                .into_iter()
                .collect();
        }
        let forms = &self.orthography.marked_forms;
        let plain = forms
            .step(cursor.state, letter)
            .map(|state| self.advanced(cursor, state, ""));
        let in_ligatures = self.ligatures.iter().filter_map(|ligature| {
            let pending = ligature.to.strip_prefix(letter)?;
            Some(self.advanced(cursor, forms.walk(cursor.state, &ligature.from)?, pending))
        });
        plain.into_iter().chain(in_ligatures).collect()
    }

    /// Each listed letter that can follow `cursor`, with where it leads.
    fn all_moves(&self, cursor: Cursor<'a>) -> Vec<(char, Cursor<'a>)> {
        let mut pending = cursor.pending.chars();
        if let Some(letter) = pending.next() {
            let pending = pending.as_str();
            return vec![(letter, Cursor { pending, ..cursor })];
        }
        let transitions = self.orthography.marked_forms.transitions(cursor.state);
        let moves = transitions
            .filter(|next| next.letter != TAG_MARK)
            .map(|next| {
                let ligature = self
                    .ligatures
                    .iter()
                    .find(|it| it.from.chars().eq([next.letter]));
                let mut listed = ligature.map_or("", |it| &it.to).chars();
                let letter = listed.next().unwrap_or(next.letter);
                (letter, self.advanced(cursor, next.target, listed.as_str()))
            });
        moves.collect()
    }

    /// `cursor` after one more letter of a form.
    fn advanced(&self, cursor: Cursor<'a>, state: StateId, pending: &'a str) -> Cursor<'a> {
        Cursor {
            state,
            pending,
            length: self.min_part_length.min(cursor.length + 1),
            ..cursor
        }
    }
}

fn may_be_suggested(part: &Part) -> bool {
    !part.is_forbidden && !part.is_never_suggested
}
