//! Renders marked-up text as plain text. Line breaks, lists and tables are kept; fonts, links and pictures are not.

use super::tags::{Token, tokens};

/// Lists that are nested deeper get no more indentation, so that the text cannot grow quadratically.
const MAX_LIST_DEPTH: usize = 6;
const LIST_INDENT: &str = "  ";

/// A language of tags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Markup {
    /// Pango's markup, in which white space counts.
    Pango,
    /// HTML, in which a run of white space is one space.
    Html,
    /// The XML Dictionary Exchange Format, in which white space counts.
    Xdxf,
    /// Any other XML. Each element gets its own lines.
    Xml,
}

/// What an element does to the plain text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Inline,
    LineBreak,
    Block,
    Preformatted,
    BulletedList,
    NumberedList,
    ListItem,
    Cell,
    Transcription,
    /// Its contents are not for reading: a script, a style sheet, the name of a sound file.
    Hidden,
}

impl Markup {
    fn role(self, name: &str) -> Role {
        match (self, name) {
            (Self::Xml, _) => Role::Block,
            (Self::Xdxf, "tr") => Role::Transcription,
            (Self::Xdxf, "rref") | (_, "script" | "style" | "head") => Role::Hidden,
            (Self::Xdxf, "k" | "def" | "deftext" | "sr" | "etm") => Role::Block,
            (Self::Xdxf, "ex_orig" | "ex_tran") | (_, "td" | "th") => Role::Cell,
            (_, "br") => Role::LineBreak,
            (_, "pre") => Role::Preformatted,
            (_, "ul") => Role::BulletedList,
            (_, "ol") => Role::NumberedList,
            (_, "li") => Role::ListItem,
            (_, "p" | "div" | "blockquote" | "hr" | "table" | "tr" | "dl" | "dt" | "dd")
            | (_, "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "section" | "article" | "center")
            | (_, "header" | "footer" | "details" | "summary" | "caption" | "figure") => {
                Role::Block
            }
            _ => Role::Inline,
        }
    }
}

/// `text` without its tags, and with its entities decoded. It may still have control characters.
pub(crate) fn to_plain_text(text: &str, markup: Markup) -> String {
    let mut renderer = Renderer {
        markup,
        output: String::with_capacity(text.len()),
        lists: Vec::new(),
        hidden_by: None,
        is_preformatted: false,
        is_line_empty: true,
    };
    for token in tokens(text) {
        match token {
            Token::Text(text) => renderer.write(&htmlize::unescape(text)),
            Token::Literal(text) => renderer.write(text),
            Token::Start(name) => renderer.start(name),
            Token::End(name) => renderer.end(name),
            Token::Empty(name) => {
                renderer.start(name);
                renderer.end(name);
            }
            Token::Ignored => {}
        }
    }
    renderer.output
}

/// A list that is open.
enum List {
    Bulleted,
    Numbered { items: usize },
}

struct Renderer {
    markup: Markup,
    output: String,
    lists: Vec<List>,
    /// The name of the open element whose contents are left out.
    hidden_by: Option<String>,
    is_preformatted: bool,
    /// Whether the last line has nothing yet but white space or the marker of an item.
    is_line_empty: bool,
}

impl Renderer {
    fn write(&mut self, text: &str) {
        if self.hidden_by.is_some() {
            return;
        }
        let collapses = self.markup == Markup::Html && !self.is_preformatted;
        for letter in text.chars() {
            if collapses && letter.is_ascii_whitespace() {
                self.separate_words();
            } else if letter == '\n' {
                self.break_line();
            } else {
                self.output
                    .push(if letter == '\u{A0}' { ' ' } else { letter });
                self.is_line_empty &= letter.is_whitespace();
            }
        }
    }

    fn start(&mut self, name: &str) {
        if self.hidden_by.is_some() {
            return;
        }
        let name = name.to_ascii_lowercase();
        match self.markup.role(&name) {
            Role::Inline => {}
            Role::LineBreak => self.break_line(),
            Role::Block => self.end_line(),
            Role::Preformatted => {
                self.end_line();
                self.is_preformatted = true;
            }
            Role::BulletedList => self.lists.push(List::Bulleted),
            Role::NumberedList => self.lists.push(List::Numbered { items: 0 }),
            Role::ListItem => self.start_item(),
            Role::Cell => self.separate_words(),
            Role::Transcription => self.write("["),
            Role::Hidden => self.hidden_by = Some(name),
        }
    }

    fn end(&mut self, name: &str) {
        let name = name.to_ascii_lowercase();
        if self.hidden_by.is_some() {
            self.hidden_by.take_if(|hidden_by| *hidden_by == name);
            return;
        }
        match self.markup.role(&name) {
            Role::Inline | Role::LineBreak | Role::Cell | Role::Hidden => {}
            Role::Block | Role::ListItem => self.end_line(),
            Role::Preformatted => {
                self.end_line();
                self.is_preformatted = false;
            }
            Role::BulletedList | Role::NumberedList => {
                self.end_line();
                self.lists.pop();
            }
            Role::Transcription => self.write("]"),
        }
    }

    fn start_item(&mut self) {
        self.end_line();
        let depth = self.lists.len().clamp(1, MAX_LIST_DEPTH);
        self.output.push_str(&LIST_INDENT.repeat(depth - 1));
        if let Some(List::Numbered { items }) = self.lists.last_mut() {
            *items += 1;
            self.output.push_str(&format!("{items}. "));
        } else {
            self.output.push_str("• ");
        }
    }

    fn separate_words(&mut self) {
        if !self.is_line_empty && !self.output.ends_with(' ') {
            self.output.push(' ');
        }
    }

    fn end_line(&mut self) {
        if !self.is_line_empty {
            self.break_line();
        }
    }

    fn break_line(&mut self) {
        self.output.push('\n');
        self.is_line_empty = true;
    }
}
