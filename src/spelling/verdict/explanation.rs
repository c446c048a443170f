//! Tells people what a compound is made of, as in `Haus + Tür`.

use super::judge::Judge;
use crate::dictionary::Dictionary;
use crate::dictionary::orthography::{FormUse, Orthography};

/// A compound taken apart. All words are spelt as they would be listed.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct CompoundExplanation {
    pub parts: Vec<String>,
    /// The compound with each stem of its last part in the place of that part.
    pub stems: Vec<String>,
}

/// What `word` is made of, if `dictionary` accepts it as a compound and not as a plain word.
pub(crate) fn explain_compound(dictionary: &Dictionary, word: &str) -> Option<CompoundExplanation> {
    let orthography = dictionary.orthography()?;
    let judge = Judge::of(dictionary)?;
    let forms = judge.compound_parts(word)?;
    let listed = |form: &str| orthography.tables.conventions.to_listed(form).into_owned();

    let (last, others) = forms.split_last()?;
    let last_stems = orthography.stems(last, FormUse::PartOfCompound);
    let stems = last_stems.iter().map(|stem| {
        let stem = with_initial_of(last, stem, orthography);
        listed(&(others.concat() + &stem))
    });
    let mut stems: Vec<String> = stems
        .filter(|stem| judge.verdict(stem).is_correct())
        .collect();
    stems.sort();
    stems.dedup();

    let is_capitalized = forms[0].starts_with(char::is_uppercase);
    let as_word = |form: &String| {
        let capitalized = orthography.tables.conventions.casing().capitalize(form);
        let is_noun = is_capitalized && is_known(dictionary, orthography, &capitalized);
        listed(if is_noun { &capitalized } else { form })
    };
    let parts = forms.iter().map(as_word).collect();
    Some(CompoundExplanation { parts, stems })
}

/// `stem` with a small initial if its `form` has one. A German noun loses its capital inside a compound.
fn with_initial_of(form: &str, stem: &str, orthography: &Orthography) -> String {
    if form.starts_with(char::is_lowercase) {
        orthography.tables.conventions.casing().lower(stem)
    } else {
        stem.into()
    }
}

/// Whether `form` is a word, or can start a compound.
fn is_known(dictionary: &Dictionary, orthography: &Orthography, form: &str) -> bool {
    let listed = orthography.tables.conventions.to_listed(form);
    dictionary.contains(&listed) || orthography.traits(form).roles.first.is_some()
}
