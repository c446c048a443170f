//! The forms of one stem: with up to two suffixes and a prefix, or two prefixes and a suffix.

use super::affix::{Affix, Flag, Side};
use super::affix_file::AffixFile;
use crate::error::{Error, Result};
use crate::text::{grouped, quoted};

/// The most rules that are tried on one stem.
const MAX_TRIES: u64 = 5_000_000;

pub(super) struct Stem {
    pub word: String,
    pub flags: Vec<Flag>,
}

pub(super) fn has(flags: &[Flag], flag: Option<Flag>) -> bool {
    flag.is_some_and(|flag| flags.contains(&flag))
}

struct Expansion<'a, F> {
    file: &'a AffixFile,
    stem: &'a Stem,
    /// The side that may have two affixes. They go on first.
    inner: Side,
    outer: Side,
    tries: u64,
    visit: F,
}

/// Calls `visit` with each form of `stem` that stands on its own, and returns how many rules were tried.
pub(super) fn expand(
    file: &AffixFile,
    stem: &Stem,
    visit: impl FnMut(&str) -> Result<()>,
) -> Result<u64> {
    let (inner, outer) = if file.complex_prefixes {
        (Side::Prefix, Side::Suffix)
    } else {
        (Side::Suffix, Side::Prefix)
    };
    let mut expansion = Expansion {
        file,
        stem,
        inner,
        outer,
        tries: 0,
        visit,
    };
    if has(&stem.flags, file.only_in_compound) {
        return Ok(0);
    }
    expansion.finish(&stem.word, &[], None)?;
    expansion.add_inner(&stem.flags, None)?;
    // An outer affix can allow inner ones that the stem itself does not.
    for outer in expansion.affixes(outer, &stem.flags) {
        expansion.tries += 1;
        expansion.add_inner(&outer.flags, Some(outer))?;
    }
    Ok(expansion.tries)
}

impl<'a, F: FnMut(&str) -> Result<()>> Expansion<'a, F> {
    fn affixes(
        &self,
        side: Side,
        flags: &'a [Flag],
    ) -> impl Iterator<Item = &'a Affix> + use<'a, F> {
        let file = self.file;
        flags
            .iter()
            .filter_map(move |&flag| file.affixes.get(&(side, flag)))
            .flatten()
    }

    fn apply(&mut self, affix: &Affix, word: &str) -> Result<Option<String>> {
        self.tries += 1;
        if self.tries > MAX_TRIES {
            let (stem, limit) = (quoted(&self.stem.word), grouped(MAX_TRIES));
            return Err(Error::limit(format!(
                "expanding {stem} tries more affixes than the limit, {limit}"
            )));
        }
        let is_barred =
            has(&affix.flags, self.file.only_in_compound) || has(&affix.flags, self.file.forbidden);
        Ok(affix
            .apply(word, self.file.full_strip)
            .filter(|_| !is_barred))
    }

    fn add_inner(&mut self, flags: &'a [Flag], outer: Option<&'a Affix>) -> Result<()> {
        for first in self.affixes(self.inner, flags) {
            let Some(once) = self.apply(first, &self.stem.word)? else {
                continue;
            };
            self.finish(&once, &[first], outer)?;
            for second in self.affixes(self.inner, &first.flags) {
                if let Some(twice) = self.apply(second, &once)? {
                    self.finish(&twice, &[first, second], outer)?;
                }
            }
        }
        Ok(())
    }

    /// Offers `form` with the `outer` affix; or if none is given, alone and with each outer affix that is allowed.
    fn finish(&mut self, form: &str, inner: &[&'a Affix], outer: Option<&'a Affix>) -> Result<()> {
        if let Some(outer) = outer {
            return self.add_outer(form, inner, outer);
        }
        self.offer(form, inner, None)?;
        for flags in [&self.stem.flags]
            .into_iter()
            .chain(inner.iter().map(|affix| &affix.flags))
        {
            self.affixes(self.outer, flags)
                .try_for_each(|outer| self.add_outer(form, inner, outer))?;
        }
        Ok(())
    }

    fn add_outer(&mut self, form: &str, inner: &[&Affix], outer: &Affix) -> Result<()> {
        let crosses = inner
            .last()
            .is_none_or(|last| last.crosses && outer.crosses);
        match self.apply(outer, form)? {
            Some(form) if crosses => self.offer(&form, inner, Some(outer)),
            _ => Ok(()),
        }
    }

    fn offer(&mut self, form: &str, inner: &[&Affix], outer: Option<&Affix>) -> Result<()> {
        let file = self.file;
        let mut affixes = inner.iter().copied().chain(outer).peekable();
        let is_complete = match affixes.peek() {
            None => !has(&self.stem.flags, file.need_affix),
            Some(_) => affixes.any(|affix| !has(&affix.flags, file.need_affix)),
        };
        let is_circumfix = |affix: &Affix| has(&affix.flags, file.circumfix);
        let is_paired = inner
            .first()
            .is_none_or(|inner| is_circumfix(inner) == outer.is_some_and(is_circumfix));
        if is_complete && is_paired && !form.is_empty() {
            (self.visit)(form)
        } else {
            Ok(())
        }
    }
}
