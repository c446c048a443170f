//! Morfologik's dictionaries, as LanguageTool ships them: an FSA5 or CFSA2 automaton, with a `.info` file beside it.

pub(crate) mod arcs;
pub(crate) mod convert;
mod info;
pub(crate) mod properties;

use encoding_rs::{UTF_8, WINDOWS_1252};

use self::arcs::ByteAutomaton;
pub(crate) use self::arcs::MAGIC;
use self::convert::{Spelling, convert, form_weights, forms_of};
use self::info::Info;
use crate::automaton::{CountedDag, Dag};
use crate::dictionary::{DictionaryData, SEPARATOR};
use crate::error::{InFile, Result};
use crate::formats::input::{Input, Lines};
use crate::formats::options::Reading;
use crate::progress::Progress;

pub(crate) fn read(
    input: Input,
    info: Option<Input>,
    reading: &mut Reading,
) -> Result<DictionaryData> {
    let name = input.name.clone();
    let bytes = input.into_bytes()?;
    let automaton = ByteAutomaton::new(&bytes).in_file(&name)?;
    reading.progress.begin("converting", 0);

    let Some(info) = info else {
        let words = read_bare_words(&automaton, &name, reading).in_file(&name)?;
        return Ok(DictionaryData::new(words));
    };
    let mut lines = Lines::of(info, None);
    let mut info = Info::read(&mut lines).in_file(&lines.name)?;
    if let Some(chosen) = reading.encoding {
        info.encoding.charset = chosen.name().into();
    }
    read_entries(&automaton, info, &reading.progress).in_file(&name)
}

/// Without a `.info`, each string is a word: in UTF-8 if that fits, and otherwise in windows-1252.
fn read_bare_words(automaton: &ByteAutomaton, name: &str, reading: &mut Reading) -> Result<Dag> {
    reading.notice(
        name,
        "no .info file is beside it, so each of its strings is read as a word",
    );
    let convert_from = |encoding| {
        let separator = None;
        convert(
            automaton,
            Spelling {
                encoding,
                separator,
            },
            &reading.progress,
        )
    };
    if let Some(chosen) = reading.encoding {
        return convert_from(chosen);
    }
    let utf8_error = match convert_from(UTF_8) {
        Ok(words) => return Ok(words),
        Err(error) => error,
    };
    let words = convert_from(WINDOWS_1252).map_err(|_| utf8_error)?;
    reading.notice(
        name,
        "read as windows-1252, which is a guess; --encoding overrides it",
    );
    Ok(words)
}

/// The forms of a speller, an analyser or a synthesiser, with what their annotations say.
fn read_entries(
    automaton: &ByteAutomaton,
    info: Info,
    progress: &Progress,
) -> Result<DictionaryData> {
    let Info { encoding, metadata } = info;
    let spelling = Spelling {
        encoding: encoding.charset(),
        separator: Some(encoding.separator),
    };
    let entries = CountedDag::new(convert(automaton, spelling, progress)?)?;

    let mut data = DictionaryData::new(forms_of(&entries.dag)?);
    data.metadata = metadata;
    if encoding.has_frequency {
        data.weights = Some(form_weights(&entries, progress)?);
    }

    // All that a speller has behind the separator is the one letter of a frequency class.
    let is_analyser = match longest_annotation(&entries.dag) {
        Some(length) => !encoding.has_frequency || length > 1,
        None => false,
    };
    if is_analyser {
        data.analyses = Some((encoding, entries.dag));
    }
    Ok(data)
}

/// The most bytes behind a separator, unless no entry has a separator.
fn longest_annotation(entries: &Dag) -> Option<usize> {
    let heights = entries.heights();
    let transitions = entries.all_transitions().iter();
    let separators = transitions.filter(|transition| transition.letter == SEPARATOR);
    separators
        .map(|separator| heights[separator.target.index()] as usize)
        .max()
}
