//! Connects the Sizes pane to the explorer.

use ratatui::layout::Rect;

use super::state::Sizes;
use super::view;
use crate::tui::input::action::Action;
use crate::tui::message::Message;
use crate::tui::panes::messages::LessonStarted;
use crate::tui::panes::pane::Pane;
use crate::tui::request::Request;
use crate::tui::widgets::Screen;
use crate::tui::workspace::session::Session;

impl Pane for Sizes {
    fn offers(&self, action: Action, _: &Session) -> bool {
        self.is_offered(action)
    }

    fn act(&mut self, action: Action, _: &Session) -> Request {
        self.perform(action)
    }

    fn receive(&mut self, message: &Message, _: &Session) -> Option<Request> {
        let LessonStarted { words } = message.get()?;
        self.set_lesson_words(words);
        Some(Request::Nothing)
    }

    fn refresh(&mut self, session: &Session) {
        self.refresh_rows(session);
    }

    fn is_busy(&self) -> bool {
        self.jobs.is_measuring_standard() || self.jobs.is_measuring_custom()
    }

    fn draw(&self, screen: &mut Screen, area: Rect, session: &Session) {
        view::draw(self, screen, area, &session.main.dictionary);
    }
}
