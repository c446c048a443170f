//! Compounds by `COMPOUNDRULE`. The rules together are a nondeterministic automaton over parts, which is simulated on
//! sets of its states.

use rustc_hash::FxHashSet;

use super::checks::Boundary;
use super::splitter::{Split, Splitter};
use crate::dictionary::orthography::{CompoundRule, Part, Repetition};

/// A state of the automaton: an item of a rule that the next part may match, or the rule's end.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Place {
    rule: usize,
    item: usize,
}

/// The states that some parts lead to, in order.
type Places = Vec<Place>;

pub(super) struct RuleSearch<'a> {
    splitter: Splitter<'a>,
    rules: &'a [CompoundRule],
    /// The number of parts before the text that is being split.
    depth: usize,
    /// The lengths of the ends of the word that could not be split, each with the states that it was tried from.
    dead_ends: FxHashSet<(usize, Places)>,
}

impl<'a> RuleSearch<'a> {
    pub fn new(splitter: Splitter<'a>) -> Self {
        Self {
            splitter,
            rules: &splitter.rules.rules,
            depth: 0,
            dead_ends: FxHashSet::default(),
        }
    }

    pub fn run(&mut self, text: &str) -> Option<Split<'a>> {
        let may_start = |text| {
            let heads = self.splitter.heads(text);
            heads.iter().any(|head| !head.roles.by_rule.is_empty())
        };
        if self.rules.is_empty() || !may_start(text) {
            return None;
        }
        let starts = (0..self.rules.len()).map(|rule| Place { rule, item: 0 });
        self.split(text, self.closure(starts))
    }

    /// Splits `text` into two parts or more that lead from `places` to the end of a rule.
    fn split(&mut self, text: &str, places: Places) -> Option<Split<'a>> {
        let attempt = (text.len(), places);
        if self.depth + 1 >= self.splitter.effort.max_parts || self.dead_ends.contains(&attempt) {
            return None;
        }
        let (_, places) = &attempt;
        for head in self.splitter.heads(text) {
            // Like Hunspell, this takes the first homonym that any rule can go on with, and tries no other.
            let homonyms = head.roles.by_rule.iter();
            let mut moves = homonyms.map(|part| (part, self.after(places, part)));
            let Some((left_part, next)) = moves.find(|(_, next)| !next.is_empty()) else {
                continue;
            };
            let (left, right) = text.split_at(head.length);
            let boundary = Boundary {
                left,
                left_part,
                right,
            };
            if !left_part.is_forbidden
                && let Some(rest) = self.split_rest(text, boundary, next)
            {
                return Some(rest.behind(left, left_part));
            }
        }
        self.dead_ends.insert(attempt);
        None
    }

    /// What follows `boundary` in `text`, as the last part or else as several.
    fn split_rest(&mut self, text: &str, boundary: Boundary, places: Places) -> Option<Split<'a>> {
        if let Some(last) = self.last_part(boundary.right, &places) {
            return Some(Split::of_last(boundary.right, last));
        }
        self.depth += 1;
        let rest = self.split(boundary.right, places);
        self.depth -= 1;
        rest.filter(|rest| {
            !self
                .splitter
                .is_forbidden_by_pattern(boundary, rest.first().part)
                && !self.splitter.looks_like_slip(text)
        })
    }

    fn last_part(&self, text: &str, places: &[Place]) -> Option<&'a Part> {
        let roles = &self.splitter.traits(text)?.roles;
        let is_end = |place: &Place| place.item == self.rules[place.rule].len();
        let bare = roles
            .by_rule
            .iter()
            .filter(|it| self.splitter.may_end_with(it));
        bare.chain(&roles.last_by_rule)
            .find(|part| self.after(places, part).iter().any(is_end))
    }

    /// The states that `part` leads to from `places`.
    fn after(&self, places: &[Place], part: &Part) -> Places {
        self.closure(places.iter().filter_map(|&Place { rule, item }| {
            let matched = self.rules[rule].get(item)?;
            let item = item + usize::from(matched.repetition != Repetition::Any);
            part.flags
                .contains(&matched.flag)
                .then_some(Place { rule, item })
        }))
    }

    /// `places`, which are in order, and those that follow them by skipping items that need no part.
    fn closure(&self, places: impl Iterator<Item = Place>) -> Places {
        let mut closed = Places::new();
        for mut place in places {
            // An earlier place may have skipped this far already.
            while closed.last().is_none_or(|&last| last < place) {
                closed.push(place);
                let item = self.rules[place.rule].get(place.item);
                if item.is_some_and(|item| item.repetition != Repetition::Once) {
                    place.item += 1;
                }
            }
        }
        closed
    }
}
