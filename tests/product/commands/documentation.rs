//! The help, the manual, and the examples in the README and in `docs/`.

use crate::support::{Folder, project};

#[test]
fn help_and_the_manual_cover_every_command() {
    let folder = Folder::new();
    let (help, manual) = (folder.ok("--help").replace(".exe", ""), folder.ok("man"));
    insta::with_settings!({snapshot_path => "../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!("command_line_help", help);
    });
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    for command in commands
        .filter_map(|line| line.split(' ').nth(2))
        .filter(|name| !["", "help"].contains(name))
    {
        assert!(
            folder
                .ok(&format!("{command} --help"))
                .contains(&format!("  lexiscope {command}")),
            "{command} has no example"
        );
        assert!(
            manual.contains(&command.to_uppercase())
                && folder.ok("completions zsh").contains(command)
        );
    }
}

/// In a `console` block, each line that starts with `$` is run, and must print the lines below it.
#[cfg(unix)]
#[test]
fn the_commands_of_the_readme_and_the_docs_print_what_they_show() {
    let pages = std::fs::read_dir(project("docs"))
        .unwrap()
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_file());
    let mut commands = 0;
    for page in pages.chain([project("README.md")]) {
        let (folder, text) = (Folder::new(), std::fs::read_to_string(&page).unwrap());
        for block in text
            .split("```console")
            .skip(1)
            .filter_map(|rest| rest.split("```").next())
        {
            for (command, expected) in block
                .trim_end()
                .split("\n$ ")
                .skip(1)
                .map(|step| step.split_once('\n').unwrap_or((step, "")))
            {
                let outcome = folder.shell(command);
                assert!(
                    outcome.status.is_some_and(|status| status < 2),
                    "{command}: {outcome}"
                );
                assert!(
                    outcome
                        .stdout
                        .split_whitespace()
                        .eq(expected.split_whitespace()),
                    "{command} in {}:\n{}",
                    page.display(),
                    outcome.stdout
                );
                commands += 1;
            }
        }
    }
    assert!(commands > 10);
}
