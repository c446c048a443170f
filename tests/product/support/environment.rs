//! Where the binary and the repository are, and how long a test waits.

use std::path::{Path, PathBuf};
#[cfg(unix)]
use std::time::Duration;

/// The path of the binary under test.
pub const BINARY: &str = env!("CARGO_BIN_EXE_lexiscope");

/// How long a test waits for a running program. Only a test that is failing waits this long.
#[cfg(unix)]
pub const TIMEOUT: Duration = Duration::from_secs(60);

/// The absolute path of a file of this repository.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// `script` after a line that makes `lexiscope` the binary under test.
#[cfg(unix)]
pub(super) fn with_binary_on_path(script: &str) -> String {
    let binary_folder = Path::new(BINARY).parent().unwrap();
    format!("PATH='{}':$PATH\n{script}", binary_folder.display())
}
