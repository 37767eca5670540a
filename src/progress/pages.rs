//! [`Stats`] laid out for people: the pages of the progress screen, and the rows of its CSV.

use super::{Day, Stats, SubjectLine};
use crate::text::{
    columns::{
        self,
        Align::{Left, Right},
    },
    show::{bar, counted, elided, sentence},
    spreadsheet::optional,
};

const BAR_CELLS: usize = 10;
const CHART_ROWS: usize = 5;
const AXIS_CELLS: usize = 7;
const EIGHTHS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

pub struct Page {
    pub title: &'static str,
    pub text: String,
}

impl Stats {
    pub const PAGE_COUNT: usize = 4;

    pub fn headline(&self) -> String {
        match self.accuracy {
            Some(accuracy) => {
                let exercises = counted(self.exercises as usize, "exercise");
                format!("{exercises} done, with {accuracy}% of answers right first time.")
            }
            None => "A fresh start. Try lesson 1, and watch this fill up.".into(),
        }
    }

    pub fn pages(&self, width: usize) -> [Page; Self::PAGE_COUNT] {
        [
            Page { title: "Course", text: self.course_page(width) },
            Page { title: "Mastery", text: self.mastery_page() },
            Page { title: "Charts", text: self.charts_page(width) },
            Page { title: "Mistakes", text: self.mistakes_page() },
        ]
    }

    fn course_page(&self, width: usize) -> String {
        let rows = self.lessons.iter().map(|lesson| {
            let mark = if lesson.finished { "✓" } else { "·" };
            [mark.into(), elided(&lesson.title, width.saturating_sub(17)).into(), lesson.status()]
        });
        columns::lines([Left; 3], rows).join("\n")
    }

    fn mastery_page(&self) -> String {
        let row = |name: String, line: &SubjectLine| {
            let filled = (line.mastery.unwrap_or(0.0) / 100.0 * BAR_CELLS as f64).round() as usize;
            let percent = optional(line.mastery.map(|known| format!("{known:.0}%")));
            [name, bar(filled, BAR_CELLS), percent, line.status().into()]
        };
        let skills = self.skills.iter().map(|line| row(line.name.clone(), line));
        let divisors =
            self.divisors.iter().map(|line| row(format!("by {}", elided(&line.name, 9)), line));
        let mut lines = columns::lines([Left, Left, Right, Left], skills.chain(divisors));
        lines.insert(self.skills.len(), String::new());
        if self.divisors.is_empty() {
            lines.push("Each divisor that you try gets a bar of its own here.".into());
        }
        if !self.sprints.is_empty() {
            lines.push("\nBest sprints".into());
            let best = self
                .sprints
                .iter()
                .map(|line| [line.setting.clone(), counted(line.best as usize, "point")]);
            lines.extend(columns::lines([Left, Right], best));
        }
        lines.join("\n")
    }

    fn charts_page(&self, width: usize) -> String {
        if self.days.is_empty() {
            return "Finish a table, and your accuracy and your speed appear here: one bar for each day that you practise.".into();
        }
        let room = width.saturating_sub(AXIS_CELLS).max(1);
        let days = &self.days[self.days.len().saturating_sub(room)..];
        let bar_width = (room / days.len()).min(3);
        let slowest =
            days.iter().filter_map(|day| day.seconds_per_digit).fold(1.0, f64::max).ceil();
        let dates = match days {
            [first, .., last] => format!("{} to {}", first.date, last.date),
            _ => days[0].date.clone(),
        };
        let latest = |value: fn(&Day) -> Option<f64>, unit| {
            optional(days.iter().rev().find_map(value).map(|value| format!(", now {value}{unit}")))
        };
        [
            format!("Right first time{}", latest(|day| day.accuracy, "%")),
            chart(days.iter().map(|day| day.accuracy), 100.0, bar_width),
            format!("\nSeconds a digit{}", latest(|day| day.seconds_per_digit, "")),
            chart(days.iter().map(|day| day.seconds_per_digit), slowest, bar_width),
            format!("{:AXIS_CELLS$}{dates}, a bar a day", ""),
        ]
        .join("\n")
    }

    fn mistakes_page(&self) -> String {
        let paragraphs: Vec<_> = (self.mistakes.commonest_first().iter())
            .map(|(mistake, count)| {
                let deed = sentence(format!("{} you {}", counted(*count, "time"), mistake.deed()));
                format!("{deed}\n  {}", mistake.advice())
            })
            .collect();
        if paragraphs.is_empty() {
            return "No mistakes so far. When one comes up, it is listed here with a tip.".into();
        }
        paragraphs.join("\n\n")
    }

    /// One table, so that a spreadsheet can filter it by `section`.
    pub fn csv_rows(&self) -> Vec<[String; 6]> {
        let row =
            |section: &str, name: &str, count: &dyn ToString, percent, speed, status: &str| {
                [
                    section.into(),
                    name.into(),
                    count.to_string(),
                    optional::<f64>(percent),
                    optional::<f64>(speed),
                    status.into(),
                ]
            };
        let mut rows = vec![
            ["section", "name", "count", "percent", "seconds_per_digit", "status"]
                .map(String::from),
        ];
        rows.push(row("student", &self.student, &self.exercises, self.accuracy, None, ""));
        for lesson in &self.lessons {
            rows.push(row(
                "lesson",
                &lesson.title,
                &lesson.done,
                lesson.score,
                None,
                if lesson.finished { "done" } else { "" },
            ));
        }
        for (section, lines) in [("skill", &self.skills), ("divisor", &self.divisors)] {
            rows.extend(lines.iter().map(|line| {
                row(section, &line.name, &line.exercises, line.mastery, None, line.status())
            }));
        }
        rows.extend(self.days.iter().map(|day| {
            row("day", &day.date, &day.exercises, day.accuracy, day.seconds_per_digit, "")
        }));
        for (mistake, count) in self.mistakes.commonest_first() {
            rows.push(row("mistake", mistake.name(), &count, None, None, ""));
        }
        rows.extend(
            self.sprints
                .iter()
                .map(|line| row("sprint", &line.setting, &line.best, None, None, "best")),
        );
        rows
    }
}

fn chart(values: impl Iterator<Item = Option<f64>> + Clone, top: f64, bar_width: usize) -> String {
    let line = |row: usize| {
        let bar = |value: Option<f64>| {
            let height = value.map_or(0, |value| {
                ((value / top * (CHART_ROWS * 8) as f64).round() as usize).max(1)
            });
            let block = EIGHTHS[height.saturating_sub(row * 8).min(8)].to_string();
            format!("{:bar_width$}", block.repeat((bar_width - 1).max(1)))
        };
        let label = match row {
            0 => "0".into(),
            _ if row == CHART_ROWS - 1 => top.to_string(),
            _ => String::new(),
        };
        format!("{label:>5} │{}", values.clone().map(bar).collect::<String>())
            .trim_end()
            .to_string()
    };
    (0..CHART_ROWS).rev().map(line).collect::<Vec<_>>().join("\n")
}
