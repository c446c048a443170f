//! The size of a dictionary's words as a list with one word a line, plain and compressed with gzip.

use std::io::{self, BufWriter, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::automaton::{Automaton, CountedDag, Numbered};
use crate::error::Result;
use crate::progress::Progress;
use crate::query::for_each_word;

/// The most words that a measurement goes through one by one. A small automaton can have far too many to list.
pub(super) const MAX_LISTED_WORDS: u64 = 100_000_000;

/// The compressor is slow on writes as short as a word, so they are gathered first.
const GZIP_BUFFER_BYTES: usize = 1 << 16;

/// The bytes of the list, newlines included. It takes one pass over the transitions, and lists no word.
pub(super) fn text_size(words: &CountedDag) -> u128 {
    // For each state, the bytes of its right language as a list.
    let mut sizes: Vec<u128> = Vec::new();
    for state in words.dag.states() {
        // The empty word is a lone newline.
        let mut size = u128::from(words.is_final(state));
        for transition in words.transitions(state) {
            let occurrences = u128::from(words.right_language_size(transition.target));
            size += transition.letter.len_utf8() as u128 * occurrences;
            size += sizes[transition.target.index()];
        }
        sizes.push(size);
    }
    sizes[words.root().index()]
}

/// The bytes of the list under gzip at its default level, or `None` for more than [`MAX_LISTED_WORDS`].
pub(super) fn gzip_size(words: &impl Numbered, progress: &Progress) -> Result<Option<u64>> {
    if words.word_count() > MAX_LISTED_WORDS {
        return Ok(None);
    }
    progress.begin("zipping", words.word_count());

    let encoder = GzEncoder::new(ByteCounter::default(), Compression::default());
    let mut writer = BufWriter::with_capacity(GZIP_BUFFER_BYTES, encoder);
    for_each_word(words, |_, word| {
        writer.write_all(word.as_bytes())?;
        writer.write_all(b"\n")?;
        progress.advance(1)
    })?;

    let encoder = writer.into_inner().map_err(|error| error.into_error())?;
    Ok(Some(encoder.finish()?.bytes))
}

/// A sink that keeps only the number of bytes that were written to it.
#[derive(Default)]
struct ByteCounter {
    bytes: u64,
}

impl Write for ByteCounter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes += bytes.len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
