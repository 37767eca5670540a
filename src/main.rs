//! The `divtutor` command. `docs/architecture.md` describes the modules and their order.

mod classroom;
mod cli;
mod exercise;
mod homework;
mod lesson;
mod limits;
mod plain;
mod practice;
mod progress;
mod text;
mod tui;
mod tutor;

fn main() -> std::process::ExitCode {
    cli::main()
}
