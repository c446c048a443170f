//! The library's way to read a file of any format.

use std::path::Path;

use super::importer::Importer;
use super::readers::{detect, read_as};
use crate::dictionary::Dictionary;
use crate::error::{InFile, Result};

impl Dictionary {
    /// Reads any file that the `lexiscope` command reads, recognised by its content, such as a word list or frequency
    /// list in any common encoding, a `.lxs` file, or a Hunspell, Morfologik, MyThes, dictd or StarDict dictionary.
    ///
    /// The strings say what was guessed or skipped. A `.lxs` file is read as [`open`](Self::open) reads it.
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
        let mut importer = Importer::default();
        let input = importer.open(path.as_ref())?;
        let name = input.name.clone();

        let format = detect(&input)?;
        let content = read_as(format, input, &mut importer)?;
        let dictionary = content
            .into_dictionary(importer.options.layout)
            .in_file(&name)?;

        let notices = importer.notices.iter().map(ToString::to_string);
        Ok((dictionary, notices.collect()))
    }
}
