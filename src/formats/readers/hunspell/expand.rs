//! Affix expansion: lists the forms of one stem, which have up to two suffixes and a prefix.
//!
//! Under `COMPLEXPREFIXES` the sides change roles. So the side that may have two affixes is called *inner* here, because
//! its affixes go on first, and the other side *outer*.

use super::affix::{Affix, Side};
use super::affix_file::AffixFile;
use super::stem_file::Stem;
use super::syntax::{Flag, has_flag};
use crate::error::{Error, Limit, Result};

/// Three levels of large affix classes would otherwise take hours on one stem.
const TRIES_FOR_ONE_STEM: Limit = Limit::count("expanding the stem tries", 5_000_000, "affixes");

/// Calls `visit` with each form of `stem` that stands on its own, and returns how many rules were tried.
pub(super) fn expand(
    file: &AffixFile,
    stem: &Stem,
    visit: impl FnMut(&str) -> Result<()>,
) -> Result<u64> {
    if has_flag(&stem.flags, file.special_flags.only_in_compound) {
        return Ok(0);
    }
    let has_complex_prefixes = file.options.has_complex_prefixes;
    let mut expansion = Expansion {
        file,
        stem,
        inner_side: if has_complex_prefixes {
            Side::Prefix
        } else {
            Side::Suffix
        },
        outer_side: if has_complex_prefixes {
            Side::Suffix
        } else {
            Side::Prefix
        },
        tries: 0,
        visit,
    };

    expansion.complete(&stem.word, &[], None)?;
    expansion.add_inner_affixes(&stem.flags, None)?;
    // An outer affix can allow inner ones that the stem itself does not.
    for outer in file.affixes(expansion.outer_side, &stem.flags) {
        expansion.tries += 1;
        expansion.add_inner_affixes(&outer.flags, Some(outer))?;
    }
    Ok(expansion.tries)
}

/// The expansion of one stem, in progress.
struct Expansion<'a, F> {
    file: &'a AffixFile,
    stem: &'a Stem,
    inner_side: Side,
    outer_side: Side,
    /// How many rules have been tried, whether or not they applied.
    tries: u64,
    visit: F,
}

impl<'a, F: FnMut(&str) -> Result<()>> Expansion<'a, F> {
    /// `word` with `affix`, if the rule applies and its result may stand on its own.
    fn apply(&mut self, affix: &Affix, word: &str) -> Result<Option<String>> {
        self.tries += 1;
        if self.tries > TRIES_FOR_ONE_STEM.max() {
            return Err(Error::over_limit(TRIES_FOR_ONE_STEM));
        }
        let Some(stripped) = affix.strip_from(word) else {
            return Ok(None);
        };

        let special = &self.file.special_flags;
        let is_barred = has_flag(&affix.flags, special.only_in_compound)
            || has_flag(&affix.flags, special.forbidden_word)
            || (stripped.is_empty() && !self.file.options.allows_full_strip);
        Ok((!is_barred).then(|| affix.append_to(stripped)))
    }

    /// Gives the stem each inner affix that `flags` name, and then each that the first one allows.
    fn add_inner_affixes(&mut self, flags: &'a [Flag], outer: Option<&'a Affix>) -> Result<()> {
        for first in self.file.affixes(self.inner_side, flags) {
            let Some(once) = self.apply(first, &self.stem.word)? else {
                continue;
            };
            self.complete(&once, &[first], outer)?;

            for second in self.file.affixes(self.inner_side, &first.flags) {
                if let Some(twice) = self.apply(second, &once)? {
                    self.complete(&twice, &[first, second], outer)?;
                }
            }
        }
        Ok(())
    }

    /// Offers `form` with the `outer` affix. If none is given, offers it alone and with each that the stem or one of
    /// its `inner` affixes allows.
    fn complete(&mut self, form: &str, inner: &[&'a Affix], outer: Option<&Affix>) -> Result<()> {
        if let Some(outer) = outer {
            return self.add_outer_affix(form, inner, outer);
        }
        self.offer(form, inner, None)?;

        let inner_flags = inner.iter().map(|affix| &affix.flags);
        for flags in [&self.stem.flags].into_iter().chain(inner_flags) {
            for outer in self.file.affixes(self.outer_side, flags) {
                self.add_outer_affix(form, inner, outer)?;
            }
        }
        Ok(())
    }

    fn add_outer_affix(&mut self, form: &str, inner: &[&Affix], outer: &Affix) -> Result<()> {
        let may_combine = inner
            .last()
            .is_none_or(|last| last.allows_cross_product && outer.allows_cross_product);
        match self.apply(outer, form)? {
            Some(form) if may_combine => self.offer(&form, inner, Some(outer)),
            _ => Ok(()),
        }
    }

    /// Visits `form`, unless it still needs an affix or has only half of a circumfix.
    fn offer(&mut self, form: &str, inner: &[&Affix], outer: Option<&Affix>) -> Result<()> {
        let special = &self.file.special_flags;
        let needs_affix = |flags: &[Flag]| has_flag(flags, special.need_affix);
        let is_complete = if inner.is_empty() && outer.is_none() {
            !needs_affix(&self.stem.flags)
        } else {
            let mut affixes = inner.iter().copied().chain(outer);
            affixes.any(|affix| !needs_affix(&affix.flags))
        };

        let is_circumfix = |affix: &Affix| has_flag(&affix.flags, special.circumfix);
        let is_paired = inner
            .first()
            .is_none_or(|first| is_circumfix(first) == outer.is_some_and(is_circumfix));

        if is_complete && is_paired && !form.is_empty() {
            (self.visit)(form)?;
        }
        Ok(())
    }
}
