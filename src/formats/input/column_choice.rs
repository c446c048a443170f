//! The columns of a table that the user has chosen.

/// Each column is given by its header, or by its number counted from 1. The default leaves all to the reader.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ColumnChoice {
    pub word: Option<String>,
    pub count: CountChoice,
}

/// Where the weights come from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum CountChoice {
    #[default]
    Guessed,
    /// There are none, whatever numbers the table has.
    None,
    Column(String),
}

impl ColumnChoice {
    /// The headers or numbers that were given.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let count = match &self.count {
            CountChoice::Column(name) => Some(name),
            CountChoice::Guessed | CountChoice::None => None,
        };
        self.word.iter().chain(count).map(String::as_str)
    }

    /// Whether some column is named, which says that the file is a table.
    pub fn names_a_column(&self) -> bool {
        self.names().next().is_some()
    }
}
