//! The state of the explorer, and how input changes it.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use crate::tui::dialog::Dialog;
use crate::tui::input::action::{Action, Move, PaneId};
use crate::tui::panes::browse::Browse;

use crate::dictionary::EditCommand;
use crate::error::Error;
use crate::text::quoted;
use crate::tui::input::keymap::Keymap;
use crate::tui::input::keys::Scope;
use crate::tui::panes::lookup::Lookup;
use crate::tui::panes::minimize::Minimize;
use crate::tui::panes::pane::Pane;
use crate::tui::panes::sizes::Sizes;
use crate::tui::panes::stats::Stats;
use crate::tui::request::{Answer, Choice, FilterKind, Request};
use crate::tui::widgets::{ClickTarget, Field};
use crate::tui::workspace::Workspace;

/// What only the terminal can do.
#[derive(Debug)]
pub(in crate::tui) enum Effect {
    Quit,
    /// The dictionary named at the start could not be read.
    Abort(Error),
    Suspend,
    Copy(String),
}

pub(in crate::tui) enum Status {
    Note(String),
    Error(Error),
}

pub(in crate::tui) struct App {
    pub workspace: Workspace,
    pub shown: PaneId,
    pub dialog: Option<Dialog>,
    /// Shown until the next key.
    pub status: Option<Status>,
    /// What could be clicked in the last frame.
    pub targets: Vec<ClickTarget>,
    pub effects: Vec<Effect>,
    /// What was typed while the explorer waited for a file.
    typed_ahead: VecDeque<Event>,
    lookup: Lookup,
    browse: Browse,
    stats: Stats,
    minimize: Minimize,
    sizes: Sizes,
}

/// Borrows the pane in view, and leaves the other fields free.
macro_rules! shown_pane {
    ($app:ident, $($borrow:tt)+) => {
        match $app.shown {
            PaneId::Lookup => $($borrow)+ $app.lookup as $($borrow)+ dyn Pane,
            PaneId::Browse => $($borrow)+ $app.browse,
            PaneId::Stats => $($borrow)+ $app.stats,
            PaneId::Minimize => $($borrow)+ $app.minimize,
            PaneId::Sizes => $($borrow)+ $app.sizes,
        }
    };
}

impl App {
    pub fn new(workspace: Workspace) -> Self {
        Self {
            workspace,
            shown: PaneId::Lookup,
            dialog: None,
            status: None,
            targets: Vec::new(),
            effects: Vec::new(),
            typed_ahead: VecDeque::new(),
            lookup: Lookup::default(),
            browse: Browse::default(),
            stats: Stats::default(),
            minimize: Minimize::default(),
            sizes: Sizes::default(),
        }
    }

    pub fn pane(&self) -> &dyn Pane {
        shown_pane!(self, &)
    }

    pub fn keymap(&self) -> Keymap {
        match &self.dialog {
            _ if self.workspace.task().is_some() => Keymap {
                scopes: vec![Scope::Dialog, Scope::Anywhere],
                is_typing: true,
            },
            Some(dialog) => Keymap {
                scopes: vec![Scope::Dialog, Scope::Anywhere],
                is_typing: dialog.has_field(),
            },
            None => Keymap {
                scopes: vec![self.pane().scope(), Scope::Panes, Scope::Anywhere],
                is_typing: self.pane().is_typing(),
            },
        }
    }

    pub fn offers(&self, action: Action) -> bool {
        match (action, &self.dialog) {
            _ if self.workspace.task().is_some() => action == Action::Back,
            (_, Some(dialog)) => dialog.offers(action),
            (Action::Save, _) => self.workspace.document.history.unsaved_count() > 0,
            (Action::Undo, _) => self.workspace.document.history.allows(EditCommand::Undo),
            (Action::Redo, _) => self.workspace.document.history.allows(EditCommand::Redo),
            (Action::Vocabulary, _) => self.workspace.session.subject.dictionary.has_links(),
            _ => self.pane().offers(action, &self.workspace.session),
        }
    }

    pub fn is_busy(&self) -> bool {
        self.workspace.task().is_some() || self.pane().is_busy()
    }

    /// How long the screen can stay as it is without input; for ever if nothing moves.
    pub fn poll_timeout(&self) -> Option<Duration> {
        let playing = self
            .minimize
            .next_step_at()
            .filter(|_| self.shown == PaneId::Minimize && self.dialog.is_none());
        let playing = playing.map(|time| time.saturating_duration_since(Instant::now()));
        playing
            .into_iter()
            .chain(self.is_busy().then_some(Duration::from_millis(100)))
            .min()
    }

    pub fn handle(&mut self, event: Event) {
        self.take(event);
        self.refresh();
    }

    fn take(&mut self, event: Event) {
        let interrupts = |key| {
            matches!(
                self.keymap().action(key),
                Some(Action::Back | Action::Quit | Action::Suspend)
            )
        };
        match event {
            Event::Key(key) if self.workspace.task().is_some() && !interrupts(key) => {
                self.typed_ahead.push_back(event)
            }
            Event::Paste(_) if self.workspace.task().is_some() => self.typed_ahead.push_back(event),
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                self.status = None;
                match self.keymap().action(key) {
                    Some(action) => self.request(Request::Do(action)),
                    None => {
                        if let Some(field) = self.field() {
                            field.press(key);
                        }
                    }
                }
            }
            Event::Paste(text) => {
                if let Some(field) = self.field() {
                    field.insert(&text);
                }
            }
            Event::Mouse(mouse) => {
                if let Some(action) = self.mouse(mouse) {
                    self.status = None;
                    self.request(Request::Do(action));
                }
            }
            _ => {}
        }
    }

    /// Takes in what the workers have finished.
    pub fn refresh(&mut self) {
        let finished = self.workspace.poll();
        self.request(finished);
        self.catch_up();
        while let Some(event) = self
            .typed_ahead
            .pop_front_if(|_| self.workspace.task().is_none())
        {
            self.take(event);
            self.catch_up();
        }
    }

    fn catch_up(&mut self) {
        if let Some(dialog) = &mut self.dialog {
            dialog.refresh();
        }
        self.sizes.follow(self.minimize.scenario());
        if self.shown == PaneId::Minimize && self.dialog.is_none() {
            self.minimize.play();
        }
        shown_pane!(self, &mut).refresh(&self.workspace.session);
    }

    fn field(&mut self) -> Option<&mut Field> {
        match &mut self.dialog {
            Some(dialog) => dialog.has_field().then_some(&mut dialog.field),
            None => shown_pane!(self, &mut).field(),
        }
    }

    fn mouse(&self, mouse: MouseEvent) -> Option<Action> {
        let is_drawing = self.shown == PaneId::Minimize && self.dialog.is_none();
        let target = self
            .targets
            .iter()
            .rfind(|target| target.area.contains(Position::new(mouse.column, mouse.row)))
            .map(|target| target.action);
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => target,
            MouseEventKind::Drag(MouseButton::Left) if is_drawing => {
                target.filter(|action| matches!(action, Action::Pick(_)))
            }
            MouseEventKind::Drag(MouseButton::Left) if self.dialog.is_none() => {
                target.filter(|action| matches!(action, Action::Move(_)))
            }
            MouseEventKind::ScrollUp => Some(if is_drawing {
                Action::Pan(0, -1)
            } else {
                Action::Move(Move::Up)
            }),
            MouseEventKind::ScrollDown => Some(if is_drawing {
                Action::Pan(0, 1)
            } else {
                Action::Move(Move::Down)
            }),
            MouseEventKind::ScrollLeft => Some(Action::Pan(-4, 0)),
            MouseEventKind::ScrollRight => Some(Action::Pan(4, 0)),
            _ => None,
        }
    }

    /// Carries out `request`, and whatever that asks for in turn.
    pub fn request(&mut self, mut request: Request) {
        while !matches!(request, Request::Nothing) {
            request = self.serve(request);
        }
    }

    fn serve(&mut self, request: Request) -> Request {
        let session = &self.workspace.session;
        let (pane, next) = match request {
            Request::Do(action) => return self.act(action),
            Request::Ask(question) => {
                return self.after(|app| app.dialog = Some(Dialog::new(*question)));
            }
            Request::Say(text) => return self.after(|app| app.status = Some(Status::Note(text))),
            Request::Fail(error) => {
                return self.after(|app| app.status = Some(Status::Error(error)));
            }
            Request::Abort(error) => {
                return self.after(|app| app.effects.push(Effect::Abort(error)));
            }
            Request::Exit => return self.after(|app| app.effects.push(Effect::Quit)),
            Request::Copy(text) => {
                self.effects.push(Effect::Copy(text.clone()));
                return Request::Say(format!(
                    "Copied {}, if this terminal lets programs do that.",
                    quoted(&text)
                ));
            }
            Request::File(request) => return self.workspace.serve(request),
            Request::Both(both) => {
                return self
                    .after(|app| (*both).into_iter().for_each(|request| app.request(request)));
            }
            Request::Nothing => return request,

            Request::LookUp(word) => (PaneId::Lookup, self.lookup.follow(&word)),
            Request::Locate(word) if self.shown == PaneId::Browse => {
                (self.shown, self.browse.follow_edit(&word, session))
            }
            Request::Locate(word) => (self.shown, self.browse.locate(&word, session)),
            Request::Browse(word) => (PaneId::Browse, self.browse.locate(&word, session)),
            Request::Jump(text) => (PaneId::Browse, self.browse.jump(&text, session)),
            Request::Filter(kind, text) => (PaneId::Browse, self.browse.filter(kind, text)),
            Request::Inspect(prefix) => (PaneId::Stats, self.stats.inspect(prefix)),
            Request::Teach(lesson) => (
                if self.shown == PaneId::Sizes {
                    self.shown
                } else {
                    PaneId::Minimize
                },
                self.minimize.teach(*lesson),
            ),
            Request::Method(method) => (PaneId::Minimize, self.minimize.use_method(method)),
            Request::Watch(words) => (self.shown, self.minimize.watch(&words).into()),
            Request::WatchEdit(word, change) => (
                PaneId::Minimize,
                self.minimize.watch_edit(&word, change).into(),
            ),
            Request::ExportAs(path) if path.exists() => {
                return Request::confirm_replacing(&path.clone(), Request::Export(path));
            }
            Request::ExportAs(path) | Request::Export(path) => {
                (PaneId::Minimize, self.minimize.export(&path).into())
            }
        };
        self.shown = pane;
        next
    }

    fn after(&mut self, change: impl FnOnce(&mut Self)) -> Request {
        change(self);
        Request::Nothing
    }

    fn act(&mut self, action: Action) -> Request {
        match (action, &mut self.dialog) {
            (Action::Suspend, _) => self.after(|app| app.effects.push(Effect::Suspend)),
            (Action::Back | Action::Quit, _) if self.workspace.task().is_some() => {
                self.typed_ahead.clear();
                self.workspace.cancel(action == Action::Quit)
            }
            _ if self.workspace.task().is_some() => Request::Nothing,
            (Action::Quit, Some(dialog)) if dialog.offers_exit() => Request::Exit,
            (Action::Quit, _) => self.workspace.unless_unsaved(Request::Exit),
            (_, Some(dialog)) => dialog
                .act(action)
                .inspect(|_| self.dialog = None)
                .unwrap_or(Request::Nothing),

            (Action::Show(pane), _) => self.after(|app| app.shown = pane),
            (Action::NextPane, _) => Request::Do(Action::Show(self.shown.after(1))),
            (Action::PreviousPane, _) => {
                Request::Do(Action::Show(self.shown.after(PaneId::ALL.len() - 1)))
            }
            (Action::Help, _) => self.help(),
            (Action::Palette, _) => self.palette(),
            (Action::Search, _) if self.shown != PaneId::Browse => {
                Request::Filter(FilterKind::default(), None)
            }
            (Action::Lessons, _) => self.minimize.act(action, &self.workspace.session),
            _ => self
                .workspace
                .act(action)
                .unwrap_or_else(|| shown_pane!(self, &mut).act(action, &self.workspace.session)),
        }
    }

    /// The keys in force.
    fn help(&self) -> Request {
        let keyed = self
            .keymap()
            .bindings()
            .into_iter()
            .filter(|(_, keys)| !keys.is_empty());
        let choices = keyed.map(|(binding, keys)| {
            Choice::new(
                keys.join(" "),
                binding.description,
                Request::Do(binding.action),
            )
        });
        Request::ask(
            &format!("Keys in {:?}", self.shown),
            "",
            Answer::Keys(choices.collect()),
        )
    }

    /// Every command that would do something now.
    fn palette(&self) -> Request {
        let bindings = self.keymap().bindings().into_iter();
        let is_command = |action| {
            !matches!(
                action,
                Action::Move(Move::Up | Move::Down) | Action::Palette | Action::Back
            ) && self.offers(action)
        };
        let commands = bindings.filter(|(binding, _)| is_command(binding.action));
        let choices = commands.map(|(binding, keys)| {
            Choice::new(
                binding.description,
                *keys.first().unwrap_or(&""),
                Request::Do(binding.action),
            )
        });
        Request::ask("Commands", "", Answer::Search(choices.collect()))
    }
}
