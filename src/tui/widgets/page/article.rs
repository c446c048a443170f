//! Sets an article as a printed dictionary would: numbered senses under their part of speech, then the other words.

use unicode_width::UnicodeWidthStr;

use super::running_text::reflow;
use super::text::PageText;
use super::view::Page;
use crate::dictionary::{Definition, Entry, EntrySection, Related, Relation};
use crate::reference::Article;
use crate::tui::widgets::theme::{ACCENT, EXAMPLE, PLAIN, QUIET, SECOND, STRONG};

/// A sense lists at most this many narrower words. More go after the last sense, so as not to hide the next one.
const MAX_NARROWER_IN_SENSE: usize = 6;

/// The cells between the longest label in a margin and the text.
const LABEL_GAP: usize = 2;

/// The headings of the sections of an entry that are about its sound.
const HOMOPHONES: &str = "sounds like";
const RHYMES: &str = "rhymes";

impl Page {
    /// All that `article` says, with the name of the dictionary that each part is from.
    pub fn of_article(article: &Article) -> Self {
        let mut text = PageText::default();
        text.meanings(article);
        text.sounds_under_heading(article);
        text.into()
    }
}

impl PageText {
    /// Adds all that `article` says but for its sounds.
    pub fn meanings(&mut self, article: &Article) {
        self.entry(&article.main, &article.main_source, &article.query);
        for sourced in &article.consulted {
            self.entry(&sourced.entry, &sourced.source, &article.query);
        }
    }

    /// Adds the words that sound like the word of `article` and those that rhyme with it, if there are any.
    pub fn sounds_under_heading(&mut self, article: &Article) {
        if entry_with_sounds(article).is_some() {
            self.heading(&article.sound_source);
            self.plain("by sound", SECOND.bold());
            self.sounds(article, HOMOPHONES.len() + LABEL_GAP);
        }
    }

    /// Adds the homophones and the rhymes, with rows that wrap to this `indent`.
    pub fn sounds(&mut self, article: &Article, indent: usize) {
        let Some(entry) = entry_with_sounds(article) else {
            return;
        };
        if !entry.sounds_like.is_empty() {
            self.labelled_paragraph(&format!("{HOMOPHONES} "), QUIET, indent);
            self.links(entry.sounds_like.iter().map(String::as_str), PLAIN);
        }
        if !entry.rhymes.is_empty() {
            self.labelled_paragraph(&format!("{RHYMES} "), QUIET, indent);
            self.links(entry.rhymes.iter().map(String::as_str), PLAIN);
        }
        if entry.has_more_rhymes {
            self.plain(" … Browse has more", QUIET);
        }
    }

    fn entry(&mut self, entry: &Entry, source: &str, query: &str) {
        let mut sections = entry.sections();
        sections.retain(|section| ![HOMOPHONES, RHYMES].contains(&section.heading.as_str()));
        if !sections.is_empty() {
            self.heading(source);
            self.headword(&entry.word, query, "");
            self.sections(&sections);
        }

        for group in entry.definition_groups() {
            let headword = match group[0].headword.as_str() {
                "" => &entry.word,
                headword => headword,
            };
            self.heading(source);
            self.headword(headword, query, &group[0].part_of_speech);
            self.senses(group);
        }
    }

    /// Adds the text of a heading. The word that was asked for is left out.
    fn headword(&mut self, headword: &str, query: &str, part_of_speech: &str) {
        if headword != query {
            self.link(headword, STRONG);
            self.plain(" ", PLAIN);
        }
        self.plain(part_of_speech, SECOND.bold());
    }

    /// Adds lists of words, each with its heading in the margin.
    fn sections(&mut self, sections: &[EntrySection]) {
        let widths = sections.iter().map(|section| section.heading.width());
        let indent = widths.max().unwrap_or(0) + LABEL_GAP;
        for section in sections {
            self.labelled_paragraph(&section.heading, ACCENT, indent);
            for (index, related) in section.words.iter().enumerate() {
                if index > 0 {
                    self.plain(section.separator, QUIET);
                }
                self.link(&related.word, PLAIN);

                // A run of words with the same note has it once, after the last of them.
                let next = section.words.get(index + 1);
                let ends_run = next.is_none_or(|next| next.note != related.note);
                if ends_run && !related.note.is_empty() {
                    self.plain(&format!(" ({})", related.note), QUIET);
                }
            }
        }
    }

    /// Adds the senses of one part of speech. They are numbered if there are several.
    fn senses(&mut self, senses: &[Definition]) {
        let digits = senses.len().to_string().len();
        let is_numbered = senses.len() > 1;
        let indent = if is_numbered { digits + LABEL_GAP } else { 0 };
        let label = |index: usize| {
            let number = is_numbered.then(|| format!("{:>digits$}", index + 1));
            number.unwrap_or_default()
        };

        for (index, sense) in senses.iter().enumerate() {
            self.sense(sense, &label(index), indent);
        }
        for (index, sense) in senses.iter().enumerate() {
            let narrower = words_related_by(&sense.related, Relation::Narrower);
            if narrower.len() > MAX_NARROWER_IN_SENSE {
                self.empty_row();
                self.labelled_paragraph(&label(index), QUIET, indent);
                self.plain(&format!("all {} ", Relation::Narrower.label()), QUIET);
                self.links(narrower, ACCENT);
            }
        }
    }

    fn sense(&mut self, sense: &Definition, label: &str, indent: usize) {
        let blocks = reflow(&sense.text);
        // The label goes beside the first paragraph, whichever that is.
        let mut label = Some(label);
        let mut start_paragraph = |text: &mut Self, extra_indent: usize| match label.take() {
            Some(label) => text.labelled_paragraph(label, ACCENT.bold(), indent + extra_indent),
            None => text.paragraph(indent + extra_indent),
        };

        for block in &blocks {
            start_paragraph(self, block.indent);
            self.prose(&block.text, PLAIN);
        }
        for example in &sense.examples {
            start_paragraph(self, 0);
            let words: Vec<&str> = example.split_whitespace().collect();
            self.prose(&format!("“{}”", words.join(" ")), EXAMPLE);
        }
        if !sense.related.is_empty() {
            start_paragraph(self, 0);
            self.related(&sense.related);
        }
    }

    /// Adds the words of each relation after its name.
    fn related(&mut self, related: &[Related]) {
        let mut relations: Vec<Relation> = Vec::new();
        for relation in related.iter().map(|related| related.relation) {
            if !relations.contains(&relation) {
                relations.push(relation);
            }
        }

        for (index, relation) in relations.into_iter().enumerate() {
            if index > 0 {
                self.plain(" · ", QUIET);
            }
            self.plain(&format!("{} ", relation.label()), QUIET);
            let words = words_related_by(related, relation);
            if relation == Relation::Narrower && words.len() > MAX_NARROWER_IN_SENSE {
                let others = words.len() - MAX_NARROWER_IN_SENSE;
                self.links(words.into_iter().take(MAX_NARROWER_IN_SENSE), ACCENT);
                self.plain(&format!(" and {others} below"), QUIET);
            } else {
                self.links(words, ACCENT);
            }
        }
    }
}

fn words_related_by(related: &[Related], relation: Relation) -> Vec<&str> {
    let matching = related
        .iter()
        .filter(|related| related.relation == relation);
    matching.map(|related| related.word.as_str()).collect()
}

/// The first entry of `article` that has homophones or rhymes.
fn entry_with_sounds(article: &Article) -> Option<&Entry> {
    let mut entries = article.entries();
    entries.find(|entry| !entry.sounds_like.is_empty() || !entry.rhymes.is_empty())
}
