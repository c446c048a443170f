//! The options of `steps`, and what follows from them alone.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::files::OtherText;
use crate::cli::read_options::ReadOptions;
use crate::lesson::{Frame, Lesson, Method, Recording};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The words to add. A first one that is the path of a file, such as homework.dfa, is taken as --from, or if it ends
    /// in .toml as --lesson
    #[arg(value_name = "WORD")]
    pub(super) words: Vec<String>,
    /// The algorithm to watch
    #[arg(long)]
    pub(super) algorithm: Option<Method>,
    #[arg(long, value_name = "NAME", conflicts_with = "from", help = lesson_help())]
    pub(super) lesson: Option<String>,
    /// Start from this transition table, JFLAP file or AT&T text, or from the words of this list
    #[arg(long, value_name = "FILE")]
    pub(super) from: Option<PathBuf>,
    /// Start from the automaton of this regular expression
    #[arg(long, value_name = "R", conflicts_with_all = ["from", "lesson"])]
    pub(super) regex: Option<String>,
    /// Keep the dead state, or add one, so that no transition is missing
    #[arg(long)]
    pub(super) complete: bool,
    /// Run this word through the automaton, before and after minimizing; may be repeated
    #[arg(long, value_name = "WORD")]
    pub(super) run: Vec<String>,
    /// A word to remove afterwards
    #[arg(long, value_name = "WORD")]
    pub(super) remove: Vec<String>,
    /// Print each step as text, with its tables, and do not open the explorer
    #[arg(long)]
    pub(super) print: bool,
    /// Print each step with its drawing
    #[arg(long)]
    pub(super) draw: bool,
    /// Print a JSON object for each step
    #[arg(long)]
    pub(super) json: bool,
    /// Save the whole run as a .html page, or a step as a .svg, .tex or .dot file
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: Option<PathBuf>,
    /// The one step to print or to save; by default all are printed, and the last is saved
    #[arg(long, value_name = "N")]
    pub(super) step: Option<usize>,
    /// Leave the mouse to the terminal, so that text can be selected
    #[arg(long)]
    pub(super) no_mouse: bool,
    #[command(flatten)]
    pub(super) read: ReadOptions,
}

fn lesson_help() -> String {
    format!("{}, or a lesson file", Lesson::built_in_names().join(", "))
}

impl Options {
    /// Moves a first word that is the path of a file to `--lesson` or to `--from`.
    pub(super) fn take_file_from_words(&mut self) {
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

    /// Whether any word, file, expression or lesson is named.
    pub(super) fn has_input(&self) -> bool {
        !self.words.is_empty()
            || !self.remove.is_empty()
            || self.from.is_some()
            || self.lesson.is_some()
            || self.regex.is_some()
    }

    /// Whether the words to add come from standard input.
    pub(super) fn takes_piped_words(&self) -> bool {
        !self.has_input() && !io::stdin().is_terminal()
    }

    /// Whether a lesson file or piped words are read.
    pub(super) fn other_text(&self) -> OtherText {
        let is_file = |name: &String| !Lesson::built_in_names().contains(&name.as_str());
        if self.lesson.as_ref().is_some_and(is_file) || self.takes_piped_words() {
            OtherText::Some
        } else {
            OtherText::None
        }
    }

    pub(super) fn wants_printing(&self) -> bool {
        let is_step_to_print = self.step.is_some() && self.output.is_none();
        self.print || self.draw || self.json || is_step_to_print
    }

    /// The frames to print, each with its number from 1.
    pub(super) fn chosen_steps<'a>(
        &self,
        recording: &'a Recording,
    ) -> impl Iterator<Item = (usize, &'a Frame)> {
        let steps = (1..).zip(&recording.frames);
        steps.filter(|&(number, _)| self.step.is_none_or(|chosen| chosen == number))
    }
}
