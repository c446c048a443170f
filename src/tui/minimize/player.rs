//! A place in a run: stepping, playing, and the quiz.

use std::time::{Duration, Instant};

use crate::automaton::StateId;
use crate::error::Result;
use crate::lesson::diagram::DiagramLayout;
use crate::lesson::{Frame, Lesson, Recording};

/// The time of a step, in milliseconds, at each speed.
const SPEEDS: [u64; 6] = [3000, 1600, 900, 450, 200, 60];

#[derive(Default)]
pub(super) struct Quiz {
    pub right: u32,
    pub asked: u32,
    /// The current step without its outcome, while it waits for an answer.
    pub question: Option<Frame>,
    /// Until the next step.
    pub verdict: Option<Verdict>,
}

#[derive(Clone, Copy)]
pub(super) enum Verdict {
    Right,
    /// With the state that was given as the twin, if one was.
    Wrong(Option<StateId>),
}

pub(super) struct Player {
    pub lesson: Lesson,
    pub run: Recording,
    /// For all the frames together.
    pub layout: DiagramLayout,
    pub at: usize,
    /// The state that is looked at; in a question, the answer.
    pub selected: Option<StateId>,
    pub quiz: Option<Quiz>,
    pub speed: usize,
    pub next_step_at: Option<Instant>,
}

impl Player {
    pub fn new(lesson: Lesson) -> Result<Self> {
        let run = lesson.scenario.run()?;
        Ok(Self {
            layout: DiagramLayout::new(&run.frames),
            lesson,
            run,
            at: 0,
            selected: None,
            quiz: None,
            speed: 2,
            next_step_at: None,
        })
    }

    pub fn question(&self) -> Option<&Frame> {
        self.quiz.as_ref()?.question.as_ref()
    }

    /// What is to be shown.
    pub fn frame(&self) -> &Frame {
        self.question().unwrap_or(&self.run.frames[self.at])
    }

    pub fn is_at_end(&self) -> bool {
        self.at + 1 == self.run.frames.len()
    }

    pub fn go_to(&mut self, step: usize) {
        self.at = step.min(self.run.frames.len() - 1);
        if let Some(quiz) = &mut self.quiz {
            (quiz.question, quiz.verdict) = (None, None);
        }
        self.selected.take_if(|state| {
            self.quiz.is_some() || !self.run.frames[self.at].automaton.has_state(*state)
        });
    }

    /// In a quiz, a step that decides about a state is asked before it is shown.
    pub fn step(&mut self) {
        if self.question().is_some() {
            return self.go_to(self.at);
        }
        self.go_to(self.at + 1);
        if let Some(quiz) = &mut self.quiz {
            quiz.question = self.run.frames[self.at].as_question();
        }
    }

    /// Goes to the start of the next word or level, or of the one before.
    pub fn skip(&mut self, is_forward: bool) {
        let mut starts =
            (0..self.run.frames.len()).filter(|&step| self.run.frames[step].kind.starts_chapter());
        let start = if is_forward {
            starts.find(|&step| step > self.at)
        } else {
            starts.rfind(|&step| step < self.at)
        };
        self.go_to(start.unwrap_or(self.at));
    }

    /// What can be selected, in order. In a question, none is the answer that the state has no twin.
    pub fn candidates(&self) -> Vec<Option<StateId>> {
        let states: Vec<_> = self.question().map_or_else(
            || self.frame().automaton.states().collect(),
            |question| question.registered.iter().copied().collect(),
        );
        [None]
            .into_iter()
            .chain(states.into_iter().map(Some))
            .collect()
    }

    pub fn select_next(&mut self, is_forward: bool) {
        let candidates = self.candidates();
        let at = candidates
            .iter()
            .position(|&candidate| candidate == self.selected)
            .unwrap_or(0);
        self.selected =
            candidates[(at + if is_forward { 1 } else { candidates.len() - 1 }) % candidates.len()];
    }

    pub fn answer(&mut self) {
        let answer = self.selected.take();
        let is_right = answer == self.run.frames[self.at].twin;
        let verdict = Some(if is_right {
            Verdict::Right
        } else {
            Verdict::Wrong(answer)
        });
        if let Some(quiz) = self.quiz.as_mut().filter(|quiz| quiz.question.is_some()) {
            *quiz = Quiz {
                right: quiz.right + u32::from(is_right),
                asked: quiz.asked + 1,
                question: None,
                verdict,
            };
        }
    }

    /// Starting a quiz goes on to its first question.
    pub fn toggle_quiz(&mut self) {
        (self.selected, self.next_step_at) = (None, None);
        if self.quiz.take().is_none() {
            self.quiz = Some(Quiz::default());
            let mut steps = (self.at + 1..self.run.frames.len()).chain(1..=self.at);
            if let Some(step) = steps.find(|&step| self.run.frames[step].as_question().is_some()) {
                self.go_to(step - 1);
                self.step();
            }
        }
    }

    pub fn toggle_play(&mut self) {
        if self.next_step_at.take().is_none() {
            self.go_to(if self.is_at_end() { 0 } else { self.at });
            self.next_step_at = Some(Instant::now());
        }
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    /// Takes a step if one is due, and tells whether it did.
    pub fn play(&mut self) -> bool {
        let is_due = self.next_step_at.is_some_and(|time| time <= Instant::now());
        if is_due {
            self.step();
            self.next_step_at = (!self.is_at_end() && self.question().is_none())
                .then(|| Instant::now() + Duration::from_millis(SPEEDS[self.speed]));
        }
        is_due
    }
}
