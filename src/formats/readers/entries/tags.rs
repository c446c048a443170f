//! A forgiving tokenizer for HTML and XML, which reads each byte a bounded number of times.

/// A piece of marked-up text.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// Text in which entities are still to be decoded.
    Text(&'a str),
    /// The contents of a CDATA section.
    Literal(&'a str),
    /// A start tag, by its name.
    Start(&'a str),
    /// A tag that closes itself, as `<br/>` does.
    Empty(&'a str),
    End(&'a str),
    /// A comment, a declaration or a processing instruction.
    Ignored,
}

/// The tokens of `text`. A `<` that starts no tag is text.
pub(super) fn tokens(mut text: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        if text.is_empty() {
            return None;
        }
        let (token, rest) = first_token(text);
        text = rest;
        Some(token)
    })
}

/// The first token of `text`, which is not empty, and what follows it.
fn first_token(text: &str) -> (Token<'_>, &str) {
    if let Some(comment) = text.strip_prefix("<!--") {
        let (_, rest) = comment.split_once("-->").unwrap_or_default();
        return (Token::Ignored, rest);
    }
    if let Some(section) = text.strip_prefix("<![CDATA[") {
        let (literal, rest) = section.split_once("]]>").unwrap_or((section, ""));
        return (Token::Literal(literal), rest);
    }

    let length = match text.as_bytes() {
        [b'<', b'/', first, ..] | [b'<', first, ..] if starts_name(*first) => {
            let length = tag_length(text.as_bytes());
            if let Some(inside) = text[1..length].strip_suffix('>') {
                return (tag(inside), &text[length..]);
            }
            length
        }
        [b'<', ..] => 1,
        _ => text.find('<').unwrap_or(text.len()),
    };
    (Token::Text(&text[..length]), &text[length..])
}

fn starts_name(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'!' | b'?')
}

/// The length of the tag with which `text` starts: up to and with its `>`, or else up to the next `<` or the end.
fn tag_length(text: &[u8]) -> usize {
    let mut position = 1;
    while let Some(&byte) = text.get(position) {
        match byte {
            b'>' => return position + 1,
            b'<' => break,
            b'"' | b'\'' if text[position - 1] == b'=' => {
                let value_length = memchr::memchr(byte, &text[position + 1..]);
                position += value_length.map_or(0, |length| length + 1);
            }
            _ => {}
        }
        position += 1;
    }
    position
}

/// The tag that has `inside` between its angle brackets.
fn tag(inside: &str) -> Token<'_> {
    let mut words = inside.split(|letter: char| letter.is_whitespace() || letter == '/');
    let name = words.find(|word| !word.is_empty()).unwrap_or_default();
    if name.starts_with(['!', '?']) {
        Token::Ignored
    } else if inside.starts_with('/') {
        Token::End(name)
    } else if inside.ends_with('/') {
        Token::Empty(name)
    } else {
        Token::Start(name)
    }
}
