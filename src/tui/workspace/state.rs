//! The workspace's face to the rest of the explorer: it takes actions and requests, and sees its tasks through.

use std::mem;
use std::path::PathBuf;

use super::consulted::{ConsultOptions, ConsultedDictionaries};
use super::dictionaries::OpenDictionaries;
use super::document::{Document, Saved};
use super::session::Session;
use super::task::{OpenAs, Task, TaskKind, TaskOutput};
use super::{editing, prompts};
use crate::dictionary::EditCommand;
use crate::formats::{Importer, Notice, Origin, Source};
use crate::spelling::SpellingPreference;
use crate::tui::input::action::{Action, WorkspaceAction};
use crate::tui::request::{Request, WorkspaceRequest};
use crate::tui::runtime::job::Waker;
use crate::tui::wording::{findings_text, notices_text};

/// The open dictionaries, and the task that is working on them.
pub(in crate::tui) struct Workspace {
    dictionaries: OpenDictionaries,
    consulted: ConsultedDictionaries,
    task: Option<Task>,
    /// Reads the files that are chosen in the explorer.
    importer: Importer,
}

/// What the explorer asks about the workspace.
impl Workspace {
    /// Starts to read `source`. The bundled English dictionary is open until then, and stays if that is cancelled.
    pub fn new(
        waker: Waker,
        source: Source,
        mut importer: Importer,
        spelling: SpellingPreference,
        consult: ConsultOptions,
    ) -> Self {
        // These files are not the dictionary's, and stay protected after it has been replaced.
        let read_before = mem::take(&mut importer.opened);
        Self {
            importer: importer.for_other_file(),
            consulted: ConsultedDictionaries::start(&waker, consult, &importer),
            task: Some(Task::open(&waker, source, importer, OpenAs::Initial)),
            dictionaries: OpenDictionaries::new(waker, spelling, read_before),
        }
    }

    /// What the panes see.
    pub fn session(&self) -> &Session {
        &self.dictionaries.session
    }

    /// The task that the explorer is waiting for.
    pub fn task(&self) -> Option<&Task> {
        self.task.as_ref()
    }

    /// Whether the dictionary that the command line named is still being read.
    pub fn is_starting(&self) -> bool {
        self.task_kind() == Some(TaskKind::Open(OpenAs::Initial))
    }

    /// How many dictionaries the user has added beside the main one, and are open.
    pub fn consulted_count(&self) -> usize {
        self.consulted.references().len()
    }

    /// Whether an added dictionary is still being read. Nothing waits for that.
    pub fn is_reading_consulted(&self) -> bool {
        self.consulted.is_reading()
    }

    fn task_kind(&self) -> Option<TaskKind> {
        self.task().map(|task| task.kind)
    }

    pub fn has_unsaved_edits(&self) -> bool {
        self.dictionaries.document.history.unsaved_count() > 0
    }

    /// Whether `action` would do something now.
    pub fn offers(&self, action: WorkspaceAction) -> bool {
        let history = &self.dictionaries.document.history;
        match action {
            WorkspaceAction::Save => self.has_unsaved_edits(),
            WorkspaceAction::Undo => history.allows(EditCommand::Undo),
            WorkspaceAction::Redo => history.allows(EditCommand::Redo),
            WorkspaceAction::ChooseVocabulary => self.session().main.dictionary.has_links(),
            WorkspaceAction::ReviewImport => self.dictionaries.document.review.is_some(),
            _ => true,
        }
    }

    /// The request to do `next`, which first asks the user if there are edits that it would lose.
    pub fn confirm_losing_edits(&self, next: Request) -> Request {
        if self.has_unsaved_edits() {
            prompts::decide_on_unsaved_edits(&self.dictionaries.document, next)
        } else {
            next
        }
    }
}

/// Actions and requests.
impl Workspace {
    /// Performs the action of a key.
    pub fn act(&mut self, action: WorkspaceAction) -> Request {
        let document = &self.dictionaries.document;
        let retry = Request::Do(Action::Workspace(action));
        match action {
            WorkspaceAction::Open => prompts::choose_file_to_open(),
            WorkspaceAction::Compare => prompts::choose_file_to_compare(),
            WorkspaceAction::Consult => {
                prompts::choose_dictionary_to_consult(self.consulted.slots())
            }
            WorkspaceAction::Save => self.save(Request::Nothing),
            WorkspaceAction::SaveAs => prompts::choose_file_to_save(document, Request::Nothing),
            WorkspaceAction::Undo => self.edit(EditCommand::Undo, retry),
            WorkspaceAction::Redo => self.edit(EditCommand::Redo, retry),
            WorkspaceAction::ReviewImport => self.review_import(),
            WorkspaceAction::ChooseLanguage => prompts::choose_language(),
            WorkspaceAction::ChooseVocabulary => {
                prompts::choose_vocabulary(&document.history.current())
            }
        }
    }

    /// Carries out `request`, or starts the task that will.
    pub fn serve(&mut self, request: WorkspaceRequest) -> Request {
        match request {
            WorkspaceRequest::AskAndOpen(path) => {
                return self.confirm_losing_edits(WorkspaceRequest::Open(path).into());
            }
            WorkspaceRequest::Open(path) => self.start_opening(path, OpenAs::Main),
            WorkspaceRequest::AskAndReread(settings) => {
                return self.confirm_losing_edits(WorkspaceRequest::Reread(settings).into());
            }
            WorkspaceRequest::Reread(settings) => {
                let waker = &self.session().waker;
                self.task = Some(Task::open(
                    waker,
                    settings.source,
                    settings.importer,
                    OpenAs::Reread,
                ));
            }
            WorkspaceRequest::OpenAutomaton(path) => {
                let waker = &self.session().waker;
                let importer = self.importer.clone();
                self.task = Some(Task::open_automaton(waker, Source::new(path), importer));
            }
            WorkspaceRequest::Compare(path) => self.start_opening(path, OpenAs::Compared),
            WorkspaceRequest::StopComparing => self.dictionaries.session.compared = None,
            WorkspaceRequest::Consult(path) => {
                let waker = &self.dictionaries.session.waker;
                return self.consulted.add(waker, &path, self.importer.clone());
            }
            WorkspaceRequest::StopConsulting(path) => {
                let report = self.consulted.remove(&path);
                self.dictionaries
                    .set_consulted(self.consulted.references(), &[]);
                return report.into();
            }
            WorkspaceRequest::Save { next } => return self.save(*next),
            WorkspaceRequest::Write { path, next } => self.start_saving(path, *next),
            WorkspaceRequest::Edit { ref word, change } => {
                return self.edit(EditCommand::Change(word, change), request.clone().into());
            }
            WorkspaceRequest::SetSpelling(spelling) => self.dictionaries.set_spelling(spelling),
            WorkspaceRequest::ShowVocabulary(Some(_)) if self.has_unsaved_edits() => {
                let advice = "Save the edits first: vocabularies are worked out on saving.";
                return Request::Say(advice.into());
            }
            WorkspaceRequest::ShowVocabulary(name) => self.dictionaries.show_vocabulary(name),
        }
        Request::Nothing
    }

    fn review_import(&self) -> Request {
        match &self.dictionaries.document.review {
            Some(review) => review.dialog(),
            None => Request::Say("There is no other way to read this dictionary.".into()),
        }
    }

    /// The request to save and then do `next`. Only a built file is saved in place without a question.
    fn save(&self, next: Request) -> Request {
        let document = &self.dictionaries.document;
        match &document.origin {
            Origin::Built(path) => Request::Workspace(WorkspaceRequest::Write {
                path: path.clone(),
                next: Box::new(next),
            }),
            Origin::Bundled | Origin::Imported(_) => prompts::choose_file_to_save(document, next),
        }
    }

    /// Carries out `command`. The first edit has to wait for an editor, and is then asked for again with `retry`.
    fn edit(&mut self, command: EditCommand, retry: Request) -> Request {
        let history = &self.dictionaries.document.history;
        if !history.allows(command) {
            return Request::Say("There is nothing to undo or redo.".into());
        }
        if history.needs_editor() {
            let task = Task::prepare_editor(&self.session().waker, history.current());
            self.task = Some(task.followed_by(retry));
            return Request::Nothing;
        }
        editing::apply(&mut self.dictionaries, command)
    }
}

/// Tasks.
impl Workspace {
    fn start_opening(&mut self, path: PathBuf, role: OpenAs) {
        let waker = &self.session().waker;
        let source = Source::new(path);
        self.task = Some(Task::open(waker, source, self.importer.clone(), role));
    }

    fn start_saving(&mut self, path: PathBuf, next: Request) {
        let waker = &self.session().waker;
        let protected = self.session().protected_files.clone();
        let task = Task::save(waker, &self.dictionaries.document, path, protected);
        self.task = Some(task.followed_by(next));
    }

    /// Whether the task may be cancelled. A save is always seen through.
    pub fn can_cancel_task(&self) -> bool {
        self.task_kind() != Some(TaskKind::Save)
    }

    /// Cancels the task, and returns the note that says so.
    pub fn cancel_task(&mut self) -> Request {
        self.task = None;
        let name = &self.dictionaries.document.name;
        Request::Say(format!("Cancelled. {name} is open."))
    }

    /// Takes in the results of the jobs that have ended, and returns what follows from them.
    pub fn poll(&mut self) -> Request {
        let newly_read = self.consulted.poll();
        if !newly_read.is_empty() {
            let consulted = self.consulted.references();
            self.dictionaries.set_consulted(consulted, &newly_read);
        }

        let after_task = self.poll_task();
        // The end of the task may have something to say too, and must not hide the note.
        if self.task.is_some() {
            return after_task;
        }
        match self.consulted.take_note() {
            Some(note) => Request::Sequence(vec![after_task, Request::SayAlso(note)]),
            None => after_task,
        }
    }

    fn poll_task(&mut self) -> Request {
        let Some(mut task) = self.task.take() else {
            return Request::Nothing;
        };
        match task.poll() {
            None => {
                self.task = Some(task);
                Request::Nothing
            }
            Some(Ok(output)) => Request::Sequence(vec![self.take_in(output), task.on_success]),
            Some(Err(error)) if task.kind == TaskKind::Open(OpenAs::Initial) => {
                Request::Abort(error)
            }
            Some(Err(error)) if task.kind == TaskKind::Open(OpenAs::Reread) => {
                Request::Sequence(vec![self.review_import(), Request::Fail(error)])
            }
            Some(Err(error)) => Request::Fail(error),
        }
    }

    /// Updates the dictionaries with the `output` of a task, and returns what the user is to be told.
    fn take_in(&mut self, output: TaskOutput) -> Request {
        match output {
            TaskOutput::Opened {
                role,
                document,
                notices,
            } => self.take_in_document(*document, role, &notices),
            TaskOutput::OpenedAutomaton(file) => {
                self.dictionaries.protect(&file.files);
                Request::go_to(*file)
            }
            TaskOutput::Saved(saved) => {
                let report = describe_save(&saved);
                self.dictionaries.mark_saved(*saved);
                Request::Say(report)
            }
            TaskOutput::EditorReady(editor) => {
                self.dictionaries.document.history.set_editor(*editor);
                Request::Nothing
            }
        }
    }

    /// Opens `document` in its `role`, and returns the `notices`, with a look at the file if it was read on a guess.
    fn take_in_document(
        &mut self,
        document: Document,
        role: OpenAs,
        notices: &[Notice],
    ) -> Request {
        let review = match (&document.review, role) {
            (Some(review), OpenAs::Reread) => Some(review.dialog()),
            (Some(review), OpenAs::Initial | OpenAs::Main) if review.is_doubtful(notices) => {
                Some(review.dialog())
            }
            _ => None,
        };
        match role {
            OpenAs::Initial | OpenAs::Main | OpenAs::Reread => self.dictionaries.set_main(document),
            OpenAs::Compared => self.dictionaries.set_compared(document),
        }

        let text = match review {
            Some(_) => findings_text(notices),
            None => notices_text(notices),
        };
        let note = (!text.is_empty()).then_some(Request::Say(text));
        Request::Sequence(review.into_iter().chain(note).collect())
    }
}

fn describe_save(saved: &Saved) -> String {
    let mut report = format!("Saved {}.", saved.path.display());
    if saved.file.content.was_merged {
        report += " It had been changed meanwhile, and now has both sets of edits.";
    }
    report
}
