//! The bundled WordNet against `wn`, its own browser.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use serde_json::Value;

use crate::support::Folder;

const DATABASE: &str = "/usr/share/wordnet";

/// How many lines of each index and exception list are tried. `wn` runs once for each.
const SAMPLE: usize = 500;

/// A sense, in a form that leaves out how its examples are punctuated.
#[derive(Debug, PartialEq, Eq)]
struct Sense {
    words: BTreeSet<String>,
    /// The letters and digits of the definition and its examples.
    gloss: String,
}

fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).collect()
}

/// The first `count` fields of random lines of `file`.
fn random_lines(file: &str, count: usize) -> Vec<Vec<String>> {
    let text = fs::read_to_string(format!("{DATABASE}/{file}")).expect(file);
    let lines = text.lines().filter(|line| !line.starts_with(' '));
    let fields = |line: &str| {
        line.split(' ')
            .take(count)
            .map(|field| field.replace('_', " "))
            .collect()
    };
    fastrand::Rng::with_seed(14)
        .choose_multiple(lines, SAMPLE)
        .into_iter()
        .map(fields)
        .collect()
}

/// The senses that `wn` gives for exactly `lemma` in the part of speech that its files call `part`.
fn senses_of_wn(lemma: &str, part: &str) -> Vec<Sense> {
    let output = Command::new("wn")
        .args([lemma, "-over"])
        .output()
        .expect("wn");
    let overview = String::from_utf8(output.stdout).unwrap();
    let heading = format!("The {part} {lemma} has ");
    let lines = overview
        .lines()
        .skip_while(|line| !line.starts_with(&heading));

    let mut senses = Vec::new();
    for line in lines
        .skip(1)
        .take_while(|line| !line.starts_with(['T', 'O']))
    {
        if let Some((head, gloss)) = line.split_once(" -- (") {
            let (_number, words) = head.split_once(". ").expect(line);
            let uncounted = words
                .strip_prefix('(')
                .and_then(|rest| rest.split_once(") "));
            let words = uncounted.map_or(words, |(_count, words)| words);
            senses.push(Sense {
                words: words.split(", ").map(String::from).collect(),
                gloss: letters(gloss),
            });
        }
    }
    senses
}

/// The senses of `lemma` as a `part` among those that WordNet gives to `article`.
fn shown_senses(article: &Value, lemma: &str, part: &str) -> Vec<Sense> {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let part = match part {
        "adj" => "adjective",
        "adv" => "adverb",
        other => other,
    };
    let consulted = list(&article["consulted"]);
    let entries = consulted
        .iter()
        .filter(|entry| entry["source"] == "WordNet");

    let mut senses = Vec::new();
    for shown in entries.flat_map(|entry| list(&entry["definitions"])) {
        let headword = text(&shown["headword"]);
        if headword.to_lowercase() != lemma || shown["part_of_speech"] != part {
            continue;
        }
        let related = list(&shown["related"]);
        let synonyms = related.iter().filter(|word| word["relation"] == "synonym");
        let examples: String = list(&shown["examples"]).iter().map(text).collect();
        senses.push(Sense {
            words: synonyms
                .map(|word| text(&word["word"]))
                .chain([headword])
                .collect(),
            gloss: letters(&(text(&shown["text"]) + &examples)),
        });
    }
    senses
}

/// Asserts for each of `lines` that its first word leads to the senses that `wn` gives for its last.
fn assert_agrees_with_wn(lines: &[Vec<String>], part: &str) {
    let queries: String = lines.iter().flat_map(|line| [&line[0], "\n"]).collect();
    let shown = Folder::new()
        .pipe("show en --json", queries)
        .expect_no_error()
        .stdout;
    assert_eq!(shown.lines().count(), lines.len());

    let mut compared = 0;
    for (line, json) in lines.iter().zip(shown.lines()) {
        let lemma = line.last().unwrap();
        let expected = senses_of_wn(lemma, part);
        // An exception list names some lemmas that WordNet lacks, and `wn` cannot take a very long one.
        if !expected.is_empty() {
            let article = serde_json::from_str(json).expect(json);
            assert_eq!(shown_senses(&article, lemma, part), expected, "{line:?}");
            compared += 1;
        }
    }
    println!("{part}: {compared} of {} compared", lines.len());
    assert!(2 * compared > lines.len());
}

#[test]
#[ignore = "needs wordnet"]
fn random_lemmas_have_the_senses_that_wn_gives() {
    for part in ["noun", "verb", "adj", "adv"] {
        assert_agrees_with_wn(&random_lines(&format!("index.{part}"), 1), part);
    }
}

#[test]
#[ignore = "needs wordnet"]
fn random_irregular_forms_have_the_senses_of_their_lemmas() {
    for part in ["noun", "verb", "adj", "adv"] {
        assert_agrees_with_wn(&random_lines(&format!("{part}.exc"), 2), part);
    }
}
