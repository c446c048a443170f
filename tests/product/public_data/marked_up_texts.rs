//! `check` on the Markdown, HTML and TeX of Debian's documentation, beside aspell and hunspell in their modes.
//!
//! All three have SCOWL's American words, and each word that they report in a published document counts as an alarm.
//! Then typos are planted in lines of prose. A peer that loses its place in the markup skips whole pages, and so raises
//! few alarms: it counts as a rival only where it finds nine in ten of the typos.

use std::collections::BTreeSet;

use crate::support::Folder;

const DICTIONARY: &str = "/usr/share/hunspell/en_US.dic";

/// A typo is planted in every so many lines that have a place for one.
const LINES_PER_TYPO: usize = 2;

/// Where a typo is planted, in the middle of a sentence. The first word is the one that is changed.
const PHRASES: [&str; 6] = [
    " that the ",
    " which is ",
    " should be ",
    " of the ",
    " in the ",
    " to the ",
];

/// The commands that list the unknown words of standard input: ours, and then the peers'.
fn commands(mode: &str) -> [String; 3] {
    let hunspell_flag = match mode {
        "html" => "-H",
        "tex" => "-t",
        _ => "",
    };
    [
        format!("{{ lexiscope check {DICTIONARY} --list --mode {mode} || [ $? = 1 ]; }}"),
        format!("aspell -d en_US --encoding=utf-8 --mode={mode} list"),
        format!("hunspell -d en_US -i utf-8 -l {hunspell_flag}"),
    ]
}

/// Whether `line` is surely prose: it starts with a small letter or a paragraph, and has only words and punctuation.
fn is_prose(line: &str) -> bool {
    let text = line.strip_prefix("<p>").unwrap_or(line);
    let is_plain = |letter: char| letter.is_ascii_alphabetic() || " ,.".contains(letter);
    text.starts_with(char::is_lowercase) && text.chars().all(is_plain)
}

/// `number` with a letter for each of its digits.
fn in_letters(number: usize) -> String {
    let digits = number.to_string().into_bytes();
    digits
        .iter()
        .map(|digit| char::from(digit - b'0' + b'a'))
        .collect()
}

/// `source` with typos outside its `code` blocks, and the typos, which all differ.
fn plant_typos(source: &str, [code_start, code_end]: [&str; 2]) -> (String, BTreeSet<String>) {
    let mut planted = String::new();
    let mut typos = BTreeSet::new();
    let mut place_count = 0;
    let mut is_in_code = false;
    for line in source.lines() {
        if is_in_code {
            is_in_code = !line.contains(code_end);
        } else if let Some((_, rest)) = line.rsplit_once(code_start) {
            is_in_code = !rest.contains(code_end);
        }
        let mut line = line.to_owned();
        let place = PHRASES.iter().find_map(|phrase| line.find(phrase));
        if let Some(space) = place.filter(|_| !is_in_code && is_prose(&line)) {
            if place_count % LINES_PER_TYPO == 0 {
                line.insert_str(space + 2, &format!("qx{}", in_letters(typos.len())));
                typos.extend(line[space..].split_whitespace().next().map(String::from));
            }
            place_count += 1;
        }
        planted.extend([line.as_str(), "\n"]);
    }
    (planted, typos)
}

#[track_caller]
fn assert_no_worse_than_the_peers(mode: &str, code: [&str; 2], paths: &[&str]) {
    let folder = Folder::new();
    let mut typo_count = 0;
    for path in paths {
        let source = folder
            .shell(&format!("zcat -f /usr/share/doc/{path}"))
            .expect_status(0)
            .stdout;
        let (planted, typos) = plant_typos(&source, code);
        folder.write("planted", planted);
        typo_count += typos.len();

        let [ours, peers @ ..] = commands(mode).map(|command| {
            let printed = folder
                .shell(&format!("{command} < planted"))
                .expect_status(0)
                .stdout;
            let found = printed.lines().filter(|word| typos.contains(*word)).count();
            Score {
                alarms: printed.lines().count() - found,
                found,
            }
        });
        let report = format!(
            "{path}, {} typos: {ours:?}; aspell and hunspell {peers:?}",
            typos.len()
        );
        println!("{report}");
        assert_eq!(ours.found, typos.len(), "{report}");
        let mut rivals = peers
            .iter()
            .filter(|peer| 10 * peer.found >= 9 * typos.len());
        assert!(rivals.all(|rival| ours.alarms <= rival.alarms), "{report}");
    }
    assert!(typo_count >= 10, "only {typo_count} typos were planted");
}

#[derive(Debug)]
struct Score {
    alarms: usize,
    /// How many of the planted typos were reported.
    found: usize,
}

#[test]
#[ignore = "needs aspell, hunspell, git-doc and debian-policy"]
fn html_raises_no_more_alarms_and_hides_no_typo() {
    let paths = [
        "git-doc/user-manual.html",
        "git-doc/gittutorial.html",
        "git-doc/git-rebase.html",
        "debian-policy/policy.html/ch-source.html",
        "debian-policy/policy.html/ch-files.html",
    ];
    assert_no_worse_than_the_peers("html", ["<pre", "</pre>"], &paths);
}

#[test]
#[ignore = "needs aspell, hunspell and docker-doc"]
fn markdown_raises_no_more_alarms_and_hides_no_typo() {
    let paths = [
        "docker-doc/reference/run.md.gz",
        "docker-doc/reference/builder.md.gz",
        "docker-doc/reference/commandline/dockerd.md.gz",
        "docker-doc/extend/legacy_plugins.md.gz",
        "docker-doc/deprecated.md.gz",
    ];
    assert_no_worse_than_the_peers("markdown", ["```", "```"], &paths);
}

#[test]
#[ignore = "needs aspell, hunspell and TeX Live"]
fn tex_raises_no_more_alarms_and_hides_no_typo() {
    let paths = [
        "texlive-doc/bibtex/base/btxdoc.tex.gz",
        "texlive-doc/bibtex/base/btxhak.tex.gz",
        "texlive-doc/dvipdfmx/dvipdfmx.tex.gz",
        "texlive-doc/etex/base/etex_man.tex.gz",
        "texlive-doc/luatex/base/luatex-languages.tex.gz",
        "texlive-doc/texlive/texlive-en/texlive-en.tex.gz",
    ];
    assert_no_worse_than_the_peers("tex", ["\\begin{verbatim}", "\\end{verbatim}"], &paths);
}
