//! Gives any bytes to each of our parsers, and then uses whatever it accepted. Nothing here may panic or hang.

use std::fs;
use std::sync::Arc;

use clap::ValueEnum;

use crate::analysis::compression::{compress, decompress};
use crate::analysis::{Convention, ReverseIndex, Statistics, Topic};
use crate::construct::Change;
use crate::dictionary::{Dictionary, Editor, update_checksum};
use crate::error::Result;
use crate::formats::{FORMATS, Importer, Source, fsa5};
use crate::lesson::Lesson;
use crate::lesson::diagram::{Canvas, DiagramLayout, Spacing};
use crate::progress::Progress;
use crate::spelling::{Adviser, Checker};
use crate::storage;

/// Parts the two files of a format that has two.
const BETWEEN: &[u8] = b"\n=====\n";

/// A parser of users' files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[allow(missing_docs)]
pub enum Parser {
    Lxs,
    Compressed,
    /// Whatever is detected: lists, tables, treebanks and thesaurus text.
    Lists,
    Att,
    Hunspell,
    Morfologik,
    Mythes,
    Dictd,
    Rules,
    Lessons,
}

macro_rules! sample {
    ($name:literal) => {
        include_bytes!(concat!("../../tests/samples/", $name)).as_slice()
    };
}

const LISTS: [&[u8]; 6] = [
    sample!("words.txt"),
    sample!("counts.csv"),
    sample!("senses.txt"),
    sample!("languages.tsv"),
    sample!("forms.tsv"),
    sample!("treebank.conllu"),
];

/// Reads `bytes` from files with these `extensions`.
fn load(bytes: &[u8], extensions: &[&str], format: Option<&str>) -> Result<Dictionary> {
    let split = memchr::memmem::find(bytes, BETWEEN).filter(|_| extensions.len() > 1);
    let folder = tempfile::tempdir()?;
    let halves = split.map_or([bytes, &[]], |at| {
        [&bytes[..at], &bytes[at + BETWEEN.len()..]]
    });
    let path = |extension| folder.path().join("input").with_extension(extension);
    extensions
        .iter()
        .zip(halves)
        .take(1 + usize::from(split.is_some()))
        .try_for_each(|(extension, half)| fs::write(path(extension), half))?;
    let source = Source {
        path: path(&extensions[0]),
        format: FORMATS
            .iter()
            .copied()
            .find(|known| Some(known.name) == format),
    };
    Ok(source.load(&mut Importer::default())?.content)
}

fn few_words() -> Result<Dictionary> {
    Dictionary::from_words(["the", "don't", "Paris", "phone", "ação", "a"])
}

/// The queries that are made on a file with only its checksum checked, and then those that need it verified.
fn exercise(dictionary: &Dictionary) -> Result<()> {
    let words: Vec<String> = [0, 1, dictionary.len() / 2]
        .into_iter()
        .filter_map(|index| dictionary.word(index))
        .chain(["cat".into()])
        .collect();
    let adviser = Adviser::for_language(dictionary, "none");
    for word in &words {
        let _ = (
            dictionary.index(word),
            dictionary.before(word),
            dictionary.weight(word),
            adviser.suggest(word, 3),
        );
    }
    let _ = (
        dictionary.words().take(20).count(),
        dictionary.words().next_back(),
    );

    dictionary.verify()?;
    assert!(
        words
            .iter()
            .rev()
            .skip(1)
            .all(|word| dictionary.contains(word))
    );
    for word in &words {
        dictionary.entry(word).sections();
    }
    let statistics = Statistics::new(
        dictionary,
        Arc::new(ReverseIndex::new(dictionary)?),
        Convention::Terminator,
    )?;
    Topic::value_variants()
        .iter()
        .try_for_each(|&topic| statistics.table(topic).map(drop))?;
    dictionary
        .with_layout(storage::Layout::Compact)?
        .verify()
        .expect("what we write is sound");
    let mut editor = Editor::new(dictionary)?;
    editor.apply(&words[0], Change::Remove)?;
    editor.snapshot().materialize().map(drop)
}

impl Parser {
    /// The parser that has this name in small letters.
    pub fn named(name: &str) -> Option<Self> {
        Self::from_str(name, true).ok()
    }

    /// Valid inputs, to start from.
    pub fn seeds(self) -> Result<Vec<Vec<u8>>> {
        let dictionaries = || LISTS.into_iter().map(|list| load(list, &["txt"], None));
        Ok(match self {
            Self::Lxs => {
                let many = Dictionary::from_words(
                    ('a'..='z').flat_map(|a| ('a'..a).map(move |b| format!("{a}{b}s"))),
                );
                let both = |it: Dictionary| {
                    Ok([it.with_layout(storage::Layout::Compact)?, it]
                        .map(|it| it.as_bytes().to_vec()))
                };
                dictionaries()
                    .chain([many])
                    .map(|it| it.and_then(both))
                    .collect::<Result<Vec<_>>>()?
                    .concat()
            }
            Self::Compressed => vec![compress(
                &few_words()?,
                "The phone, DON’T.\nParis qzx".as_bytes(),
            )?],
            Self::Lists => LISTS.map(<[u8]>::to_vec).into(),
            Self::Att => vec![
                sample!("cyclic.att").into(),
                b"0 1 97\n1 2 231 0.5\n0 2 98\n2 1.5\n".into(),
            ],
            Self::Hunspell => {
                let aliased = b"2\nab/1\nb/2\n=====\nFLAG num\nCOMPLEXPREFIXES\nFULLSTRIP\nAF 2\nAF 1,2\nAF 2\nPFX 1 \
                    Y 1\nPFX 1 a x/1 a\nSFX 2 Y 1\nSFX 2 0 s\n";
                vec![
                    [sample!("small.dic"), BETWEEN, sample!("small.aff")].concat(),
                    aliased.into(),
                ]
            }
            Self::Morfologik => {
                let exported = dictionaries().map(|it| {
                    fsa5::export(&it?, &Progress::default())
                        .map(|files| [&files.main, BETWEEN, &files.companion].concat())
                });
                exported
                    .chain([Ok(
                        b"\\fsa\xC6\x00\x07\x02\x00a\x40^\x03\x21\x08\x60b\x00\x60b\x00".into(),
                    )])
                    .collect::<Result<_>>()?
            }
            Self::Mythes => vec![sample!("thesaurus.dat").into()],
            Self::Dictd => vec![[sample!("pair.index"), BETWEEN, sample!("pair.dict")].concat()],
            Self::Rules => vec![include_bytes!("../../assets/rules/it.rules").into()],
            Self::Lessons => vec![
                include_bytes!("../../assets/lessons/cyclic.toml").into(),
                include_bytes!("../../assets/lessons/shrinking.toml").into(),
            ],
        })
    }

    /// An error is a fine answer. Checksums are made right first, so that they hide nothing.
    pub fn feed(self, bytes: &[u8]) -> Result<()> {
        let (mut sealed, text) = (bytes.to_vec(), String::from_utf8_lossy(bytes));
        match self {
            Self::Lxs => {
                update_checksum(&mut sealed);
                exercise(&Dictionary::from_bytes(sealed)?)
            }
            Self::Compressed => {
                sealed.truncate(bytes.len().saturating_sub(4));
                sealed.extend(crc32fast::hash(&sealed).to_le_bytes());
                decompress(&few_words()?, &sealed).map(drop)
            }
            Self::Lists => exercise(&load(bytes, &["txt"], None)?),
            Self::Att => exercise(&load(bytes, &["att"], Some("att"))?),
            Self::Hunspell => exercise(&load(bytes, &["dic", "aff"], Some("hunspell"))?),
            Self::Morfologik => exercise(&load(bytes, &["dict", "info"], Some("morfologik"))?),
            Self::Mythes => exercise(&load(bytes, &["dat"], Some("mythes"))?),
            Self::Dictd => exercise(&load(bytes, &["index", "dict"], Some("dictd"))?),
            Self::Rules => {
                let dictionary = few_words()?;
                let word = text.split_whitespace().last().unwrap_or("fone");
                let _ = Checker::new(&dictionary).misspellings(&text).count();
                Adviser::with_rules(&dictionary, &text)
                    .map(|adviser| _ = [word, "Assao"].map(|word| adviser.suggest(word, 3)))
            }
            Self::Lessons => {
                let frames = Lesson::parse(&text)?.scenario.run()?.frames;
                Canvas::new(
                    &DiagramLayout::new(&frames).scene(&frames[frames.len() / 2], Spacing::DENSE),
                )
                .lines();
                Ok(())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mutate(bytes: &mut Vec<u8>, random: &mut fastrand::Rng) {
        let (at, other) = (random.usize(..bytes.len()), random.usize(..bytes.len()));
        match random.u8(..12) {
            0 => bytes.truncate(at + 1),
            1 => _ = bytes.splice(at..at, bytes[other..bytes.len().min(other + 20)].to_vec()),
            2 if bytes.len() > 1 => _ = bytes.remove(at),
            3..=5 => bytes[at] = bytes[other],
            6..=8 => bytes[at] ^= 1 << random.u8(..8),
            _ => bytes[at] = random.u8(..),
        }
    }

    #[test]
    fn each_parser_refuses_some_mutations_and_survives_all() {
        let mut random = fastrand::Rng::with_seed(8);
        for &parser in Parser::value_variants() {
            let (seeds, mut refused) = (parser.seeds().unwrap(), 0);
            assert!(
                seeds.iter().any(|seed| parser.feed(seed).is_ok()),
                "{parser:?}"
            );
            for seed in seeds
                .iter()
                .cycle()
                .take(if parser == Parser::Lxs { 6000 } else { 400 })
            {
                let mut bytes = seed.clone();
                for _ in 0..random.u8(1..4) {
                    mutate(&mut bytes, &mut random);
                }
                refused += usize::from(parser.feed(&bytes).is_err());
            }
            assert!(refused > 0, "{parser:?}");
        }
    }
}
