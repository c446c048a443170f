//! An algorithm's run as a sequence of frames, each explained and drawn. No terminal types appear here.

mod catalogue;
pub(crate) mod diagram;
mod frame;
mod method;
mod narration;
mod numbering;
mod picture;
mod recorder;
mod scenario;
pub(crate) mod slide;
#[cfg(test)]
mod tests;

pub(crate) use catalogue::Lesson;
pub(crate) use frame::{Action, Frame, Role, Run};
pub(crate) use method::Method;
pub(crate) use scenario::{MAX_STATES, Scenario};
