//! The tutor in whole lines, for screen readers and scripts.

use std::{
    io::{self, BufRead, Read, Write},
    time::Instant,
};

use anyhow::Result;

use crate::{
    exercise::{Level, Support, Task},
    limits,
    practice::{Desk, NextUp, Session, Sprint, SprintOptions, Start, Syllabus, Turn},
    text::{
        name::Name,
        show::{Charset, Signed, elided, one_line, printable, tenths},
    },
    tutor::{Input, METHOD, METHOD_EXTRAS, Reply, title_of},
};

const WORDS: &str = "Besides an answer you can type: ? for a hint, cells to go one cell at a time, less for less support, help for this text, or quit.";

pub struct Plain<'a> {
    pub desk: Desk,
    pub input: &'a mut dyn BufRead,
    pub output: &'a mut dyn Write,
    /// Piped answers are repeated after the prompt, as a terminal would show them.
    pub echoes: bool,
    pub charset: Charset,
    pub has_warned: bool,
}

#[derive(PartialEq)]
enum Ending {
    Finished,
    Left,
}

/// Our own symbols as words and ASCII, which every screen reader speaks alike.
fn spoken(text: &str) -> String {
    let mut rest = text;
    let mut unbracketed = String::new();
    while let Some((before, after)) = rest.split_once("(−") {
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        let closes = after[digits..].starts_with(')');
        unbracketed.extend([before, if closes { "−" } else { "(−" }, &after[..digits]]);
        rest = &after[digits + usize::from(closes)..];
    }
    let worded = (unbracketed + rest)
        .replace(" × ", " times ")
        .replace(" ÷ ", " divided by ")
        .replace('…', "...");
    Charset::Ascii.spell(&worded).into()
}

impl Plain<'_> {
    pub fn run(mut self, start: Start) -> Result<()> {
        let session = match start {
            Start::Home => {
                self.say(&format!(
                    "divtutor, for {}. See divtutor --help for play, sprint and stats.",
                    self.desk.student()
                ))?;
                let next_up = NextUp::find(&mut self.desk)?;
                if let Some(syllabus) = next_up.awaiting_name(&mut self.desk)? {
                    return self.lessons(syllabus);
                }
                next_up.open(&mut self.desk)?
            }
            Start::Lessons(syllabus) => return self.lessons(syllabus),
            Start::Walk(exercise) => Session::walk(exercise, &mut self.desk),
            Start::Play(mut options) => {
                // Examples print straight through, so endless ones would never wait to be stopped.
                if options.support == Some(Support::Fixed(Level::Watch)) {
                    options.count = options.count.or(Some(1));
                }
                Session::play(options, &mut self.desk)?
            }
            Start::Sprint(options) => return self.sprint(options),
        };
        self.session(session).map(drop)
    }

    fn say(&mut self, line: &str) -> io::Result<()> {
        writeln!(self.output, "{}", printable(&spoken(line)))
    }

    /// The indent keeps a lesson's words from being taken for a reply.
    fn quote(&mut self, text: &str) -> io::Result<()> {
        for line in printable(&self.charset.spell(text)).lines() {
            writeln!(self.output, "{}", format!("  {line}").trim_end())?;
        }
        Ok(())
    }

    /// `None` for `quit` or the end of input.
    fn read(&mut self) -> io::Result<Option<String>> {
        self.warn_if_unsaved()?;
        write!(self.output, "> ")?;
        self.output.flush()?;
        // Enough for the tutor to see that a line is too long, however long it is.
        let most = 4 * (limits::ANSWER_CHARS as u64 + 1);
        let mut bytes = Vec::new();
        if (&mut self.input).take(most).read_until(b'\n', &mut bytes)? as u64 == most
            && !bytes.ends_with(b"\n")
        {
            self.input.skip_until(b'\n')?;
        }
        let line =
            String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').trim().to_string();
        if self.echoes || bytes.is_empty() {
            writeln!(self.output, "{}", one_line(&elided(&line, limits::ANSWER_CHARS)))?;
        }
        Ok((!bytes.is_empty() && !line.eq_ignore_ascii_case("quit")).then_some(line))
    }

    /// Reads an input, dealing with `help` on the way.
    fn ask(&mut self, question: &str) -> io::Result<Option<Input>> {
        loop {
            self.say(question)?;
            match self.read()? {
                Some(line) if line.eq_ignore_ascii_case("help") => self.quote(
                    &Charset::Ascii.spell(&format!("{METHOD}\n\n{METHOD_EXTRAS}\n\n{WORDS}")),
                )?,
                line => return Ok(line.as_deref().map(Input::read)),
            }
        }
    }

    fn warn_if_unsaved(&mut self) -> io::Result<()> {
        let trouble = self.desk.trouble().map(ToString::to_string);
        match (std::mem::replace(&mut self.has_warned, trouble.is_some()), trouble) {
            (false, Some(trouble)) => {
                self.say(&format!("Warning: your work is not being saved: {trouble}."))
            }
            (true, None) => self.say("Your work is being saved again."),
            _ => Ok(()),
        }
    }

    fn lessons(&mut self, mut syllabus: Syllabus) -> Result<()> {
        if syllabus.needs_name(&self.desk) && self.confirm_student()? == Ending::Left {
            return Ok(());
        }
        let mut is_first = true;
        while let Some(run) = syllabus.open_next(&mut self.desk, std::mem::take(&mut is_first))? {
            let session = Session::lesson(run, &mut self.desk);
            if self.session(session)? == Ending::Left {
                break;
            }
        }
        Ok(())
    }

    fn confirm_student(&mut self) -> io::Result<Ending> {
        loop {
            let current = self.desk.student().clone();
            self.say(&format!("Who is working? Type the name, login or email that your teacher knows you by, or press Enter for {current}."))?;
            let Some(line) = self.read()? else { return Ok(Ending::Left) };
            match if line.is_empty() { Ok(current) } else { line.parse::<Name>() } {
                Ok(name) => {
                    self.desk.choose_student(name);
                    return Ok(Ending::Finished);
                }
                Err(cause) => self.say(&format!("Please try again, as {cause}."))?,
            }
        }
    }

    fn session(&mut self, mut session: Session) -> Result<Ending> {
        if session.lesson_run().is_some() {
            self.say(&format!(
                "Lesson: {}. Student: {}.",
                session.heading().title,
                self.desk.student()
            ))?;
        }
        self.warn_if_unsaved()?;
        for text in session.caution().into_iter().chain(session.intro()) {
            self.quote(text)?;
        }
        let mut ending = Ending::Finished;
        while session.turn().is_some() && ending == Ending::Finished {
            ending = self.exercise(&mut session)?;
            if ending == Ending::Finished {
                session.advance(&mut self.desk);
            }
        }
        session.put_away(&mut self.desk);
        self.warn_if_unsaved()?;
        self.sum_up(&session, &ending)?;
        Ok(ending)
    }

    fn exercise(&mut self, session: &mut Session) -> io::Result<Ending> {
        let heading = session.heading();
        if heading.total != Some(1) {
            let total = heading.total.map(|total| format!(" of {total}")).unwrap_or_default();
            self.say(&format!("\nExercise {}{total}.", heading.number))?;
        }
        if let Some(turn) = session.turn() {
            self.open(turn)?;
        }
        for explanation in session.watch_through(&mut self.desk) {
            self.say(&explanation)?;
        }
        while let Some(prompt) = session.turn().and_then(|turn| turn.tutor.prompt()) {
            let question = prompt.question.replace(" + ", " plus ");
            let line = prompt.row.map_or(question.clone(), |row| format!("{row} {question}"));
            let Some(input) = self.ask(&line)? else { return Ok(Ending::Left) };
            let reply = session.submit(&input, &mut self.desk);
            self.reply(&reply)?;
        }
        if let Some(closing) = session.turn().and_then(|turn| turn.tutor.closing()) {
            self.say(&closing)?;
        }
        if let Some(score) = session.heading().score {
            self.say(&format!(
                "Score so far: {}. Streak: {}.",
                tenths(score),
                session.heading().streak
            ))?;
        }
        Ok(Ending::Finished)
    }

    fn open(&mut self, turn: &Turn) -> io::Result<()> {
        let tutor = &turn.tutor;
        if let Some(note) = &turn.exercise.note {
            self.quote(note)?;
        }
        let Some(title) = title_of(tutor.task()) else { return Ok(()) };
        let q = tutor.multiplier().map(|by| format!(" Use q = {}.", Signed(by.q())));
        self.say(&(title + &q.unwrap_or_default()))?;
        if turn.is_fresh() { Ok(()) } else { self.say("Going on from where you stopped.") }
    }

    fn reply(&mut self, reply: &Reply) -> io::Result<()> {
        let hint = if reply.offers_hint { " Type ? for a hint." } else { "" };
        let cells = if reply.offers_cells { " Type cells to go one cell at a time." } else { "" };
        self.say(&format!("{reply}{hint}{cells}"))
    }

    fn sum_up(&mut self, session: &Session, ending: &Ending) -> io::Result<()> {
        if *ending == Ending::Left && !session.is_play() {
            let saved = if self.desk.trouble().is_none() {
                " Your work is saved: run divtutor to go on."
            } else {
                ""
            };
            return self.say(&format!("Stopped.{saved}"));
        }
        let summary = session.summary();
        if summary.score.is_some() {
            self.say(&format!("\n{}", summary.headline()))?;
        }
        if let Some(tip) = summary.tip() {
            self.say(&tip)?;
        }
        let missed: Vec<_> =
            summary.missed().iter().map(|exercise| exercise.task.label()).collect();
        if summary.outcomes.len() > 1 && !missed.is_empty() {
            self.say(&format!("Worth another go: {}.", missed.join("; ")))?;
        }
        if let Some(text) = &summary.text {
            self.quote(text)?;
        }
        match session.lesson_run() {
            Some(run) if run.lesson.file.is_some() => {
                self.say("This lesson is finished. Hand it in with divtutor handin, or add --again for new numbers.")
            }
            Some(_) => self.say("This lesson is finished. Add --again to take it with new numbers."),
            None => Ok(()),
        }
    }

    fn sprint(&mut self, options: SprintOptions) -> Result<()> {
        self.say(&format!("Sprint {}. {}", options.setting(), Sprint::RULES))?;
        let mut sprint = Sprint::start(options, &mut self.desk, Instant::now())?;
        while let Some(tutor) = sprint.tutor() {
            let q = tutor.multiplier().map(|by| Signed(by.q()).to_string()).unwrap_or_default();
            let seconds = sprint.time_left(Instant::now()).as_secs_f64().ceil();
            self.say(&format!("{} Use q = {q}.", title_of(tutor.task()).unwrap_or_default()))?;
            let Some(input) = self.ask(&format!("Seconds left: {seconds}. What is C?"))? else {
                break;
            };
            match sprint.submit(&input, &mut self.desk, Instant::now()) {
                Some(reply) => self.reply(&reply)?,
                None => self.say("Time is up, so that answer came too late to count.")?,
            }
        }
        sprint.tick(&mut self.desk, Instant::now());
        self.warn_if_unsaved()?;
        self.say(&sprint.result())?;
        for (exercise, reason) in sprint.to_review() {
            if let Task::Table(task) = exercise.task {
                self.say(&format!(
                    "To look at again ({reason}): divtutor walk {} {}",
                    task.number, task.divisor
                ))?;
            }
        }
        Ok(())
    }
}
