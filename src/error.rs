//! The one error type: what went wrong, where, and what to do about it.

use std::{fmt, io};

use crate::text::{grouped, printable};

/// The result of an operation that can fail with an [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused a read or a write.
    Io(io::ErrorKind),
    /// The input is malformed or damaged.
    Invalid,
    /// The input is past one of the documented limits.
    Limit,
    /// The work was cancelled.
    Cancelled,
}

/// A failure. It displays as its place and its cause: `words.txt, line 812: the word has ...`.
///
/// ```
/// let error = lexiscope::Dictionary::from_words(["bell\u{7}"]).unwrap_err();
/// assert_eq!(error.kind(), lexiscope::ErrorKind::Invalid);
/// assert!(error.to_string().contains("U+0007"));
/// ```
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    cause: String,
    file: Option<String>,
    position: Option<String>,
    hint: Option<String>,
}

impl Error {
    fn new(kind: ErrorKind, cause: String) -> Self {
        Self(Box::new(Details {
            kind,
            cause,
            file: None,
            position: None,
            hint: None,
        }))
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause.into())
    }

    pub(crate) fn limit(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, cause.into())
    }

    pub(crate) fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, "cancelled".into())
    }

    /// A binary file that breaks the rules of its own format.
    pub(crate) fn damaged(cause: impl fmt::Display) -> Self {
        Self::invalid(format!("the file is damaged: {cause}")).with_hint("copy or build it again")
    }

    /// Names the file, unless code nearer to the fault has named one already.
    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| file.to_string());
        self
    }

    pub(crate) fn at_line(mut self, line: u64) -> Self {
        self.0
            .position
            .get_or_insert_with(|| format!("line {}", grouped(line)));
        self
    }

    pub(crate) fn at_byte(mut self, offset: usize) -> Self {
        self.0
            .position
            .get_or_insert_with(|| format!("byte {}", grouped(offset)));
        self
    }

    pub(crate) fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What the user might do about it.
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details {
            file,
            position,
            cause,
            ..
        } = &*self.0;
        let place: Vec<&str> = [file, position]
            .into_iter()
            .flatten()
            .map(String::as_str)
            .collect();
        if !place.is_empty() {
            write!(f, "{}: ", printable(&place.join(", ")))?;
        }
        f.write_str(&printable(cause))
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        // A reader can only fail with `io::Error`, so ours travel inside one.
        error.downcast::<Self>().unwrap_or_else(|error| {
            let message = error.to_string();
            let cause = message.split(" (os error").next().unwrap_or_default();
            Self::new(ErrorKind::Io(error.kind()), cause.to_owned())
        })
    }
}

/// Adds the name of a file to a failed result.
pub(crate) trait InFile<T> {
    fn in_file(self, file: impl fmt::Display) -> Result<T>;
}

impl<T, E: Into<Error>> InFile<T> for std::result::Result<T, E> {
    fn in_file(self, file: impl fmt::Display) -> Result<T> {
        self.map_err(|error| error.into().in_file(file))
    }
}
