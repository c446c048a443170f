//! Commands as filters in a pipeline.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::support::BINARY;

#[test]
fn each_line_is_answered_as_it_arrives_and_a_closed_pipe_ends_quietly() {
    let spawn = |arguments: [&str; 2]| {
        Command::new(BINARY)
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    };
    for (command, question, answer) in [
        ("lookup", "A\r\n", "1\tA"),
        ("word", "1\n", "1\tA"),
        ("suggest", "teh\n", "teh\tthe"),
        ("check", "teh\n", "-:1:1: teh: the"),
        ("list", "", "A"),
    ] {
        let (mut child, mut line) = (spawn([command, "en"]), String::new());
        child
            .stdin
            .as_mut()
            .unwrap()
            .write_all(question.as_bytes())
            .unwrap();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        assert!(line.starts_with(answer), "{line}");
        let output = child.wait_with_output().unwrap();
        assert!(output.stderr.is_empty() && output.status.code().is_some_and(|code| code < 2));
    }
}
