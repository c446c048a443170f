//! A record is the definitions of one entry, as text. Each field starts with a control character that says what it is.

use super::definition::{Definition, Related, Relation};
use crate::automaton::CountedDag;
use crate::error::{Error, Limit, Result};
use crate::query::index_of;
use crate::text::printable;

/// The longest entries of published dictionaries have some hundred kilobytes.
pub(super) const RECORD_BYTES: Limit = Limit::bytes("the entry has", 16 << 20);

/// What follows each record in a block.
pub(super) const TERMINATOR: &str = "\0";

/// This field starts a definition, so it is written even if it is empty.
const HEADWORD: u8 = 0x01;
const PART_OF_SPEECH: u8 = 0x02;
const TEXT: u8 = 0x03;
const EXAMPLE: u8 = 0x04;
/// The mark of a related word is this plus the position of its relation in [`Relation::ALL`].
const FIRST_RELATION: u8 = 0x10;

/// What a tab becomes, since its width would depend on where the text is shown.
const TAB: &str = "    ";

/// The number of a record, counted from 0 in the order of writing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RecordId(pub u64);

/// The record of `definitions`. What a terminal would obey is replaced by a visible stand-in.
pub(crate) fn encode_record(definitions: &[Definition]) -> String {
    let mut record = String::new();
    for definition in definitions {
        push_line(&mut record, HEADWORD, &definition.headword);
        if !definition.part_of_speech.is_empty() {
            push_line(&mut record, PART_OF_SPEECH, &definition.part_of_speech);
        }
        push_lines(&mut record, TEXT, &definition.text);
        for example in &definition.examples {
            push_lines(&mut record, EXAMPLE, example);
        }
        for related in &definition.related {
            let mark = FIRST_RELATION + related.relation as u8;
            push_line(&mut record, mark, &related.word);
        }
    }
    record
}

/// Appends a field that stays on one line.
fn push_line(record: &mut String, mark: u8, text: &str) {
    record.push(mark.into());
    record.push_str(&printable(&text.replace(['\n', '\t'], " ")));
}

/// Appends a field that keeps its line breaks.
fn push_lines(record: &mut String, mark: u8, text: &str) {
    record.push(mark.into());
    for (number, line) in text.split('\n').enumerate() {
        if number > 0 {
            record.push('\n');
        }
        let line = line.strip_suffix('\r').unwrap_or(line);
        record.push_str(&printable(&line.replace('\t', TAB)));
    }
}

/// The definitions in `record`. Whatever it holds, they have nothing that a terminal would obey.
pub(super) fn decode_record(record: &str) -> Result<Vec<Definition>> {
    let damaged = || Error::damaged("a definition has a field that is out of place");
    let mut fields = record.split(is_mark);
    if fields.next() != Some("") {
        return Err(damaged());
    }

    let mut definitions: Vec<Definition> = Vec::new();
    let marks = record.bytes().filter(|&byte| is_mark(byte.into()));
    for (mark, field) in marks.zip(fields) {
        if mark == HEADWORD {
            definitions.push(Definition::default());
        }
        let definition = definitions.last_mut().ok_or_else(damaged)?;
        match mark {
            HEADWORD => definition.headword = printable(field).into(),
            PART_OF_SPEECH => definition.part_of_speech = printable(field).into(),
            TEXT => definition.text = printable_lines(field),
            EXAMPLE => definition.examples.push(printable_lines(field)),
            _ => {
                let position = usize::from(mark.wrapping_sub(FIRST_RELATION));
                let &relation = Relation::ALL.get(position).ok_or_else(damaged)?;
                let related = Related::new(relation, printable(field));
                definition.related.push(related);
            }
        }
    }
    Ok(definitions)
}

fn printable_lines(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    lines.join("\n")
}

fn is_mark(letter: char) -> bool {
    letter < ' ' && letter != '\n'
}

/// The tokens of `record` and its terminator. They spell it if a space goes wherever two letters or digits meet.
///
/// A field that is one of `words` is one token, and so is all before the first text, since few such heads differ.
pub(super) fn tokens<'a>(record: &'a str, words: &CountedDag) -> Vec<&'a str> {
    let head_length = record.find(char::from(TEXT)).map_or(0, |mark| mark + 1);
    let (head, body) = record.split_at(head_length);
    let mut tokens = vec![head];
    for marked in body.split_inclusive(is_mark) {
        let field = marked.trim_end_matches(is_mark);
        if index_of(words, field).is_some() {
            tokens.push(field);
        } else {
            push_runs(field, &mut tokens);
        }
        tokens.push(&marked[field.len()..]);
    }
    tokens.push(TERMINATOR);
    tokens.retain(|token| !token.is_empty());
    tokens
}

/// Splits `field` into runs of letters and digits, and the runs between them. A lone space between two is left out.
fn push_runs<'a>(field: &'a str, tokens: &mut Vec<&'a str>) {
    let mut rest = field;
    while let Some(first) = rest.chars().next() {
        let ends_run = |letter: char| letter.is_alphanumeric() != first.is_alphanumeric();
        let (run, after) = rest.split_at(rest.find(ends_run).unwrap_or(rest.len()));
        let is_inside = rest.len() < field.len() && !after.is_empty();
        if run != " " || !is_inside {
            tokens.push(run);
        }
        rest = after;
    }
}
