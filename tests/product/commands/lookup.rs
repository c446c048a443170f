//! `lookup` and `word`: from words to their numbers and back.

use crate::support::Folder;

#[test]
fn lookup_and_word_count_from_one_and_exit_like_grep() {
    let folder = Folder::new();
    assert_eq!(
        folder.ok("lookup words.txt ação stay"),
        "1\tação\n8\tstay\n"
    );
    let piped = folder.pipe("lookup words.txt", "pay\r\nna\u{303}o\nx\x1b[2J\n");
    assert_eq!(
        (piped.stdout.as_str(), piped.status),
        ("5\tpay\n4\tna\u{303}o\n-\tx␛[2J\n", Some(1))
    );
    let edges = folder.run("word words.txt 0 8 9");
    assert_eq!(
        (
            edges.stdout.as_str(),
            edges.status,
            edges.stderr.matches("the numbers run from 1 to 8").count()
        ),
        ("8\tstay\n", Some(1), 2)
    );
    assert!(folder.error("lokup en cat").contains("'lookup'"));
    assert!(
        folder
            .error("word words.txt first")
            .contains("not a whole number")
    );
    assert_eq!(folder.json("lookup words.txt pay")["number"], 5);
}
