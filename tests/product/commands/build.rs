//! The commands that write a dictionary: `build`, `add`, `remove` and the set operations.

use crate::support::{Folder, assert_contains, assert_same_bytes, assert_starts_with};

#[test]
fn every_algorithm_writes_the_same_file() {
    let folder = Folder::new();
    folder.ok("build words.txt -o expected.lxs");
    let expected = folder.read("expected.lxs");

    for algorithm in [
        "unsorted",
        "revuz",
        "bubenzer",
        "batched --max-states 25",
        "moore",
        "hopcroft",
    ] {
        folder.ok(&format!(
            "build words.txt -o built.lxs --algorithm {algorithm}"
        ));
        assert_same_bytes(&folder.read("built.lxs"), &expected, algorithm);
    }
}

#[test]
fn add_says_which_words_were_new() {
    let folder = Folder::new();
    folder.ok("build words.txt -o words.lxs");
    let printed = folder.ok("add words.lxs pa pays pay");
    assert_starts_with(&printed, "added\tpa\nadded\tpays\npresent\tpay\n");
}

#[test]
fn removing_what_was_added_gives_the_same_file_again() {
    let folder = Folder::new();
    folder.ok("build words.txt -o words.lxs");
    let original = folder.read("words.lxs");
    folder.ok("add words.lxs pa pays pay");

    // The absent word makes the status 1, but does not stop the others from being removed.
    let outcome = folder.pipe("remove words.lxs", "pays\npa\nnothing\n");
    outcome.expect_status(1);
    assert_same_bytes(&folder.read("words.lxs"), &original, "words.lxs");
}

#[test]
fn a_word_list_is_not_edited_in_place() {
    let folder = Folder::new();
    let original = folder.read_text("words.txt");
    assert_contains(&folder.error("add words.txt more"), "in place");
    assert_eq!(folder.read_text("words.txt"), original);
}

/// A folder in which `all.lxs` has every kind of attachment and has changed its layout once. The list `some` has a
/// few of its words.
fn folder_with_attachments() -> Folder {
    let folder = Folder::new();
    folder.write("some", "big\nhuge\nsou\nthe\n");
    folder.ok("build thesaurus.dat forms.tsv counts.csv languages.tsv -o all.lxs --lang pt");
    folder.ok("build all.lxs --layout compact -o all.lxs");
    folder
}

/// As [`folder_with_attachments`], and `again.lxs` is the union of two parts into which `all.lxs` was split.
fn folder_with_reunited_parts() -> Folder {
    let folder = folder_with_attachments();
    folder.ok("intersect all.lxs some -o both.lxs");
    folder.ok("difference all.lxs some -o rest.lxs");
    folder.ok("union rest.lxs both.lxs -o again.lxs");
    folder
}

#[test]
fn an_intersection_keeps_senses_lemmas_and_weights() {
    let folder = folder_with_attachments();
    folder.ok("intersect all.lxs some -o both.lxs");
    let expected = "\
big
  number: 1
  weight: 0
  adj: huge
sou
  number: 3
  weight: 0
  lemma: ser (V 1sg)
the
  number: 4
  weight: 5,000
";
    assert_eq!(folder.ok("show both.lxs big sou the"), expected);
}

#[test]
fn the_union_of_an_intersection_and_a_difference_has_every_word() {
    let folder = folder_with_reunited_parts();
    assert_eq!(folder.ok("list again.lxs"), folder.ok("list all.lxs"));
}

#[test]
fn set_operations_keep_the_vocabularies() {
    let french = folder_with_reunited_parts().ok("list again.lxs --vocabulary fr");
    assert_eq!(french, "chat\nchien\n");
}

#[test]
fn set_operations_keep_the_language() {
    let summary = folder_with_reunited_parts().json("verify again.lxs");
    assert_eq!(summary["metadata"]["language"], "pt");
}

#[test]
fn weights_from_another_file_add_no_words() {
    let folder = Folder::new();
    folder.write("some", "big\nhuge\nsou\nthe\n");
    folder.ok("build some --weights counts.csv -o weighted.lxs");
    let exported = folder.ok("export weighted.lxs --to frequency");
    assert_eq!(exported, "big\t0\nhuge\t0\nsou\t0\nthe\t5000\n");
}
