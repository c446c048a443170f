//! Regular expressions as courses write them. `regex-syntax` parses them, once their notation is made its own.

mod notation;
mod positions;

use regex_syntax::ast::parse::ParserBuilder;

pub(crate) use self::notation::regex_notices;
use crate::automaton::NamedAutomaton;
use crate::error::{Error, Limit, Result};

/// Far more than anyone types, and little enough to parse at once.
const LENGTH: Limit = Limit::count("the expression has", 10_000, "characters");

/// The deepest nesting of the syntax tree, which bounds the recursion over it.
const MAX_NESTING: u32 = 100;

/// The position automaton of `expression`: `q0` is initial, and `qN` is entered by the Nth letter of the expression.
pub(crate) fn regex_automaton(expression: &str) -> Result<NamedAutomaton> {
    let length = expression.chars().count() as u64;
    if length > LENGTH.max() {
        return Err(Error::over_limit_with(LENGTH, length));
    }
    let mut parser = ParserBuilder::new().nest_limit(MAX_NESTING).build();
    let tree = parser.parse(&notation::standard(expression));
    let tree = tree.map_err(|error| Error::syntax(expression, error.kind().to_string()))?;
    positions::automaton(expression, &tree)
}
