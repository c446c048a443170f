//! The `exercise` command, which sets a task of minimization, and prints it, its worksheet or its key.

use std::path::{Path, PathBuf};

use clap::Args;

use crate::automaton::NamedAutomaton;
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, notice, notice_no_effect};
use crate::cli::read_options::ReadOptions;
use crate::error::{Error, Hint, Result};
use crate::formats::{OutputKind, table_text};
use crate::lesson::exercises::{TaskKind, TaskRecipe, worked_key, worksheet};
use crate::lesson::{METHODS, Method, Purpose, Scenario, slides};
use crate::text::nfc;

/// A seed that the program picks is below this, so that it is easily written down.
const PICKED_SEEDS: u64 = 1_000_000;

/// An output with one of these extensions gets drawings, and any other gets text.
const SLIDE_EXTENSIONS: [&str; 6] = ["svg", "tex", "html", "htm", "dot", "gv"];

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The number that decides the task; by default one is picked, and a notice says which
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many reachable states the task has: 5 to 40, by default 8; with --nfa 4 to 10, by default 4
    #[arg(long, value_name = "N", visible_alias = "size")]
    states: Option<usize>,
    /// Up to ten letters or digits, such as abc
    #[arg(long, value_name = "LETTERS", default_value = "01")]
    alphabet: String,
    /// Add a state that no word reaches
    #[arg(long)]
    unreachable: bool,
    /// Set a nondeterministic automaton, which needs the subset construction first
    #[arg(long)]
    nfa: bool,
    /// Print the sheet for the students, in Markdown
    #[arg(long)]
    worksheet: bool,
    /// Print the answer, and each step that leads to it
    #[arg(long, conflicts_with = "worksheet")]
    key: bool,
    /// The algorithm that the worksheet asks for and the key shows; by default moore
    #[arg(long, hide_possible_values = true)]
    algorithm: Option<Method>,
    /// Have the worksheet ask for the dead state, and the key keep it
    #[arg(long)]
    complete: bool,
    /// The file to write. An .svg, .tex or .dot file gets the drawing of the task or the answer, and .html the key's steps
    #[arg(
        short,
        long,
        value_name = "OUT",
        default_value = "-",
        hide_default_value = true
    )]
    output: PathBuf,
}

impl Options {
    fn recipe(&self) -> Result<TaskRecipe> {
        let kind = if self.nfa {
            TaskKind::Nfa
        } else {
            TaskKind::Dfa
        };
        let size = self.states.unwrap_or(kind.usual_size());
        let sizes = kind.sizes();
        if !sizes.contains(&size) {
            let (least, most) = sizes.into_inner();
            return Err(Error::usage(format!(
                "--states is {size}, and such a task has from {least} to {most}"
            )));
        }

        let is_separator = |letter: &char| *letter == ',' || letter.is_whitespace();
        Ok(TaskRecipe {
            seed: self.seed.unwrap_or_else(|| fastrand::u64(1..PICKED_SEEDS)),
            kind,
            size,
            alphabet: nfc(&self.alphabet)
                .chars()
                .filter(|letter| !is_separator(letter))
                .collect(),
            has_unreachable_state: self.unreachable,
        })
    }

    /// The lesson that solves `task`.
    fn scenario(&self, task: &NamedAutomaton) -> Result<Scenario> {
        let mut scenario = Scenario::of_automaton(task.clone());
        scenario.input.keeps_dead_state = self.complete;
        if let Some(method) = self.algorithm {
            scenario.method = method;
        }

        let solves_tasks =
            |method: &Method| method.purpose == Purpose::Minimize && method.handles_cycles;
        if !solves_tasks(&scenario.method) {
            let names = METHODS
                .iter()
                .copied()
                .filter(solves_tasks)
                .map(|method| method.name);
            let reason = format!(
                "{} does not minimize an automaton with cycles",
                scenario.method.name
            );
            return Err(Error::usage(reason).with_hint(Hint::ChooseAlgorithm(names.collect())));
        }
        Ok(scenario)
    }

    fn note_idle_options(&self) {
        const REASON: &str = "neither --worksheet nor --key is given";
        if self.worksheet || self.key {
            return;
        }
        if self.algorithm.is_some() {
            notice_no_effect("--algorithm", REASON);
        }
        if self.complete {
            notice_no_effect("--complete", REASON);
        }
    }
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let recipe = options.recipe()?;
    let task = recipe.task()?;
    let scenario = options.scenario(&task)?;
    options.note_idle_options();

    let title = format!("Exercise {}", recipe.seed);
    if is_for_slides(&options.output) {
        save_slides(&options, &title, &scenario)?;
    } else {
        let text = if options.key {
            let form = if options.complete {
                ", as a complete automaton"
            } else {
                ""
            };
            worked_key(
                &format!("Key to {}{form}", command_line(&recipe)),
                &scenario,
            )?
        } else if options.worksheet {
            worksheet(&title, &task, scenario.method, options.complete)
        } else {
            table_text(&task)
        };
        let files = Files::new(&ReadOptions::default(), &[], OtherText::None)?;
        let destination = files.destination(&options.output, OutputKind::Verbatim)?;
        destination.write_text(|out| Ok(out.write_all(text.as_bytes())?))?;
    }

    if options.seed.is_none() {
        notice(format!(
            "the seed is {}; {} sets this task again",
            recipe.seed,
            command_line(&recipe)
        ));
    }
    Ok(Outcome::Found)
}

fn is_for_slides(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    SLIDE_EXTENSIONS.iter().any(|known| extension == *known)
}

/// Saves the steps of the key, or else the start alone, with the question in place of its sentence.
fn save_slides(options: &Options, title: &str, scenario: &Scenario) -> Result<()> {
    let mut frames = scenario.run()?.frames;
    if !options.key {
        frames.truncate(1);
        frames[0].sentence =
            "Find the minimal deterministic automaton, and show your working.".into();
    }
    let deck = slides::Deck {
        title,
        method: scenario.method,
        frames: &frames,
    };
    slides::save(deck, None, &options.output)
}

/// The command that sets the task of `recipe`, in backquotes.
fn command_line(recipe: &TaskRecipe) -> String {
    let mut command = format!("lexiscope exercise --seed {}", recipe.seed);
    if recipe.kind == TaskKind::Nfa {
        command.push_str(" --nfa");
    }
    let alphabet = String::from_iter(&recipe.alphabet);
    command.push_str(&format!(" --states {} --alphabet {alphabet}", recipe.size));
    if recipe.has_unreachable_state {
        command.push_str(" --unreachable");
    }
    format!("`{command}`")
}
