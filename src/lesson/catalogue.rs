//! The built-in lessons, and the finding of a lesson by its name or its path.

use std::path::Path;

use super::definition::Lesson;
use crate::error::{Error, InFile, Result};
use crate::formats::Importer;

/// A lesson file that is compiled into the program.
struct BuiltInLesson {
    name: &'static str,
    text: &'static str,
}

/// The lesson of the file with this name in `assets/lessons`.
macro_rules! built_in {
    ($name:literal) => {
        BuiltInLesson {
            name: $name,
            text: include_str!(concat!("../../assets/lessons/", $name, ".toml")),
        }
    };
}

/// The built-in lessons, in the order of the menu. A newcomer sees the first.
const BUILT_IN: &[BuiltInLesson] = &[
    built_in!("first"),
    built_in!("rework"),
    built_in!("french"),
    built_in!("cloning"),
    built_in!("shrinking"),
    built_in!("removal"),
    built_in!("comparar"),
    built_in!("cyclic"),
    built_in!("numbering"),
    built_in!("moore"),
    built_in!("table"),
    built_in!("hopcroft"),
    built_in!("brzozowski"),
    built_in!("useless"),
    built_in!("subsets"),
    built_in!("unique"),
];

impl BuiltInLesson {
    fn parse(&self) -> Lesson {
        Lesson::parse(self.text).expect("a test reads each built-in lesson")
    }
}

impl Lesson {
    /// The lesson that is shown when the user has chosen none.
    pub fn first() -> Self {
        BUILT_IN[0].parse()
    }

    /// Every built-in lesson.
    pub fn built_in() -> impl Iterator<Item = Self> {
        BUILT_IN.iter().map(BuiltInLesson::parse)
    }

    /// The names that [`Self::named`] takes for built-in lessons.
    pub fn built_in_names() -> Vec<&'static str> {
        BUILT_IN.iter().map(|lesson| lesson.name).collect()
    }

    /// The built-in lesson of this name, or else the lesson in the file of this name.
    pub fn named(name: &str, importer: &mut Importer) -> Result<Self> {
        if let Some(lesson) = BUILT_IN.iter().find(|lesson| lesson.name == name) {
            return Ok(lesson.parse());
        }

        let path = Path::new(name);
        if !path.exists() {
            let names = Self::built_in_names().join(", ");
            let hint = format!("the lessons are {names}; a path to a lesson file works too");
            return Err(Error::unknown_name("lesson", name).with_hint(hint));
        }
        Self::parse(&importer.read_text(path)?).in_file(path)
    }
}
