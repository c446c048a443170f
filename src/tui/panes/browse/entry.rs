//! The entry of the selected word, which a worker looks up.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::filters::FILTERS;
use crate::tui::input::action::Action;
use crate::tui::runtime::job::{Job, Waker};
use crate::tui::widgets::{Page, Screen};
use crate::tui::workspace::session::{ChangeTracker, DictionaryView};

/// Clicks on filters and on links are both picks. The links are numbered after any filter there can be.
const FIRST_LINK_PICK: usize = FILTERS.len();

/// What the dictionaries say of one word.
#[derive(Default)]
pub(super) struct EntryPanel {
    /// The word that was last asked for.
    word: Option<String>,
    seen: ChangeTracker,
    page: Job<Page>,
}

impl EntryPanel {
    /// Looks `word` up in `view`, unless that has been done.
    pub fn refresh(&mut self, word: Option<String>, view: &Arc<DictionaryView>, waker: &Waker) {
        if self.seen.is_new(Some(view)) || word != self.word {
            self.word.clone_from(&word);
            let view = view.clone();
            match word {
                Some(word) => self.page.start(waker, move |_, _| {
                    Ok(Page::of_article(&view.references().look_up(&word)))
                }),
                None => self.page = Job::default(),
            }
        }
        self.page.poll();
    }

    pub fn is_busy(&self) -> bool {
        self.page.is_running()
    }

    /// Scrolls on by so many pages, or back.
    pub fn scroll(&self, pages: isize) {
        if let Some(page) = &self.page.value {
            page.scroll_by(pages * page.page_rows());
        }
    }

    /// The word that was clicked, if `pick` is one of the entry's.
    pub fn picked_word(&self, pick: usize) -> Option<String> {
        let link = pick.checked_sub(FIRST_LINK_PICK)?;
        self.page.value.as_ref()?.targets().get(link).cloned()
    }

    /// Draws the entry inside a panel.
    pub fn draw(&self, screen: &mut Screen, area: Rect) {
        match &self.page.value {
            Some(page) if page.is_empty() => screen.hint(area, "No open dictionary says more of this word. Ctrl-D adds one, and # shows how the word gets its number."),
            Some(page) => page.draw(screen, area, None, |link| Action::Pick(FIRST_LINK_PICK + link.0)),
            None => screen.hint(area, "Looking it up…"),
        }
    }
}
