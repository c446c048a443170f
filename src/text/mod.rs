//! Small text helpers that every layer needs.

mod display;
mod normalization;
mod numbers;
mod prefix;

pub(crate) use display::{as_set, visible};
pub(crate) use display::{is_command, printable, quoted};
pub(crate) use normalization::{
    is_nfc_by_code_point_bits, may_start_unstable_letter, nfc, renormalized,
};
pub(crate) use numbers::parse_grouped;
pub(crate) use numbers::{counted, grouped};
pub(crate) use prefix::{shared_bytes, shared_prefix};
