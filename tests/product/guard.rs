//! No command destroys a file that it has read, and none is disturbed by a change to such a file.

use crate::support::{Folder, assert_contains, assert_same_bytes};

/// Runs `script`, which must be refused with a message that names `victim`, and must leave that file as it was.
#[track_caller]
fn assert_spared(folder: &Folder, script: &str, victim: &str) {
    let before = folder.read(victim);
    let outcome = folder.shell(script).expect_status(2);
    assert_contains(&outcome.stderr, "it is an input");
    assert_same_bytes(&folder.read(victim), &before, script);
}

#[test]
fn the_other_file_of_a_pair_is_spared() {
    let folder = Folder::new();
    folder.ok("export forms.tsv --to fsa5 -o forms.dict");
    for (command, victim) in [
        ("build small.dic -o small.aff", "small.aff"),
        ("build small.aff -o small.dic", "small.dic"),
        ("add small.dic cat -o small.aff", "small.aff"),
        ("union en small.dic -o small.aff", "small.aff"),
        ("export small.dic --to list -o small.aff", "small.aff"),
        ("export pair.index --to fsa5 -o pair.dict", "pair.dict"),
        ("export pair.dict --to list -o pair.index", "pair.index"),
        ("build forms.dict -o forms.info", "forms.info"),
        ("compress small.dic words.txt -o small.aff", "small.aff"),
    ] {
        assert_spared(&folder, &format!("lexiscope {command}"), victim);
    }
}

#[test]
fn an_input_is_spared_from_the_second_file_of_an_export() {
    let folder = Folder::new();
    folder.ok("export forms.tsv --to fsa5 -o forms.dict");
    assert_spared(
        &folder,
        "lexiscope export forms.dict --to fsa5 -o forms.fsa",
        "forms.info",
    );
    assert!(
        !folder.path("forms.fsa").exists(),
        "half of the pair was written"
    );
}

#[test]
fn an_input_is_spared_under_any_name() {
    let folder = Folder::new();
    folder
        .shell("ln -s words.txt soft; ln words.txt hard; mkdir sub")
        .expect_status(0);
    for output in ["./words.txt", "sub/../words.txt", "soft", "hard"] {
        assert_spared(
            &folder,
            &format!("lexiscope build words.txt -o {output}"),
            output,
        );
    }
}

#[test]
fn a_file_on_standard_input_is_spared() {
    let folder = Folder::new();
    for command in ["build -", "add en", "compress en -"] {
        let script = format!("lexiscope {command} -o words.txt < words.txt");
        assert_spared(&folder, &script, "words.txt");
    }
}

#[test]
fn an_input_other_than_the_dictionary_is_spared() {
    let folder = Folder::new();
    folder.ok("build counts.csv -o counts.lxs");
    folder.ok("compress en words.txt -o words.lxz");
    folder.write("list.dot", "pay\nplay\n");
    for (command, victim) in [
        (
            "build words.txt --weights counts.csv -o counts.csv",
            "counts.csv",
        ),
        (
            "build words.txt --weights counts.lxs -o counts.lxs",
            "counts.lxs",
        ),
        ("compress en words.txt -o words.txt", "words.txt"),
        ("compress counts.lxs words.txt -o counts.lxs", "counts.lxs"),
        ("decompress en words.lxz -o words.lxz", "words.lxz"),
        ("steps --from list.dot -o list.dot", "list.dot"),
    ] {
        assert_spared(&folder, &format!("lexiscope {command}"), victim);
    }
}

#[test]
fn a_file_that_was_not_understood_whole_is_not_rewritten() {
    let folder = Folder::new();
    folder.write("weighted.att", "0\t1\ta\ta\t0.5\n1\n");
    folder.write("untrimmed.att", "0\t1\ta\ta\n2\t1\tb\tb\n1\n");
    folder.write("tagged.tsv", "the\t5\tDET\ncat\t2\tN\n");
    for (command, victim) in [
        (
            "export weighted.att --to att -o weighted.att",
            "weighted.att",
        ),
        ("add untrimmed.att b -o untrimmed.att", "untrimmed.att"),
        (
            "export tagged.tsv --to frequency -o tagged.tsv",
            "tagged.tsv",
        ),
        (
            "export counts.csv --to frequency -o counts.csv",
            "counts.csv",
        ),
    ] {
        assert_spared(&folder, &format!("lexiscope {command}"), victim);
    }
}

#[test]
fn a_built_file_can_be_rebuilt_in_place() {
    let folder = Folder::new();
    folder.write("a.txt", "ant\n");
    folder.write("b.txt", "bee\n");
    folder.ok("build a.txt -o all.lxs");
    folder.ok("build all.lxs b.txt -o all.lxs");
    assert_eq!(folder.ok("list all.lxs"), "ant\nbee\n");
}

#[test]
fn a_list_that_is_sorted_in_place_keeps_its_comment_header() {
    let folder = Folder::new();
    folder.write("mine.txt", "# My words\n#\n# Licence: CC0\nbee\nant\n");
    folder.ok("export mine.txt --to list -o mine.txt");
    assert_eq!(
        folder.read_text("mine.txt"),
        "# My words\n#\n# Licence: CC0\nant\nbee\n"
    );
}

#[test]
fn a_gzipped_list_that_is_sorted_in_place_stays_gzipped() {
    for name in ["mine.txt.gz", "zipped-by-another-name"] {
        let folder = Folder::new();
        let script = format!(
            "printf '# Mine\\nbee\\nant\\n' | gzip > {name}
             lexiscope export {name} --to list -o {name}
             gunzip < {name}"
        );
        assert_eq!(
            folder.shell(&script).expect_status(0).stdout,
            "# Mine\nant\nbee\n"
        );
    }
}

#[test]
fn a_gzipped_built_file_that_is_edited_in_place_stays_gzipped() {
    let script = "echo ant | lexiscope build - -o all.lxs.gz > /dev/null
                  lexiscope add all.lxs.gz bee > /dev/null
                  gunzip < all.lxs.gz | lexiscope list -";
    assert_eq!(
        Folder::new().shell(script).expect_status(0).stdout,
        "ant\nbee\n"
    );
}

#[test]
fn a_piped_lookup_keeps_its_answers_when_its_file_is_overwritten() {
    let folder = Folder::new();
    folder.ok("build pt -o other.lxs");
    let expected = folder.ok("lookup en zebra");

    for overwrite in ["cp other.lxs open.lxs", "cp /dev/null open.lxs"] {
        folder.ok("build en -o open.lxs");
        let mut lookup = folder.spawn("lookup open.lxs");
        lookup.send("a\n");
        lookup.read_line();

        folder.shell(overwrite).expect_status(0);
        lookup.send("zebra\n");
        assert_eq!(
            lookup.finish().expect_status(0).stdout,
            expected,
            "{overwrite}"
        );
    }
}

#[test]
fn a_morfologik_pair_named_as_gzipped_is_gzipped_and_reads_back() {
    let script = "lexiscope export forms.tsv --to fsa5 -o forms.dict.gz
                  gzip --test forms.dict.gz
                  lexiscope show forms.dict.gz fomos";
    assert_contains(
        &Folder::new().shell(script).expect_status(0).stdout,
        "lemma: ser",
    );
}

#[test]
fn a_list_that_would_read_back_as_other_words_gets_a_notice() {
    for (words, cause) in [
        ("a\n# b\n", "a comment"),
        ("Apollo 11\nFormule 1\n", "another format"),
    ] {
        let outcome = Folder::new().pipe("export - --format list --to list -o new.txt", words);
        assert_contains(&outcome.expect_status(0).stderr, cause);
    }
}

#[test]
fn an_output_named_as_a_descriptor_goes_into_its_stream() {
    let script = "echo earlier > log
                  echo ant | lexiscope export - --to list -o /dev/stdout >> log
                  echo bee | lexiscope export - --to list -o /dev/fd/1 | cat >> log
                  cat log";
    assert_eq!(
        Folder::new().shell(script).expect_status(0).stdout,
        "earlier\nant\nbee\n"
    );
}
