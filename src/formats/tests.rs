use std::io::{Cursor, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::*;
use crate::automaton::Automaton;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;
use crate::spelling::{Adviser, Checker};

/// Reads the first of `files`, with the others beside it.
fn load_files(files: &[(&str, &[u8])]) -> Result<(Dictionary, String)> {
    let folder = tempfile::tempdir()?;
    files
        .iter()
        .try_for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes))?;
    Dictionary::import(folder.path().join(files[0].0))
        .map(|(dictionary, notices)| (dictionary, notices.join("\n")))
}

fn load(bytes: impl AsRef<[u8]>) -> (Dictionary, String) {
    load_files(&[("input", bytes.as_ref())]).unwrap()
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/samples")
            .join(name),
    )
    .unwrap()
}

fn words(dictionary: &Dictionary) -> String {
    dictionary
        .words()
        .map(|(_, word)| word)
        .collect::<Vec<_>>()
        .join("|")
}

/// The error without its folder.
fn refusal(files: &[(&str, &[u8])]) -> String {
    let error = load_files(files).unwrap_err().to_string();
    let place = error.split(": ").next().unwrap();
    error[place.rfind(std::path::is_separator).map_or(0, |at| at + 1)..].into()
}

fn entry(dictionary: &Dictionary, word: &str) -> String {
    let section = |crate::dictionary::EntrySection { heading, words }| {
        format!(
            "{heading}: {}",
            words
                .iter()
                .map(|it| format!("{} {}", it.word, it.note).trim().to_owned())
                .collect::<Vec<_>>()
                .join(", ")
        )
    };
    dictionary
        .entry(word)
        .sections()
        .into_iter()
        .map(section)
        .collect::<Vec<_>>()
        .join("; ")
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut zipper = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    zipper.write_all(bytes).unwrap();
    zipper.finish().unwrap()
}

#[test]
fn a_last_row_that_adds_up_the_others_is_no_word() {
    let (dictionary, notices) = load("the,5\ncat,2\nTotal,7\n");
    assert_eq!(words(&dictionary), "cat|the");
    assert!(notices.contains("the sum of the others: “Total”") && !notices.contains("repeated"));
    assert_eq!(load("the,5\ncat,2\ntotal,1\n").0.weight("total"), Some(1));
    assert_eq!(
        load("the,5\ncat,2\ntotal,7\ndog,1\n").0.weight("total"),
        Some(7)
    );
}

#[test]
fn an_empty_affix_file_is_noticed() {
    let (dictionary, notices) = load_files(&[("x.dic", b"1\ncat/S\n"), ("x.aff", b"")]).unwrap();
    assert_eq!(words(&dictionary), "cat");
    assert!(notices.ends_with("x.aff: it is empty, so the stems get no affixes"));
}

#[test]
fn the_counts_are_the_column_that_is_named_so_or_that_is_no_rank() {
    let tables = [
        ",word,count\n0,the,100\n1,cat,20\n2,dog,5\n",
        "0,the,100\n1,cat,20\n2,dog,5\n",
        "1;the;100\n1;cat;20\n4;dog;5\n",
        "id,pos,word,length,Count\n17,DET,the,3,100\n4,N,cat,3,20\n9,N,dog,3,5\n",
        "word\tdocs\tfrequency\nthe\t9\t100\ncat\t4\t20\ndog\t1\t5\n",
    ];
    for table in tables {
        let (dictionary, notices) = load(table);
        assert_eq!(
            ["the", "cat", "dog"].map(|word| dictionary.weight(word)),
            [100, 20, 5].map(Some),
            "{table}"
        );
        assert!(notices.contains("took the counts from column"), "{notices}");
    }
    assert!(
        load("word,pos\nthe,DET\ncat,N\n")
            .1
            .contains("but no count")
    );
}

/// The fuzzer made this file of 329 bytes. The text of a `.info` lies in it too.
#[test]
fn billions_of_analyses_of_one_form_give_a_bounded_entry() {
    let info = b"fsa.dict.separator=\\u0009\nfsa.dict.encoding=UTF-8\n";
    let (dictionary, _) = load_files(&[
        ("x.dict", include_bytes!("../../tests/fuzzed/billions.dict")),
        ("x.info", info),
    ])
    .unwrap();
    assert!(
        crate::automaton::Numbered::word_count(&dictionary.morphology().unwrap().automaton)
            > 20_000_000_000
    );
    let entry = dictionary.entry("");
    assert!((1..=10_000).contains(&entry.analyses.len()) && entry.forms.len() <= 10_000);
    assert!(entry.is_truncated);
}

#[test]
fn order_repeats_line_ends_and_padding_change_nothing() {
    let clean = load("Zoo\nant\nbee\nébène\n").0;
    for text in [
        "ant\nbee\nébène\nZoo\n",
        "Zoo\nant\nant\nébène\nbee\nZoo",
        "\u{FEFF}Zoo\r\nant\r\nbee\r\nébène\r\n",
        "Zoo\rant\rbee\rébène",
        "\n\n  Zoo \t\r\n\nant\u{A0}\r\u{FEFF}bee\n e\u{301}be\u{300}ne\n\n\u{1A}",
    ] {
        assert!(load(text).0.as_bytes() == clean.as_bytes(), "{text:?}");
    }
}

#[test]
fn a_line_end_or_a_letter_may_be_split_between_two_reads() {
    struct Trickle(Cursor<&'static str>);
    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    let mut lines = Lines::new("", Box::new(Trickle(Cursor::new("a\r\n\r\nção\rb"))), None);
    assert_eq!(
        std::iter::from_fn(|| lines.next_line().unwrap().map(String::from)).collect::<Vec<_>>(),
        ["a", "", "ção", "b"]
    );
}

#[test]
fn other_encodings_give_the_same_dictionary_and_a_guess_is_named() {
    let lists: [(&'static Encoding, &str); 3] = [
        (WINDOWS_1252, "ação\ncoração\nmaçã\nnão\nvocê\n"),
        (WINDOWS_1250, "dźwięk\nksiążka\nmiłość\nszczęście\nżółć\n"),
        (WINDOWS_1251, "жизнь\nкнига\nпривет\nсловарь\nчеловек\n"),
    ];
    for (encoding, text) in lists {
        let (clean, marked) = (load(text).0, format!("\u{FEFF}{text}"));
        let guessed = [
            (encoding.encode(text).0.into_owned(), encoding.name()),
            (utf16(text, u16::to_le_bytes), "UTF-16LE"),
            (utf16(text, u16::to_be_bytes), "UTF-16BE"),
        ];
        let known = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            gzip(text.as_bytes()),
        ]
        .map(|bytes| (bytes, ""));
        for (bytes, name) in guessed.into_iter().chain(known) {
            let (dictionary, notices) = load(bytes);
            assert_eq!(words(&dictionary), words(&clean));
            assert!(
                notices.contains(name) && notices.is_empty() == name.is_empty(),
                "{notices}"
            );
        }
    }
}

#[test]
fn latin_1_is_noticed_after_a_long_stretch_of_ascii() {
    let text = [b"word\n".repeat(100_000), b"caf\xE9\nna\xEFve\n".into()].concat();
    assert_eq!(words(&load(text).0), "café|naïve|word");
}

#[test]
fn frequency_lists_of_every_shape_give_their_weights() {
    for text in [
        "the 5000000000\nnew york 12\nrare 0\n",
        "the,5000000000\nnew york,12\nrare,0\n",
        "word;count\nthe;5000000000\n\"new york\";12\nrare;0\n;\n",
        "the\t5000000000\r\nnew york\t12\r\nrare\t0",
        "5000000000 the\n     12 new york\n      0 rare\n",
        "Top words of 2020\n\nrank,word,count,share\n1,the,\"5,000,000,000\",0.9\n2,new york,12,0.1\n3,rare,0,0\n",
        "count\tword\n5.000.000.000\tthe\n12\tnew york\n0\trare\n",
        "word count\nthe 4999999999\nnew york 12\nthe 1\nrare 0\n",
        "the,5000000000.0\nnew york,12.0\nrare,0.0\n",
    ] {
        let dictionary = load(text).0;
        assert_eq!(words(&dictionary), "new york|rare|the", "{text:?}");
        assert_eq!(
            ["the", "new york", "rare"].map(|word| dictionary.weight(word)),
            [5_000_000_000, 12, 0].map(Some),
            "{text:?}"
        );
    }
}

#[test]
fn words_that_end_in_a_number_stay_whole_in_a_plain_list() {
    for text in [
        "Formule 1\nauto\nboekentop 10\n",
        "auto\nboekentop 10\nFormule 1\n",
        "Formule 1\nboekentop 10\nauto\n",
    ] {
        let dictionary = load(text).0;
        assert_eq!(
            (words(&dictionary).as_str(), dictionary.weight("auto")),
            ("Formule 1|auto|boekentop 10", None)
        );
    }
    assert_eq!(words(&load("3\n10\n2\n").0), "10|2|3");
}

#[test]
fn a_bad_line_is_refused_with_its_place_and_cause() {
    let long = ["a\n", &"b".repeat(31_204)].concat();
    let cases: [(&[u8], &str); 7] = [
        (
            b"word,count\na,NaN\nb,2\nc,3\n",
            "list, line 2: “a,NaN” is not a word and a count",
        ),
        (
            b"a\n\nb\0c\n",
            "list, line 3: “b␀” has the control character U+0000",
        ),
        (
            long.as_bytes(),
            "list, line 2: the word has 31,204 letters; the limit is 10,000",
        ),
        (
            b"a,1\nb,2\nc,many\nd,4\n",
            "list, line 3: “c,many” is not a word and a count",
        ),
        (
            b"a\xC3\xA7\xC3\xA3o\nn\xC3\xA3o\nb\xFFd\n",
            "list, line 3: these bytes are not UTF-8 text",
        ),
        (
            b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0",
            "list, line 1: ",
        ),
        (
            &gzip(&b"word\n".repeat(50))[..25],
            "list: the file is damaged: it does not unzip",
        ),
    ];
    for (bytes, expected) in cases {
        let error = refusal(&[("list", bytes)]);
        assert!(
            error.starts_with(expected) && !error.contains(char::is_control),
            "{error}"
        );
    }
}

#[test]
fn an_endless_line_is_refused_without_being_read() {
    let endless = Input::new("endless", std::io::repeat(b'a')).unwrap();
    assert!(
        (readers::list::FORMAT.read)(endless, &mut Importer::default())
            .err()
            .unwrap()
            .to_string()
            .starts_with("endless, line 1: the line has more than 1 MB")
    );
}

#[test]
fn att_text_is_read_as_foma_and_openfst_write_it() {
    for text in [
        "0\t1\tç\tç\n1\t2\t \t \n2\t3\t0\t0\n3\n1\n",
        "7\t5\tç\t0.5\n5\t6\t<space>\n5\t1.5\n6\t8\t0\n8\n",
        "0 1 231\n1 2 32\n2 3 48\n1\n3\n",
    ] {
        assert_eq!(words(&load(text).0), "ç|ç 0");
    }
    let cyclic = Input::new("", Cursor::new(sample("cyclic.att"))).unwrap();
    let graph = read_att(cyclic, &mut Importer::default()).unwrap();
    assert!(graph.accepts("babababa") && !graph.accepts("babar"));
    assert!(refusal(&[("a.att", &sample("cyclic.att"))]).contains("has a cycle"));
    assert_eq!(
        refusal(&[("a.att", b"0 4 a\n4 1 b\n4 2 b\n1\n")]),
        "a.att, line 3: the automaton is not deterministic: state 4 has two transitions on “b”"
    );
    assert!(
        refusal(&[("a.att", b"0\t1\t@0@\t@0@\n1\n")])
            .contains("state 0 has a transition on the empty word")
    );
    assert!(refusal(&[("a.att", b"0\t1\ta\tb\n1\n")]).contains("transducer"));
}

fn hunspell(dic: &[u8], aff: &[u8]) -> String {
    words(&load_files(&[("a.dic", dic), ("a.aff", aff)]).unwrap().0)
}

#[test]
fn hunspell_expands_with_conditions_crossings_two_levels_and_restrictions() {
    let (dictionary, notices) = load_files(&[
        ("a.aff", &sample("small.aff")),
        ("a.dic", &sample("small.dic")),
    ])
    .unwrap();
    let expected = "and/or|darn|drink|drinkable|drinkables|gesagt|km|pseudos|retie|sagen|tie|tough|tries|try|undrink|undrinkable|undrinkables|untie|unties";
    assert_eq!(words(&dictionary), expected);
    assert!(notices.contains("compound words are left out"));
    let adviser = Adviser::for_language(&dictionary, "none");
    assert_eq!(adviser.suggest("tuff", 1)[0].reason(), "sound: uff→ough");
    assert_eq!(adviser.suggest("darnn", 1), []);
    assert_eq!(
        ["km", "KM", "TIE"].map(|word| Checker::new(&dictionary).accepts(word)),
        [true, false, true]
    );
}

#[test]
fn hunspell_reads_every_kind_of_flag_and_encoding() {
    let cases: [(&[u8], &[u8]); 7] = [
        (
            b"2\nt/\n\xC3\xA7a/\xC3\xA9\n",
            b"\xEF\xBB\xBFSET UTF-8\nSFX \xC3\xA9 Y 1\nSFX \xC3\xA9 0 s/ .\n",
        ),
        (
            b"2\r\nt\r\n\xE7a/\xE9\r\n",
            b"SET ISO8859-1\r\nSFX \xE9 Y 1\r\nSFX \xE9 0 s .\r\n",
        ),
        (
            b"2\nt/SaaS\n\xE7a/XXaa\n",
            b"FLAG long\nSFX aa Y 1\nSFX aa 0 s .\n",
        ),
        (
            b"2\nt/1\n\xE7a/7,10\n",
            b"FLAG num\nSFX 10 Y 1\nSFX 10 0 s\n",
        ),
        (
            "2\nt/è\nça/é\n".as_bytes(),
            "SET UTF-8\nFLAG UTF-8\nSFX é Y 1\nSFX é 0 s .\n".as_bytes(),
        ),
        (
            b"2\nt/1\t4\n\xE7a/2\n",
            b"AF 2\nAF X # 1\nAF XS\nSFX S Y 1\nSFX S 0 s .\n",
        ),
        (b"2\nt\n\xE7-a/S\n", b"IGNORE -\nSFX S Y 1\nSFX S 0 -s .\n"),
    ];
    cases.into_iter().for_each(|(dic, aff)| {
        assert_eq!(hunspell(dic, aff), "t|ça|ças", "{}", aff.escape_ascii())
    });
}

#[test]
fn hunspell_faults_name_their_place() {
    let dic: (&str, &[u8]) = ("a.dic", b"1\nword/S\n");
    assert!(refusal(&[dic]).starts_with("a.dic: its .aff file is missing"));
    assert_eq!(
        refusal(&[dic, ("a.aff", b"SFX S Y 2\nSFX S 0 s .\n")]),
        "a.aff, line 2: the last class has 1 rule, but should have 2"
    );
    assert!(
        refusal(&[dic, ("a.aff", b"SFX S Y 1\nSFX S 0 s [ab\n")])
            .starts_with("a.aff, line 2: in “[ab”")
    );
    assert!(
        refusal(&[dic, ("a.aff", b"AF 1\nAF S\n")])
            .starts_with("a.dic, line 2: “S” is not a number")
    );
}

#[test]
fn hunspell_expansion_past_the_limit_is_refused() {
    let class = |kind: &str, flag| {
        format!(
            "{kind} {flag} Y 400\n{}",
            (0..400)
                .map(|n| format!("{kind} {flag} 0 x{n}/S .\n"))
                .collect::<String>()
        )
    };
    let error = refusal(&[
        ("a.dic", b"1\nword/SP\n"),
        ("a.aff", (class("SFX", 'S') + &class("PFX", 'P')).as_bytes()),
    ]);
    assert!(
        error.starts_with("a.dic, line 2: ") && error.contains("limit"),
        "{error}"
    );
}

#[test]
fn tables_and_treebanks_give_analyses_and_forms() {
    let unimorph = "ir\tfomos\tV;1;PL\nser\tfomos\tV;1;PL\n\nser\tsou\tV;1;SG\nser\tés\tV;2;SG\n";
    assert_eq!(
        entry(&load(unimorph).0, "fomos"),
        "lemma: ir V;1;PL; lemma: ser V;1;PL"
    );
    assert_eq!(
        entry(&load("Lemma;Form;Tags\nser;sou;V\n").0, "sou"),
        "lemma: ser V"
    );
    assert_eq!(
        entry(&load("sou,ser,V\nés,ser,V\n").0, "sou"),
        "lemma: ser V"
    );
    let forms = load(sample("forms.tsv")).0;
    assert_eq!(
        [entry(&forms, "corações"), entry(&forms, "ser")],
        ["lemma: coração N pl", "forms: fomos V 1pl, sou V 1sg"]
    );
    let treebank = load(sample("treebank.conllu")).0;
    assert_eq!(
        [words(&treebank), entry(&treebank, "Gosto")],
        ["Gosto|cão|de|do|o", "lemma: gostar VERB|Person=1"]
    );
    assert!(
        refusal(&[("t", &sample("treebank.conllu")[..90])]).starts_with("t, line 4: the line has")
    );
    assert!(
        refusal(&[("t", &[&sample("forms.tsv")[..], b"alone\n"].concat())])
            .starts_with("t, line 6: ")
    );
}

#[test]
fn a_query_with_a_separator_is_not_found_and_harms_nothing() {
    let forms = load(sample("forms.tsv")).0;
    for query in ["sou\u{1}", "sou\u{1}Cer", "sou\t", "sou+"] {
        assert!(!forms.contains(query) && entry(&forms, query).is_empty());
    }
    assert_eq!(entry(&forms, "sou"), "lemma: ser V 1sg");
}

#[test]
fn thesauri_keep_their_senses_by_part_of_speech() {
    let mythes = load(sample("thesaurus.dat")).0;
    assert_eq!(
        entry(&mythes, "big"),
        "adj: large, huge, small antonym; adv: boastfully"
    );
    assert_eq!(words(&mythes.vocabulary("adv").unwrap()), "big|boastfully");
    assert_eq!(
        entry(&load(b"ISO8859-2\n\xBFal|1\n-|b\xF3l\n").0, "żal"),
        "other: ból"
    );
    assert_eq!(
        entry(&load(sample("senses.txt")).0, "big"),
        "adjective: large, huge; adjective: important"
    );
    assert_eq!(
        refusal(&[("t", b"UTF-8\nbig|3\n(adj)|large\n")]),
        "t, line 3: the last headword, “big”, has 1 sense, but should have 3"
    );
    assert!(refusal(&[("t", b"noun: a, b\nnoun: c, d\noops\n")]).starts_with("t, line 3: "));
}

#[test]
fn translations_go_from_any_language_to_any_other() {
    let table = load(sample("languages.tsv")).0;
    assert_eq!(
        [entry(&table, "chat"), entry(&table, "pão")],
        ["fr → en: cat; fr → pt: gato, gata", "pt → en: bread"]
    );
    assert!(
        refusal(&[("t", b"English\tFrench\ncat\tchat\tgato\n")])
            .starts_with("t, line 2: the row has 3 cells")
    );

    let (noted, notices) = load("English;French;Notes\ncat;chat;checked\n");
    assert!(words(&noted) == "cat|chat" && notices.contains("skipped column 3"));

    let (index, entries) = (sample("pair.index"), sample("pair.dict"));
    let dictd = load_files(&[("a.dict.dz", &gzip(&entries)), ("a.index", &index)])
        .unwrap()
        .0;
    assert_eq!(
        [entry(&dictd, "cat"), entry(&dictd, "cor")],
        ["en → pt: gato, gata, felino", "pt → en: colour, color"]
    );
    assert!(
        refusal(&[("a.index", &index), ("a.dict", &entries[..60])])
            .starts_with("a.index, line 2: the file is damaged")
    );
}

#[test]
fn fsa5_is_written_as_its_specification_shows() {
    let bytes = |words: &[&str]| {
        fsa5::export(
            &Dictionary::from_words(words).unwrap(),
            &Progress::default(),
        )
        .unwrap()
        .main
    };
    assert_eq!(
        bytes(&["a", "ab", "b"]),
        b"\\fsa\x05_+\x01\0\0^\x06a\x41b\x03b\x03"
    );
    assert_eq!(bytes(&[]), b"\\fsa\x05_+\x01\0\0^\x02");
}

#[test]
fn fsa5_comes_back_with_its_analyses_or_the_order_of_its_weights() {
    let round_trip = |name| {
        let files = fsa5::export(&load(sample(name)).0, &Progress::default()).unwrap();
        let dict = files.main;
        let info = String::from_utf8(files.companion).unwrap();
        assert!(
            refusal(&[
                ("a.dict", &dict[..dict.len() - 3]),
                ("a.info", info.as_bytes())
            ])
            .starts_with("a.dict, byte ")
        );
        assert_eq!(
            refusal(&[("a.dict", &dict), ("a.info", b"fsa.dict.encoding=none")]),
            "a.info, line 1: in “none”: fsa.dict.encoding cannot have this value"
        );
        load_files(&[("a.dict", &dict), ("a.info", info.as_bytes())])
            .unwrap()
            .0
    };
    assert_eq!(
        words(&round_trip("words.txt")),
        words(&load(sample("words.txt")).0)
    );
    assert_eq!(
        entry(&round_trip("forms.tsv"), "corações"),
        "lemma: coração N pl"
    );
    assert_eq!(words(&round_trip("treebank.conllu")), "Gosto|cão|de|do|o");
    assert_eq!(
        ["the", "of", "ação"].map(|word| round_trip("counts.csv").weight(word)),
        [4096, 2048, 8].map(Some)
    );
}
