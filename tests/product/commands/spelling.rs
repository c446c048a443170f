//! `check` and `suggest`.

use crate::support::Folder;

#[test]
fn check_names_the_line_and_the_column() {
    let folder = Folder::new();
    folder.write(
        "text",
        "Café, señor!\r\nWe recieve lexiscope’s mail@example.org\n",
    );
    folder.write("mine", "lexiscope's\nseñor\n");
    let checked = folder.run("check en text --words mine -n 1");
    assert_eq!(
        (checked.stdout.as_str(), checked.status),
        ("text:2:4: recieve: receive\n", Some(1))
    );
    let one_line = folder.pipe("check en -n 1", "word ".repeat(500_000) + "wrod");
    assert_eq!(one_line.stdout, "-:1:2500001: wrod: word\n");
    assert_eq!(
        folder.pipe("check en --list", "teh cat teh").stdout,
        "teh\nteh\n"
    );
}

#[test]
fn suggest_takes_a_language_or_rules() {
    let folder = Folder::new();
    folder.write("few", "chuva\nluva\n");
    folder.write("rules", "x -> l : 0.1\n");
    folder.write("broken", "x -> l\nx y\n");
    assert_eq!(
        folder.run("suggest few xuva --lang pt -n 1").stdout,
        "xuva\tchuva\n"
    );
    assert_eq!(
        folder.run("suggest few xuva --rules rules -n 1").stdout,
        "xuva\tluva\n"
    );
    assert!(
        folder
            .error("suggest few xuva --rules broken")
            .starts_with("error: broken, line 2: ")
    );
}
