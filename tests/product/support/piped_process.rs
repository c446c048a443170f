//! A command that is still running, and that a test talks to through pipes.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use super::outcome::Outcome;

/// A running command, with a pipe on each of its standard streams. `Folder::spawn` makes one.
pub struct PipedProcess {
    /// The command as it was typed.
    description: String,
    child: Child,
    /// The reading end of the standard output, until it is closed.
    stdout: Option<BufReader<ChildStdout>>,
}

impl PipedProcess {
    pub(super) fn spawn(mut command: Command, description: &str) -> Self {
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .expect(description);
        Self {
            description: description.to_owned(),
            stdout: child.stdout.take().map(BufReader::new),
            child,
        }
    }

    /// Writes to the standard input, and leaves it open.
    pub fn send(&mut self, text: &str) {
        let stdin = self.child.stdin.as_mut().unwrap();
        stdin.write_all(text.as_bytes()).unwrap();
    }

    /// Waits for the next line of output, and returns it with its line ending. It is empty if the output has ended.
    pub fn read_line(&mut self) -> String {
        let stdout = self.stdout.as_mut().expect("the output was closed");
        let mut line = String::new();
        stdout.read_line(&mut line).unwrap();
        line
    }

    /// Stops reading the standard output, as `head` does.
    pub fn close_stdout(&mut self) {
        self.stdout = None;
    }

    /// Closes the standard input and waits for the end. The outcome has the output that was not read yet.
    pub fn finish(mut self) -> Outcome {
        drop(self.child.stdin.take());
        let mut unread = Vec::new();
        if let Some(mut stdout) = self.stdout {
            stdout.read_to_end(&mut unread).unwrap();
        }

        let mut output = self.child.wait_with_output().unwrap();
        output.stdout = unread;
        Outcome::new(&self.description, &output)
    }

    /// Ends the command at once, with no chance to clean up.
    #[cfg(unix)]
    pub fn kill(mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}
