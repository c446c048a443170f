//! The `steps` command: runs an algorithm on a few words, and prints the steps, saves one, or opens the explorer.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice_no_effect};
use crate::cli::queries::Queries;
use crate::cli::read_options::ReadOptions;
use crate::construct::Change;
use crate::error::{Error, Result};
use crate::formats::{Content, Importer, OutputFile, OutputKind, Source};
use crate::lesson::diagram::{Canvas, DiagramLayout, GridSize};
use crate::lesson::{Frame, Lesson, MAX_STATES, Method, Recording, Scenario, WordEdit, slides};
use crate::tui;

/// The room for a printed drawing. One that is wider is drawn tightly, and none has blank rows.
const PRINTED_ROOM: GridSize = GridSize {
    width: 100,
    height: 0,
};

/// What a drawing is indented by, so that it starts under the sentence of its step.
const DRAWING_INDENT: &str = "      ";

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The words to add. A first one that is the path of a file, such as cyclic.att, is taken as --from, or if it ends
    /// in .toml as --lesson
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// The algorithm to watch
    #[arg(long)]
    algorithm: Option<Method>,
    #[arg(long, value_name = "NAME", conflicts_with = "from", help = lesson_help())]
    lesson: Option<String>,
    /// Start from this automaton in AT&T text, or from the words of this list
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// A word to remove afterwards
    #[arg(long, value_name = "WORD")]
    remove: Vec<String>,
    /// Print each step as text, and do not open the explorer
    #[arg(long)]
    print: bool,
    /// Print each step with its drawing
    #[arg(long)]
    draw: bool,
    /// Print a JSON object for each step
    #[arg(long)]
    json: bool,
    /// Save a step as a .svg or .dot file
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The one step to print or to save; by default all are printed, and the last is saved
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Leave the mouse to the terminal, so that text can be selected
    #[arg(long)]
    no_mouse: bool,
    #[command(flatten)]
    read: ReadOptions,
}

fn lesson_help() -> String {
    format!("{}, or a lesson file", Lesson::built_in_names().join(", "))
}

impl Options {
    /// Moves a first word that is the path of a file to `--lesson` or to `--from`.
    fn take_file_from_words(&mut self) {
        // A plain word stays a word, even if a file happens to have its name.
        let is_file = |word: &String| word.contains(['.', '/']) && Path::new(word).is_file();
        if self.from.is_some() || !self.words.first().is_some_and(is_file) {
            return;
        }

        let path = self.words.remove(0);
        if path.ends_with(".toml") && self.lesson.is_none() {
            self.lesson = Some(path);
        } else {
            self.from = Some(path.into());
        }
    }

    /// Whether any word, file or lesson is named.
    fn has_input(&self) -> bool {
        !self.words.is_empty()
            || !self.remove.is_empty()
            || self.from.is_some()
            || self.lesson.is_some()
    }

    /// Whether the words to add come from standard input.
    fn takes_piped_words(&self) -> bool {
        !self.has_input() && !io::stdin().is_terminal()
    }

    /// Whether a lesson file or piped words are read.
    fn other_text(&self) -> OtherText {
        let is_file = |name: &String| !Lesson::built_in_names().contains(&name.as_str());
        if self.lesson.as_ref().is_some_and(is_file) || self.takes_piped_words() {
            OtherText::Some
        } else {
            OtherText::None
        }
    }

    fn wants_printing(&self) -> bool {
        let is_step_to_print = self.step.is_some() && self.output.is_none();
        self.print || self.draw || self.json || is_step_to_print
    }

    /// The frames to print, each with its number from 1.
    fn chosen_steps<'a>(
        &self,
        recording: &'a Recording,
    ) -> impl Iterator<Item = (usize, &'a Frame)> {
        let steps = (1..).zip(&recording.frames);
        steps.filter(|&(number, _)| self.step.is_none_or(|chosen| chosen == number))
    }
}

pub(in crate::cli) fn run(mut options: Options) -> Result<Outcome> {
    options.take_file_from_words();
    if options.lesson.is_some() && options.from.is_some() {
        return Err(Error::usage(
            "a lesson has its own start, so it takes no file to start from",
        ));
    }
    if options.draw && options.json {
        notice_no_effect("--draw", "--json prints no drawings");
    }
    if options.no_mouse && (options.wants_printing() || options.output.is_some()) {
        notice_no_effect("--no-mouse", "the explorer is not opened");
    }

    let sources = Vec::from_iter(options.from.iter().map(|path| options.read.source(path)));
    let mut files = Files::new(options.read, &sources, options.other_text())?;
    let lesson = choose_lesson(&options, &mut files)?;
    let recording = lesson.scenario.run()?;

    let last_step = recording.frames.len();
    let step = options.step.unwrap_or(last_step);
    if !(1..=last_step).contains(&step) {
        let reason = format!("there is no step {step}: they run from 1 to {last_step}");
        return Err(Error::usage(reason));
    }

    if let Some(path) = &options.output {
        OutputFile::check(path, OutputKind::Verbatim, &files.importer.opened)?;
        save_step(&recording, step - 1, path)?;
    }
    if options.json {
        return Output::print(|out| print_json(&recording, &options, out));
    }
    if options.wants_printing() {
        return Output::print(|out| print_text(&lesson, &recording, &options, out));
    }
    if options.output.is_none() {
        open_explorer(lesson, files, &options)?;
    }
    Ok(Outcome::Found)
}

/// The lesson that the options describe: a start, any edits after that, and an algorithm.
fn choose_lesson(options: &Options, files: &mut Files) -> Result<Lesson> {
    let edits = read_edits(options, files)?;
    let mut lesson = files.import(|importer| match (&options.lesson, &options.from) {
        (Some(name), _) => Lesson::named(name, importer),
        (None, Some(path)) => read_start(&options.read.source(path), importer).map(Lesson::from),
        (None, None) if edits.is_empty() && !options.has_input() => Ok(Lesson::first()),
        (None, None) => Ok(Lesson::default()),
    })?;

    if !edits.is_empty() {
        lesson = with_edits(lesson.scenario, edits);
    }
    if let Some(method) = options.algorithm {
        lesson.scenario.method = method;
    }
    Ok(lesson)
}

/// The words to add and then those to remove. If nothing is named, piped words are added.
fn read_edits(options: &Options, files: &mut Files) -> Result<Vec<WordEdit>> {
    let added = if options.takes_piped_words() {
        Queries::Piped(Box::new(files.piped_words()))
    } else {
        Queries::Given(options.words.clone())
    };
    let removed = Queries::Given(options.remove.clone());

    let mut edits = WordEdit::for_each(added.into_words()?, Change::Add)?;
    edits.extend(WordEdit::for_each(removed.into_words()?, Change::Remove)?);
    Ok(edits)
}

/// The scenario that minimizes the automaton in a file, or builds that of its words.
fn read_start(source: &Source, importer: &mut Importer) -> Result<Scenario> {
    match source.read(importer)?.content {
        Content::Automaton(automaton) => Ok(Scenario::of_automaton(automaton)),
        Content::Dictionary(dictionary) => {
            // Each word needs a state of the trie, so this many are enough for the list to be refused.
            let words = dictionary.words().take(MAX_STATES + 1);
            Scenario::of_words(Method::FOR_WORDS, words.map(|(_, word)| word))
        }
    }
}

/// The lesson that makes `edits` after those of `scenario`. No title or introduction would still be true of it.
fn with_edits(mut scenario: Scenario, edits: Vec<WordEdit>) -> Lesson {
    let has_removals = edits.iter().any(|edit| edit.change == Change::Remove);
    if has_removals || scenario.input.automaton.is_some() {
        scenario.method = scenario.method_for_edits();
    }
    scenario.input.edits.extend(edits);
    Lesson::from(scenario)
}

/// Saves the frame at `index`. States keep their places from slide to slide, but the result is laid out afresh.
fn save_step(recording: &Recording, index: usize, path: &Path) -> Result<()> {
    let frame = &recording.frames[index];
    let layout = if index == recording.last_index() {
        DiagramLayout::new(std::slice::from_ref(frame))
    } else {
        DiagramLayout::new(&recording.frames)
    };
    slides::save(frame, &layout, path)
}

fn print_json(recording: &Recording, options: &Options, out: &mut Output) -> Result<()> {
    for (number, frame) in options.chosen_steps(recording) {
        out.json(&json!({
            "step": number,
            "text": frame.sentence,
            "states": frame.automaton.state_count(),
            "transitions": frame.automaton.transition_count(),
        }))?;
    }
    Ok(())
}

fn print_text(
    lesson: &Lesson,
    recording: &Recording,
    options: &Options,
    out: &mut Output,
) -> Result<()> {
    out.line(&format!(
        "{} · {}",
        lesson.scenario.method.title, lesson.title
    ))?;
    if !lesson.introduction.is_empty() {
        out.line(&lesson.introduction)?;
    }

    let layout = options.draw.then(|| DiagramLayout::new(&recording.frames));
    for (number, frame) in options.chosen_steps(recording) {
        out.line(&format!("{number:>4}. {}", frame.sentence))?;
        if let Some(layout) = &layout {
            print_drawing(frame, layout, out)?;
        }
    }
    out.line(&recording.result().size_text())
}

fn print_drawing(frame: &Frame, layout: &DiagramLayout, out: &mut Output) -> Result<()> {
    let scene = layout.scene(frame, layout.spacing_for(PRINTED_ROOM));
    writeln!(out)?;
    for line in Canvas::new(&scene).lines() {
        writeln!(out, "{DRAWING_INDENT}{line}")?;
    }
    Ok(writeln!(out)?)
}

fn open_explorer(lesson: Lesson, files: Files, options: &Options) -> Result<()> {
    tui::explore(tui::ExplorerOptions {
        source: Source::new("en"),
        importer: files.importer,
        advice: Default::default(),
        consult: Default::default(),
        lesson: Some(lesson),
        has_mouse: !options.no_mouse,
    })
}
