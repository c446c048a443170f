//! Ranks the words that a query might have been meant as.

use std::fmt;

use rustc_hash::FxHashSet;

use super::edits::Outlook;
use super::edits::search;
use super::edits::{Lattice, Variants};
use super::explain::explain;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::query::{fold, fold_letter};
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;
use crate::spelling::rules::{Language, built_in_rules};
use crate::storage::StoredAutomaton;
use crate::text::nfc;
use crate::word::MAX_LETTERS;

/// Suggests what was meant, weighing accents, case, the sounds of the language, slips of the finger, and word
/// frequency if the dictionary has weights. Making one costs a pass over the automaton; the work for
/// one query is then bounded.
///
/// ```
/// let adviser = lexiscope::Adviser::new(&lexiscope::Dictionary::bundled("pt").unwrap());
/// let best = &adviser.suggest("essessão", 5)[0];
/// assert_eq!((best.word(), best.reason()), ("exceção", "sound: ss→xc, ss→ç"));
/// ```
pub struct Adviser {
    dictionary: Dictionary,
    pub(in crate::spelling) rules: RuleSet,
    pub(in crate::spelling) variants: Variants,
    outlook: Outlook,
    language: Option<Language>,
}

/// A word that may have been meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    word: String,
    reason: String,
    /// The word as the dictionary has it; of two words, the first.
    listed_word: String,
    /// For each letter of `word`, whether it differs from the query.
    is_changed: Vec<bool>,
}

impl Suggestion {
    /// The word, with the query's capitals. It may be two words and a space.
    pub fn word(&self) -> &str {
        &self.word
    }

    /// What is different, for people to read, such as `typing: extra e`. Empty if the query is this word.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

impl Suggestion {
    /// The word as the dictionary spells it, without the query's capitals. Of two words, this is the first.
    pub(crate) fn listed_word(&self) -> &str {
        &self.listed_word
    }

    /// Whether the letter at `position` in [`Self::word`] differs from the query.
    pub(crate) fn is_changed(&self, position: usize) -> bool {
        self.is_changed.get(position) == Some(&true)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::spelling) struct Candidate {
    /// The cost of the mistakes and of the rarity.
    pub score: Cost,
    pub word: String,
    /// For two words, the number of letters in the first.
    pub split: Option<usize>,
}

impl Adviser {
    /// An adviser for the language that the dictionary's metadata names, or else that its words suggest.
    pub fn new(dictionary: &Dictionary) -> Self {
        Self::speaking(dictionary, Language::of(dictionary))
    }

    /// An adviser for the language that has this code. There are sound rules for `en`, `pt`, `es`, `it`, `fr` and
    /// `de`; any other language gets advice on accents, case and typing.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["casa", "caça"])?;
    /// assert_eq!(lexiscope::Adviser::for_language(&dictionary, "pt-BR").language(), Some("pt"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn for_language(dictionary: &Dictionary, code: &str) -> Self {
        Self::speaking(dictionary, Language::from_code(code))
    }

    /// An adviser with the text of a rule file in place of the built-in rules. An error names the line.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["fine", "phone"])?;
    /// let adviser = lexiscope::Adviser::with_rules(&dictionary, "f -> ph / ^ _ : 0.2")?;
    /// assert_eq!(adviser.suggest("fone", 1)[0].word(), "phone");
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn with_rules(dictionary: &Dictionary, rules: &str) -> Result<Self> {
        Ok(Self::from_rule_set(
            dictionary,
            RuleSet::parse(rules)?.with_rules_of(dictionary),
            None,
        ))
    }

    fn speaking(dictionary: &Dictionary, language: Option<Language>) -> Self {
        Self::from_rule_set(
            dictionary,
            built_in_rules(language).with_rules_of(dictionary),
            language,
        )
    }

    pub(in crate::spelling) fn from_rule_set(
        dictionary: &Dictionary,
        rules: RuleSet,
        language: Option<Language>,
    ) -> Self {
        let mut variants = Variants::default();
        for letter in dictionary.automaton().letters() {
            variants
                .entry(fold_letter(letter))
                .or_default()
                .push(letter);
        }
        Self {
            dictionary: dictionary.clone(),
            rules,
            variants,
            outlook: Outlook::new(dictionary.automaton()),
            language,
        }
    }

    /// The code of the language whose built-in rules are in use.
    pub fn language(&self) -> Option<&str> {
        self.language.map(|language| language.code)
    }

    /// Up to `count` suggestions, best first.
    ///
    /// A correct word gets itself and its relatives by accent and case. It comes first, unless it has no accents
    /// and a relative is far commoner. A rare one is also followed by much commoner words that are close to it.
    ///
    /// ```
    /// let adviser = lexiscope::Adviser::new(&lexiscope::Dictionary::bundled("en").unwrap());
    /// assert_eq!(adviser.suggest("Recieve", 3)[0].word(), "Receive");
    /// ```
    pub fn suggest(&self, query: &str, count: usize) -> Vec<Suggestion> {
        self.advise(query, count, present)
    }

    /// The words of [`Self::suggest`], without the work of explaining them.
    pub(crate) fn suggest_words(&self, query: &str, count: usize) -> Vec<String> {
        self.advise(query, count, |lattice, candidate| {
            lattice.casing.apply(&candidate.word).0
        })
    }

    fn advise<T>(
        &self,
        query: &str,
        count: usize,
        present: impl Fn(&Lattice, Candidate) -> T,
    ) -> Vec<T> {
        let query = nfc(query);
        if query.is_empty() || count == 0 || query.chars().count() > MAX_LETTERS {
            return Vec::new();
        }
        let lattice = Lattice::new(&query, &self.rules, &self.variants);
        // Capitals can make two candidates one, and a correct word's relatives may be rare, so those need more.
        let spare = if self.dictionary.contains(&query) {
            20
        } else if query.starts_with(char::is_uppercase) {
            5
        } else {
            0
        };
        let mut candidates = self.candidates(&lattice, count.saturating_add(spare));
        if let Some(own) = candidates
            .first()
            .filter(|best| best.score == 0)
            .map(|best| best.word.clone())
        {
            self.rank_around(&own, &mut candidates);
        } else {
            candidates.extend(self.best_split(&lattice));
            candidates.sort();
        }
        let mut seen = FxHashSet::default();
        candidates.retain(|candidate| seen.insert(lattice.casing.apply(&candidate.word).0));
        candidates
            .into_iter()
            .take(count)
            .map(|candidate| present(&lattice, candidate))
            .collect()
    }

    /// Keeps the correct word `own` and its relatives, likeliest first; and after them, any word that is likelier than
    /// it.
    fn rank_around(&self, own: &str, candidates: &mut Vec<Candidate>) {
        let own_score = self.rarity(self.dictionary.weight(own).unwrap_or(0));
        let folded = fold(own);
        let is_relative = |candidate: &Candidate| fold(&candidate.word) == folded;
        candidates.retain(|candidate| is_relative(candidate) || candidate.score < own_score);
        // Accents that were typed were meant, so only a word without any can lose its first place.
        candidates[0].score = if own == folded { own_score } else { 0 };
        candidates.sort_by_key(|candidate| (!is_relative(candidate), candidate.score));
    }

    /// The `count` best words of the dictionary.
    pub(in crate::spelling) fn candidates(
        &self,
        lattice: &Lattice,
        count: usize,
    ) -> Vec<Candidate> {
        let (mut best, mut ceiling) = (Vec::<Candidate>::new(), Cost::MAX);
        let found = |index, cost: Cost| {
            let word = self.dictionary.word(index);
            if let Some(word) =
                word.filter(|word| cost == 0 || !self.rules.never_suggested.contains(word))
            {
                let score = if cost == 0 {
                    0
                } else {
                    cost + self.rarity(self.dictionary.weight_at(index, &word))
                };
                let candidate = Candidate {
                    score,
                    word,
                    split: None,
                };
                best.insert(best.partition_point(|other| *other < candidate), candidate);
                best.truncate(count);
                ceiling = ceiling
                    .min(cost + costs::BEAM_WIDTH)
                    .min(best.get(count - 1).map_or(Cost::MAX, |last| last.score));
            }
            ceiling
        };
        // The usual layout gets a search of its own, which need not ask at each step which layout it has.
        match self.dictionary.automaton() {
            StoredAutomaton::Narrow(automaton) => search(automaton, &self.outlook, lattice, found),
            automaton => search(automaton, &self.outlook, lattice, found),
        }
        best
    }

    pub(in crate::spelling) fn rarity(&self, weight: u64) -> Cost {
        let heaviest = self
            .dictionary
            .weights()
            .map_or(0, |weights| weights.heaviest());
        (f64::from(costs::TENFOLD_RARITY)
            * ((heaviest as f64 + 1.0) / (weight as f64 + 1.0)).log10()) as Cost
    }

    /// The likeliest two words that the query is, run together.
    fn best_split(&self, lattice: &Lattice) -> Option<Candidate> {
        let half = |letters: &[char]| {
            let word: String = letters.iter().collect();
            let rarity = self.rarity(
                self.dictionary
                    .weight_at(self.dictionary.index(&word)?, &word),
            );
            // Nearly any one or two letters are listed as a word, so those must be common ones.
            let doubt = match (letters.len(), self.dictionary.weights()) {
                (3.., _) => 0,
                (length, Some(_)) => rarity * (3 - length as Cost),
                (length, None) => costs::SHORT_PART_WITHOUT_WEIGHTS * (3 - length as Cost),
            };
            (!self.rules.never_suggested.contains(&word)).then_some((word, rarity + doubt))
        };

        let splits = (1..lattice.typed.len().min(100)).filter_map(|at| {
            let (first, first_cost) = half(&lattice.typed[..at])?;
            let (second, second_cost) = half(&lattice.typed[at..])?;
            Some(Candidate {
                score: costs::MISSING_SPACE + first_cost + second_cost,
                word: format!("{first} {second}"),
                split: Some(at),
            })
        });
        splits.min()
    }
}

fn present(lattice: &Lattice, Candidate { word, split, .. }: Candidate) -> Suggestion {
    let (reason, is_changed) = match split {
        Some(at) => (
            "typing: two words".into(),
            (0..=at).map(|place| place == at).collect(),
        ),
        None => explain(lattice, &word),
    };
    let (cased, places) = lattice.casing.apply(&word);
    let is_changed = places
        .into_iter()
        .map(|place| is_changed.get(place) == Some(&true))
        .collect();
    Suggestion {
        word: cased,
        reason,
        listed_word: word.chars().take(split.unwrap_or(usize::MAX)).collect(),
        is_changed,
    }
}

impl fmt::Debug for Adviser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Adviser")
            .field("language", &self.language())
            .finish_non_exhaustive()
    }
}
