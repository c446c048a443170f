//! The signs in which courses differ from programmers: `+` and `∪` for union, `·`, `^*`, and spaces.

use crate::formats::notice::{Finding, Notice};
use crate::text::nfc;

/// What `+` means throughout one expression.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Plus {
    Union,
    OneOrMore,
}

/// A character of an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    /// It may be an operator.
    Bare(char),
    /// It is escaped, or in a class, or else its meaning is settled.
    Verbatim(char),
}

/// `expression` in the syntax of `regex-syntax`.
pub(super) fn standard(expression: &str) -> String {
    let signs = signs(expression);
    let plus = meaning_of_plus(&signs);
    let character = |sign: &Sign| match *sign {
        Sign::Bare('+') if plus == Plus::Union => '|',
        Sign::Bare(character) | Sign::Verbatim(character) => character,
    };
    signs.iter().map(character).collect()
}

/// The notices of how the signs of `expression` were read that could be read in two ways.
pub(crate) fn regex_notices(expression: &str) -> Vec<Notice> {
    let signs = signs(expression);
    let mut notices = Vec::from_iter(notice_of_plus(expression, &signs));
    if signs.contains(&Sign::Bare('.')) {
        let hint = "to join two parts, write them side by side";
        notices.push(read_as(expression, '.', "any letter", hint));
    }
    notices
}

fn notice_of_plus(expression: &str, signs: &[Sign]) -> Option<Notice> {
    plus_followers(signs).find(|&next| starts_operand(next))?;
    let plus = meaning_of_plus(signs);
    let reading = match plus {
        Plus::Union => "a union: this or that",
        Plus::OneOrMore => "one or more of what comes before it",
    };
    let hint = match plus {
        Plus::Union => "for one or more, write ^+",
        Plus::OneOrMore => "for a union, write |",
    };
    Some(read_as(expression, '+', reading, hint))
}

fn read_as(expression: &str, sign: char, reading: &'static str, hint: &'static str) -> Notice {
    Notice {
        file: expression.into(),
        finding: Finding::ReadAs {
            what: "the sign",
            text: sign.into(),
            reading,
        },
        hint: Some(hint.into()),
    }
}

/// The characters of `expression`, without spaces and signs of concatenation, and with one spelling of each operator.
fn signs(expression: &str) -> Vec<Sign> {
    let expression = nfc(expression);
    let mut characters = expression.chars().peekable();
    let mut signs = Vec::new();
    let mut is_in_class = false;
    while let Some(character) = characters.next() {
        match character {
            '\\' => signs.extend(
                [character]
                    .into_iter()
                    .chain(characters.next())
                    .map(Sign::Verbatim),
            ),
            _ if is_in_class => {
                is_in_class = character != ']';
                signs.push(Sign::Verbatim(character));
            }
            '[' => {
                is_in_class = true;
                signs.push(Sign::Bare(character));
            }
            '^' if matches!(characters.peek(), Some('*' | '+')) => {
                signs.extend(characters.next().map(Sign::Verbatim))
            }
            '⁺' => signs.push(Sign::Verbatim('+')),
            '∗' | '⋆' => signs.push(Sign::Bare('*')),
            '∪' | '∨' | '∣' => signs.push(Sign::Bare('|')),
            '·' | '⋅' | '∘' | '•' => {}
            _ if character.is_whitespace() => {}
            _ => signs.push(Sign::Bare(character)),
        }
    }
    signs
}

/// `+` is a union if each has an operand after it, and nothing else shows the programmers' notation.
fn meaning_of_plus(signs: &[Sign]) -> Plus {
    let is_programmers = signs
        .iter()
        .any(|sign| matches!(sign, Sign::Bare('|' | '[') | Sign::Verbatim('\\')));
    if !is_programmers && plus_followers(signs).all(starts_operand) {
        Plus::Union
    } else {
        Plus::OneOrMore
    }
}

/// What comes after each `+`.
fn plus_followers(signs: &[Sign]) -> impl Iterator<Item = Option<Sign>> {
    let positions = (0..signs.len()).filter(|&position| signs[position] == Sign::Bare('+'));
    positions.map(|position| signs.get(position + 1).copied())
}

fn starts_operand(sign: Option<Sign>) -> bool {
    !matches!(
        sign,
        None | Some(Sign::Bare(')' | '|' | '*' | '+' | '?' | '{' | '$'))
    )
}
