//! What a dictionary says about itself: its name, language, credits and spelling rules.

use serde::{Deserialize, Serialize};

/// What a dictionary says about itself.
///
/// ```
/// let mut metadata = lexiscope::Metadata::default();
/// metadata.language = Some("pt".into());
/// let dictionary = lexiscope::Builder::new().metadata(metadata).finish()?;
/// assert_eq!(dictionary.metadata().language.as_deref(), Some("pt"));
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Metadata {
    /// A title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// A language code, such as `pt` or `pt-BR`. It chooses the adviser's rules.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// Where the words came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The terms under which the words may be used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub licence: Option<String>,
    /// Spelling rules that came with the words, in the format of a rule file.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(crate) rules: String,
}
