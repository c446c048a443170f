//! CoNLL-U treebanks, as Universal Dependencies publishes them, read as entries of form, lemma and tags.

use crate::dictionary::MorphologyBuilder;
use crate::error::{Problem, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;

pub(crate) static FORMAT: Format = Format {
    name: "conllu",
    description: "A CoNLL-U treebank",
    recognises,
    read,
};

const COLUMN_COUNT: usize = 10;

/// What a field has in place of a value.
const UNSPECIFIED: &str = "_";

fn recognises(input: &Input) -> bool {
    let Some(first_token) = input.sample().iter().find(|line| !line.starts_with('#')) else {
        return false;
    };
    let first_token = first_token.trim();
    first_token.starts_with(['0', '1']) && first_token.split('\t').count() == COLUMN_COUNT
}

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let mut builder = importer.morphology_builder();
    importer.each_entry(input, |line| read_line(line.trim(), &mut builder))?;
    Content::from_data(builder.into_data()?, importer)
}

/// The tags of a token are its universal part of speech and its features.
fn read_line(line: &str, builder: &mut MorphologyBuilder) -> Result<()> {
    if line.starts_with('#') {
        return Ok(());
    }
    let fields: Vec<&str> = line.split('\t').map(str::trim).collect();
    let [id, form, lemma, part_of_speech, _, features, _, _, _, _] = fields[..] else {
        let problem = Problem::WrongCount {
            whole: "the line".into(),
            part: "column",
            found: fields.len() as u64,
            expected: COLUMN_COUNT as u64,
        };
        return Err(problem.into());
    };

    // An empty node, such as `8.1`, has no word of its own.
    if id.contains('.') {
        return Ok(());
    }
    // A contraction such as Portuguese `do` has no lemma; its parts follow it.
    if lemma == UNSPECIFIED && form != UNSPECIFIED {
        return builder.add_form(form);
    }
    let mut tags = vec![part_of_speech, features];
    tags.retain(|&tag| tag != UNSPECIFIED);
    builder.add(form, lemma, &tags.join("|"))
}
