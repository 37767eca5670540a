//! One exercise's record, with its times, on its way to the database, or back from it.

use std::{cell::Cell, rc::Rc};

use super::{Moment, Observation};
use crate::{
    exercise::{AnyTask, Record},
    lesson::{Attempt, Lesson, LessonFile, LessonKey, Standing},
    text::name::Name,
    tutor::{Figure, Judging, Level, Mistake, RecordedMove, Tutor},
};

/// A longer pause is someone walking away, not thinking.
const LONGEST_THOUGHT_MILLIS: i64 = 120_000;

#[derive(Debug, Clone, PartialEq, strum::AsRefStr)]
#[strum(serialize_all = "lowercase")]
pub enum Activity {
    Lesson(Box<LessonPlace>),
    Walk,
    Play,
    Sprint,
    /// A second go at numbers that the learner has seen, which proves nothing about skill.
    Retry,
}

impl Activity {
    pub fn place(&self) -> Option<&LessonPlace> {
        if let Self::Lesson(place) = self { Some(place) } else { None }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct LessonPlace {
    pub slot: String,
    pub attempt: AttemptSummary,
    pub file: Option<LessonFile>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct AttemptSummary {
    pub lesson: LessonKey,
    pub title: String,
    pub number: u32,
    pub done: usize,
    pub total: usize,
    pub is_finished: bool,
    pub score: Option<f64>,
}

impl AttemptSummary {
    pub fn of(lesson: &Lesson, attempt: &Attempt) -> Self {
        let [done, to_do] =
            [Standing::Done, Standing::ToDo].map(|standing| attempt.count(standing));
        Self {
            lesson: lesson.key(),
            title: lesson.title.clone(),
            number: attempt.number,
            done,
            total: done + to_do,
            is_finished: to_do == 0,
            score: attempt.score(),
        }
    }
}

#[derive(Debug, Clone)]
pub(super) struct Line {
    pub recorded: RecordedMove,
    pub at: Moment,
    pub mistake: Option<Mistake>,
}

#[derive(Debug, Clone)]
pub(super) struct Ending {
    pub questions: usize,
    pub right_first_time: usize,
    /// The rows of its table, or 0 if it had none.
    pub digits: usize,
    pub observations: Vec<Observation>,
}

#[derive(Debug, Clone)]
pub struct Journal {
    pub activity: Activity,
    pub student: Name,
    pub task: AnyTask,
    /// What Continue needs to go on outside a lesson, as JSON.
    pub flags: Option<String>,
    pub(super) level: Level,
    pub(super) judging: Judging,
    pub(super) started_at: Moment,
    pub(super) lines: Vec<Line>,
    pub(super) ending: Option<Ending>,
    /// The row that this work was last saved in, which clones share, and how many lines were.
    pub(super) row: Rc<Cell<Option<i64>>>,
    pub(super) saved: usize,
}

impl Journal {
    pub fn new(
        student: &Name,
        activity: Activity,
        task: &AnyTask,
        level: Level,
        now: Moment,
    ) -> Self {
        Self {
            activity,
            student: student.clone(),
            task: task.clone(),
            flags: None,
            level,
            judging: Judging::LATEST,
            started_at: now,
            lines: Vec::new(),
            ending: None,
            row: Rc::default(),
            saved: 0,
        }
    }

    /// Work that was done on another computer. It counts as done, and shows nothing of skill or
    /// speed here.
    pub fn from_elsewhere(
        student: &Name,
        activity: Activity,
        task: &AnyTask,
        tutor: &Tutor,
        at: Moment,
    ) -> Self {
        let line = |recorded: &RecordedMove| Line { recorded: recorded.clone(), at, mistake: None };
        let (lines, judging) = (tutor.moves().iter().map(line).collect(), tutor.judging());
        let mut journal =
            Self { lines, judging, ..Self::new(student, activity, task, tutor.first_level(), at) };
        if tutor.is_finished() {
            journal.end(tutor);
        }
        if let Some(ending) = &mut journal.ending {
            (ending.digits, ending.observations) = (0, Vec::new());
            // Without a time it belongs to no day.
            ending.questions *= usize::from(at != Moment::UNKNOWN);
        }
        journal
    }

    pub fn last_moved(&self) -> Moment {
        self.lines.last().map_or(self.started_at, |line| line.at)
    }

    /// Takes down the move that the tutor has just recorded, if it recorded one.
    pub fn follow(&mut self, tutor: &Tutor, mistake: Option<Mistake>, now: Moment) {
        if let Some(recorded) = tutor.moves().get(self.lines.len()) {
            self.lines.push(Line { recorded: recorded.clone(), at: now, mistake });
        }
    }

    /// Closes the journal. A sprint does so before the tutor has asked for yes or no.
    pub fn end(&mut self, tutor: &Tutor) {
        let marks = || tutor.marks().iter();
        self.ending = Some(Ending {
            questions: marks().count(),
            right_first_time: marks().filter(|(_, mark)| mark.is_right_first_time()).count(),
            digits: tutor
                .figure()
                .as_ref()
                .and_then(Figure::sheet)
                .map_or(0, |sheet| sheet.digits().len()),
            observations: match self.activity {
                Activity::Retry => Vec::new(),
                Activity::Lesson(_) | Activity::Walk | Activity::Play | Activity::Sprint => {
                    Observation::all_of(tutor)
                }
            },
        });
    }

    pub fn is_blank(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn record(&self) -> Record {
        let moves = self.lines.iter().map(|line| line.recorded.clone()).collect();
        Record { task: self.task.clone(), level: self.level, judging: self.judging, moves }
    }

    pub(super) fn millis(&self) -> i64 {
        let mut last = self.started_at;
        let thought = |line: &Line| {
            let pause = line.at.millis_since(std::mem::replace(&mut last, line.at));
            pause.clamp(0, LONGEST_THOUGHT_MILLIS)
        };
        self.lines.iter().map(thought).sum()
    }
}
