//! No option is ignored in silence: it works, it is refused, or a notice says that it has no effect.

use crate::support::{Folder, assert_contains, assert_same_bytes};

#[test]
fn an_option_that_cannot_apply_is_refused_by_name() {
    let folder = Folder::new();
    for (command, cause) in [
        (
            "export cyclic.att --to att --vocabulary noun",
            "no vocabulary “noun”",
        ),
        (
            "export cyclic.att --to dot --vocabulary noun",
            "no vocabulary “noun”",
        ),
        (
            "add cyclic.att ab -o new.att --vocabulary noun",
            "--vocabulary",
        ),
        (
            "remove cyclic.att ab -o new.att --vocabulary noun",
            "--vocabulary",
        ),
        ("lookup en cat --format list", "--format"),
        ("build words.txt --coding suffix -o new.lxs", "--coding"),
        ("build words.txt --max-states 9 -o new.lxs", "--max-states"),
        ("steps pay play --print --format att", "--format"),
        ("steps words.txt --lesson first --print", "a lesson"),
    ] {
        assert_contains(&folder.error(command), cause);
    }
}

#[test]
fn an_option_without_effect_gets_a_notice() {
    let folder = Folder::new();
    folder.write("own.rules", "ph -> f : 0.5\n");
    for (command, option) in [
        ("lookup en cat --encoding latin1", "--encoding"),
        ("stats words.txt --seed 99", "--seed"),
        ("check words.txt words.txt --list -n 2", "--count"),
        (
            "suggest words.txt pay --lang en --rules own.rules",
            "--lang",
        ),
        ("stats words.txt --table letters --paper", "--paper"),
        ("steps pay --print --no-mouse", "--no-mouse"),
        ("steps pay --json --draw", "--draw"),
        ("build words.txt -o - --json", "--json"),
    ] {
        let outcome = folder.run(command).expect_no_error();
        assert_contains(&outcome.stderr, &format!("{option} has no effect"));
    }
}

#[test]
fn the_encoding_is_that_of_piped_words_if_the_dictionary_is_built() {
    let folder = Folder::new();
    folder.write("polish.txt", "ść\n");
    folder.ok("build polish.txt -o polish.lxs");
    let outcome = folder.pipe("lookup polish.lxs --encoding iso-8859-2", *b"\xB6\xE6\n");
    assert_eq!(outcome.stdout, "1\tść\n");
}

#[test]
fn the_encoding_of_a_list_is_not_forced_on_piped_words() {
    let folder = Folder::new();
    folder.write("polish.txt", b"\xB6\xE6\n");
    let outcome = folder.pipe("lookup polish.txt --encoding iso-8859-2", "ść\n");
    assert_eq!(outcome.stdout, "1\tść\n");
}

/// Inputs whose readers make their automata without adding one word after another.
const UNLISTED_INPUTS: [&str; 4] = ["thesaurus.dat", "languages.tsv", "built.lxs", "built.att"];

fn folder_with_unlisted_inputs() -> Folder {
    let folder = Folder::new();
    folder.ok("build words.txt -o built.lxs");
    folder.ok("export words.txt --to att -o built.att");
    folder
}

#[test]
fn the_bound_on_states_holds_for_every_kind_of_input() {
    let folder = folder_with_unlisted_inputs();
    for input in UNLISTED_INPUTS.into_iter().chain(["en"]) {
        let command = format!("build {input} --algorithm batched --max-states 3 -o new.lxs");
        assert_contains(&folder.error(&command), "--max-states");
    }
}

#[test]
fn a_chosen_algorithm_writes_the_same_file_from_every_kind_of_input() {
    let folder = folder_with_unlisted_inputs();
    for input in UNLISTED_INPUTS {
        folder.ok(&format!("build {input} -o usual.lxs"));
        folder.ok(&format!("build {input} --algorithm revuz -o chosen.lxs"));
        assert_same_bytes(&folder.read("chosen.lxs"), &folder.read("usual.lxs"), input);
    }
}

#[test]
fn a_chosen_coding_recodes_a_built_file() {
    let folder = Folder::new();
    folder.ok("build forms.tsv --coding infix -o infix.lxs");
    folder.ok("build forms.tsv --coding none -o direct.lxs");
    folder.ok("build infix.lxs --coding none -o recoded.lxs");
    assert_same_bytes(
        &folder.read("recoded.lxs"),
        &folder.read("direct.lxs"),
        "recoded",
    );
}

#[test]
fn piped_words_that_are_not_utf_8_take_the_encoding_of_the_list() {
    let folder = Folder::new();
    folder.write("latin.txt", b"ma\xE7\xE3\n");
    let outcome = folder.pipe("lookup latin.txt --encoding latin1", *b"ma\xE7\xE3\n");
    assert_eq!(outcome.stdout, "1\tmaçã\n");
}

#[test]
fn a_guess_at_the_encoding_of_piped_words_gets_a_notice() {
    for command in ["lookup words.txt", "add words.txt -o new.lxs"] {
        let outcome = Folder::new().pipe(command, *b"ma\xE7\xE3\n");
        assert_contains(&outcome.stderr, "which is a guess");
    }
}

#[test]
fn the_encoding_serves_a_rule_file_that_is_not_utf_8() {
    let folder = Folder::new();
    folder.write("latin.rules", b"\xE7 -> c\n");
    let outcome = folder.run("suggest en cat --rules latin.rules --encoding latin1");
    assert_eq!(outcome.expect_status(0).stderr, "");
}

#[test]
fn weights_bring_their_licence() {
    let folder = Folder::new();
    folder.ok("build counts.csv --licence CC-BY-4.0 -o counts.lxs");
    let summary = folder.json("build words.txt --weights counts.lxs -o new.lxs");
    assert_eq!(summary["metadata"]["licence"], "CC-BY-4.0");
}

#[test]
fn a_table_that_is_cut_says_so_beside_its_csv() {
    let outcome = Folder::new().run("stats en --table endings --csv");
    assert_contains(
        &outcome.expect_status(0).stderr,
        "the first 25 of 4,292 rows",
    );
}
