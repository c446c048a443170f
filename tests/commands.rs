//! Each command, run as a user would.
#![cfg(feature = "cli")]

mod support;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use support::{BINARY, Folder, project};

fn counts(folder: &Folder, dictionary: &str) -> [u64; 4] {
    let stats = folder.json(&format!("stats {dictionary}"));
    ["trie_states", "states", "transitions", "final_states"].map(|key| stats[key].as_u64().unwrap())
}

#[test]
fn the_papers_examples_have_their_counts() {
    let folder = Folder::new();
    let forms = |stems: &str| {
        stems
            .split(' ')
            .flat_map(|stem| ["", "s", "ed", "ing"].map(|ending| format!("{stem}{ending}\n")))
            .collect::<String>()
    };
    let sixteen = forms("rework replay overwork overplay");
    for (words, expected) in [
        (sixteen.clone(), [47, 17, 20, 2]),
        (sixteen.clone() + &forms("work"), [57, 17, 21, 2]),
        (sixteen.replace("overplayed\n", ""), [45, 22, 27, 3]),
        (
            sixteen
                .replace("overplayed\n", "")
                .replace("replayed\n", ""),
            [43, 18, 22, 3],
        ),
        ("abd\nbad\n".into(), [7, 5, 5, 1]),
        ("abd\nbad\nbae\n".into(), [8, 6, 7, 1]),
        ("abd\nbad\nbae\nabe\n".into(), [9, 5, 6, 1]),
        ("pay\nplay\nsay\nstay\n".into(), [13, 6, 8, 1]),
    ] {
        folder.write("list", words);
        assert_eq!(counts(&folder, "list"), expected);
    }
    let mut all = vec![String::new()];
    (0..4).for_each(|_| {
        all = all
            .iter()
            .flat_map(|word| ('a'..='z').map(move |letter| format!("{word}{letter}")))
            .chain([String::new()])
            .collect()
    });
    lexiscope::Dictionary::from_words(all)
        .unwrap()
        .save(folder.path("all.lxs"))
        .unwrap();
    assert_eq!(counts(&folder, "all.lxs"), [475_255, 5, 104, 5]);
    assert_eq!(counts(&folder, "all.lxs --convention terminator")[2], 109);
}

#[test]
fn lookup_and_word_count_from_one_and_exit_like_grep() {
    let folder = Folder::new();
    assert_eq!(
        folder.ok("lookup words.txt ação stay"),
        "1\tação\n8\tstay\n"
    );
    let piped = folder.pipe("lookup words.txt", "pay\r\nna\u{303}o\nx\x1b[2J\n");
    assert_eq!(
        (piped.out.as_str(), piped.status),
        ("5\tpay\n4\tna\u{303}o\n-\tx␛[2J\n", Some(1))
    );
    let edges = folder.run("word words.txt 0 8 9");
    assert_eq!(
        (
            edges.out.as_str(),
            edges.status,
            edges.err.matches("the numbers run from 1 to 8").count()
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

#[test]
fn each_line_is_answered_as_it_arrives_and_a_closed_pipe_ends_quietly() {
    let spawn = |arguments: [&str; 2]| {
        Command::new(BINARY)
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    };
    for (command, question, answer) in [
        ("lookup", "A\r\n", "1\tA"),
        ("word", "1\n", "1\tA"),
        ("suggest", "teh\n", "teh\tthe"),
        ("check", "teh\n", "-:1:1: teh: the"),
        ("list", "", "A"),
    ] {
        let (mut child, mut line) = (spawn([command, "en"]), String::new());
        child
            .stdin
            .as_mut()
            .unwrap()
            .write_all(question.as_bytes())
            .unwrap();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        assert!(line.starts_with(answer), "{line}");
        let output = child.wait_with_output().unwrap();
        assert!(output.stderr.is_empty() && output.status.code().is_some_and(|code| code < 2));
    }
}

#[test]
fn list_combines_its_filters() {
    let folder = Folder::new();
    for (options, expected) in [
        ("--prefix p", "pay play"),
        ("--glob *ão --reverse", "não coração ação"),
        ("--regex s.?ay --numbered", "7 say 8 stay"),
        ("--near pya", "pay"),
        ("--near pay --distance 2 --prefix s", "say stay"),
        ("--from o --to say", "pay play say"),
        ("--anagram MACA", "maçã"),
        ("--ending lay", "play"),
    ] {
        assert_eq!(
            folder
                .ok(&format!("list words.txt {options}"))
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
            expected
        );
    }
    assert_eq!(folder.run("list words.txt --from z").status, Some(1));
    assert_eq!(
        folder
            .run(&format!(
                "list pt --distance 4 --near {}",
                "constitucional".repeat(2)
            ))
            .status,
        Some(1)
    );
}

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
        (checked.out.as_str(), checked.status),
        ("text:2:4: recieve: receive\n", Some(1))
    );
    let one_line = folder.pipe("check en -n 1", "word ".repeat(500_000) + "wrod");
    assert_eq!(one_line.out, "-:1:2500001: wrod: word\n");
    assert_eq!(
        folder.pipe("check en --list", "teh cat teh").out,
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
        folder.run("suggest few xuva --lang pt -n 1").out,
        "xuva\tchuva\n"
    );
    assert_eq!(
        folder.run("suggest few xuva --rules rules -n 1").out,
        "xuva\tluva\n"
    );
    assert!(
        folder
            .error("suggest few xuva --rules broken")
            .starts_with("error: broken, line 2: ")
    );
}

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

#[test]
fn a_cyclic_automaton_is_edited_and_watched_but_not_numbered() {
    let folder = Folder::new();
    folder.ok("add cyclic.att bra -o more.att");
    folder.ok("remove more.att baba -o less.att");
    assert!(
        folder
            .ok("steps less.att --print")
            .ends_with("\n9 states, 10 transitions\n")
    );
    assert!(
        folder
            .ok("steps --lesson cyclic --print")
            .ends_with("\n9 states, 10 transitions\n")
    );
    assert!(
        folder
            .ok("export cyclic.att --to dot")
            .contains("-> 3 [label=\"b\"]")
    );
    assert!(
        folder
            .error("lookup cyclic.att ba")
            .contains("infinitely many")
    );
    assert!(
        folder
            .error("steps --from cyclic.att --algorithm revuz --print")
            .contains("has a cycle")
    );
}

#[test]
fn every_command_works_on_an_empty_dictionary_and_on_the_longest_word() {
    let (folder, longest) = (Folder::new(), "é".repeat(10_000));
    folder.write("long", &longest);
    folder.write("none", "");
    folder.ok("build long -o long.lxs --layout compact");
    folder.ok(&format!("remove long.lxs {longest} -o empty.lxs"));
    for (dictionary, found) in [("none", 1), ("empty.lxs", 1), ("long", 0), ("long.lxs", 0)] {
        for query in [
            format!("lookup _ {longest}"),
            "word _ 1".into(),
            format!("suggest _ {longest}"),
            format!("show _ {longest}"),
            "check _ long".into(),
        ] {
            assert_eq!(
                folder.run(&query.replace('_', dictionary)).status,
                Some(found),
                "{query:.20} on {dictionary}"
            );
        }
        let others = "list _, stats _ --growth, stats _ --csv, sizes _, export _ --to att, export _ --to dot, export _ --to fsa5 -o x.dict, \
            union _ _ -o x, add _ a -o x, verify x, compress _ long -o z, decompress _ z -o back";
        others
            .split(", ")
            .for_each(|command| _ = folder.ok(&command.replace('_', dictionary)));
        assert_eq!(folder.read("back"), longest.as_bytes());
    }
}

#[test]
fn help_and_the_manual_cover_every_command() {
    let folder = Folder::new();
    let (help, manual) = (folder.ok("--help").replace(".exe", ""), folder.ok("man"));
    insta::with_settings!({snapshot_path => "../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!("command_line_help", help);
    });
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    for command in commands
        .filter_map(|line| line.split(' ').nth(2))
        .filter(|name| !["", "help"].contains(name))
    {
        assert!(
            folder
                .ok(&format!("{command} --help"))
                .contains(&format!("  lexiscope {command}")),
            "{command} has no example"
        );
        assert!(
            manual.contains(&command.to_uppercase())
                && folder.ok("completions zsh").contains(command)
        );
    }
}

/// In a `console` block, each line that starts with `$` is run, and must print the lines below it.
#[cfg(unix)]
#[test]
fn the_commands_of_the_readme_and_the_docs_print_what_they_show() {
    let pages = std::fs::read_dir(project("docs"))
        .unwrap()
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_file());
    let mut commands = 0;
    for page in pages.chain([project("README.md")]) {
        let (folder, text) = (Folder::new(), std::fs::read_to_string(&page).unwrap());
        for block in text
            .split("```console")
            .skip(1)
            .filter_map(|rest| rest.split("```").next())
        {
            for (command, expected) in block
                .trim_end()
                .split("\n$ ")
                .skip(1)
                .map(|step| step.split_once('\n').unwrap_or((step, "")))
            {
                let outcome = folder.shell(command);
                assert!(
                    outcome.status.is_some_and(|status| status < 2),
                    "{command}: {outcome:?}"
                );
                assert!(
                    outcome
                        .out
                        .split_whitespace()
                        .eq(expected.split_whitespace()),
                    "{command} in {}:\n{}",
                    page.display(),
                    outcome.out
                );
                commands += 1;
            }
        }
    }
    assert!(commands > 10);
}

#[test]
fn a_lesson_file_needs_no_flag_and_one_step_can_be_printed() {
    let folder = Folder::new();
    folder.write("mine.toml", "title = \"Pets\"\nadd = [\"cat\", \"bat\"]\n");
    assert_eq!(
        folder.ok("steps mine.toml --step 2"),
        "Sorted · Pets\n   2. The first word is “bat”.\n4 states, 4 transitions\n"
    );
}
