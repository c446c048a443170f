//! CoNLL-U treebanks, as Universal Dependencies publishes them, read as entries of form, lemma and tags.

use crate::dictionary::{CONTRACTION_TAG, MorphologyBuilder, PART_SEPARATOR};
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
    let mut contraction = None;
    importer.each_entry(input, |line| {
        read_line(line.trim(), &mut contraction, &mut builder)
    })?;
    Content::from_data(builder.into_data()?, importer)
}

/// A token such as the Portuguese `do`, whose line has a range of ids and is followed by those of its parts.
struct Contraction {
    form: String,
    /// The id of its last part.
    last_id: String,
    parts: Vec<String>,
}

/// The tags of a token are its universal part of speech and its features. `open` is a contraction that lacks parts.
fn read_line(
    line: &str,
    open: &mut Option<Contraction>,
    builder: &mut MorphologyBuilder,
) -> Result<()> {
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
    if let Some((_, last_id)) = id.split_once('-') {
        *open = Some(Contraction {
            form: form.into(),
            last_id: last_id.into(),
            parts: Vec::new(),
        });
        return builder.add_form(form);
    }
    if let Some(contraction) = open {
        contraction.parts.push(form.into());
    }
    if let Some(whole) = open.take_if(|contraction| contraction.last_id == id) {
        builder.add(
            &whole.form,
            &whole.parts.join(PART_SEPARATOR),
            CONTRACTION_TAG,
        )?;
    }

    let mut tags = vec![part_of_speech, features];
    tags.retain(|&tag| tag != UNSPECIFIED);
    match lemma {
        UNSPECIFIED if form == UNSPECIFIED => builder.add(form, lemma, &tags.join("|")),
        UNSPECIFIED if tags.is_empty() => builder.add_form(form),
        UNSPECIFIED => builder.add(form, "", &tags.join("|")),
        _ => builder.add(form, lemma, &tags.join("|")),
    }
}
