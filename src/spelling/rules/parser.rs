//! Parses rule files, a line at a time. `docs/spelling.md` describes the format.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::keyboard::Keyboard;
use super::rule_set::RuleSet;
use super::sound_rule::{ContextItem, RuleContext, SoundRule};
use crate::error::{Error, Limit, Result};
use crate::spelling::costs::{self, Cost};
use crate::text::nfc;

/// A line makes a rule for each pair of its spellings, so their number bounds the memory that one line can take.
const MAX_SPELLINGS: Limit = Limit::count("one side of the rule has", 40, "spellings");

/// Each letter of a spelling adds a node to the lattice of a query, wherever the rule applies.
const MAX_SPELLING_LETTERS: Limit = Limit::count("a spelling has", 40, "letters");

/// Each rule of a line has its own copy of the context, in which a class counts as all of its letters.
const MAX_CONTEXT_LETTERS: Limit = Limit::count("one side of the context has", 400, "letters");

/// The costs that a rule may name, in typos. The least is the unit of [`Cost`], so that no rule is free.
const COST_RANGE: RangeInclusive<f64> = 0.01..=3.0;

/// The letters of each class, by its name.
type LetterClasses = FxHashMap<char, Vec<char>>;

impl RuleSet {
    /// Reads the text of a rule file. An error names the line.
    pub fn parse(text: &str) -> Result<Self> {
        let mut rules = Self::default();
        rules.add_file(text)?;
        Ok(rules)
    }

    /// Adds the lines of a rule file, up to the first that is wrong.
    pub(super) fn add_file(&mut self, text: &str) -> Result<()> {
        for (number, line) in (1..).zip(nfc(text).lines()) {
            let without_comment = line.split('#').next().unwrap_or_default();
            self.add_line(without_comment)
                .map_err(|error| error.at_line(number))?;
        }
        Ok(())
    }

    fn add_line(&mut self, line: &str) -> Result<()> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let arguments = words.iter().skip(1).map(|&word| word.to_owned());
        match words.as_slice() {
            [] => {}
            _ if words.contains(&"->") || words.contains(&"~") => self.add_rule_line(line)?,
            [name, "=", members @ ..] => {
                let letters = members.concat().chars().collect();
                self.classes.insert(parse_class_name(name)?, letters);
            }
            ["keyboard", rows @ ..] => self.keyboard = Keyboard::from_rows(rows),
            ["common-words", ..] => self.common_words.extend(arguments),
            ["common-endings", ..] => self.common_endings.extend(arguments),
            ["elisions", ..] => self.elisions.extend(arguments),
            ["possessives", ..] => self.possessives.extend(arguments),
            ["phrases", ..] => self
                .phrases
                .extend(arguments.map(|phrase| phrase.replace('_', " "))),
            ["offensive", ..] => self.offensive_words.extend(arguments),
            ["never-suggest", ..] => self.never_suggested.extend(arguments),
            ["keep-case", ..] => self.case_sensitive_words.extend(arguments),
            _ => {
                return Err(Error::unexpected(line.trim(), "a rule").with_hint(
                    "a rule is like `f ~ ph`, or `s -> z / V _ V : 0.3`, with spaces around the sign",
                ));
            }
        }
        Ok(())
    }

    /// Adds a rule for each pair of spellings in a line of the form `CHANGE [/ CONTEXT] [: COST]`.
    fn add_rule_line(&mut self, line: &str) -> Result<()> {
        let (rule, cost) = match line.split_once(':') {
            Some((rule, cost)) => (rule, parse_cost(cost)?),
            None => (line, costs::DEFAULT_RULE),
        };
        let (change, context) = rule.split_once('/').unwrap_or((rule, "_"));
        let context = parse_context(context, &self.classes)?;
        let sides = RuleSides::parse(change)?;

        for typed in &sides.typed {
            for meant in sides.meant.iter().filter(|&meant| meant != typed) {
                self.add_sound_rule(SoundRule {
                    typed: typed.clone(),
                    meant: meant.clone(),
                    cost,
                    context: context.clone(),
                });
            }
        }
        Ok(())
    }
}

/// The spellings of one line. Each that is typed may stand for each that is meant.
struct RuleSides {
    typed: Vec<Vec<char>>,
    meant: Vec<Vec<char>>,
}

impl RuleSides {
    /// Parses `k -> c qu`, or `s ~ z ~ x`, whose spellings are all on both sides.
    fn parse(change: &str) -> Result<Self> {
        if let Some((typed, meant)) = change.split_once("->") {
            return Ok(Self {
                typed: parse_spellings(typed)?,
                meant: parse_spellings(meant)?,
            });
        }
        let spellings = parse_spellings(&change.replace('~', " "))?;
        Ok(Self {
            typed: spellings.clone(),
            meant: spellings,
        })
    }
}

/// Parses one side of a rule: spellings separated by spaces.
fn parse_spellings(side: &str) -> Result<Vec<Vec<char>>> {
    let spellings: Vec<Vec<char>> = side
        .split_whitespace()
        .map(parse_spelling)
        .collect::<Result<_>>()?;
    if spellings.is_empty() {
        return Err(
            Error::refused("one side of the rule is empty").with_hint("write 0 for no letters")
        );
    }

    check_limit(MAX_SPELLINGS, spellings.len())?;
    for spelling in &spellings {
        check_limit(MAX_SPELLING_LETTERS, spelling.len())?;
    }
    Ok(spellings)
}

/// Parses one spelling, in which `_` is a space. `0` is no letters at all.
fn parse_spelling(text: &str) -> Result<Vec<char>> {
    if text == "0" {
        return Ok(Vec::new());
    }
    if text.contains("->") || text.contains('~') {
        return Err(Error::syntax(
            text,
            "a rule has either one -> or only ~ signs",
        ));
    }
    if text.to_lowercase() != text {
        return Err(Error::syntax(text, "a spelling cannot have a capital")
            .with_hint("a class belongs in the context, after the /"));
    }
    Ok(text.replace('_', " ").chars().collect())
}

/// Parses a number of typos, with a decimal point or comma.
fn parse_cost(text: &str) -> Result<Cost> {
    let text = text.trim();
    match text.replace(',', ".").parse::<f64>() {
        Ok(typos) if COST_RANGE.contains(&typos) => {
            Ok((typos * f64::from(costs::ONE_TYPO)).round() as Cost)
        }
        _ => Err(Error::unexpected(text, "a cost from 0.01 to 3")),
    }
}

fn parse_class_name(text: &str) -> Result<char> {
    match text.parse::<char>() {
        Ok(name) if name.is_uppercase() => Ok(name),
        _ => Err(Error::unexpected(text, "the name of a class")
            .with_hint("a class is named by one capital letter, as in `V = a e i o u`")),
    }
}

/// Parses a context such as `^ V _ [st]`.
fn parse_context(text: &str, classes: &LetterClasses) -> Result<RuleContext> {
    let Some((before, after)) = text.split_once('_') else {
        return Err(Error::syntax(
            text.trim(),
            "the context needs a _ where the letters stand",
        ));
    };
    let mut before = parse_context_side(before, classes)?;
    before.reverse();
    let after = parse_context_side(after, classes)?;
    Ok(RuleContext { before, after })
}

/// Parses what stands on one side of a context's `_`, from left to right.
fn parse_context_side(side: &str, classes: &LetterClasses) -> Result<Vec<ContextItem>> {
    let mut items = Vec::new();
    let mut symbols = side.chars();
    while let Some(symbol) = symbols.find(|symbol| !symbol.is_whitespace()) {
        let item = match symbol {
            '^' | '$' => ContextItem::WordBoundary,
            '[' => {
                let Some((set, rest)) = symbols.as_str().split_once(']') else {
                    return Err(Error::syntax(side.trim(), "a [ is not closed"));
                };
                symbols = rest.chars();
                ContextItem::OneOf(expand_classes(set.chars(), classes, side)?)
            }
            _ => ContextItem::OneOf(expand_classes([symbol], classes, side)?),
        };
        items.push(item);
    }

    let size = |item: &ContextItem| match item {
        ContextItem::WordBoundary => 1,
        ContextItem::OneOf(letters) => letters.len(),
    };
    check_limit(MAX_CONTEXT_LETTERS, items.iter().map(size).sum())?;
    Ok(items)
}

/// The letters that `symbols` stand for, each being a letter or a class. An error quotes `source`, which they are from.
fn expand_classes(
    symbols: impl IntoIterator<Item = char>,
    classes: &LetterClasses,
    source: &str,
) -> Result<Vec<char>> {
    let mut letters = Vec::new();
    for symbol in symbols {
        if let Some(members) = classes.get(&symbol) {
            letters.extend(members);
        } else if symbol.is_uppercase() {
            return Err(Error::unknown_name("class", symbol)
                .with_hint("define it above the rule, as in `V = a e i o u`"));
        } else if matches!(symbol, '_' | '[' | ']') {
            return Err(Error::syntax(
                source.trim(),
                format!("the context has a stray {symbol}"),
            ));
        } else {
            letters.push(symbol);
        }
    }
    Ok(letters)
}

fn check_limit(limit: Limit, count: usize) -> Result<()> {
    let count = count as u64;
    if count > limit.max() {
        return Err(Error::over_limit_with(limit, count));
    }
    Ok(())
}
