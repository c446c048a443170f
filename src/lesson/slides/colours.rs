//! The colours of a slide. They are pale, for black text on white, and each role also has its mark.

use crate::lesson::recording::Role;

/// The colour of a transition that is on the path of the current word, or leads to the current state.
pub(super) const ACTIVE_LINE: &str = "#c25e00";

/// The colour of any other transition.
pub(super) const PLAIN_LINE: &str = "#333333";

/// The colour that fills a state with this `role`.
pub(super) fn fill(role: Role) -> &'static str {
    match role {
        Role::Current => "#ffd966",
        Role::Twin => "#f4b6e0",
        Role::Clone => "#a9d3f5",
        Role::Registered => "#c9ebc9",
        Role::Plain => "#ffffff",
    }
}
