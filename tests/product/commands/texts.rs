//! `check` on texts with markup, addresses, other scripts and other capitals.

use crate::support::Folder;

#[test]
fn the_text_of_a_link_is_checked_in_every_mode() {
    let folder = Folder::with_samples("texts");
    let outcome = folder.run("check en link.html -n 1").expect_status(1);
    assert_eq!(outcome.stdout, "link.html:1:41: teh: the\n");
    let as_text = folder.run("check en link.html --list --mode text");
    assert_eq!(as_text.stdout, "href\nteh\n");
}

#[test]
fn markup_and_foreign_scripts_raise_no_alarm() {
    let folder = Folder::with_samples("texts");
    assert_eq!(
        folder.ok("check en markup.html markup.md markup.tex cjk.txt"),
        ""
    );
}

#[test]
fn a_word_is_reported_at_its_line_and_column_in_the_source() {
    for (mode, source, place) in [
        ("html", "<p\r\n class='é'>é &amp;\r\n<b>a</b> wrod", "3:10"),
        (
            "markdown",
            "# Top\n\n```\nmkfoo\n```\n> `é` *wrod*\n",
            "6:8",
        ),
        ("tex", "% é\n$x\ny$ \\emph{wrod}", "3:10"),
    ] {
        let outcome = Folder::new().pipe(&format!("check en -n 1 --mode {mode}"), source);
        let last = outcome.stdout.lines().last();
        assert_eq!(
            last,
            Some(format!("-:{place}: wrod: word").as_str()),
            "{mode}"
        );
    }
}

#[test]
fn a_word_with_a_ligature_gets_the_advice_of_its_letters() {
    let outcome = Folder::new().pipe("check en -n 1", "the ﬁrst diﬃcultey");
    assert_eq!(outcome.stdout, "-:1:10: diﬃcultey: difficulty\n");
}

#[test]
fn capitals_follow_the_language() {
    let folder = Folder::with_samples("texts");
    assert_eq!(folder.ok("check --lang nl ij.txt ij-text.txt"), "");
    let advice = folder.run("suggest --lang tr turkish.txt İzn -n 1").stdout;
    assert!(advice.contains("İzin"), "{advice}");
}

#[test]
fn a_personal_word_is_suggested_and_has_its_possessive() {
    let folder = Folder::with_samples("texts");
    let outcome = folder.run("check en --words personal.txt personal-text.txt -n 1");
    assert_eq!(outcome.stdout, "personal-text.txt:1:1: Zorvack: Zorvak\n");
}
