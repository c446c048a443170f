//! Slides, in the programs that show them and beside Graphviz's drawings.

mod browser;
mod crossings;
mod latex;

use crate::support::Folder;

/// Names of states that mean something in HTML, in TeX or in DOT, or need more than ASCII.
const ODD_NAMES: [&str; 6] = ["<b>", "$x_1%", "</script>", r"\relax&~^", "δé", "a--b"];

/// A folder in which `odd.att` is a ring of states with the odd names.
fn folder_with_odd_names() -> Folder {
    let next = ODD_NAMES.iter().cycle().skip(1);
    let line = |((source, target), letter)| format!("{source}\t{target}\t{letter}\n");
    let ring: String = ODD_NAMES
        .iter()
        .zip(next)
        .zip("<%_ç&}".chars())
        .map(line)
        .collect();
    let folder = Folder::new();
    folder.write("odd.att", ring + ODD_NAMES[0] + "\n");
    folder
}

/// How many steps the run that `input` describes has.
fn step_count(folder: &Folder, input: &str) -> usize {
    folder.ok(&format!("steps {input} --json")).lines().count()
}
