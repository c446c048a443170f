//! What the words would take as a list, plain and zipped.

use std::io::{self, BufWriter, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::automaton::{Automaton, CountedDag, Numbered};
use crate::error::Result;
use crate::progress::Progress;
use crate::query::each_word;

/// The most words that are listed to find the size of their gzip.
const MAX_ZIPPED: u64 = 100_000_000;

/// The bytes of the words as a list, each with its line end.
pub(super) fn text_size(words: &CountedDag) -> u128 {
    let mut behind: Vec<u128> = Vec::new();
    for state in words.dag.states() {
        let through = words.transitions(state).map(|to| {
            behind[to.target.index()]
                + to.letter.len_utf8() as u128 * u128::from(words.count(to.target))
        });
        behind.push(through.sum::<u128>() + u128::from(words.is_final(state)));
    }
    behind[words.root().index()]
}

/// The size of the list under `gzip` at its default level; none for a list too long to write out.
pub(crate) fn gzip_size(words: &impl Numbered, progress: &Progress) -> Result<Option<u64>> {
    struct Counter(u64);
    impl Write for Counter {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0 += bytes.len() as u64;
            Ok(bytes.len())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    if words.words() > MAX_ZIPPED {
        return Ok(None);
    }
    progress.begin("zipping", words.words());
    let mut zipper =
        BufWriter::with_capacity(1 << 16, GzEncoder::new(Counter(0), Compression::default()));
    each_word(words, |_, word| {
        zipper.write_all(word.as_bytes())?;
        zipper.write_all(b"\n")?;
        progress.advance(1)
    })?;
    Ok(Some(
        zipper
            .into_inner()
            .map_err(|error| error.into_error())?
            .finish()?
            .0,
    ))
}
