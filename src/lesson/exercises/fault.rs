//! What can be wrong with an answer, with the evidence in the student's own names.

use std::fmt;

use crate::text::{counted, visible};

/// A sentence names this many unreachable states, and counts the others.
const MAX_NAMED_STATES: usize = 5;

/// A shortest word on which an answer and its task disagree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Counterexample {
    pub word: String,
    /// Whether the answer accepts the word and the task rejects it, rather than the other way round.
    pub is_accepted_by_answer: bool,
}

/// One thing that is wrong with an answer. It displays as a remark for the student.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    WrongLanguage(Counterexample),
    /// The language is wrong, and the answer reads this letter, which the task lacks.
    ForeignLetter(char),
    /// The state has several transitions on the letter, or one on ε.
    Choice {
        state: String,
        letter: Option<char>,
    },
    /// There are this many initial states, and not one.
    InitialStates(usize),
    /// No word leads to these states.
    Unreachable(Vec<String>),
    /// These two states are equivalent.
    CouldMerge([String; 2]),
    /// The state accepts nothing, and the course wants no such state.
    DeadState(String),
    /// The state has no transition on the letter, and the course wants a complete automaton.
    MissingTransition {
        state: String,
        letter: char,
    },
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongLanguage(counterexample) => counterexample.fmt(f),
            Self::Choice {
                state,
                letter: None,
            } => write!(f, "state {state} has a transition on ε"),
            Self::Choice {
                state,
                letter: Some(letter),
            } => {
                write!(
                    f,
                    "state {state} has several transitions on “{}”",
                    visible(*letter)
                )
            }
            Self::ForeignLetter(letter) => {
                write!(f, "the task has no letter “{}”", visible(*letter))
            }
            Self::InitialStates(count) => write!(f, "it has {}", counted(count, "initial state")),
            Self::Unreachable(states) => write_unreachable(states, f),
            Self::CouldMerge([first, second]) => {
                write!(f, "states {first} and {second} could merge")
            }
            Self::DeadState(state) => write!(f, "state {state} is dead"),
            Self::MissingTransition { state, letter } => {
                write!(
                    f,
                    "state {state} has no transition on “{}”",
                    visible(*letter)
                )
            }
        }
    }
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = match self.word.as_str() {
            "" => "the empty word".into(),
            word => format!("“{word}”"),
        };
        if self.is_accepted_by_answer {
            write!(f, "it accepts {word}, which the task rejects")
        } else {
            write!(f, "it rejects {word}, which the task accepts")
        }
    }
}

fn write_unreachable(states: &[String], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match states {
        [only] => write!(f, "state {only} is unreachable"),
        [others @ .., last] if states.len() <= MAX_NAMED_STATES => {
            write!(f, "states {} and {last} are unreachable", others.join(", "))
        }
        _ => {
            let (named, others) = states.split_at(MAX_NAMED_STATES.min(states.len()));
            let others = counted(others.len(), "other");
            write!(
                f,
                "states {} and {others} are unreachable",
                named.join(", ")
            )
        }
    }
}
