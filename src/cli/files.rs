//! The files of one command. All that it reads and writes goes through here, so that no output destroys an input.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use encoding_rs::Encoding;

use super::output::{Output, notice, notice_no_effect};
use super::progress_bar::with_progress_bar;
use super::read_options::{DictionaryOptions, ReadOptions};
use super::user_folders;
use super::wording::notice_text;
use crate::dictionary::{Dictionary, FileAccess};
use crate::error::{Error, InFile, Result};
use crate::formats::{
    BUILT_FORMAT, ColumnChoice, Importer, LabelReading, Lines, OutputFile, OutputKind, Source,
    Strictness, display_name, is_standard, read_whole,
};

/// Whether a command reads any text beside its dictionaries, to which `--encoding` could apply.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OtherText {
    Some,
    None,
}

/// What one command has read, and how it reads.
pub(super) struct Files {
    pub importer: Importer,
    /// The encoding of piped words. `--encoding` is surely about those only if no dictionary is text.
    piped_encoding: Option<&'static Encoding>,
}

/// Where an output goes.
pub(super) enum Destination {
    StandardOutput,
    File(OutputFile),
}

impl Files {
    /// Starts a command that reads `dictionaries`. An option that could apply to none of its inputs is refused, or
    /// gets a notice if it can do no harm.
    pub fn new(read: &ReadOptions, dictionaries: &[Source], other_text: OtherText) -> Result<Self> {
        let is_in_file = |source: &Source| !source.is_bundled() && source.format.is_some();
        let fits_bundled = read.format == Some(&BUILT_FORMAT) && !dictionaries.is_empty();
        if read.format.is_some() && !fits_bundled && !dictionaries.iter().any(is_in_file) {
            return Err(Error::usage(
                "--format is for a dictionary in a file, and none is named",
            ));
        }

        let mut piped_encoding = None;
        if read.encoding.is_some() && dictionaries.iter().all(Source::is_built) {
            match other_text {
                OtherText::Some => piped_encoding = read.encoding,
                OtherText::None => notice_no_effect("--encoding", "no text is read"),
            }
        }

        if read.columns() != ColumnChoice::default() && dictionaries.iter().all(Source::is_bundled)
        {
            notice_no_effect("a choice of columns", "no table is read");
        }

        let mut importer = Importer::default();
        importer.options.encoding = read.encoding;
        importer.options.access = FileAccess::Copy;
        importer.options.columns = read.columns();
        if read.strict {
            importer.options.strictness = Strictness::Strict;
        }
        if read.split_labels {
            importer.options.labels = LabelReading::Lists;
        }
        if !read.no_cache {
            importer.cache = user_folders::cache();
        }
        Ok(Self {
            importer,
            piped_encoding,
        })
    }

    /// Starts a command that reads one dictionary.
    pub fn for_dictionary(options: &DictionaryOptions, other_text: OtherText) -> Result<Self> {
        Self::new(&options.read, &[options.source()], other_text)
    }

    /// Does `work` behind a progress bar, then prints its notices.
    pub fn import<T>(&mut self, work: impl FnOnce(&mut Importer) -> Result<T>) -> Result<T> {
        let result = with_progress_bar(|progress| {
            self.importer.progress = progress.clone();
            work(&mut self.importer)
        });
        self.print_notices();
        result
    }

    /// Prints the notices that have not been printed yet.
    pub fn print_notices(&mut self) {
        for pending in self.importer.notices.drain(..) {
            notice(notice_text(&pending));
        }
    }

    /// Reads a dictionary, and verifies it if it is a built file.
    pub fn load(&mut self, source: &Source) -> Result<Dictionary> {
        self.import(|importer| Ok(source.load_verified(importer)?.content))
    }

    /// [`Self::load`] for the argument `DICT`, of which one vocabulary may be asked for.
    pub fn load_main(&mut self, options: &DictionaryOptions) -> Result<Dictionary> {
        options.select_vocabulary(self.load(&options.source())?)
    }

    /// [`Self::load_main`] for queries that each follow one path. A built file then costs no more than its checksum.
    pub fn load_main_unverified(&mut self, options: &DictionaryOptions) -> Result<Dictionary> {
        let loaded = self.import(|importer| options.source().load(importer))?;
        options.select_vocabulary(loaded.content)
    }

    /// The lines of standard input, each as soon as it arrives, for words that are piped in.
    pub fn piped_words(&mut self) -> Lines {
        let lines = self.standard_input(self.piped_encoding);
        lines.with_fallback(self.importer.options.encoding)
    }

    /// The lines of a text, or of standard input for `-`.
    pub fn text_lines(&mut self, path: &Path) -> Result<Lines> {
        if is_standard(path) {
            return Ok(self.standard_input(self.importer.options.encoding));
        }
        Ok(self.importer.open(path)?.into_lines())
    }

    fn standard_input(&mut self, encoding: Option<&'static Encoding>) -> Lines {
        let path = Path::new("-");
        self.importer.opened.record(path);
        Lines::new(&display_name(path), Box::new(io::stdin()), encoding)
    }

    /// The bytes of a file, or of standard input for `-`. Nothing is unzipped or decoded.
    pub fn read_verbatim(&mut self, path: &Path) -> Result<Vec<u8>> {
        let name = display_name(path);
        let reader: Box<dyn Read> = if is_standard(path) {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path).in_file(&name)?)
        };
        self.importer.opened.record(path);
        read_whole(reader).in_file(name)
    }

    /// The file at `path`, or standard output for `-`. It fails if writing there would destroy something that was
    /// read, so call it after all reading.
    pub fn destination(&self, path: &Path, kind: OutputKind) -> Result<Destination> {
        if is_standard(path) {
            return Ok(Destination::StandardOutput);
        }
        OutputFile::check(path, kind, &self.importer.opened).map(Destination::File)
    }

    /// Writes `dictionary` as a built file.
    pub fn write_built(&self, dictionary: &Dictionary, path: &Path) -> Result<()> {
        let destination = self.destination(path, OutputKind::Dictionary(BUILT_FORMAT.name))?;
        destination.write_bytes(dictionary.as_bytes())
    }
}

impl Destination {
    pub fn write_text(&self, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        match self {
            Self::StandardOutput => Output::with(|out| write(out)),
            Self::File(file) => file.write(write),
        }
    }

    /// Writes bytes that are not text, and so are not for a terminal.
    pub fn write_bytes(&self, bytes: &[u8]) -> Result<()> {
        if matches!(self, Self::StandardOutput) && io::stdout().is_terminal() {
            let error = Error::usage("these bytes are not for a terminal");
            return Err(error.with_hint("name a file with -o"));
        }
        self.write_text(|out| Ok(out.write_all(bytes)?))
    }
}
