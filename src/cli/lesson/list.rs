use anyhow::Result;

use crate::{
    cli::{Console, Status},
    lesson,
    text::{
        columns::{
            self,
            Align::{Left, Right},
        },
        show::counted,
    },
};

pub fn run(console: Console) -> Result<Status> {
    let rows = lesson::course()?.into_iter().map(|lesson| {
        [lesson.id.to_string(), lesson.title.clone(), counted(lesson.exercise_count(), "exercise")]
    });
    console.print(&columns::lines([Left, Left, Right], rows).join("\n"))?;
    Ok(Status::Success)
}
