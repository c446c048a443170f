use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::*;
use crate::automaton::Interner;
use crate::construct::{Change, Construction, SetOperation};
use crate::progress::Progress;
use crate::storage::Layout;
use crate::testing::{brute_force_counts, word_sets, words};

/// A construction other than the builder's own: it keeps all words until the end.
#[derive(Default)]
struct Collecting(Vec<String>);

impl Construction for Collecting {
    fn add(&mut self, word: &str) -> crate::Result<()> {
        self.0.push(word.into());
        Ok(())
    }

    fn finish(self: Box<Self>) -> crate::Result<crate::automaton::Dag> {
        Ok(crate::testing::dag_of(self.0))
    }
}

fn weighted(words: &[(String, u64)], construction: Option<Box<dyn Construction>>) -> Dictionary {
    let mut builder = Builder::with_construction(construction, &Progress::default());
    words
        .iter()
        .for_each(|(word, weight)| builder.add_weighted(word, *weight).unwrap());
    builder.finish().unwrap()
}

fn analyser(entries: &[(String, String, String)], coding: Option<LemmaCoding>) -> Dictionary {
    let mut paradigms = MorphologyBuilder::new(coding, Builder::new(), &Progress::default());
    entries
        .iter()
        .for_each(|(form, lemma, tags)| paradigms.add(form, lemma, tags).unwrap());
    paradigms
        .into_data()
        .unwrap()
        .store(Layout::Compact)
        .unwrap()
}

fn translator(languages: [&str; 2], rows: &[[&str; 2]]) -> Dictionary {
    let mut network = LinksBuilder::default();
    for row in rows {
        let terms = [0, 1].map(|column| {
            network
                .term(VocabularyKind::Language, languages[column], row[column])
                .unwrap()
        });
        network.link_all(&terms);
    }
    network.into_data().store(Layout::Fast).unwrap()
}

fn translations(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let line = |it: relations::Translation| {
        format!(
            "{}>{}{}: {}",
            it.from,
            it.through.map_or(String::new(), |it| it + ">"),
            it.to,
            it.words.join(" ")
        )
    };
    dictionary
        .entry(word)
        .translations
        .into_iter()
        .map(line)
        .collect()
}

proptest! {
    #[test]
    fn every_algorithm_writes_the_same_file_with_the_weights_summed(list in prop::collection::vec((words(), 0..4_u64), 1..40)) {
        let mut sums = BTreeMap::new();
        list.iter().for_each(|(word, weight)| *sums.entry(word.clone()).or_insert(0) += weight);
        let expected = weighted(&sums.clone().into_iter().collect::<Vec<_>>(), None);
        prop_assert!(sums.iter().all(|(word, &sum)| expected.weight(word) == Some(sum)));
        for construction in [None, Some(Box::new(Collecting::default()) as Box<dyn Construction>)] {
            prop_assert!(weighted(&list, construction).as_bytes() == expected.as_bytes());
        }
    }

    #[test]
    fn sorting_through_files_gives_the_sorted_list(mut list in prop::collection::vec(("[a\0ç]{0,20}", 0..300_u64), 0..100), budget in 200..4000_usize) {
        let mut sorter = Sorter::with_budget(budget);
        list.iter().for_each(|(word, weight)| sorter.push(word, *weight).unwrap());
        let mut sorted = Vec::new();
        sorter.drain(&Progress::default(), |word, weight| { sorted.push((word.to_owned(), weight)); Ok(()) }).unwrap();
        prop_assert!(sorted.is_sorted_by_key(|(word, _)| word));
        sorted.sort();
        list.sort();
        prop_assert_eq!(sorted, list);
    }

    #[test]
    fn neighbours_and_ranges_agree_with_a_btree(set in word_sets(), a in words(), b in words(), from_back in any::<u32>()) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        let word = |found: Option<(u64, String)>| found.map(|(_, word)| word);
        prop_assert_eq!(word(dictionary.before(&a)), set.iter().rfind(|word| **word < a).cloned());
        prop_assert_eq!(word(dictionary.after(&a)), set.iter().find(|word| **word > a).cloned());
        prop_assert_eq!(word(dictionary.words().nth(3)), set.iter().nth(3).cloned());
        let mut ours = dictionary.range(&*a..=&*b);
let mut theirs = set.iter().filter(|word| (&a..=&b).contains(word)).cloned();
        for turn in 0..32 {
            match from_back >> turn & 1 {
                0 => prop_assert_eq!(word(ours.next()), theirs.next()),
                _ => prop_assert_eq!(word(ours.next_back()), theirs.next_back()),
            }
        }
    }

    #[test]
    fn any_edits_give_a_fresh_build_and_keep_the_weights(first in word_sets(), edits in prop::collection::vec((words(), any::<bool>()), 0..30)) {
        let build = |set: &BTreeSet<String>| {
            let weigh = |word: &String| (word.clone(), if first.contains(word) { word.len() as u64 } else { 0 });
            weighted(&set.iter().map(weigh).collect::<Vec<_>>(), None)
        };
        let (mut set, mut editor) = (first.clone(), Editor::new(&build(&first)).unwrap());
        for (word, is_added) in edits {
            let (earlier, earlier_set) = (editor.snapshot(), set.clone());
            let is_changed = if is_added { set.insert(word.clone()) } else { set.remove(&word) };
            let edit = editor.apply(&word, if is_added { Change::Add } else { Change::Remove }).unwrap();
            let growth = brute_force_counts(&set).0 as i64 - brute_force_counts(&earlier_set).0 as i64;
            prop_assert_eq!(edit.map(|edit| edit.states), is_changed.then_some(growth));
            prop_assert!(editor.snapshot().words().eq((0..).zip(set.iter().cloned())));
            prop_assert!(earlier.words().eq((0..).zip(earlier_set)));
        }
        if !set.is_empty() && !first.is_empty() {
            prop_assert!(editor.snapshot().materialize().unwrap().as_bytes() == build(&set).as_bytes());
        }
    }

    #[test]
    fn analyses_are_found_by_form_and_by_lemma(entries in prop::collection::vec((words(), words(), "[NV]{0,2}"), 0..20), kept in word_sets()) {
        let all: BTreeSet<_> = entries.iter().cloned().collect();
        let triples = |found: Vec<attachments::Analysis>| found.into_iter().map(|it| (it.form, it.lemma, it.tags)).collect::<BTreeSet<_>>();
        for coding in [None, Some(LemmaCoding::None), Some(LemmaCoding::Suffix), Some(LemmaCoding::Prefix), Some(LemmaCoding::Infix)] {
            let dictionary = analyser(&entries, coding);
            let other = Dictionary::from_words(&kept).unwrap();
            let words = SetOperation::Difference.apply(dictionary.automaton(), other.automaton()).unwrap();
            let rest = combine(&[&dictionary, &analyser(&entries, Some(LemmaCoding::Suffix))], words).unwrap().store(Layout::Fast).unwrap();
            for (form, lemma, _) in &entries {
                let of_form: BTreeSet<_> = all.iter().filter(|it| it.0 == *form).cloned().collect();
                prop_assert_eq!(&triples(dictionary.entry(form).analyses), &of_form);
                prop_assert_eq!(triples(dictionary.entry(lemma).forms), all.iter().filter(|it| it.1 == *lemma).cloned().collect());
                prop_assert_eq!(triples(rest.entry(form).analyses), if kept.contains(form) { BTreeSet::new() } else { of_form });
            }
        }
    }
}

#[test]
fn merged_pairs_translate_through_their_common_language() {
    let pt = translator(["en", "pt"], &[["cat", "gato"], ["dog", "cão"]]);
    let fr = translator(["en", "fr"], &[["cat", "chat"]]);
    let all = merge(&[&pt, &fr]).unwrap().store(Layout::Compact).unwrap();
    assert_eq!(translations(&all, "cat"), ["en>pt: gato", "en>fr: chat"]);
    assert_eq!(translations(&all, "gato"), ["pt>en: cat", "pt>en>fr: chat"]);

    let mut editor = Editor::new(&all).unwrap();
    editor.apply("chat", Change::Remove).unwrap();
    editor.apply("a", Change::Add).unwrap();
    let edited = editor.snapshot().materialize().unwrap();
    assert_eq!(
        [translations(&edited, "cat"), translations(&edited, "cão")],
        [["en>pt: gato"], ["pt>en: dog"]]
    );
}

#[test]
fn numbers_lead_to_words_through_the_directory() {
    let english = Dictionary::bundled("en").unwrap();
    assert!(
        english
            .words()
            .all(|(index, word)| english.word(index) == Some(word))
    );
    assert_eq!(english.word(english.len()), None);
}

#[cfg(feature = "cli")]
#[test]
fn the_bundled_dictionaries_are_whole_credited_and_weighed() {
    let [en, pt] = ["en", "pt"].map(|name| Dictionary::bundled(name).unwrap());
    assert!(en.len() == 104_334 && pt.len() >= 200_000);
    assert!([&en, &pt].iter().all(|it| it.verify().is_ok()
        && it.metadata().licence.is_some()
        && it.metadata().source.is_some()));
    assert!(en.weight("the") > en.weight("automaton") && pt.weight("não") > pt.weight("sabiá"));
    let forms = crate::lesson::Lesson::named("comparar", &mut Default::default())
        .unwrap()
        .scenario
        .words();
    assert!(forms.len() == 51 && forms.iter().all(|form| pt.contains(form)));
}

#[test]
fn decomposed_accents_match_in_the_list_and_in_the_query() {
    let dictionary = Dictionary::from_words(["cafe", "cafe\u{301}", "caff", "ç"]).unwrap();
    assert_eq!(
        dictionary.indexes(&["café", "cafe\u{301}", "c\u{327}", "caff"]),
        [2, 2, 3, 1].map(Some)
    );
    assert!(dictionary.contains("c\u{327}"));
}

#[test]
fn changing_the_layout_there_and_back_gives_the_same_bytes() {
    let fast = translator(["en", "pt"], &[["cat", "gato"]]);
    let back = fast
        .with_layout(Layout::Compact)
        .unwrap()
        .with_layout(Layout::Fast)
        .unwrap();
    assert_eq!(back.as_bytes(), fast.as_bytes());
    assert_eq!(
        Interner::freeze(back.automaton()).unwrap(),
        crate::testing::dag_of(["cat", "gato"])
    );
}

#[test]
fn unknown_sections_are_skipped_only_if_optional() {
    let with_section = |tag: &[u8; 4]| {
        let mut file = Dictionary::from_words(["a"]).unwrap().as_bytes().to_vec();
        file.extend(tag.iter().chain(&[0; 12]));
        let length = file.len() as u64;
        file[16..24].copy_from_slice(&length.to_le_bytes());
        update_checksum(&mut file);
        Dictionary::from_bytes(file)
    };
    assert!(with_section(b"note").unwrap().contains("a"));
    assert!(
        with_section(b"NOTE")
            .unwrap_err()
            .to_string()
            .contains("section NOTE")
    );
}

#[test]
fn the_overlapped_walks_of_a_large_file_give_the_same_indexes() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || -> String {
        (0..60)
            .map(|_| ['a', 'c', 'g', 'é'][random.usize(..4)])
            .collect()
    };
    let words: std::collections::BTreeSet<String> = (0..30_000).map(|_| word()).collect();
    let dictionary = Dictionary::from_words(&words).unwrap();
    assert!(dictionary.as_bytes().len() > crate::dictionary::dictionary::FITS_IN_CACHE);

    let (mut queries, mut expected) = (Vec::new(), Vec::new());
    for (index, word) in (0..).zip(&words).step_by(97) {
        queries.extend([
            word.clone(),
            word.replace('é', "e\u{301}"),
            format!("{word}a"),
            word.chars().skip(1).collect(),
        ]);
        expected.extend([Some(index), Some(index), None, None]);
    }
    assert_eq!(
        dictionary.indexes(&queries.iter().map(String::as_str).collect::<Vec<_>>()),
        expected
    );
}
