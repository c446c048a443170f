//! All that a dictionary knows about one word.

use serde::Serialize;

use crate::dictionary::attachments::Analysis;
use crate::dictionary::attachments::Term;
use crate::dictionary::attachments::{VocabularyKind, VocabularyLabel};
use crate::dictionary::dictionary::Dictionary;
use crate::query::word_at;
use crate::text::nfc;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Entry {
    pub word: String,
    /// Counted from 1.
    pub number: Option<u64>,
    pub weight: Option<u64>,
    pub analyses: Vec<Analysis>,
    /// The analyses of which this word is the lemma.
    pub forms: Vec<Analysis>,
    pub senses: Vec<Sense>,
    pub translations: Vec<Translation>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Sense {
    pub part_of_speech: String,
    pub words: Vec<Related>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Related {
    pub word: String,
    /// Such as `antonym`; empty for a synonym.
    pub note: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Translation {
    pub from: String,
    pub to: String,
    /// The language in between, if no list joins the two.
    pub through: Option<String>,
    pub words: Vec<String>,
}

/// One line of an entry: a heading, and words that each have a remark, which may be empty.
pub(crate) type Section = (String, Vec<Related>);

impl Entry {
    /// What is attached to the word, in the order in which it is shown.
    pub fn sections(&self) -> Vec<Section> {
        let related = |word: &String, note: &str| Related {
            word: word.clone(),
            note: note.into(),
        };
        let analyses = self
            .analyses
            .iter()
            .map(|it| ("lemma".into(), vec![related(&it.lemma, &it.tags)]));
        let forms = self.forms.chunk_by(|a, b| a.form == b.form).map(|same| {
            related(
                &same[0].form,
                &same
                    .iter()
                    .map(|it| it.tags.as_str())
                    .collect::<Vec<_>>()
                    .join(" / "),
            )
        });
        let forms = (!self.forms.is_empty()).then(|| ("forms".into(), forms.collect()));
        let senses = self
            .senses
            .iter()
            .filter(|it| !it.words.is_empty())
            .map(|it| (it.part_of_speech.clone(), it.words.clone()));
        let translations = self.translations.iter().map(|it| {
            let through = it
                .through
                .as_ref()
                .map(|through| format!(" → {through}"))
                .unwrap_or_default();
            (
                format!("{}{through} → {}", it.from, it.to),
                it.words.iter().map(|word| related(word, "")).collect(),
            )
        });
        analyses
            .chain(translations)
            .chain(senses)
            .chain(forms)
            .collect()
    }
}

impl Dictionary {
    pub(crate) fn entry(&self, word: &str) -> Entry {
        let word = nfc(word);
        let number = self.index(&word).map(|index| index + 1);
        let mut entry = Entry {
            number,
            weight: self.weight(&word),
            word: word.to_string(),
            ..Entry::default()
        };
        if let Some(morphology) = self.morphology() {
            (entry.analyses, entry.forms) = (morphology.analyses(&word), morphology.forms(&word));
        }
        let mut first = 0;
        for (label, words) in self.vocabularies() {
            match words
                .index(&word)
                .map(|index| Term(index.saturating_add(first)))
            {
                Some(term) if label.kind == VocabularyKind::Language => {
                    entry.translations.extend(self.translations(label, term))
                }
                Some(term) => entry.senses.extend(self.senses(label, term)),
                None => {}
            }
            first = words.len().saturating_add(first);
        }
        entry
    }

    /// The vocabulary and the word that `term` stands for.
    pub(super) fn spell(&self, Term(mut index): Term) -> Option<(&VocabularyLabel, String)> {
        for (label, root) in &self.file.manifest.vocabularies {
            match index.checked_sub(root.words) {
                Some(rest) => index = rest,
                None => {
                    return Some((
                        label,
                        word_at(&self.file.words.rooted((*root).into()), index)?,
                    ));
                }
            }
        }
        None
    }

    /// The members of each list of `term`, but for `term` itself.
    fn linked(&self, term: Term) -> impl Iterator<Item = impl Iterator<Item = (Term, &str)>> {
        self.file.links.iter().flat_map(move |links| {
            links
                .lists(term)
                .map(move |list| links.members(list).filter(move |member| member.0 != term))
        })
    }

    fn senses(&self, label: &VocabularyLabel, term: Term) -> Vec<Sense> {
        let related = |(term, note): (Term, &str)| {
            Some(Related {
                word: self.spell(term)?.1,
                note: note.into(),
            })
        };
        let sense = |members| Sense {
            part_of_speech: label.name.clone(),
            words: Iterator::filter_map(members, related).collect(),
        };
        self.linked(term).map(sense).collect()
    }

    fn translations(&self, from: &VocabularyLabel, term: Term) -> Vec<Translation> {
        let abroad = |term| {
            let members = self
                .linked(term)
                .flatten()
                .filter_map(|(term, _)| Some((term, self.spell(term)?)));
            members
                .filter(|(_, (label, _))| *label != from)
                .take(1000)
                .collect::<Vec<_>>()
        };
        let mut translations: Vec<Translation> = Vec::new();
        let mut add = |to: &VocabularyLabel, through: Option<&VocabularyLabel>, word: String| {
            let through = through.map(|label| label.name.clone());
            match translations.iter_mut().find(|known| known.to == to.name) {
                Some(known) if known.through == through && !known.words.contains(&word) => {
                    known.words.push(word)
                }
                Some(_) => {}
                None => translations.push(Translation {
                    from: from.name.clone(),
                    to: to.name.clone(),
                    through,
                    words: vec![word],
                }),
            }
        };
        let direct = abroad(term);
        for (_, (to, word)) in &direct {
            add(to, None, word.clone());
        }
        for (pivot, (through, _)) in direct.into_iter().take(30) {
            for (_, (to, word)) in abroad(pivot) {
                add(to, Some(through), word);
            }
        }
        translations
    }
}
