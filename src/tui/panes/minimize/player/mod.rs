//! The player of a recording: the step in view, automatic play, the selected states, and the quiz.

mod playback;
mod questions;
mod quiz;
mod selection;
mod speed;

pub(super) use playback::Player;
pub(super) use quiz::{Outcome, Quiz, QuizItem, QuizPhase};
pub(super) use speed::PlaySpeed;
