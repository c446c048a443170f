//! All that a query might have been meant as, in one small weighted automaton.
//!
//! Node `i` stands between the query's letters, after the first `i` of them. An edge reads one letter of a dictionary
//! word, or none. A change of several letters runs through nodes of its own. Omitted and replaced letters could be any
//! letter, so they are not edges: [`Lattice::slips`] prices them when the dictionary offers a letter.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::spelling::casing::Casing;
use crate::spelling::costs::*;

use crate::query::{fold_letter, lower};
use crate::spelling::rules::RuleSet;

/// Longer queries get no sound rules, so that the lattice stays small.
const LONGEST_WITH_RULES: usize = 64;

/// The letters of a dictionary, by what they are without accent and case.
pub(in crate::spelling) type Variants = FxHashMap<char, SmallVec<[char; 4]>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::spelling) enum Mistake {
    None,
    /// A sound rule, which takes `typed` letters of the query.
    Sound {
        typed: u8,
    },
    /// Two letters changed places, within `typed` letters of the query.
    Swap {
        typed: u8,
    },
    /// A later letter of one of those two.
    Continued,
    Extra,
    Omitted,
    Replaced,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::spelling) struct Edge {
    pub letter: Option<char>,
    /// The letter that would have been read, were it not for accents and case.
    pub plain: char,
    pub to: u32,
    pub cost: Cost,
    pub mistake: Mistake,
}

pub(in crate::spelling) struct Lattice {
    pub typed: Vec<char>,
    pub casing: Casing,
    /// The edges of each node.
    pub edges: Vec<SmallVec<[Edge; 4]>>,

    pub keys: Vec<Key>,
    /// For each node, the first letter of the query that is still to be read.
    pub places: Vec<u32>,
}

/// A letter of the query.
pub(in crate::spelling) struct Key {
    pub folded: char,
    is_vowel: bool,
    neighbours: SmallVec<[char; 6]>,
    /// The least that it costs to read past this letter with no such letter in the word.
    pub riddance: Cost,
}

#[inline]
fn is_vowel(folded: char) -> bool {
    matches!(
        folded,
        'a' | 'e'
            | 'i'
            | 'o'
            | 'u'
            | 'y'
            | 'а'
            | 'е'
            | 'и'
            | 'о'
            | 'у'
            | 'ы'
            | 'э'
            | 'ю'
            | 'я'
            | 'і'
            | 'є'
    )
}

#[inline]
fn at_start(place: usize) -> Cost {
    if place == 0 {
        FIRST_LETTER_SURCHARGE
    } else {
        0
    }
}

impl Lattice {
    pub fn new(query: &str, rules: &RuleSet, variants: &Variants) -> Self {
        let casing = Casing::of(query);
        let typed: Vec<char> = query
            .chars()
            .enumerate()
            .map(|(at, letter)| {
                if casing.capitalizes(at) {
                    lower(letter)
                } else {
                    letter
                }
            })
            .collect();
        let key = |&letter: &char| {
            let folded = fold_letter(letter);
            let riddance = NEIGHBOUR_KEY.min(REPLACED_LETTER).min(if is_vowel(folded) {
                VOWEL_FOR_VOWEL
            } else {
                Cost::MAX
            });
            Key {
                folded,
                is_vowel: is_vowel(folded),
                neighbours: rules.keyboard.neighbours(folded).collect(),
                riddance,
            }
        };
        let small: Vec<char> = query.chars().map(lower).collect();
        let keys = typed.iter().map(key).collect();
        let edges = vec![SmallVec::new(); typed.len() + 1];
        let places = (0..=typed.len() as u32).collect();
        let mut lattice = Self {
            typed,
            casing,
            edges,
            keys,
            places,
        };
        for at in 0..=small.len() {
            lattice.add_typing(at, variants);
            for rule in rules
                .sound_rules_at(&small, at)
                .filter(|_| small.len() <= LONGEST_WITH_RULES)
                .take(100)
            {
                let typed = rule.typed.len();
                lattice.add_path(
                    at,
                    &rule.meant,
                    at + typed,
                    rule.cost,
                    Mistake::Sound { typed: typed as u8 },
                    variants,
                );
            }
        }
        lattice
    }

    /// The node at which the whole query has been read.
    pub fn end(&self) -> u32 {
        self.typed.len() as u32
    }

    fn add_typing(&mut self, at: usize, variants: &Variants) {
        if let Some(before) = at.checked_sub(1) {
            self.add_path(
                at,
                &[lower(self.typed[before])],
                at,
                MISSING_DOUBLE,
                Mistake::Omitted,
                variants,
            );
        }
        let Some(&letter) = self.typed.get(at) else {
            return;
        };
        self.add_path(at, &[letter], at + 1, 0, Mistake::None, variants);
        self.add_path(at, &[], at + 1, self.extra(at), Mistake::Extra, variants);
        if let Some(&next) = self.typed.get(at + 1).filter(|&&next| next != letter) {
            self.add_path(
                at,
                &[next, letter],
                at + 2,
                SWAP + at_start(at),
                Mistake::Swap { typed: 2 },
                variants,
            );
            if let Some(&far) = self
                .typed
                .get(at + 2)
                .filter(|&&far| far != letter && far != next)
            {
                self.add_path(
                    at,
                    &[far, next, letter],
                    at + 3,
                    FAR_SWAP + at_start(at),
                    Mistake::Swap { typed: 3 },
                    variants,
                );
            }
        }
    }

    fn extra(&self, at: usize) -> Cost {
        let key = &self.keys[at];
        let mut beside = [at.wrapping_sub(1), at + 1]
            .into_iter()
            .filter_map(|at| self.keys.get(at));
        let place = at_start(at)
            + if at + 1 == self.keys.len() {
                LAST_LETTER_SURCHARGE
            } else {
                0
            };
        if at > 0 && self.keys[at - 1].folded == key.folded {
            NEEDLESS_DOUBLE
        } else if key.is_vowel {
            EXTRA_VOWEL + place
        } else if beside.any(|other| key.neighbours.contains(&other.folded)) {
            EXTRA_NEIGHBOUR + place
        } else {
            EXTRA_LETTER + place
        }
    }

    /// A way from node `from` to node `to` that reads `letters`, with any accents and case.
    fn add_path(
        &mut self,
        from: usize,
        letters: &[char],
        to: usize,
        mut cost: Cost,
        mut mistake: Mistake,
        variants: &Variants,
    ) {
        let is_lost = |key: &Key| {
            letters
                .iter()
                .all(|&letter| fold_letter(letter) != key.folded)
        };
        let lost = self.keys[from..to]
            .iter()
            .filter(|key| is_lost(key))
            .count() as Cost;
        for key in self.keys[from..to].iter_mut().filter(|key| is_lost(key)) {
            key.riddance = key.riddance.min(cost / lost);
        }
        if letters.is_empty() {
            return self.edges[from].push(Edge {
                letter: None,
                plain: ' ',
                to: to as u32,
                cost,
                mistake,
            });
        }
        let mut node = from;
        for (place, &plain) in letters.iter().enumerate() {
            let next = if place + 1 == letters.len() {
                to
            } else {
                self.edges.len()
            };
            self.edges
                .resize(self.edges.len().max(next + 1), SmallVec::new());
            self.places.resize(self.edges.len(), to as u32);
            for &letter in variants.get(&fold_letter(plain)).into_iter().flatten() {
                let cost = cost + self.variation(plain, letter, from + place);
                self.edges[node].push(Edge {
                    letter: Some(letter),
                    plain,
                    to: next as u32,
                    cost,
                    mistake,
                });
            }
            (node, cost, mistake) = (next, 0, Mistake::Continued);
        }
    }

    /// The cost of `letter` where `plain` was typed, which differs from it in accent or case at most.
    #[inline]
    fn variation(&self, plain: char, letter: char, place: usize) -> Cost {
        let is_case_wrong =
            (plain == lower(plain)) != (letter == lower(letter)) && !self.casing.capitalizes(place);
        let accent = match lower(plain) {
            plain if plain == lower(letter) || plain == '’' => 0,
            plain if plain == fold_letter(plain) => MISSING_ACCENT,
            _ => WRONG_ACCENT,
        };
        accent + if is_case_wrong { WRONG_CASE } else { 0 }
    }

    /// No slip at `node` costs less. The nodes inside a change have none.
    #[inline]
    pub fn cheapest_slip(&self, node: u32) -> Option<Cost> {
        (node <= self.end()).then(|| OMITTED_WEAK_LETTER + at_start(node as usize))
    }

    /// What it costs if `letter` was left out at `node`, or had another letter typed in its place.
    #[inline]
    pub fn slips(&self, node: u32, letter: char) -> Slips {
        let (place, folded) = (node as usize, fold_letter(letter));
        let dressing = at_start(place)
            + if folded == letter {
                0
            } else {
                self.variation(folded, letter, place)
            };
        let is_light = is_vowel(folded) || matches!(folded, '\'' | '-' | ' ' | '.');
        let replaced = match self.keys.get(place) {
            None => IMPOSSIBLE,
            Some(key) if key.is_vowel && is_vowel(folded) => VOWEL_FOR_VOWEL,
            Some(key) if key.neighbours.contains(&folded) => NEIGHBOUR_KEY,
            Some(_) => REPLACED_LETTER,
        };
        Slips {
            omitted: dressing
                + if is_light {
                    OMITTED_WEAK_LETTER
                } else {
                    OMITTED_LETTER
                },
            replaced: dressing + replaced,
        }
    }
}

/// The costs of the two ways to read any one letter. The first stays at its node, and the second goes on to the next.
#[derive(Clone, Copy)]
pub(in crate::spelling) struct Slips {
    pub omitted: Cost,
    pub replaced: Cost,
}

impl Slips {
    pub fn edges(self, node: u32, letter: char) -> impl Iterator<Item = Edge> {
        let edge = |to, cost, mistake| Edge {
            letter: Some(letter),
            plain: letter,
            to,
            cost,
            mistake,
        };
        let both = [
            edge(node, self.omitted, Mistake::Omitted),
            edge(node + 1, self.replaced, Mistake::Replaced),
        ];
        both.into_iter().filter(|edge| edge.cost < IMPOSSIBLE)
    }
}
