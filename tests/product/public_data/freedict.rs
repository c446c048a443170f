//! FreeDict's bilingual dictionaries.

use crate::support::Folder;

/// A folder in which `three.lxs` joins the English-Portuguese and the English-French dictionary.
fn folder_with_three_languages() -> Folder {
    // Either of a dictionary's two files can name it.
    let portuguese = "/usr/share/dictd/freedict-eng-por.index";
    let french = "/usr/share/dictd/freedict-eng-fra.dict.dz";
    let folder = Folder::new();
    folder.ok(&format!("build {portuguese} {french} -o three.lxs"));
    folder
}

/// Asserts that `show` gives `translation` among those of `word` along `route`, such as `en → pt`.
#[track_caller]
fn assert_translates(folder: &Folder, word: &str, route: &str, translation: &str) {
    let shown = folder.ok(&format!("show three.lxs {word}"));
    let heading = format!("{route}: ");
    let is_shown = shown
        .lines()
        .filter_map(|line| line.trim().strip_prefix(&heading))
        .flat_map(|words| words.split(", "))
        .any(|found| found == translation);
    assert!(is_shown, "no {heading}{translation} in:\n{shown}");
}

#[test]
#[ignore = "needs the FreeDict packages"]
fn a_word_has_its_translations_from_both_dictionaries() {
    let folder = folder_with_three_languages();
    assert_translates(&folder, "cat", "en → pt", "gato");
    assert_translates(&folder, "cat", "en → fr", "chat");
}

#[test]
#[ignore = "needs the FreeDict packages"]
fn a_translation_leads_back_to_its_headword() {
    assert_translates(&folder_with_three_languages(), "gato", "pt → en", "cat");
}

#[test]
#[ignore = "needs the FreeDict packages"]
fn two_languages_are_linked_through_a_third() {
    let folder = folder_with_three_languages();
    assert_translates(&folder, "gato", "pt → en → fr", "chat");
}
