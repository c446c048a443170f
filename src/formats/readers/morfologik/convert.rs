//! Turns an automaton over bytes into ours, state by state. No entry is listed, unless it has a frequency.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::arcs::{Arcs, Node};
use super::info;
use crate::automaton::{Automaton, CountedDag, Dag, Interner, Numbered};
use crate::dictionary::{DictionaryData, SEPARATOR};
use crate::error::{Error, InFile, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::options::Reading;
use crate::progress::Progress;
use crate::query::each_word;

/// The most entries whose frequencies are read.
const MAX_WEIGHED: u64 = 200_000_000;

pub(crate) fn read(
    input: Input,
    info: Option<Input>,
    reading: &mut Reading,
) -> Result<DictionaryData> {
    let (name, bytes) = (input.name.clone(), input.into_bytes()?);
    let arcs = Arcs::new(&bytes).in_file(&name)?;
    reading.progress.begin("converting", 0);
    let Some(info) = info else {
        reading.notice(
            &name,
            "no .info file is beside it, so each of its strings is read as a word",
        );
        let words = convert(
            &arcs,
            reading.encoding.unwrap_or(UTF_8),
            None,
            &reading.progress,
        )
        .or_else(|error| {
            let words = convert(
                &arcs,
                reading.encoding.unwrap_or(WINDOWS_1252),
                None,
                &reading.progress,
            )
            .map_err(|_| error)?;
            reading.notice(
                &name,
                "read as windows-1252, which is a guess; --encoding overrides it",
            );
            Ok::<_, Error>(words)
        });
        return Ok(DictionaryData::new(words.in_file(&name)?));
    };
    let mut lines = Lines::of(info, None);
    let (mut scheme, metadata) = info::read(&mut lines).in_file(&lines.name)?;
    if let Some(encoding) = reading.encoding {
        scheme.charset = encoding.name().into();
    }

    let entries = convert(
        &arcs,
        scheme.charset(),
        Some(scheme.separator),
        &reading.progress,
    )
    .in_file(&name)?;
    let mut parts = DictionaryData {
        metadata,
        ..DictionaryData::new(forms(&entries)?)
    };
    let heights = entries.heights();
    let mut separators = entries
        .all_transitions()
        .iter()
        .filter(|to| to.letter == SEPARATOR);
    // All that a speller has behind the separator is the one letter of a frequency class.
    let is_analyser = separators.any(|to| !scheme.has_frequency || heights[to.target.index()] > 1);
    let entries = CountedDag::new(entries).in_file(&name)?;
    if scheme.has_frequency {
        parts.weights = Some(weights(&entries, &reading.progress).in_file(&name)?);
    }
    parts.analyses = is_analyser.then_some((scheme, entries.dag));
    Ok(parts)
}

/// The strings of `arcs`, as letters up to the first `separator` and as bytes behind it.
fn convert(
    arcs: &Arcs,
    encoding: &'static Encoding,
    separator: Option<u8>,
    progress: &Progress,
) -> Result<Dag> {
    let mut interner = Interner::default();
    let root = interner.unfold(
        (arcs.root()?, false),
        |&(node, is_annotation), successors| {
            progress.check()?;
            let first = successors.len();
            let mut pending = vec![(Vec::new(), node)];
            while let Some((start, from)) = pending.pop() {
                for (byte, to) in arcs.leaving(from)? {
                    let bytes = [&start[..], &[byte]].concat();
                    match decode(&bytes, encoding) {
                        _ if is_annotation => successors.push((byte.into(), (to, true))),
                        _ if start.is_empty() && Some(byte) == separator => {
                            successors.push((SEPARATOR, (to, true)))
                        }
                        Letter::Whole(letter) => successors.push((letter, (to, false))),
                        Letter::Partial if !to.is_final => pending.push((bytes, to)),
                        _ => return Err(not_text(arcs, from, encoding)),
                    }
                }
            }
            successors[first..].sort_by_key(|successor| successor.0);
            Ok(node.is_final)
        },
    )?;
    Ok(interner.finish(vec![root]))
}

fn not_text(arcs: &Arcs, node: Node, encoding: &'static Encoding) -> Error {
    let cause = format!(
        "a word has a control character, or is not {} text",
        encoding.name()
    );
    arcs.fault(node, cause)
        .with_hint("check fsa.dict.encoding and fsa.dict.separator in the .info file")
}

enum Letter {
    Whole(char),
    Partial,
    Invalid,
}

fn decode(bytes: &[u8], encoding: &'static Encoding) -> Letter {
    if encoding == UTF_8 && str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none()) {
        return Letter::Partial;
    }
    let letter = encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .and_then(|text| text.chars().next());
    // A few words of LanguageTool's own files have a stray tab. No word of ours may, so it becomes its picture.
    letter
        .map(|letter| if letter == '\t' { '␉' } else { letter })
        .filter(|letter| !letter.is_control())
        .map_or(Letter::Invalid, Letter::Whole)
}

/// What comes before the separator.
pub(super) fn forms(entries: &impl Automaton) -> Result<Dag> {
    let mut interner = Interner::default();
    let root = interner.unfold(entries.root(), |&state, successors| {
        successors.extend(
            entries
                .transitions(state)
                .filter(|to| to.letter != SEPARATOR)
                .map(|to| (to.letter, to.target)),
        );
        Ok(entries.is_final(state) || entries.step(state, SEPARATOR).is_some())
    })?;
    Ok(interner.finish(vec![root]))
}

/// The classes `A` to `Z` are steps on a logarithmic scale, and become the weights 1, 2, 4 and so on.
fn weights(entries: &CountedDag, progress: &Progress) -> Result<Vec<u64>> {
    if entries.words() > MAX_WEIGHED {
        return Err(Error::limit(
            "it has more entries with frequencies than the limit, 200,000,000",
        ));
    }
    let (mut weights, mut last_form) = (Vec::<u64>::new(), String::new());
    // The separator sorts before every letter, so the entries come in the order of their forms.
    each_word(entries, |_, entry| {
        let (form, annotation) = entry.split_once(SEPARATOR).unwrap_or((entry, ""));
        let weight = annotation
            .bytes()
            .last()
            .filter(u8::is_ascii_uppercase)
            .map_or(0, |class| 1 << (class - b'A'));
        match weights.last_mut().filter(|_| form == last_form) {
            Some(known) => *known = weight.max(*known),
            None => weights.push(weight),
        }
        form.clone_into(&mut last_form);
        progress.check()
    })?;
    Ok(weights)
}
