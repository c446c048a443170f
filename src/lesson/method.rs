//! The description of one method: all that the command line, the explorer and a lesson file know about it.

use std::fmt;

use super::input::LessonInput;
use super::recording::{Recording, StepKind};
use crate::construct::{Construction, StateBound};
use crate::error::Result;

/// An algorithm that a lesson can run. Each file of `methods/` defines one.
#[derive(Clone, Copy)]
pub(crate) struct Method {
    /// The name in `--algorithm` and in lesson files. It is kept for good.
    pub name: &'static str,
    /// The name in headings and menus.
    pub title: &'static str,
    /// One line about it, for menus and the help of `steps`.
    pub summary: &'static str,
    pub purpose: Purpose,
    /// Whether it can start from an automaton with a cycle.
    pub handles_cycles: bool,
    /// The algorithm in a few lines of pseudocode.
    pub listing: &'static [ListingLine],
    pub working_data: WorkingData,
    /// Runs the algorithm on an input that is within the limits, and records its steps.
    pub record: fn(&LessonInput) -> Result<Recording>,
    /// How `build` uses it, if it can build a dictionary.
    pub build: Option<BuildSupport>,
}

/// What a method does with the input of a lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// It starts from nothing, and adds the words that are there in the end.
    Construct,
    /// It starts from an automaton that has all the words, and merges its equivalent states.
    Minimize,
    /// It starts from a minimal automaton, and makes the edits one by one.
    Edit,
    /// It shows a use of the minimal automaton. It merges no states, so it has no quiz and is compared with nothing.
    Explain,
}

/// A line of pseudocode.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ListingLine {
    pub text: &'static str,
    /// The kinds of step during which the line is pointed at.
    pub steps: &'static [StepKind],
}

/// A line of pseudocode that performs `steps`.
pub(super) const fn line(text: &'static str, steps: &'static [StepKind]) -> ListingLine {
    ListingLine { text, steps }
}

/// The three lines that are the same in the listing of each method that keeps a register.
impl ListingLine {
    pub(super) const IF_REGISTERED: Self = line(
        "  if the register has its signature,",
        &[StepKind::FindTwin],
    );
    pub(super) const REPLACE: Self = line("    replace it by that twin", &[StepKind::Merge]);
    pub(super) const ELSE_REGISTER: Self = line("  otherwise register it", &[StepKind::Register]);
}

/// The part of a frame that is shown beside the listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorkingData {
    /// The registered states.
    Register,
    /// The registered states, and the representative of each replaced one.
    RegisterAndStateMap,
    /// The states by their height.
    Levels,
    /// Nothing but the tables that the method gives each frame.
    Tables,
    /// The size of each state's right language.
    WordCounts,
}

/// A method as a value of `build --algorithm`.
#[derive(Clone, Copy)]
pub(crate) struct BuildSupport {
    /// One line about it, for the help of `build`.
    pub summary: &'static str,
    pub constructor: Constructor,
}

/// How to start the [`Construction`] of a method.
#[derive(Clone, Copy)]
pub(crate) enum Constructor {
    /// A builder has this construction of its own, and uses it if it is given no other.
    BuiltIn,
    /// The construction has no settings.
    Plain(fn() -> Box<dyn Construction>),
    /// The construction holds no more states at one time than a bound allows.
    Bounded(fn(StateBound) -> Box<dyn Construction>),
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
