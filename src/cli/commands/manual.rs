//! The `completions` and `man` commands, whose output is made from the help texts.

use std::io::Write;

use clap_mangen::Man;

use crate::cli::output::{Outcome, Output};
use crate::error::Result;

/// Prints the completion script for `shell`.
pub(in crate::cli) fn completions(
    mut command: clap::Command,
    shell: clap_complete::Shell,
) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "lexiscope", &mut script);
    Output::print(|out| Ok(out.write_all(&script)?))
}

/// Prints one manual page in roff, with a section for each command.
pub(in crate::cli) fn man(program: clap::Command) -> Result<Outcome> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    Output::print(|out| {
        let page = Man::new(program.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_options_section(out)?;
        print_examples(&program, out)?;

        for command in program.get_subcommands() {
            print_command_section(command, out)?;
        }
        Ok(())
    })
}

fn print_command_section(command: &clap::Command, out: &mut Output) -> Result<()> {
    writeln!(
        out,
        ".SH \"LEXISCOPE {}\"",
        command.get_name().to_uppercase()
    )?;
    writeln!(out, "{}.", command.get_about().unwrap_or_default())?;

    // What would be sections of the command's own page become subsections.
    let page = Man::new(command.clone());
    let mut sections = Vec::new();
    page.render_synopsis_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    let subsections = String::from_utf8_lossy(&sections).replace(".SH ", ".SS ");
    out.write_all(subsections.as_bytes())?;

    print_examples(command, out)
}

/// Prints the text after a command's options, without filling its lines.
fn print_examples(command: &clap::Command, out: &mut Output) -> Result<()> {
    let mut roff = String::new();
    for letter in command
        .get_after_help()
        .unwrap_or_default()
        .to_string()
        .chars()
    {
        match letter {
            '-' => roff += "\\-",
            _ if letter.is_ascii() => roff.push(letter),
            _ => roff += &format!("\\[u{:04X}]", u32::from(letter)),
        }
    }
    Ok(writeln!(out, ".PP\n.nf\n{roff}\n.fi")?)
}
