//! The options that every command takes, and what they come to on this computer.

use std::{
    env,
    io::{self, IsTerminal, Write},
    path::PathBuf,
};

use anyhow::{Context as _, Result};

use super::{Status, arguments, output::Console};
use crate::{
    plain::Plain,
    practice::{Desk, Start},
    progress::Store,
    text::{name::Name, stdin},
    tui,
};

#[derive(Default, clap::Args)]
#[command(next_help_heading = "Options for every command")]
pub struct Globals {
    /// Speak in whole lines, for screen readers and scripts
    #[arg(long, global = true)]
    plain: bool,
    /// Use ASCII for every symbol
    #[arg(long, global = true)]
    ascii: bool,
    /// Whose progress to use [default: DIVTUTOR_STUDENT, the name last chosen, or the login]
    #[arg(long, global = true, value_name = "NAME")]
    student: Option<Name>,
    /// Where progress is kept [default: DIVTUTOR_DATA_DIR, or the platform's data folder]
    #[arg(long, global = true, value_name = "DIR")]
    data_dir: Option<PathBuf>,
}

pub struct Context {
    globals: Globals,
    pub console: Console,
}

/// An empty variable counts as unset.
fn variable(name: &str) -> Option<std::ffi::OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

impl Context {
    pub fn new(globals: Globals) -> Self {
        Self { console: Console::new(globals.ascii), globals }
    }

    /// The student named by the flag or the variable.
    pub fn given_student(&self) -> Result<Option<Name>> {
        if self.globals.student.is_some() {
            return Ok(self.globals.student.clone());
        }
        let named = variable("DIVTUTOR_STUDENT").map(|name| name.to_string_lossy().parse());
        named.transpose().context("cannot use DIVTUTOR_STUDENT")
    }

    /// Opens the database only if the student's name depends on it.
    pub fn student(&self) -> Result<Name> {
        self.given_student()?.map_or_else(|| Ok(self.desk()?.student().clone()), Ok)
    }

    pub fn desk(&self) -> Result<Desk> {
        let folder = (self.globals.data_dir.clone())
            .or_else(|| variable("DIVTUTOR_DATA_DIR").as_deref().map(arguments::unquoted))
            .or_else(|| Some(dirs::data_dir()?.join("divtutor")))
            .context("this account has no home folder: choose one for progress with --data-dir")?;
        let logins =
            ["USER", "USERNAME", "LOGNAME"].into_iter().filter_map(|name| env::var(name).ok());
        let login = logins
            .filter_map(|login| login.parse().ok())
            .next()
            .map_or_else(|| "guest".parse(), Ok)?;
        Ok(Desk::open(Store::at(&folder), self.given_student()?, login)?)
    }

    fn is_on_terminal(&self) -> bool {
        io::stdin().is_terminal() && io::stdout().is_terminal()
    }

    pub fn is_plain(&self) -> bool {
        self.globals.plain
            || !self.is_on_terminal()
            || variable("TERM").is_some_and(|term| term == "dumb")
    }

    pub fn tutor(&self, mut desk: Desk, start: Start) -> Result<Status> {
        desk.is_student_in_doubt = self.is_on_terminal() && self.given_student()?.is_none();
        let charset = self.console.charset;
        if !self.is_plain() {
            tui::run(
                desk,
                start,
                tui::Look { charset, has_colour: variable("NO_COLOR").is_none() },
            )?;
        } else {
            let mut output = io::BufWriter::new(io::stdout().lock());
            let (input, echoes) = (&mut stdin::lock(), !self.is_on_terminal());
            Plain { desk, input, output: &mut output, echoes, charset, has_warned: false }
                .run(start)?;
            output.flush()?;
        }
        Ok(Status::Success)
    }
}
