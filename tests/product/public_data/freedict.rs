//! FreeDict's bilingual dictionaries.

use crate::support::Folder;

#[test]
#[ignore = "needs the FreeDict packages"]
fn two_freedict_pairs_make_one_dictionary_of_three_languages() {
    let folder = Folder::new();
    folder.ok("build /usr/share/dictd/freedict-eng-por.index /usr/share/dictd/freedict-eng-fra.dict.dz -o three.lxs");
    let has = |word: &str, heading: &str, translation: &str| {
        let shown = folder.ok(&format!("show three.lxs {word}"));
        shown
            .lines()
            .filter_map(|line| line.trim().strip_prefix(heading))
            .any(|words| words.split(", ").any(|it| it == translation))
    };
    assert!(
        has("cat", "en → pt: ", "gato")
            && has("cat", "en → fr: ", "chat")
            && has("gato", "pt → en: ", "cat")
            && has("gato", "pt → en → fr: ", "chat")
    );
}
