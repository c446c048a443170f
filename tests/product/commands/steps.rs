//! `steps`, and the cyclic automata that it shares with `add`, `remove` and `export`.

use crate::support::Folder;

#[test]
fn a_cyclic_automaton_is_edited_and_watched_but_not_numbered() {
    let folder = Folder::new();
    folder.ok("add cyclic.att bra -o more.att");
    folder.ok("remove more.att baba -o less.att");
    assert!(
        folder
            .ok("steps less.att --print")
            .ends_with("\n9 states, 10 transitions\n")
    );
    assert!(
        folder
            .ok("steps --lesson cyclic --print")
            .ends_with("\n9 states, 10 transitions\n")
    );
    assert!(
        folder
            .ok("export cyclic.att --to dot")
            .contains("-> 3 [label=\"b\"]")
    );
    assert!(
        folder
            .error("lookup cyclic.att ba")
            .contains("infinitely many")
    );
    assert!(
        folder
            .error("steps --from cyclic.att --algorithm revuz --print")
            .contains("has a cycle")
    );
}

#[test]
fn a_lesson_file_needs_no_flag_and_one_step_can_be_printed() {
    let folder = Folder::new();
    folder.write("mine.toml", "title = \"Pets\"\nadd = [\"cat\", \"bat\"]\n");
    assert_eq!(
        folder.ok("steps mine.toml --step 2"),
        "Sorted · Pets\n   2. The first word is “bat”.\n4 states, 4 transitions\n"
    );
}
