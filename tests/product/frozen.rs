//! Files of format version 1, which every later version must open whole. Never regenerate them.

use lexiscope::{Checker, Dictionary};

use crate::support::{Folder, project};

fn folder() -> Folder {
    let folder = Folder::new();
    for file in std::fs::read_dir(project("tests/format-1"))
        .unwrap()
        .flatten()
    {
        std::fs::copy(file.path(), folder.path(file.file_name().to_str().unwrap())).unwrap();
    }
    folder
}

#[test]
fn each_layout_opens_with_each_kind_of_attachment() {
    let folder = folder();
    for layout in ["fast", "compact"] {
        for (kind, word, expected) in [
            ("plain", "stay", "number: 8"),
            ("weights", "ação", "number: 3; weight: 12"),
            (
                "analyses",
                "fomos",
                "number: 3; lemma: ir (V 1pl); lemma: ser (V 1pl)",
            ),
            (
                "thesaurus",
                "big",
                "number: 1; adj: large, huge, small (antonym); adv: boastfully",
            ),
            (
                "translations",
                "chat",
                "number: 3; fr → en: cat; fr → pt: gato, gata",
            ),
        ] {
            assert_eq!(
                folder.json(&format!("verify {kind}-{layout}.lxs"))["layout"],
                layout
            );
            let shown = folder.ok(&format!("show {kind}-{layout}.lxs {word}"));
            assert_eq!(
                shown
                    .lines()
                    .skip(1)
                    .map(str::trim)
                    .collect::<Vec<_>>()
                    .join("; "),
                expected
            );
        }
        assert_eq!(
            folder.json(&format!("verify rules-{layout}.lxs"))["metadata"]["language"],
            "en-US"
        );
        assert!(
            folder
                .run(&format!("suggest rules-{layout}.lxs tuff --json --lang xx"))
                .stdout
                .contains("uff→ough")
        );
    }
}

#[test]
fn wide_cells_and_every_form_of_compact_state_open() {
    let folder = folder();
    assert_eq!(
        folder.ok("list wide-cells.lxs"),
        folder.ok("list words.txt")
    );
    let numbers = folder.ok("list numbers-compact.lxs");
    let mut expected: Vec<String> = (1..3000_u64)
        .map(|number| format!("{}\n", number * number))
        .collect();
    expected.sort();
    assert_eq!(numbers, expected.concat());
}

#[test]
fn compressed_text_comes_back() {
    let folder = folder();
    folder.ok("decompress weights-fast.lxs text.lxz -o text");
    assert_eq!(
        folder.read("text"),
        "The automaton of THE ação,\nof the unknown.\n".as_bytes()
    );
}

#[test]
fn texts_compressed_with_the_bundled_dictionaries_come_back() {
    let folder = folder();
    for (dictionary, name) in [("en", "english"), ("pt", "portuguese")] {
        folder.ok(&format!("decompress {dictionary} {name}.lxz -o text"));
        assert_eq!(
            folder.read("text"),
            folder.read(&format!("{name}.txt")),
            "{name}"
        );
    }
}

#[test]
fn a_lesson_with_every_key_runs() {
    let steps = folder().ok("steps lesson.toml --print");
    assert_eq!(steps.lines().last(), Some("9 states, 11 transitions"));
}

#[test]
fn a_rule_file_with_every_kind_of_line_is_obeyed() {
    let folder = folder();
    let advice = folder.run("suggest words.txt korassão -n 1 --rules own.rules");
    assert_eq!(advice.stdout, "korassão\tcoração\n");
    let unknown = folder.pipe(
        "check words.txt --list --rules own.rules",
        "l'ação Pay stay",
    );
    assert_eq!(unknown.stdout, "Pay\n");
}

#[test]
fn a_newer_version_gets_a_clear_message() {
    let folder = folder();
    let mut bytes = folder.read("plain-fast.lxs");
    bytes[8] = 2;
    folder.write("newer.lxs", bytes);
    assert!(folder.error("list newer.lxs").contains(
        "format version 2; this lexiscope reads up to 1\nhint: a newer lexiscope wrote it"
    ));
}

/// The frozen file of `kind` in each layout, verified.
fn with_attachment(kind: &str) -> [Dictionary; 2] {
    ["fast", "compact"].map(|layout| {
        let path = project(&format!("tests/format-1-attachments/{kind}-{layout}.lxs"));
        let dictionary = Dictionary::open(path).unwrap();
        dictionary.verify().unwrap();
        dictionary
    })
}

#[test]
fn definitions_open_in_both_codings() {
    for dictionary in with_attachment("definitions") {
        let first = &dictionary.entry("kettle").definitions[0];
        assert_eq!(first.text, "A pot for boiling water.");
        assert_eq!(first.examples, ["Put the kettle on."]);
        assert_eq!(first.related[0].word, "boiler");
    }
    for dictionary in with_attachment("wordnet") {
        let definitions = dictionary.entry("goose").definitions;
        let texts = definitions.iter().map(|definition| &definition.text);
        assert_eq!(Vec::from_iter(texts), ["a silly person", "a large bird"]);
    }
}

#[test]
fn pronunciations_and_contractions_open() {
    for dictionary in with_attachment("pronunciations") {
        assert_eq!(dictionary.entry("plus").pronunciations, ["ply", "plys"]);
    }
    for dictionary in with_attachment("contractions") {
        assert_eq!(dictionary.entry("du").contractions, [["de", "le"]]);
        assert_eq!(dictionary.entry("le").analyses[0].tags, "DET");
    }
}

#[test]
fn the_stems_marks_and_compounds_of_hunspell_open() {
    for dictionary in with_attachment("stems") {
        assert_eq!(dictionary.entry("undrinkables").stems, ["drink"]);
        assert!(!Checker::new(&dictionary).accepts("KM"));
    }
    for dictionary in with_attachment("compounds") {
        let checker = Checker::new(&dictionary);
        let wrong = checker.misspellings("Haustüren Hausbahn dreidrei drei");
        assert_eq!(
            Vec::from_iter(wrong.map(|(_, word)| word)),
            ["Hausbahn", "drei"]
        );
    }
}
