//! The `grade` command, which marks answers to a task of minimization.

mod report;

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;

use self::report::Row;
use crate::automaton::NamedAutomaton;
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice};
use crate::cli::read_options::ReadOptions;
use crate::error::{Error, InFile, Problem, Result};
use crate::formats::{Content, Importer, Source, TABLE_FORMAT, is_same_file, is_standard};
use crate::lesson::exercises::{DeadStateRule, Marker};
use crate::text::counted;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The automaton that was to be minimized, or any other of the same language
    #[arg(value_name = "TASK")]
    task: PathBuf,
    /// An answer, or a folder of them: transition tables, JFLAP files or AT&T text
    #[arg(value_name = "ANSWER", required = true)]
    answers: Vec<PathBuf>,
    /// Demand a transition on every letter from every state, and so the dead state where one is needed
    #[arg(long)]
    complete: bool,
    /// Allow no dead state
    #[arg(long, conflicts_with = "complete")]
    partial: bool,
    /// Print a JSON object for each answer
    #[arg(long)]
    json: bool,
    /// Print a row of CSV for each answer
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    read: ReadOptions,
}

impl Options {
    fn dead_state_rule(&self) -> DeadStateRule {
        if self.complete {
            DeadStateRule::Complete
        } else if self.partial {
            DeadStateRule::Partial
        } else {
            DeadStateRule::Either
        }
    }
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let task_source = options.read.source(&options.task);
    let mut files = Files::new(
        &options.read,
        std::slice::from_ref(&task_source),
        OtherText::Some,
    )?;
    let task = read_task(&task_source, &mut files)?;
    let marker = Marker::new(&task, options.dead_state_rule()).in_file(task_source.name())?;

    let mut rows = Vec::new();
    for path in answer_paths(&options)? {
        let source = options.read.source(&path);
        let answer = files.import(|importer| read_answer(&source, importer));
        rows.push(Row {
            file: source.name(),
            marking: answer.and_then(|answer| marker.mark(&answer)),
        });
    }

    Output::with(|out| {
        if options.json {
            report::print_json(&rows, out)
        } else if options.csv {
            report::print_csv(&rows, out)
        } else {
            report::print_text(&rows, out)
        }
    })?;
    Ok(Outcome::of(rows.iter().all(Row::is_correct)))
}

/// Reads the task, which may be a list of words too.
fn read_task(source: &Source, files: &mut Files) -> Result<NamedAutomaton> {
    let content = files.import(|importer| source.read_verified(importer))?;
    if let Content::Dictionary(dictionary) = &content {
        let words = counted(dictionary.len(), "word");
        notice(format!(
            "the task is read as a dictionary of {words}; --format table reads it as a table"
        ));
    }
    Ok(content.to_automaton().into_owned())
}

/// Reads a file that was written as an automaton. Were a faulty table taken for a word list, its mark would be false.
fn read_answer(source: &Source, importer: &mut Importer) -> Result<NamedAutomaton> {
    if let Content::Automaton(automaton) = source.read(importer)?.content {
        return Ok(automaton);
    }
    importer.notices.clear();
    if source.format.is_some() || source.is_built() || !source.path.is_file() {
        let found = "a dictionary, and not an automaton with its own states";
        return Err(Problem::WrongKindOfFile { found }.into());
    }
    // It was most likely meant as a table, whose reader can tell what is wrong with it.
    let as_table = Source {
        format: Some(&TABLE_FORMAT),
        ..source.clone()
    };
    as_table.read_automaton(importer)
}

/// The answers that were named, with each folder replaced by its files.
fn answer_paths(options: &Options) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for path in &options.answers {
        if !path.is_dir() {
            // A mistyped name is the teacher's slip, and no student's.
            if !is_standard(path) {
                fs::symlink_metadata(path).in_file(path)?;
            }
            paths.push(path.clone());
            continue;
        }
        let mut found = files_under(path);
        found.retain(|file| !is_same_file(file, &options.task));
        if found.is_empty() {
            return Err(Error::usage("the folder has no answers").in_file(path));
        }
        paths.append(&mut found);
    }
    Ok(paths)
}

/// The files of `folder` and of the folders within it, in the order of their paths, without the hidden ones.
///
/// What cannot be listed or followed is among them, so that it gets a row with the cause.
fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        let Ok(entries) = fs::read_dir(&folder) else {
            files.push(folder);
            continue;
        };
        for entry in entries.flatten() {
            let path = entry.path();
            // A pipe or a device might never end, and a link to a folder might lead back here.
            let is_special = path.exists() && !path.is_file() && !path.is_dir();
            if is_special || entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            }
            if path.is_dir() && !path.is_symlink() {
                pending.push(path);
            } else {
                files.push(path);
            }
        }
    }
    files.sort();
    files
}
