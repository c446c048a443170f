//! `completions` and `man`.

use std::io::Write;

use clap_mangen::Man;

use crate::cli::output::{Outcome, Output};
use crate::error::Result;

pub(in crate::cli) fn completions(
    mut command: clap::Command,
    shell: clap_complete::Shell,
) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "lexiscope", &mut script);
    Output::print(|out| Ok(out.write_all(&script)?))
}

/// One page, with a section for each command.
pub(in crate::cli) fn man(command: clap::Command) -> Result<Outcome> {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    Output::print(|out| {
        let page = Man::new(command.clone());
        for render in [
            Man::render_title,
            Man::render_name_section,
            Man::render_synopsis_section,
            Man::render_options_section,
        ] {
            render(&page, out)?;
        }
        examples(&command, out)?;
        for command in command.get_subcommands() {
            let (page, mut sections) = (Man::new(command.clone()), Vec::new());
            page.render_synopsis_section(&mut sections)?;
            page.render_options_section(&mut sections)?;
            writeln!(
                out,
                ".SH \"LEXISCOPE {}\"\n{}.",
                command.get_name().to_uppercase(),
                command.get_about().unwrap_or_default()
            )?;
            out.write_all(
                String::from_utf8_lossy(&sections)
                    .replace(".SH ", ".SS ")
                    .as_bytes(),
            )?;
            examples(command, out)?;
        }
        Ok(())
    })
}

fn examples(command: &clap::Command, out: &mut Output) -> Result<()> {
    let text = command.get_after_help().unwrap_or_default().to_string();
    Ok(writeln!(
        out,
        ".PP\n.nf\n{}\n.fi",
        text.replace('-', "\\-").replace('ã', "\\[u00E3]")
    )?)
}
