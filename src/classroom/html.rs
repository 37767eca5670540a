//! Worksheets, as one self-contained page. The templates escape every value.

use askama::Template;

use super::{Roster, views::ExerciseView};
use crate::{lesson::Lesson, text::name::Name};

#[derive(Template)]
#[template(path = "worksheet.html")]
struct WorksheetPage<'a> {
    lesson: &'a Lesson,
    papers: Vec<Paper>,
}

struct Paper {
    /// `None` leaves a line to write a name on.
    name: Option<String>,
    is_key: bool,
    exercises: Vec<ExerciseView>,
}

/// Whose numbers a worksheet has.
pub enum Audience {
    /// This student's numbers, with the name left blank.
    Anyone(Name),
    Student(Name),
    Class(Box<Roster>),
}

/// The answer keys come after all the worksheets, so that the pile divides in two.
pub fn worksheet(lesson: &Lesson, audience: &Audience, with_key: bool) -> askama::Result<String> {
    let students: Vec<Name> = match audience {
        Audience::Anyone(name) | Audience::Student(name) => vec![name.clone()],
        Audience::Class(roster) => {
            roster.people.iter().filter_map(|person| person.called().parse().ok()).collect()
        }
    };
    let (mut papers, mut keys) = (Vec::new(), Vec::new());
    for student in students {
        let slots = lesson.variant(&student, 1);
        let exercises = || (1..).zip(slots.iter().map(|slot| &slot.exercise));
        let name = (!matches!(audience, Audience::Anyone(_))).then(|| student.to_string());
        if with_key {
            let answers = exercises().filter(|(_, exercise)| exercise.asks_anything());
            let exercises =
                answers.map(|(number, exercise)| ExerciseView::answer(number, exercise)).collect();
            keys.push(Paper { name: name.clone(), is_key: true, exercises });
        }
        let exercises =
            exercises().map(|(number, exercise)| ExerciseView::blank(number, exercise)).collect();
        papers.push(Paper { name, is_key: false, exercises });
    }
    papers.append(&mut keys);
    WorksheetPage { lesson, papers }.render()
}
