//! What a Hunspell dictionary says beyond its list of words: how text is converted and broken before it is looked up,
//! which forms are forbidden or keep their case, how compounds are made, and which stem a form comes from.
//!
//! A *form* is a stem with its affixes, in the dictionary's own spelling. That may differ from the spelling of the
//! listed word, as the Dutch `zĳn` does from `zijn`: [`Conventions`] converts between the two.

mod capitals;
mod compounding;
mod condition;
mod conventions;
mod conversion;
mod form;
mod section;
mod stems;

pub(crate) use capitals::{Capitals, CaseMapping};
pub(crate) use compounding::{
    BoundaryPattern, CompoundRule, Compounding, Flag, PatternEnd, Repetition, RuleItem,
    SyllableLimit,
};
pub(crate) use condition::{Condition, LetterClass};
pub(crate) use conventions::{BreakPoint, Conventions};
pub(crate) use conversion::{Conversion, ConversionTable};
pub(crate) use form::{CompoundRoles, FormTraits, Part, Standing};
pub(crate) use section::{Orthography, OrthographyData, OrthographyTables, TAG_MARK, tag_text};
pub(crate) use stems::{FormUse, PrefixChoices, PrefixGroup, PrefixRule, STEM_MARK};
