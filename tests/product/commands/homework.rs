//! `exercise`, `grade` and `diff`.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Folder, assert_contains};

/// The usual textbook automaton. D is unreachable, and {A,E} and {B,H} merge.
const TASK: &str = "0 1\n->A B F\nB G C\n*C A C\nD C G\nE H F\nF C G\nG G E\nH G C\n";
const RIGHT: &str = "0 1\n->{A,E} {B,H} F\n{B,H} G C\n*C {A,E} C\nF C G\nG G {A,E}\n";
/// The words of `a` and `b` that end in `ab`, and those that end in `b`.
const ENDS_IN_AB: &str = "a b\n->p {p,q} p\nq - r\n*r - -\n";
const ENDS_IN_B: &str = "a b\n->p p q\n*q p q\n";

/// A folder with `task.dfa`, and the answers of a class in `class/`.
fn class() -> Folder {
    let folder = Folder::new();
    fs::create_dir_all(folder.path("class/dan")).unwrap();
    folder.write("task.dfa", TASK);
    folder.write("class/task.dfa", TASK);
    folder.write("class/.DS_Store", "\0\0");
    folder.write("class/ann.txt", RIGHT);
    folder.write("class/bob.txt", RIGHT.replace("F C G", "F C C"));
    folder.write("class/cat.pdf", "%PDF-1.4\n");
    folder.write("class/dan/answer.txt", TASK);
    folder
}

fn json_lines(text: &str) -> Vec<Value> {
    text.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

#[test]
fn a_class_is_marked_past_an_unreadable_answer() {
    let marks = class()
        .run("grade class/task.dfa class")
        .expect_status(1)
        .stdout;
    assert_eq!(
        marks.replace('\\', "/"),
        "\
answer                verdict         states  remarks
class/ann.txt         correct              5
class/bob.txt         wrong language       5  it accepts “11”, which the task rejects
class/cat.pdf         unreadable           –  this is a PDF document
class/dan/answer.txt  not minimal          8  state D is unreachable; states A and E could merge
4 answers, 1 correct
"
    );
}

#[test]
fn marks_in_json_have_the_evidence_in_fields() {
    let printed = class()
        .run("grade task.dfa class/bob.txt task.dfa --json")
        .stdout;
    let marks = json_lines(&printed);
    assert_eq!(marks[0]["counterexample"], "11");
    assert_eq!(marks[0]["accepted_by"], "answer");
    assert_eq!(marks[1]["could_merge"], json!(["A", "E"]));
    assert_eq!(marks[1]["unreachable"], json!(["D"]));
}

#[test]
fn names_and_words_stay_text_in_a_spreadsheet() {
    let folder = class();
    folder.write("=1+1", "0 1\n->@a 007 007\n007 007 007\n");
    let csv = folder
        .run("grade task.dfa =1+1 --csv")
        .expect_status(1)
        .stdout;
    assert_contains(
        &csv,
        "\n'=1+1,wrong language,2,no,'01,task,yes,no,'@a 007,,",
    );
}

#[test]
fn a_faulty_table_is_not_marked_as_a_word_list() {
    let folder = class();
    folder.write("prose.txt", "I ran out of time\nSorry\n");
    let marks = json_lines(&folder.run("grade task.dfa prose.txt --json").stdout);
    assert_eq!(marks[0]["verdict"], "unreadable");
}

#[test]
fn an_unreadable_task_is_an_error() {
    assert_contains(
        &class().error("grade class/cat.pdf class"),
        "a PDF document",
    );
}

#[test]
fn a_key_is_a_correct_answer_to_its_task() {
    let folder = Folder::new();
    for options in [
        "--seed 1",
        "--seed 2 --nfa --alphabet ab",
        "--seed 3 --unreachable --states 30",
    ] {
        folder.ok(&format!("exercise {options} -o task"));
        folder.ok(&format!("exercise {options} --key -o key"));
        assert_contains(&folder.ok("grade task key"), "1 answer, 1 correct");
        assert_eq!(folder.ok("diff task key"), "");
    }
}

#[test]
fn a_worksheet_has_the_task() {
    let folder = Folder::new();
    let worksheet = folder.ok("exercise --seed 5 --worksheet");
    for row in folder.ok("exercise --seed 5").lines() {
        assert_contains(&worksheet, row);
    }
}

#[test]
fn a_seed_that_was_picked_is_told() {
    let folder = Folder::new();
    let picked = folder.run("exercise --nfa --alphabet x,y").expect_status(0);
    let command = picked.stderr.split('`').nth(1).unwrap();
    assert_eq!(
        folder.ok(command.strip_prefix("lexiscope").unwrap()),
        picked.stdout
    );
}

#[test]
fn a_task_that_cannot_be_set_is_refused() {
    let folder = Folder::new();
    assert_contains(&folder.error("exercise --states 3"), "from 5 to 40");
    assert_contains(
        &folder.error("exercise --key --algorithm revuz"),
        "--algorithm moore",
    );
}

#[test]
fn two_lists_differ_shortest_first() {
    let folder = Folder::new();
    folder.write("old.txt", "apple\nfig\npear\nplum\n");
    folder.write("new.txt", "banana\nkiwi\npear\n");
    let listed = folder.run("diff old.txt new.txt").expect_status(1).stdout;
    assert_eq!(listed, "< fig\n> kiwi\n< plum\n< apple\n> banana\n");

    let summary = folder
        .run("diff old.txt new.txt --summary")
        .expect_status(1)
        .stdout;
    assert_eq!(
        summary,
        "< 3 words only in old.txt\n> 2 words only in new.txt\n"
    );
}

#[test]
fn a_few_of_infinitely_many_words_are_listed() {
    let folder = Folder::new();
    folder.write("ab.dfa", ENDS_IN_AB);
    folder.write("b.dfa", ENDS_IN_B);
    let outcome = folder.run("diff ab.dfa b.dfa").expect_status(1);
    assert!(
        outcome.stdout.starts_with("> b\n> bb\n> abb\n> bbb\n"),
        "{outcome}"
    );
    assert_eq!(outcome.stdout.lines().count(), 10);
    assert_contains(&outcome.stderr, "infinitely many words only in b.dfa");
}

#[test]
fn a_finite_side_is_listed_whole_beside_an_infinite_one() {
    let folder = Folder::new();
    folder.write("b.dfa", ENDS_IN_B);
    folder.write("long.txt", "abracadabra\n");
    assert_eq!(
        folder.run("diff b.dfa long.txt -n 2").stdout,
        "< b\n< ab\n> abracadabra\n"
    );

    let summary = json_lines(&folder.run("diff b.dfa long.txt --summary --json").stdout);
    assert_eq!(summary[0]["left"]["infinite"], true);
    assert_eq!(summary[0]["right"]["only"], 1);
}

#[test]
fn the_empty_word_can_be_seen() {
    let folder = Folder::new();
    folder.write("star.dfa", "a b\n->*p p -\n");
    folder.write("plus.dfa", "a b\n->p q -\n*q q -\n");
    assert_eq!(folder.run("diff star.dfa plus.dfa").stdout, "< ε\n");
}

#[test]
fn a_missing_file_is_an_error_and_no_difference() {
    assert_contains(
        &Folder::new().error("diff words.txt absent.txt"),
        "absent.txt",
    );
}

#[test]
fn an_answer_in_other_letters_is_told_so() {
    let folder = Folder::new();
    folder.write("task.dfa", "a b\n->p q p\n*q p q\n");
    folder.write("answer.dfa", "0 1\n->p q p\n*q p q\n");
    let marks = folder.run("grade task.dfa answer.dfa").stdout;
    assert!(marks.contains("the task has no letter “0”"), "{marks}");
}

#[test]
fn a_mistyped_folder_is_no_answer() {
    let folder = Folder::new();
    folder.write("task.dfa", "a b\n->p q p\n*q p q\n");
    let outcome = folder.run("grade task.dfa anz");
    assert_eq!(outcome.stdout, "");
    assert!(outcome.stderr.contains("anz"), "{}", outcome.stderr);
}
