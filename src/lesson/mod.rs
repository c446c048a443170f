//! An algorithm's run as a sequence of frames, each explained and drawn. No terminal types appear here.
//!
//! A [`Lesson`] has a [`Scenario`], which is a [`Method`] and its input. Running that gives a [`Recording`] of
//! [`Frame`]s. [`diagram`] lays those out on a grid of character cells, and [`slides`] saves one as a picture.

mod catalogue;
mod comparison;
mod definition;
pub(crate) mod diagram;
pub(crate) mod exercises;
mod file;
mod input;
mod method;
mod methods;
mod preparation;
mod recording;
mod scenario;
pub(crate) mod slides;
#[cfg(test)]
mod tests;
mod working_data;

pub(crate) use comparison::Comparison;
pub(crate) use definition::Lesson;
pub(crate) use input::{MAX_STATES, WordEdit};
pub(crate) use method::{Constructor, Method, Purpose, WorkingData};
pub(crate) use methods::METHODS;
pub(crate) use recording::{
    AutomatonSnapshot, ClassId, Frame, Question, Recording, Role, TableCell, Term, WorkingTable,
    trace,
};
pub(crate) use scenario::Scenario;
