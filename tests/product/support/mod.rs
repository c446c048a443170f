//! What the tests of the binary share.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Output;

use assert_cmd::Command;

pub const BINARY: &str = env!("CARGO_BIN_EXE_lexiscope");

/// A temporary folder in which commands run. It starts with a copy of the samples.
pub struct Folder(tempfile::TempDir);

/// What a command printed, and its exit status.
#[derive(Debug)]
pub struct Outcome {
    pub out: String,
    pub err: String,
    pub status: Option<i32>,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self {
            out: text(&output.stdout),
            err: text(&output.stderr),
            status: output.status.code(),
        }
    }
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for sample in fs::read_dir(project("tests/samples")).unwrap().flatten() {
            fs::copy(sample.path(), folder.0.path().join(sample.file_name())).unwrap();
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Runs `program` with `arguments`, which have spaces between them.
    pub fn run_program(
        &self,
        program: &str,
        arguments: &str,
        input: impl Into<Vec<u8>>,
    ) -> Outcome {
        let mut command = Command::new(program);
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path())
            .env("LC_ALL", "C.UTF-8")
            .write_stdin(input);
        command
            .output()
            .unwrap_or_else(|error| panic!("{program}: {error}"))
            .into()
    }

    pub fn pipe(&self, arguments: &str, input: impl Into<Vec<u8>>) -> Outcome {
        self.run_program(BINARY, arguments, input)
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        self.pipe(arguments, "")
    }

    /// Runs a shell script in which `lexiscope` is the binary.
    pub fn shell(&self, script: &str) -> Outcome {
        self.write(
            "script.sh",
            format!(
                "PATH='{}':$PATH\n{script}",
                Path::new(BINARY).parent().unwrap().display()
            ),
        );
        self.run_program("bash", "-e -o pipefail script.sh", "")
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let outcome = self.run(arguments);
        assert_eq!(outcome.status, Some(0), "{arguments}: {outcome:?}");
        outcome.out
    }

    /// The message of a command that must fail.
    #[track_caller]
    pub fn error(&self, arguments: &str) -> String {
        let outcome = self.run(arguments);
        assert_eq!(outcome.status, Some(2), "{arguments}: {outcome:?}");
        outcome.err
    }

    #[track_caller]
    pub fn json(&self, arguments: &str) -> serde_json::Value {
        serde_json::from_str(&self.ok(&format!("{arguments} --json"))).unwrap()
    }
}
