//! Any text as ASCII that LaTeX sets as that text, in the Computer Modern fonts that every installation has.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

/// The small Greek letters from α to ω, as mathematics has them.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";

/// The capital Greek letters from Α to Ω. The `-` stands for a code point that is not assigned.
const CAPITAL_GREEK: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P - \Sigma T \Upsilon \Phi X \Psi \Omega";

/// The signs that are set as mathematics.
const MATH: [(char, &str); 35] = [
    ('{', r"\{"),
    ('}', r"\}"),
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
    ('\\', r"\backslash"),
    ('*', r"\ast"),
    ('→', r"\rightarrow"),
    ('←', r"\leftarrow"),
    ('↔', r"\leftrightarrow"),
    ('⇒', r"\Rightarrow"),
    ('↑', r"\uparrow"),
    ('↓', r"\downarrow"),
    ('≡', r"\equiv"),
    ('≢', r"\not\equiv"),
    ('≠', r"\neq"),
    ('≤', r"\leq"),
    ('≥', r"\geq"),
    ('′', "{}'"),
    ('✓', r"\scriptstyle\surd"),
    ('✗', r"\times"),
    ('×', r"\times"),
    ('·', r"\cdot"),
    ('−', "-"),
    ('∅', r"\emptyset"),
    ('∈', r"\in"),
    ('∪', r"\cup"),
    ('∩', r"\cap"),
    ('⊥', r"\bot"),
    ('▸', r"\triangleright"),
    ('◂', r"\triangleleft"),
    ('•', r"\bullet"),
    ('◌', r"\circ"),
    ('␣', r"\scriptstyle\sqcup"),
    ('ϵ', r"\epsilon"),
];

/// The characters that have a command or a ligature. The typewriter font lacks some, so all are set in sans serif.
const SPECIAL: [(char, &str); 18] = [
    ('“', "``"),
    ('”', "''"),
    ('‘', "`"),
    ('’', "'"),
    ('–', "--"),
    ('—', "---"),
    ('…', "..."),
    ('¡', "!`"),
    ('¿', "?`"),
    ('ß', r"\ss"),
    ('æ', r"\ae"),
    ('Æ', r"\AE"),
    ('œ', r"\oe"),
    ('Œ', r"\OE"),
    ('ø', r"\o"),
    ('Ø', r"\O"),
    ('ł', r"\l"),
    ('Ł', r"\L"),
];

/// The combining marks that go above a letter, with their commands.
const ACCENTS_ABOVE: [(char, &str); 11] = [
    ('\u{300}', r"\`"),
    ('\u{301}', r"\'"),
    ('\u{302}', r"\^"),
    ('\u{303}', r"\~"),
    ('\u{304}', r"\="),
    ('\u{306}', r"\u"),
    ('\u{307}', r"\sffamily\."),
    ('\u{308}', "\\\""),
    ('\u{30A}', r"\r"),
    ('\u{30B}', r"\sffamily\H"),
    ('\u{30C}', r"\v"),
];

/// `text` for LaTeX. A character that its fonts lack is shown as its code point.
pub(super) fn escaped(text: &str) -> String {
    let escape = |grapheme: &str| {
        known(grapheme).unwrap_or_else(|| grapheme.chars().map(code_point).collect())
    };
    text.graphemes(true).map(escape).collect()
}

fn code_point(letter: char) -> String {
    format!(r"\scalebox{{0.5}}{{[U+{:04X}]}}", u32::from(letter))
}

/// The LaTeX for one character with its accents, if the fonts have all of that.
fn known(grapheme: &str) -> Option<String> {
    let mut letters = grapheme.chars();
    let first = letters.next()?;
    if letters.next().is_none()
        && let Some(tex) = unaccented(first)
    {
        return Some(tex);
    }

    let mut parts = grapheme.nfd();
    let base = parts.next().filter(|&base| !is_combining_mark(base))?;
    let mut tex = unaccented(base)?;
    for mark in parts {
        tex = match mark {
            '\u{323}' => format!(r"\d{{{tex}}}"),
            '\u{327}' => format!(r"\c{{{tex}}}"),
            // An ogonek is a cedilla that faces the other way.
            '\u{328}' => format!(
                r"{{\leavevmode\ooalign{{{tex}\crcr\hidewidth\reflectbox{{\char24}}\crcr}}}}"
            ),
            _ => {
                let accent = look_up(&ACCENTS_ABOVE, mark)?;
                let dotless = if tex == "i" || tex == "j" { "\\" } else { "" };
                format!("{{{accent}{{{dotless}{tex}}}}}")
            }
        };
    }
    Some(tex)
}

fn unaccented(letter: char) -> Option<String> {
    let code = u32::from(letter);
    let nth =
        |names: &'static str, first: char| names.split(' ').nth((code - u32::from(first)) as usize);
    let math = match letter {
        'α'..='ω' => nth(GREEK, 'α'),
        'Α'..='Ω' => nth(CAPITAL_GREEK, 'Α'),
        _ => look_up(&MATH, letter),
    };
    if let Some(math) = math {
        return Some(format!("${math}$"));
    }
    Some(match letter {
        '#' | '$' | '%' | '&' => format!(r"\symbol{{{code}}}"),
        '"' | '^' | '_' | '~' => format!(r"{{\ttfamily\symbol{{{code}}}}}"),
        // These would join in ligatures, such as a dash.
        '-' | '\'' | '`' => format!(r"{letter}\kern0pt{{}}"),
        '!' | '?' => format!("{letter}{{}}"),
        '₀'..='₉' => format!("$_{}$", code - u32::from('₀')),
        'ı' => r"{\i}".to_owned(),
        ' '..='~' => letter.to_string(),
        _ => format!(r"{{\sffamily{{}}{}}}", look_up(&SPECIAL, letter)?),
    })
}

fn look_up(table: &[(char, &'static str)], letter: char) -> Option<&'static str> {
    table
        .iter()
        .find(|&&(key, _)| key == letter)
        .map(|&(_, tex)| tex)
}
