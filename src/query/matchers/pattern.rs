//! Regular expressions, globs and endings, as a deterministic automaton that is walked beside the dictionary's.

use regex_automata::dfa::{Automaton as _, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::{primitives::StateID, start};
use regex_automata::{Anchored, MatchKind};
use regex_syntax::escape;

use crate::error::{Error, Result};
use crate::query::search::Matcher;
use crate::text::{nfc, quoted};

/// The most memory that a compiled pattern may take, in MB.
const MAX_MEGABYTES: usize = 10;

/// A pattern that must match the whole word.
pub(crate) struct Pattern {
    dfa: dense::DFA<Vec<u32>>,
    states: Vec<StateID>,
}

fn refuse(pattern: &str, cause: impl std::fmt::Display) -> Error {
    Error::invalid(format!("in the pattern {}: {cause}", quoted(pattern)))
}

impl Pattern {
    pub fn regex(regex: &str) -> Result<Self> {
        let syntax = regex_syntax::parse(&nfc(regex)).map_err(|error| match &error {
            regex_syntax::Error::Parse(error) => refuse(regex, error.kind()),
            regex_syntax::Error::Translate(error) => refuse(regex, error.kind()),
            _ => refuse(regex, &error),
        })?;
        if syntax.properties().look_set().contains_word_unicode() {
            return Err(refuse(
                regex,
                "\\b is not supported; a pattern always matches a whole word",
            ));
        }
        let too_large = || {
            Error::limit(format!(
                "the pattern {} needs more than {MAX_MEGABYTES} MB, the limit",
                quoted(regex)
            ))
        };
        let limit = Some(MAX_MEGABYTES << 20);
        let config = thompson::Config::new()
            .nfa_size_limit(limit)
            .which_captures(thompson::WhichCaptures::None);
        let nfa = thompson::Compiler::new()
            .configure(config)
            .build_from_hir(&syntax)
            .map_err(|_| too_large())?;
        let config = dense::Config::new()
            .match_kind(MatchKind::All)
            .start_kind(StartKind::Anchored)
            .accelerate(false);
        let config = config.dfa_size_limit(limit).determinize_size_limit(limit);
        let dfa = dense::Builder::new()
            .configure(config)
            .build_from_nfa(&nfa)
            .map_err(|_| too_large())?;
        let start = dfa
            .start_state(&start::Config::new().anchored(Anchored::Yes))
            .map_err(|error| refuse(regex, error))?;
        Ok(Self {
            dfa,
            states: vec![start],
        })
    }

    /// `*` is any letters, `?` is one, `[a-c]` is one of some and `[!a-c]` of the others. `\` quotes a letter.
    pub fn glob(glob: &str) -> Result<Self> {
        let literal = |letter: char| escape(letter.encode_utf8(&mut [0; 4]));
        let normal = nfc(glob);
        let (mut letters, mut regex) = (normal.chars().peekable(), String::new());
        while let Some(letter) = letters.next() {
            match letter {
                '*' => regex += ".*",
                '?' => regex += ".",
                '\\' => {
                    regex += &literal(
                        letters
                            .next()
                            .ok_or_else(|| refuse(glob, "nothing follows the \\"))?,
                    )
                }
                '[' => {
                    regex += if letters.next_if(|next| "!^".contains(*next)).is_some() {
                        "[^"
                    } else {
                        "["
                    };
                    let mut is_first = true;
                    while is_first || letters.next_if_eq(&']').is_none() {
                        let member = letters
                            .next()
                            .ok_or_else(|| refuse(glob, "a [ is not closed"))?;
                        let is_range = member == '-' && !is_first && letters.peek() != Some(&']');
                        regex += &if is_range {
                            "-".into()
                        } else {
                            literal(member)
                        };
                        is_first = false;
                    }
                    regex += "]";
                }
                _ => regex += &literal(letter),
            }
        }
        Self::regex(&regex)
    }

    pub fn ending(ending: &str) -> Result<Self> {
        Self::regex(&format!(".*{}", escape(ending)))
    }
}

impl Matcher for Pattern {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.states.truncate(depth + 1);
        let state = letter
            .encode_utf8(&mut [0; 4])
            .bytes()
            .fold(self.states[depth], |state, byte| {
                self.dfa.next_state(state, byte)
            });
        self.states.push(state);
        !self.dfa.is_dead_state(state)
    }

    fn accepts(&self, depth: usize) -> bool {
        self.dfa
            .is_match_state(self.dfa.next_eoi_state(self.states[depth]))
    }

    fn summary(&self, depth: usize) -> Option<u64> {
        Some(self.states[depth].as_u64())
    }
}
