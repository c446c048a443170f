//! The `diff` command, which prints the words that only one of two dictionaries or automata has.

use std::path::PathBuf;

use clap::Args;
use serde_json::{Value, json};

use crate::automaton::Graph;
use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, notice};
use crate::cli::read_options::ReadOptions;
use crate::construct::difference::{Excess, LanguageSize, Operand, Product, Side};
use crate::construct::minimal_graph;
use crate::dictionary::Dictionary;
use crate::error::{Error, InFile, Result};
use crate::formats::{Content, Source, is_standard};
use crate::text::{counted, grouped};

/// The words that are shown of a side that has no end of them. So many show the pattern, and both sides fit a screen.
const WORDS_OF_ENDLESS_SIDE: usize = 10;

/// How the empty word is printed, unless this is a letter too.
const EMPTY_WORD: char = 'ε';

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// A dictionary or an automaton; the words that only it has are marked with <
    #[arg(value_name = "A")]
    left: PathBuf,
    /// Another; the words that only it has are marked with >
    #[arg(value_name = "B")]
    right: PathBuf,
    /// Count the words that only one has, and do not list them
    #[arg(long)]
    summary: bool,
    /// The most words to list of each side; by default all, or 10 of infinitely many
    #[arg(short = 'n', long, value_name = "N", conflicts_with = "summary")]
    limit: Option<usize>,
    /// Print a JSON object for each word, or one for the summary
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadOptions,
}

/// The words of a file, in a form that can be walked.
enum Language {
    Dictionary(Dictionary),
    Automaton(Graph),
}

impl Language {
    fn read(source: &Source, files: &mut Files) -> Result<Self> {
        match files.import(|importer| source.read_verified(importer))? {
            Content::Dictionary(dictionary) => Ok(Self::Dictionary(dictionary)),
            Content::Automaton(automaton) => minimal_graph(&automaton)
                .map(Self::Automaton)
                .in_file(source.name()),
        }
    }

    fn operand(&self) -> &dyn Operand {
        match self {
            Self::Dictionary(dictionary) => dictionary.automaton(),
            Self::Automaton(graph) => graph,
        }
    }
}

/// What only one of the two files has.
struct Surplus<'a> {
    side: Side,
    file: String,
    excess: Excess<'a>,
}

impl<'a> Surplus<'a> {
    fn new(product: &'a Product, side: Side, source: &Source) -> Self {
        Self {
            side,
            file: source.name(),
            excess: Excess::new(product, side),
        }
    }

    /// How many words there are, as in `3 words only in a.txt`.
    fn count_text(&self) -> String {
        let words = match self.excess.size() {
            LanguageSize::Exactly(count) => counted(count, "word"),
            LanguageSize::TooManyToCount => "more than 2^63 words".into(),
            LanguageSize::Infinite => "infinitely many words".into(),
        };
        format!("{words} only in {}", self.file)
    }

    fn count_json(&self) -> Value {
        let size = self.excess.size();
        let count = match size {
            LanguageSize::Exactly(count) => Some(count),
            LanguageSize::TooManyToCount | LanguageSize::Infinite => None,
        };
        json!({ "file": self.file, "only": count, "infinite": size == LanguageSize::Infinite })
    }

    /// How many of the words are listed, if not all.
    fn cut(&self, limit: Option<usize>) -> Option<usize> {
        match self.excess.size() {
            LanguageSize::Exactly(count) => limit.filter(|&limit| (limit as u64) < count),
            _ => Some(limit.unwrap_or(WORDS_OF_ENDLESS_SIDE)),
        }
    }

    fn listed_words(&self, limit: Option<usize>) -> impl Iterator<Item = Difference> {
        let words = self
            .excess
            .words()
            .take(self.cut(limit).unwrap_or(usize::MAX));
        words.map(|word| Difference {
            length: word.chars().count(),
            word,
            side: self.side,
        })
    }
}

/// A word that only one side has. The order of the fields is the order in which such words are printed.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Difference {
    length: usize,
    word: String,
    side: Side,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    if is_standard(&options.left) && is_standard(&options.right) {
        return Err(Error::usage("only one of the two can be standard input"));
    }
    let sources = [&options.left, &options.right].map(|path| options.read.source(path));
    let mut files = Files::new(&options.read, &sources, OtherText::None)?;
    let left = Language::read(&sources[0], &mut files)?;
    let right = Language::read(&sources[1], &mut files)?;

    let product = Product::new(left.operand(), right.operand())?;
    let sides = [
        Surplus::new(&product, Side::Left, &sources[0]),
        Surplus::new(&product, Side::Right, &sources[1]),
    ];
    let is_empty = |side: &Surplus| side.excess.size() == LanguageSize::Exactly(0);
    let is_equal = sides.iter().all(is_empty);

    if options.summary && options.json {
        let [left, right] = sides.each_ref().map(Surplus::count_json);
        Output::with(|out| out.json(&json!({ "equal": is_equal, "left": left, "right": right })))?;
    } else if options.summary {
        Output::with(|out| print_summary(&sides, out))?;
    } else {
        Output::with(|out| print_words(&product, &sides, &options, out))?;
        note_cuts(&sides, options.limit);
    }
    Ok(Outcome::of(is_equal))
}

fn mark(side: Side) -> char {
    match side {
        Side::Left => '<',
        Side::Right => '>',
    }
}

fn print_summary(sides: &[Surplus; 2], out: &mut Output) -> Result<()> {
    for surplus in sides {
        out.line(&format!("{} {}", mark(surplus.side), surplus.count_text()))?;
    }
    Ok(())
}

/// Merges the words of the two sides, shortest first.
fn print_words(
    product: &Product,
    sides: &[Surplus; 2],
    options: &Options,
    out: &mut Output,
) -> Result<()> {
    let mut lefts = sides[0].listed_words(options.limit).peekable();
    let mut rights = sides[1].listed_words(options.limit).peekable();
    loop {
        let comes_first = |left: &Difference| rights.peek().is_none_or(|right| left < right);
        let Some(Difference { word, side, .. }) =
            lefts.next_if(comes_first).or_else(|| rights.next())
        else {
            return Ok(());
        };
        if options.json {
            let only_in = if side == Side::Left { "left" } else { "right" };
            out.json(&json!({ "only_in": only_in, "word": word }))?;
        } else if word.is_empty() && !product.has_letter(EMPTY_WORD) {
            out.line(&format!("{} {EMPTY_WORD}", mark(side)))?;
        } else {
            out.line(&format!("{} {word}", mark(side)))?;
        }
    }
}

fn note_cuts(sides: &[Surplus; 2], limit: Option<usize>) {
    for surplus in sides {
        if let Some(shown) = surplus.cut(limit) {
            let count = surplus.count_text();
            notice(format!(
                "{count}; the list has the first {}, and -n changes that",
                grouped(shown)
            ));
        }
    }
}
