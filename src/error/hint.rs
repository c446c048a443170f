//! What the user might do about an error or a notice.

use std::borrow::Cow;
use std::fmt;

/// A way out of an error, or a way to overrule a guess.
///
/// All but [`Hint::Advice`] stand for a setting or a command. The command line and the explorer each say how to reach
/// it. The [`Display`](fmt::Display) wording is for callers of the library, and names neither a flag nor a key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    /// Words that hold in any interface, such as `fix the line`.
    Advice(Cow<'static, str>),
    /// The text may be in another encoding.
    ChooseEncoding,
    /// The file could be read as another format.
    ChooseFormat {
        /// The name of that format.
        format: &'static str,
        /// What that format does with the file, such as `takes each line as one word`.
        effect: &'static str,
    },
    /// The words of a table could be taken from another column.
    ChooseWordColumn,
    /// The counts of a table could be taken from another column, or from none.
    ChooseCountColumn,
    /// A file with bad lines could be refused.
    BeStrict,
    /// The labels of a JFLAP file could be read as lists.
    SplitLabels,
    /// Batched construction needs room for more states.
    #[cfg(feature = "cli")]
    RaiseStateBound,
    /// The file must be built into a `.lxs` file first.
    BuildFirst,
    /// Only some of the work that is offered takes a cyclic automaton.
    UseWorkForCycles,
    /// Another algorithm would do: one of those that have these names.
    #[cfg(feature = "cli")]
    ChooseAlgorithm(Vec<&'static str>),
}

impl Hint {
    /// The way out for a plain list that was taken for something else.
    pub const READ_AS_LIST: Self = Self::ChooseFormat {
        format: "list",
        effect: "takes each line as one word",
    };
}

impl From<&'static str> for Hint {
    fn from(advice: &'static str) -> Self {
        Self::Advice(advice.into())
    }
}

impl From<String> for Hint {
    fn from(advice: String) -> Self {
        Self::Advice(advice.into())
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Advice(advice) => f.write_str(advice),
            Self::ChooseEncoding => {
                f.write_str("if it is text in another encoding, save it as UTF-8")
            }
            Self::ChooseFormat { format, effect } => write!(f, "the {format} format {effect}"),
            Self::ChooseWordColumn => f.write_str("a header `word` chooses the column of words"),
            Self::ChooseCountColumn => f.write_str("a header `count` chooses the column of counts"),
            Self::BeStrict => f.write_str("fix or delete such lines"),
            #[cfg(feature = "cli")]
            Self::RaiseStateBound => f.write_str("allow more states"),
            Self::SplitLabels => {
                f.write_str("in JFLAP, give each letter a transition, and an empty move no label")
            }
            Self::BuildFirst => f.write_str("Dictionary::import reads files of other formats"),
            Self::UseWorkForCycles => f.write_str("only finitely many words can be numbered"),
            #[cfg(feature = "cli")]
            Self::ChooseAlgorithm(names) => write!(f, "use one of {}", names.join(", ")),
        }
    }
}
