//! The commands that write a dictionary: `build`, `add`, `remove` and the set operations.

use crate::support::Folder;

#[test]
fn every_algorithm_and_any_edits_give_the_same_file() {
    let folder = Folder::new();
    folder.ok("build words.txt -o expected.lxs");
    for algorithm in [
        "unsorted",
        "revuz",
        "bubenzer",
        "batched --max-states 25",
        "moore",
    ] {
        folder.ok(&format!(
            "build words.txt -o built.lxs --algorithm {algorithm}"
        ));
        assert!(
            folder.read("built.lxs") == folder.read("expected.lxs"),
            "{algorithm}"
        );
    }
    assert!(
        folder
            .ok("add built.lxs pa pays pay")
            .starts_with("added\tpa\nadded\tpays\npresent\tpay\n")
    );
    assert_eq!(
        folder
            .pipe("remove built.lxs", "pays\npa\nnothing\n")
            .status,
        Some(1)
    );
    assert!(folder.read("built.lxs") == folder.read("expected.lxs"));
    assert!(
        folder
            .error("add words.txt more")
            .contains("only a built file is changed in place")
    );
}

#[test]
fn set_operations_and_layouts_keep_what_is_attached() {
    let folder = Folder::new();
    folder.write("some", "big\nhuge\nsou\nthe\n");
    folder.ok("build thesaurus.dat forms.tsv counts.csv languages.tsv -o all.lxs --lang pt");
    folder.ok("build all.lxs --layout compact -o all.lxs");
    folder.ok("intersect all.lxs some -o both.lxs");
    let expected = "big\n  number: 1\n  weight: 0\n  adj: huge\nsou\n  number: 3\n  weight: 0\n  lemma: ser (V 1sg)\nthe\n  number: 4\n  weight: 5,000\n";
    assert_eq!(folder.ok("show both.lxs big sou the"), expected);
    folder.ok("difference all.lxs some -o rest.lxs");
    assert_eq!(
        folder.json("union rest.lxs both.lxs -o again.lxs")["words"],
        folder.json("verify all.lxs")["words"]
    );
    assert_eq!(folder.ok("list again.lxs --vocabulary fr"), "chat\nchien\n");
    assert_eq!(
        folder.json("verify again.lxs")["metadata"]["language"],
        "pt"
    );
    folder.ok("build some --weights counts.csv -o weighed.lxs");
    assert_eq!(
        folder.ok("export weighed.lxs --to frequency"),
        "big\t0\nhuge\t0\nsou\t0\nthe\t5000\n"
    );
}
