//! The result of running a command to its end.

use std::fmt;
use std::process::Output;

/// What a command printed, and its exit status. It displays as all of that, for the message of an assertion.
pub struct Outcome {
    /// The command as it was typed.
    command: String,
    /// The exit status, or `None` if a signal ended the command.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub(super) fn new(command: &str, output: &Output) -> Self {
        Self {
            command: command.to_owned(),
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    /// Asserts the exit status: 0 for success, 1 for "not found", and 2 for an error.
    #[track_caller]
    pub fn expect_status(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self}");
        self
    }

    /// Asserts that the command ran to its end, whether or not it found what it looked for.
    #[track_caller]
    pub fn expect_no_error(self) -> Self {
        assert!(matches!(self.status, Some(0 | 1)), "{self}");
        self
    }
}

impl fmt::Display for Outcome {
    /// Some tests pass a word of 10,000 letters or print a whole dictionary, so only the start of each part is shown.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "`{:.300}` ended with {:?}", self.command, self.status)?;
        writeln!(f, "the start of stdout:\n{:.2000}", self.stdout)?;
        write!(f, "the start of stderr:\n{:.2000}", self.stderr)
    }
}
