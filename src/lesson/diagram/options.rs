//! The choices that a layout leaves to its user.

use super::folding::Folding;

/// How frames are laid out. By default every state is drawn, in as many columns as that takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LayoutOptions {
    pub folding: Folding,
    /// The most columns of states. With fewer than it needs, a drawing is taller and has more backward lines.
    pub max_columns: Option<usize>,
    /// Whether the lines are left tangled. That is much faster, and gives about the same size.
    pub is_rough: bool,
}
