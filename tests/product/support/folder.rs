//! A temporary folder, and the ways to run a command in it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use super::environment::{BINARY, project};
use super::outcome::Outcome;
use super::piped_process::PipedProcess;

/// A temporary folder in which commands run. It starts with the files of `tests/samples`, and is deleted when dropped.
///
/// The arguments of a command are given as one string, which is split at whitespace. There is no quoting.
pub struct Folder(TempDir);

/// The files in the folder.
impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.copy_files_of("tests/samples");
        folder
    }

    /// A folder that has the files of `tests/samples/KIND` too.
    pub fn with_samples(kind: &str) -> Self {
        let folder = Self::new();
        folder.copy_files_of(&format!("tests/samples/{kind}"));
        folder
    }

    fn copy_files_of(&self, path: &str) {
        for sample in fs::read_dir(project(path)).unwrap() {
            let sample = sample.unwrap();
            if sample.path().is_file() {
                fs::copy(sample.path(), self.0.path().join(sample.file_name())).unwrap();
            }
        }
    }

    /// The absolute path of the file `name`, which need not exist.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).expect(name)
    }

    #[track_caller]
    pub fn read_text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).expect(name)
    }
}

/// Running lexiscope.
impl Folder {
    /// Runs a command with an empty standard input.
    pub fn run(&self, arguments: &str) -> Outcome {
        self.pipe(arguments, "")
    }

    /// Runs a command with `input` as its standard input.
    pub fn pipe(&self, arguments: &str, input: impl Into<Vec<u8>>) -> Outcome {
        self.run_program(BINARY, arguments, input)
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        self.run(arguments).expect_status(0).stdout
    }

    /// The standard error of a command that must fail with status 2.
    #[track_caller]
    pub fn error(&self, arguments: &str) -> String {
        self.run(arguments).expect_status(2).stderr
    }

    /// The one value that a command prints when `--json` is added. The command must succeed.
    #[track_caller]
    pub fn json(&self, arguments: &str) -> serde_json::Value {
        let printed = self.ok(&format!("{arguments} --json"));
        serde_json::from_str(&printed).expect(&printed)
    }

    /// The states and transitions of the minimal automaton of a file, as an edit that changes nothing reports them.
    #[track_caller]
    pub fn minimal_size(&self, arguments: &str) -> (u64, u64) {
        let outcome = self
            .run(&format!("remove {arguments} § -o minimal.att --json"))
            .expect_status(1);
        let summary: serde_json::Value =
            serde_json::from_str(outcome.stdout.lines().last().unwrap()).unwrap();
        let count = |key: &str| summary[key].as_u64().unwrap();
        (count("states"), count("transitions"))
    }

    /// Starts a command and leaves it running, with a pipe on each of its standard streams.
    pub fn spawn(&self, arguments: &str) -> PipedProcess {
        let mut command = self.command(BINARY);
        command.args(arguments.split_whitespace());
        PipedProcess::spawn(command, arguments)
    }
}

/// Running other programs.
impl Folder {
    /// Runs `program` with `input` as its standard input.
    pub fn run_program(
        &self,
        program: &str,
        arguments: &str,
        input: impl Into<Vec<u8>>,
    ) -> Outcome {
        let output = assert_cmd::Command::from_std(self.command(program))
            .args(arguments.split_whitespace())
            .write_stdin(input)
            .output()
            .expect(program);
        Outcome::new(arguments, &output)
    }

    /// Runs a Bash script in which `lexiscope` is the binary under test. The script stops at its first failure.
    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Outcome {
        let output = self
            .command("bash")
            .args(["-e", "-o", "pipefail", "-c"])
            .arg(super::environment::with_binary_on_path(script))
            .output()
            .expect("bash");
        Outcome::new(script, &output)
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("LC_ALL", "C.UTF-8");
        command.envs(self.user_folders());
        command
    }

    /// The variables that put the cache and the settings in this folder, so that no test touches the user's own.
    pub(super) fn user_folders(&self) -> [(&'static str, PathBuf); 5] {
        [
            ("XDG_CACHE_HOME", self.path("cache")),
            ("LOCALAPPDATA", self.path("cache")),
            ("XDG_CONFIG_HOME", self.path("config")),
            ("APPDATA", self.path("config")),
            ("LEXISCOPE_NO_CACHE", PathBuf::new()),
        ]
    }
}
