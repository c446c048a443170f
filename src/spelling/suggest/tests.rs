use proptest::prelude::*;

use super::adviser::Candidate;
use super::edits::Lattice;
use super::explain;
use crate::dictionary::{Builder, Dictionary};
use crate::spelling::rules::{LANGUAGES, built_in_rules};
use crate::spelling::{Adviser, costs};

fn suggested(adviser: &Adviser, query: &str, count: usize) -> Vec<String> {
    adviser
        .suggest(query, count)
        .iter()
        .map(|suggestion| suggestion.word().to_owned())
        .collect()
}

fn bundled(name: &str) -> Adviser {
    Adviser::new(&Dictionary::bundled(name).unwrap())
}

proptest! {
    #[test]
    fn the_search_finds_what_scoring_every_word_finds(
        words in prop::collection::btree_map("[aáAschç]{1,6}", 0..100_000_u64, 1..60),
        query in "[aáAschç]{1,6}",
        count in 1..8_usize,
    ) {
        let mut builder = Builder::new();
        words.iter().for_each(|(word, &weight)| builder.add_weighted(word, weight).unwrap());
        let rules = "V = a\nss ~ ç ~ sc / V _ V : 0.3\n0 ~ h / ^ _\nch -> s";
        let adviser = Adviser::with_rules(&builder.finish().unwrap(), rules).unwrap();
        let lattice = Lattice::new(&query, &adviser.rules, &adviser.variants);

        let cost = |word: &str| explain::align(&lattice, word).unwrap().0;
        let nearest = words.keys().map(|word| cost(word)).min().unwrap();
        let ceiling = (nearest + costs::BEAM_WIDTH).min(costs::max_edit_cost(lattice.typed.len()));
        let scored = words.iter().filter(|(word, _)| cost(word) <= ceiling).map(|(word, &weight)| {
            let score = if cost(word) == 0 { 0 } else { cost(word) + adviser.rarity(weight) };
            Candidate { score, word: word.clone(), split: None }
        });
        let mut expected: Vec<_> = scored.collect();
        expected.sort();
        expected.truncate(count);
        prop_assert_eq!(adviser.candidates(&lattice, count), expected);
    }
}

#[test]
fn the_papers_portuguese_examples_come_first() {
    let adviser = bundled("pt");
    let typed = [
        "necessario",
        "fôlha",
        "extender",
        "pesquiza",
        "essessão",
        "humido",
        "coracao",
    ];
    let meant = [
        "necessário",
        "folha",
        "estender",
        "pesquisa",
        "exceção",
        "úmido",
        "coração",
    ];
    assert_eq!(
        typed.map(|typed| suggested(&adviser, typed, 1).remove(0)),
        meant
    );
    assert_eq!(suggested(&adviser, "sabía", 3), ["sabia", "sábia", "sabiá"]);
}

#[test]
fn a_correct_word_shows_its_relatives_by_accent() {
    let adviser = bundled("pt");
    assert_eq!(suggested(&adviser, "sabia", 9), ["sabia", "sábia", "sabiá"]);
    assert_eq!(suggested(&adviser, "sabiá", 2), ["sabiá", "sabia"]);
    assert_eq!(suggested(&adviser, "amanha", 2), ["amanhã", "amanha"]);
}

#[test]
fn accents_do_not_use_up_the_edit_budget() {
    let dictionary =
        Dictionary::from_words(["célérité", "celerita", "céleri", "żółć", "zola"]).unwrap();
    let adviser = Adviser::for_language(&dictionary, "xx");
    assert_eq!(
        ["celerite", "zolc"].map(|typed| suggested(&adviser, typed, 1)),
        [["célérité"], ["żółć"]]
    );
}

#[test]
fn capitals_are_kept_and_run_together_words_are_split() {
    let adviser = bundled("en");
    let typed = ["Recieve", "RECIEVE", "chicago", "ofthe", "Thankyou"];
    assert_eq!(
        typed.map(|typed| suggested(&adviser, typed, 1).remove(0)),
        ["Receive", "RECEIVE", "Chicago", "of the", "Thank you"]
    );
}

#[test]
fn each_suggestion_gives_its_reason_and_marks_its_changes() {
    let (en, pt) = (bundled("en"), bundled("pt"));
    let best = |adviser: &Adviser, typed| {
        let best = adviser.suggest(typed, 1).remove(0);
        let marked: String = best
            .word()
            .chars()
            .enumerate()
            .filter(|&(position, _)| best.is_changed(position))
            .map(|(_, letter)| letter)
            .collect();
        format!("{} [{marked}]", best.reason())
    };
    assert_eq!(best(&pt, "essessão"), "sound: ss→xc, ss→ç [xcç]");
    assert_eq!(best(&pt, "humido"), "sound: no h; accent: u→ú [ú]");
    assert_eq!(best(&en, "wrold"), "typing: ro→or [or]");
    assert_eq!(best(&en, "chicago"), "case: c→C [C]");
    assert_eq!(best(&en, "wordqs"), "typing: extra q []");
}

#[test]
fn each_language_has_rules_that_work_and_is_guessed_from_its_common_words() {
    let cases = [
        ("fone", "phone", "fine"),
        ("xuva", "chuva", "luva"),
        ("baca", "vaca", "boca"),
        ("quore", "cuore", "quote"),
        ("bato", "bateau", "bâton"),
        ("fater", "vater", "kater"),
    ];
    for (language, (typed, meant, rival)) in LANGUAGES.into_iter().zip(cases) {
        let dictionary = Dictionary::from_words(
            built_in_rules(Some(language))
                .common_words
                .into_iter()
                .chain([meant.into(), rival.into()]),
        )
        .unwrap();
        let adviser = Adviser::new(&dictionary);
        assert_eq!(adviser.language(), Some(language.code));
        assert_eq!(suggested(&adviser, typed, 1), [meant]);
    }
    assert_eq!(
        Adviser::new(&Dictionary::from_words(["寿司", "مصر"]).unwrap()).language(),
        None
    );
}

#[test]
fn junk_and_the_longest_word_get_an_answer() {
    assert_eq!(suggested(&bundled("pt"), &"qzxjk".repeat(8), 5), [""; 0]);
    let longest = "ab".repeat(5000);
    assert_eq!(
        suggested(
            &Adviser::new(&Dictionary::from_words([&longest]).unwrap()),
            &longest[..9999],
            5
        ),
        [longest]
    );
}
