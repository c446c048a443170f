//! A lesson that has been run, and the ways of going from step to step in it.

use std::time::Instant;

use super::quiz::{Quiz, QuizPhase};
use super::speed::PlaySpeed;
use crate::automaton::StateId;
use crate::error::Result;
use crate::lesson::diagram::DiagramLayout;
use crate::lesson::{Frame, Lesson, Recording};

/// A lesson that has been run, and the place in it.
pub(in crate::tui::panes::minimize) struct Player {
    pub lesson: Lesson,
    pub recording: Recording,
    /// The layout of all frames together, in which states keep their places.
    pub layout: DiagramLayout,
    /// The index of the frame in view.
    pub step_index: usize,
    /// The state that the user is looking at.
    pub selected: Option<StateId>,
    /// The state with which the selected one is compared.
    pub pinned: Option<StateId>,
    pub quiz: Option<Quiz>,
    /// The frame in view as a question shows it, while one is waiting.
    pub(super) question_frame: Option<Frame>,
    pub speed: PlaySpeed,
    /// When the next step is due, while the lesson is playing.
    pub next_step_at: Option<Instant>,
}

impl Player {
    /// Runs `lesson`, and stands at its first step.
    pub fn new(lesson: Lesson) -> Result<Self> {
        let recording = lesson.scenario.run()?;
        Ok(Self::of_recording(lesson, recording))
    }

    /// Stands at the first step of `recording`, which belongs to `lesson`.
    pub fn of_recording(lesson: Lesson, recording: Recording) -> Self {
        Self {
            layout: DiagramLayout::new(&recording.frames),
            lesson,
            recording,
            step_index: 0,
            selected: None,
            pinned: None,
            quiz: None,
            question_frame: None,
            speed: PlaySpeed::USUAL,
            next_step_at: None,
        }
    }

    /// The frame in view. During a question, that is the one before the answer.
    pub fn frame(&self) -> &Frame {
        match (&self.question_frame, self.quiz_phase()) {
            (Some(frame), Some(QuizPhase::Asking { .. })) => frame,
            _ => &self.recording.frames[self.step_index],
        }
    }

    pub fn quiz_phase(&self) -> Option<QuizPhase> {
        self.quiz.as_ref().map(|quiz| quiz.phase)
    }

    /// Whether a question is waiting for its answer.
    pub fn is_asking(&self) -> bool {
        matches!(self.quiz_phase(), Some(QuizPhase::Asking { .. }))
    }

    pub fn is_at_end(&self) -> bool {
        self.step_index == self.recording.last_index()
    }

    /// Shows the step at `index`, or else the last one. A selected state stays so while it exists.
    pub fn go_to(&mut self, index: usize) {
        self.step_index = index.min(self.recording.last_index());
        if let Some(quiz) = &mut self.quiz {
            quiz.phase = QuizPhase::Watching;
        }

        let automaton = &self.recording.frames[self.step_index].automaton;
        self.selected = self.selected.filter(|&state| automaton.has_state(state));
        self.pinned = self.pinned.filter(|&state| automaton.has_state(state));
        if self.selected.is_none() {
            self.selected = self.pinned.take();
        }
    }

    pub fn step_back(&mut self) {
        self.go_to(self.step_index.saturating_sub(1));
    }

    /// Goes to the start of the next word, level or round.
    pub fn go_to_next_chapter(&mut self) {
        let start = self.chapter_starts().find(|&start| start > self.step_index);
        self.go_to(start.unwrap_or(self.step_index));
    }

    /// Goes to the last start of a word, level or round before this step.
    pub fn go_to_previous_chapter(&mut self) {
        let start = self
            .chapter_starts()
            .rfind(|&start| start < self.step_index);
        self.go_to(start.unwrap_or(self.step_index));
    }

    fn chapter_starts(&self) -> impl DoubleEndedIterator<Item = usize> {
        let frames = &self.recording.frames;
        (0..frames.len()).filter(|&index| frames[index].kind.starts_chapter())
    }
}

/// Automatic play.
impl Player {
    pub fn is_playing(&self) -> bool {
        self.next_step_at.is_some()
    }

    pub fn pause(&mut self) {
        self.next_step_at = None;
    }

    /// Pauses, or starts to play. At the end, playing starts from the first step again.
    pub fn toggle_play(&mut self) {
        if self.is_playing() {
            self.pause();
        } else {
            let start = if self.is_at_end() { 0 } else { self.step_index };
            self.go_to(start);
            self.next_step_at = Some(Instant::now());
        }
    }
}
