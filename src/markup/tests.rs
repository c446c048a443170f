//! Tests of which words each markup language gives, and of where it says that they are.

use super::Markup;

#[track_caller]
fn assert_words(markup: Markup, source: &str, expected: &str) {
    let prose = markup.prose(source);
    let is_outside_word = |letter: char| !letter.is_alphanumeric() && !"'’".contains(letter);
    let words = prose.text().split(is_outside_word);
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    assert_eq!(words.join(" "), expected, "in {source:?}");
}

/// Asserts that `word` of the prose is placed where the source has `written`.
#[track_caller]
fn assert_place(markup: Markup, source: &str, word: &str, written: &str) {
    let prose = markup.prose(source);
    let offset = prose.source_offset(prose.text().find(word).unwrap());
    assert_eq!(Some(offset), source.find(written), "in {source:?}");
}

#[test]
fn html_gives_its_text_and_the_descriptions_of_its_images() {
    for (source, expected) in [
        ("<ul class=navbar><li>one<li>two</ul>", "one two"),
        ("<!DOCTYPE html><!-- note --><title>Top</title>", "Top"),
        ("<a title='a > b' href=x>link</a>", "link"),
        ("a<img src=x.png alt=\"A lamp\">b", "a A lamp b"),
        (
            "<B>W</B>hole, sepa<wbr>rate<br>lines",
            "Whole separate lines",
        ),
        ("<a>Ann</a>’s <a>hat</a>teh", "Ann hat teh"),
        ("1 < 2 and x<3", "1 2 and x 3"),
    ] {
        assert_words(Markup::Html, source, expected);
    }
}

#[test]
fn html_gives_no_code_or_mathematics() {
    for (source, expected) in [
        ("<script>if (a<b) f('</p>')</script>text", "text"),
        (
            "<style>p { colr: red }</style><pre><b>mk</b>foo</pre> text",
            "text",
        ),
        ("two <code>Vec<code>x</code>y</code>s here", "two here"),
        (
            "<span class='math inline'>\\(<span>x</span>y\\)</span> holds",
            "holds",
        ),
        ("<p><tt>never closed</p><p>next", "next"),
        ("<svg/>text", "text"),
    ] {
        assert_words(Markup::Html, source, expected);
    }
}

#[test]
fn entities_are_read_as_their_letters() {
    let source = "It&rsquo;s caf&eacute;&nbsp;na&#239;ve &#xE9;t&eacute R&D &own; end";
    assert_words(Markup::Html, source, "It’s café naïve été R D end");
    assert_words(Markup::Markdown, "It&rsquo;s caf&eacute;", "It’s café");
}

#[test]
fn markdown_gives_no_code_addresses_keys_or_mathematics() {
    for (source, expected) in [
        (
            "Run `mkfoo`s now.<br>\n\n```sh\nmkfoo\n```\nthen",
            "Run now then",
        ),
        (
            "text\n\n    indented code\n\n- item\n\n    more",
            "text item more",
        ),
        ("[shown](dir/fle.md) ![lamp](x.png) <ftp:x>", "shown lamp"),
        (
            "[shown][ky] note[^nt]\n\n[ky]: fle\n\n[^nt]: Foot",
            "shown note Foot",
        ),
        ("---\nttl: x\n---\n# Head {#hd}", "Head"),
        ("one\n\n---\nkept: too\n---\n", "one kept too"),
        ("the $n$th, $$\\frac ab$$ for $5 or $6", "the for 5 or 6"),
        ("| a | b |\n|---|---|\n| un*like*ly | c |", "a b unlikely c"),
        (
            "<div algn=x>\nin <kbd>Ctl</kbd>\n</div>\n\n<code>x</code> out",
            "in out",
        ),
        ("a stray <code> tag\n\nnext", "a stray next"),
    ] {
        assert_words(Markup::Markdown, source, expected);
    }
}

#[test]
fn tex_gives_the_arguments_that_are_prose() {
    for (source, expected) in [
        (
            r"\section*[Short]{Lamps}\label{sec:lmp} An \emph{old} one",
            "Short Lamps An old one",
        ),
        (
            r"see \citep[p.~3]{keyx}, \Cref{fg} and \eqref{eq}",
            "see and",
        ),
        (r"\href{http://x/y}{link} \textcolor{rd}{red}", "link red"),
        (r"\includegraphics[wdth=3cm]{fg} \own{one}{two}", "one two"),
        (r"\begin{tabular}{lrc} a & b\\[2ex] \end{tabular}", "a b"),
        (
            r"\begin{figure}[htbp]\item[Term] text\end{figure}",
            "Term text",
        ),
        (
            r"\newcommand{\x}[1]{bdy} \def\y#1{bdy} \input fle text",
            "text",
        ),
        ("one % cmment\ntwo 5\\% three", "one two 5 three"),
        (r"word\footnote{Note} ``a''---b \LaTeX{}ed", "word Note a b"),
    ] {
        assert_words(Markup::Tex, source, expected);
    }
}

#[test]
fn tex_gives_no_mathematics_or_code() {
    for (source, expected) in [
        (r"the $n$th \(xy\) and \[ab\] or $$cd$$ \$5", "the and or 5"),
        (r"$a \text{if $b$} c$ end", "end"),
        ("a stray $ sign\n\nnext $x$", "a stray sign next"),
        (r"\begin{align*} xy \end{align*} end", "end"),
        (r"\verb|a{%| \texttt{mk} {\tt mk} \url{a%b} end", "end"),
        ("\\begin{verbatim}\n$ % {\n\\end{verbatim} end", "end"),
        (r"\MakeShortVerb{\|} use |mkfoo| here", "use here"),
    ] {
        assert_words(Markup::Tex, source, expected);
    }
}

#[test]
fn the_macros_of_a_document_are_understood_where_that_is_plain() {
    let preamble = r"\newcommand{\prog}[1]{\texttt{#1}} \def\fig#1{Fig.~\ref{#1}} \newcommand\term[1]{\emph{#1}}
        \def\be{\begin{equation}} \def\ee{\end{equation}} \DeclareUrlCommand\dir{}
        \lstnewenvironment{shell}{}{} \begin{document}";
    for (body, expected) in [
        (r"\prog{mk} \fig{ky} \dir{usr} \term{word}", "word"),
        (
            r"one \be xy \eeq \ee two \be xy \end{equation} three",
            "one two three",
        ),
        (r"\begin{shell} ls \end{shell} in pdf\TeX{} too", "in too"),
    ] {
        assert_words(Markup::Tex, &format!("{preamble}{body}"), expected);
    }
}

#[test]
fn of_a_preamble_only_the_title_is_prose() {
    let source = "\\documentclass{article}\\setup{ky=vl}\\titlefont{x}\\title{On Lamps}\n\
        % \\begin{document}\n\\own{ky}\\begin{document} Text \\end{document}";
    assert_words(Markup::Tex, source, "On Lamps Text");
}

#[test]
fn tex_accents_are_read_as_their_letters() {
    let source = r#"caf\'e na\"{\i}ve Erd\H{o}s gar\c con G{\"o}del Stra\ss e hy\-phen"#;
    assert_words(
        Markup::Tex,
        source,
        "café naïve Erdős garçon Gödel Straße hyphen",
    );
    let german = r#"\usepackage[ngerman]{babel}\begin{document}"`Gr"o"se"' Auf"|lage"#;
    assert_words(Markup::Tex, german, "Größe Auflage");
}

#[test]
fn a_word_is_placed_where_it_starts_in_the_source() {
    assert_place(Markup::Html, "<p>é &amp;&lt; <b>teh</b>", "teh", "teh");
    assert_place(Markup::Html, "<p>an &eacute;tw", "étw", "&eacute;");
    assert_place(Markup::Html, "<img alt='a &amp; teh'>", "teh", "teh");
    assert_place(
        Markup::Markdown,
        "---\na: b\n---\n> `x` \\* teh",
        "teh",
        "teh",
    );
    assert_place(Markup::Markdown, "a\n\n<p>\n&lt; teh</p>", "teh", "teh");
    assert_place(Markup::Tex, r"\emph{\'e} $x$ \'etw", "étw", r"\'etw");
}
