//! What is known of one form: whether it stands alone, and where it may stand in a compound. The names of the fields
//! are part of the file format.

use serde::{Deserialize, Serialize};

use super::compounding::Flag;

/// All that sets a form apart. The default is that of a plain word, and of any text that is no form at all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct FormTraits {
    #[serde(skip_serializing_if = "is_default")]
    pub standing: Standing,
    /// `KEEPCASE`: it may not be capitalized.
    #[serde(skip_serializing_if = "is_default")]
    pub keeps_case: bool,
    /// `NOSUGGEST`: it is correct, but is not offered for a misspelling.
    #[serde(skip_serializing_if = "is_default")]
    pub is_never_suggested: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub roles: CompoundRoles,
}

/// Whether a form is correct by itself. A form that is among the words is, whatever this says: it may have been added.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Standing {
    /// The list of words decides.
    #[default]
    Unmarked,
    /// It is wrong, even if it could be read as a compound, as a capitalized word, or as pieces between hyphens.
    Forbidden,
    /// It stands in for a word with capitals inside, as `Openoffice` does for `OpenOffice`, so that `OPENOFFICE` is
    /// found. It is correct unless it was written with just one capital, at its start.
    CapitalsOnly,
    /// It is a stem that needs an affix or a compound. This is recorded only if the dictionary makes compounds.
    Bound,
}

/// The places that a form may take in a compound, each with the reading that it has there.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CompoundRoles {
    #[serde(skip_serializing_if = "is_default")]
    pub first: Option<Part>,
    #[serde(skip_serializing_if = "is_default")]
    pub middle: Option<Part>,
    /// As the last part: its reading as a bare stem if it has one, and then its reading with affixes.
    #[serde(skip_serializing_if = "is_default")]
    pub last: Vec<Part>,
    /// Anywhere in a compound by `COMPOUNDRULE`: each homonym that has a flag of the rules.
    #[serde(skip_serializing_if = "is_default")]
    pub by_rule: Vec<Part>,
    /// Its readings with the shortest affixes, which only the last part of a compound by rule may have.
    #[serde(skip_serializing_if = "is_default")]
    pub last_by_rule: Vec<Part>,
    /// As the first part of a Hungarian compound that a hyphen follows.
    #[serde(skip_serializing_if = "is_default")]
    pub first_before_hyphen: Option<Part>,
}

/// One reading of a form inside a compound.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Part {
    /// No compound may have it.
    #[serde(skip_serializing_if = "is_default")]
    pub is_forbidden: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub is_never_suggested: bool,
    /// A compound that starts with it may not be capitalized.
    #[serde(skip_serializing_if = "is_default")]
    pub keeps_case: bool,
    /// `FORCEUCASE`: a compound that ends with it must be capitalized.
    #[serde(skip_serializing_if = "is_default")]
    pub forces_capital: bool,
    /// Whether a suffix has changed its end. This is recorded only if a pattern asks.
    #[serde(skip_serializing_if = "is_default")]
    pub is_suffixed: bool,
    /// How many parts it counts for beyond one, as a stem with `COMPOUNDROOT` does.
    #[serde(skip_serializing_if = "is_default")]
    pub extra_parts: u32,
    /// What is added to the syllables of a last part. It is mostly negative, since those of an inflection do not count.
    #[serde(skip_serializing_if = "is_default")]
    pub extra_syllables: i32,
    /// Which of the entries with the spelling of its stem it comes from, counted from 0. This is recorded only if
    /// duplicates are forbidden.
    #[serde(skip_serializing_if = "is_default")]
    pub homonym: u32,
    /// The flags of its stem that patterns and rules ask about, in order.
    #[serde(skip_serializing_if = "is_default")]
    pub flags: Vec<Flag>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
