//! Lets a reader go on past a few bad lines, which nearly every large file has, and tells the user of them.

use super::notice::{Finding, Notice};
use crate::error::{Error, Hint, Problem, Result};

/// Up to this many bad lines are a few, if the file has [`GOOD_PER_BAD_LINE`] good ones for each.
const FEW_LINES: u64 = 100;
const GOOD_PER_BAD_LINE: u64 = 7;

/// More bad lines than a few need this many good ones each.
const GOOD_PER_FURTHER_BAD_LINE: u64 = 100;

/// Once a file has had this many bad lines, it is judged without waiting for its end.
const LINES_FOR_EARLY_REFUSAL: u64 = 1000;

/// What becomes of a line that cannot be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Strictness {
    /// It is skipped with a notice, if it is one of a few.
    #[default]
    Lenient,
    /// The file is refused.
    Strict,
}

/// The count of the good and the bad lines of one file.
pub(super) struct BadLines {
    strictness: Strictness,
    good_count: u64,
    bad_count: u64,
    first: Option<Error>,
}

impl BadLines {
    pub fn new(strictness: Strictness) -> Self {
        Self {
            strictness,
            good_count: 0,
            bad_count: 0,
            first: None,
        }
    }

    #[inline]
    pub fn count_good(&mut self) {
        self.good_count += 1;
    }

    /// Counts the line that `error` is placed at as bad. Fails if reading cannot go on.
    #[cold]
    pub fn skip(&mut self, error: Error) -> Result<()> {
        if self.strictness == Strictness::Strict || !is_about_one_line(&error) {
            return Err(error);
        }
        self.bad_count += 1;
        self.first.get_or_insert(error);
        if self.bad_count >= LINES_FOR_EARLY_REFUSAL {
            self.refuse_if_too_many()?;
        }
        Ok(())
    }

    /// The notice of the lines that were skipped, if any were. If they are too many, the first is the file's error.
    pub fn finish(mut self, file: &str) -> Result<Option<Notice>> {
        self.refuse_if_too_many()?;
        Ok(self.first.map(|first| Notice {
            file: file.into(),
            finding: Finding::BadLines {
                count: self.bad_count,
                first_line: first.line(),
                problem: first.problem().clone(),
            },
            hint: Some(Hint::BeStrict),
        }))
    }

    fn refuse_if_too_many(&mut self) -> Result<()> {
        let few = FEW_LINES.min(self.good_count / GOOD_PER_BAD_LINE);
        let allowed = few.max(self.good_count / GOOD_PER_FURTHER_BAD_LINE);
        self.first
            .take_if(|_| self.bad_count > allowed)
            .map_or(Ok(()), Err)
    }
}

/// Whether `error` leaves the other lines of its file as good as they were.
fn is_about_one_line(error: &Error) -> bool {
    match error.problem() {
        Problem::ControlCharacter { .. }
        | Problem::Undecodable { .. }
        | Problem::Unexpected { .. }
        | Problem::Syntax { .. }
        | Problem::WrongCount { .. } => true,
        // A word that is too long has been measured, where a line that is too long has not been read to its end.
        Problem::OverLimit { found, .. } => found.is_some(),
        _ => false,
    }
}

/// The error that a strict reading makes of `notice`, if that tells of bad lines.
pub(super) fn strict_refusal(notice: &Notice) -> Option<Error> {
    let error = match &notice.finding {
        Finding::FaultyLines {
            first_line,
            first_text,
            ..
        } => Error::unexpected(first_text, "a well-formed line").at_line(*first_line),
        Finding::UnreadableLines { first, .. } => Error::unexpected(first, "a well-formed line"),
        _ => return None,
    };
    Some(error.in_file(&notice.file))
}
