//! What went wrong, as a value that carries its evidence.

use std::{fmt, io};

use super::limit::Limit;
use crate::text::{counted, quoted};

/// What an [`Error`](crate::Error) is about, with the evidence for it.
///
/// The phrases in fields such as `expected` are for people to read, and may be reworded.
///
/// ```
/// use lexiscope::{Dictionary, Problem};
///
/// let error = Dictionary::from_words(["a".repeat(31_204)]).unwrap_err();
/// let Problem::OverLimit { limit, found, .. } = error.problem() else { panic!() };
/// assert_eq!(limit.max(), 10_000);
/// assert_eq!(*found, Some(31_204));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// The operating system refused a read or a write.
    #[non_exhaustive]
    Io {
        /// The system's class of the failure.
        kind: io::ErrorKind,
        /// The system's words for it.
        message: String,
    },
    /// The work was cancelled.
    Cancelled,
    /// The input is past one of the documented limits.
    #[non_exhaustive]
    OverLimit {
        /// The limit that was passed.
        limit: Limit,
        /// The amount in the input, unless counting stopped at the limit.
        found: Option<u64>,
    },
    /// A word has a control character, which no word may.
    #[non_exhaustive]
    ControlCharacter {
        /// The word, or its start.
        word: String,
        /// The first control character in it.
        character: char,
    },
    /// The bytes are not text in the encoding in which they were read.
    #[non_exhaustive]
    Undecodable {
        /// The name of that encoding.
        encoding: &'static str,
    },
    /// A line or a field is not what the format has in its place.
    #[non_exhaustive]
    Unexpected {
        /// The text that is there.
        found: String,
        /// What should be there, such as `a number`.
        expected: &'static str,
    },
    /// A pattern, a rule or a field breaks its own syntax.
    #[non_exhaustive]
    Syntax {
        /// The text that is at fault.
        text: String,
        /// What is wrong with it, such as `a [ is not closed`.
        detail: String,
    },
    /// Something that must be there is not.
    #[non_exhaustive]
    Missing {
        /// What that is, such as `fsa.dict.encoding`.
        expected: String,
    },
    /// There are more or fewer of something than there must be.
    #[non_exhaustive]
    WrongCount {
        /// What has them, such as `the row`.
        whole: String,
        /// What is counted, in the singular, such as `cell`.
        part: &'static str,
        /// How many there are.
        found: u64,
        /// How many there should be.
        expected: u64,
    },
    /// A name stands for nothing.
    #[non_exhaustive]
    UnknownName {
        /// What it should name, such as `encoding`.
        what: &'static str,
        /// The name that was given.
        name: String,
    },
    /// The file is of another kind than the one that is wanted.
    #[non_exhaustive]
    WrongKindOfFile {
        /// What it is, such as `a PDF document`.
        found: &'static str,
    },
    /// The file was written in a later version of its format.
    #[non_exhaustive]
    NewerVersion {
        /// The version of the file.
        found: u64,
        /// The latest version that can be read.
        supported: u64,
    },
    /// A binary file breaks the rules of its own format.
    #[non_exhaustive]
    Damaged {
        /// The rule that it breaks, such as `its checksum is wrong`.
        detail: String,
    },
    /// The automaton has a cycle, and the work needs one without.
    Cyclic,
    /// A state has two transitions on one label, or a transition on the empty word.
    #[non_exhaustive]
    Nondeterministic {
        /// The state, as the file names it.
        state: String,
        /// The label, or `None` for the empty word.
        label: Option<String>,
    },
    /// A transition writes something other than it reads, so the automaton is a transducer.
    #[non_exhaustive]
    Transducer {
        /// The state that the transition leaves, as the file names it.
        state: String,
        /// The label that it reads.
        input: String,
        /// The label that it writes.
        output: String,
    },
    /// What was asked cannot be done, for a reason that needs no evidence.
    #[non_exhaustive]
    Refused {
        /// That reason, as a sentence.
        reason: String,
    },
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { message, .. } => f.write_str(message),
            Self::Cancelled => f.write_str("cancelled"),
            Self::OverLimit { limit, found } => limit.describe(*found, f),
            Self::ControlCharacter { word, character } => {
                let code = u32::from(*character);
                write!(f, "{} has the control character U+{code:04X}", quoted(word))
            }
            Self::Undecodable { encoding } => write!(f, "these bytes are not {encoding} text"),
            Self::Unexpected { found, expected } => {
                write!(f, "{} is not {expected}", quoted(found))
            }
            Self::Syntax { text, detail } => write!(f, "in {}: {detail}", quoted(text)),
            Self::Missing { expected } => write!(f, "{expected} is missing"),
            Self::WrongCount {
                whole,
                part,
                found,
                expected,
            } => {
                let found = counted(found, part);
                write!(f, "{whole} has {found}, but should have {expected}")
            }
            Self::UnknownName { what, name } => write!(f, "there is no {what} {}", quoted(name)),
            Self::WrongKindOfFile { found } => write!(f, "this is {found}"),
            Self::NewerVersion { found, supported } => write!(
                f,
                "the file has format version {found}; this lexiscope reads up to {supported}"
            ),
            Self::Damaged { detail } => write!(f, "the file is damaged: {detail}"),
            Self::Cyclic => {
                f.write_str("the automaton has a cycle, so it has infinitely many words")
            }
            Self::Nondeterministic { state, label } => {
                write!(f, "the automaton is not deterministic: state {state} has ")?;
                match label {
                    Some(label) => write!(f, "two transitions on {}", quoted(label)),
                    None => f.write_str("a transition on the empty word"),
                }
            }
            Self::Transducer {
                state,
                input,
                output,
            } => write!(
                f,
                "state {state} writes {} for {}: this is a transducer",
                quoted(output),
                quoted(input)
            ),
            Self::Refused { reason } => f.write_str(reason),
        }
    }
}
