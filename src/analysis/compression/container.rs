//! The file that holds a compressed text. `docs/file-format.md` specifies it.
//!
//! It has a magic number, a version, the dictionary's fingerprint, the text's checksum and length, the range coder's
//! stream, and a checksum of all that.

use super::model::{decode, encode};
use crate::automaton::{Automaton, Interner};
use crate::dictionary::Dictionary;
use crate::error::{Error, Limit, Problem, Result};
use crate::formats::MAX_IN_MEMORY;
use crate::storage::{read_le, read_varint, write_le, write_varint};

const MAGIC: &[u8] = b"\x89LZ";
const VERSION: u8 = 1;

const CHECKSUM_BYTES: usize = 4;
const FINGERPRINT_OFFSET: usize = MAGIC.len() + 1;
const TEXT_CHECKSUM_OFFSET: usize = FINGERPRINT_OFFSET + CHECKSUM_BYTES;
const LENGTH_OFFSET: usize = TEXT_CHECKSUM_OFFSET + CHECKSUM_BYTES;

/// A fingerprint takes each transition as a letter of 24 bits and a target of 32.
const LETTER_BITS: u32 = 24;
const TRANSITION_BYTES: usize = 7;

/// A text is decompressed in memory. No longer one can have been read for compression.
const TEXT_LIMIT: Limit = Limit::bytes("its text would have", MAX_IN_MEMORY);

/// Compresses any bytes. They shrink the most if they are a text in the language of `dictionary`.
pub(crate) fn compress(dictionary: &Dictionary, text: &[u8]) -> Result<Vec<u8>> {
    let mut file = MAGIC.to_vec();
    file.push(VERSION);
    write_le(&mut file, fingerprint(dictionary)?, CHECKSUM_BYTES);
    write_le(&mut file, checksum(text), CHECKSUM_BYTES);
    write_varint(&mut file, text.len() as u64);
    file.extend(encode(dictionary, text)?);

    let file_checksum = checksum(&file);
    write_le(&mut file, file_checksum, CHECKSUM_BYTES);
    Ok(file)
}

/// Restores the bytes that [`compress`] was given. `dictionary` must have the same words and weights as it had.
pub(crate) fn decompress(dictionary: &Dictionary, file: &[u8]) -> Result<Vec<u8>> {
    check_version(file)?;
    let contents = checked_contents(file)?;

    if read_le(contents, FINGERPRINT_OFFSET, CHECKSUM_BYTES) != fingerprint(dictionary)? {
        return Err(Error::refused("it was compressed with another dictionary")
            .with_hint("the words and their weights must be the same"));
    }

    let mut offset = LENGTH_OFFSET;
    let length = match read_varint(contents, &mut offset) {
        Some(length) if length <= TEXT_LIMIT.max() => length as usize,
        _ => return Err(Error::over_limit(TEXT_LIMIT)),
    };

    let text = decode(dictionary, &contents[offset..], length)?;
    let text_checksum = read_le(contents, TEXT_CHECKSUM_OFFSET, CHECKSUM_BYTES);
    if text.len() != length || checksum(&text) != text_checksum {
        return Err(Error::damaged("its text does not have the right checksum"));
    }
    Ok(text)
}

/// Fails unless `file` starts with the magic number and a version that can be read.
fn check_version(file: &[u8]) -> Result<()> {
    match file.strip_prefix(MAGIC).and_then(|rest| rest.first()) {
        Some(&VERSION) => Ok(()),
        Some(&version) if version > VERSION => {
            let problem = Problem::NewerVersion {
                found: version.into(),
                supported: VERSION.into(),
            };
            Err(Error::from(problem).with_hint("a newer lexiscope wrote it; upgrade to open it"))
        }
        _ => Err(Error::refused(
            "this is not a text that lexiscope compressed",
        )),
    }
}

/// The file without its last checksum, if that is right.
fn checked_contents(file: &[u8]) -> Result<&[u8]> {
    match file.split_last_chunk() {
        Some((contents, &stored)) if crc32fast::hash(contents) == u32::from_le_bytes(stored) => {
            Ok(contents)
        }
        _ => Err(Error::damaged("its checksum is wrong")),
    }
}

fn checksum(bytes: &[u8]) -> u64 {
    crc32fast::hash(bytes).into()
}

/// A checksum of the minimal automaton and the weights. It does not depend on the layout of the dictionary's file.
fn fingerprint(dictionary: &Dictionary) -> Result<u64> {
    let dag = Interner::minimize(dictionary.automaton())?;
    let mut bytes = Vec::new();
    for state in dag.states() {
        let transitions = dag.outgoing(state);
        let degree_and_finality = 2 * transitions.len() as u64 + u64::from(dag.is_final(state));
        write_varint(&mut bytes, degree_and_finality);
        for transition in transitions {
            let target = transition.target.index() as u64;
            let packed = (target << LETTER_BITS) | u64::from(transition.letter);
            write_le(&mut bytes, packed, TRANSITION_BYTES);
        }
    }

    if let Some(weights) = dictionary.weights() {
        for weight in weights.iter() {
            write_varint(&mut bytes, weight);
        }
    }
    Ok(checksum(&bytes))
}
