//! What the Minimize pane remembers, and the requests that change its lesson.

use std::path::Path;

use super::dialogs;
use super::player::Player;
use super::viewport::Viewport;
use crate::analysis::Table;
use crate::construct::Change;
use crate::error::Result;
use crate::formats::{OpenedFiles, OutputFile, OutputKind};
use crate::lesson::diagram::DiagramLayout;
use crate::lesson::{Lesson, MAX_STATES, Method, Scenario, WordEdit, slides};
use crate::tui::panes::messages::{LessonStarted, TeachLesson};
use crate::tui::request::Request;
use crate::tui::runtime::job::Job;

/// The pane in which a lesson is watched.
pub(super) struct Minimize {
    pub(super) player: Player,
    pub(super) viewport: Viewport,
    /// Whether the user has asked for the other layout than the usual one. See [`Self::tidy_layout`].
    pub(super) is_tidy_toggled: bool,
    /// Whether the user has asked for the overview, in which the drawing fills the pane and states are dots.
    pub(super) wants_overview: bool,
    /// The comparison of all algorithms, while it is shown in place of the lesson.
    pub(super) comparison: Option<Job<Table>>,
}

impl Default for Minimize {
    fn default() -> Self {
        Self {
            player: Player::new(Lesson::first()).expect("a test runs each built-in lesson"),
            viewport: Viewport::default(),
            is_tidy_toggled: false,
            wants_overview: false,
            comparison: None,
        }
    }
}

impl Minimize {
    /// The method and the words of the lesson in view.
    pub fn scenario(&self) -> &Scenario {
        &self.player.lesson.scenario
    }

    /// Shows `lesson` from its start. If it cannot be run, the lesson in view stays.
    pub fn teach(&mut self, lesson: Lesson) -> Request {
        let mut player = match Player::new(lesson) {
            Ok(player) => player,
            Err(error) => return Request::Fail(error),
        };
        player.speed = self.player.speed;

        self.player = player;
        self.viewport = Viewport::default();
        self.is_tidy_toggled = false;
        self.comparison = None;

        let words = self.scenario().words();
        Request::tell(LessonStarted { words })
    }

    /// Shows the same words under another `method`.
    pub fn use_method(&mut self, method: Method) -> Request {
        self.teach(Lesson {
            title: self.player.lesson.title.clone(),
            // The introduction speaks of the lesson's own algorithm.
            introduction: String::new(),
            scenario: self.scenario().with_method(method),
        })
    }

    /// The request for a lesson on `words` under the method in view. If they are too many, the user is asked first.
    pub fn watch(&self, words: &[String]) -> Result<Request> {
        if words.is_empty() {
            return Ok(Request::Say("There are no words to watch.".into()));
        }

        let mut scenario = Scenario::of_words(self.scenario().method, words)?;
        let words_that_fit = scenario.input.edits_that_fit();
        if words_that_fit == 0 {
            return Ok(Request::Say(format!(
                "A lesson may have {MAX_STATES} states, and the first word alone needs more."
            )));
        }

        scenario.input.edits.truncate(words_that_fit);
        let lesson = Lesson::from(scenario);
        let teach = Request::go_to(TeachLesson { lesson });
        if words_that_fit == words.len() {
            Ok(teach)
        } else {
            Ok(dialogs::offer_first_words(words_that_fit, teach))
        }
    }

    /// The request for a lesson that makes one more edit to the result of the lesson in view.
    pub fn watch_edit(&self, word: &str, change: Change) -> Result<Request> {
        if word.is_empty() {
            return Ok(Request::Nothing);
        }
        let scenario = self.scenario().followed_by(WordEdit::new(word, change)?);
        let lesson = Lesson::from(scenario);
        Ok(Request::go_to(TeachLesson { lesson }))
    }

    /// Saves the step in view as a slide, unless that would destroy a `protected` file.
    pub fn save_slide(&self, path: &Path, protected: &OpenedFiles) -> Result<Request> {
        OutputFile::check(path, OutputKind::Verbatim, protected)?;

        let tidy_layout = self.tidy_layout();
        let layout = tidy_layout.as_ref().unwrap_or(&self.player.layout);
        slides::save(self.player.frame(), layout, path)?;
        Ok(Request::Say(format!("Saved {}.", path.display())))
    }

    /// A layout for this frame alone, if it is to have one.
    ///
    /// Usually only the last frame does, because it shows the result. In the others, states keep their places.
    pub(super) fn tidy_layout(&self) -> Option<DiagramLayout> {
        let is_tidy = self.player.is_at_end() != self.is_tidy_toggled;
        is_tidy.then(|| DiagramLayout::new(std::slice::from_ref(self.player.frame())))
    }

    /// Whether the overview is drawn. A question speaks of states by their numbers, so it is never asked over dots.
    pub(super) fn shows_overview(&self) -> bool {
        self.wants_overview && !self.player.is_asking()
    }
}
