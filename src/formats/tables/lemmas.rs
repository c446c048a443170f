//! Finds the columns of forms, lemmas and tags in a table of morphology.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::headers::HeaderRole;
use super::kinds::ColumnKind;
use super::sample::SampleTable;

/// A form and its lemma mostly share a run of this many letters, or all of a shorter one.
const SHARED_LETTERS: usize = 3;

/// Two columns anywhere in a table are forms and lemmas if this share of their rows are alike.
const ALIKE_ANYWHERE: f64 = 0.5;

/// The first two of three columns need only this share, since a table may start with its irregular words.
const ALIKE_AT_START: f64 = 0.1;

/// Fewer rows than this say too little about how alike the first two columns are.
const MIN_ROWS_TO_COMPARE: usize = 20;

/// Forms and lemmas are looked for among this many columns of words.
const MAX_CANDIDATES: usize = 4;

/// Which of the two columns comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LemmaOrder {
    FormFirst,
    LemmaFirst,
}

/// The columns of a table of morphology.
pub(super) struct LemmaColumns {
    pub form: usize,
    pub lemma: usize,
}

impl LemmaColumns {
    pub fn in_order(first: usize, second: usize, order: LemmaOrder) -> Self {
        match order {
            LemmaOrder::FormFirst => Self {
                form: first,
                lemma: second,
            },
            LemmaOrder::LemmaFirst => Self {
                form: second,
                lemma: first,
            },
        }
    }

    /// The two that the header names. The forms are in the column `word`, if they are anywhere.
    pub fn by_header(table: &SampleTable, word: usize) -> Option<Self> {
        let lemma = (0..table.header.len())
            .find(|&column| table.role(column) == Some(HeaderRole::Lemma))?;
        let has_forms = table.role(word) == Some(HeaderRole::Word)
            || alike_share(table, word, lemma) >= ALIKE_ANYWHERE;
        (lemma != word && has_forms).then_some(Self { form: word, lemma })
    }

    /// The two columns of words that are most alike, in a table without a header.
    pub fn by_contents(table: &SampleTable, kinds: &[ColumnKind]) -> Option<Self> {
        let of_words = (0..kinds.len()).filter(|&column| kinds[column] == ColumnKind::Words);
        let candidates: Vec<usize> = of_words.take(MAX_CANDIDATES).collect();
        let mut best = None;
        let mut best_share = ALIKE_ANYWHERE;
        for (index, &first) in candidates.iter().enumerate().rev() {
            for &second in candidates[index + 1..].iter().rev() {
                let share = alike_share(table, first, second);
                if share >= best_share {
                    best = Some((first, second));
                    best_share = share;
                }
            }
        }

        let has_usual_shape = kinds.len() >= 3 && candidates.starts_with(&[0, 1]);
        let is_plausible =
            || table.rows.len() < MIN_ROWS_TO_COMPARE || alike_share(table, 0, 1) >= ALIKE_AT_START;
        let (first, second) = if has_usual_shape && is_plausible() && best.is_none() {
            (0, 1)
        } else {
            best?
        };
        Some(Self::in_order(
            first,
            second,
            guess_order(table, first, second),
        ))
    }

    /// The columns of tags that go with these two.
    pub fn tags(&self, table: &SampleTable, kinds: &[ColumnKind]) -> Vec<usize> {
        let is_other = |column: usize| column != self.form && column != self.lemma;
        let others = (0..kinds.len())
            .filter(|&column| is_other(column) && kinds[column] != ColumnKind::Empty);
        if !table.header.is_empty() {
            let named: Vec<usize> = others
                .clone()
                .filter(|&column| table.role(column) == Some(HeaderRole::Tag))
                .collect();
            let may_be_tags =
                |&column: &usize| table.role(column).is_none() && kinds[column].is_text();
            return if named.is_empty() {
                others.filter(may_be_tags).collect()
            } else {
                named
            };
        }

        // UniMorph has all tags in its third column. A fourth cuts the form into its morphemes.
        let mut tags: Vec<usize> = others
            .filter(|&column| kinds[column] != ColumnKind::Numbering)
            .collect();
        if self.lemma < self.form && has_unimorph_tags(table) {
            tags.truncate(1);
        }
        tags
    }
}

/// The lemmas repeat more. In a tie, tags such as `V;PST` point to UniMorph, and of only two columns the shorter has them.
fn guess_order(table: &SampleTable, first: usize, second: usize) -> LemmaOrder {
    let distinct = |column| FxHashSet::from_iter(table.cells(column)).len();
    let length = |column| table.cells(column).map(str::len).sum::<usize>();
    match distinct(first).cmp(&distinct(second)) {
        Ordering::Less => LemmaOrder::LemmaFirst,
        Ordering::Equal if table.share(2, |tags| tags.contains(';')) > 0.5 => {
            LemmaOrder::LemmaFirst
        }
        Ordering::Equal if table.width() == 2 && length(first) < length(second) => {
            LemmaOrder::LemmaFirst
        }
        Ordering::Equal | Ordering::Greater => LemmaOrder::FormFirst,
    }
}

fn has_unimorph_tags(table: &SampleTable) -> bool {
    table.share(2, |tags| tags.contains([';', '|'])) > 0.5
}

/// The share of the rows in which the two columns could be forms of one word.
fn alike_share(table: &SampleTable, first: usize, second: usize) -> f64 {
    let are_alike = |row: &&Vec<String>| {
        let cell = |column: usize| {
            row.get(column)
                .map(|cell| cell.to_lowercase())
                .unwrap_or_default()
        };
        let left = cell(first);
        let right = cell(second);
        has_start_of(&left, &right) || has_start_of(&right, &left)
    };
    table.rows.iter().filter(are_alike).count() as f64 / table.rows.len().max(1) as f64
}

/// Whether `word` has the first letters of `other`, at its own start or behind a prefix.
fn has_start_of(word: &str, other: &str) -> bool {
    let start: String = other.chars().take(SHARED_LETTERS).collect();
    match start.chars().count() {
        0 => false,
        SHARED_LETTERS => {
            word.split(' ')
                .next_back()
                .is_some_and(|last| last.contains(&start))
                || word.starts_with(&start)
        }
        _ => word.starts_with(&start),
    }
}
