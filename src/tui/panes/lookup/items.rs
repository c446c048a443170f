//! The words on the screen that can be selected, as one list that runs through all the panels.

use super::findings::Findings;
use crate::tui::input::action::Move;

/// A word on the screen that can be selected.
pub(super) struct SelectableWord {
    group: WordGroup,
    /// The text that taking this item puts in the field. For a sentence, that is the whole corrected sentence.
    pub text: String,
    /// The word of the dictionary that this item stands for.
    pub listed_word: String,
}

/// A run of items that the page keys move over at once.
#[derive(Clone, Copy, PartialEq, Eq)]
enum WordGroup {
    Suggestions,
    /// The suggestions for the unknown word of a sentence that has this index.
    UnknownWord(usize),
    /// The words of the entry's section that has this index.
    EntrySection(usize),
    Completions,
}

impl SelectableWord {
    /// An item that is taken just as the dictionary spells it.
    fn listed(group: WordGroup, word: &str) -> Self {
        Self {
            group,
            text: word.into(),
            listed_word: word.into(),
        }
    }
}

/// All the items, in the order in which they are drawn: the suggestions, the entry, then the completions.
pub(super) fn all(findings: &Findings) -> Vec<SelectableWord> {
    if findings.sentence.is_some() {
        return corrected_sentences(findings);
    }

    let mut items = Vec::new();
    for suggestion in &findings.suggestions {
        items.push(SelectableWord {
            group: WordGroup::Suggestions,
            text: suggestion.word().into(),
            listed_word: suggestion.listed_word().into(),
        });
    }
    for (index, section) in findings.entry.iter().enumerate() {
        for related in &section.words {
            items.push(SelectableWord::listed(
                WordGroup::EntrySection(index),
                &related.word,
            ));
        }
    }
    for completion in &findings.completions.words {
        items.push(SelectableWord::listed(
            WordGroup::Completions,
            &completion.word,
        ));
    }
    items
}

/// One item for each suggestion for each unknown word of a sentence.
fn corrected_sentences(findings: &Findings) -> Vec<SelectableWord> {
    let mut items = Vec::new();
    for (index, unknown) in findings.unknown_words().iter().enumerate() {
        let before = &findings.query[..unknown.bytes.start];
        let after = &findings.query[unknown.bytes.end..];
        for suggestion in &unknown.suggestions {
            items.push(SelectableWord {
                group: WordGroup::UnknownWord(index),
                text: [before, suggestion.word(), after].concat(),
                listed_word: suggestion.listed_word().into(),
            });
        }
    }
    items
}

/// The index in [`all`] of the first word of the entry.
pub(super) fn first_of_entry(findings: &Findings) -> usize {
    findings.suggestions.len()
}

/// The index in [`all`] of the first completion.
pub(super) fn first_of_completions(findings: &Findings) -> usize {
    let entry_words: usize = findings
        .entry
        .iter()
        .map(|section| section.words.len())
        .sum();
    first_of_entry(findings) + entry_words
}

/// The index of the item that is selected after `movement`. Moving up from the first item selects nothing.
pub(super) fn move_selection(
    items: &[SelectableWord],
    selected: Option<usize>,
    movement: Move,
) -> Option<usize> {
    let last = items.len().checked_sub(1)?;
    let mut group_starts =
        (0..=last).filter(|&index| index == 0 || items[index].group != items[index - 1].group);

    let wanted = match (movement, selected) {
        (Move::Up | Move::PageUp, None) => return None,
        (Move::Down | Move::PageDown, None) | (Move::First, _) => 0,
        (Move::Up, Some(index)) => index.checked_sub(1)?,
        (Move::Down, Some(index)) => index + 1,
        (Move::PageUp, Some(index)) => group_starts.rfind(|&start| start < index)?,
        (Move::PageDown, Some(index)) => group_starts.find(|&start| start > index).unwrap_or(index),
        (Move::Last, _) => last,
        (Move::To(index), _) => index as usize,
    };
    Some(wanted.min(last))
}
