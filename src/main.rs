//! The `lexiscope` command.

fn main() -> std::process::ExitCode {
    lexiscope::run_command_line()
}
