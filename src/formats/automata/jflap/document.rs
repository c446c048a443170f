//! The elements of a JFLAP file that say what the automaton is. Coordinates, notes and labels of states are skipped.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{Error, Problem, Result};

/// JFLAP's other kinds of file: the start of the text of `<type>`, and what that is.
const OTHER_TYPES: [(&str, &str); 9] = [
    (
        "pda",
        "a pushdown automaton from JFLAP, not a finite automaton",
    ),
    (
        "turing",
        "a Turing machine from JFLAP, not a finite automaton",
    ),
    (
        "mealy",
        "a Mealy machine from JFLAP, not a finite automaton that accepts words",
    ),
    (
        "moore",
        "a Moore machine from JFLAP, not a finite automaton that accepts words",
    ),
    ("grammar", "a grammar from JFLAP, not a finite automaton"),
    ("lsystem", "an L-system from JFLAP, not a finite automaton"),
    (
        "regular pumping",
        "a pumping lemma from JFLAP, not a finite automaton",
    ),
    (
        "context-free pumping",
        "a pumping lemma from JFLAP, not a finite automaton",
    ),
    (
        "re",
        "a regular expression from JFLAP, not a finite automaton",
    ),
];

#[derive(Default)]
pub(super) struct Document {
    pub states: Vec<StateElement>,
    pub transitions: Vec<TransitionElement>,
    has_type: bool,
}

#[derive(Default)]
pub(super) struct StateElement {
    pub line: u64,
    pub id: Option<String>,
    pub name: String,
    pub is_initial: bool,
    pub is_final: bool,
}

#[derive(Default)]
pub(super) struct TransitionElement {
    pub line: u64,
    pub from: String,
    pub to: String,
    pub label: String,
}

impl Document {
    pub fn parse(text: &str) -> Result<Self> {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let mut document = Self::default();
        let mut open_elements = 0_usize;
        let mut line = 1;
        let mut counted_bytes = 0;
        loop {
            let event = reader.read_event();
            let position = (reader.buffer_position() as usize).clamp(counted_bytes, text.len());
            line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted_bytes..position]).count()
                as u64;
            counted_bytes = position;

            match event.map_err(|error| malformed(error).at_line(line))? {
                Event::Start(start) if ["type", "from", "to", "read"].contains(&start.name().0) => {
                    let stored = content(&mut reader, &start)
                        .and_then(|text| document.store(start.name().0, text));
                    stored.map_err(|error| error.at_line(line))?;
                }
                Event::Start(start) => {
                    open_elements += 1;
                    document
                        .open(&start, line)
                        .map_err(|error| error.at_line(line))?;
                }
                Event::End(_) => open_elements = open_elements.saturating_sub(1),
                Event::Eof => break,
                _ => {}
            }
        }

        if open_elements > 0 {
            return Err(Error::missing("the end of the file, `</structure>`,")
                .with_hint("is the file cut off?"));
        }
        if !document.has_type {
            return Err(Error::missing("JFLAP's `<type>fa</type>`"));
        }
        Ok(document)
    }

    fn open(&mut self, start: &BytesStart, line: u64) -> Result<()> {
        match (start.name().0, self.states.last_mut()) {
            ("state", _) => self.states.push(StateElement {
                line,
                id: attribute(start, "id")?.map(|id| id.trim().to_owned()),
                name: attribute(start, "name")?.unwrap_or_default(),
                ..StateElement::default()
            }),
            ("transition", _) => self.transitions.push(TransitionElement {
                line,
                ..TransitionElement::default()
            }),
            ("initial", Some(state)) => state.is_initial = true,
            ("final", Some(state)) => state.is_final = true,
            _ => {}
        }
        Ok(())
    }

    /// Keeps the `text` of an element that has no others inside.
    fn store(&mut self, element: &str, text: String) -> Result<()> {
        match (element, self.transitions.last_mut()) {
            ("type", _) => {
                check_type(text.trim())?;
                self.has_type = true;
            }
            ("from", Some(transition)) => transition.from = text,
            ("to", Some(transition)) => transition.to = text,
            // An editor that indents XML may put a label on a line of its own.
            ("read", Some(transition)) if text.contains('\n') => {
                transition.label = text.trim().into()
            }
            ("read", Some(transition)) => transition.label = text,
            _ => {}
        }
        Ok(())
    }
}

fn check_type(name: &str) -> Result<()> {
    if name == "fa" {
        return Ok(());
    }
    match OTHER_TYPES
        .iter()
        .find(|(start, _)| name.starts_with(start))
    {
        Some(&(_, found)) => Err(Problem::WrongKindOfFile { found }.into()),
        None => Err(Error::unexpected(
            name,
            "`fa`, the type of JFLAP's finite automata",
        )),
    }
}

/// The text from `start` to the end of its element.
fn content(reader: &mut Reader<&[u8]>, start: &BytesStart) -> Result<String> {
    let raw = reader.read_text(start.name()).map_err(malformed)?;
    match raw
        .strip_prefix("<![CDATA[")
        .and_then(|rest| rest.strip_suffix("]]>"))
    {
        Some(verbatim) => Ok(verbatim.to_owned()),
        None => Ok(unescape(&raw).map_err(malformed)?.into_owned()),
    }
}

fn attribute(start: &BytesStart, name: &str) -> Result<Option<String>> {
    let Some(attribute) = start.try_get_attribute(name).map_err(malformed)? else {
        return Ok(None);
    };
    let value = attribute
        .normalized_value(XmlVersion::Implicit1_0)
        .map_err(malformed)?;
    Ok(Some(value.into_owned()))
}

fn malformed(error: impl std::error::Error) -> Error {
    Error::damaged(error)
}
