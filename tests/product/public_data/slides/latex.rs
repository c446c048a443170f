//! TikZ slides, compiled by pdflatex and read back by pdftotext.

use super::folder_with_odd_names;
use crate::support::{Folder, assert_contains};

/// The text of the slide that `steps` saves with these `arguments`. It must compile to one page, with no character lost.
#[track_caller]
fn compiled_text(folder: &Folder, arguments: &str) -> String {
    folder.ok(&format!("steps {arguments} -o slide.tex"));
    let outcome = folder.run_program(
        "pdflatex",
        "-interaction=nonstopmode -halt-on-error slide.tex",
        "",
    );
    assert_contains(&outcome.stdout, "slide.pdf (1 page");
    let log = String::from_utf8_lossy(&folder.read("slide.log")).into_owned();
    assert!(!log.contains("Missing character"), "{log}");
    folder
        .run_program("pdftotext", "-raw slide.pdf -", "")
        .expect_status(0)
        .stdout
}

#[test]
#[ignore = "needs pdflatex"]
fn odd_names_are_set_as_they_are() {
    let text = compiled_text(&folder_with_odd_names(), "odd.att --step 1").replace(' ', "");
    for name in ["<b>", "$x_1%", "</script>", r"\relax&~^", "δ", "a--b"] {
        assert_contains(&text, name);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn every_sign_of_the_algorithms_is_in_the_fonts() {
    let folder = Folder::new();
    for algorithm in ["sorted-cyclic", "moore", "table", "hopcroft", "brzozowski"] {
        let input = format!("--lesson cyclic --algorithm {algorithm}");
        let step = super::step_count(&folder, &input) / 2;
        let text = compiled_text(&folder, &format!("{input} --step {step}"));
        assert!(!text.contains("U+"), "{text}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn words_of_any_alphabet_compile() {
    let text = compiled_text(
        &Folder::new(),
        "żółć őß việt ąΩ ж寿 #{\"|`!` --algorithm revuz --step 9",
    );
    assert_contains(&text, "U+5BFF");
}
