//! What is said on leaving work unfinished. A command that it names leads back to that work.

use super::{LessonRun, NextUp, Profile, in_play::InPlay};
use crate::{progress::Activity, text::shell};

const STOPPED: &str = "Stopped.";

/// `lesson` is the one that the exercise belongs to, if any.
pub fn on_leaving(in_play: &InPlay, lesson: Option<&LessonRun>, profile: &Profile) -> String {
    if profile.save_error().is_some() {
        return STOPPED.into();
    }
    let program = profile.command();
    let saved = format!("{STOPPED} Your work is saved");
    let Some(LessonRun { lesson, attempt, .. }) = lesson else {
        return if in_play.journal.is_blank() {
            STOPPED.into()
        } else if in_play.journal.activity == Activity::Retry || in_play.tutor.is_finished() {
            format!("{saved}.")
        } else {
            format!("{saved}: run {program} to go on.")
        };
    };
    if attempt.next().is_none() {
        return format!("{saved}.");
    }
    if let Ok(NextUp::Lesson(last)) = NextUp::find(profile)
        && last.attempt.lesson == lesson.key()
        && last.attempt.number >= attempt.number
    {
        return format!("{saved}: run {program} to go on.");
    }
    let name = match &lesson.file {
        Some(file) => file.path.to_string_lossy(),
        None => lesson.id.key().into(),
    };
    let learn = format!("{program} learn {}", shell::word(&name));
    let is_begun = !in_play.journal.is_blank()
        || (0..attempt.slots().len()).any(|position| attempt.tutor(position).is_some());
    match (is_begun, attempt.number) {
        (true, _) => format!("{saved}: run {learn} to go on."),
        (false, 1) => format!("{STOPPED} Run {learn} to come back to it."),
        (false, _) => format!("{STOPPED} Run {learn} --again to come back to it."),
    }
}
