//! The automata that are compiled, against the forms that are listed one by one.

mod expansion;

use std::collections::BTreeSet;
use std::fs;

use encoding_rs::UTF_8;
use proptest::prelude::*;

use self::expansion::{Form, expand_all};
use super::compile::compile;
use super::files::{AffixFile, StemFile};
use crate::dictionary::orthography::FormUse;
use crate::dictionary::{Builder, DictionaryData};
use crate::progress::Progress;
use crate::storage::Layout;

/// Asserts that compiling gives the very automaton that listing does, and that each form knows its stems.
fn assert_compiles_as_listed(aff: &[u8], dic: &[u8]) {
    let affixes = AffixFile::parse(aff, UTF_8);
    let stems = StemFile::parse(dic, &affixes.syntax).unwrap();
    let forms = Vec::from_iter(expand_all(&affixes, &stems));
    let compiled = compile(affixes, stems, &Progress::default()).unwrap();

    let mut listed = Builder::new();
    for form in &forms {
        let conventions = &compiled.orthography.tables.conventions;
        listed.add(&conventions.to_listed(&form.word)).unwrap();
    }
    let is_same = compiled.words == listed.into_data().unwrap().words;
    assert!(is_same, "the words differ from the {} listed", forms.len());

    let mut data = DictionaryData::new(compiled.words);
    data.orthography = Some(compiled.orthography);
    let dictionary = data.store(Layout::Fast).unwrap();
    let orthography = dictionary.orthography().unwrap();
    for same_word in forms.chunk_by(|left, right| left.word == right.word) {
        let Form { word, .. } = &same_word[0];
        let expected: Vec<&str> = same_word.iter().map(|form| &*form.stem).collect();
        assert_eq!(orthography.stems(word, FormUse::Word), expected, "{word}");
    }
}

/// A class of a few rules. Its letters are few, so that forms collide, and one is an accent, so that they compose.
fn class(keyword: &'static str, flag: char) -> impl Strategy<Value = String> {
    let letters = "0|0|[aé]|[abé]|[ab\u{301}]{2}";
    let condition = r"\.|\.|([ab.]|\[\^?[aé]b?\]){1,3}";
    let rule = (letters, letters, "[PQSTU]{0,2}[NXO]?|", condition).prop_map(
        move |(strip, append, flags, condition)| {
            format!("{keyword} {flag} {strip} {append}/{flags} {condition}\n")
        },
    );
    ("[YYYN]", prop::collection::vec(rule, 1..4)).prop_map(move |(cross_product, rules)| {
        let count = rules.len();
        format!(
            "{keyword} {flag} {cross_product} {count}\n{}",
            rules.concat()
        )
    })
}

fn affix_file() -> impl Strategy<Value = String> {
    let options = "(FULLSTRIP\n)?(COMPLEXPREFIXES\n)?(ICONV ff ﬀ\n|ICONV xy ab\nOCONV ab xy\n)?";
    let prefixes = ['P', 'Q'].map(|flag| class("PFX", flag));
    let suffixes = ['S', 'T', 'U'].map(|flag| class("SFX", flag));
    (options, prefixes, suffixes).prop_map(|(options, prefixes, suffixes)| {
        let flags = "NEEDAFFIX N\nCIRCUMFIX X\nONLYINCOMPOUND O\n";
        [flags, &options, &prefixes.concat(), &suffixes.concat()].concat()
    })
}

proptest! {
    #[test]
    fn a_random_dictionary_compiles_to_the_automaton_of_its_listed_forms(
        aff in affix_file(),
        dic in "0\n([abéﬀ]{1,4}/[PQSTU]{0,4}(N|O|||)( st:[ab]{1,3}|||)\n){1,8}",
    ) {
        assert_compiles_as_listed(aff.as_bytes(), dic.as_bytes());
    }
}

#[test]
fn a_prefix_that_would_strip_a_whole_stem_does_not_lead_to_it() {
    assert_compiles_as_listed(b"PFX P Y 1\nPFX P b a .\n", b"2\na\nb/P\n");
}

#[test]
fn the_oracle_lists_the_forms_of_the_manual() {
    let aff = b"PFX A Y 1\nPFX A 0 re .\nSFX B Y 2\nSFX B 0 ed [^y]\nSFX B y ied y\n";
    let affixes = AffixFile::parse(aff, UTF_8);
    let stems = StemFile::parse(b"3\nhello\ntry/B\nwork/AB\n", &affixes.syntax).unwrap();
    let forms = expand_all(&affixes, &stems).into_iter();
    let words: BTreeSet<String> = forms.map(|form| form.word).collect();
    let expected = "hello rework reworked tried try work worked";
    assert_eq!(Vec::from_iter(words).join(" "), expected);
}

#[test]
#[ignore = "needs Debian's hunspell-en-us, hunspell-es and hunspell-fr-classical"]
fn real_dictionaries_compile_to_the_automaton_of_their_listed_forms() {
    for name in ["en_US", "es_ES", "fr"] {
        let read = |extension| fs::read(format!("/usr/share/hunspell/{name}.{extension}")).unwrap();
        assert_compiles_as_listed(&read("aff"), &read("dic"));
    }
}
