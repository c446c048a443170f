//! The player of a recording: the step in view, the selected state, automatic play, and the quiz.

use std::fmt;
use std::time::{Duration, Instant};

use crate::automaton::StateId;
use crate::error::Result;
use crate::lesson::diagram::DiagramLayout;
use crate::lesson::{Frame, Lesson, Recording};

/// The time for which a step is shown at each speed, in milliseconds.
const STEP_MILLISECONDS: [u64; 6] = [3000, 1600, 900, 450, 200, 60];

/// How fast a lesson plays, as an index into [`STEP_MILLISECONDS`]. It is displayed from 1.
#[derive(Clone, Copy)]
pub(super) struct PlaySpeed(usize);

impl PlaySpeed {
    pub const FASTEST: Self = Self(STEP_MILLISECONDS.len() - 1);
    const USUAL: Self = Self(2);

    pub fn faster(self) -> Self {
        Self((self.0 + 1).min(Self::FASTEST.0))
    }

    pub fn slower(self) -> Self {
        Self(self.0.saturating_sub(1))
    }

    fn step_time(self) -> Duration {
        Duration::from_millis(STEP_MILLISECONDS[self.0])
    }
}

impl fmt::Display for PlaySpeed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 + 1).fmt(f)
    }
}

/// A quiz in progress. Before each step that decides about a state, it asks whether that merges, and with which.
#[derive(Default)]
pub(super) struct Quiz {
    /// How many questions have been answered correctly.
    pub correct: u32,
    /// How many questions have been answered.
    pub answered: u32,
    /// The step in view without its outcome, while it waits for an answer.
    pub question: Option<Frame>,
    /// The verdict on the last answer, which is shown until the next step.
    pub verdict: Option<QuizVerdict>,
}

/// Whether an answer was right.
#[derive(Clone, Copy)]
pub(super) enum QuizVerdict {
    Right,
    /// `answer` is the state that was given as the twin, if one was.
    Wrong {
        answer: Option<StateId>,
    },
}

/// A lesson that has been run, and the place in it.
pub(super) struct Player {
    pub lesson: Lesson,
    pub recording: Recording,
    /// The layout of all frames together, in which states keep their places.
    pub layout: DiagramLayout,
    /// The index of the frame in view.
    pub step_index: usize,
    /// The state that the user is looking at. During a question, it is the answer.
    pub selected: Option<StateId>,
    pub quiz: Option<Quiz>,
    pub speed: PlaySpeed,
    /// When the next step is due, while the lesson is playing.
    pub next_step_at: Option<Instant>,
}

/// Moving from step to step.
impl Player {
    /// Runs `lesson`, and stands at its first step.
    pub fn new(lesson: Lesson) -> Result<Self> {
        let recording = lesson.scenario.run()?;
        Ok(Self {
            layout: DiagramLayout::new(&recording.frames),
            lesson,
            recording,
            step_index: 0,
            selected: None,
            quiz: None,
            speed: PlaySpeed::USUAL,
            next_step_at: None,
        })
    }

    /// The frame to show. During a question, that is the step without its outcome.
    pub fn frame(&self) -> &Frame {
        self.question().unwrap_or(self.recorded_frame())
    }

    fn recorded_frame(&self) -> &Frame {
        &self.recording.frames[self.step_index]
    }

    pub fn is_at_end(&self) -> bool {
        self.step_index == self.recording.last_index()
    }

    /// Shows the step at `index`, or else the last one. A selected state stays so while it exists, except in a quiz.
    pub fn go_to(&mut self, index: usize) {
        self.step_index = index.min(self.recording.last_index());
        if let Some(quiz) = &mut self.quiz {
            quiz.question = None;
            quiz.verdict = None;
            self.selected = None;
        }

        let automaton = &self.recorded_frame().automaton;
        self.selected = self.selected.filter(|&state| automaton.has_state(state));
    }

    /// Goes on by one step. If a question is waiting, it shows the outcome of that instead.
    pub fn step_forward(&mut self) {
        if self.is_asking() {
            self.go_to(self.step_index);
        } else {
            self.go_to_and_ask(self.step_index + 1);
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

/// Selecting a state.
impl Player {
    /// What can be selected, in order. The first is `None`, which during a question says that the state has no twin.
    pub fn selectable(&self) -> Vec<Option<StateId>> {
        let mut choices = vec![None];
        match self.question() {
            Some(question) => choices.extend(question.registered.iter().copied().map(Some)),
            None => choices.extend(self.frame().automaton.states().map(Some)),
        }
        choices
    }

    pub fn select_next(&mut self) {
        self.move_selection(1);
    }

    pub fn select_previous(&mut self) {
        self.move_selection(-1);
    }

    /// Selects `state`. If it is selected already or cannot be, nothing is selected.
    pub fn toggle_selection(&mut self, state: StateId) {
        let choice = Some(state);
        if self.selected != choice && self.selectable().contains(&choice) {
            self.selected = choice;
        } else {
            self.selected = None;
        }
    }

    /// Moves the selection by `places`, and around at either end.
    fn move_selection(&mut self, places: isize) {
        let choices = self.selectable();
        let current = choices.iter().position(|&choice| choice == self.selected);
        let next = (current.unwrap_or(0) as isize + places).rem_euclid(choices.len() as isize);
        self.selected = choices[next as usize];
    }
}

/// The quiz.
impl Player {
    /// Whether a question is waiting for its answer.
    pub fn is_asking(&self) -> bool {
        self.question().is_some()
    }

    /// Whether a quiz on this lesson would have anything to ask.
    pub fn has_questions(&self) -> bool {
        let mut frames = self.recording.frames.iter();
        frames.any(|frame| frame.as_question().is_some())
    }

    /// Ends the quiz, or starts one at the next question. After the last, the next is the first.
    pub fn toggle_quiz(&mut self) {
        self.selected = None;
        self.pause();
        if self.quiz.take().is_some() {
            return;
        }

        self.quiz = Some(Quiz::default());
        let frames = &self.recording.frames;
        let mut indexes = (self.step_index + 1..frames.len()).chain(0..=self.step_index);
        if let Some(index) = indexes.find(|&index| frames[index].as_question().is_some()) {
            self.go_to_and_ask(index);
        }
    }

    /// Gives the selection as the answer to the question, and shows the outcome.
    pub fn answer(&mut self) {
        let answer = self.selected.take();
        let is_right = answer == self.recorded_frame().twin;
        let Some(quiz) = &mut self.quiz else { return };
        if quiz.question.take().is_none() {
            return;
        }

        quiz.answered += 1;
        if is_right {
            quiz.correct += 1;
            quiz.verdict = Some(QuizVerdict::Right);
        } else {
            quiz.verdict = Some(QuizVerdict::Wrong { answer });
        }
    }

    fn question(&self) -> Option<&Frame> {
        self.quiz.as_ref()?.question.as_ref()
    }

    /// Goes to the step at `index`. In a quiz, a step that decides about a state is asked before it is shown.
    fn go_to_and_ask(&mut self, index: usize) {
        self.go_to(index);
        if let Some(quiz) = &mut self.quiz {
            quiz.question = self.recording.frames[self.step_index].as_question();
        }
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

    /// Takes a step if one is due, and tells whether it did. Playing stops at the end, and at a question.
    pub fn step_if_due(&mut self) -> bool {
        if self.next_step_at.is_none_or(|time| Instant::now() < time) {
            return false;
        }

        self.step_forward();
        if self.is_at_end() || self.is_asking() {
            self.pause();
        } else {
            self.next_step_at = Some(Instant::now() + self.speed.step_time());
        }
        true
    }
}
