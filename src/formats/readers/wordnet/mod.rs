//! WordNet's database: for each part of speech its `data.*`, `index.*` and `*.exc`, in one folder.

mod database;
mod synset;

use std::path::Path;

use self::database::Database;
use self::synset::PartOfSpeech;
use crate::dictionary::{DefinitionsBuilder, TextCoding};
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;

pub(crate) static FORMAT: Format = Format {
    name: "wordnet",
    description: "WordNet's data.noun, with the files beside it",
    recognises: |input| input.head.starts_with(LICENCE_START),
    read,
};

/// How each data and index file starts. All lines of the licence are indented so.
const LICENCE_START: &[u8] = b"  1 This software and database is being provided";

/// What adds a line of one kind of file.
type AddLine = fn(&mut Database, PartOfSpeech, &str) -> Result<()>;

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let mut database = Database::default();
    for part in PartOfSpeech::ALL {
        let name = part.file_name();
        let files: [(String, AddLine); 3] = [
            (format!("data.{name}"), Database::add_synset),
            (format!("index.{name}"), Database::add_lemma),
            (format!("{name}.exc"), Database::add_exception),
        ];
        for (file_name, add_line) in files {
            let file = importer.open(&Path::new(&input.name).with_file_name(file_name))?;
            importer.each_line(file, |line| {
                if line.starts_with("  ") {
                    return Ok(());
                }
                add_line(&mut database, part, line)
            })?;
        }
    }

    let mut builder = DefinitionsBuilder::with_coding(importer.builder(), TextCoding::WordNumbers);
    database.define(&mut builder)?;
    let mut data = builder.into_data()?;
    data.metadata.name = Some("WordNet".into());
    data.metadata.language = Some("en".into());
    Content::from_data(data, importer)
}
