//! The box in which every question is asked: menus, the palette, the help, prompts and file names.

use std::path::{MAIN_SEPARATOR, PathBuf, is_separator};

use ratatui::layout::{Constraint, Rect};
use ratatui::text::{Line, Span};

use unicode_width::UnicodeWidthStr;

use crate::dictionary::{BUNDLED, is_bundled};
use crate::text::{printable, shared_prefix};
use crate::tui::dialog::files::{completions, expand, installed};
use crate::tui::fuzzy::Fuzzy;
use crate::tui::input::action::{Action, Move};
use crate::tui::request::{Answer, Choice, Question, Request};
use crate::tui::widgets::theme::{ACCENT, PLAIN, QUIET, TITLE};
use crate::tui::widgets::{
    Field, Pointer, Screen, Scroll, marked, padded, take_left, take_top, wrapped_height,
};

pub(in crate::tui) struct Dialog {
    question: Question,
    pub field: Field,
    /// The text for which `choices` were found.
    listed_for: Option<String>,
    choices: Vec<Choice>,
    scroll: Scroll,
    /// Without it, Enter takes the text as it is typed.
    has_selection: bool,
}

impl Dialog {
    pub fn new(question: Question) -> Self {
        let field = Field::new(&question.text);
        let mut dialog = Self {
            question,
            field,
            listed_for: None,
            choices: Vec::new(),
            scroll: Scroll::default(),
            has_selection: false,
        };
        dialog.refresh();
        dialog
    }

    pub fn has_field(&self) -> bool {
        !matches!(self.question.answer, Answer::OneOf(_) | Answer::Keys(_))
    }

    pub fn offers(&self, action: Action) -> bool {
        match action {
            Action::Complete => self.opener().is_some(),
            Action::Move(_) => !self.choices.is_empty(),
            _ => true,
        }
    }

    /// Whether it asks about quitting already, so that quitting again is the answer.
    pub fn offers_exit(&self) -> bool {
        self.choices
            .iter()
            .any(|choice| matches!(choice.request, Request::Exit))
    }

    fn opener(&self) -> Option<fn(PathBuf) -> Request> {
        if let Answer::FileToRead(open) | Answer::FileToWrite(open) = self.question.answer {
            Some(open)
        } else {
            None
        }
    }

    pub fn refresh(&mut self) {
        let text = self.field.text();
        if self
            .listed_for
            .replace(text.into())
            .is_some_and(|last| last == text)
        {
            return;
        }
        let file = |(path, kind): (String, &str)| Choice::new(path, kind, Request::Nothing);
        let nearby = || completions(text).into_iter().map(|path| file((path, "")));
        (self.choices, self.has_selection) = match &self.question.answer {
            Answer::OneOf(choices) | Answer::Keys(choices) => (choices.clone(), true),
            Answer::Search(choices) => (
                Fuzzy::new(text).filter(choices.iter().cloned(), |choice| &choice.label),
                true,
            ),
            Answer::Text(_) => (Vec::new(), false),
            Answer::FileToWrite(_) => (nearby().collect(), false),
            Answer::FileToRead(_) => {
                let known = BUNDLED
                    .iter()
                    .map(|bundled| (bundled.name.into(), "bundled"))
                    .chain(installed())
                    .map(file);
                let is_path = text.contains(is_separator);
                let known =
                    Fuzzy::new(text).filter(known.filter(|_| !is_path), |choice| &choice.label);
                let choices = if text.is_empty() {
                    known.into_iter().chain(nearby()).collect()
                } else {
                    nearby().chain(known).collect::<Vec<_>>()
                };
                let is_exact = expand(text).is_file() || is_bundled(text);
                (choices, !is_exact)
            }
        };
        self.scroll = Scroll::default();
    }

    /// The answer, once there is one.
    pub fn act(&mut self, action: Action) -> Option<Request> {
        let chosen = self
            .choices
            .get(self.scroll.selected as usize)
            .filter(|_| self.has_selection);
        let text = chosen
            .map_or(self.field.text(), |choice| &choice.label)
            .to_owned();
        match (action, self.opener(), &self.question.answer) {
            (Action::Back, ..) => return Some(Request::Nothing),
            (Action::Enter, _, Answer::Text(answer)) => return Some(answer(text.trim())),
            (Action::Enter, None, _) => return chosen.map(|choice| choice.request.clone()),
            (Action::Enter, Some(_), _) if expand(&text).is_dir() && !is_bundled(&text) => {
                self.field = Field::new(&format!(
                    "{}{}",
                    text.trim_end_matches(is_separator),
                    MAIN_SEPARATOR
                ));
            }
            (Action::Enter, Some(open), _) => {
                return (!text.is_empty()).then(|| open(expand(&text)));
            }
            (Action::Complete, Some(_), _) => {
                let common = completions(self.field.text())
                    .into_iter()
                    .reduce(|a, b| a[..shared_prefix(&a, &b)].into());
                self.field = Field::new(
                    &common
                        .filter(|common| {
                            common.len() > self.field.text().len() && self.scroll.selected == 0
                        })
                        .unwrap_or(text),
                );
            }
            (Action::Move(Move::To(row)), ..)
                if self.has_selection && row == self.scroll.selected =>
            {
                return self.act(Action::Enter);
            }
            (Action::Move(Move::Down), ..) if !self.has_selection => self.has_selection = true,
            (Action::Move(movement), ..) => {
                self.scroll.apply(movement, self.choices.len() as u64);
                self.has_selection = true;
            }
            _ => {}
        }
        None
    }

    /// A menu is as wide as its words. Whatever has a field leaves room for what may be typed.
    fn width(&self) -> usize {
        if self.has_field() {
            return 88;
        }
        let rows = self.widest(|choice| &choice.label) + self.widest(|choice| &choice.hint) + 8;
        rows.max(self.question.explanation.width() + 4)
            .clamp(36, 88)
    }

    fn widest(&self, text: fn(&Choice) -> &String) -> usize {
        self.choices
            .iter()
            .map(|choice| text(choice).width())
            .max()
            .unwrap_or(0)
    }

    pub fn draw(&self, screen: &mut Screen, area: Rect) {
        // A thin strip of the pane on each side would be mere noise.
        let (wanted, most) = (self.width() as u16, area.width - (area.width / 20).min(4));
        let width = if wanted + 8 > most { most } else { wanted };
        let text_rows = wrapped_height(&self.question.explanation, width.saturating_sub(4));
        let list_rows = match &self.question.answer {
            Answer::OneOf(choices) | Answer::Keys(choices) | Answer::Search(choices) => {
                choices.len().min(40) as u16
            }
            Answer::Text(_) => 0,
            Answer::FileToRead(_) => (area.height * 2 / 3).max(4),
            Answer::FileToWrite(_) => self.choices.len().min(6) as u16,
        };
        let gap = u16::from(list_rows > 0 && (text_rows > 0 || self.has_field()));
        let frame = area.centered(
            Constraint::Length(width),
            Constraint::Length(2 + text_rows + u16::from(self.has_field()) + gap + list_rows),
        );
        screen.click_targets.clear();
        screen.buffer.set_style(area, QUIET);
        let mut inner = screen.popup(frame, &self.question.title);
        screen.paragraph(
            take_top(&mut inner, text_rows),
            self.question.explanation.as_str(),
        );
        screen.cursor = None;
        if self.has_field() {
            let mut row = take_top(&mut inner, 1);
            screen.line(take_left(&mut row, 2), Span::styled("›", ACCENT));
            self.field.draw(
                screen,
                row,
                if list_rows > 0 {
                    "type to narrow the list"
                } else {
                    ""
                },
                &[],
            );
        }
        take_top(&mut inner, gap);
        if self.choices.is_empty()
            && matches!(
                self.question.answer,
                Answer::Search(_) | Answer::FileToRead(_)
            )
        {
            screen.hint(inner, "Nothing matches. Delete some letters, or press Esc.");
        }

        let room =
            usize::from(inner.width).saturating_sub(4 + self.widest(|choice| &choice.hint).min(16));
        let label_width = self.widest(|choice| &choice.label).min(room);
        let fuzzy = Fuzzy::new(self.field.text());
        self.scroll.draw(
            screen,
            inner,
            self.choices.len() as u64,
            Pointer::shown_if(self.has_selection),
            |row| {
                let Choice { label, hint, .. } = &self.choices[row as usize];
                let places = if matches!(self.question.answer, Answer::Search(_)) {
                    fuzzy.positions(label)
                } else {
                    Vec::new()
                };
                let mut line =
                    Line::from(marked(&padded(&printable(label), label_width), |place| {
                        places.contains(&place)
                    }));
                // Keys have the same colour wherever they are shown.
                let hint_style = match self.question.answer {
                    Answer::Keys(_) => PLAIN,
                    Answer::Search(_) => ACCENT,
                    _ => QUIET,
                };
                if let Answer::Keys(_) = self.question.answer {
                    for span in &mut line.spans {
                        span.style = TITLE;
                    }
                }
                line.extend([Span::raw("  "), Span::styled(hint.as_str(), hint_style)]);
                line
            },
        );
    }
}
