//! A program written against the first release, which uses each of its public items. It must keep compiling and
//! passing, with and without the default features. Add to it; never change what is here.

use std::fmt::{Debug, Display};
use std::iter::FusedIterator;
use std::ops::Bound;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::PathBuf;

use lexiscope::{
    Adviser, Builder, Checker, Dictionary, Error, ErrorKind, Layout, Metadata, Near, Result,
    Suggestion, Words,
};

fn four_words() -> Result<Dictionary> {
    Dictionary::from_words(["say", "pay", "play", "stay"])
}

fn spelled(words: impl Iterator<Item = (u64, String)>) -> Vec<String> {
    words.map(|(_, word)| word).collect()
}

#[test]
fn the_types_keep_their_traits() {
    fn is_shareable<T: Send + Sync + Unpin + Debug>() {}
    fn is_unwind_safe<T: UnwindSafe + RefUnwindSafe>() {}
    fn is_clone<T: Clone>() {}
    fn is_value<T: Clone + Eq>() {}
    fn is_copy<T: Copy + Eq>() {}
    fn has_default<T: Default>() {}
    fn is_error<T: std::error::Error + Display + From<std::io::Error> + 'static>() {}
    fn is_serde<T: serde::Serialize + serde::de::DeserializeOwned>() {}
    fn yields_words<T: FusedIterator<Item = (u64, String)> + Clone>() {}
    fn is_double_ended<T: DoubleEndedIterator>() {}

    is_shareable::<(Dictionary, Builder, Metadata, Layout, Words, Near)>();
    is_shareable::<(Adviser, Suggestion, Checker, Error, ErrorKind)>();
    is_unwind_safe::<(Dictionary, Builder, Metadata, Layout, Words, Near)>();
    is_unwind_safe::<(Adviser, Suggestion, Checker, Error, ErrorKind)>();
    is_clone::<(Dictionary, Error)>();
    is_value::<(Metadata, Suggestion)>();
    is_copy::<(Layout, ErrorKind)>();
    has_default::<(Builder, Metadata, Layout)>();
    is_error::<Error>();
    is_serde::<Metadata>();
    yields_words::<Words>();
    yields_words::<Near>();
    is_double_ended::<Words>();
}

#[cfg(feature = "cli")]
#[test]
fn the_default_features_keep_their_items() {
    let _: fn() -> std::process::ExitCode = lexiscope::run_command_line;
    assert_eq!(
        <Layout as clap::ValueEnum>::from_str("compact", false),
        Ok(Layout::Compact)
    );
}

#[test]
fn words_and_numbers_are_looked_up() -> Result<()> {
    let dictionary = four_words()?;
    assert_eq!(dictionary.len(), 4_u64);
    assert!(!dictionary.is_empty());
    assert!(dictionary.contains("play"));
    assert_eq!(dictionary.index("say"), Some(2_u64));
    assert_eq!(
        dictionary.indexes(&["stay", "day"]),
        vec![Some(3_u64), None]
    );
    assert_eq!(dictionary.word(0_u64), Some(String::from("pay")));
    assert_eq!(
        dictionary.before("say"),
        Some((1_u64, String::from("play")))
    );
    assert_eq!(dictionary.after("say"), Some((3_u64, String::from("stay"))));
    assert_eq!(dictionary.weight("say"), None::<u64>);
    Ok(())
}

#[test]
fn words_are_listed() -> Result<()> {
    let dictionary = four_words()?;
    let all: Words<'_> = dictionary.words();
    let near: Near<'_> = dictionary.near("pya", 1_usize)?;
    assert_eq!(spelled(all.rev()), ["stay", "say", "play", "pay"]);
    assert_eq!(spelled(near), ["pay"]);
    assert_eq!(spelled(dictionary.starting_with("s")), ["say", "stay"]);
    assert_eq!(spelled(dictionary.range("pb".."stay")), ["play", "say"]);
    assert_eq!(
        spelled(dictionary.range((Bound::Excluded("say"), Bound::Unbounded))),
        ["stay"]
    );
    Ok(())
}

#[test]
fn a_builder_takes_weights_a_layout_and_metadata() -> Result<()> {
    let mut metadata = Metadata::default();
    metadata.name = Some(String::from("Two words"));
    metadata.language = Some(String::from("en"));
    metadata.source = Some(String::from("this test"));
    metadata.licence = Some(String::from("MIT"));
    let mut builder = Builder::new()
        .layout(Layout::Compact)
        .metadata(metadata.clone());
    builder.add("rare")?;
    builder.add_weighted("common", 500_u64)?;
    let dictionary = builder.finish()?;

    assert_eq!(dictionary.weight("common"), Some(500));
    assert_eq!(dictionary.metadata(), &metadata);
    assert_eq!(dictionary.layout(), Layout::Compact);
    assert_eq!(
        dictionary.with_layout(Layout::Fast)?.layout(),
        Layout::default()
    );
    Ok(())
}

#[test]
fn a_dictionary_goes_through_bytes_and_files() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path: PathBuf = folder.path().join("four.lxs");
    let dictionary = four_words()?;
    let bytes: &[u8] = dictionary.as_bytes();
    dictionary.save(&path)?;
    Dictionary::open(&path)?.verify()?;

    assert_eq!(Dictionary::open(path)?.as_bytes(), bytes);
    assert_eq!(Dictionary::from_bytes(bytes.to_vec())?.len(), 4);
    assert_eq!(
        Dictionary::from_bytes(include_bytes!("format-1/plain-fast.lxs"))?.len(),
        8
    );
    Ok(())
}

#[test]
fn both_dictionaries_are_bundled() {
    assert_eq!(
        Dictionary::bundled("en").map(|english| english.len()),
        Some(104_334)
    );
    assert_eq!(
        Dictionary::bundled("pt").map(|portuguese| portuguese.len()),
        Some(250_897)
    );
    assert!(Dictionary::bundled("xx").is_none());
}

#[test]
fn each_format_is_imported() -> Result<()> {
    let samples = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    for (file, word) in [
        ("words.txt", "ação"),
        ("counts.csv", "a, b"),
        ("small.dic", "tries"),
        ("forms.tsv", "fomos"),
        ("treebank.conllu", "Gosto"),
        ("thesaurus.dat", "boastfully"),
        ("senses.txt", "coffee shop"),
        ("languages.tsv", "chien"),
        ("pair.index", "felino"),
        ("../format-1/plain-compact.lxs", "stay"),
    ] {
        let (dictionary, _notices): (Dictionary, Vec<String>) =
            Dictionary::import(samples.join(file))?;
        assert!(dictionary.contains(word), "{file} has {word}");
    }
    Ok(())
}

#[test]
fn att_text_and_morfologik_files_are_imported() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let att = folder.path().join("a.att");
    let fsa5 = folder.path().join("a.fsa");
    std::fs::write(&att, "0\t1\ta\ta\n1\n")?;
    std::fs::write(&fsa5, b"\\fsa\x05_+\x01\0\0^\x06a\x03")?;
    assert_eq!(spelled(Dictionary::import(att)?.0.words()), ["a"]);
    assert_eq!(spelled(Dictionary::import(fsa5)?.0.words()), ["a"]);
    Ok(())
}

#[test]
fn an_adviser_suggests_words_with_reasons() -> Result<()> {
    let dictionary = Dictionary::from_words(["fine", "phone"])?;
    let suggestions: Vec<Suggestion> = Adviser::new(&dictionary).suggest("phnoe", 1_usize);
    let word: &str = suggestions[0].word();
    let reason: &str = suggestions[0].reason();
    assert_eq!(word, "phone");
    assert_ne!(reason, "");

    assert_eq!(
        Adviser::for_language(&dictionary, "pt-BR").language(),
        Some("pt")
    );
    let with_rules = Adviser::with_rules(&dictionary, "f -> ph / ^ _ : 0.2")?;
    assert_eq!(with_rules.suggest("fone", 1)[0].word(), "phone");
    Ok(())
}

#[test]
fn a_checker_finds_misspellings() -> Result<()> {
    let mut checker = Checker::new(&four_words()?);
    checker.allow(&Dictionary::from_words(["and"])?);
    let found: Vec<(usize, &str)> = checker.misspellings("Stay and plya").collect();
    assert_eq!(found, [(9, "plya")]);
    assert!(checker.accepts("PAY"));
    Ok(())
}

#[test]
fn an_error_has_a_kind_a_message_and_a_hint() -> Result<()> {
    let invalid: Error = Dictionary::from_words(["bell\u{7}"]).unwrap_err();
    let limit = Dictionary::from_words(["a".repeat(10_001)]).unwrap_err();
    let missing = Dictionary::open("no such file.lxs").unwrap_err();
    let hint: Option<&str> = limit.hint();

    assert_eq!(invalid.kind(), ErrorKind::Invalid);
    assert_eq!(limit.kind(), ErrorKind::Limit);
    assert_eq!(
        four_words()?.near("pay", 5).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(missing.kind(), ErrorKind::Io(std::io::ErrorKind::NotFound));
    assert_ne!(missing.kind(), ErrorKind::Cancelled);
    assert!(missing.to_string().contains("no such file.lxs"));
    assert!(hint.is_some());
    Ok(())
}
