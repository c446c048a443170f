//! A quiz: its questions, what was answered to each, and where the student is in it.

use std::cell::Cell;
use std::sync::Arc;

use crate::lesson::{Frame, Question};

/// A quiz in progress.
pub(in crate::tui::panes::minimize) struct Quiz {
    /// The questions in the order of their steps. There is at least one.
    pub items: Vec<QuizItem>,
    pub phase: QuizPhase,
    /// How many choices stand in one column of several, or else 1. Only drawing knows that, so drawing sets it.
    pub column_length: Cell<usize>,
}

/// One question of a [`Quiz`].
pub(in crate::tui::panes::minimize) struct QuizItem {
    /// The index of the frame that answers the question. It is asked over the frame before.
    pub step_index: usize,
    pub question: Arc<Question>,
    /// What became of the question, once it has been asked.
    pub outcome: Option<Outcome>,
}

/// What became of a question. A `choice` is an index into its choices.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui::panes::minimize) enum Outcome {
    Right { choice: usize },
    Wrong { choice: usize },
    Skipped,
}

/// What a quiz shows. An `item` is an index into its items.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui::panes::minimize) enum QuizPhase {
    /// A question waits for its answer, with the pointer at `choice`.
    Asking { item: usize, choice: usize },
    /// The step that answers a question is in view, with the verdict.
    Answered { item: usize },
    /// Some other step is in view.
    Watching,
    /// The quiz is over, and its questions are listed with the pointer at `item`.
    Summary { item: usize },
}

impl QuizItem {
    pub fn is_right(&self) -> bool {
        matches!(self.outcome, Some(Outcome::Right { .. }))
    }

    /// The index of the choice that was given as the answer, if one was.
    pub fn given_choice(&self) -> Option<usize> {
        match self.outcome? {
            Outcome::Right { choice } | Outcome::Wrong { choice } => Some(choice),
            Outcome::Skipped => None,
        }
    }
}

impl Quiz {
    /// The quiz on the steps that follow the one at `step_index`, if any of them has a question.
    pub(super) fn after(frames: &[Frame], step_index: usize) -> Option<Self> {
        let later_frames = frames.iter().enumerate().skip(step_index + 1);
        Self::of(later_frames.filter_map(|(step_index, frame)| {
            Some(QuizItem {
                step_index,
                question: frame.question.clone()?,
                outcome: None,
            })
        }))
    }

    /// The quiz on the questions of this one that were missed or skipped, if there are any.
    pub(super) fn of_misses(&self) -> Option<Self> {
        let misses = self.items.iter().filter(|item| !item.is_right());
        Self::of(misses.map(|item| QuizItem {
            step_index: item.step_index,
            question: item.question.clone(),
            outcome: None,
        }))
    }

    fn of(items: impl Iterator<Item = QuizItem>) -> Option<Self> {
        let items: Vec<QuizItem> = items.collect();
        (!items.is_empty()).then_some(Self {
            items,
            phase: QuizPhase::Watching,
            column_length: Cell::new(1),
        })
    }

    pub fn right_count(&self) -> usize {
        self.items.iter().filter(|item| item.is_right()).count()
    }

    /// How many questions have been answered or skipped.
    pub fn asked_count(&self) -> usize {
        let asked = self.items.iter().filter(|item| item.outcome.is_some());
        asked.count()
    }

    /// Whether there is more to do. Only a summary without a miss is the end.
    pub fn can_continue(&self) -> bool {
        !matches!(self.phase, QuizPhase::Summary { .. }) || self.right_count() < self.items.len()
    }

    /// The question that waits for its answer, or has just got it.
    pub fn item_in_view(&self) -> Option<&QuizItem> {
        match self.phase {
            QuizPhase::Asking { item, .. } | QuizPhase::Answered { item } => self.items.get(item),
            QuizPhase::Watching | QuizPhase::Summary { .. } => None,
        }
    }

    /// The index of the first open question after the step at `step_index`, or else of the first one at all.
    pub(super) fn next_open_item(&self, step_index: usize) -> Option<usize> {
        let mut open = (0..self.items.len()).filter(|&index| self.items[index].outcome.is_none());
        let first = open.clone().next();
        open.find(|&index| self.items[index].step_index > step_index)
            .or(first)
    }

    /// Moves the pointer by `places` among the choices, or among the lines of the summary. It stops at either end.
    pub fn move_pointer(&mut self, places: isize) {
        if let QuizPhase::Asking { choice: index, .. } | QuizPhase::Summary { item: index } =
            self.phase
        {
            self.point_at(index.saturating_add_signed(places));
        }
    }

    /// Puts the pointer at the choice or the line of the summary with this `index`, or else at the last.
    pub fn point_at(&mut self, index: usize) {
        match &mut self.phase {
            QuizPhase::Asking { item, choice } => {
                let choices = &self.items[*item].question.choices;
                *choice = index.min(choices.len().saturating_sub(1));
            }
            QuizPhase::Summary { item } => *item = index.min(self.items.len() - 1),
            QuizPhase::Answered { .. } | QuizPhase::Watching => {}
        }
    }
}
