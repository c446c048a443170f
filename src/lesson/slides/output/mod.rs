//! The formats in which slides are saved.

pub(super) mod dot;
pub(super) mod html;
pub(super) mod svg;
mod tex_text;
pub(super) mod tikz;
