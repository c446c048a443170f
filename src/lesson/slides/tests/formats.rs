//! What the saved files have in them.

use super::{automaton, deck, frame_of};
use crate::lesson::slides;

/// The file `name`, saved from an automaton whose two states have `names`. Both letters lead to the second.
fn saved(name: &str, names: [&str; 2]) -> String {
    let frames = [frame_of(&automaton(
        &names.map(String::from),
        &[vec![1, 1], vec![1, 1]],
    ))];
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    slides::save(deck(&frames), None, &path).unwrap();
    std::fs::read_to_string(path).unwrap()
}

#[track_caller]
fn assert_has(file: &str, part: &str) {
    assert!(file.contains(part), "no {part} in:\n{file}");
}

#[test]
fn parallel_transitions_share_an_edge() {
    assert_eq!(saved("step.svg", ["A", "B"]).matches(">a,b<").count(), 2);
}

#[test]
fn a_name_stays_text_in_svg() {
    assert_has(&saved("step.svg", ["<b>&", "B"]), ">&lt;b&gt;&amp;</text>");
}

#[test]
fn a_name_stays_text_in_dot() {
    assert_has(
        &saved("step.dot", [r#"<b>"\N&"#, "B"]),
        r#"[label="<b>\"\\N&amp;","#,
    );
}

#[test]
fn a_name_stays_text_in_tikz() {
    let expected = r"{\symbol{36}x{\ttfamily\symbol{95}}1\symbol{37}};";
    assert_has(&saved("step.tex", ["$x_1%", "B"]), expected);
}

#[test]
fn tikz_has_commands_for_accents_and_greek() {
    assert_has(
        &saved("step.tex", ["íδε", "B"]),
        r"{{\'{\i}}$\delta$$\varepsilon$};",
    );
}

#[test]
fn tikz_gives_the_code_of_a_letter_that_its_fonts_lack() {
    assert_has(&saved("step.tex", ["寿", "B"]), "[U+5BFF]");
}

#[test]
fn a_name_cannot_end_the_script_of_a_page() {
    let count = |names| saved("run.html", names).matches("</script").count();
    assert_eq!(count(["</script>", "@@DECK@@"]), count(["A", "B"]));
}
