//! A run of exercises. Both interfaces drive this, and neither judges nor saves anything itself.

use std::collections::VecDeque;

use super::{Desk, LessonRun, PlayOptions, Player, Summary, Turn, summary::Outcome, turn::FREE};
use crate::{
    exercise::{Exercise, Level, Support},
    lesson::Standing,
    progress::{Activity, StoreError, WorkLog},
    tutor::{Input, Reply, Tutor},
};

#[derive(Debug)]
enum Plan {
    Lesson(Box<LessonRun>),
    Play(Box<Player>),
    List { activity: Activity, queue: VecDeque<Exercise> },
}

/// Where a session stands.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Heading {
    pub title: String,
    /// Of the exercise in play, from 1.
    pub number: usize,
    /// `None` when there is no end.
    pub total: Option<usize>,
    pub done: usize,
    pub streak: usize,
    /// The running score of play, out of 100.
    pub score: Option<f64>,
}

#[derive(Debug)]
pub struct Session {
    plan: Plan,
    turn: Option<Turn>,
    /// Of this sitting. A lesson's come from its attempt.
    outcomes: Vec<Outcome>,
    heading: Heading,
}

impl Session {
    pub fn lesson(run: LessonRun, desk: &mut Desk) -> Self {
        let title = match run.attempt.number {
            1 => run.lesson.title.clone(),
            number => format!("{}, attempt {number}", run.lesson.title),
        };
        let outcomes = Outcome::all_of(&run.attempt);
        let streak = outcomes.iter().rev().take_while(|outcome| outcome.is_clean).count();
        let mut session = Self::start(&title, Plan::Lesson(Box::new(run)), None, desk);
        session.heading.streak = streak;
        session
    }

    pub fn play(options: PlayOptions, desk: &mut Desk) -> Result<Self, StoreError> {
        let total = options.count;
        let player = Player::new(options, desk.read(|store, student| store.mastery(student))?);
        Ok(Self::start("Play", Plan::Play(Box::new(player)), total, desk))
    }

    pub fn walk(exercise: Exercise, desk: &mut Desk) -> Self {
        Self::list("Your own number", Activity::Walk, vec![exercise], desk)
    }

    pub fn retry(exercises: Vec<Exercise>, desk: &mut Desk) -> Self {
        Self::list("Another go", Activity::Retry, exercises, desk)
    }

    /// Goes on with a table from `walk` or `play` that was left unfinished.
    pub(super) fn resume(log: WorkLog, desk: &mut Desk) -> Result<Self, StoreError> {
        let record = log.record();
        let exercise = Exercise::new(record.task.clone(), Support::Fixed(record.level));
        let mut session = match log.activity {
            Activity::Play => Self::play(PlayOptions::default(), desk)?,
            _ => Self::walk(exercise.clone(), desk),
        };
        let tutor = Tutor::replay(&record, FREE);
        session.turn = Some(if tutor.record() == &record && !tutor.is_finished() {
            Turn { exercise, tutor, log }
        } else {
            Turn::free(exercise, record.level, log.activity, desk)
        });
        Ok(session)
    }

    fn list(title: &str, activity: Activity, exercises: Vec<Exercise>, desk: &mut Desk) -> Self {
        let total = Some(exercises.len());
        Self::start(title, Plan::List { activity, queue: exercises.into() }, total, desk)
    }

    fn start(title: &str, plan: Plan, total: Option<usize>, desk: &mut Desk) -> Self {
        desk.prepare();
        let heading = Heading { title: title.into(), total, ..Heading::default() };
        let mut session = Self { plan, turn: None, outcomes: Vec::new(), heading };
        session.advance(desk);
        session
    }

    /// `None` once there is nothing left to do.
    pub fn turn(&self) -> Option<&Turn> {
        self.turn.as_ref()
    }

    pub fn heading(&self) -> &Heading {
        &self.heading
    }

    pub fn lesson_run(&self) -> Option<&LessonRun> {
        match &self.plan {
            Plan::Lesson(run) => Some(run),
            _ => None,
        }
    }

    pub fn is_play(&self) -> bool {
        matches!(self.plan, Plan::Play(_))
    }

    /// A reminder, at the start of a later attempt at a teacher's lesson, of what is marked.
    pub fn caution(&self) -> Option<&str> {
        let run =
            self.lesson_run().filter(|run| run.attempt.number > 1 && run.lesson.file.is_some())?;
        (run.position() == 0)
            .then_some("This attempt is practice. Only your first attempt is handed in.")
    }

    /// The lesson's introduction, if the lesson has not been begun.
    pub fn intro(&self) -> Option<&str> {
        let run = self.lesson_run().filter(|run| run.position() == 0)?;
        run.lesson.intro.as_deref().filter(|_| self.turn().is_some_and(Turn::is_fresh))
    }

    /// The input is committed by the time that this returns, unless the desk is in trouble.
    pub fn submit(&mut self, input: &Input, desk: &mut Desk) -> Reply {
        let reply = self.take(input, desk);
        self.save(desk);
        reply
    }

    /// Steps through all that asks nothing, with one commit, and returns each explanation.
    pub fn watch_through(&mut self, desk: &mut Desk) -> Vec<String> {
        let mut explanations = Vec::new();
        while let Some(tutor) = self.turn().map(|turn| &turn.tutor)
            && !(tutor.is_finished() || tutor.awaits_answer())
        {
            explanations.extend(tutor.explanation());
            self.take(&Input::Next, desk);
        }
        self.save(desk);
        explanations
    }

    fn save(&mut self, desk: &mut Desk) {
        if let Some(turn) = &mut self.turn {
            desk.save(&mut turn.log);
        }
    }

    fn take(&mut self, input: &Input, desk: &Desk) -> Reply {
        let Some(turn) = self.turn.as_mut().filter(|turn| !turn.tutor.is_finished()) else {
            return Reply::please("go on: this exercise is done.");
        };
        let reply = turn.take(input, desk);
        if turn.tutor.is_finished() {
            turn.log.end(&turn.tutor);
            match &mut self.plan {
                Plan::Lesson(run) => run.conclude(turn),
                Plan::Play(player) => player.conclude(&turn.tutor, desk.now()),
                Plan::List { .. } => {}
            }
            if let Some(outcome) = Outcome::of(&turn.exercise, &turn.tutor) {
                self.heading.streak = if outcome.is_clean { self.heading.streak + 1 } else { 0 };
                self.outcomes.push(outcome);
            }
            self.count_done();
        }
        reply
    }

    fn count_done(&mut self) {
        let heading = &mut self.heading;
        match &self.plan {
            Plan::Lesson(run) => {
                heading.done = run.attempt.count(Standing::Done);
                heading.total = Some(heading.done + run.attempt.count(Standing::ToDo));
            }
            Plan::Play(player) => {
                heading.done = player.done();
                heading.score = Outcome::mean(&self.outcomes);
            }
            Plan::List { queue, .. } => {
                let in_play = self.turn.as_ref().is_some_and(|turn| !turn.tutor.is_finished());
                heading.done = heading.total.unwrap_or(0) - queue.len() - usize::from(in_play);
            }
        }
    }

    /// Moves on from a finished exercise.
    pub fn advance(&mut self, desk: &mut Desk) {
        self.put_away(desk);
        self.turn = match &mut self.plan {
            Plan::Lesson(run) => run.next_turn(desk),
            Plan::Play(player) => player
                .deal(desk.now())
                .map(|(exercise, level)| Turn::free(exercise, level, Activity::Play, desk)),
            Plan::List { activity, queue } => queue
                .pop_front()
                .map(|exercise| Turn::free(exercise, Level::Cells, activity.clone(), desk)),
        };
        self.count_done();
        self.heading.number = self.heading.done + 1;
    }

    /// Hands any unsaved work to the desk, which will try it again.
    pub fn put_away(&mut self, desk: &mut Desk) {
        if let Some(turn) = self.turn.take() {
            desk.put_away(turn.log);
        }
    }

    pub fn summary(&self) -> Summary {
        let title = self.heading.title.clone();
        match &self.plan {
            Plan::Lesson(run) => Summary {
                title,
                score: run.attempt.score(),
                outcomes: Outcome::all_of(&run.attempt),
                text: run.lesson.summary.clone(),
            },
            _ => Summary {
                title,
                score: Outcome::mean(&self.outcomes),
                outcomes: self.outcomes.clone(),
                text: None,
            },
        }
    }
}
