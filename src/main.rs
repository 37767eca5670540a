//! The `divtutor` command. Each module imports only those below it, and the library's `engine`.

mod cli;

mod plain;
mod tui;

mod classroom;

mod practice;

mod progress;

mod lesson;

mod tutor;

mod exercise;

mod text;

mod limits;

fn main() -> std::process::ExitCode {
    cli::main()
}
