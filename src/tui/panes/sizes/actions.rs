//! What each action does in the Sizes pane.

use super::keys;
use super::state::Sizes;
use super::vector::why_no_vector;
use crate::analysis::sizes::DaciukOption;
use crate::tui::input::action::{Action, Move};
use crate::tui::panes::messages::ChooseLesson;
use crate::tui::request::Request;

const OPTION_COUNT: usize = DaciukOption::ALL.len();

impl Sizes {
    /// Whether `action` would do something now.
    pub(super) fn is_offered(&self, action: Action) -> bool {
        match action {
            Action::Back | keys::LESSONS => self.vector.is_some(),
            Action::Enter => self.vector.is_none(),
            _ => true,
        }
    }

    pub(super) fn perform(&mut self, action: Action) -> Request {
        match action {
            Action::Move(movement) => {
                self.has_chosen_row = true;
                match &mut self.vector {
                    Some(vector) => vector.move_selection(movement),
                    None => self.move_selection(movement),
                }
            }
            Action::Left => self.put_cursor_on(self.option_cursor + OPTION_COUNT - 1),
            Action::Right => self.put_cursor_on(self.option_cursor + 1),
            Action::Pick(index) => {
                self.put_cursor_on(index);
                return Request::Do(Action::Toggle);
            }
            Action::Toggle => return self.toggle_option(),
            Action::Enter => return self.open_vector(),
            Action::Back => self.vector = None,
            keys::LESSONS => return Request::tell(ChooseLesson),
            _ => {}
        }
        Request::Nothing
    }

    /// Moves the cursor to an option, wrapping around after the last.
    fn put_cursor_on(&mut self, index: usize) {
        self.option_cursor = index % OPTION_COUNT;
    }

    /// Flips the option under the cursor, and selects the row that shows the effect.
    fn toggle_option(&mut self) -> Request {
        self.options = self.options.toggled(DaciukOption::ALL[self.option_cursor]);
        self.has_chosen_row = true;
        self.move_selection(Move::Last);

        if self.vector.is_some() {
            self.open_vector()
        } else {
            Request::Nothing
        }
    }

    /// Shows the stored vector of the selected technique in place of the table, or says why there is none.
    fn open_vector(&mut self) -> Request {
        let request = self.selected_vector().map(|vector| {
            self.vector = vector;
            match self.vector {
                Some(_) => Request::Nothing,
                None => Request::Say(why_no_vector()),
            }
        });
        request.into()
    }
}
