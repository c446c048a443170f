//! Carries weights, analyses and links over to a new set of words: after an edit, a set operation or a merge.

use rustc_hash::FxHashMap;

use crate::automaton::{Automaton, CountedDag, Dag, Interner};
use crate::construct::SetOperation;
use crate::dictionary::attachments::Morphology;
use crate::dictionary::attachments::Term;
use crate::dictionary::attachments::weigh_each;
use crate::dictionary::attachments::{AnalysisEncoding, SEPARATOR};
use crate::dictionary::build::builder::Builder;
use crate::dictionary::build::data::DictionaryData;
use crate::dictionary::build::links_builder::LinksBuilder;
use crate::dictionary::build::morphology_builder::MorphologyBuilder;
use crate::dictionary::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::each_word;

/// `words`, with all that the files of `sources` attach to them. A word's weight is the first that a source has.
pub(crate) fn combine(sources: &[&Dictionary], words: Dag) -> Result<DictionaryData> {
    combine_with(
        sources,
        words,
        |first, next| if first > 0 { first } else { next },
    )
}

fn combine_with(
    sources: &[&Dictionary],
    words: Dag,
    join: fn(u64, u64) -> u64,
) -> Result<DictionaryData> {
    let words = CountedDag::new(words)?;
    let weights = weights(sources, &words, join)?;
    let analyses = analyses(sources, &words.dag)?;
    let (vocabularies, links) = if sources.iter().any(|source| source.has_links()) {
        network(sources, &words.dag)
            .map(LinksBuilder::into_data)
            .map(|parts| (parts.vocabularies, parts.links))?
    } else {
        Default::default()
    };
    let mut parts = DictionaryData {
        weights,
        analyses,
        vocabularies,
        links,
        ..DictionaryData::new(words.dag)
    };
    for source in sources {
        parts.metadata.absorb(source.metadata());
    }
    Ok(parts)
}

/// All words of `sources`, with all that is attached to them. Weights add up, as in one long list.
pub(crate) fn merge(sources: &[&Dictionary]) -> Result<DictionaryData> {
    let mut words = Builder::new().into_data()?.words;
    for source in sources {
        words = SetOperation::Union.apply(&words, &source.view)?;
    }
    combine_with(sources, words, u64::saturating_add)
}

fn weights(
    sources: &[&Dictionary],
    words: &CountedDag,
    join: fn(u64, u64) -> u64,
) -> Result<Option<Vec<u64>>> {
    let weighed: Vec<_> = sources
        .iter()
        .filter_map(|source| Some((&source.file.words, source.weights()?)))
        .collect();
    let weight = |word: &str| {
        weighed
            .iter()
            .filter_map(|(words, weights)| Some(weights.get(words.index_of(word)?)))
            .fold(0, join)
    };
    (!weighed.is_empty())
        .then(|| weigh_each(words, weight))
        .transpose()
}

fn analyses(sources: &[&Dictionary], words: &Dag) -> Result<Option<(AnalysisEncoding, Dag)>> {
    let all: Vec<&Morphology> = sources
        .iter()
        .filter_map(|source| source.morphology())
        .collect();
    let Some(first) = all.first() else {
        return Ok(None);
    };
    if all.iter().all(|other| other.encoding == first.encoding) {
        let mut kept = restrict(&first.automaton, words)?;
        for other in &all[1..] {
            kept = SetOperation::Union.apply(&kept, &restrict(&other.automaton, words)?)?;
        }
        return Ok(Some((first.encoding.clone(), kept)));
    }
    let mut recoded = MorphologyBuilder::new(None, Builder::new(), &Progress::default());
    for morphology in all {
        morphology.each(|it| {
            if words.accepts(&it.form) {
                recoded.add(&it.form, &it.lemma, &it.tags)
            } else {
                Ok(())
            }
        })?;
    }
    Ok(recoded.into_data()?.analyses)
}

/// The analyses whose form is one of `words`.
fn restrict(analyses: &impl Automaton, words: &Dag) -> Result<Dag> {
    let mut kept = Interner::default();
    // Behind the separator, `words` has no more say.
    let root = kept.unfold(
        (analyses.root(), Some(words.root())),
        |&(state, in_words), successors| {
            successors.extend(analyses.transitions(state).filter_map(|to| {
                let in_words = match in_words {
                    None => None,
                    Some(state) if to.letter == SEPARATOR => {
                        words.is_final(state).then_some(None)?
                    }
                    Some(state) => Some(words.step(state, to.letter)?),
                };
                Some((to.letter, (to.target, in_words)))
            }));
            Ok(in_words.is_none() && analyses.is_final(state))
        },
    )?;
    Ok(kept.finish(vec![root]))
}

fn network(sources: &[&Dictionary], words: &Dag) -> Result<LinksBuilder> {
    let mut network = LinksBuilder::default();
    for (source, links) in sources
        .iter()
        .filter_map(|source| Some((source, source.file.links.as_ref()?)))
    {
        // The new term for each old one whose word remains.
        let mut terms = Vec::new();
        for (label, vocabulary) in source.vocabularies() {
            each_word(&vocabulary.view, |_, word| {
                terms.push(
                    words
                        .accepts(word)
                        .then(|| network.term(label.kind, &label.name, word))
                        .transpose()?,
                );
                Ok(())
            })?;
        }
        let renumbered = |Term(old)| terms.get(old as usize).copied().flatten();
        let mut lists = FxHashMap::default();
        for (old, owner) in (0..terms.len() as u64)
            .map(Term)
            .filter_map(|old| Some((old, renumbered(old)?)))
        {
            for list in links.lists(old) {
                let list = *lists.entry(list).or_insert_with(|| {
                    let members = links
                        .members(list)
                        .filter_map(|(term, note)| Some((renumbered(term)?, note)));
                    network.add_list(&members.collect::<Vec<_>>())
                });
                network.attach(owner, list);
            }
        }
    }
    Ok(network)
}
