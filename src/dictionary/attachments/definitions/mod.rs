//! What words mean: records of text that hang on the words' numbers, in blocks that are compressed one by one.

mod bits;
mod blocks;
mod definition;
mod record;
mod section;
mod word_code;
mod writer;

pub use definition::{Definition, Related, Relation};
pub(crate) use record::{RecordId, encode_record};
pub(crate) use section::{Definitions, Meaning};
pub(crate) use writer::{BlockWriter, TextCoding};
