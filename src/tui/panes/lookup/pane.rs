//! The state of Lookup, and what its keys do.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::findings::Findings;
use super::items::{self, SelectableWord};
use super::keys;
use super::view::LookupView;
use crate::lesson::MAX_STATES;
use crate::text::nfc;
use crate::tui::input::action::{Action, Move};
use crate::tui::message::Message;
use crate::tui::panes::messages::{InspectPrefix, LocateWord, LookUpWord, WatchWords};
use crate::tui::panes::pane::Pane;
use crate::tui::panes::spec::PaneSpec;
use crate::tui::request::{Choice, Prompt, Request};
use crate::tui::runtime::job::Job;
use crate::tui::widgets::{Field, Screen};
use crate::tui::workspace::session::{ChangeTracker, Session};

/// The pane that looks up a word, or checks a sentence, as it is typed.
#[derive(Default)]
pub(super) struct Lookup {
    field: Field,
    /// The query that the last job was started for.
    last_query: String,
    /// The dictionary that the last job was started for.
    seen: ChangeTracker,
    findings: Job<Findings>,
    /// Builds the reverse index, which gives the states on the path their numbers.
    reverse_index: Job<()>,
    /// The index of the selected word among the items of the findings.
    selected: Option<usize>,
    /// The texts that following a word replaced, which going back restores. The latest is last.
    back_stack: Vec<String>,
    /// The earlier queries that can be recalled, each once. The latest is last.
    history: Vec<String>,
    /// The table of panes, which the welcome text lists.
    panes: &'static [PaneSpec],
}

impl Lookup {
    pub fn new(panes: &'static [PaneSpec]) -> Self {
        Self {
            panes,
            ..Self::default()
        }
    }

    /// Puts `word` in the field, and keeps what was there to go back to.
    fn follow(&mut self, word: &str) {
        self.add_query_to_history();
        self.back_stack.push(self.field.text().into());
        self.field = Field::new(word);
        self.selected = None;
    }

    fn add_query_to_history(&mut self) {
        let query = self.field.text().trim();
        if !query.is_empty() {
            self.history.retain(|earlier| earlier != query);
            self.history.push(query.into());
        }
    }

    /// The findings, unless the field has changed since they were made.
    fn current_findings(&self) -> Option<&Findings> {
        let findings = self.findings.value.as_ref()?;
        (findings.query == self.field.text()).then_some(findings)
    }

    fn items(&self) -> Vec<SelectableWord> {
        self.findings
            .value
            .as_ref()
            .map(items::all)
            .unwrap_or_default()
    }

    fn selected_item(&self) -> Option<SelectableWord> {
        let index = self.selected?;
        self.items().into_iter().nth(index)
    }

    /// The selected word, or else the typed one as the dictionary spells it. Of a sentence, that is the last word.
    fn current_word(&self) -> String {
        if let Some(item) = self.selected_item() {
            return item.listed_word;
        }
        let found = self
            .current_findings()
            .and_then(|findings| match findings.sentence {
                Some(_) => findings.query.unicode_words().next_back(),
                None => findings.listed_word.as_deref(),
            });
        match found {
            Some(word) => word.into(),
            None => nfc(self.field.text().trim()).into(),
        }
    }

    /// Moves the selection. A click on the word that is selected already takes it.
    fn move_selection(&mut self, movement: Move) -> Request {
        if let Move::To(index) = movement
            && self.selected == Some(index as usize)
        {
            return Request::Do(Action::Enter);
        }
        self.selected = items::move_selection(&self.items(), self.selected, movement);
        Request::Nothing
    }

    /// Puts the selected word in the field. If that would change nothing, shows the word in Browse.
    fn take_selection(&mut self) -> Request {
        // With nothing selected, a misspelling takes its best suggestion.
        if self.selected.is_none()
            && self
                .current_findings()
                .is_some_and(Findings::needs_correction)
        {
            self.selected = Some(0);
        }
        match self.selected_item() {
            Some(item) if item.text != self.field.text() => {
                self.follow(&item.text);
                Request::tell(LocateWord {
                    word: item.listed_word,
                })
            }
            _ => Request::Do(keys::BROWSE),
        }
    }

    /// Drops the selection, or else goes back to the text before, or else clears the field.
    fn go_back(&mut self) -> Request {
        if self.selected.is_some() {
            self.selected = None;
        } else {
            self.add_query_to_history();
            self.field = Field::new(&self.back_stack.pop().unwrap_or_default());
        }
        Request::Nothing
    }

    fn ask_for_earlier_query(&self) -> Request {
        let choice = |query: &String| {
            let word = query.clone();
            Choice::new(query, Request::tell(LookUpWord { word }))
        };
        Prompt::search("Earlier queries", self.history.iter().rev().map(choice))
            .with_explanation("A query is kept when you leave it with Enter or Esc.")
            .ask()
    }

    /// Sends the words that start with the current one to Minimize.
    fn watch_completions(&self, session: &Session) -> Request {
        let words = session.main.dictionary.starting_with(&self.current_word());
        // One word more than a lesson can hold is enough for Minimize to say that there are too many.
        let words = words.take(MAX_STATES + 1).map(|(_, word)| word).collect();
        Request::tell(WatchWords { words })
    }
}

impl Pane for Lookup {
    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        let has_word = self.selected.is_some() || !self.field.text().is_empty();
        match action {
            Action::Enter | keys::BROWSE | keys::INSPECT | keys::WATCH => has_word,
            Action::Back => has_word || !self.back_stack.is_empty(),
            keys::RECALL => !self.history.is_empty(),
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        match action {
            Action::Move(movement) => self.move_selection(movement),
            Action::Enter => self.take_selection(),
            Action::Back => self.go_back(),
            keys::RECALL => self.ask_for_earlier_query(),
            keys::BROWSE => {
                self.add_query_to_history();
                Request::go_to(LocateWord {
                    word: self.current_word(),
                })
            }
            keys::INSPECT => Request::go_to(InspectPrefix {
                prefix: self.current_word(),
            }),
            Action::Pick(letters_read) => {
                let prefix = self.current_word().chars().take(letters_read).collect();
                Request::go_to(InspectPrefix { prefix })
            }
            keys::WATCH => self.watch_completions(session),
            _ => Request::Nothing,
        }
    }

    fn receive(&mut self, message: &Message, _: &Session) -> Option<Request> {
        let LookUpWord { word } = message.get()?;
        self.follow(word);
        Some(Request::Nothing)
    }

    fn refresh(&mut self, session: &Session) {
        let is_new_dictionary = self.seen.is_new(Some(&session.main));
        if is_new_dictionary {
            let main = session.main.clone();
            self.reverse_index
                .start(&session.waker, move |_, _| main.reverse_index().map(drop));
        }

        if is_new_dictionary || self.last_query != self.field.text() {
            self.last_query = self.field.text().into();
            self.selected = None;
            let main = session.main.clone();
            let query = self.last_query.clone();
            self.findings.start(&session.waker, move |progress, _| {
                Findings::new(&main, query, progress)
            });
        }

        self.findings.poll();
        self.reverse_index.poll();
    }

    fn is_busy(&self) -> bool {
        self.findings.is_running() || self.reverse_index.is_running()
    }

    fn draw(&self, screen: &mut Screen, area: Rect, session: &Session) {
        let no_findings = Findings::default();
        let view = LookupView {
            main: &session.main,
            field: &self.field,
            findings: self.findings.value.as_ref().unwrap_or(&no_findings),
            selected: self.selected,
            word: &self.current_word(),
            panes: self.panes,
        };
        view.draw(screen, area);
    }
}
