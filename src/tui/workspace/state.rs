//! Which dictionaries are open: opening, comparing, editing and saving, with the questions that go with them.

use std::path::PathBuf;

use crate::construct::Change;
use crate::dictionary::{Edit, EditCommand, Editor};
use crate::error::Result;
use crate::formats::{Importer, Notice, Origin, Source};
use crate::progress::Progress;
use crate::spelling::{LANGUAGES, SpellingPreference};
use crate::text::{counted, quoted};
use crate::tui::input::action::Action;
use crate::tui::request::{Answer, Choice, FileRequest, Request};
use crate::tui::runtime::job::{Job, Waker};
use crate::tui::wording::notices_text;
use crate::tui::workspace::document::{Document, Saved};
use crate::tui::workspace::session::{DictionaryView, Session};

enum Finished {
    Opened(Box<Document>, Vec<Notice>),
    OpenedOther(Box<Document>, Vec<Notice>),
    Saved(Saved),
    Editor(Box<Editor>),
}

pub(in crate::tui) struct Workspace {
    pub session: Session,
    pub document: Document,
    preference: SpellingPreference,
    vocabulary: Option<String>,
    /// Work that the whole explorer waits for.
    job: Job<Finished>,
    task: Task,
}

/// What the job is for.
enum Task {
    /// Opening the dictionary named at the start.
    Start(String),
    Open(String),
    Save(String),
    /// Reading the automaton into memory, before this edit.
    PrepareEdit(Request),
}

/// The notices of one file name it once.
fn say(notices: Vec<Notice>) -> Request {
    if notices.is_empty() {
        return Request::Nothing;
    }
    Request::Say(notices_text(&notices))
}

impl Workspace {
    /// The bundled English dictionary is open until `source` is, and stays if that is cancelled.
    pub fn new(
        waker: Waker,
        source: Source,
        importer: Importer,
        preference: SpellingPreference,
    ) -> Self {
        let document = Document::english();
        let session = Session {
            waker,
            subject: DictionaryView::new(
                document.name.clone(),
                document.history.current(),
                &preference,
            ),
            other: None,
        };
        let mut workspace = Self {
            session,
            document,
            preference,
            vocabulary: None,
            job: Job::default(),
            task: Task::Start(String::new()),
        };
        workspace.open(source, importer, Task::Start, Finished::Opened);
        workspace
    }

    /// The title and the progress of the work in hand.
    pub fn task(&self) -> Option<(String, &Progress)> {
        let title = || match &self.task {
            Task::Start(name) | Task::Open(name) => format!("Opening {name}"),
            Task::Save(name) => format!("Saving {name}"),
            Task::PrepareEdit(_) => "Preparing to edit".into(),
        };
        self.job.progress().map(|progress| (title(), progress))
    }

    /// Whether the dictionary named at the start is still being read.
    pub fn is_starting(&self) -> bool {
        matches!(self.task, Task::Start(_)) && self.job.is_running()
    }

    /// A save is always seen through.
    pub fn cancel(&mut self, then_quits: bool) -> Request {
        if let Task::Save(_) = self.task {
            return Request::Nothing;
        }
        self.job.cancel();
        if then_quits {
            Request::Do(Action::Quit)
        } else {
            Request::Say(format!("Cancelled. {} is open.", self.document.name))
        }
    }

    pub fn unless_unsaved(&self, then: Request) -> Request {
        let edits = self.document.history.unsaved_count();
        if edits == 0 {
            return then;
        }
        let choices = vec![
            Choice::new("Save them first", "", Request::Do(Action::Save)),
            Choice::new("Discard them", "", then),
            Choice::new("Go back", "", Request::Nothing),
        ];
        Request::ask(
            "Unsaved edits",
            &format!(
                "{} has {} not yet saved.",
                self.document.name,
                counted(edits, "edit")
            ),
            Answer::OneOf(choices),
        )
    }

    /// The actions that concern the dictionary and not a pane.
    pub fn act(&mut self, action: Action) -> Option<Request> {
        let file = Request::File;
        Some(match (action, &self.document.origin) {
            (Action::Open, _) => Request::ask(
                "Open",
                "",
                Answer::FileToRead(|path| Request::File(FileRequest::Choose(path))),
            ),
            (Action::Compare, _) => Request::ask(
                "Compare with",
                "",
                Answer::FileToRead(|path| Request::File(FileRequest::Compare(Some(path)))),
            ),
            (Action::Save, Origin::Built(path)) => file(FileRequest::Write(path.clone())),
            (Action::Save | Action::SaveAs, _) => {
                let name = PathBuf::from(&self.document.name)
                    .with_extension("lxs")
                    .display()
                    .to_string();
                let answer = Answer::FileToWrite(|path| Request::File(FileRequest::SaveAs(path)));
                Request::ask_from(
                    "Save the dictionary as",
                    "A name that ends in .txt gets a list. Any other gets a built file.",
                    &name,
                    answer,
                )
            }
            (Action::Undo, _) => self.step(EditCommand::Undo, Request::Do(action)),
            (Action::Redo, _) => self.step(EditCommand::Redo, Request::Do(action)),
            (Action::Language, _) => {
                let named = LANGUAGES
                    .map(|it| (it.name, it.code, SpellingPreference::for_language(Some(it))));
                let all = [(
                    "Automatic",
                    "from the dictionary",
                    SpellingPreference::default(),
                )]
                .into_iter()
                .chain(named)
                .chain([(
                    "Another",
                    "accents, case and typing only",
                    SpellingPreference::for_language(None),
                )]);
                Request::ask(
                    "Language of the advice",
                    "",
                    Answer::OneOf(
                        all.map(|(name, hint, it)| {
                            Choice::new(name, hint, file(FileRequest::Speak(it)))
                        })
                        .collect(),
                    ),
                )
            }
            (Action::Vocabulary, _) => {
                let whole = self.document.history.current();
                let named = whole
                    .vocabularies()
                    .map(|(label, words)| (Some(label.name.clone()), words.len()));
                let choice = |(name, words): (Option<String>, u64)| {
                    Choice::new(
                        name.clone().unwrap_or("all".into()),
                        counted(words, "word"),
                        file(FileRequest::Vocabulary(name)),
                    )
                };
                Request::ask(
                    "Vocabulary",
                    "",
                    Answer::OneOf(
                        [(None, whole.len())]
                            .into_iter()
                            .chain(named)
                            .map(choice)
                            .collect(),
                    ),
                )
            }
            _ => return None,
        })
    }

    pub fn serve(&mut self, request: FileRequest) -> Request {
        match request {
            FileRequest::Choose(path) => {
                return self.unless_unsaved(Request::File(FileRequest::Open(path)));
            }
            FileRequest::Open(path) => self.open(
                Source::new(path),
                Importer::default(),
                Task::Open,
                Finished::Opened,
            ),
            FileRequest::Compare(Some(path)) => self.open(
                Source::new(path),
                Importer::default(),
                Task::Open,
                Finished::OpenedOther,
            ),
            FileRequest::Compare(None) => self.session.other = None,
            FileRequest::SaveAs(path) if path.exists() => {
                return Request::confirm_replacing(
                    &path.clone(),
                    Request::File(FileRequest::Write(path)),
                );
            }
            FileRequest::SaveAs(path) | FileRequest::Write(path) => {
                let task = Task::Save(path.display().to_string());
                let save = self.document.saver(path);
                self.start(task, |_| save().map(Finished::Saved));
            }
            FileRequest::Edit(ref word, change) => {
                return self.step(
                    EditCommand::Change(word, change),
                    Request::File(request.clone()),
                );
            }
            FileRequest::Speak(preference) => {
                self.preference = preference;
                self.publish();
            }
            FileRequest::Vocabulary(Some(_)) if self.document.history.unsaved_count() > 0 => {
                return Request::Say(
                    "Save the edits first: vocabularies are worked out on saving.".into(),
                );
            }
            FileRequest::Vocabulary(name) => {
                self.vocabulary = name;
                self.publish();
            }
        }
        Request::Nothing
    }

    /// What follows from the work that has just finished.
    pub fn poll(&mut self) -> Request {
        self.job.poll();
        if let Some(error) = self.job.error.take() {
            return if let Task::Start(_) = self.task {
                Request::Abort(error)
            } else {
                Request::Fail(error)
            };
        }

        match self.job.value.take() {
            None => Request::Nothing,
            Some(Finished::Opened(document, notices)) => {
                (self.document, self.vocabulary) = (*document, None);
                self.publish();
                say(notices)
            }
            Some(Finished::OpenedOther(document, notices)) => {
                self.session.other = Some(DictionaryView::new(
                    document.name.clone(),
                    document.history.current(),
                    &self.preference,
                ));
                say(notices)
            }
            Some(Finished::Saved(saved)) => {
                let merged = if saved.file.content.was_merged {
                    " It had been changed meanwhile, and now has both sets of edits."
                } else {
                    ""
                };
                let text = format!("Saved {}.{merged}", saved.path.display());
                self.document.mark_saved(saved);
                self.publish();
                Request::Say(text)
            }
            Some(Finished::Editor(editor)) => {
                self.document.history.set_editor(*editor);
                if let Task::PrepareEdit(edit) = &self.task {
                    edit.clone()
                } else {
                    Request::Nothing
                }
            }
        }
    }

    fn start(
        &mut self,
        task: Task,
        work: impl FnOnce(&Progress) -> Result<Finished> + Send + 'static,
    ) {
        self.task = task;
        self.job
            .start(&self.session.waker, |progress, _| work(progress));
    }

    fn open(
        &mut self,
        source: Source,
        mut importer: Importer,
        task: fn(String) -> Task,
        finish: fn(Box<Document>, Vec<Notice>) -> Finished,
    ) {
        self.start(task(source.name()), move |progress| {
            importer.progress = progress.clone();
            Ok(finish(
                Box::new(Document::open(&source, &mut importer)?),
                importer.notices,
            ))
        });
    }

    /// Shows the panes the dictionary as it is now.
    fn publish(&mut self) {
        let (whole, name) = (self.document.history.current(), &self.document.name);
        let part = self
            .vocabulary
            .as_ref()
            .and_then(|part| Some((format!("{name} ({part})"), whole.vocabulary(part).ok()?)));
        let (name, dictionary) = part.unwrap_or((name.clone(), whole));
        self.session.subject = DictionaryView::new(name, dictionary, &self.preference);
    }

    /// The first edit waits for the automaton to be read into memory, and is then asked for `again`.
    fn step(&mut self, step: EditCommand, again: Request) -> Request {
        if !self.document.history.allows(step) {
            return Request::Say("There is nothing to undo or redo.".into());
        }
        if self.document.history.needs_editor() {
            let dictionary = self.document.history.current();
            self.start(Task::PrepareEdit(again), move |_| {
                Ok(Finished::Editor(Box::new(Editor::new(&dictionary)?)))
            });
            return Request::Nothing;
        }
        match (self.document.history.apply(step), step) {
            (Err(error), _) => Request::Fail(error),
            (Ok(None), EditCommand::Change(word, Change::Add)) => {
                Request::Say(format!("{} is there already.", quoted(word)))
            }
            (Ok(None), _) => Request::Say("Nothing changed.".into()),
            (
                Ok(Some(Edit {
                    word,
                    change,
                    states,
                    transitions,
                })),
                _,
            ) => {
                self.vocabulary = None;
                self.publish();
                let verb = if change == Change::Add {
                    "Added"
                } else {
                    "Removed"
                };
                let report = Request::Say(format!(
                    "{verb} {}: {states:+} states, {transitions:+} transitions.",
                    quoted(&word)
                ));
                Request::Both(Box::new([Request::Locate(word), report]))
            }
        }
    }
}
