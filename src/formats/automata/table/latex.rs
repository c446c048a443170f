//! Turns the LaTeX of a table into the plain text that it prints.

/// The commands that print a sign which means something in a table. Most others, such as `\textbf`, only change the look.
const SIGNS: [(&[&str], &str); 10] = [
    (
        &[
            "to",
            "rightarrow",
            "Rightarrow",
            "longrightarrow",
            "triangleright",
        ],
        "→",
    ),
    (&["gets", "leftarrow"], "←"),
    (&["leftrightarrow"], "↔"),
    (&["ast", "star", "textasteriskcentered"], "*"),
    (&["emptyset", "varnothing", "phi"], "∅"),
    (&["epsilon", "varepsilon", "lambda", "Lambda"], "ε"),
    (&["delta", "Delta"], "δ"),
    (&["Sigma"], "Σ"),
    (&["checkmark"], "✓"),
    (&["backslash", "textbackslash"], "/"),
];

/// The commands that print nothing, and those that print their argument in another style.
const SILENT: [&str; 24] = [
    "hline",
    "toprule",
    "midrule",
    "bottomrule",
    "centering",
    "quad",
    "qquad",
    "left",
    "right",
    "bf",
    "it",
    "tt",
    "text",
    "textbf",
    "textit",
    "texttt",
    "textrm",
    "textsf",
    "emph",
    "mathbf",
    "mathit",
    "mathtt",
    "mathrm",
    "mathsf",
];

/// The commands whose first arguments are not printed, with the number of those.
const HIDDEN_ARGUMENTS: [(&str, usize); 8] = [
    ("begin", 2),
    ("end", 1),
    ("cline", 1),
    ("multicolumn", 2),
    ("multirow", 2),
    ("phantom", 1),
    ("caption", 1),
    ("label", 1),
];

/// Whether `line` has `command`, which is `\begin` or `\end`, for an environment of rows and columns.
pub(super) fn has_boundary(line: &str, command: &str) -> bool {
    let environment = line.split_once(command).map(|(_, rest)| rest);
    let is_table = |rest: &str| rest.starts_with("{tabular") || rest.starts_with("{array");
    environment.is_some_and(is_table) && !line.contains('"')
}

/// What `source` prints, with subscripts on the line: `$\to q_{0}$` gives `→ q0`. An unknown command gives its name.
pub(super) fn plain_text(source: &str) -> String {
    let mut text = String::new();
    let mut rest = source;
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        match character {
            '%' => break,
            '$' | '{' | '}' | '_' | '^' => {}
            '~' => text.push(' '),
            '\\' => rest = push_command(rest, &mut text),
            _ => text.push(character),
        }
    }
    text
}

/// Prints the command that `source` starts with, after its backslash. Returns what follows it.
fn push_command<'a>(source: &'a str, text: &mut String) -> &'a str {
    let mut rest = source.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let name = &source[..source.len() - rest.len()];
    if name.is_empty() {
        let mut characters = source.chars();
        match characters.next() {
            Some(',' | ';' | '!' | '(' | ')' | '[' | ']') | None => {}
            Some(escaped) => text.push(escaped),
        }
        return characters.as_str();
    }

    if let Some((_, sign)) = SIGNS.iter().find(|(names, _)| names.contains(&name)) {
        text.push_str(sign);
    } else if let Some(&(_, count)) = HIDDEN_ARGUMENTS.iter().find(|(known, _)| *known == name) {
        for _ in 0..count {
            rest = after_argument(rest);
        }
    } else if !SILENT.contains(&name) {
        text.push_str(name);
    }
    rest
}

/// What follows the argument in braces that `source` starts with, if it does.
fn after_argument(source: &str) -> &str {
    if !source.starts_with('{') {
        return source;
    }
    let mut depth = 0;
    for (offset, character) in source.char_indices() {
        match character {
            '{' => depth += 1,
            '}' if depth == 1 => return &source[offset + 1..],
            '}' => depth -= 1,
            _ => {}
        }
    }
    ""
}
