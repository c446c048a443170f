//! Regular expressions, globs and endings, compiled to a DFA over UTF-8 bytes that runs in step with the dictionary.

use regex_automata::dfa::{Automaton as _, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::primitives::StateID as DfaState;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::Hir;

use super::glob::glob_to_regex;
use crate::error::{Error, Limit, Result};
use crate::query::matcher::Matcher;
use crate::text::nfc;

/// The most memory for each stage of compiling a pattern. A DFA can be exponentially larger than its expression.
const MAX_PATTERN_BYTES: usize = 10 << 20;
const PATTERN_SIZE_LIMIT: Limit = Limit::bytes("the pattern needs", MAX_PATTERN_BYTES as u64);

/// Matches the words that a pattern matches from their first letter to their last.
pub(crate) struct Pattern {
    dfa: dense::DFA<Vec<u32>>,
    /// For each depth, the state of the DFA after the prefix.
    states: Vec<DfaState>,
}

impl Pattern {
    /// Compiles a regular expression, in the syntax of the `regex` crate.
    pub fn regex(regex: &str) -> Result<Self> {
        let syntax = parse(regex)?;
        let dfa = compile(&syntax)?;
        let start = dfa
            .start_state(&start::Config::new().anchored(Anchored::Yes))
            .map_err(|error| Error::syntax(regex, error.to_string()))?;

        Ok(Self {
            dfa,
            states: vec![start],
        })
    }

    /// Compiles a glob.
    ///
    /// `*` is any letters, and `?` is one letter. `[a-c]` is one of those letters, and `[!a-c]` one of the others.
    /// `\` makes the next letter stand for itself.
    pub fn glob(glob: &str) -> Result<Self> {
        Self::regex(&glob_to_regex(glob)?)
    }

    /// Compiles the pattern of the words that end in `ending`.
    pub fn ending(ending: &str) -> Result<Self> {
        Self::regex(&format!(".*{}", regex_syntax::escape(ending)))
    }
}

/// Parses `regex`, and refuses what a DFA cannot do.
fn parse(regex: &str) -> Result<Hir> {
    let syntax = regex_syntax::parse(&nfc(regex)).map_err(|error| {
        // The error's own text takes several lines, and its kind takes one.
        let detail = match &error {
            regex_syntax::Error::Parse(error) => error.kind().to_string(),
            regex_syntax::Error::Translate(error) => error.kind().to_string(),
            _ => error.to_string(),
        };
        Error::syntax(regex, detail)
    })?;

    if syntax.properties().look_set().contains_word_unicode() {
        let detail = "\\b is not supported; a pattern always matches a whole word";
        return Err(Error::syntax(regex, detail));
    }
    Ok(syntax)
}

/// Builds the DFA, by Thompson's construction and then the subset construction.
fn compile(syntax: &Hir) -> Result<dense::DFA<Vec<u32>>> {
    let size_limit = Some(MAX_PATTERN_BYTES);

    let nfa_config = thompson::Config::new()
        .nfa_size_limit(size_limit)
        .which_captures(thompson::WhichCaptures::None);
    let nfa = thompson::Compiler::new()
        .configure(nfa_config)
        .build_from_hir(syntax)
        .map_err(|_| Error::over_limit(PATTERN_SIZE_LIMIT))?;

    // Without `MatchKind::All` the DFA would stop at the first alternative that matches, and `a|ab` would miss `ab`.
    let dfa_config = dense::Config::new()
        .match_kind(MatchKind::All)
        .start_kind(StartKind::Anchored)
        .accelerate(false)
        .dfa_size_limit(size_limit)
        .determinize_size_limit(size_limit);
    dense::Builder::new()
        .configure(dfa_config)
        .build_from_nfa(&nfa)
        .map_err(|_| Error::over_limit(PATTERN_SIZE_LIMIT))
}

impl Matcher for Pattern {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        let mut state = self.states[depth];
        for byte in letter.encode_utf8(&mut [0; 4]).bytes() {
            state = self.dfa.next_state(state, byte);
        }

        self.states.truncate(depth + 1);
        self.states.push(state);
        !self.dfa.is_dead_state(state)
    }

    fn accepts(&self, depth: usize) -> bool {
        // The DFA reports a match one step late, so it is first told that the input has ended.
        let at_end = self.dfa.next_eoi_state(self.states[depth]);
        self.dfa.is_match_state(at_end)
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        Some(self.states[depth].as_u64())
    }
}
