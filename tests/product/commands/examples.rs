//! The examples in the README and in `docs/`.
//!
//! In a `console` block, each line that starts with `$` is run, and must print the lines below it. The examples of
//! one page run in order, in one folder that starts with the samples.

use std::fs;
use std::path::PathBuf;

use crate::support::{Folder, project};

/// Finding no more examples than this means that the pages are not being read as they should be.
const TOO_FEW_EXAMPLES: usize = 10;

/// A shell command of a page, and the output that the page shows for it.
struct Example<'a> {
    command: &'a str,
    output: &'a str,
}

fn pages() -> Vec<PathBuf> {
    let mut pages = vec![project("README.md")];
    for entry in fs::read_dir(project("docs")).unwrap() {
        let path = entry.unwrap().path();
        if path.is_file() {
            pages.push(path);
        }
    }
    pages
}

fn examples(page: &str) -> Vec<Example<'_>> {
    let mut examples = Vec::new();
    for rest_of_page in page.split("```console").skip(1) {
        let (block, _) = rest_of_page
            .split_once("```")
            .expect("a block is not closed");
        for example in block.trim_end().split("\n$ ").skip(1) {
            let (command, output) = example.split_once('\n').unwrap_or((example, ""));
            examples.push(Example { command, output });
        }
    }
    examples
}

/// `text` with one space for each run of whitespace, since a page may show tabs as spaces.
fn with_single_spaces(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn every_example_prints_what_its_page_shows() {
    let mut count = 0;
    for page in pages() {
        let folder = Folder::new();
        let text = fs::read_to_string(&page).unwrap();
        for example in examples(&text) {
            let outcome = folder.shell(example.command).expect_no_error();
            assert_eq!(
                with_single_spaces(&outcome.stdout),
                with_single_spaces(example.output),
                "in {}, {outcome}",
                page.display()
            );
            count += 1;
        }
    }
    assert!(count > TOO_FEW_EXAMPLES, "only {count} examples were found");
}
