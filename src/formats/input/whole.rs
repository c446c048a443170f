//! Reads a source into memory, within a limit.

use std::io::Read;

use crate::error::{Error, Limit, Result};

/// The most bytes of a file that must be read whole.
pub(crate) const MAX_IN_MEMORY: u64 = 1 << 30;
const SIZE_IN_MEMORY: Limit = Limit::bytes("a file that is read whole has", MAX_IN_MEMORY);

/// All the bytes of `reader`, of which there may be 1 GB.
pub(crate) fn read_whole(reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(MAX_IN_MEMORY + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_IN_MEMORY {
        return Err(Error::over_limit(SIZE_IN_MEMORY));
    }
    Ok(bytes)
}
