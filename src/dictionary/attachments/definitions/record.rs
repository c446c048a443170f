//! A record is the definitions of one entry, as text. Each field starts with a control character that says what it is.

use super::definition::{Definition, Related, Relation};
use crate::error::{Error, Result};
use crate::text::printable;

/// This field starts a definition, so it is written even if it is empty.
const HEADWORD: u8 = 0x01;
const PART_OF_SPEECH: u8 = 0x02;
const TEXT: u8 = 0x03;
const EXAMPLE: u8 = 0x04;
/// The mark of a related word is this plus the position of its relation in [`Relation::ALL`].
const FIRST_RELATION: u8 = 0x10;

/// What a tab becomes, since its width would depend on where the text is shown.
const TAB: &str = "    ";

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
    let is_mark = |letter: char| letter < ' ' && letter != '\n';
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
