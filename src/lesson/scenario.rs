//! A scenario: a method, and the input that it is to run on.

use super::input::{LessonInput, WordEdit};
use super::method::Method;
use super::methods::METHODS;
use super::preparation;
use super::recording::Recording;
use crate::automaton::NamedAutomaton;
use crate::error::{Error, Hint, Problem, Result};

/// What a lesson runs.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scenario {
    pub method: Method,
    pub input: LessonInput,
}

impl Scenario {
    /// The scenario in which `method` builds the automaton of `words`.
    pub fn of_words(
        method: Method,
        words: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let input = LessonInput::of_words(words)?;
        Ok(Self { method, input })
    }

    /// The scenario that minimizes `automaton`.
    pub fn of_automaton(automaton: NamedAutomaton) -> Self {
        Self {
            method: Method::FOR_AUTOMATON,
            input: LessonInput {
                automaton: Some(automaton),
                ..LessonInput::default()
            },
        }
    }

    /// The same input for another `method`.
    pub fn with_method(&self, method: Method) -> Self {
        let input = self.input.clone();
        Self { method, input }
    }

    /// The scenario that starts where this one ends, so that `edit` can be watched alone.
    pub fn followed_by(&self, edit: WordEdit) -> Result<Self> {
        let method = if self.method == Method::FOR_CYCLIC_EDITS {
            self.method
        } else {
            self.method_for_edits()
        };
        let mut input = LessonInput {
            edits: vec![edit],
            keeps_dead_state: self.input.keeps_dead_state,
            ..LessonInput::default()
        };
        if self.input.automaton.is_none() {
            input.given = self.words();
        } else {
            input.automaton = Some(self.run()?.result().to_named());
        }
        Ok(Self { method, input })
    }

    /// The usual method for adding and removing single words in this input.
    pub fn method_for_edits(&self) -> Method {
        if self.input.is_cyclic() {
            Method::FOR_CYCLIC_EDITS
        } else {
            Method::FOR_EDITS
        }
    }

    /// The methods that can run on this input, in the order of the table.
    pub fn possible_methods(&self) -> impl Iterator<Item = Method> + use<> {
        let is_cyclic = self.input.is_cyclic();
        let methods = METHODS.iter().copied();
        methods.filter(move |method| method.handles_cycles || !is_cyclic)
    }

    /// The words that are there in the end, apart from those of the automaton that it starts from.
    pub fn words(&self) -> Vec<String> {
        self.input.words()
    }

    /// Runs the method, and records its steps. An input that is too large for a lesson is refused.
    pub fn run(&self) -> Result<Recording> {
        self.input.check_size()?;
        if self.input.is_cyclic() && !self.method.handles_cycles {
            let names = self.possible_methods().map(|method| method.name).collect();
            return Err(Error::from(Problem::Cyclic).with_hint(Hint::ChooseAlgorithm(names)));
        }
        let mut recording = (self.method.record)(&self.input)?;
        preparation::conclude(&mut recording, &self.input);
        Ok(recording)
    }
}
