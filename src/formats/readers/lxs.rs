//! Our own built files. `docs/file-format.md` specifies them.

use crate::dictionary::{Dictionary, MAGIC};
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;

/// The bytes of the magic number that a transfer as text leaves alone. A file that was damaged in that way is then
/// reported as such, and not as a bad word list.
const STURDY_MAGIC_LENGTH: usize = 4;

pub(crate) static FORMAT: Format = Format {
    name: "lxs",
    description: "A built dictionary",
    recognises: |input| input.head.starts_with(&MAGIC[..STURDY_MAGIC_LENGTH]),
    read,
};

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    importer
        .opened
        .allow_rewriting(FORMAT.name, Vec::new(), input.compression);
    let dictionary = match &input.path {
        Some(path) if path.is_file() && input.compression.is_none() => {
            Dictionary::open_with(path, importer.options.access)?
        }
        _ => Dictionary::from_bytes(input.into_bytes()?)?,
    };
    Ok(Content::Dictionary(dictionary))
}
