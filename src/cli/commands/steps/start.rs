//! Makes the lesson that the options of `steps` describe.

use std::path::Path;

use super::options::Options;
use crate::cli::files::Files;
use crate::cli::output::notice;
use crate::cli::queries::Queries;
use crate::construct::Change;
use crate::error::Result;
use crate::formats::{Content, Importer, Source, display_name, regex_automaton, regex_notices};
use crate::lesson::{Lesson, MAX_STATES, Method, Scenario, WordEdit};
use crate::text::{printable, quoted};
use crate::word::validate_word;

/// The signs that hardly any word has, and nearly every regular expression.
const REGEX_SIGNS: [char; 7] = ['*', '|', '+', '?', '(', '[', '∪'];

/// The extensions of the files that an automaton or a lesson is usually in.
const FILE_EXTENSIONS: [&str; 9] = [
    "att", "csv", "dfa", "jff", "md", "nfa", "toml", "tsv", "txt",
];

/// The lesson that the options describe: a start, any edits after that, and an algorithm.
pub(super) fn choose_lesson(options: &Options, files: &mut Files) -> Result<Lesson> {
    notice_unlikely_words(&options.words);
    let edits = read_edits(options, files)?;
    let mut lesson = files.import(|importer| {
        if let Some(name) = &options.lesson {
            Lesson::named(name, importer)
        } else if let Some(path) = &options.from {
            read_start(&options.read.source(path), path, importer)
        } else if let Some(expression) = &options.regex {
            let scenario = Scenario::of_automaton(regex_automaton(expression)?);
            importer.notices.extend(regex_notices(expression));
            Ok(titled(expression, scenario))
        } else if edits.is_empty() && !options.has_input() {
            Ok(Lesson::first())
        } else {
            Ok(Lesson::default())
        }
    })?;

    if !edits.is_empty() {
        lesson = with_edits(lesson.scenario, edits);
    }
    if let Some(method) = options.algorithm {
        lesson.scenario.method = method;
    }
    let input = &mut lesson.scenario.input;
    input.keeps_dead_state |= options.complete;
    for word in &options.run {
        input.add_run(&validate_word(word)?);
    }
    Ok(lesson)
}

/// Says how a word was read that looks like a regular expression, or like the name of a file.
fn notice_unlikely_words(words: &[String]) {
    if let Some(word) = words.iter().find(|word| word.contains(REGEX_SIGNS)) {
        notice(format!(
            "{} was read as one word, letter by letter; for a regular expression, put --regex before it",
            quoted(word)
        ));
    }

    let has_file_extension = |word: &&String| {
        word.rsplit_once('.')
            .is_some_and(|(_, extension)| FILE_EXTENSIONS.contains(&extension))
    };
    if let Some(word) = words.iter().find(has_file_extension) {
        let reason = if Path::new(word).is_file() {
            "only the first argument can be a file"
        } else {
            "there is no such file"
        };
        notice(format!(
            "{} was read as a word, because {reason}",
            quoted(word)
        ));
    }
}

/// The words to add and then those to remove. If nothing is named, piped words are added.
fn read_edits(options: &Options, files: &mut Files) -> Result<Vec<WordEdit>> {
    let added = if options.takes_piped_words() {
        Queries::Piped(Box::new(files.piped_words()))
    } else {
        Queries::Given(options.words.clone())
    };
    let removed = Queries::Given(options.remove.clone());

    let mut edits = WordEdit::for_each(added.into_words()?, Change::Add)?;
    edits.extend(WordEdit::for_each(removed.into_words()?, Change::Remove)?);
    Ok(edits)
}

/// The lesson that minimizes the automaton in the file at `path`, or builds that of its words.
fn read_start(source: &Source, path: &Path, importer: &mut Importer) -> Result<Lesson> {
    match source.read(importer)?.content {
        Content::Automaton(automaton) => {
            let name = display_name(path.file_name().map_or(path, Path::new));
            Ok(titled(&name, Scenario::of_automaton(automaton)))
        }
        Content::Dictionary(dictionary) => {
            // Each word needs a state of the trie, so this many are enough for the list to be refused.
            let words = dictionary.words().take(MAX_STATES + 1);
            Scenario::of_words(Method::FOR_WORDS, words.map(|(_, word)| word)).map(Lesson::from)
        }
    }
}

fn titled(title: &str, scenario: Scenario) -> Lesson {
    Lesson {
        title: printable(title).into_owned(),
        introduction: String::new(),
        scenario,
    }
}

/// The lesson that makes `edits` after those of `scenario`. No title or introduction would still be true of it.
fn with_edits(mut scenario: Scenario, edits: Vec<WordEdit>) -> Lesson {
    let has_removals = edits.iter().any(|edit| edit.change == Change::Remove);
    if has_removals || scenario.input.automaton.is_some() {
        scenario.method = scenario.method_for_edits();
    }
    scenario.input.edits.extend(edits);
    Lesson::from(scenario)
}
