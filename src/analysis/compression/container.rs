//! The compressed file: magic and version, the dictionary's fingerprint, the text's checksum and length, the code,
//! and a checksum of all that.

use super::channel::{Reader, Writer};
use super::model::Model;
use crate::automaton::{Automaton, Interner};
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::formats::MAX_IN_MEMORY;
use crate::storage::{load, put, put_varint, varint};

const MAGIC: &[u8] = b"\x89LZ";
const VERSION: u8 = 1;

/// A checksum of the words and their weights, which is the same in any layout.
fn fingerprint(dictionary: &Dictionary) -> Result<u64> {
    let (dag, mut bytes) = (Interner::freeze(dictionary.automaton())?, Vec::new());
    for state in dag.states() {
        put_varint(
            &mut bytes,
            2 * dag.leaving(state).len() as u64 + u64::from(dag.is_final(state)),
        );
        for to in dag.leaving(state) {
            put(
                &mut bytes,
                u64::from(to.target.0) << 24 | u64::from(to.letter),
                7,
            );
        }
    }
    for weight in dictionary
        .weights()
        .into_iter()
        .flat_map(|weights| weights.iter())
    {
        put_varint(&mut bytes, weight);
    }
    Ok(crc32fast::hash(&bytes).into())
}

pub(crate) fn compress(dictionary: &Dictionary, text: &[u8]) -> Result<Vec<u8>> {
    let mut model = Model::new(dictionary, Writer::default());
    model.code(text, text.len())?;
    let mut file = [MAGIC, &[VERSION]].concat();
    put(&mut file, fingerprint(dictionary)?, 4);
    put(&mut file, crc32fast::hash(text).into(), 4);
    put_varint(&mut file, text.len() as u64);
    file.extend(model.channel.into_bytes());
    file.extend(crc32fast::hash(&file).to_le_bytes());
    Ok(file)
}

pub(crate) fn decompress(dictionary: &Dictionary, file: &[u8]) -> Result<Vec<u8>> {
    match file.strip_prefix(MAGIC).and_then(<[u8]>::first) {
        Some(&VERSION) => {}
        Some(_) => {
            return Err(Error::invalid("a newer lexiscope compressed this file")
                .with_hint("upgrade to open it"));
        }
        None => {
            return Err(Error::invalid(
                "this is not a file that `lexiscope compress` wrote",
            ));
        }
    }
    let sealed = file
        .split_last_chunk()
        .filter(|(covered, seal)| crc32fast::hash(covered).to_le_bytes() == **seal);
    let file = sealed
        .ok_or_else(|| Error::damaged("its checksum is wrong"))?
        .0;
    let mut at = 12;
    if load(file, 4, 4) != fingerprint(dictionary)? {
        return Err(Error::invalid("it was compressed with another dictionary")
            .with_hint("the words and their weights must be the same"));
    }
    let length = varint(file, &mut at).filter(|&length| length <= MAX_IN_MEMORY);
    let length = length
        .ok_or_else(|| Error::limit("its text would have more than 1 GB, the limit"))?
        as usize;
    let mut model = Model::new(dictionary, Reader::new(&file[at..]));
    model.code(&[], length)?;
    if model.text.len() != length || u64::from(crc32fast::hash(&model.text)) != load(file, 8, 4) {
        return Err(Error::damaged("its text does not have the right checksum"));
    }
    Ok(model.text)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::storage::Layout;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(100))]

        #[test]
        fn any_bytes_come_back(text in "(the|The|THE|don[’']t|DON’T|ß|SS|İ|Paris|PARIS|x|[ .\n']){0,30}", noise in any::<Vec<u8>>(), known in 0..8_usize) {
            let dictionary = Dictionary::from_words(&["the", "don't", "", "ß", "Paris", "i̇", "x"][..known]).unwrap();
            for bytes in [text.as_bytes(), &noise, &[text.as_bytes(), &noise, text.as_bytes()].concat()] {
                prop_assert_eq!(decompress(&dictionary, &compress(&dictionary, bytes).unwrap()).unwrap(), bytes);
            }
        }
    }

    #[test]
    fn another_layout_will_do_but_not_another_dictionary_or_a_changed_byte() {
        let dictionary = Dictionary::from_words(["one", "two"]).unwrap();
        let file = compress(&dictionary, b"One, two, three.").unwrap();
        assert_eq!(
            decompress(&dictionary.with_layout(Layout::Compact).unwrap(), &file).unwrap(),
            b"One, two, three."
        );
        let other = Dictionary::from_words(["one", "too"]).unwrap();
        assert!(
            decompress(&other, &file)
                .unwrap_err()
                .to_string()
                .contains("another dictionary")
        );
        for at in 0..file.len() {
            let mut changed = file.clone();
            changed[at] ^= 1;
            assert!(
                decompress(&dictionary, &changed).is_err()
                    && decompress(&dictionary, &file[..at]).is_err()
            );
        }
    }
}
