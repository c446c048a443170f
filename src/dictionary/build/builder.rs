//! Builds a dictionary from words in any order.

use std::cmp::Ordering;
use std::fmt;

use crate::automaton::CountedDag;
use crate::construct::{Construction, NullObserver, Sorted};
use crate::dictionary::attachments::weigh_each;
use crate::dictionary::build::data::DictionaryData;
use crate::dictionary::build::sorter::Sorter;
use crate::dictionary::dictionary::Dictionary;
use crate::dictionary::file::manifest::Metadata;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::{each_word, index_of};
use crate::storage::Layout;
use crate::word::{MAX_LETTERS, admit, is_plain_from};

/// Collects words and builds their [`Dictionary`].
///
/// While the words come in code point order they stream into the automaton, and memory follows the automaton and
/// not the list. Otherwise they are sorted first, through temporary files if they take over 160 MB.
///
/// ```
/// let mut builder = lexiscope::Builder::new().layout(lexiscope::Layout::Compact);
/// builder.add_weighted("the", 500)?;
/// builder.add_weighted("automaton", 2)?;
/// assert_eq!(builder.finish()?.weight("the"), Some(500));
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Default)]
pub struct Builder {
    stream: Stream,
    /// Has the words, once one has come out of order.
    sorter: Option<Sorter>,
    /// Has the words as they come, if another algorithm was chosen.
    other: Option<Box<dyn Construction>>,
    has_weights: bool,
    layout: Layout,
    metadata: Metadata,
    progress: Progress,
}

/// Sorted construction, with the weights of the words that it has taken.
struct Stream {
    sorted: Sorted<NullObserver>,
    count: usize,
    /// Trailing zeros are left out, so a plain list needs none.
    weights: Vec<u64>,
}

impl Default for Stream {
    fn default() -> Self {
        Self {
            sorted: Sorted::new(NullObserver),
            count: 0,
            weights: Vec::new(),
        }
    }
}

impl Stream {
    /// Tells whether `word` was in order, and so was taken.
    #[inline]
    fn take(&mut self, word: &str, shared: usize, weight: u64) -> bool {
        match self.sorted.add_sharing(word, shared) {
            Ordering::Less => return false,
            Ordering::Equal => {}
            Ordering::Greater => self.count += 1,
        }
        if weight > 0 {
            self.weights.resize(self.count, 0);
            self.weights[self.count - 1] = self.weights[self.count - 1].saturating_add(weight);
        }
        true
    }
}

impl Builder {
    /// A builder with no words, for the fast layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the layout.
    #[must_use]
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Sets what the dictionary says about itself.
    #[must_use]
    pub fn metadata(self, metadata: Metadata) -> Self {
        Self { metadata, ..self }
    }

    pub(crate) fn with(other: Option<Box<dyn Construction>>, progress: &Progress) -> Self {
        Self {
            other,
            progress: progress.clone(),
            ..Self::default()
        }
    }

    /// Adds `word`, in Normalization Form C. A repeat changes nothing.
    ///
    /// A word with a control character, or of over 10,000 letters, is refused, and the builder can go on.
    ///
    /// ```
    /// let mut builder = lexiscope::Builder::new();
    /// assert!(builder.add("two\nlines").is_err());
    /// builder.add("one")?;
    /// assert_eq!(builder.finish()?.len(), 1);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    #[inline]
    pub fn add(&mut self, word: &str) -> Result<()> {
        self.take(word, 0)
    }

    /// Adds `word` with a weight, such as its frequency. The weights of repeats add up.
    pub fn add_weighted(&mut self, word: &str, weight: u64) -> Result<()> {
        self.take(word, weight)?;
        self.has_weights = true;
        Ok(())
    }

    /// Builds the dictionary.
    pub fn finish(self) -> Result<Dictionary> {
        let layout = self.layout;
        self.into_data()?.store(layout)
    }

    #[inline]
    fn take(&mut self, word: &str, weight: u64) -> Result<()> {
        if self.sorter.is_none() && self.other.is_none() {
            // What a word shares with the last one has been checked already.
            let shared = self.stream.sorted.shared(word);
            if word.len() <= MAX_LETTERS
                && is_plain_from(word.as_bytes(), shared)
                && self.stream.take(word, shared, weight)
            {
                return Ok(());
            }
        }
        self.take_with_care(&admit(word)?, weight)
    }

    fn take_with_care(&mut self, word: &str, weight: u64) -> Result<()> {
        if let Some(other) = &mut self.other {
            other.add(word)?;
            return if weight > 0 {
                self.sorter.get_or_insert_default().push(word, weight)
            } else {
                Ok(())
            };
        }
        if let Some(sorter) = &mut self.sorter {
            return sorter.push(word, weight);
        }
        if self
            .stream
            .take(word, self.stream.sorted.shared(word), weight)
        {
            return Ok(());
        }
        let Stream {
            sorted, weights, ..
        } = std::mem::take(&mut self.stream);
        let sorter = self.sorter.insert(Sorter::default());
        let so_far = CountedDag::new(sorted.finish())?;
        each_word(&so_far, |index, word| {
            sorter.push(word, weights.get(index as usize).copied().unwrap_or(0))
        })?;
        sorter.push(word, weight)
    }

    pub(crate) fn into_data(self) -> Result<DictionaryData> {
        let Self {
            mut stream,
            sorter,
            other,
            has_weights,
            metadata,
            progress,
            ..
        } = self;
        if let Some(sorter) = sorter {
            sorter.drain(&progress, |word, weight| {
                stream.take(word, stream.sorted.shared(word), weight);
                Ok(())
            })?;
        }
        stream
            .weights
            .resize(if has_weights { stream.count } else { 0 }, 0);
        let (mut words, mut weights) = (stream.sorted.finish(), stream.weights);
        if let Some(other) = other {
            progress.begin("minimizing", 0);
            let weighed = CountedDag::new(std::mem::replace(&mut words, other.finish()?))?;
            if has_weights {
                let weight = |word: &str| {
                    index_of(&weighed, word).map_or(0, |index| weights[index as usize])
                };
                weights = weigh_each(&CountedDag::new(words.clone())?, weight)?;
            }
        }
        Ok(DictionaryData {
            metadata,
            weights: has_weights.then_some(weights),
            ..DictionaryData::new(words)
        })
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("layout", &self.layout)
            .finish_non_exhaustive()
    }
}

impl Dictionary {
    /// The dictionary of `words`, in any order, in the fast layout. See [`Builder`] for more choices.
    ///
    /// ```
    /// assert_eq!(lexiscope::Dictionary::from_words("to be or not to be".split(' '))?.len(), 4);
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn from_words(words: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut builder = Builder::new();
        words
            .into_iter()
            .try_for_each(|word| builder.add(word.as_ref()))?;
        builder.finish()
    }
}
