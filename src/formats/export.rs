//! The library's way to write a dictionary for another program.

use std::path::Path;

use super::format::Content;
use super::notice::Notice;
use super::writers::{EXPORT_FORMATS, ExportFormat, Writer};
use crate::dictionary::{Dictionary, atomic};
use crate::error::{Error, Result};
use crate::progress::Progress;

impl Dictionary {
    /// Writes the file `path` in the `format` that the command's `export --to` knows by that name: `list`, `frequency`,
    /// `dot`, `att`, `hfst`, `openfst`, `table`, `jff` or `fsa5`. The notices say what the format cannot hold.
    ///
    /// Beside `path`, `openfst` also writes a `.syms` file, and `fsa5` an `.info`. Each file is replaced as by
    /// [`save`](Self::save). The cost follows the size of what is written.
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("words.att");
    /// lexiscope::Dictionary::from_words(["a"])?.export("att", &path)?;
    /// assert_eq!(std::fs::read_to_string(&path)?, "0\t1\ta\ta\n1\n");
    /// # Ok::<(), lexiscope::Error>(())
    /// ```
    pub fn export(&self, format: &str, path: impl AsRef<Path>) -> Result<Vec<Notice>> {
        let format = format_named(format)?;
        let path = path.as_ref();
        let content = Content::Dictionary(self.clone());
        match format.writer {
            Writer::Words(write) => atomic::replace(path, |out| write(self, out))?,
            Writer::Automaton(write) => atomic::replace(path, |out| write(&content, out))?,
            Writer::TwoFiles {
                companion_extension,
                make,
            } => {
                let companion_path = path.with_extension(companion_extension);
                if companion_path == path {
                    let hint = format!(
                        "name the first, and the .{companion_extension} is written beside it"
                    );
                    return Err(Error::usage("this format is two files").with_hint(hint));
                }
                let files = make(content, &Progress::default())?;
                atomic::replace(path, |out| Ok(out.write_all(&files.main)?))?;
                atomic::replace(&companion_path, |out| Ok(out.write_all(&files.companion)?))?;
            }
        }

        let notice = format.omissions(self).map(|finding| Notice {
            file: path.display().to_string(),
            finding,
            hint: None,
        });
        Ok(Vec::from_iter(notice))
    }
}

fn format_named(name: &str) -> Result<&'static ExportFormat> {
    let format = EXPORT_FORMATS.iter().find(|format| format.name == name);
    format.copied().ok_or_else(|| {
        let names: Vec<&str> = EXPORT_FORMATS.iter().map(|format| format.name).collect();
        Error::unknown_name("format", name)
            .with_hint(format!("the formats are {}", names.join(", ")))
    })
}
