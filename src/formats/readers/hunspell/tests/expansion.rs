//! The oracle: lists every form of every stem, with up to two suffixes and a prefix, and builds no automaton.
//!
//! Under `COMPLEXPREFIXES` the sides change roles. So the side that may have two affixes is called *inner* here, because
//! its affixes go on first, and the other side *outer*.

use std::collections::BTreeSet;

use crate::dictionary::orthography::Flag;
use crate::formats::readers::hunspell::files::{Affix, AffixFile, Properties, Side, StemFile};

/// A form that stands on its own, with the stem that it was made from.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Form {
    pub word: String,
    pub stem: String,
}

/// The forms of all stems. A forbidden stem gives none, and takes its own spelling from the others if it is the first.
pub(super) fn expand_all(file: &AffixFile, stems: &StemFile) -> BTreeSet<Form> {
    let mut forms = BTreeSet::new();
    let mut seen = BTreeSet::new();
    let mut forbidden = BTreeSet::new();
    let inner_side = if file.options.has_complex_prefixes {
        Side::Prefix
    } else {
        Side::Suffix
    };
    for stem in &stems.stems {
        let mut expansion = Expansion {
            file,
            stem: &stem.word,
            flags: stems.flags(stem.flags),
            inner_side,
            words: Vec::new(),
        };
        let is_first = seen.insert(&stem.word);
        if is_first && expansion.has(expansion.flags, Properties::FORBIDDEN_WORD) {
            forbidden.insert(&*stem.word);
            continue;
        }
        expansion.run();
        let lemma = stem.lemma.as_ref().unwrap_or(&stem.word);
        forms.extend(expansion.words.into_iter().map(|word| Form {
            word,
            stem: lemma.to_string(),
        }));
    }
    forms.retain(|form| !forbidden.contains(&*form.word));
    forms
}

/// The expansion of one stem, in progress.
struct Expansion<'a> {
    file: &'a AffixFile,
    stem: &'a str,
    flags: &'a [Flag],
    inner_side: Side,
    words: Vec<String>,
}

impl<'a> Expansion<'a> {
    fn run(&mut self) {
        if self.has(self.flags, Properties::ONLY_IN_COMPOUND) {
            return;
        }
        self.complete(self.stem, &[]);

        // An outer affix can allow inner ones that the stem itself does not.
        let outers = self.file.classes.on(self.inner_side.opposite());
        let outer_flags = outers.flat_map(|(_, rules)| rules).flat_map(|it| &it.flags);
        let flags: BTreeSet<Flag> = self.flags.iter().chain(outer_flags).copied().collect();
        for first in self.affixes(self.inner_side, flags) {
            let Some(once) = self.apply(first, self.inner_side, self.stem) else {
                continue;
            };
            self.complete(&once, &[first]);
            for second in self.affixes(self.inner_side, first.flags.iter().copied()) {
                if let Some(twice) = self.apply(second, self.inner_side, &once) {
                    self.complete(&twice, &[first, second]);
                }
            }
        }
    }

    fn has(&self, flags: &[Flag], property: Properties) -> bool {
        self.file.property_flags.of(flags).contains(property)
    }

    fn affixes(&self, side: Side, flags: impl IntoIterator<Item = Flag>) -> Vec<&'a Affix> {
        let classes = flags.into_iter().map(|it| self.file.classes.get(side, it));
        classes.flatten().collect()
    }

    /// `word` with `affix`, if the rule applies.
    fn apply(&self, affix: &Affix, side: Side, word: &str) -> Option<String> {
        let letters: Vec<char> = word.chars().collect();
        let classes = &affix.condition.0;
        let untested = letters.len().checked_sub(classes.len())?;
        let (kept, tested) = match side {
            Side::Prefix => (word.strip_prefix(&affix.strip)?, &letters[..]),
            Side::Suffix => (word.strip_suffix(&affix.strip)?, &letters[untested..]),
        };
        let holds = classes
            .iter()
            .zip(tested)
            .all(|(it, &letter)| it.matches(letter));
        let keeps_enough = !kept.is_empty() || self.file.options.allows_full_strip;
        (holds && keeps_enough).then(|| match side {
            Side::Prefix => [&affix.append, kept].concat(),
            Side::Suffix => [kept, &affix.append].concat(),
        })
    }

    /// Offers `form` alone, and with each outer affix that the stem or one of its `inner` affixes allows.
    fn complete(&mut self, form: &str, inner: &[&Affix]) {
        self.offer(form, inner, None);
        let side = self.inner_side.opposite();
        let inner_flags = inner.iter().flat_map(|affix| &affix.flags);
        for outer in self.affixes(side, self.flags.iter().chain(inner_flags).copied()) {
            let may_combine = inner
                .last()
                .is_none_or(|last| last.allows_cross_product && outer.allows_cross_product);
            if may_combine && let Some(form) = self.apply(outer, side, form) {
                self.offer(&form, inner, Some(outer));
            }
        }
    }

    /// Keeps `form`, unless it still needs an affix or a compound, or has only half of a circumfix.
    fn offer(&mut self, form: &str, inner: &[&Affix], outer: Option<&Affix>) {
        let affix_has = |affix: &Affix, property| self.has(&affix.flags, property);
        let all = || inner.iter().copied().chain(outer);
        let is_complete = match (inner, outer) {
            ([], None) => !self.has(self.flags, Properties::NEED_AFFIX),
            ([_, _], _) => true,
            _ => all().any(|affix| !affix_has(affix, Properties::NEED_AFFIX)),
        };
        let tested = if inner.len() == 2 { 1 } else { 2 };
        let is_bound = all()
            .take(tested)
            .any(|it| affix_has(it, Properties::ONLY_IN_COMPOUND));

        // An outer affix that the second inner one allows is no concern of the first.
        let is_of_second = |outer: &&Affix| {
            inner
                .get(1)
                .is_some_and(|it| it.flags.contains(&outer.class))
        };
        let outer = outer.filter(|outer| !is_of_second(outer));
        let first_fits = inner.first().is_none_or(|first| {
            let is_circumfix = |affix| affix_has(affix, Properties::CIRCUMFIX);
            let is_lent = outer.is_some_and(|outer| outer.flags.contains(&first.class));
            (self.flags.contains(&first.class) || is_lent)
                && (outer.is_none() || first.allows_cross_product)
                && is_circumfix(first) == outer.is_some_and(is_circumfix)
        });

        if is_complete && !is_bound && first_fits && !form.is_empty() {
            self.words.push(form.into());
        }
    }
}
