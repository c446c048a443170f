//! The state of Lookup, and what its keys do.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::findings::Findings;
use super::view::View;
use crate::lesson::MAX_STATES;
use crate::text::nfc;
use crate::tui::action::{Action, Move};
use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::Pane;
use crate::tui::request::{Answer, Choice, Request};
use crate::tui::session::{Seen, Session};
use crate::tui::widgets::{Field, Screen};

#[derive(Default)]
pub(in crate::tui) struct Lookup {
    field: Field,
    /// The query that the last job was started for.
    asked: String,
    seen: Seen,
    findings: Job<Findings>,
    /// Gives the states on the path their numbers.
    reverse_index: Job<()>,
    /// An index into the items of the findings.
    chosen: Option<usize>,
    /// The way back from the words that were followed.
    trail: Vec<String>,
    /// Earlier queries, the latest last.
    history: Vec<String>,
}

impl Lookup {
    pub fn follow(&mut self, word: &str) -> Request {
        self.remember();
        self.trail.push(
            std::mem::replace(&mut self.field, Field::new(word))
                .text()
                .into(),
        );
        self.chosen = None;
        Request::Nothing
    }

    fn remember(&mut self) {
        let query = self.field.text().trim();
        self.history.retain(|earlier| earlier != query);
        self.history
            .extend((!query.is_empty()).then(|| query.into()));
    }

    /// The text and the dictionary's word of the chosen item.
    fn choice(&self) -> Option<(String, String)> {
        let item = self
            .findings
            .value
            .as_ref()?
            .items()
            .into_iter()
            .nth(self.chosen?)?;
        Some((item.text, item.listed.into()))
    }

    /// The chosen word, or else the typed one as the dictionary has it. Of a sentence, that is the last word.
    fn word(&self) -> String {
        let findings = self
            .findings
            .value
            .as_ref()
            .filter(|it| it.query == self.field.text());
        let listed = findings.and_then(|it| match it.sentence {
            Some(_) => it.query.unicode_words().next_back().map(String::from),
            None => it.listed.clone(),
        });
        self.choice()
            .map(|choice| choice.1)
            .or(listed)
            .unwrap_or_else(|| nfc(self.field.text().trim()).into())
    }

    fn choose(&mut self, movement: Move) {
        let groups: Vec<usize> = self
            .findings
            .value
            .iter()
            .flat_map(Findings::items)
            .map(|item| item.group)
            .collect();
        let mut starts = (0..groups.len()).filter(|&at| at == 0 || groups[at] != groups[at - 1]);
        let wanted = match movement {
            Move::Up => self.chosen.and_then(|at| at.checked_sub(1)),
            Move::Down => Some(self.chosen.map_or(0, |at| at + 1)),
            Move::PageUp => starts.rfind(|&start| Some(start) < self.chosen),
            Move::PageDown => starts
                .find(|&start| Some(start) > self.chosen)
                .or(self.chosen),
            Move::First => Some(0),
            Move::Last => groups.len().checked_sub(1),
            Move::To(at) => Some(at as usize),
        };
        self.chosen = wanted
            .zip(groups.len().checked_sub(1))
            .map(|(at, last)| at.min(last));
    }
}

impl Pane for Lookup {
    fn scope(&self) -> Scope {
        Scope::Lookup
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        match action {
            Action::Enter | Action::Browse | Action::Inspect | Action::Watch => {
                self.chosen.is_some() || !self.field.text().is_empty()
            }
            Action::Back => {
                self.chosen.is_some() || !self.field.text().is_empty() || !self.trail.is_empty()
            }
            Action::Recall => !self.history.is_empty(),
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        let dictionary = &session.subject.dictionary;
        match action {
            Action::Move(Move::To(at)) if self.chosen == Some(at as usize) => {
                return Request::Do(Action::Enter);
            }
            Action::Move(movement) => self.choose(movement),
            Action::Enter => {
                // With nothing chosen, a misspelling takes its best suggestion.
                let is_advised = |it: &Findings| {
                    it.query == self.field.text()
                        && !it.is_accepted
                        && (!it.suggestions.is_empty() || it.sentence.is_some())
                };
                self.chosen = self.chosen.or(self
                    .findings
                    .value
                    .as_ref()
                    .is_some_and(is_advised)
                    .then_some(0));
                let Some((text, listed)) =
                    self.choice().filter(|choice| choice.0 != self.field.text())
                else {
                    return Request::Do(Action::Browse);
                };
                self.follow(&text);
                return Request::Locate(listed);
            }
            Action::Back if self.chosen.is_some() => self.chosen = None,
            Action::Back => {
                self.remember();
                self.field = Field::new(&self.trail.pop().unwrap_or_default());
            }
            Action::Recall => {
                let choices = self
                    .history
                    .iter()
                    .rev()
                    .map(|query| Choice::new(query, "", Request::LookUp(query.clone())));
                return Request::ask(
                    "Earlier queries",
                    "A query is kept when you leave it with Enter or Esc.",
                    Answer::Search(choices.collect()),
                );
            }
            Action::Browse => {
                self.remember();
                return Request::Browse(self.word());
            }
            Action::Inspect => return Request::Inspect(self.word()),
            Action::Pick(letters) => {
                return Request::Inspect(self.word().chars().take(letters).collect());
            }
            Action::Watch => {
                return Request::Watch(
                    dictionary
                        .starting_with(&self.word())
                        .take(MAX_STATES + 1)
                        .map(|(_, word)| word)
                        .collect(),
                );
            }
            _ => {}
        }
        Request::Nothing
    }

    fn refresh(&mut self, session: &Session) {
        let is_new = self.seen.is_new(Some(&session.subject));
        if is_new {
            let subject = session.subject.clone();
            self.reverse_index.start(&session.waker, move |_, _| {
                subject.reverse_index().map(drop)
            });
        }
        if is_new || self.asked != self.field.text() {
            (self.asked, self.chosen) = (self.field.text().into(), None);
            let (subject, query) = (session.subject.clone(), self.asked.clone());
            self.findings.start(&session.waker, move |progress, _| {
                Findings::new(&subject, query, progress)
            });
        }
        self.findings.poll();
        self.reverse_index.poll();
    }

    fn is_busy(&self) -> bool {
        self.findings.is_running() || self.reverse_index.is_running()
    }

    fn draw(&self, screen: &mut Screen, area: Rect, session: &Session) {
        let nothing = Findings::default();
        let findings = self.findings.value.as_ref().unwrap_or(&nothing);
        View {
            subject: &session.subject,
            field: &self.field,
            findings,
            chosen: self.chosen,
            word: &self.word(),
        }
        .draw(screen, area);
    }
}
