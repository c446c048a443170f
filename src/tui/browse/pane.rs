//! The state of Browse, and what its keys do.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::filter::{Filter, MAX_FOUND, Rows};
use super::{list, numbering};
use crate::construct::Change;
use crate::error::Error;
use crate::lesson::MAX_STATES;
use crate::query::{forgiving_prefix, words_before};
use crate::text::{counted, grouped, nfc, parse_grouped, quoted};
use crate::tui::action::{Action, Move};

use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::Pane;
use crate::tui::request::{Answer, Choice, FileRequest, FilterKind, Request};
use crate::tui::session::{Seen, Session};
use crate::tui::theme::{QUIET, SECOND};
use crate::tui::widgets::{Field, Screen, Scroll, take_left, take_top};

#[derive(Default)]
pub(in crate::tui) struct Browse {
    scroll: Scroll,
    kind: FilterKind,
    field: Field,
    is_typing: bool,
    /// The filter that the last job was started for.
    asked: Option<(FilterKind, String)>,
    found: Job<Rows>,
    was_stopped: bool,
    seen: Seen,
}

impl Browse {
    /// Selects `word` among all words, or the place where it would be.
    pub fn locate(&mut self, word: &str, session: &Session) -> Request {
        self.drop_filter();
        let dictionary = &session.subject.dictionary;
        self.scroll.apply(
            Move::To(words_before(dictionary.automaton(), &nfc(word))),
            dictionary.len(),
        );
        Request::Nothing
    }

    /// Goes to a word that was just added or removed, unless that would drop a filter.
    pub fn follow_edit(&mut self, word: &str, session: &Session) -> Request {
        if self.wanted().is_none() {
            self.locate(word, session)
        } else {
            Request::Nothing
        }
    }

    pub fn jump(&mut self, text: &str, session: &Session) -> Request {
        let dictionary = &session.subject.dictionary;
        let percent = text
            .strip_suffix('%')
            .and_then(|number| number.trim().parse::<f64>().ok())
            .filter(|percent| (0.0..=100.0).contains(percent));
        let prefix = forgiving_prefix(dictionary.automaton(), text);
        let index = match (percent, parse_grouped(text), &prefix) {
            (Some(percent), ..) => (dictionary.len() as f64 * percent / 100.0) as u64,
            (_, Some(number), _) if (1..=dictionary.len()).contains(&number) => number - 1,
            (_, Some(_), None) => {
                return Request::Fail(Error::invalid(format!(
                    "there is no word {text}: the dictionary has {}",
                    counted(dictionary.len(), "word")
                )));
            }
            (.., Some(prefix)) => return self.locate(prefix, session),
            _ => {
                self.locate(text, session);
                return Request::Say(format!(
                    "No word starts with {}. It would be here.",
                    quoted(text)
                ));
            }
        };
        self.drop_filter();
        self.scroll.apply(Move::To(index), dictionary.len());
        Request::Nothing
    }

    /// Without a `text`, the user types one.
    pub fn filter(&mut self, kind: FilterKind, text: Option<String>) -> Request {
        (self.kind, self.is_typing) = (kind, text.is_none());
        if let Some(text) = &text {
            self.field = Field::new(text);
        }
        Request::Nothing
    }

    fn is_comparing(&self) -> bool {
        matches!(self.kind, FilterKind::OnlyOurs | FilterKind::OnlyTheirs)
    }

    fn wanted(&self) -> Option<(FilterKind, String)> {
        (self.is_comparing() || !self.field.text().is_empty())
            .then(|| (self.kind, self.field.text().into()))
    }

    fn drop_filter(&mut self) {
        self.kind = if self.is_comparing() {
            FilterKind::default()
        } else {
            self.kind
        };
        (self.field, self.found, self.asked, self.is_typing) = Default::default();
    }

    fn rows(&self, session: &Session) -> Rows {
        let dictionary = &session.subject.dictionary;
        self.found
            .value
            .clone()
            .unwrap_or_else(|| Rows::range(dictionary, 0..dictionary.len()))
    }

    fn count(&self, rows: &Rows) -> String {
        let kept = if rows.matches > rows.len() {
            format!(", best {} shown", grouped(rows.len()))
        } else {
            String::new()
        };
        if self.found.is_running() {
            format!("{} so far…", grouped(rows.matches))
        } else if self.found.value.is_some() && (self.was_stopped || rows.matches == MAX_FOUND) {
            format!("stopped at {}", grouped(rows.matches))
        } else if rows.len() == 0 {
            String::new()
        } else {
            format!(
                "{} of {}{kept}",
                grouped(self.scroll.selected + 1),
                grouped(rows.matches)
            )
        }
    }

    fn draw_filter(&self, screen: &mut Screen, area: Rect) {
        let cause = self.found.error.as_ref().map(|error| {
            error
                .to_string()
                .rsplit("”: ")
                .next()
                .unwrap_or_default()
                .to_owned()
        });
        let inner = screen.panel(
            area,
            &self.kind.name(),
            Span::styled(cause.unwrap_or_default(), SECOND),
        );
        let example = FilterKind::TYPED
            .iter()
            .find(|typed| typed.0 == self.kind)
            .map_or("Esc shows all words again", |typed| typed.1);
        self.field.draw(screen, inner, example, &[]);
        screen.cursor.take_if(|_| !self.is_typing);
        screen.on_click(area, Action::Search);
    }
}

impl Pane for Browse {
    fn scope(&self) -> Scope {
        if self.is_typing {
            Scope::Filter
        } else {
            Scope::Browse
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
            Action::Back => self.is_typing || self.asked.is_some(),
            Action::Enter if self.is_typing => true,
            Action::Enter
            | Action::Remove
            | Action::Random
            | Action::Copy
            | Action::Inspect
            | Action::Watch => self.rows(session).len() > 0,
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        let rows = self.rows(session);
        match (action, rows.get(self.scroll.selected)) {
            (Action::Move(movement), _) => self.scroll.apply(movement, rows.len()),
            (Action::Random, Some(_)) => self
                .scroll
                .apply(Move::To(fastrand::u64(..rows.len())), rows.len()),
            (Action::Search, _) => {
                return self.filter(
                    if self.is_comparing() {
                        FilterKind::default()
                    } else {
                        self.kind
                    },
                    None,
                );
            }
            (Action::FilterKind, _) => {
                let choices = FilterKind::TYPED.map(|(kind, example)| {
                    Choice::new(kind.name(), example, Request::Filter(kind, None))
                });
                return Request::ask("Filter by", "", Answer::OneOf(choices.into()));
            }
            (Action::Jump, _) => {
                return Request::ask(
                    "Jump to",
                    "A number such as 500, a percentage such as 75%, or a prefix.",
                    Answer::Text(|text| Request::Jump(text.into())),
                );
            }
            (Action::Add, _) => {
                let add = |word: &str| {
                    if word.is_empty() {
                        Request::Nothing
                    } else {
                        Request::File(FileRequest::Edit(word.into(), Change::Add))
                    }
                };
                return Request::ask("Add a word", "", Answer::Text(add));
            }
            (Action::Enter, _) if self.is_typing => self.is_typing = false,
            (Action::Back, _) if self.found.is_running() && self.found.value.is_some() => {
                self.found.cancel();
                (self.was_stopped, self.is_typing) = (true, false);
            }
            (Action::Back, selected) => {
                return self.locate(&selected.map(|it| it.1).unwrap_or_default(), session);
            }
            (Action::Enter, Some((_, word))) => return Request::LookUp(word),
            (Action::Remove, Some((_, word))) => {
                return Request::File(FileRequest::Edit(word, Change::Remove));
            }
            (Action::Copy, Some((_, word))) => return Request::Copy(word),
            (Action::Inspect, Some((_, word))) => return Request::Inspect(word),
            (Action::Watch, Some((_, word))) => {
                let words: Vec<_> = match self.asked {
                    Some(_) => (0..=MAX_STATES as u64)
                        .map_while(|row| rows.get(row))
                        .collect(),
                    None => rows
                        .dictionary
                        .starting_with(&word)
                        .take(MAX_STATES + 1)
                        .collect(),
                };
                return Request::Watch(words.into_iter().map(|(_, word)| word).collect());
            }
            _ => {}
        }
        Request::Nothing
    }

    fn refresh(&mut self, session: &Session) {
        let (is_new, wanted) = (self.seen.is_new(Some(&session.subject)), self.wanted());
        if is_new || wanted != self.asked {
            self.scroll.selected = if wanted == self.asked {
                self.scroll.selected
            } else {
                0
            };
            (self.asked, self.was_stopped) = (wanted.clone(), false);
            match wanted {
                None => self.found = Job::default(),
                Some((kind, text)) => {
                    let filter = Filter {
                        kind,
                        text,
                        ours: session.subject.dictionary.clone(),
                        theirs: session.other.as_ref().map(|it| it.dictionary.clone()),
                    };
                    self.found.start(&session.waker, |progress, report| {
                        filter.run(progress, report)
                    });
                }
            }
        }
        self.found.poll();
        self.scroll
            .apply(Move::To(self.scroll.selected), self.rows(session).len());
    }

    fn is_busy(&self) -> bool {
        self.found.is_running()
    }

    fn draw(&self, screen: &mut Screen, mut area: Rect, session: &Session) {
        if self.is_typing || self.asked.is_some() {
            self.draw_filter(screen, take_top(&mut area, 3));
        }
        let rows = self.rows(session);
        let selected = rows.get(self.scroll.selected);
        let list_width = if area.width < 70 || selected.is_none() {
            area.width
        } else {
            (area.width - 42).min(area.width / 2)
        };
        let inner = screen.panel(
            take_left(&mut area, list_width),
            "Words",
            Span::styled(self.count(&rows), QUIET),
        );
        let Some((index, word)) = selected else {
            let hint = match self.asked {
                Some(_) if self.found.is_running() => "Searching…",
                Some(_) => {
                    "No word matches. Ctrl-F chooses another kind of filter, and Esc shows all words."
                }
                None => "There are no words. Press + to add one, or Ctrl-O to open a dictionary.",
            };
            return screen.hint(inner, hint);
        };
        list::draw(
            screen,
            inner,
            &rows,
            &self.scroll,
            if self.kind == FilterKind::Fuzzy {
                self.field.text()
            } else {
                ""
            },
        );
        numbering::draw(screen, area, &rows.dictionary, index, &word);
    }
}
