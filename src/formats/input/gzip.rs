//! Transparent gzip decompression, with a limit against decompression bombs.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use crate::error::{Error, Limit};

/// The first bytes of a gzip file. dictzip's files start with them too.
pub(super) const MAGIC: [u8; 2] = [0x1F, 0x8B];

const UNZIPPED_SIZE: Limit = Limit::bytes("the file unzips to", 8 << 30);

/// Reads all members of a gzip file as one stream.
pub(super) struct GzipReader {
    decoder: MultiGzDecoder<Box<dyn Read>>,
    unzipped_bytes: u64,
}

impl GzipReader {
    pub fn new(zipped: Box<dyn Read>) -> Self {
        Self {
            decoder: MultiGzDecoder::new(zipped),
            unzipped_bytes: 0,
        }
    }
}

impl Read for GzipReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.decoder.read(buffer).map_err(|error| {
            // An error of our own, such as a cancellation, comes from the source and not from the decoder.
            let damaged = |error| Error::damaged(format!("it does not unzip: {error}"));
            io::Error::other(error.downcast::<Error>().unwrap_or_else(damaged))
        })?;
        self.unzipped_bytes += count as u64;
        if self.unzipped_bytes > UNZIPPED_SIZE.max() {
            return Err(io::Error::other(Error::over_limit(UNZIPPED_SIZE)));
        }
        Ok(count)
    }
}
