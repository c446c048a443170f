//! What a dictionary may have beside its words, so that an export can say what it leaves out.

use crate::dictionary::Dictionary;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    Weights,
    Analyses,
    Links,
    Pronunciations,
    Definitions,
    Stems,
    Compounds,
    Rules,
    Credits,
}

impl Extra {
    /// All that `dictionary` has.
    pub fn all_of(dictionary: &Dictionary) -> impl Iterator<Item = Self> + use<> {
        let metadata = dictionary.metadata();
        let extras = [
            (Self::Weights, dictionary.weights().is_some()),
            (Self::Analyses, dictionary.morphology().is_some()),
            (Self::Links, dictionary.has_links()),
            (Self::Pronunciations, dictionary.has_pronunciations()),
            (Self::Definitions, dictionary.has_definitions()),
            (Self::Stems, dictionary.orthography().is_some()),
            (Self::Compounds, dictionary.has_compounds()),
            (Self::Rules, !metadata.rules.is_empty()),
            (
                Self::Credits,
                metadata.source.is_some() || metadata.licence.is_some(),
            ),
        ];
        extras
            .into_iter()
            .filter_map(|(extra, is_there)| is_there.then_some(extra))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Weights => "weights",
            Self::Analyses => "lemmas and tags",
            Self::Links => "senses or translations",
            Self::Pronunciations => "pronunciations",
            Self::Definitions => "definitions",
            Self::Stems => "stems and marks on words",
            Self::Compounds => "compounds",
            Self::Rules => "replacement pairs and other spelling rules",
            Self::Credits => "source and licence",
        }
    }
}
