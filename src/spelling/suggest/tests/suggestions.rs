//! Examples of what the adviser suggests, in what order, and for what reason.

use std::sync::LazyLock;

use crate::dictionary::Dictionary;
use crate::spelling::Adviser;

// Making an adviser takes a pass over its dictionary, so the tests share these two.
static ENGLISH: LazyLock<Adviser> = LazyLock::new(|| bundled("en"));
static PORTUGUESE: LazyLock<Adviser> = LazyLock::new(|| bundled("pt"));

fn bundled(name: &str) -> Adviser {
    Adviser::new(&Dictionary::bundled(name).unwrap())
}

fn adviser_of(words: &[&str], language: &str) -> Adviser {
    Adviser::for_language(&Dictionary::from_words(words).unwrap(), language)
}

fn suggested(adviser: &Adviser, query: &str, count: usize) -> Vec<String> {
    let suggestions = adviser.suggest(query, count);
    suggestions
        .iter()
        .map(|suggestion| suggestion.word().to_owned())
        .collect()
}

#[track_caller]
fn assert_best(adviser: &Adviser, typed: &str, meant: &str) {
    assert_eq!(suggested(adviser, typed, 1), [meant], "for {typed}");
}

#[test]
fn the_papers_portuguese_examples_come_first() {
    assert_best(&PORTUGUESE, "necessario", "necessário");
    assert_best(&PORTUGUESE, "fôlha", "folha");
    assert_best(&PORTUGUESE, "extender", "estender");
    assert_best(&PORTUGUESE, "pesquiza", "pesquisa");
    assert_best(&PORTUGUESE, "essessão", "exceção");
    assert_best(&PORTUGUESE, "humido", "úmido");
    assert_best(&PORTUGUESE, "coracao", "coração");
}

#[test]
fn a_wrong_accent_gets_each_word_that_has_those_letters() {
    assert_eq!(
        suggested(&PORTUGUESE, "sabía", 3),
        ["sabia", "sábia", "sabiá"]
    );
}

#[test]
fn a_correct_word_gets_only_its_relatives_by_accent() {
    assert_eq!(
        suggested(&PORTUGUESE, "sabia", 9),
        ["sabia", "sábia", "sabiá"]
    );
}

#[test]
fn a_correct_word_with_an_accent_comes_before_a_commoner_relative() {
    assert_eq!(suggested(&PORTUGUESE, "sabiá", 2), ["sabiá", "sabia"]);
}

#[test]
fn a_correct_word_without_accents_comes_after_a_far_commoner_relative() {
    assert_eq!(suggested(&PORTUGUESE, "amanha", 2), ["amanhã", "amanha"]);
}

#[test]
fn accents_do_not_use_up_the_edit_budget() {
    let adviser = adviser_of(&["célérité", "celerita", "céleri", "żółć", "zola"], "xx");
    assert_best(&adviser, "celerite", "célérité");
    assert_best(&adviser, "zolc", "żółć");
}

#[test]
fn the_querys_capitals_are_kept() {
    assert_best(&ENGLISH, "Recieve", "Receive");
    assert_best(&ENGLISH, "RECIEVE", "RECEIVE");
}

#[test]
fn a_name_gets_its_capital() {
    assert_best(&ENGLISH, "chicago", "Chicago");
}

#[test]
fn words_that_differ_only_in_the_querys_capitals_are_suggested_once() {
    let adviser = adviser_of(&["Polish", "polish"], "en");
    assert_eq!(suggested(&adviser, "Polsih", 5), ["Polish"]);
}

#[test]
fn words_that_were_run_together_are_split() {
    assert_best(&ENGLISH, "ofthe", "of the");
    assert_best(&ENGLISH, "Thankyou", "Thank you");
}

#[test]
fn a_word_that_is_never_suggested_is_still_its_own_suggestion() {
    let dictionary = Dictionary::from_words(["darn", "dare"]).unwrap();
    let adviser = Adviser::with_rules(&dictionary, "never-suggest darn").unwrap();
    assert_best(&adviser, "darnn", "dare");
    assert_best(&adviser, "darn", "darn");
}

#[test]
fn each_language_prefers_a_word_that_sounds_alike_to_one_a_typo_away() {
    assert_best(&adviser_of(&["phone", "fine"], "en"), "fone", "phone");
    assert_best(&adviser_of(&["chuva", "luva"], "pt"), "xuva", "chuva");
    assert_best(&adviser_of(&["vaca", "boca"], "es"), "baca", "vaca");
    assert_best(&adviser_of(&["cuore", "quote"], "it"), "quore", "cuore");
    assert_best(&adviser_of(&["bateau", "bâton"], "fr"), "bato", "bateau");
    assert_best(&adviser_of(&["vater", "kater"], "de"), "fater", "vater");
}

#[test]
fn an_adviser_takes_the_language_that_its_words_suggest() {
    let dictionary = Dictionary::from_words(["kindness", "walking"]).unwrap();
    assert_eq!(Adviser::new(&dictionary).language(), Some("en"));
}

#[test]
fn each_suggestion_gives_its_reason() {
    let cases = [
        (&PORTUGUESE, "essessão", "sound: ss→xc, ss→ç"),
        (&PORTUGUESE, "humido", "sound: no h; accent: u→ú"),
        (&ENGLISH, "wrold", "typing: ro→or"),
        (&ENGLISH, "chicago", "case: c→C"),
        (&ENGLISH, "wordqs", "typing: extra q"),
        (&ENGLISH, "ofthe", "typing: two words"),
        (&ENGLISH, "world", ""),
    ];
    for (adviser, typed, reason) in cases {
        assert_eq!(adviser.suggest(typed, 1)[0].reason(), reason, "for {typed}");
    }
}

#[test]
#[cfg(feature = "cli")]
fn each_suggestion_marks_the_letters_that_it_changes() {
    let german = adviser_of(&["straße"], "xx");
    let cases = [
        (&*PORTUGUESE, "essessão", "xcç"),
        (&*PORTUGUESE, "humido", "ú"),
        (&*ENGLISH, "wrold", "or"),
        (&*ENGLISH, "chicago", "C"),
        (&*ENGLISH, "wordqs", ""),
        (&*ENGLISH, "ofthe", " "),
        (&german, "STRAE", "SS"),
    ];
    for (adviser, typed, expected) in cases {
        let best = adviser.suggest(typed, 1).remove(0);
        let letters = best.word().chars().enumerate();
        let marked: String = letters
            .filter_map(|(position, letter)| best.is_changed(position).then_some(letter))
            .collect();
        assert_eq!(marked, expected, "for {typed}");
    }
}

#[test]
fn junk_gets_no_suggestions() {
    assert_eq!(PORTUGUESE.suggest(&"qzxjk".repeat(8), 5), []);
}

#[test]
fn the_longest_word_can_be_suggested() {
    let longest = "ab".repeat(5000);
    let adviser = Adviser::new(&Dictionary::from_words([&longest]).unwrap());
    assert_eq!(suggested(&adviser, &longest[..9999], 5), [longest]);
}

#[test]
fn a_rule_is_no_reason_where_the_word_lacks_its_context() {
    let best = adviser_of(&["retrieve"], "en").suggest("recieve", 1);
    assert_eq!(best[0].reason(), "typing: c→t, missing r");
}

#[test]
fn a_run_of_letters_in_the_wrong_case_is_one_mistake() {
    let best = adviser_of(&["NASA"], "en").suggest("nasa", 1);
    assert_eq!(best[0].reason(), "case: nasa→NASA");
}

#[test]
fn a_turkish_list_gets_turkish_capitals() {
    let adviser = adviser_of(&["izin", "ışık"], "tr");
    assert_best(&adviser, "İzn", "İzin");
    assert_best(&adviser, "IZN", "İZİN");
    assert_best(&adviser, "Işk", "Işık");
}

#[test]
fn a_dutch_list_gets_both_capitals_of_ij() {
    let adviser = adviser_of(&["ijzer", "iets"], "nl");
    assert_best(&adviser, "Ijzr", "IJzer");
    assert_best(&adviser, "IJzr", "IJzer");
    assert_best(&adviser, "IJets", "Iets");
}

#[test]
fn a_greek_word_loses_its_accent_only_in_capitals_throughout() {
    let adviser = adviser_of(&["έλατο"], "el");
    assert_best(&adviser, "Ελατο", "Έλατο");
    assert_best(&adviser, "ΕΛΑΟ", "ΕΛΑΤΟ");
}

#[test]
fn a_dotted_capital_is_kept_unless_the_language_has_none() {
    assert_best(&adviser_of(&["izin"], "tr"), "İzn", "İzin");
    assert_best(&adviser_of(&["into"], "en"), "İnto", "Into");
}

#[test]
fn a_word_that_differs_only_in_case_comes_first() {
    assert_best(&ENGLISH, "nasa", "NASA");
    assert_best(&ENGLISH, "Nasa", "NASA");
    assert_best(&ENGLISH, "unesco", "UNESCO");
    assert_best(&ENGLISH, "wORLD", "world");
}

#[test]
fn an_elision_is_kept_before_the_corrected_word() {
    let adviser = adviser_of(&["accord", "dard", "école", "homme"], "fr");
    assert_best(&adviser, "d'acord", "d'accord");
    assert_best(&adviser, "L’home", "L’homme");
    assert_best(&adviser, "l'Ecole", "l'École");
    assert_best(&adviser, "D'ACORD", "D'ACCORD");
}

#[test]
fn an_elision_gets_its_apostrophe() {
    let best = adviser_of(&["accord"], "fr").suggest("daccord", 1);
    assert_eq!(best[0].word(), "d'accord");
    assert_eq!(best[0].reason(), "typing: missing '");
}

#[test]
fn nothing_is_elided_before_a_consonant() {
    let adviser = adviser_of(&["maison"], "fr");
    assert!(!suggested(&adviser, "l'maisson", 5).contains(&"l'maison".into()));
}

#[test]
fn a_set_phrase_comes_before_a_word_one_slip_away() {
    assert_best(&ENGLISH, "alot", "a lot");
    assert_best(&ENGLISH, "incase", "in case");
    assert_best(&PORTUGUESE, "porisso", "por isso");
}

#[test]
fn a_word_comes_before_two_that_its_misspelling_happens_to_be() {
    assert_best(&ENGLISH, "anythink", "anything");
    assert_best(&ENGLISH, "adress", "address");
}

#[test]
fn either_of_two_run_together_words_may_have_a_slip() {
    assert_best(&ENGLISH, "becuasethe", "because the");
    assert_best(&ENGLISH, "theirfreinds", "their friends");
}

#[test]
fn an_offensive_word_is_offered_only_for_a_near_miss() {
    let dictionary = Dictionary::from_words(["darn", "darn's", "dare", "dare's"]).unwrap();
    let adviser = Adviser::with_rules(&dictionary, "offensive darn\npossessives s").unwrap();
    assert_eq!(suggested(&adviser, "dran", 1), ["darn"]);
    assert_eq!(suggested(&adviser, "darm", 1), ["darn"]);
    assert_eq!(suggested(&adviser, "daare", 5), ["dare"]);
    assert_eq!(suggested(&adviser, "daare's", 5), ["dare's"]);
}

#[test]
fn english_has_a_list_of_offensive_words() {
    assert!(!suggested(&ENGLISH, "enuf", 20).contains(&"anus".into()));
}

#[test]
fn the_search_is_widened_when_nothing_is_near() {
    assert_best(
        &adviser_of(&["rendezvous"], "en"),
        "rondayvoo",
        "rendezvous",
    );
}

#[test]
fn a_light_slip_in_a_long_common_word_gets_no_distant_rivals() {
    assert_eq!(suggested(&ENGLISH, "goverment", 1), ["government"]);
    assert!(!suggested(&ENGLISH, "goverment", 20).contains(&"movement".into()));
}

#[test]
fn two_words_by_chance_come_after_the_relatives_of_a_likelier_word() {
    assert_eq!(suggested(&ENGLISH, "adress", 2), ["address", "addressed"]);
}

#[test]
fn a_word_that_is_spelled_by_ear_comes_first() {
    assert_best(&ENGLISH, "yooneek", "unique");
    assert_best(&ENGLISH, "rondayvoo", "rendezvous");
}

#[test]
fn a_word_that_is_far_in_letters_is_found_by_its_sound() {
    assert!(suggested(&ENGLISH, "oshun", 5).contains(&"ocean".into()));
    assert!(suggested(&ENGLISH, "kernul", 5).contains(&"colonel".into()));
    assert!(suggested(&ENGLISH, "kwire", 5).contains(&"choir".into()));
}

#[test]
fn the_reason_for_a_spelling_by_ear_is_the_words_sound() {
    assert_eq!(
        ENGLISH.suggest("rondayvoo", 1)[0].reason(),
        "sound: /ˈɹɑndɪˌvu/ spelled by ear"
    );
}

#[test]
fn the_search_by_sound_offers_only_the_dictionarys_own_words() {
    assert_eq!(
        suggested(&adviser_of(&["Ocean", "zebra"], "en"), "oshun", 5),
        ["Ocean"]
    );
}

#[test]
fn a_list_without_weights_borrows_the_frequencies_of_its_language() {
    assert_best(&adviser_of(&["caba", "casa"], "it"), "capa", "casa");
    assert_best(&adviser_of(&["caba", "casa"], "xx"), "capa", "caba");
    assert_best(&adviser_of(&["Zeit", "Zebt"], "de"), "Zext", "Zeit");
}
