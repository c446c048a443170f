//! The colours of a slide. Fills are pale, for dark text on white, and whatever has a colour also has a mark.

use std::fmt;

use crate::lesson::recording::{ClassId, Role};

/// A colour as `0xRRGGBB`. It is displayed as six hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Colour(u32);

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:06X}", self.0)
    }
}

pub(crate) const PAPER: Colour = Colour(0xFFFFFF);
pub(crate) const INK: Colour = Colour(0x1C2430);
pub(crate) const FAINT_INK: Colour = Colour(0x5E6977);

/// The background of the sentence, and the rules of a table.
pub(crate) const PANEL: Colour = Colour(0xF2F4F8);
pub(crate) const RULE: Colour = Colour(0xD5DAE2);

/// Letters and words, and the bar that shows how far the run has come.
pub(crate) const LETTER: Colour = Colour(0x1450B4);

pub(crate) const PLAIN_LINE: Colour = Colour(0x465060);

/// The edges and states that a step is about, and the background of such cells.
pub(crate) const ACTIVE_LINE: Colour = Colour(0xD1500A);
pub(crate) const HIGHLIGHT: Colour = Colour(0xFFEDB3);

/// The outline of the twin of the current state.
pub(crate) const TWIN_LINE: Colour = Colour(0xA62C8C);

/// The fills of classes. Those that follow each other differ most, and further classes take them again.
const CLASSES: [u32; 10] = [
    0xC7E0FB, 0xFDD9B5, 0xC8ECC4, 0xF8CADB, 0xDDD0F7, 0xF7F0A8, 0xB5EAE6, 0xE3D3C3, 0xD9DDE3,
    0xDFF0A0,
];

pub(crate) fn of_class(class: ClassId) -> Colour {
    Colour(CLASSES[class.index() % CLASSES.len()])
}

/// The colour that fills a state with this `role`, unless it has a class.
pub(crate) fn of_role(role: Role) -> Colour {
    match role {
        Role::Current => Colour(0xFFE08A),
        Role::Twin => Colour(0xF7CDEB),
        Role::Clone => Colour(0xC7E0FB),
        Role::Registered => Colour(0xD6F0D3),
        Role::Plain => PAPER,
    }
}
