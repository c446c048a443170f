//! Which word on the screen is selected, and how the keys move from it, within a panel and from one to the next.

use super::findings::{Findings, QueryKind};
use crate::tui::input::action::{Action, Move};
use crate::tui::widgets::{LinkId, Page};

/// A panel that has words to select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Panel {
    Suggestions,
    /// The entry, or what takes its place for a sentence or a pattern.
    Main,
    Completions,
    Sounds,
}

/// The panels in the order in which the selection passes through them.
const PANELS: [Panel; 4] = [
    Panel::Suggestions,
    Panel::Main,
    Panel::Completions,
    Panel::Sounds,
];

/// A word on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Selection {
    pub panel: Panel,
    /// Its position among the words of that panel.
    pub index: usize,
}

/// What a selection stands for.
pub(super) struct SelectedWord {
    /// The text that taking it puts in the field. For a sentence, that is the whole corrected sentence.
    pub text: String,
    /// The word as the dictionary spells it.
    pub listed_word: String,
}

impl Panel {
    /// The page that this panel shows, unless it is a list.
    pub fn page(self, findings: &Findings) -> Option<&Page> {
        match self {
            Self::Main => Some(&findings.page),
            Self::Sounds => Some(&findings.sounds),
            Self::Suggestions | Self::Completions => None,
        }
    }

    pub fn word(self, index: usize) -> Selection {
        Selection { panel: self, index }
    }

    fn word_count(self, findings: &Findings) -> usize {
        match (self, &findings.kind) {
            (Self::Suggestions, _) => findings.suggestions.len(),
            (Self::Main, _) => findings.page.targets().len(),
            (Self::Completions, QueryKind::Word) => findings.completions.words.len(),
            (Self::Completions, _) => 0,
            (Self::Sounds, _) => findings.sounds.targets().len(),
        }
    }

    /// The word at which the selection enters this panel: the first in sight, so that nothing scrolls.
    pub fn entrance(self, findings: &Findings) -> Option<Selection> {
        let in_sight = self.page(findings).and_then(Page::first_link_in_sight);
        let index = in_sight.map_or(0, |link| link.0);
        (index < self.word_count(findings)).then(|| self.word(index))
    }
}

impl Selection {
    /// The first word of the first panel that has any.
    pub fn first(findings: &Findings) -> Option<Self> {
        PANELS.iter().find_map(|panel| panel.entrance(findings))
    }

    /// The action of a click on this word. It numbers the words of all panels in turn.
    pub fn click(self) -> Action {
        let number = self.index * PANELS.len() + self.panel as usize;
        Action::Move(Move::To(number as u64))
    }

    /// The word whose [`Self::click`] has this `number`.
    pub fn clicked(number: u64) -> Self {
        let number = number as usize;
        PANELS[number % PANELS.len()].word(number / PANELS.len())
    }

    /// What is selected, unless the findings have no such word.
    pub fn word(self, findings: &Findings) -> Option<SelectedWord> {
        let listed_word = match self.panel {
            Panel::Suggestions => findings.suggestions.get(self.index)?.listed_word(),
            Panel::Main => findings.page.targets().get(self.index)?,
            Panel::Completions => &findings.completions.words.get(self.index)?.word,
            Panel::Sounds => findings.sounds.targets().get(self.index)?,
        };
        let text = match (self.panel, &findings.kind) {
            (Panel::Suggestions, _) => findings.suggestions[self.index].word().into(),
            (_, QueryKind::Sentence(sentence)) => {
                sentence.corrected(&findings.query, self.index)?
            }
            _ => listed_word.into(),
        };
        Some(SelectedWord {
            text,
            listed_word: listed_word.into(),
        })
    }

    /// The word on the next row, or else in the next panel, or else this one.
    pub fn below(self, findings: &Findings) -> Self {
        let within = match self.panel.page(findings) {
            Some(page) => page
                .link_below(LinkId(self.index))
                .map(|link| self.panel.word(link.0)),
            None => self.following(findings),
        };
        within.or_else(|| self.next_panel(findings)).unwrap_or(self)
    }

    /// The word on the row before, or else in the panel before. Above them all is the field.
    pub fn above(self, findings: &Findings) -> Option<Self> {
        let index = match self.panel.page(findings) {
            Some(page) => page.link_above(LinkId(self.index)).map(|link| link.0),
            None => self.index.checked_sub(1),
        };
        match (index, self.panel) {
            (Some(index), _) => Some(self.panel.word(index)),
            (None, Panel::Completions) => None,
            (None, _) => self.previous_panel(findings),
        }
    }

    /// The next word of a page. From its last, or from a list, it is the panel at the right.
    pub fn right(self, findings: &Findings) -> Self {
        let within = self.panel.page(findings).and(self.following(findings));
        let beside = || match self.panel {
            Panel::Suggestions | Panel::Main => Panel::Completions.entrance(findings),
            Panel::Completions | Panel::Sounds => Panel::Sounds.entrance(findings),
        };
        within.or_else(beside).unwrap_or(self)
    }

    /// The word before on a page. From its first, or from a list, it is the panel before.
    pub fn left(self, findings: &Findings) -> Option<Self> {
        match self.panel.page(findings) {
            Some(_) if self.index > 0 => Some(self.panel.word(self.index - 1)),
            _ => self.previous_panel(findings),
        }
    }

    pub fn next_panel(self, findings: &Findings) -> Option<Self> {
        let mut later = PANELS.iter().filter(|&&panel| panel > self.panel);
        later.find_map(|panel| panel.entrance(findings))
    }

    pub fn previous_panel(self, findings: &Findings) -> Option<Self> {
        let mut earlier = PANELS.iter().rev().filter(|&&panel| panel < self.panel);
        earlier.find_map(|panel| panel.entrance(findings))
    }

    fn following(self, findings: &Findings) -> Option<Self> {
        let index = self.index + 1;
        (index < self.panel.word_count(findings)).then(|| self.panel.word(index))
    }
}

/// The selection after `movement`. A page key scrolls the page first, and at its end goes on to another panel.
pub(super) fn moved(
    findings: &Findings,
    selected: Option<Selection>,
    movement: Move,
) -> Option<Selection> {
    let panel = selected.map_or(Panel::Main, |selection| selection.panel);
    let turn_page = |direction: isize| {
        let page = panel.page(findings);
        page.is_some_and(|page| page.scroll_by(direction * page.page_rows()))
    };
    let selection_in_sight = || {
        let link = selected.and(panel.page(findings))?.first_link_in_sight()?;
        Some(panel.word(link.0))
    };

    match (movement, selected) {
        (Move::PageDown, _) if turn_page(1) => selection_in_sight(),
        (Move::PageUp, _) if turn_page(-1) => selection_in_sight(),
        (Move::Up, None) => {
            findings.page.scroll_by(-1);
            None
        }
        (Move::PageUp, None) => None,
        (Move::Down | Move::PageDown, None) => Selection::first(findings),
        (Move::Up, Some(selection)) => selection.above(findings),
        (Move::Down, Some(selection)) => Some(selection.below(findings)),
        (Move::PageUp, Some(selection)) => selection.previous_panel(findings),
        (Move::PageDown, Some(selection)) => selection.next_panel(findings).or(selected),
        (Move::First, _) => (panel.word_count(findings) > 0).then(|| panel.word(0)),
        (Move::Last, _) => Some(panel.word(panel.word_count(findings).checked_sub(1)?)),
        (Move::To(number), _) => Some(Selection::clicked(number)),
    }
}
