//! The `steps` command: runs an algorithm on a few words or on an automaton, and prints the steps, saves them, or
//! opens the explorer.

mod options;
mod printing;
mod start;

pub(in crate::cli) use self::options::Options;
use self::printing::{print_json, print_text};
use self::start::choose_lesson;
use crate::cli::files::Files;
use crate::cli::output::{Outcome, Output, notice_no_effect};
use crate::error::{Error, Result};
use crate::formats::{OutputFile, OutputKind, Source};
use crate::lesson::{Lesson, slides};
use crate::tui;

pub(in crate::cli) fn run(mut options: Options) -> Result<Outcome> {
    options.take_file_from_words();
    if options.lesson.is_some() && options.from.is_some() {
        return Err(Error::usage(
            "a lesson has its own start, so it takes no file to start from",
        ));
    }
    if options.regex.is_some() && (options.lesson.is_some() || options.from.is_some()) {
        return Err(Error::usage(
            "--regex is a start of its own, so it takes no file",
        ));
    }
    if options.draw && options.json {
        notice_no_effect("--draw", "--json prints no drawings");
    }
    if options.no_mouse && (options.wants_printing() || options.output.is_some()) {
        notice_no_effect("--no-mouse", "the explorer is not opened");
    }

    let sources = Vec::from_iter(options.from.iter().map(|path| options.read.source(path)));
    let mut files = Files::new(&options.read, &sources, options.other_text())?;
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
        let deck = slides::Deck {
            title: &lesson.title,
            method: lesson.scenario.method,
            frames: &recording.frames,
        };
        slides::save(deck, options.step.map(|step| step - 1), path)?;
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
