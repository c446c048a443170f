//! Lists the forms of all stems within a limit, leaves out the forbidden ones, and notes those that advice must treat
//! specially.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::affix_file::AffixFile;
use super::expand::expand;
use super::stem_file::Stem;
use super::syntax::has_flag;
use crate::dictionary::Builder;
use crate::error::{Error, Limit, Result};
use crate::progress::Progress;

const FORMS: Limit = Limit::count("the affixes expand to", 100_000_000, "forms");

/// The forbidden forms are held in memory, so they get a hundredth of the limit.
const MAX_FORBIDDEN_FORMS: u64 = FORMS.max() / 100;

/// Trying this many rules takes about as long as building one form, and counts as one towards the limit.
const TRIES_PER_FORM: u64 = 50;

/// One stem in this many is expanded beforehand, so that a hopeless dictionary is refused at once.
const SAMPLING_INTERVAL: usize = 50;

/// The most forms of each [`RestrictedForms`] that are kept. They are stored as text, and parsed on every opening.
pub(super) const MAX_RESTRICTED_FORMS: usize = 100_000;

/// The forms whose stems have one special flag.
#[derive(Default)]
pub(super) struct RestrictedForms {
    pub forms: BTreeSet<String>,
    /// Whether there were more than [`MAX_RESTRICTED_FORMS`].
    pub is_truncated: bool,
}

impl RestrictedForms {
    fn insert(&mut self, form: &str) {
        if self.forms.len() < MAX_RESTRICTED_FORMS {
            self.forms.insert(form.into());
        } else if !self.forms.contains(form) {
            self.is_truncated = true;
        }
    }
}

/// The forms that advice must treat specially.
#[derive(Default)]
pub(super) struct Restrictions {
    pub never_suggest: RestrictedForms,
    pub keep_case: RestrictedForms,
}

/// Gives `builder` every form of `stems` that is not forbidden.
pub(super) fn add_forms(
    file: &AffixFile,
    stems: &[Stem],
    builder: &mut Builder,
    progress: &Progress,
) -> Result<Restrictions> {
    // The sample may have twice its share of the limit, so that chance refuses nothing.
    let sample = stems
        .iter()
        .skip(SAMPLING_INTERVAL - 1)
        .step_by(SAMPLING_INTERVAL);
    let sample_limit = 2 * FORMS.max() / SAMPLING_INTERVAL as u64;
    expand_all(file, sample, sample_limit, |_, _| progress.check())?;

    let (forbidden_stems, allowed_stems): (Vec<&Stem>, Vec<&Stem>) =
        stems.iter().partition(|stem| is_forbidden(stem, file));
    let forbidden = forbidden_forms(file, &forbidden_stems, &allowed_stems)?;

    progress.begin("expanding", allowed_stems.len() as u64);
    let until_cancelled = allowed_stems
        .into_iter()
        .take_while(|_| progress.advance(1).is_ok());
    let mut restrictions = Restrictions::default();
    expand_all(file, until_cancelled, FORMS.max(), |stem, form| {
        if has_flag(&stem.flags, file.special_flags.no_suggest) {
            restrictions.never_suggest.insert(form);
        }
        if has_flag(&stem.flags, file.special_flags.keep_case) {
            restrictions.keep_case.insert(form);
        }
        if !forbidden.contains(form) {
            builder.add(form)?;
        }
        Ok(())
    })?;
    progress.check()?;
    Ok(restrictions)
}

fn is_forbidden(stem: &Stem, file: &AffixFile) -> bool {
    let special = &file.special_flags;
    has_flag(&stem.flags, special.forbidden_word)
        || (file.options.forbids_warned && has_flag(&stem.flags, special.warn))
}

/// A forbidden stem takes its forms with it, except for those that are allowed stems in their own right.
fn forbidden_forms(
    file: &AffixFile,
    forbidden_stems: &[&Stem],
    allowed_stems: &[&Stem],
) -> Result<FxHashSet<String>> {
    let mut forms = FxHashSet::default();
    let stems = forbidden_stems.iter().copied();
    expand_all(file, stems, MAX_FORBIDDEN_FORMS, |_, form| {
        forms.insert(form.to_owned());
        Ok(())
    })?;
    for stem in allowed_stems {
        if !has_flag(&stem.flags, file.special_flags.need_affix) {
            forms.remove(&stem.word);
        }
    }
    forms.extend(forbidden_stems.iter().map(|stem| stem.word.clone()));
    Ok(forms)
}

/// Expands `stems`, and fails once that has cost more than `max_forms` forms.
fn expand_all<'a>(
    file: &AffixFile,
    stems: impl Iterator<Item = &'a Stem>,
    max_forms: u64,
    mut visit: impl FnMut(&Stem, &str) -> Result<()>,
) -> Result<()> {
    let mut forms = 0;
    let mut tries = 0;
    for stem in stems {
        let count_and_visit = |form: &str| {
            forms += 1;
            visit(stem, form)
        };
        tries += expand(file, stem, count_and_visit).map_err(|error| error.at_line(stem.line))?;
        if forms.max(tries / TRIES_PER_FORM) > max_forms {
            let hint = "a language with this many forms needs a list of the ones in use";
            return Err(Error::over_limit(FORMS).at_line(stem.line).with_hint(hint));
        }
    }
    Ok(())
}
