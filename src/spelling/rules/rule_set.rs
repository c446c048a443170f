//! Rule files: how the sounds of one language can be spelled. `docs/spelling.md` has the format.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::{Error, Result};
use crate::query::fold_letter;
use crate::spelling::costs::{self, Cost};
use crate::text::{nfc, quoted};

/// The most letters on one side of a rule, and the most spellings in one line.
const MAX_SIZE: usize = 40;

/// What may stand at one place beside a rule's letters.
#[derive(Clone, Debug)]
enum Place {
    /// The start or the end of the word.
    Edge,
    OneOf(Vec<char>),
}

/// Someone who typed `typed` in this context may have meant `meant`.
#[derive(Clone, Debug)]
pub(in crate::spelling) struct Rule {
    pub typed: Vec<char>,
    pub meant: Vec<char>,
    pub cost: Cost,
    /// Nearest first.
    before: Vec<Place>,
    after: Vec<Place>,
}

#[derive(Clone, Debug, Default)]
pub(in crate::spelling) struct Rules {
    /// By the first letter typed; `None` for the rules that insert.
    by_letter: FxHashMap<Option<char>, Vec<Rule>>,
    classes: FxHashMap<char, Vec<char>>,
    keyboard: Vec<Vec<char>>,
    pub common_words: Vec<String>,
    pub common_endings: Vec<String>,
    /// What may stand before an apostrophe and any word, such as the `l` of `l'eau`.
    pub elisions: Vec<String>,
    pub never_suggested: FxHashSet<String>,
    pub case_kept: FxHashSet<String>,
}

/// A letter without an accent stands for itself with any accent.
fn fits<'a>(places: &[Place], mut letters: impl Iterator<Item = &'a char>) -> bool {
    places.iter().all(|place| match (place, letters.next()) {
        (Place::Edge, letter) => letter.is_none(),
        (Place::OneOf(listed), letter) => {
            letter.is_some_and(|&it| listed.contains(&it) || listed.contains(&fold_letter(it)))
        }
    })
}

impl Rules {
    /// No rules, and the commonest keyboard.
    pub fn plain() -> Self {
        Self {
            keyboard: ["qwertyuiop", "asdfghjkl", "zxcvbnm"]
                .map(|row| row.chars().collect())
                .into(),
            ..Self::default()
        }
    }

    pub fn own(text: &str) -> Result<Self> {
        let mut rules = Self::plain();
        rules.read(text).map(|()| rules)
    }

    /// Adds the lines of a rule file.
    pub fn read(&mut self, text: &str) -> Result<()> {
        for (number, line) in (1..).zip(nfc(text).lines()) {
            self.read_line(line.split('#').next().unwrap_or_default())
                .map_err(|error| error.at_line(number))?;
        }
        Ok(())
    }

    /// The rules that apply at `at` in `word`, which is in lower case.
    pub fn at<'a>(&'a self, word: &'a [char], at: usize) -> impl Iterator<Item = &'a Rule> {
        let keys = [None].into_iter().chain(word.get(at).copied().map(Some));
        keys.filter_map(|key| self.by_letter.get(&key))
            .flatten()
            .filter(move |rule| {
                rule.typed
                    .iter()
                    .enumerate()
                    .all(|(offset, letter)| word.get(at + offset) == Some(letter))
                    && fits(&rule.before, word[..at].iter().rev())
                    && fits(&rule.after, word[at + rule.typed.len()..].iter())
            })
    }

    /// The keys around that of `letter`. Each row starts half a key further right than the one above.
    pub fn neighbours(&self, letter: char) -> impl Iterator<Item = char> {
        let found = self
            .keyboard
            .iter()
            .enumerate()
            .find_map(|(row, keys)| Some((row, keys.iter().position(|&key| key == letter)?)));
        [(0, -1), (0, 1), (-1, 0), (-1, 1), (1, -1), (1, 0)]
            .into_iter()
            .filter_map(move |(down, right)| {
                let (row, column) = found?;
                self.keyboard
                    .get(row.checked_add_signed(down)?)?
                    .get(column.checked_add_signed(right)?)
                    .copied()
            })
    }

    fn read_line(&mut self, line: &str) -> Result<()> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let listed = || words[1..].iter().map(|&word| word.to_owned());
        match words[..] {
            [] => {}
            _ if words.contains(&"->") || words.contains(&"~") => self.read_rule(line)?,
            [name, "=", ref members @ ..] => {
                let name = name.parse().ok().filter(|name: &char| name.is_uppercase());
                let name = name.ok_or_else(|| {
                    Error::invalid("a class is named by one capital letter, as in `V = a e i o u`")
                })?;
                self.classes
                    .insert(name, members.concat().chars().collect());
            }
            ["keyboard", ref rows @ ..] => {
                self.keyboard = rows.iter().map(|row| row.chars().collect()).collect()
            }
            ["common-words", ..] => self.common_words.extend(listed()),
            ["common-endings", ..] => self.common_endings.extend(listed()),
            ["elisions", ..] => self.elisions.extend(listed()),
            ["never-suggest", ..] => self.never_suggested.extend(listed()),
            ["keep-case", ..] => self.case_kept.extend(listed()),
            _ => {
                return Err(Error::invalid(format!("{} is not a rule", quoted(line.trim())))
                    .with_hint("a rule is like `f ~ ph`, or `s -> z / V _ V : 0.3`, with spaces around the sign"));
            }
        }
        Ok(())
    }

    fn read_rule(&mut self, line: &str) -> Result<()> {
        let (line, cost) = line
            .split_once(':')
            .map_or(Ok((line, costs::DEFAULT_RULE)), |(line, text)| {
                cost(text).map(|cost| (line, cost))
            })?;
        let (change, context) = line.split_once('/').unwrap_or((line, "_"));
        let no_gap = || {
            Error::invalid(format!(
                "the context {} needs a _ where the letters stand",
                quoted(context.trim())
            ))
        };
        let (before, after) = context.split_once('_').ok_or_else(no_gap)?;
        let (mut before, after) = (self.places(before)?, self.places(after)?);
        before.reverse();

        let (typed, meant) = match change.split_once("->") {
            Some((typed, meant)) => (spellings(typed)?, spellings(meant)?),
            None => spellings(&change.replace('~', " ")).map(|all| (all.clone(), all))?,
        };
        for (typed, meant) in typed
            .iter()
            .flat_map(|typed| meant.iter().map(move |meant| (typed, meant)))
        {
            let rule = Rule {
                typed: typed.clone(),
                meant: meant.clone(),
                cost,
                before: before.clone(),
                after: after.clone(),
            };
            self.by_letter
                .entry(typed.first().copied())
                .or_default()
                .extend((typed != meant).then_some(rule));
        }
        Ok(())
    }

    fn places(&self, text: &str) -> Result<Vec<Place>> {
        let members = |letter: char| match self.classes.get(&letter) {
            Some(members) => Ok(members.clone()),
            None if letter.is_uppercase() => Err(Error::invalid(format!(
                "the class {letter} is not defined above"
            ))),
            None if "_[]".contains(letter) => {
                Err(Error::invalid(format!("the context has a stray {letter}")))
            }
            None => Ok(vec![letter]),
        };
        let (mut places, mut rest) = (Vec::new(), text.chars());
        while let Some(letter) = rest.find(|letter| !letter.is_whitespace()) {
            places.push(match letter {
                '^' | '$' => Place::Edge,
                '[' => {
                    let (inside, after) = rest
                        .as_str()
                        .split_once(']')
                        .ok_or_else(|| Error::invalid("a [ is not closed"))?;
                    rest = after.chars();
                    Place::OneOf(
                        inside
                            .chars()
                            .map(members)
                            .collect::<Result<Vec<_>>>()?
                            .concat(),
                    )
                }
                _ => Place::OneOf(members(letter)?),
            });
        }
        let size = places.iter().map(|place| {
            if let Place::OneOf(listed) = place {
                listed.len()
            } else {
                1
            }
        });
        if size.sum::<usize>() > 10 * MAX_SIZE {
            return Err(Error::limit(format!(
                "the context has more letters than the limit, {}",
                10 * MAX_SIZE
            )));
        }
        Ok(places)
    }
}

fn cost(text: &str) -> Result<Cost> {
    let cost = text
        .trim()
        .replace(',', ".")
        .parse::<f64>()
        .ok()
        .filter(|cost| (0.01..=3.0).contains(cost));
    cost.map(|cost| (cost * f64::from(costs::ONE_TYPO)).round() as Cost)
        .ok_or_else(|| {
            Error::invalid(format!(
                "the cost {} is not a number from 0.01 to 3",
                quoted(text.trim())
            ))
        })
}

/// `0` is no letters at all, and `_` is a space.
fn spellings(side: &str) -> Result<Vec<Vec<char>>> {
    let spelling = |text: &str| match text {
        "0" => Ok(Vec::new()),
        _ if text.contains("->") || text.contains('~') => {
            Err(Error::invalid("a rule has either one ->, or ~ signs"))
        }
        _ if text.to_lowercase() != text => Err(Error::invalid(format!(
            "{} has a capital; classes belong behind the /",
            quoted(text)
        ))),
        _ => Ok(text.replace('_', " ").chars().collect()),
    };
    let all: Vec<Vec<char>> = side
        .split_whitespace()
        .map(spelling)
        .collect::<Result<_>>()?;
    match all.len().max(all.iter().map(Vec::len).max().unwrap_or(0)) {
        0 => Err(Error::invalid(
            "one side of the rule is empty; write 0 for no letters",
        )),
        1..=MAX_SIZE => Ok(all),
        _ => Err(Error::limit(format!(
            "a rule may have {MAX_SIZE} spellings of {MAX_SIZE} letters at most"
        ))),
    }
}
