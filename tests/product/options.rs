//! No option is ignored in silence: it works, it is refused, or a notice says that it has no effect.

use crate::support::{Folder, assert_contains};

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
