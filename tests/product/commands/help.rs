//! What the binary says about itself: the help, the manual and the shell completions.

use crate::support::{Folder, assert_contains};

/// The commands that `--help` lists, except `help` itself.
fn command_names(folder: &Folder) -> Vec<String> {
    let help = folder.ok("--help");
    let names: Vec<String> = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty())
        // A name is indented by two spaces. A line that is indented further continues a description.
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !matches!(*name, "" | "help"))
        .map(String::from)
        .collect();
    assert!(!names.is_empty(), "no command was found in:\n{help}");
    names
}

#[test]
fn the_help_matches_its_snapshot() {
    let help = Folder::new().ok("--help").replace(".exe", "");

    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../../snapshots");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!("command_line_help", help));
}

#[test]
fn the_help_of_every_command_has_an_example() {
    let folder = Folder::new();
    for name in command_names(&folder) {
        let help = folder.ok(&format!("{name} --help"));
        assert_contains(&help, &format!("  lexiscope {name}"));
    }
}

#[test]
fn the_manual_has_a_section_for_every_command() {
    let folder = Folder::new();
    let manual = folder.ok("man");
    for name in command_names(&folder) {
        assert_contains(&manual, &name.to_uppercase());
    }
}

#[test]
fn the_shell_completes_every_command() {
    let folder = Folder::new();
    let completions = folder.ok("completions zsh");
    for name in command_names(&folder) {
        assert_contains(&completions, &name);
    }
}
