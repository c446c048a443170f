//! Lays out an article as indented lines, which are wrapped for a terminal and left whole for a pipe.

use std::io::{self, IsTerminal};

use crate::dictionary::{Definition, Entry, RelatedWord};
use crate::reference::{Article, SourcedEntry};
use crate::text::{grouped, quoted};

/// Longer lines than this are hard to read, however wide the terminal is.
const MAX_WIDTH: usize = 100;

/// The cells by which each level is indented.
const STEP: usize = 2;

/// The width to wrap at, if standard output is a terminal.
pub(super) fn terminal_width() -> Option<usize> {
    if !io::stdout().is_terminal() {
        return None;
    }
    let (columns, _) = crossterm::terminal::size().ok()?;
    (columns > 0).then(|| usize::from(columns).min(MAX_WIDTH))
}

/// The lines of `article`, or if it is empty, one line with the `suggestions`.
pub(super) fn lines(article: Article, suggestions: &[String], width: Option<usize>) -> Vec<String> {
    let mut page = Page {
        lines: Vec::new(),
        width,
    };
    let query = article.query.clone();
    if article.is_empty() {
        let advice = match suggestions {
            [] => String::new(),
            _ => format!("; did you mean {}?", suggestions.join(", ")),
        };
        page.item(0, &format!("{query}: not found{advice}"));
        return page.lines;
    }

    if article.has_exact_word() {
        page.item(0, &query);
    } else {
        let note = "not found as it is written; showing it with other capitals or accents";
        page.item(0, &format!("{query}: {note}"));
    }
    // With one dictionary there is no doubt where the entry is from.
    if article.consulted.is_empty() {
        page.entry(STEP, article.main);
        return page.lines;
    }

    let mut parts = article.into_parts();
    parts.sort_by_key(|part| !part.entry.has_meanings());
    for SourcedEntry { source, entry } in parts {
        if entry.word == query {
            page.item(STEP, &format!("From {source}:"));
        } else {
            page.item(STEP, &format!("From {source}, as {}:", quoted(&entry.word)));
        }
        let length = page.lines.len();
        page.entry(2 * STEP, entry);
        if page.lines.len() == length {
            page.item(2 * STEP, "listed, without an entry");
        }
    }
    page.lines
}

/// The lines so far.
struct Page {
    lines: Vec<String>,
    /// The width to wrap at, if any.
    width: Option<usize>,
}

impl Page {
    fn entry(&mut self, indent: usize, entry: Entry) {
        if let Some(number) = entry.number {
            self.item(indent, &format!("number: {}", grouped(number)));
        }
        if let Some(weight) = entry.weight {
            self.item(indent, &format!("weight: {}", grouped(weight)));
        }
        if !entry.pronunciations.is_empty() {
            let pronunciations = entry.pronunciations_text();
            self.item(indent, &format!("pronunciation: {pronunciations}"));
        }

        for group in entry.definition_groups() {
            self.senses(indent, &entry.word, group);
        }

        for section in entry.sections() {
            let words: Vec<String> = section.words.iter().map(with_note).collect();
            let words = words.join(section.separator);
            self.item(indent, &format!("{}: {words}", section.heading));
        }
        if entry.has_more_rhymes {
            self.item(indent, "(and more; `list --rhymes` gives them all)");
        }
        if entry.is_truncated {
            let note = "(there are too many analyses or forms to list them all)";
            self.item(indent, note);
        }
    }

    /// Adds the definitions of one headword and part of speech, numbered if there are several.
    fn senses(&mut self, mut indent: usize, word: &str, group: &[Definition]) {
        if let Some(heading) = heading(word, &group[0]) {
            self.item(indent, &heading);
            indent += STEP;
        }
        let digits = group.len().to_string().len();
        for (index, definition) in group.iter().enumerate() {
            let label = match group.len() {
                1 => String::new(),
                _ => format!("{:digits$}. ", index + 1),
            };
            self.definition(indent, &label, definition);
        }
    }

    fn definition(&mut self, indent: usize, label: &str, definition: &Definition) {
        let inner = indent + label.len();
        let mut margin = format!("{:indent$}{label}", "");
        for line in definition.text.lines() {
            let text = line.trim_start_matches(' ');
            let own_indent = line.len() - text.len();
            margin += &line[..own_indent];
            self.wrap(&margin, inner + own_indent, text);
            margin = " ".repeat(inner);
        }
        if definition.text.is_empty() && !label.is_empty() {
            self.wrap(&margin, inner, "");
        }

        for example in &definition.examples {
            let one_line = example.replace('\n', " ");
            self.item(inner + STEP, &format!("“{one_line}”"));
        }
        for group in definition.related.chunk_by(|a, b| a.relation == b.relation) {
            let words: Vec<&str> = group.iter().map(|related| &*related.word).collect();
            let relation = group[0].relation.label();
            self.item(inner + STEP, &format!("{relation}: {}", words.join(", ")));
        }
    }

    /// Adds `text` with a hanging indent.
    fn item(&mut self, indent: usize, text: &str) {
        self.wrap(&" ".repeat(indent), indent + STEP, text);
    }

    /// Adds `text` after `margin`. Its further lines are indented by `hanging` cells.
    fn wrap(&mut self, margin: &str, hanging: usize, text: &str) {
        // An indent that takes half of the width would leave a column of scraps.
        let Some(width) = self.width.filter(|&width| hanging < width / 2) else {
            self.lines.push(format!("{margin}{text}").trim_end().into());
            return;
        };
        let hanging = " ".repeat(hanging);
        let options = textwrap::Options::new(width)
            .initial_indent(margin)
            .subsequent_indent(&hanging);
        for line in textwrap::wrap(text, options) {
            self.lines.push(line.trim_end().into());
        }
    }
}

/// The part of speech of `definition`, after its headword if neither `word` nor its text shows that already.
fn heading(word: &str, definition: &Definition) -> Option<String> {
    let headword = &definition.headword;
    let is_other_word = !headword.is_empty() && headword != word;
    match definition.part_of_speech.as_str() {
        "" if is_other_word && !definition.text.starts_with(headword) => Some(headword.clone()),
        "" => None,
        part_of_speech if is_other_word => Some(format!("{headword}, {part_of_speech}")),
        part_of_speech => Some(part_of_speech.into()),
    }
}

fn with_note(RelatedWord { word, note }: &RelatedWord) -> String {
    if note.is_empty() {
        word.clone()
    } else {
        format!("{word} ({note})")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn article(texts: &[&str]) -> Article {
        let definition = |text: &&str| Definition {
            headword: "goose".into(),
            part_of_speech: "noun".into(),
            text: text.to_string(),
            ..Definition::default()
        };
        Article {
            query: "geese".into(),
            main: Entry {
                word: "geese".into(),
                definitions: texts.iter().map(definition).collect(),
                ..Entry::default()
            },
            ..Article::default()
        }
    }

    #[test]
    fn senses_are_numbered_and_wrapped_under_their_own_text() {
        let article = article(&["a large bird that lives by the water", "a fool"]);
        let expected = [
            "geese",
            "  goose, noun",
            "    1. a large bird that lives",
            "       by the water",
            "    2. a fool",
        ];
        assert_eq!(lines(article, &[], Some(30)), expected);
    }

    #[test]
    fn a_text_keeps_its_line_breaks_and_indentation() {
        let printed = lines(article(&["a bird\n\n  that honks"]), &[], None);
        assert_eq!(printed[2..], ["    a bird", "", "      that honks"]);
    }
}
