//! The flags that stand for a property of a stem or an affix, and not for further affixes.

use bitflags::bitflags;

use crate::dictionary::orthography::Flag;

bitflags! {
    /// A set of properties. Most are named after the directive that gives them a flag.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub(crate) struct Properties: u32 {
        const NEED_AFFIX = 1;
        const CIRCUMFIX = 1 << 1;
        const FORBIDDEN_WORD = 1 << 2;
        const WARN = 1 << 3;
        const NO_SUGGEST = 1 << 4;
        const SUBSTANDARD = 1 << 5;
        const KEEP_CASE = 1 << 6;
        const ONLY_IN_COMPOUND = 1 << 7;
        /// `COMPOUNDFLAG`: it may stand anywhere in a compound.
        const COMPOUND = 1 << 8;
        const COMPOUND_BEGIN = 1 << 9;
        const COMPOUND_MIDDLE = 1 << 10;
        const COMPOUND_END = 1 << 11;
        const COMPOUND_PERMIT = 1 << 12;
        const COMPOUND_FORBID = 1 << 13;
        const COMPOUND_ROOT = 1 << 14;
        const FORCE_UPPER_CASE = 1 << 15;
        /// The stem is not in the file. It stands in for one that has capitals inside.
        const CAPITALS_ONLY = 1 << 16;
        /// In Hungarian, the stem may start a compound that a hyphen follows.
        const STEM_BEFORE_HYPHEN = 1 << 17;
        /// In Hungarian, the suffix may end the first part of a compound that a hyphen follows.
        const SUFFIX_BEFORE_HYPHEN = 1 << 18;
        /// In Hungarian, the stem has the flag `I`, which bears on the count of syllables.
        const HUNGARIAN_I = 1 << 19;
        /// In Hungarian, the stem has the flag `J`, which bears on the count of syllables.
        const HUNGARIAN_J = 1 << 20;
    }
}

/// The directives that give a property its flag.
const DIRECTIVES: [(&str, Properties); 18] = [
    ("NEEDAFFIX", Properties::NEED_AFFIX),
    ("PSEUDOROOT", Properties::NEED_AFFIX),
    ("CIRCUMFIX", Properties::CIRCUMFIX),
    ("FORBIDDENWORD", Properties::FORBIDDEN_WORD),
    ("WARN", Properties::WARN),
    ("NOSUGGEST", Properties::NO_SUGGEST),
    ("SUBSTANDARD", Properties::SUBSTANDARD),
    ("KEEPCASE", Properties::KEEP_CASE),
    ("ONLYINCOMPOUND", Properties::ONLY_IN_COMPOUND),
    ("COMPOUNDFLAG", Properties::COMPOUND),
    ("COMPOUNDBEGIN", Properties::COMPOUND_BEGIN),
    ("COMPOUNDMIDDLE", Properties::COMPOUND_MIDDLE),
    ("COMPOUNDEND", Properties::COMPOUND_END),
    ("COMPOUNDLAST", Properties::COMPOUND_END),
    ("COMPOUNDPERMITFLAG", Properties::COMPOUND_PERMIT),
    ("COMPOUNDFORBIDFLAG", Properties::COMPOUND_FORBID),
    ("COMPOUNDROOT", Properties::COMPOUND_ROOT),
    ("FORCEUCASE", Properties::FORCE_UPPER_CASE),
];

/// The flags to which `LANG hu` gives a fixed meaning.
const HUNGARIAN_FLAGS: [(char, Properties); 7] = [
    ('F', Properties::STEM_BEFORE_HYPHEN),
    ('G', Properties::STEM_BEFORE_HYPHEN),
    ('H', Properties::STEM_BEFORE_HYPHEN),
    ('x', Properties::SUFFIX_BEFORE_HYPHEN),
    ('%', Properties::SUFFIX_BEFORE_HYPHEN),
    ('I', Properties::HUNGARIAN_I),
    ('J', Properties::HUNGARIAN_J),
];

impl Properties {
    /// The property whose flag the directive with `keyword` declares.
    pub(super) fn declared_by(keyword: &str) -> Option<Self> {
        let directive = DIRECTIVES.iter().find(|(name, _)| *name == keyword);
        directive.map(|&(_, property)| property)
    }
}

/// Which flag stands for which property in one affix file.
#[derive(Debug, Default)]
pub(crate) struct PropertyFlags(Vec<(Flag, Properties)>);

impl PropertyFlags {
    /// Lets `flag` stand for `property`, in place of any flag that did before.
    pub(super) fn declare(&mut self, flag: Flag, property: Properties) {
        self.0.retain(|&(_, declared)| declared != property);
        self.0.push((flag, property));
    }

    pub(super) fn declare_hungarian(&mut self) {
        let flags = HUNGARIAN_FLAGS.map(|(letter, property)| (Flag(letter.into()), property));
        self.0.extend(flags);
    }

    /// Lets the first part of a compound be the last, and the other way round.
    pub(super) fn mirror(&mut self) {
        let ends = Properties::COMPOUND_BEGIN | Properties::COMPOUND_END;
        for (_, property) in &mut self.0 {
            if property.intersects(ends) {
                property.toggle(ends);
            }
        }
    }

    /// Whether any of `properties` has a flag.
    pub fn declares(&self, properties: Properties) -> bool {
        self.0.iter().any(|(_, it)| it.intersects(properties))
    }

    /// The properties of a stem or an affix that has `flags`, which must be in order.
    pub fn of(&self, flags: &[Flag]) -> Properties {
        let declared = self.0.iter();
        let present = declared.filter(|(flag, _)| flags.binary_search(flag).is_ok());
        present.map(|&(_, property)| property).collect()
    }
}
