//! One file for each command, with its options and its `run`.

pub(super) mod build;
pub(super) mod check;
pub(super) mod compress;
pub(super) mod diff;
pub(super) mod edit;
pub(super) mod exercise;
pub(super) mod explore;
pub(super) mod export;
pub(super) mod grade;
pub(super) mod list;
pub(super) mod lookup;
pub(super) mod manual;
pub(super) mod set;
pub(super) mod show;
pub(super) mod sizes;
pub(super) mod stats;
pub(super) mod steps;
pub(super) mod suggest;
pub(super) mod verify;
pub(super) mod word;
