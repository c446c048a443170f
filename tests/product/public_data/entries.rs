//! Debian's dictd and StarDict dictionaries, against their raw entries and against sdcv.

use std::fs::{self, File};
use std::io::Read;

use serde_json::Value;

use crate::support::Folder;

const SAMPLE_SIZE: usize = 2000;
const BASE64_DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// A key, and the text that it must find.
struct Expected {
    key: String,
    text: String,
}

fn unzip(path: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut decoder = flate2::read::MultiGzDecoder::new(File::open(path).unwrap());
    decoder.read_to_end(&mut bytes).unwrap();
    bytes
}

/// The JSON entries of the keys of `sample`, in their order.
fn shown(path: &str, sample: &[Expected]) -> Vec<Value> {
    let keys: Vec<&str> = sample.iter().map(|expected| &*expected.key).collect();
    let outcome = Folder::new().pipe(&format!("show {path} --json"), keys.join("\n"));
    let lines = outcome.stdout.lines();
    let entries: Vec<Value> = lines
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(entries.len(), sample.len(), "{}", outcome.stderr);
    entries
}

/// The values of `fields` in all definitions of `entry`, joined.
fn definitions_text(entry: &Value, fields: &[&str]) -> String {
    let definitions = entry["definitions"].as_array().unwrap().iter();
    let values =
        definitions.flat_map(|found| fields.iter().filter_map(|&field| found[field].as_str()));
    values.collect::<Vec<_>>().join("\n")
}

/// Without white space, and without what a legacy encoding would make differ.
fn visible_ascii(text: &str) -> String {
    text.chars().filter(char::is_ascii_graphic).collect()
}

fn dictd_sample(name: &str) -> Vec<Expected> {
    let entries = unzip(&format!("/usr/share/dictd/{name}.dict.dz"));
    let index = fs::read_to_string(format!("/usr/share/dictd/{name}.index")).unwrap();
    let append = |number: usize, digit: char| number * 64 + BASE64_DIGITS.find(digit).unwrap();
    let is_word = |line: &&str| !line.trim_start_matches(' ').starts_with(['\t', '0']);
    let lines =
        fastrand::Rng::with_seed(1).choose_multiple(index.lines().filter(is_word), SAMPLE_SIZE);

    let mut sample = Vec::new();
    for line in lines {
        let fields: Vec<&str> = line.split('\t').collect();
        let start = fields[1].chars().fold(0, append);
        let length = fields[2].chars().fold(0, append);
        sample.push(Expected {
            key: fields[0].trim().into(),
            text: String::from_utf8_lossy(&entries[start..][..length]).into(),
        });
    }
    sample
}

#[track_caller]
fn assert_whole(path: &str, sample: &[Expected], normalize: fn(&str) -> String) {
    for (Expected { key, text }, entry) in sample.iter().zip(shown(path, sample)) {
        let found = normalize(&definitions_text(&entry, &["text"]));
        assert!(found.contains(&normalize(text)), "{key}: {text}\n{entry}");
    }
}

#[test]
#[ignore = "needs the dict packages"]
fn each_key_finds_its_text_whole() {
    for name in ["wn", "gcide", "foldoc", "devil"] {
        let path = format!("/usr/share/dictd/{name}.index");
        assert_whole(&path, &dictd_sample(name), visible_ascii);
    }
}

#[test]
#[ignore = "needs the FreeDict packages"]
fn an_entry_that_is_taken_apart_keeps_every_word() {
    for name in ["freedict-deu-eng", "freedict-fin-eng"] {
        let sample = dictd_sample(name);
        let entries = shown(&format!("/usr/share/dictd/{name}.index"), &sample);
        for (Expected { key, text }, entry) in sample.iter().zip(entries) {
            let definitions = definitions_text(&entry, &["headword", "part_of_speech", "text"]);
            let found = format!(
                "{} {} {definitions}",
                entry["word"], entry["pronunciations"]
            );
            for word in text.split(|letter: char| !letter.is_alphabetic()) {
                assert!(found.contains(word), "{key} lacks {word}: {entry}");
            }
        }
    }
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

fn without_pango(text: &str) -> String {
    let tags = ["<b>", "</b>", "<i>", "</i>", "<small>", "</small>"];
    let bare = tags
        .iter()
        .fold(text.to_owned(), |text, tag| text.replace(tag, ""));
    let bare = bare.replace("&lt;", "<").replace("&gt;", ">");
    bare.replace("&quot;", "\"").replace("&amp;", "&")
}

#[test]
#[ignore = "needs stardict-czech and sdcv"]
fn stardict_agrees_with_its_raw_entries_and_with_sdcv() {
    let stem = "/usr/share/stardict/dic/czech-cizi";
    let entries = unzip(&format!("{stem}.dict.dz"));
    let index = fs::read(format!("{stem}.idx")).unwrap();
    let mut all = Vec::new();
    let mut rest = index.as_slice();
    while let Some(end) = rest.iter().position(|&byte| byte == 0) {
        let number = |at: usize| u32::from_be_bytes(*rest[at..].first_chunk().unwrap()) as usize;
        let raw = &entries[number(end + 1)..][..number(end + 5)];
        all.push(Expected {
            key: str::from_utf8(&rest[..end]).unwrap().trim().into(),
            text: without_pango(str::from_utf8(raw).unwrap()),
        });
        rest = &rest[end + 9..];
    }
    let mut sample = fastrand::Rng::with_seed(1).choose_multiple(all, SAMPLE_SIZE);
    assert_whole(&format!("{stem}.ifo"), &sample, without_spaces);

    let home = tempfile::tempdir().unwrap();
    let answers = std::process::Command::new("sdcv")
        .args([
            "-n",
            "-e",
            "-j",
            "-0",
            "-1",
            "-u",
            "Slovník cizích slov",
            "--",
        ])
        .args(sample.iter().map(|expected| &expected.key))
        .env("HOME", home.path())
        .env("LC_ALL", "C.UTF-8")
        .output()
        .unwrap();
    let answers = String::from_utf8(answers.stdout).unwrap();
    let answers: Vec<&str> = answers
        .lines()
        .filter(|line| line.starts_with('['))
        .collect();
    assert_eq!(answers.len(), sample.len());
    for (expected, line) in sample.iter_mut().zip(answers) {
        let answer: Value = serde_json::from_str(line).unwrap();
        expected.text = without_pango(answer[0]["definition"].as_str().unwrap());
    }
    assert_whole(&format!("{stem}.ifo"), &sample, without_spaces);
}
