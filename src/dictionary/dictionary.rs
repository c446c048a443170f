//! The dictionary that users hold: a thin typed face over the bytes of a file.

use std::fmt;
use std::fs::File;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use bytes::Bytes;

use crate::automaton::{Automaton, Numbered};
use crate::dictionary::attachments::Links;
use crate::dictionary::attachments::Morphology;
use crate::dictionary::attachments::Weights;
use crate::dictionary::file::atomic;
use crate::dictionary::file::container::Sections;
use crate::dictionary::file::manifest::{
    LINKS, MANIFEST, Manifest, Metadata, Size, VocabularyLabel, WEIGHTS, automaton_tag,
};
use crate::error::{Error, InFile, Result};
use crate::query::{PrefixDirectory, words_before};
use crate::storage::{Layout, StoredAutomaton, decode};
use crate::text::{nfc, quoted, renormalized};
use crate::word::MAX_WORDS;

/// In a smaller file a read is so quick that taking several words in turn costs more than it saves.
pub(super) const FITS_IN_CACHE: usize = 8 << 20;

/// A set of words, stored as their minimal automaton and numbered from 0 in code point order.
///
/// Queries may have composed or decomposed accents. A clone shares the bytes, and can go to another thread.
///
/// ```
/// let dictionary = lexiscope::Dictionary::from_words(["say", "pay", "play"])?;
/// assert!(dictionary.contains("play"));
/// assert_eq!(dictionary.index("say"), Some(2));
/// assert_eq!(dictionary.word(0).as_deref(), Some("pay"));
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Clone)]
pub struct Dictionary {
    /// The words in view: all those of the file, one vocabulary, or an edited draft.
    pub(super) view: StoredAutomaton,
    pub(super) is_whole: bool,
    pub(super) file: Arc<Contents>,
    directory: Arc<OnceLock<PrefixDirectory>>,
}

pub(super) struct Contents {
    bytes: Bytes,
    layout: Layout,
    pub manifest: Manifest,
    pub words: StoredAutomaton,
    pub weights: Option<Weights>,
    pub links: Option<Links>,
    pub morphology: Option<Morphology>,
}

impl Dictionary {
    /// Maps a `.lxs` file into memory. This costs one pass for the checksum; queries then read the file in place.
    ///
    /// The file may be replaced or deleted meanwhile, as [`save`](Self::save) does it, but it must not be
    /// overwritten in place.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("words.lxs");
    /// lexiscope::Dictionary::from_words(["one", "two"])?.save(&path)?;
    /// assert_eq!(lexiscope::Dictionary::open(&path)?.len(), 2);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let name = path.as_ref();
        let file = File::open(&path).in_file(name)?;
        // SAFETY: the map is sound while nobody writes to the file. We only ever replace files by renaming, and
        // the documentation asks the same of others. Every read is checked against the length of the map.
        let map = unsafe { memmap2::Mmap::map(&file) }.in_file(name)?;
        Self::from_bytes(map).in_file(name)
    }

    /// Reads the bytes of a `.lxs` file where they lie, such as a `Vec<u8>` or the result of `include_bytes!`.
    ///
    /// ```
    /// let bytes = lexiscope::Dictionary::from_words(["one"])?.as_bytes().to_vec();
    /// assert!(lexiscope::Dictionary::from_bytes(bytes)?.contains("one"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self> {
        let bytes = Bytes::from_owner(bytes);
        let layouts = [Layout::Fast, Layout::Compact];
        let sections = Sections::read(
            bytes.clone(),
            &[
                MANIFEST,
                WEIGHTS,
                LINKS,
                automaton_tag(layouts[0]),
                automaton_tag(layouts[1]),
            ],
        )?;
        let manifest: Manifest = serde_json::from_slice(
            &sections.get(MANIFEST).unwrap_or_default(),
        )
        .map_err(|error| Error::damaged(format!("its table of contents is unreadable: {error}")))?;
        if manifest
            .starts()
            .iter()
            .any(|start| start.words > MAX_WORDS)
        {
            return Err(Error::damaged("it claims more words than the limit, 2^63"));
        }
        let found = layouts
            .into_iter()
            .find_map(|layout| Some((layout, sections.get(automaton_tag(layout))?)));
        let (layout, section) = found.ok_or_else(|| Error::damaged("it has no automaton"))?;

        let words = StoredAutomaton::read(layout, section, manifest.words.start())?;
        let terms = manifest
            .vocabularies
            .iter()
            .map(|(_, root)| root.start().words)
            .fold(0, u64::saturating_add);
        let weights = sections
            .get(WEIGHTS)
            .map(|section| Weights::read(section, words.words()))
            .transpose()?;
        let links = sections
            .get(LINKS)
            .map(|section| Links::read(section, terms))
            .transpose()?;
        let morphology = manifest
            .analyses
            .clone()
            .map(|(scheme, root)| Morphology::new(scheme, words.rooted(root.start())));
        let view = words.clone();
        Ok(Self {
            view,
            is_whole: true,
            directory: Arc::default(),
            file: Arc::new(Contents {
                bytes,
                layout,
                manifest,
                words,
                weights,
                links,
                morphology,
            }),
        })
    }

    /// The bytes of the `.lxs` file. The same words and settings always give the same bytes.
    pub fn as_bytes(&self) -> &[u8] {
        &self.file.bytes
    }

    /// Writes the `.lxs` file. Whatever happens, `path` holds either its old contents or the new.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        atomic::replace(path.as_ref(), |out| Ok(out.write_all(self.as_bytes())?))
    }

    /// Checks the whole automaton and all that is attached to it, in time proportional to the file.
    ///
    /// A checksum finds accidents. Call this as well on a file from an untrusted source: without it, queries on a
    /// forged file stay memory-safe, but may answer wrongly.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["one", "two"])?;
    /// assert!(dictionary.verify().is_ok());
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn verify(&self) -> Result<()> {
        self.file.links.as_ref().map_or(Ok(()), Links::verify)?;
        let decoded = decode(&self.file.words, &self.file.manifest.starts())?;
        // Only the analyses may have control characters, and they come last.
        let mut has_control = Vec::with_capacity(decoded.dag.state_count());
        for state in decoded.dag.states() {
            has_control.push(
                decoded
                    .transitions(state)
                    .any(|to| to.letter.is_control() || has_control[to.target.index()]),
            );
        }
        if decoded.dag.roots[..=self.file.manifest.vocabularies.len()]
            .iter()
            .any(|root| has_control[root.index()])
        {
            return Err(Error::damaged("a word has a control character"));
        }
        Ok(())
    }

    /// The number of words.
    pub fn len(&self) -> u64 {
        self.view.words()
    }

    /// Whether there are no words.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether `word` is one of the words. In the fast layout this costs one read a letter.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["café"])?;
    /// assert!(dictionary.contains("cafe\u{301}") && !dictionary.contains("cafe"));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    #[inline]
    pub fn contains(&self, word: &str) -> bool {
        self.view.accepts_any_form(word)
    }

    /// How many words sort before `word`, if it is one of the words. In the fast layout: two reads a letter.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["b", "a", "Z"])?;
    /// assert_eq!((dictionary.index("a"), dictionary.index("c")), (Some(1), None));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    #[inline]
    pub fn index(&self, word: &str) -> Option<u64> {
        self.view.index_of_any_form(word)
    }

    /// The [`index`](Self::index) of each of `words`. The walks overlap, which pays on a large dictionary.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["a", "b"])?;
    /// assert_eq!(dictionary.indexes(&["b", "c"]), [Some(1), None]);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn indexes(&self, words: &[&str]) -> Vec<Option<u64>> {
        if self.as_bytes().len() < FITS_IN_CACHE {
            return words.iter().map(|word| self.index(word)).collect();
        }
        let mut indexes = Vec::with_capacity(words.len());
        self.view.indexes_of(words, &mut indexes);
        for (index, word) in indexes
            .iter_mut()
            .zip(words)
            .filter(|(index, _)| index.is_none())
        {
            *index = renormalized(word).and_then(|word| self.view.index_of(&word));
        }
        indexes
    }

    /// The word that has `index`. The first call spends a few milliseconds on a directory of the commonest
    /// prefixes; each call then scans the transitions of the states beyond those.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["b", "a"])?;
    /// assert_eq!((dictionary.word(1), dictionary.word(2)), (Some("b".into()), None));
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn word(&self, index: u64) -> Option<String> {
        self.view.word_through(
            self.directory
                .get_or_init(|| PrefixDirectory::new(&self.view)),
            index,
        )
    }

    /// The last word that sorts before `probe`, with its index. The probe need not be a word.
    ///
    /// ```
    /// let dictionary = lexiscope::Dictionary::from_words(["ant", "bee", "cat"])?;
    /// assert_eq!(dictionary.before("bee"), Some((0, "ant".into())));
    /// assert_eq!(dictionary.after("bird"), Some((2, "cat".into())));
    /// assert_eq!(dictionary.after("cat"), None);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn before(&self, probe: &str) -> Option<(u64, String)> {
        let index = words_before(&self.view, &nfc(probe)).checked_sub(1)?;
        Some((index, self.word(index)?))
    }

    /// The first word that sorts after `probe`, with its index. The probe need not be a word.
    pub fn after(&self, probe: &str) -> Option<(u64, String)> {
        let index = words_before(&self.view, &nfc(probe)) + u64::from(self.contains(probe));
        Some((index, self.word(index)?))
    }

    /// The weight of `word`, if it is one of the words and the dictionary has weights.
    ///
    /// ```
    /// let english = lexiscope::Dictionary::bundled("en").unwrap();
    /// assert!(english.weight("the") > english.weight("automaton"));
    /// ```
    pub fn weight(&self, word: &str) -> Option<u64> {
        let weights = self.file.weights.as_ref().filter(|_| self.contains(word))?;
        Some(
            self.file
                .words
                .index_of(&nfc(word))
                .map_or(0, |index| weights.get(index)),
        )
    }

    /// What the dictionary says about itself.
    pub fn metadata(&self) -> &Metadata {
        &self.file.manifest.metadata
    }

    /// How the automaton is laid out.
    pub fn layout(&self) -> Layout {
        self.file.layout
    }

    /// Of the whole file.
    pub(crate) fn size(&self) -> Size {
        self.file.manifest.size
    }

    pub(crate) fn automaton(&self) -> &StoredAutomaton {
        &self.view
    }

    /// The weights by the indexes of the whole file.
    pub(crate) fn weights(&self) -> Option<&Weights> {
        self.file.weights.as_ref()
    }

    /// The weights, if the words in view have the indexes of the file.
    pub(crate) fn weights_by_index(&self) -> Option<&Weights> {
        self.weights().filter(|_| self.is_whole)
    }

    /// [`Self::weight`] for a word whose index in this view is known; 0 without weights.
    #[inline]
    pub(crate) fn weight_at(&self, index: u64, word: &str) -> u64 {
        self.weights_by_index().map_or_else(
            || self.weight(word).unwrap_or(0),
            |weights| weights.get(index),
        )
    }

    pub(crate) fn morphology(&self) -> Option<&Morphology> {
        self.file.morphology.as_ref()
    }

    pub(crate) fn has_links(&self) -> bool {
        self.file.links.is_some()
    }

    /// Each vocabulary, as a dictionary of its own with the same attachments.
    pub(crate) fn vocabularies(&self) -> impl Iterator<Item = (&VocabularyLabel, Self)> {
        self.file
            .manifest
            .vocabularies
            .iter()
            .map(|(label, root)| (label, self.viewing(self.file.words.rooted(root.start()))))
    }

    pub(crate) fn vocabulary(&self, name: &str) -> Result<Self> {
        self.vocabularies()
            .find(|(label, _)| label.name == name)
            .map(|(_, words)| words)
            .ok_or_else(|| {
                let names: Vec<_> = self
                    .vocabularies()
                    .map(|(label, _)| label.name.as_str())
                    .collect();
                let hint = if names.is_empty() {
                    "it has none".into()
                } else {
                    format!("it has {}", names.join(", "))
                };
                Error::invalid(format!("the dictionary has no vocabulary {}", quoted(name)))
                    .with_hint(hint)
            })
    }

    pub(super) fn viewing(&self, view: StoredAutomaton) -> Self {
        Self {
            view,
            is_whole: false,
            directory: Arc::default(),
            file: self.file.clone(),
        }
    }
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dictionary")
            .field("len", &self.len())
            .field("layout", &self.layout())
            .finish_non_exhaustive()
    }
}
