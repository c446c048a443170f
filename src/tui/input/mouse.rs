//! From the terminal's mouse events to gestures, and from those to actions.

use crossterm::event::{MouseButton, MouseEventKind};

use super::action::{Action, Move};

/// Something done with the mouse that the explorer understands.
#[derive(Clone, Copy)]
pub(in crate::tui) enum Gesture {
    /// The left button went down on a target that has this action.
    Click(Action),
    /// The mouse was dragged over a target that has this action.
    Drag(Action),
    /// The wheel was turned up.
    ScrollUp,
    /// The wheel was turned down.
    ScrollDown,
    /// The wheel or the touchpad scrolled to the left.
    ScrollLeft,
    /// The wheel or the touchpad scrolled to the right.
    ScrollRight,
}

impl Gesture {
    /// The gesture that an event of this `kind` is. `target` is the action of whatever lies under the mouse.
    pub fn new(kind: MouseEventKind, target: Option<Action>) -> Option<Self> {
        match kind {
            MouseEventKind::Down(MouseButton::Left) => target.map(Self::Click),
            MouseEventKind::Drag(MouseButton::Left) => target.map(Self::Drag),
            MouseEventKind::ScrollUp => Some(Self::ScrollUp),
            MouseEventKind::ScrollDown => Some(Self::ScrollDown),
            MouseEventKind::ScrollLeft => Some(Self::ScrollLeft),
            MouseEventKind::ScrollRight => Some(Self::ScrollRight),
            _ => None,
        }
    }

    /// What the gesture means over a list: dragging and the wheel move the selection.
    pub fn usual_action(self) -> Option<Action> {
        match self {
            Self::Click(action) | Self::Drag(action @ Action::Move(_)) => Some(action),
            Self::ScrollUp => Some(Action::Move(Move::Up)),
            Self::ScrollDown => Some(Action::Move(Move::Down)),
            Self::Drag(_) | Self::ScrollLeft | Self::ScrollRight => None,
        }
    }
}
