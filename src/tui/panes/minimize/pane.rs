//! Minimize as a [`Pane`] of the explorer.

use ratatui::layout::Rect;

use super::state::Minimize;
use super::{actions, view};
use crate::lesson::Purpose;
use crate::tui::input::action::Action;
use crate::tui::input::keys::Scope;
use crate::tui::panes::pane::Pane;
use crate::tui::request::Request;
use crate::tui::runtime::job::Job;
use crate::tui::widgets::Screen;
use crate::tui::workspace::session::Session;

impl Pane for Minimize {
    fn scope(&self) -> Scope {
        if self.player.is_asking() {
            Scope::Question
        } else {
            Scope::Minimize
        }
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        match action {
            Action::Back => {
                self.comparison.is_some()
                    || self.player.selected.is_some()
                    || self.viewport.is_panned
                    || self.wants_overview
            }
            Action::Quiz => self.scenario().method.purpose != Purpose::Explain,
            _ => true,
        }
    }

    fn label(&self, action: Action) -> Option<&'static str> {
        match action {
            Action::Toggle if self.player.is_playing() => Some("pause"),
            Action::Quiz if self.player.quiz.is_some() => Some("end quiz"),
            _ => None,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        actions::perform(self, action, session)
    }

    fn refresh(&mut self, _: &Session) {
        if let Some(job) = &mut self.comparison {
            job.poll();
        }
    }

    fn is_busy(&self) -> bool {
        self.comparison.as_ref().is_some_and(Job::is_running)
    }

    fn draw(&self, screen: &mut Screen, area: Rect, _: &Session) {
        view::draw(screen, area, self);
    }
}
