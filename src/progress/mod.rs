//! The database, the estimates of skill and the review schedule.

mod journal;
mod mastery;
mod migrations;
mod read;
mod run_log;
mod stats;
mod store;
mod write;

pub use journal::{Activity, AttemptSummary, Journal, LessonPlace};
pub use mastery::{Estimate, Mastery, Observation, Subject};
pub use read::LastLesson;
pub use stats::{Day, LessonLine, Stats, SubjectLine, Trend};
pub use store::{Cause, Store, StoreError};

/// Milliseconds since 1970 by the computer's clock, which may jump either way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(pub i64);

impl Moment {
    /// Of work from a hand-in that has no times.
    pub const UNKNOWN: Self = Self(0);
    pub const DAY: i64 = 24 * 60 * 60 * 1000;

    pub fn now() -> Self {
        Self(jiff::Timestamp::now().as_millisecond())
    }

    /// Negative if the clock has been set back.
    pub fn millis_since(self, earlier: Self) -> i64 {
        self.0.saturating_sub(earlier.0)
    }
}

#[cfg(test)]
pub mod tests;
