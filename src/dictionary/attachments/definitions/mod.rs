//! What words mean: records of text that hang on the words' numbers, in blocks that are compressed one by one.

mod blocks;
mod definition;
mod record;
mod section;

pub(crate) use blocks::{BlockWriter, RecordId};
pub(crate) use definition::{Definition, Related, Relation};
pub(crate) use record::encode_record;
pub(crate) use section::{Definitions, Meaning};
