//! The first release read every eight-bit file as Windows-1252, and dealt numbers from the id as
//! it read it. A lesson that it took keeps that id, however its letters look.

use std::path::Path;

use encoding_rs::WINDOWS_1252;

use super::{Format, Lesson, LessonFile};

/// `lesson` is `bytes` as they are read now.
pub fn with_first_id(lesson: Lesson, bytes: &[u8], path: &Path) -> Lesson {
    // It refused a file with four such bytes running, as not being in a Western alphabet.
    let was_refused =
        bytes.windows(4).any(|run| run.iter().all(|&byte| byte > 0xa0) && run[0] != run[1]);
    if lesson.format != Format::One || was_refused || lesson.id.key().is_ascii() {
        return lesson;
    }
    let text =
        WINDOWS_1252.decode_without_bom_handling(bytes).0.replace("\r\n", "\n").replace('\r', "\n");
    match Lesson::parse(path, &text) {
        // The copy that is saved for Continue must give the same id.
        Ok(first) if first.id != lesson.id => {
            let file = lesson.file.map(|file| LessonFile { text: text.into(), ..file });
            Lesson { id: first.id, file, ..lesson }
        }
        Ok(_) | Err(_) => lesson,
    }
}
