//! The sections of a `.lxs` file, each parsed as far as queries need. Nothing is copied.

use bytes::Bytes;

use super::container::{Checksum, Sections, Tag};
use super::manifest::Manifest;
use crate::automaton::{Automaton, Numbered};
use crate::dictionary::attachments::{
    Definitions, Links, Morphology, Pronunciations, Weights, WeightsForm,
};
use crate::dictionary::orthography::Orthography;
use crate::error::{Error, Result};
use crate::storage::{Layout, StoredAutomaton, decode_and_verify};
use crate::word::MAX_WORDS;

pub(crate) const MANIFEST_TAG: Tag = Tag(*b"META");
pub(crate) const LINKS_TAG: Tag = Tag(*b"LINK");
const DENSE_WEIGHTS_TAG: Tag = Tag(*b"WGHT");
const SPARSE_WEIGHTS_TAG: Tag = Tag(*b"WFEW");
pub(crate) const PRONUNCIATIONS_TAG: Tag = Tag(*b"PRON");
pub(crate) const DEFINITIONS_TAG: Tag = Tag(*b"DEFS");
pub(crate) const ORTHOGRAPHY_TAG: Tag = Tag(*b"ORTH");
const FAST_TAG: Tag = Tag(*b"FAST");
const COMPACT_TAG: Tag = Tag(*b"PACK");

const KNOWN_TAGS: &[Tag] = &[
    MANIFEST_TAG,
    DENSE_WEIGHTS_TAG,
    SPARSE_WEIGHTS_TAG,
    LINKS_TAG,
    PRONUNCIATIONS_TAG,
    DEFINITIONS_TAG,
    ORTHOGRAPHY_TAG,
    FAST_TAG,
    COMPACT_TAG,
];

/// The tag of the section that holds an automaton in `layout`.
pub(crate) const fn automaton_tag(layout: Layout) -> Tag {
    match layout {
        Layout::Fast => FAST_TAG,
        Layout::Compact => COMPACT_TAG,
    }
}

/// The tag of the section that holds weights in `form`.
pub(crate) const fn weights_tag(form: WeightsForm) -> Tag {
    match form {
        WeightsForm::Dense => DENSE_WEIGHTS_TAG,
        WeightsForm::Sparse => SPARSE_WEIGHTS_TAG,
    }
}

/// All that one file holds.
pub(crate) struct FileContents {
    /// The whole file. The other fields are views of it.
    pub bytes: Bytes,
    pub layout: Layout,
    pub manifest: Manifest,
    /// The automaton, read from the initial state of all words.
    pub words: StoredAutomaton,
    pub weights: Option<Weights>,
    pub links: Option<Links>,
    pub morphology: Option<Morphology>,
    pub pronunciations: Option<Pronunciations>,
    pub definitions: Option<Definitions>,
    pub orthography: Option<Orthography>,
}

impl FileContents {
    /// Checks the header of the file and of each section, and the checksum if asked to.
    pub fn read(bytes: Bytes, checksum: Checksum) -> Result<Self> {
        let sections = Sections::read(&bytes, KNOWN_TAGS, checksum)?;
        let manifest = read_manifest(&sections)?;

        let (layout, automaton) = [Layout::Fast, Layout::Compact]
            .into_iter()
            .find_map(|layout| Some((layout, sections.get(automaton_tag(layout))?)))
            .ok_or_else(|| Error::damaged("it has no automaton"))?;
        let words = StoredAutomaton::read(layout, automaton, manifest.words.into())?;

        let weights = read_weights(&sections, words.word_count())?;
        let links = sections
            .get(LINKS_TAG)
            .map(|section| Links::read(section, manifest.term_count()))
            .transpose()?;
        let pronunciations = sections
            .get(PRONUNCIATIONS_TAG)
            .map(|section| Pronunciations::read(section, words.word_count(), layout))
            .transpose()?;
        let definitions = sections
            .get(DEFINITIONS_TAG)
            .map(|section| Definitions::read(section, &words))
            .transpose()?;
        let orthography = sections
            .get(ORTHOGRAPHY_TAG)
            .map(|section| Orthography::read(section, layout))
            .transpose()?;
        let morphology = manifest
            .analyses
            .clone()
            .map(|(encoding, root)| Morphology::new(encoding, words.rooted(root.into())));

        Ok(Self {
            bytes,
            layout,
            manifest,
            words,
            weights,
            links,
            morphology,
            pronunciations,
            definitions,
            orthography,
        })
    }

    /// Checks every state, count, link, pronunciation and definition, in time proportional to the file.
    pub fn verify(&self) -> Result<()> {
        if let Some(links) = &self.links {
            links.verify()?;
        }
        if let Some(pronunciations) = &self.pronunciations {
            pronunciations.verify()?;
        }
        if let Some(definitions) = &self.definitions {
            definitions.verify()?;
        }
        if let Some(orthography) = &self.orthography {
            orthography.verify()?;
        }
        let decoded = decode_and_verify(&self.words, &self.manifest.initial_states())?;

        // A state comes after its successors, so one pass finds all that can reach a control character.
        let mut reaches_control = Vec::with_capacity(decoded.dag.state_count());
        for state in decoded.dag.states() {
            let reaches = decoded
                .transitions(state)
                .any(|next| next.letter.is_control() || reaches_control[next.target.index()]);
            reaches_control.push(reaches);
        }

        // Only the analyses may have control characters, and their root is the last.
        let word_roots = &decoded.dag.roots[..=self.manifest.vocabularies.len()];
        if word_roots.iter().any(|root| reaches_control[root.index()]) {
            return Err(Error::damaged("a word has a control character"));
        }
        Ok(())
    }
}

fn read_weights(sections: &Sections, word_count: u64) -> Result<Option<Weights>> {
    for form in [WeightsForm::Dense, WeightsForm::Sparse] {
        if let Some(section) = sections.get(weights_tag(form)) {
            return Weights::read(form, section, word_count).map(Some);
        }
    }
    Ok(None)
}

fn read_manifest(sections: &Sections) -> Result<Manifest> {
    let json = sections.get(MANIFEST_TAG).unwrap_or_default();
    let manifest: Manifest = serde_json::from_slice(&json)
        .map_err(|error| Error::damaged(format!("its table of contents is unreadable: {error}")))?;

    let initial_states = manifest.initial_states();
    if initial_states
        .iter()
        .any(|state| state.word_count > MAX_WORDS)
    {
        return Err(Error::damaged("it claims more words than the limit, 2^63"));
    }
    Ok(manifest)
}
