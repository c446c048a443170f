//! Tests against Debian's packages and the public data beside the checkout. `.ci/run` installs the packages and runs
//! them. The data is looked for in the folder that `LEXISCOPE_DATA` names.
#![cfg(all(feature = "cli", unix))]

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use lexiscope::{Adviser, Checker, Dictionary, Layout};
use support::Folder;

fn data(path: &str) -> String {
    let path = format!(
        "{}/{path}",
        std::env::var("LEXISCOPE_DATA").expect("LEXISCOPE_DATA names the folder of public data")
    );
    assert!(fs::exists(&path).unwrap(), "{path} is missing");
    path
}

fn import(path: &str) -> Dictionary {
    Dictionary::import(path).unwrap().0
}

/// Words, states, transitions and final states; then the bytes of fst's Map, and of CFSA2 with numbers.
const LISTS: [(&str, [u64; 4], [usize; 2]); 5] = [
    (
        "american-english",
        [104_334, 33_166, 73_801, 5_502],
        [351_219, 215_032],
    ),
    (
        "brazilian",
        [275_502, 21_846, 55_024, 2_556],
        [272_052, 163_488],
    ),
    (
        "american-english-insane",
        [663_473, 224_376, 536_957, 37_902],
        [2_942_590, 1_619_444],
    ),
    (
        "ukrainian",
        [1_556_100, 87_461, 239_940, 12_579],
        [1_869_932, 888_194],
    ),
    (
        "polish",
        [4_327_699, 179_766, 529_167, 30_444],
        [3_177_074, 1_605_923],
    ),
];

#[test]
#[ignore = "needs Debian's word lists"]
fn debians_lists_have_their_counts_numbers_and_sizes() {
    let folder = Folder::new();
    for (name, counts, [map, cfsa2]) in LISTS {
        let path = format!("/usr/share/dict/{name}");
        let (text, fast, stats) = (
            fs::read_to_string(&path).unwrap(),
            import(&path),
            folder.json(&format!("stats {path} --table outgoing")),
        );
        assert_eq!(
            ["words", "states", "transitions", "final_states"]
                .map(|key| stats[key].as_u64().unwrap()),
            counts
        );
        let compact = fast.with_layout(Layout::Compact).unwrap();
        assert!(
            fast.as_bytes().len() <= 2 * map && 100 * compact.as_bytes().len() <= 95 * cfsa2,
            "{name}"
        );
        let sorted: BTreeSet<&str> = text.lines().collect();
        for dictionary in [fast, compact] {
            assert!(
                dictionary
                    .words()
                    .map(|(_, word)| word)
                    .eq(sorted.iter().copied())
            );
            assert!(
                (0..)
                    .zip(&sorted)
                    .step_by(7)
                    .all(|(index, &word)| dictionary.index(word) == Some(index)
                        && dictionary.word(index).unwrap() == word)
            );
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn all_algorithms_write_the_same_file_at_full_size() {
    let folder = Folder::new();
    for list in [
        "/usr/share/dict/brazilian",
        "/usr/share/dict/american-english-insane",
    ] {
        for algorithm in ["unsorted", "revuz", "bubenzer", "batched", "moore"] {
            folder.ok(&format!(
                "build {list} --algorithm {algorithm} -o built.lxs"
            ));
            assert!(
                folder.read("built.lxs") == import(list).as_bytes(),
                "{algorithm} on {list}"
            );
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn the_language_of_a_bare_list_is_guessed() {
    let lists = [
        "american-english",
        "american-english-insane",
        "brazilian",
        "spanish",
        "italian",
        "french",
        "ngerman",
        "polish",
        "ukrainian",
    ];
    let guess = |list| {
        Adviser::new(&import(&format!("/usr/share/dict/{list}")))
            .language()
            .unwrap_or("-")
            .to_owned()
    };
    assert_eq!(lists.map(guess).join(" "), "en en pt es it fr de - -");
}

#[test]
#[ignore = "needs foma, OpenFst and Graphviz"]
fn foma_openfst_and_graphviz_read_what_we_write() {
    let folder = Folder::new();
    folder.ok("export /usr/share/dict/brazilian --to att -o ours.att");
    let foma =
        folder.shell("foma -e 'read att ours.att' -e 'minimize net' -e 'print size' -e 'write att theirs.att' -s");
    assert!(
        foma.out.contains("21846 states, 55024 arcs, 275502 paths"),
        "{foma:?}"
    );
    assert!(
        import(folder.path("theirs.att").to_str().unwrap()).as_bytes()
            == import("/usr/share/dict/brazilian").as_bytes()
    );

    let openfst = folder
        .shell("printf '0 1 112\\n1 2 227\\n2 3 111\\n2\\n3\\n' | fstcompile --acceptor | fstprint | lexiscope list -");
    assert_eq!(openfst.out, "pã\npão\n");

    folder.write("odd", "a\"b\n\\N\n<&amp;>\n{|}\n寿 司\n%;\n");
    let drawn = folder.shell("lexiscope export odd --to dot | dot -Tsvg; lexiscope steps --from odd --step 9 -o step.dot; dot -Tsvg step.dot");
    assert!(
        drawn.status == Some(0)
            && drawn.err.is_empty()
            && ["&quot;<", ">\\<", ">&amp;<", ">寿<"]
                .iter()
                .all(|text| drawn.out.contains(text)),
        "{drawn:?}"
    );
}

/// The percent right first and right in the first five, of every `step`th misspelling from number `skip` on.
fn score(adviser: &Adviser, set: &str, skip: usize, step: usize) -> [f64; 2] {
    let (text, mut corrections, mut order) = (
        fs::read_to_string(data(&format!("misspellings/{set}.tsv"))).unwrap(),
        BTreeMap::<_, Vec<_>>::new(),
        Vec::new(),
    );
    for (typed, meant) in text.lines().filter_map(|line| line.split_once('\t')) {
        order.extend((!corrections.contains_key(typed)).then_some(typed));
        corrections.entry(typed).or_default().push(meant);
    }
    let rank = |typed: &str| {
        adviser
            .suggest(typed, 5)
            .iter()
            .position(|it| corrections[typed].contains(&it.word()))
    };
    let ranks: Vec<_> = order
        .into_iter()
        .skip(skip)
        .step_by(step)
        .map(rank)
        .collect();
    [1, 5].map(|top| {
        100.0 * ranks.iter().flatten().filter(|&&rank| rank < top).count() as f64
            / ranks.len() as f64
    })
}

#[test]
#[ignore = "needs the misspellings and Debian's word lists"]
fn the_adviser_keeps_its_scores() {
    let sets = [
        ("en-common", [96.0, 99.3]),
        ("en-hard", [73.0, 90.0]),
        ("pt-autocorrect", [90.0, 97.0]),
        ("pt-tweets", [83.0, 91.0]),
    ];
    for (set, least) in sets {
        let bundled = Adviser::new(&Dictionary::bundled(&set[..2]).unwrap());
        let bare = Adviser::new(&import(if set.starts_with("en") {
            "/usr/share/dict/american-english"
        } else {
            "/usr/share/dict/brazilian"
        }));
        let (whole, held_out, bare) = (
            score(&bundled, set, 0, 1),
            score(&bundled, set, 1, 2),
            score(&bare, set, 0, 1),
        );
        println!("{set}: whole {whole:.1?}, held out {held_out:.1?}, bare list {bare:.1?}");
        assert!(whole[0] >= least[0] && whole[1] >= least[1], "{set}");
    }
}

#[test]
#[ignore = "needs Debian's fortunes"]
fn english_prose_compresses_better_than_gzip() {
    let folder = Folder::new();
    for bytes in [2_000, 200_000] {
        let script = format!(
            "cat /usr/share/games/fortunes/{{literature,wisdom,people}} | grep -v '^%' > all; head -c {bytes} all > text
            gzip -9 < text > text.gz; xz -9 < text > text.xz; lexiscope compress en text -o text.lxz; lexiscope decompress en text.lxz -o back; cmp text back"
        );
        assert_eq!(folder.shell(&script).status, Some(0));
        let [ours, gzip, xz] =
            ["text.lxz", "text.gz", "text.xz"].map(|name| folder.read(name).len());
        println!("{bytes} bytes: ours {ours}, gzip {gzip}, xz {xz}");
        assert!(100 * ours <= 85 * gzip);
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn each_morfologik_file_has_its_strings() {
    let folder = Folder::new();
    let files = "fsa-builders/abc.fsa 6, fsa-builders/abc-numbers.fsa 6, fsa-builders/minimal.fsa 3, fsa-builders/minimal2.fsa 24, \
        fsa-builders/en_tst.dict 346773, stemming/test-prefix.dict 70, stemming/test-infix.dict 70, speller/test-infix.dict 70, \
        stemming/test-removed-props.dict 70, stemming/test-diacritics-utf8.dict 6, stemming/test-separators.dict 8, \
        stemming/test-separator-in-lookup.fsa 2, stemming/test-synth.dict 3064122, speller/slownik.dict 23, speller/single-char-word.dict 4, \
        speller/test-utf-spell.dict 11, speller/reps_dist2.dict 17, speller/issue38.dict 3, speller/issue94.dict 2, speller/pissara-test.dict 3, \
        speller/dict-with-freq.dict 21, speller/test_freq_iso.dict 21, languagetool-pt/portuguese.dict 16643167, languagetool-pt/pt-BR.dict 7468671";
    for (file, strings) in files.split(", ").filter_map(|item| item.split_once(' ')) {
        let stats = folder.json(&format!(
            "stats {} --table outgoing",
            data(&format!("morfologik/{file}"))
        ));
        assert_eq!(
            stats.get("analyses").unwrap_or(&stats["words"]).to_string(),
            strings,
            "{file}"
        );
    }
}

#[test]
#[ignore = "needs the Morfologik files"]
fn morfologik_analysers_and_spellers_give_their_answers() {
    let folder = Folder::new();
    let run = |command: &str, file: &str, word: &str| {
        folder
            .run(&format!(
                "{command} {} {word}",
                data(&format!("morfologik/{file}.dict"))
            ))
            .out
    };
    for (file, word, expected) in [
        (
            "stemming/test-prefix",
            "Rzecząpospolitą",
            "lemma: Rzeczpospolita (subst:irreg)",
        ),
        (
            "stemming/test-prefix",
            "krowa\\apospolit\\a",
            "lemma: Rzeczpospolita (subst:irreg)",
        ),
        ("stemming/test-prefix", "martygalski", "not found"),
        (
            "stemming/test-infix",
            "Rzeczyccy",
            "lemma: Rzeczycki (adj:pl:nom:m)",
        ),
        ("stemming/test-infix", "Rzeczyckiõh", "not found"),
        ("speller/test-infix", "Rzekunia+", "not found"),
        (
            "stemming/test-diacritics-utf8",
            "merseserăm",
            "lemma: merge (002)",
        ),
        (
            "stemming/test-separators",
            "token8",
            "lemma: token2 (token3++)",
        ),
        (
            "stemming/test-synth",
            "mieć|verb:praet:sg:ter:f:?perf",
            "lemma: miała\n",
        ),
        (
            "languagetool-pt/portuguese",
            "fomos",
            "lemma: ir (VMIS1P0)\n  lemma: ser (VMIS1P0)",
        ),
        (
            "languagetool-pt/portuguese",
            "coração",
            "corações (NCCP000)",
        ),
        ("languagetool-pt/pt-BR", "não", "weight: 262,144"),
        ("languagetool-pt/pt-BR", "excessão", "not found"),
    ] {
        assert!(
            run("show", file, word).contains(expected),
            "{word} in {file}: {}",
            run("show", file, word)
        );
    }
    for (file, word, best) in [
        ("test-infix", "Rezkunia", "Rzekunia"),
        ("slownik", "abka", "abak"),
        ("slownik", "abakaabace", "abaka abace"),
        ("test-utf-spell", "gesla", "gęślą"),
        ("reps_dist2", "Rytmus", "Rhythmus"),
        ("issue94", "schänken", "Schänken"),
    ] {
        assert_eq!(
            run("suggest -n 1", &format!("speller/{file}"), word),
            format!("{word}\t{best}\n")
        );
    }
    assert!(run("suggest", "speller/single-char-word", "alot").contains("\ta lot"));

    assert!(run("suggest", "speller/dict-with-freq", "jist").contains("\tjust"));
}

#[test]
#[ignore = "needs Morfologik's Java library"]
fn morfologiks_own_library_lists_the_entries_that_we_export() {
    let folder = Folder::new();
    folder.write("List.java", include_str!("support/List.java"));
    let java = |input: &str, mode: &str| {
        let outcome = folder.shell(&format!(
            "lexiscope export {input} --to fsa5 -o ours.dict; java -cp '/usr/share/java/*' List.java {mode} ours.dict"
        ));
        assert_eq!(outcome.status, Some(0), "{outcome:?}");
        outcome
            .out
            .lines()
            .map(String::from)
            .collect::<BTreeSet<_>>()
    };
    let lines = |path| {
        fs::read_to_string(path)
            .unwrap()
            .lines()
            .map(String::from)
            .collect::<BTreeSet<_>>()
    };
    assert!(
        java("/usr/share/dict/brazilian", "strings") == lines("/usr/share/dict/brazilian".into())
    );
    assert_eq!(
        java("forms.tsv", "entries"),
        lines(folder.path("forms.tsv"))
    );
    assert!(java("en", "strings").contains("the+Z"));
    let original = data("morfologik/stemming/test-infix.dict");
    let theirs = folder
        .shell(&format!(
            "java -cp '/usr/share/java/*' List.java entries {original}"
        ))
        .out;
    assert_eq!(
        java(&original, "entries"),
        theirs.lines().map(String::from).collect()
    );
}

#[test]
#[ignore = "needs hunspell and its dictionaries"]
fn hunspell_and_our_expansion_accept_the_same_words() {
    let folder = Folder::new();
    for (name, list) in [
        ("en_US", "american-english"),
        ("pt_BR", "brazilian"),
        ("es_ES", "spanish"),
        ("de_DE", "ngerman"),
    ] {
        let built = folder.shell(&format!(
            "ulimit -d 1000000; lexiscope build /usr/share/hunspell/{name}.dic -o ours.lxs"
        ));
        assert_eq!(built.status, Some(0), "{built:?}");
        let (ours, mut random) = (
            Dictionary::open(folder.path("ours.lxs")).unwrap(),
            fastrand::Rng::with_seed(1),
        );
        // Hunspell's command cuts its input at other characters. Without its compounding, it accepts no compounds.
        let is_one_token = |word: &String| {
            word.chars()
                .all(|letter| letter.is_alphabetic() || "-'".contains(letter))
                && !word.ends_with(['-', '\''])
                && !word.starts_with(['-', '\''])
        };
        let simple = format!(
            "(grep -av '^COMPOUND\\|^WORDCHARS\\|^BREAK' /usr/share/hunspell/{name}.aff; printf \"\\nBREAK 0\\nWORDCHARS -'\\n\") > simple.aff"
        );
        folder.shell(&format!(
            "{simple}; cp /usr/share/hunspell/{name}.dic simple.dic"
        ));
        let hunspell = |option: &str, words: Vec<String>| {
            folder
                .run_program(
                    "hunspell",
                    &format!("-i utf-8 -d ./simple {option}"),
                    words.join("\n"),
                )
                .out
        };

        let sample = (0..50_000)
            .filter_map(|_| ours.word(random.u64(..ours.len())))
            .filter(is_one_token)
            .collect();
        // A few lines of es_ES.dic end in a space, which Hunspell takes for a part of the word, and we do not.
        let stems = String::from_utf8_lossy(&folder.read("simple.dic")).into_owned();
        let refused: String = hunspell("-l", sample)
            .lines()
            .filter(|word| !stems.contains(&format!("\n{word} \n")))
            .flat_map(|word| [word, "\n"])
            .collect();
        let listed = fs::read_to_string(format!("/usr/share/dict/{list}"))
            .unwrap()
            .lines()
            .map(String::from)
            .filter(is_one_token)
            .collect();
        let (accepted, checker) = (hunspell("-G", listed), Checker::new(&ours));
        let missing: Vec<&str> = accepted
            .lines()
            .filter(|word| !checker.accepts(word))
            .collect();
        println!(
            "{name}: {} words; hunspell refuses {:?}; of its {}, we lack {missing:?}",
            ours.len(),
            refused.lines().collect::<Vec<_>>(),
            accepted.lines().count()
        );
        assert!(
            accepted.lines().count() > 40_000 && refused.is_empty() && missing.is_empty(),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs mythes-en-us"]
fn every_headword_of_mythes_keeps_its_senses_in_a_quarter_of_the_size() {
    let (folder, path) = (Folder::new(), "/usr/share/mythes/th_en_US_v2.dat");
    let text = fs::read_to_string(path).unwrap();
    folder.ok(&format!("build {path} --layout compact -o thesaurus.lxs"));
    println!(
        "{} bytes of {}",
        folder.read("thesaurus.lxs").len(),
        text.len()
    );
    assert!(4 * folder.read("thesaurus.lxs").len() <= text.len());

    let (mut lines, mut expected) = (
        text.lines().skip(1),
        BTreeMap::<&str, BTreeSet<String>>::new(),
    );
    while let Some((word, count)) = lines.next().and_then(|line| line.rsplit_once('|')) {
        expected.entry(word.trim()).or_default().extend(
            lines
                .by_ref()
                .take(count.parse().unwrap())
                .map(String::from),
        );
    }
    let shown = folder
        .pipe(
            "show thesaurus.lxs --json",
            expected
                .keys()
                .flat_map(|word| [word, "\n"])
                .collect::<String>(),
        )
        .out;
    assert_eq!(shown.lines().count(), expected.len());
    for ((word, senses), entry) in expected.iter().zip(shown.lines()) {
        let entry: serde_json::Value = serde_json::from_str(entry).unwrap();
        let item = |it: &serde_json::Value| {
            format!(
                "|{} ({})",
                it["word"].as_str().unwrap(),
                it["note"].as_str().unwrap()
            )
            .replace(" ()", "")
        };
        let line = |it: &serde_json::Value| {
            format!(
                "({}){}",
                it["part_of_speech"].as_str().unwrap(),
                it["words"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(item)
                    .collect::<String>()
            )
        };
        // A word is not shown among its own synonyms.
        let is_other = |item: &&str| item.split(" (").next() != Some(word);
        let senses: BTreeSet<String> = senses
            .iter()
            .map(|sense| {
                sense
                    .split('|')
                    .map(str::trim)
                    .filter(is_other)
                    .collect::<Vec<_>>()
                    .join("|")
            })
            .collect();
        assert_eq!(
            entry["senses"]
                .as_array()
                .unwrap()
                .iter()
                .map(line)
                .collect::<BTreeSet<_>>(),
            senses,
            "{word}"
        );
    }
}

#[test]
#[ignore = "needs the FreeDict packages"]
fn two_freedict_pairs_make_one_dictionary_of_three_languages() {
    let folder = Folder::new();
    folder.ok("build /usr/share/dictd/freedict-eng-por.index /usr/share/dictd/freedict-eng-fra.dict.dz -o three.lxs");
    let has = |word: &str, heading: &str, translation: &str| {
        let shown = folder.ok(&format!("show three.lxs {word}"));
        shown
            .lines()
            .filter_map(|line| line.trim().strip_prefix(heading))
            .any(|words| words.split(", ").any(|it| it == translation))
    };
    assert!(
        has("cat", "en → pt: ", "gato")
            && has("cat", "en → fr: ", "chat")
            && has("gato", "pt → en: ", "cat")
            && has("gato", "pt → en → fr: ", "chat")
    );
}
