//! From the name that a user gives to a dictionary in memory.

use std::path::{Path, PathBuf};

use super::detect::{detect, is_info};
use super::input::Lines;
use super::input::{Input, is_standard};
use super::options::{Format, Reading};
use super::readers::translation::{self, Header};
use super::readers::{
    att, conllu, dictd, frequency, hunspell, list, morfologik, mythes, paradigms, thesaurus,
};
use super::tables::likeliest_columns;
use crate::automaton::{Graph, Interner};
use crate::dictionary::{Dictionary, DictionaryData, is_bundled};
use crate::error::{Error, InFile, Result};

/// A path, `-` for standard input, or the name of a bundled dictionary.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Source(pub PathBuf);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Bundled,
    /// A `.lxs` file, which can be saved in place.
    Built(PathBuf),
    Other(Format),
}

pub(crate) enum Content {
    Dictionary(Dictionary),
    /// From AT&T text: perhaps cyclic, and perhaps not minimal.
    Automaton(Graph),
}

pub(crate) struct Loaded {
    pub dictionary: Dictionary,
    pub origin: Origin,
}

impl Source {
    pub fn name(&self) -> String {
        if is_standard(&self.0) {
            "standard input".into()
        } else {
            self.0.display().to_string()
        }
    }

    pub fn exists(&self) -> bool {
        is_standard(&self.0) || self.0.exists() || self.0.to_str().is_some_and(is_bundled)
    }

    /// A file of the same name comes before a bundled dictionary.
    pub fn read(&self, reading: &mut Reading) -> Result<(Content, Origin)> {
        if let Some(dictionary) = self
            .0
            .to_str()
            .filter(|_| !self.0.is_file())
            .and_then(Dictionary::bundled)
        {
            return Ok((Content::Dictionary(dictionary), Origin::Bundled));
        }
        let hinted = |error: Error| {
            if self.exists() {
                error
            } else {
                error.with_hint("a dictionary is a file, `-`, `en` or `pt`")
            }
        };
        Input::open(&self.0, &reading.progress)
            .map_err(hinted)?
            .read(reading)
    }

    pub fn load(&self, reading: &mut Reading) -> Result<Loaded> {
        let (content, origin) = self.read(reading)?;
        Ok(Loaded {
            dictionary: content.into_dictionary(reading).in_file(self.name())?,
            origin,
        })
    }

    /// [`Self::load`], and a built file is verified too. All that walks the whole automaton starts here.
    pub fn load_verified(&self, reading: &mut Reading) -> Result<Loaded> {
        let loaded = self.load(reading)?;
        if matches!(loaded.origin, Origin::Built(_) | Origin::Other(Format::Lxs)) {
            reading.progress.begin("verifying", 0);
            loaded.dictionary.verify().in_file(self.name())?;
        }
        Ok(loaded)
    }
}

impl Content {
    pub fn into_dictionary(self, reading: &Reading) -> Result<Dictionary> {
        match self {
            Self::Dictionary(dictionary) => Ok(dictionary),
            Self::Automaton(graph) if graph.is_cyclic() => Err(Error::invalid(
                "the automaton has a cycle, so its words are infinitely many and have no numbers",
            )
            .with_hint("steps, add, remove and export take a cyclic automaton")),
            Self::Automaton(graph) => {
                DictionaryData::new(Interner::freeze(&graph)?).store(reading.layout)
            }
        }
    }
}

impl Input {
    pub(crate) fn read(self, reading: &mut Reading) -> Result<(Content, Origin)> {
        let (name, sample) = (self.name.clone(), Lines::sample(&self, reading.encoding));
        let format = reading
            .format
            .map_or_else(|| detect(&self, &sample), Ok)
            .in_file(&name)?;
        let mappable = self
            .path
            .clone()
            .filter(|path| format == Format::Lxs && path.is_file() && !self.is_zipped);
        if let Some(path) = mappable {
            return Ok((
                Content::Dictionary(Dictionary::open(&path)?),
                Origin::Built(path),
            ));
        }
        Ok((
            self.read_as(format, &sample, reading).in_file(name)?,
            Origin::Other(format),
        ))
    }

    fn read_as(self, format: Format, sample: &[String], reading: &mut Reading) -> Result<Content> {
        let lacks = |what: &str| Error::invalid(format!("its first lines do not have {what}"));
        let parts = match format {
            Format::Lxs => {
                return Ok(Content::Dictionary(Dictionary::from_bytes(
                    self.into_bytes()?,
                )?));
            }
            Format::Att => return Ok(Content::Automaton(att::read(self, sample, reading)?)),
            Format::List => list::read(self, reading)?,
            Format::Frequency => {
                let columns = likeliest_columns(sample);
                frequency::read(
                    self,
                    columns.ok_or_else(|| lacks("a word and a count"))?,
                    reading,
                )?
            }
            Format::Translation => {
                let header = Header::detect(sample, reading.format.is_some());
                translation::read(
                    self,
                    &header.ok_or_else(|| lacks("a row that names the languages"))?,
                    reading,
                )?
            }
            Format::Morphology | Format::Unimorph => {
                paradigms::read(self, sample, format, reading)?
            }
            Format::Conllu => conllu::read(self, reading)?,
            Format::Mythes => mythes::read(self, sample, reading)?,
            Format::Thesaurus => thesaurus::read(self, reading)?,
            Format::Hunspell if self.extension() == "aff" || hunspell::is_affix_file(sample) => {
                hunspell::read(self.companion("dic", reading)?, self, reading)?
            }
            Format::Hunspell => {
                let aff = self.companion("aff", reading)?;
                hunspell::read(self, aff, reading)?
            }
            Format::Morfologik if is_info(sample) && !self.head.starts_with(morfologik::MAGIC) => {
                morfologik::read(self.companion("dict", reading)?, Some(self), reading)?
            }
            Format::Morfologik => {
                let info = self
                    .sibling("info")
                    .map(|path| Input::open(&path, &reading.progress))
                    .transpose()?;
                morfologik::read(self, info, reading)?
            }
            Format::Dictd if self.extension() == "dict" => {
                dictd::read(self.companion("index", reading)?, self, reading)?
            }
            Format::Dictd => {
                let entries = self.companion("dict", reading)?;
                dictd::read(self, entries, reading)?
            }
        };
        reading.progress.check()?;
        reading.progress.begin("packing", 0);
        Ok(Content::Dictionary(parts.store(reading.layout)?))
    }

    /// The other half of a format that has two files.
    fn companion(&self, extension: &str, reading: &Reading) -> Result<Input> {
        let path = self.sibling(extension).ok_or_else(|| {
            Error::invalid(format!(
                "it needs its .{extension} file, and none of the same name is beside it"
            ))
            .with_hint(
                "put the two files in one folder; or, if this is a plain list, use --format list",
            )
        })?;
        Input::open(&path, &reading.progress)
    }
}

impl Dictionary {
    /// Reads any file that the `lexiscope` command reads, recognised by its content: a word list or frequency list
    /// in any common encoding, a `.lxs` file, or a Hunspell, Morfologik, MyThes or dictd dictionary.
    ///
    /// The strings say what was guessed or skipped.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("words.csv");
    /// std::fs::write(&path, "word,count\nthe,500\nautomaton,2\n")?;
    /// let (dictionary, notices) = lexiscope::Dictionary::import(&path)?;
    /// assert_eq!(dictionary.weight("the"), Some(500));
    /// assert!(notices[0].contains("read as words with their counts"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn import(path: impl AsRef<Path>) -> Result<(Self, Vec<String>)> {
        let mut reading = Reading::default();
        let (content, _) = Input::open(path.as_ref(), &reading.progress)?.read(&mut reading)?;
        Ok((
            content.into_dictionary(&reading).in_file(path.as_ref())?,
            reading.notices,
        ))
    }
}
