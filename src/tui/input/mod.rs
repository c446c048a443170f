//! From keys and the mouse to actions.
//!
//! Each key is bound once, in a table of `binding`s: a pane's own, or one of the shared ones in `keys`. A `keymap`
//! stacks the tables that are in force. Dispatch, the footer, the help and the command palette all read that keymap.

pub(super) mod action;
pub(super) mod binding;
pub(super) mod key_names;
pub(super) mod keymap;
pub(super) mod keys;
pub(super) mod mouse;
