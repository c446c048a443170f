//! What the explorer needs of each pane.

use ratatui::layout::Rect;

use crate::tui::input::action::Action;
use crate::tui::input::keys::Scope;
use crate::tui::request::Request;
use crate::tui::widgets::{Field, Screen};
use crate::tui::workspace::session::Session;

/// What a pane says of an empty dictionary.
pub(in crate::tui) const NO_WORDS: &str =
    "This dictionary has no words. Add one with + in Browse, or open another with Ctrl-O.";

pub(in crate::tui) trait Pane {
    fn scope(&self) -> Scope;

    /// The field that takes what is typed, if one does now.
    fn field(&mut self) -> Option<&mut Field> {
        None
    }

    fn is_typing(&self) -> bool {
        false
    }

    /// Whether `action` would do something now. Only those that would are shown in the footer.
    fn offers(&self, _action: Action, _session: &Session) -> bool {
        true
    }

    /// The word for `action` in the footer, if it is not the usual one now.
    fn label(&self, _action: Action) -> Option<&'static str> {
        None
    }

    fn act(&mut self, action: Action, session: &Session) -> Request;

    /// Takes in the results of its jobs, and starts those that the latest changes call for.
    fn refresh(&mut self, session: &Session);

    fn is_busy(&self) -> bool;

    fn draw(&self, screen: &mut Screen, area: Rect, session: &Session);
}
