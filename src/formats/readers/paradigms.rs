//! Morphology as a table of forms, lemmas and tags, in our order of columns or in UniMorph's.

use std::cmp::Ordering;
use std::collections::HashSet;

use crate::error::{Error, Hint, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::notice::Finding;
use crate::formats::tables::{DELIMITERS, MAX_HEADING, cells, over_half_of};

pub(crate) static FORM_FIRST: Format = Format {
    name: "morphology",
    description: "Columns of form, lemma and tags",
    recognises: |input| detect_order(input.sample()) == Some(Order::FormFirst),
    read: |input, importer| read(input, Order::FormFirst, importer),
};

pub(crate) static LEMMA_FIRST: Format = Format {
    name: "unimorph",
    description: "Columns of lemma, form and tags",
    recognises: |input| detect_order(input.sample()) == Some(Order::LemmaFirst),
    read: |input, importer| read(input, Order::LemmaFirst, importer),
};

/// What a header may call the column of forms.
const FORM_HEADERS: [&str; 5] = ["form", "word", "wordform", "inflected", "token"];

/// The order of the first two columns.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    FormFirst,
    LemmaFirst,
}

/// What the first lines show of a table.
struct TableShape {
    delimiter: char,
    /// The rows above the header, or above the entries if there is no header.
    title_rows: usize,
    /// The order that the header names, if there is a header.
    named_order: Option<Order>,
}

impl TableShape {
    fn sniff(sample: &[String]) -> Self {
        let top = &sample[..sample.len().min(MAX_HEADING)];
        for (title_rows, line) in top.iter().enumerate() {
            for delimiter in DELIMITERS {
                let named_order = header_order(line, delimiter);
                if named_order.is_some() {
                    return Self {
                        delimiter,
                        title_rows,
                        named_order,
                    };
                }
            }
        }

        let delimiter = sniff_delimiter(sample);
        let titles = top
            .iter()
            .take_while(|line| cells(line, delimiter).len() < 2);
        Self {
            delimiter,
            title_rows: titles.count(),
            named_order: None,
        }
    }

    /// The rows above the entries.
    fn heading_rows(&self) -> usize {
        self.title_rows + usize::from(self.named_order.is_some())
    }
}

/// The order that `line` names, if it is a header.
fn header_order(line: &str, delimiter: char) -> Option<Order> {
    let is_form = |name: &str| FORM_HEADERS.contains(&name);
    match &cells(&line.to_lowercase(), delimiter)[..] {
        [first, second, ..] if is_form(first) && second == "lemma" => Some(Order::FormFirst),
        [first, second, ..] if first == "lemma" && is_form(second) => Some(Order::LemmaFirst),
        _ => None,
    }
}

fn sniff_delimiter(sample: &[String]) -> char {
    if over_half_of(sample, |line| line.contains('\t')) {
        return '\t';
    }
    // A list of phrases has commas too, but with spaces behind them.
    let separates_columns = |&delimiter: &char| {
        over_half_of(sample, |line| {
            cells(line, delimiter).len() >= 3 && !line.contains(&format!("{delimiter} "))
        })
    };
    [';', ',']
        .into_iter()
        .find(separates_columns)
        .unwrap_or('\t')
}

/// The order of the columns, unless `sample` is no such table. Without a header, the column of lemmas is the one that
/// repeats more. In a tie, tags such as `V;PST` point to UniMorph.
fn detect_order(sample: &[String]) -> Option<Order> {
    let shape = TableShape::sniff(sample);
    if shape.named_order.is_some() {
        return shape.named_order;
    }
    let delimiter = shape.delimiter;
    let rows = &sample[shape.heading_rows()..];
    if !over_half_of(rows, |row| cells(row, delimiter).len() >= 3) {
        return None;
    }

    let distinct_cells = |column| {
        let column = rows
            .iter()
            .filter_map(|row| cells(row, delimiter).into_iter().nth(column));
        column.collect::<HashSet<_>>().len()
    };
    let has_unimorph_tags = |row: &str| {
        cells(row, delimiter)
            .get(2)
            .is_some_and(|tags| tags.contains(';'))
    };
    Some(match distinct_cells(0).cmp(&distinct_cells(1)) {
        Ordering::Less => Order::LemmaFirst,
        Ordering::Equal if over_half_of(rows, has_unimorph_tags) => Order::LemmaFirst,
        Ordering::Equal | Ordering::Greater => Order::FormFirst,
    })
}

fn read(input: Input, order: Order, importer: &mut Importer) -> Result<Content> {
    let shape = TableShape::sniff(input.sample());
    if shape.named_order.is_none() && !input.is_format_given {
        note_guessed_order(&input.name, order, importer);
    }
    if shape.title_rows > 0 {
        let what = "the title";
        let lines = input.sample()[..shape.title_rows].to_vec();
        importer.note(&input.name, Finding::SkippedLines { what, lines });
    }

    let mut builder = importer.morphology_builder();
    let mut rows_to_skip = shape.heading_rows();
    importer.each_line(input, |line| {
        if rows_to_skip > 0 {
            rows_to_skip -= 1;
            return Ok(());
        }
        match &cells(line, shape.delimiter)[..] {
            [] => Ok(()),
            [first, second, tags @ ..] if !first.is_empty() && !second.is_empty() => match order {
                Order::FormFirst => builder.add(first, second, &tags.join(" ")),
                Order::LemmaFirst => builder.add(second, first, &tags.join(" ")),
            },
            _ => Err(Error::unexpected(
                line,
                "a row with both a form and a lemma",
            )),
        }
    })?;
    Content::from_data(builder.into_data()?, importer)
}

fn note_guessed_order(file: &str, order: Order, importer: &mut Importer) {
    let remark = match order {
        Order::FormFirst => "read as columns of form, lemma and tags",
        Order::LemmaFirst => "read as columns of lemma, form and tags",
    };
    let format = match order {
        Order::FormFirst => LEMMA_FIRST.name,
        Order::LemmaFirst => FORM_FIRST.name,
    };
    let effect = "swaps the first two";
    importer.note_with_hint(
        file,
        Finding::Remark(remark),
        Hint::ChooseFormat { format, effect },
    );
}
