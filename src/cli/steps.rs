//! `steps`.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use super::loading::{ReadOptions, with_progress_bar};
use super::output::{Outcome, Output};
use super::queries::Queries;
use crate::construct::Change;
use crate::error::{Error, Result};
use crate::formats::{Content, Source};
use crate::lesson::diagram::{Canvas, DiagramLayout};
use crate::lesson::{Lesson, MAX_STATES, Method, Recording, Scenario, slides};
use crate::tui;

#[derive(Args)]
pub(super) struct Options {
    /// The words to add. A first one that is the path of a file, such as cyclic.att, is taken as --from, or if it ends
    /// in .toml as --lesson
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// The algorithm to watch
    #[arg(long)]
    algorithm: Option<Method>,
    /// first, rework, french, cloning, shrinking, removal, comparar, cyclic, numbering, or a lesson file
    #[arg(long, value_name = "NAME", conflicts_with = "from")]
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

pub(super) fn run(mut options: Options) -> Result<Outcome> {
    if options.from.is_none()
        && options
            .words
            .first()
            .is_some_and(|word| word.contains(['.', '/']) && Path::new(word).is_file())
    {
        let path = options.words.remove(0);
        if path.ends_with(".toml") && options.lesson.is_none() {
            options.lesson = Some(path);
        } else {
            options.from = Some(path.into());
        }
    }
    let lesson = lesson(&options)?;
    let run = lesson.scenario.run()?;
    let step = options.step.unwrap_or(run.frames.len());
    if !(1..=run.frames.len()).contains(&step) {
        return Err(Error::invalid(format!(
            "there is no step {step}: they run from 1 to {}",
            run.frames.len()
        )));
    }
    if let Some(path) = &options.output {
        let layout = DiagramLayout::new(if step == run.frames.len() {
            &run.frames[step - 1..]
        } else {
            &run.frames
        });
        slides::save(&run.frames[step - 1], &layout, path)?;
    }
    if options.print
        || options.draw
        || options.json
        || options.step.is_some() && options.output.is_none()
    {
        return Output::print(|out| print(&lesson, &run, &options, out));
    }
    if options.output.is_none() {
        let (reading, advice) = Default::default();
        tui::explore(tui::ExplorerOptions {
            source: Source("en".into()),
            reading,
            advice,
            lesson: Some(lesson),
            has_mouse: !options.no_mouse,
        })?;
    }
    Ok(Outcome::Found)
}

fn lesson(options: &Options) -> Result<Lesson> {
    let is_bare = options.words.is_empty()
        && options.remove.is_empty()
        && options.from.is_none()
        && options.lesson.is_none();
    let words = if is_bare && !io::stdin().is_terminal() {
        Queries::piped()
    } else {
        Queries::Given(options.words.clone())
    }
    .into_words()?;
    let removed = Queries::Given(options.remove.clone()).into_words()?;
    let name = options
        .lesson
        .as_deref()
        .or((is_bare && words.is_empty()).then_some("first"));
    let mut lesson = with_progress_bar(options.read.reading(), |reading| {
        match (name, &options.from) {
            (Some(name), _) => Lesson::named(name, reading),
            (_, None) => Ok(Lesson::default()),
            (_, Some(path)) => Ok(Lesson::from(match Source(path.clone()).read(reading)?.0 {
                Content::Automaton(graph) => Scenario {
                    method: Method::Moore,
                    automaton: Some(graph),
                    ..Scenario::default()
                },
                Content::Dictionary(list) => Scenario::of_words(
                    Method::Sorted,
                    list.words().take(MAX_STATES + 1).map(|(_, word)| word),
                )?,
            })),
        }
    })?;

    let scenario = &mut lesson.scenario;
    if !words.is_empty() || !removed.is_empty() {
        if scenario.automaton.is_some() || !removed.is_empty() {
            scenario.method = if scenario.is_cyclic() {
                Method::CarrascoForcada
            } else {
                Method::Unsorted
            };
        }
        scenario.edits.extend(
            words
                .into_iter()
                .map(|word| (word, Change::Add))
                .chain(removed.into_iter().map(|word| (word, Change::Remove))),
        );
        lesson = Lesson::from(lesson.scenario);
    }
    lesson.scenario.method = options.algorithm.unwrap_or(lesson.scenario.method);
    Ok(lesson)
}

fn print(lesson: &Lesson, run: &Recording, options: &Options, out: &mut Output) -> Result<()> {
    let mut steps = (1..)
        .zip(&run.frames)
        .filter(|(step, _)| options.step.is_none_or(|wanted| wanted == *step));
    if options.json {
        return steps.try_for_each(|(step, frame)| {
            let states = frame.automaton.states.len();
            let transitions = frame.automaton.edges().count();
            out.json(&json!({ "step": step, "text": frame.sentence, "states": states, "transitions": transitions }))
        });
    }
    out.line(&format!(
        "{} · {}",
        lesson.scenario.method.name(),
        lesson.title
    ))?;
    if !lesson.introduction.is_empty() {
        out.line(&lesson.introduction)?;
    }
    let layout = DiagramLayout::new(&run.frames);
    for (step, frame) in steps {
        out.line(&format!("{step:>4}. {}", frame.sentence))?;
        if options.draw {
            let lines = Canvas::new(&layout.scene(frame, layout.spacing_for((100, 0)))).lines();
            writeln!(out, "\n      {}\n", lines.join("\n      "))?;
        }
    }
    out.line(&run.result().size())
}
