//! Undo, redo, and the merge on saving.

use super::word_list;
use crate::construct::Change;
use crate::dictionary::{Dictionary, EditCommand, EditHistory};

/// `ant` and `bee` as stored, with `cat` added and `ant` removed.
fn edited() -> EditHistory {
    let mut history = EditHistory::new(Dictionary::from_words(["ant", "bee"]).unwrap());
    history
        .apply(EditCommand::Change("cat", Change::Add))
        .unwrap();
    history
        .apply(EditCommand::Change("ant", Change::Remove))
        .unwrap();
    history
}

#[test]
fn undoing_takes_back_the_last_edit() {
    let mut history = edited();
    history.apply(EditCommand::Undo).unwrap();
    assert_eq!(word_list(&history.current()), ["ant", "bee", "cat"]);
    assert_eq!(history.unsaved_count(), 1);
}

#[test]
fn redoing_makes_the_undone_edit_again() {
    let mut history = edited();
    history.apply(EditCommand::Undo).unwrap();
    history.apply(EditCommand::Redo).unwrap();
    assert_eq!(word_list(&history.current()), ["bee", "cat"]);
}

#[test]
fn a_new_edit_leaves_nothing_to_redo() {
    let mut history = edited();
    history.apply(EditCommand::Undo).unwrap();
    history
        .apply(EditCommand::Change("dog", Change::Add))
        .unwrap();
    assert!(!history.allows(EditCommand::Redo));
}

#[test]
fn saving_over_a_changed_file_keeps_both_sets_of_edits() {
    let theirs = Dictionary::from_words(["ant", "dog"]).unwrap();
    let saved = edited().unsaved_edits().merge_with(Some(&theirs)).unwrap();
    assert!(saved.was_merged);
    assert_eq!(word_list(&saved.dictionary), ["cat", "dog"]);
}

#[test]
fn saving_over_an_unchanged_file_is_no_merge() {
    let unchanged = Dictionary::from_words(["ant", "bee"]).unwrap();
    let saved = edited()
        .unsaved_edits()
        .merge_with(Some(&unchanged))
        .unwrap();
    assert!(!saved.was_merged);
}

#[test]
fn an_edit_can_be_undone_after_a_merge() {
    let mut history = edited();
    let theirs = Dictionary::from_words(["ant", "dog"]).unwrap();
    history.mark_saved(history.unsaved_edits().merge_with(Some(&theirs)).unwrap());
    history.apply(EditCommand::Undo).unwrap();
    assert_eq!(word_list(&history.current()), ["ant", "cat", "dog"]);
}
