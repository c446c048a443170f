//! An algorithm's run as a sequence of frames, each explained and drawn. No terminal types appear here.

mod catalogue;
pub(crate) mod diagram;
mod method;
mod methods;
mod recording;
mod scenario;
pub(crate) mod slides;
#[cfg(test)]
mod tests;

pub(crate) use catalogue::Lesson;
pub(crate) use method::Method;
pub(crate) use recording::frame::{Frame, Recording, Role, StepKind};
pub(crate) use scenario::{MAX_STATES, Scenario};
