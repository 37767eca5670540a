//! `text`: a page to read. Its words are the exercise's note.

use std::sync::Arc;

use divtutor::engine::Divisor;

use super::{AnswerKey, Blanks, Kind, Spec, Support, Task, entry::Source, keys};
use crate::tutor::{Answer, AnswerType, Key, Level, Prompt, Proof, Question, Script};

pub const KIND: Kind = Kind {
    name: "text",
    lesson_keys: &[],
    support: Some(Support::CELLS),
    mistakes: &[],
    ability: None,
    read: |fields| match fields.prose("note")? {
        Some(_) => Ok(Source::given(Arc::new(Page::Unread))),
        None => {
            Err(fields.missing("note", "this page has nothing to read: add a `note` with its text"))
        }
    },
    restore: |_| Ok(Arc::new(Page::Unread)),
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Page {
    Unread,
    Read,
}

impl Task for Page {
    fn spec(&self) -> Spec {
        Spec::of(&KIND)
    }

    fn title(&self) -> Option<String> {
        None
    }

    fn label_within(&self, _: usize) -> String {
        "a page to read".into()
    }

    fn script(&self) -> Box<dyn Script> {
        Box::new(Self::Unread)
    }

    fn answer_key(&self) -> AnswerKey {
        AnswerKey::default()
    }

    fn blanks(&self, _: Level) -> Blanks {
        Blanks::default()
    }

    fn divisor(&self) -> Option<&Divisor> {
        None
    }

    fn asks_anything(&self) -> bool {
        false
    }
}

impl Script for Page {
    fn question(&self, _: Level) -> Option<Box<dyn Question + '_>> {
        (*self == Self::Unread).then(|| Box::new(*self) as _)
    }

    fn accept(&mut self, _: Level, _: Answer) -> Option<String> {
        *self = Self::Read;
        None
    }

    fn closing(&self) -> Option<String> {
        None
    }
}

/// The tutor puts no words to a question that takes no answer.
impl Question for Page {
    fn key(&self) -> Key {
        keys::PAGE
    }

    fn answer_type(&self) -> AnswerType {
        AnswerType::Nothing
    }

    fn answer(&self) -> Answer {
        Answer::Nothing
    }

    fn prompt(&self) -> Prompt {
        Prompt::default()
    }

    fn purpose(&self) -> String {
        String::new()
    }

    fn working(&self) -> String {
        String::new()
    }

    fn worked(&self) -> String {
        String::new()
    }

    fn proof(&self) -> Proof {
        Proof::NOTHING
    }
}
