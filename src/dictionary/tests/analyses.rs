//! Morphological analyses under each coding, against a plain list of them.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::construct::SetOperation;
use crate::dictionary::attachments::Analysis;
use crate::dictionary::edit::combine;
use crate::dictionary::{Builder, Dictionary, LemmaCoding, MorphologyBuilder};
use crate::progress::Progress;
use crate::storage::Layout;
use crate::testing::{word_sets, words};

fn analysis_sets() -> impl Strategy<Value = BTreeSet<Analysis>> {
    let fields = (words(), words(), "[NV]{0,2}");
    let analysis = fields.prop_map(|(form, lemma, tags)| Analysis { form, lemma, tags });
    prop::collection::btree_set(analysis, 0..20)
}

/// Each coding, or `None` for the one that the builder chooses.
fn codings() -> impl Strategy<Value = Option<LemmaCoding>> {
    prop::option::weighted(0.8, prop::sample::select(&LemmaCoding::ALL[..]))
}

fn analyser(analyses: &BTreeSet<Analysis>, coding: Option<LemmaCoding>) -> Dictionary {
    let mut builder = MorphologyBuilder::new(coding, Builder::new(), &Progress::default());
    for Analysis { form, lemma, tags } in analyses {
        builder.add(form, lemma, tags).unwrap();
    }
    builder.into_data().unwrap().store(Layout::Compact).unwrap()
}

fn select(all: &BTreeSet<Analysis>, test: impl Fn(&Analysis) -> bool) -> BTreeSet<Analysis> {
    all.iter()
        .filter(|analysis| test(analysis))
        .cloned()
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(128))]

    #[test]
    fn a_form_leads_to_its_analyses(all in analysis_sets(), coding in codings()) {
        let dictionary = analyser(&all, coding);
        for Analysis { form, .. } in &all {
            let found = BTreeSet::from_iter(dictionary.entry(form).analyses);
            prop_assert_eq!(found, select(&all, |other| other.form == *form));
        }
    }

    #[test]
    fn a_lemma_leads_to_its_forms(all in analysis_sets(), coding in codings()) {
        let dictionary = analyser(&all, coding);
        for Analysis { lemma, .. } in &all {
            let found = BTreeSet::from_iter(dictionary.entry(lemma).forms);
            prop_assert_eq!(found, select(&all, |other| other.lemma == *lemma));
        }
    }

    #[test]
    fn combining_keeps_the_analyses_of_the_words_that_remain(
        all in analysis_sets(),
        coding in codings(),
        removed in word_sets(),
    ) {
        let first = analyser(&all, coding);
        let second = analyser(&all, Some(LemmaCoding::Suffix));
        let removed_words = Dictionary::from_words(&removed).unwrap();
        let words = SetOperation::Difference.apply(first.automaton(), removed_words.automaton());
        let data = combine(&[&first, &second], words.unwrap()).unwrap();
        let combined = data.store(Layout::Fast).unwrap();

        for Analysis { form, .. } in &all {
            let found = BTreeSet::from_iter(combined.entry(form).analyses);
            let expected = select(&all, |other| other.form == *form && !removed.contains(form));
            prop_assert_eq!(found, expected);
        }
    }
}
