//! The state of Browse, and what its keys do.

use ratatui::layout::Rect;

use super::dialogs::{self, JumpTo};
use super::filters::{Filter, FilterInput};
use super::jump::JumpTarget;
use super::keys;
use super::rows::WordRows;
use super::search::{MAX_MATCHES, StreamingSearch};
use super::view::{BrowseView, FilterStatus};
use crate::construct::Change;
use crate::lesson::MAX_STATES;
use crate::query::words_before;
use crate::text::{nfc, quoted};
use crate::tui::input::action::{Action, Move};
use crate::tui::message::Message;
use crate::tui::panes::messages::{
    FilterKind, FilterWords, InspectPrefix, LocateWord, LookUpWord, WatchWords,
};
use crate::tui::panes::pane::{KeyScope, Pane};
use crate::tui::request::{Request, WorkspaceRequest};
use crate::tui::runtime::job::Job;
use crate::tui::widgets::{Field, Screen, Scroll};
use crate::tui::workspace::WordEdited;
use crate::tui::workspace::session::{ChangeTracker, Session};

/// The pane that lists, filters and edits the words.
#[derive(Default)]
pub(super) struct Browse {
    scroll: Scroll,
    /// The kind of filter that the field is for.
    kind: FilterKind,
    field: Field,
    /// Whether keys go to the field.
    is_typing: bool,
    /// The filter that the last search was started for, or `None` while all words are listed.
    applied_filter: Option<FilterQuery>,
    search: Job<WordRows>,
    /// Whether the user stopped the last search before it ended.
    was_stopped: bool,
    /// The dictionary that the last search was started for.
    seen: ChangeTracker,
}

/// A kind of filter with the text that was typed for it.
#[derive(Clone, PartialEq, Eq)]
struct FilterQuery {
    kind: FilterKind,
    text: String,
}

/// What the rest of the explorer can ask of Browse.
impl Browse {
    /// Selects `word` among all words, or the place where it would be.
    fn locate(&mut self, word: &str, session: &Session) -> Request {
        let index = words_before(session.main.dictionary.automaton(), &nfc(word));
        self.select_among_all_words(index, session)
    }

    /// Goes to a word that was just added or removed, unless that would drop a filter.
    fn follow_edit(&mut self, word: &str, session: &Session) -> Request {
        if self.wanted_filter().is_none() {
            self.locate(word, session)
        } else {
            Request::Nothing
        }
    }

    /// Goes to the number, percentage or prefix that `text` is.
    fn jump(&mut self, text: &str, session: &Session) -> Request {
        match JumpTarget::parse(text, &session.main.dictionary) {
            Ok(JumpTarget::Index(index)) => self.select_among_all_words(index, session),
            Ok(JumpTarget::Prefix(prefix)) => self.locate(&prefix, session),
            Ok(JumpTarget::Absent) => {
                self.locate(text, session);
                Request::Say(format!(
                    "No word starts with {}. It would be here.",
                    quoted(text)
                ))
            }
            Err(error) => Request::Fail(error),
        }
    }

    /// Filters the words by `text`. Without one, the user types it.
    fn filter(&mut self, kind: FilterKind, text: Option<String>) -> Request {
        self.kind = kind;
        self.is_typing = text.is_none();
        if let Some(text) = &text {
            self.field = Field::new(text);
        }
        Request::Nothing
    }
}

impl Browse {
    /// The kind of filter that typing starts: the present one, unless that takes no text.
    fn kind_for_typing(&self) -> FilterKind {
        if Filter::of(self.kind).is_comparison() {
            FilterKind::default()
        } else {
            self.kind
        }
    }

    /// The filter that the kind and the field ask for, which the next refresh applies.
    fn wanted_filter(&self) -> Option<FilterQuery> {
        let text = self.field.text();
        if text.is_empty() && !Filter::of(self.kind).is_comparison() {
            return None;
        }
        Some(FilterQuery {
            kind: self.kind,
            text: text.into(),
        })
    }

    /// Drops the filter, and selects the word at `index`.
    fn select_among_all_words(&mut self, index: u64, session: &Session) -> Request {
        self.kind = self.kind_for_typing();
        self.field = Field::default();
        self.is_typing = false;
        self.applied_filter = None;
        self.search = Job::default();

        self.scroll
            .apply(Move::To(index), session.main.dictionary.len());
        Request::Nothing
    }

    /// Starts the search for `query`, or goes back to all words. Either cancels the search before.
    fn apply_filter(&mut self, query: Option<FilterQuery>, session: &Session) {
        match &query {
            None => self.search = Job::default(),
            Some(query) => {
                let filter = Filter::of(query.kind);
                let input = FilterInput {
                    text: nfc(&query.text).into(),
                    main: session.main.clone(),
                    other: session
                        .compared
                        .as_ref()
                        .map(|other| other.dictionary.clone()),
                };
                self.search.start(&session.waker, move |progress, report| {
                    (filter.find)(&input, &StreamingSearch { progress, report })
                });
            }
        }
        self.applied_filter = query;
        self.was_stopped = false;
    }

    /// The words that the filter has found, or else all words.
    fn rows(&self, session: &Session) -> WordRows {
        match &self.search.value {
            Some(rows) => rows.clone(),
            None => WordRows::all(&session.main.dictionary),
        }
    }

    fn filter_status(&self) -> FilterStatus {
        let is_cut_short = |rows: &WordRows| self.was_stopped || rows.match_count == MAX_MATCHES;
        if self.applied_filter.is_none() {
            FilterStatus::Off
        } else if self.search.is_running() {
            FilterStatus::Searching
        } else if self.search.value.as_ref().is_some_and(is_cut_short) {
            FilterStatus::Stopped
        } else {
            FilterStatus::Finished
        }
    }

    /// Stops a search that has something to show. Otherwise drops the filter, and stays at the selected word.
    fn go_back(&mut self, session: &Session) -> Request {
        if self.search.is_running() && self.search.value.is_some() {
            self.search.cancel();
            self.was_stopped = true;
            self.is_typing = false;
            return Request::Nothing;
        }
        let selected = self.rows(session).get(self.scroll.selected);
        self.locate(&selected.unwrap_or_default().word, session)
    }

    /// Carries out the actions that need a word, which do nothing in an empty list.
    fn act_on_selection(&mut self, action: Action, rows: &WordRows) -> Request {
        let Some(selected) = rows.get(self.scroll.selected) else {
            return Request::Nothing;
        };
        let word = selected.word;
        match action {
            keys::RANDOM => {
                self.scroll
                    .apply(Move::To(fastrand::u64(..rows.len())), rows.len());
                Request::Nothing
            }
            Action::Enter => Request::go_to(LookUpWord { word }),
            keys::REMOVE => Request::Workspace(WorkspaceRequest::Edit {
                word,
                change: Change::Remove,
            }),
            keys::COPY => Request::Copy(word),
            keys::INSPECT => Request::go_to(InspectPrefix { prefix: word }),
            keys::WATCH => Request::tell(WatchWords {
                words: self.words_to_watch(rows, &word),
            }),
            _ => Request::Nothing,
        }
    }

    /// The words that the filter has found, or without a filter, those that start with `selected_word`.
    fn words_to_watch(&self, rows: &WordRows, selected_word: &str) -> Vec<String> {
        // One word more than a lesson can hold is enough for Minimize to say that there are too many.
        let count = MAX_STATES + 1;
        if self.applied_filter.is_some() {
            let found = (0..count as u64).map_while(|row| rows.get(row));
            found.map(|row| row.word).collect()
        } else {
            let completions = rows.dictionary.starting_with(selected_word);
            completions.take(count).map(|(_, word)| word).collect()
        }
    }
}

impl Pane for Browse {
    fn key_scope(&self) -> KeyScope {
        if self.is_typing {
            keys::TYPING
        } else {
            KeyScope::MAIN
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.is_typing.then_some(&mut self.field)
    }

    fn is_typing(&self) -> bool {
        self.is_typing
    }

    fn offers(&self, action: Action, session: &Session) -> bool {
        match action {
            Action::Back => self.is_typing || self.applied_filter.is_some(),
            Action::Enter if self.is_typing => true,
            Action::Enter
            | keys::REMOVE
            | keys::RANDOM
            | keys::COPY
            | keys::INSPECT
            | keys::WATCH => !self.rows(session).is_empty(),
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        let rows = self.rows(session);
        match action {
            Action::Move(movement) => {
                self.scroll.apply(movement, rows.len());
                Request::Nothing
            }
            Action::Enter if self.is_typing => {
                self.is_typing = false;
                Request::Nothing
            }
            keys::FILTER => self.filter(self.kind_for_typing(), None),
            keys::CHOOSE_FILTER => dialogs::choose_filter(),
            keys::JUMP => dialogs::type_jump_target(),
            keys::ADD => dialogs::type_word_to_add(),
            Action::Back => self.go_back(session),
            _ => self.act_on_selection(action, &rows),
        }
    }

    fn receive(&mut self, message: &Message, session: &Session) -> Option<Request> {
        if let Some(LocateWord { word }) = message.get() {
            Some(self.locate(word, session))
        } else if let Some(FilterWords { kind, text }) = message.get() {
            Some(self.filter(*kind, text.clone()))
        } else if let Some(JumpTo { text }) = message.get() {
            Some(self.jump(text, session))
        } else if let Some(WordEdited { word }) = message.get() {
            Some(self.follow_edit(word, session))
        } else {
            None
        }
    }

    fn refresh(&mut self, session: &Session) {
        let is_new_dictionary = self.seen.is_new(Some(&session.main));
        let wanted = self.wanted_filter();
        let is_new_filter = wanted != self.applied_filter;
        if is_new_filter {
            self.scroll.selected = 0;
        }
        if is_new_filter || is_new_dictionary {
            self.apply_filter(wanted, session);
        }

        // The list may have become shorter, so the selection is brought back into it.
        self.search.poll();
        let row_count = self.rows(session).len();
        self.scroll.apply(Move::To(self.scroll.selected), row_count);
    }

    fn is_busy(&self) -> bool {
        self.search.is_running()
    }

    fn draw(&self, screen: &mut Screen, area: Rect, session: &Session) {
        let view = BrowseView {
            filter: Filter::of(self.kind),
            field: &self.field,
            is_typing: self.is_typing,
            status: self.filter_status(),
            error: self.search.error.as_ref(),
            rows: &self.rows(session),
            scroll: &self.scroll,
        };
        view.draw(screen, area);
    }
}
