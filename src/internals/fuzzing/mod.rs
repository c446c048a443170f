//! Fuzz targets: each gives any bytes to one of our parsers, and then uses whatever that accepted. An error is a fine
//! answer; a panic or a hang is not.

mod exercise;
mod seeds;

use self::exercise::exercise;
use self::seeds::{few_words, import};
use crate::analysis::compression::decompress;
use crate::dictionary::{Dictionary, update_checksum};
use crate::error::{Error, Result};
use crate::formats::{jflap_text, parse_table, regex_automaton, regex_notices, table_text};
use crate::lesson::Lesson;
use crate::lesson::diagram::{Canvas, DiagramLayout, Spacing};
use crate::markup::Markup;
use crate::spelling::{Adviser, Checker};

/// A parser of users' files, as a fuzzer sees it.
#[derive(Clone, Copy, Debug)]
pub struct FuzzTarget {
    name: &'static str,
    seeds: fn() -> Result<Vec<Vec<u8>>>,
    feed: fn(&[u8]) -> Result<()>,
}

/// Every target. `.fuzz/run` lists their names too.
const TARGETS: &[FuzzTarget] = &[
    FuzzTarget {
        name: "lxs",
        seeds: seeds::built_files,
        feed: feed_built_file,
    },
    FuzzTarget {
        name: "compressed",
        seeds: seeds::compressed_texts,
        feed: feed_compressed_text,
    },
    // This one goes through detection: lists, tables, personal dictionaries, treebanks and thesaurus text.
    FuzzTarget {
        name: "lists",
        seeds: seeds::lists,
        feed: |bytes| exercise(&import(bytes, &["txt"], None)?),
    },
    FuzzTarget {
        name: "json",
        seeds: seeds::json,
        feed: |bytes| exercise(&import(bytes, &["json"], None)?),
    },
    FuzzTarget {
        name: "archives",
        seeds: seeds::archives,
        feed: |bytes| exercise(&import(bytes, &["txt"], None)?),
    },
    FuzzTarget {
        name: "markup",
        seeds: seeds::marked_up_texts,
        feed: feed_markup,
    },
    FuzzTarget {
        name: "att",
        seeds: seeds::att,
        feed: |bytes| feed_format(bytes, "att", &["att"]),
    },
    FuzzTarget {
        name: "table",
        seeds: seeds::tables,
        feed: feed_table,
    },
    FuzzTarget {
        name: "jff",
        seeds: seeds::jflap,
        feed: |bytes| feed_format(bytes, "jff", &["jff"]),
    },
    FuzzTarget {
        name: "regex",
        seeds: seeds::regular_expressions,
        feed: feed_regex,
    },
    FuzzTarget {
        name: "hunspell",
        seeds: seeds::hunspell,
        feed: |bytes| feed_format(bytes, "hunspell", &["dic", "aff"]),
    },
    FuzzTarget {
        name: "morfologik",
        seeds: seeds::morfologik,
        feed: |bytes| feed_format(bytes, "morfologik", &["dict", "info"]),
    },
    FuzzTarget {
        name: "mythes",
        seeds: seeds::mythes,
        feed: |bytes| feed_format(bytes, "mythes", &["dat"]),
    },
    FuzzTarget {
        name: "dictd",
        seeds: seeds::dictd,
        feed: |bytes| feed_format(bytes, "dictd", &["index", "dict"]),
    },
    FuzzTarget {
        name: "wordnet",
        seeds: seeds::wordnet,
        feed: |bytes| exercise(&seeds::import_wordnet(bytes)?),
    },
    FuzzTarget {
        name: "stardict",
        seeds: seeds::stardict,
        feed: |bytes| feed_format(bytes, "stardict", &["ifo", "idx", "syn", "dict"]),
    },
    FuzzTarget {
        name: "cmudict",
        seeds: seeds::cmudict,
        feed: |bytes| feed_format(bytes, "cmudict", &["dict"]),
    },
    FuzzTarget {
        name: "ipa",
        seeds: seeds::ipa,
        feed: |bytes| feed_format(bytes, "ipa", &["tsv"]),
    },
    FuzzTarget {
        name: "wiktionary",
        seeds: seeds::wiktionary,
        feed: |bytes| feed_format(bytes, "wiktionary", &["jsonl"]),
    },
    FuzzTarget {
        name: "rules",
        seeds: seeds::rules,
        feed: feed_rules,
    },
    FuzzTarget {
        name: "lessons",
        seeds: seeds::lessons,
        feed: feed_lesson,
    },
];

impl FuzzTarget {
    /// The target that has `name`.
    pub fn named(name: &str) -> Option<Self> {
        TARGETS.iter().copied().find(|target| target.name == name)
    }

    /// Valid inputs, to start from.
    pub fn seeds(self) -> Result<Vec<Vec<u8>>> {
        (self.seeds)()
    }

    /// Parses `bytes`, and uses the result.
    pub fn feed(self, bytes: &[u8]) -> Result<()> {
        (self.feed)(bytes)
    }
}

fn feed_format(bytes: &[u8], format: &str, extensions: &[&str]) -> Result<()> {
    exercise(&import(bytes, extensions, Some(format))?)
}

/// What was read is written in both formats that keep names.
fn feed_table(bytes: &[u8]) -> Result<()> {
    let automaton = parse_table(&String::from_utf8_lossy(bytes))?;
    jflap_text(&automaton);
    parse_table(&table_text(&automaton)).map(drop)
}

fn feed_regex(bytes: &[u8]) -> Result<()> {
    let expression = String::from_utf8_lossy(bytes);
    regex_notices(&expression);
    regex_automaton(&expression).map(drop)
}

/// The checksum is made right first, so that it hides no fault behind it.
fn feed_built_file(bytes: &[u8]) -> Result<()> {
    let mut file = bytes.to_vec();
    update_checksum(&mut file);
    exercise(&Dictionary::from_bytes(file)?)
}

/// The checksum, which is the last four bytes, is made right first.
fn feed_compressed_text(bytes: &[u8]) -> Result<()> {
    let mut file = bytes[..bytes.len().saturating_sub(size_of::<u32>())].to_vec();
    file.extend(crc32fast::hash(&file).to_le_bytes());
    decompress(&few_words()?, &file)?;
    Ok(())
}

/// The bytes serve as a text to check, too.
fn feed_rules(bytes: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(bytes);
    let dictionary = few_words()?;
    Checker::new(&dictionary).misspellings(&text).for_each(drop);

    let adviser = Adviser::with_rules(&dictionary, &text)?;
    let last_word = text.split_whitespace().last().unwrap_or("fone");
    for query in [last_word, "Assao"] {
        adviser.suggest(query, 3);
    }
    Ok(())
}

/// Each letter of the prose must have a place in the source, and no place may come before an earlier letter's.
fn feed_markup(bytes: &[u8]) -> Result<()> {
    let source = str::from_utf8(bytes).map_err(|_| Error::usage("the text is not UTF-8"))?;
    for markup in [Markup::Markdown, Markup::Html, Markup::Tex] {
        let prose = markup.prose(source);
        let mut last_place = 0;
        for (offset, _) in prose.text().match_indices(char::is_alphabetic) {
            let place = prose.source_offset(offset);
            assert!(
                source.is_char_boundary(place) && place >= last_place,
                "{markup:?}"
            );
            last_place = place;
        }
    }
    Ok(())
}

fn feed_lesson(bytes: &[u8]) -> Result<()> {
    let lesson = Lesson::parse(&String::from_utf8_lossy(bytes))?;
    let frames = lesson.scenario.run()?.frames;
    let scene = DiagramLayout::new(&frames).scene(&frames[frames.len() / 2], Spacing::DENSE);
    Canvas::new(&scene).lines();
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The longest stretch that a mutation copies.
    const MAX_COPIED: usize = 20;

    /// Cuts `bytes` off, copies a stretch, drops a byte, or changes one.
    fn mutate(bytes: &mut Vec<u8>, random: &mut fastrand::Rng) {
        let place = random.usize(..bytes.len());
        let other = random.usize(..bytes.len());
        match random.u8(..12) {
            0 => bytes.truncate(place + 1),
            1 => {
                let stretch = bytes[other..bytes.len().min(other + MAX_COPIED)].to_vec();
                bytes.splice(place..place, stretch);
            }
            2 if bytes.len() > 1 => {
                bytes.remove(place);
            }
            3..=5 => bytes[place] = bytes[other],
            6..=8 => bytes[place] ^= 1 << random.u8(..8),
            _ => bytes[place] = random.u8(..),
        }
    }

    /// Gives each target so many mutants of its seeds, and asserts that it refuses some.
    fn assert_survives_mutants(count: usize) {
        let mut random = fastrand::Rng::with_seed(8);
        for target in TARGETS {
            let mut refused = 0;
            for seed in target.seeds().unwrap().iter().cycle().take(count) {
                let mut mutant = seed.clone();
                for _ in 0..random.u8(1..4) {
                    mutate(&mut mutant, &mut random);
                }
                refused += usize::from(target.feed(&mutant).is_err());
            }
            assert_ne!(refused, 0, "{} refused no mutant", target.name);
        }
    }

    #[test]
    fn each_target_accepts_one_of_its_seeds() {
        for target in TARGETS {
            let seeds = target.seeds().unwrap();
            let is_accepted = seeds.iter().any(|seed| target.feed(seed).is_ok());
            assert!(is_accepted, "{} refused all its seeds", target.name);
        }
    }

    #[test]
    fn each_parser_survives_a_few_mutants() {
        assert_survives_mutants(100);
    }

    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn each_parser_survives_thousands_of_mutants() {
        assert_survives_mutants(6000);
    }
}
