//! The report as rows: for a terminal, and for a spreadsheet.

use super::{Report, report::MOST_LISTED};
use crate::text::{
    columns::{
        self,
        Align::{Left, Right},
    },
    spreadsheet::optional,
};

impl Report {
    pub fn csv_rows(&self) -> Vec<[String; 8]> {
        let header = ["student", "name", "score", "done", "total", "hints", "opened", "warnings"]
            .map(String::from);
        let graded = self.students.iter().map(|s| {
            let [done, total, hints, opened] =
                [s.counts.done, s.counts.total, s.counts.hints, s.counts.opened]
                    .map(|count| count.to_string());
            [
                s.student.clone(),
                s.called().into(),
                optional(s.score),
                done,
                total,
                hints,
                opened,
                s.warnings.join(". "),
            ]
        });
        let missing = self
            .missing
            .iter()
            .map(|name| [name, name, "", "", "", "", "", "missing: no hand-in"].map(String::from));
        [header].into_iter().chain(graded).chain(missing).collect()
    }

    pub fn to_text(&self) -> String {
        let header = ["Student", "Score", "Done", "Hints", "Opened", ""].map(String::from);
        let graded = self.students.iter().map(|s| {
            let flag = if s.warnings.is_empty() { "" } else { "see below" };
            let score = optional(s.score.map(|score| format!("{score:.1}")));
            [
                s.called().into(),
                score,
                format!("{} of {}", s.counts.done, s.counts.total),
                s.counts.hints.to_string(),
                s.counts.opened.to_string(),
                flag.into(),
            ]
        });
        let missing =
            self.missing.iter().map(|name| [name, "", "", "", "", "missing"].map(String::from));
        let marks = columns::lines(
            [Left, Right, Right, Right, Right, Left],
            [header].into_iter().chain(graded).chain(missing),
        );
        let hardest = self.hardest().map(|line| {
            [format!("  {:.1}", line.mean), format!("entry {}, {}", line.entry, line.label)]
        });
        let mistakes = self.mistakes.commonest_first().into_iter().take(MOST_LISTED);
        let mistakes = mistakes.map(|(kind, count)| {
            [
                format!("  {count}"),
                format!("{} ({})\n        {}", kind.deed, kind.name, kind.advice),
            ]
        });
        let warnings = self
            .students
            .iter()
            .flat_map(|s| s.warnings.iter().map(|warning| format!("  {}: {warning}", s.student)));
        let mut text = format!("{}: {}\n\n{}\n", self.title, self.headline(), marks.join("\n"));
        for (title, lines) in [
            ("Hardest exercises", columns::lines([Right, Left], hardest)),
            ("Commonest mistakes", columns::lines([Right, Left], mistakes)),
            ("Warnings", warnings.collect()),
        ] {
            if !lines.is_empty() {
                text += &format!("\n{title}\n{}\n", lines.join("\n"));
            }
        }
        text
    }
}
