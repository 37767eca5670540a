use anyhow::{Result, ensure};
use clap::ValueEnum;
use divtutor::engine::{BigInt, QChoice, Row, Solution, Table};
use serde_json::json;

use super::{
    Status,
    output::{self, Console},
    walk::TableArgs,
};
use crate::{
    exercise::{QRule, Task},
    text::{
        columns::{self, Align},
        show::Signed,
    },
    tutor::{self, headings, rule_of, title_of},
};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Table,
    Json,
    Markdown,
    Latex,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  divtutor solve 3941 7\n  divtutor solve 154 7 --places -1,25,4 --format json"
)]
pub struct Args {
    #[command(flatten)]
    table: TableArgs,
    /// How to print it
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
}

impl Args {
    pub fn run(self, console: Console) -> Result<Status> {
        ensure!(
            self.table.q != Some(QRule::Ask),
            "solve asks nothing: give --q an integer, positive or smallest, or use walk"
        );
        let task = self.table.into_task()?;
        let q = QChoice::Given(task.multiplier.q().clone());
        let solution = Solution::shuffled(&task.number, &task.places(), &task.divisor, &q)?;
        let text = match self.format {
            Format::Json => {
                output::print_data(&output::json(&to_json(&solution))?)?;
                return Ok(Status::Success);
            }
            format => to_text(&Task::Table(task), &solution, format),
        };
        console.print(&text)?;
        Ok(Status::Success)
    }
}

fn to_json(solution: &Solution) -> serde_json::Value {
    let text = BigInt::to_string;
    let row = |row: &Row| {
        json!({
            "digit": text(&row.digit),
            "sum": row.sum.as_ref().map(text),
            "reduced": text(&row.reduced),
            "product": text(&row.product),
            "carry": text(&row.carry),
        })
    };
    json!({
        "number": solution.number().digits(),
        "divisor": solution.divisor().to_string(),
        "divisible": solution.is_divisible(),
        "quotient": text(solution.quotient()),
        "remainder": text(solution.remainder()),
        "last_digits": solution.last_digits().map(|test| json!({
            "divisor": test.divisor().to_string(),
            "digits": test.digits(),
            "divisible": test.is_divisible(),
        })),
        "table": solution.table().map(|table| json!({
            "divisor": table.multiplier().divisor().to_string(),
            "m": text(&table.multiplier().m()),
            "q": text(table.multiplier().q()),
            "weighted_sum": text(&table.weighted_sum()),
            "c": text(&table.c()),
            "rows": table.rows().iter().map(row).collect::<Vec<_>>(),
        })),
    })
}

fn to_text(task: &Task, solution: &Solution, format: Format) -> String {
    let prose = |text: String| match format {
        Format::Latex => latex_symbols(&text),
        _ => text,
    };
    let mut parts = Vec::from_iter(title_of(task).map(prose));
    if let Some(test) = solution.last_digits() {
        let left = test.left_over();
        parts.push(format!(
            "The last digits decide {0}: {1} mod {0} = {left}.",
            test.divisor(),
            test.digits()
        ));
    }
    if let Some(table) = solution.table() {
        parts.push(prose(rule_of(table.multiplier()) + "."));
        parts.push(grid(table, format));
        parts.push(prose(format!(
            "With no reductions, the weighted sum is {}.",
            Signed(&table.weighted_sum())
        )));
    }
    parts.extend(tutor::worked(task).closing().map(prose));
    parts.join("\n\n")
}

fn latex_symbols(text: &str) -> String {
    text.replace('×', "$\\times$").replace('÷', "$\\div$").replace('−', "$-$")
}

fn grid(table: &Table, format: Format) -> String {
    let by = table.multiplier();
    let headings = headings(by.divisor(), Some(by.q()));
    let cells = |row: &Row| {
        let values = [
            Some(&row.digit),
            row.sum.as_ref(),
            Some(&row.reduced),
            Some(&row.product),
            Some(&row.carry),
        ];
        values.map(|value| value.map(BigInt::to_string).unwrap_or_default())
    };
    let mut rows: Vec<_> = table.rows().iter().map(cells).collect();
    if let Some([_, _, c, ..]) = rows.last_mut() {
        *c = match format {
            Format::Markdown => format!("**{c}**"),
            Format::Latex => format!("\\mathbf{{{c}}}"),
            Format::Table | Format::Json => format!("[{c}]"),
        };
    }
    let lines = match format {
        Format::Markdown => {
            let all = [headings, [(); 5].map(|()| "--:".into())].into_iter().chain(rows);
            all.map(|row| format!("| {} |", row.join(" | "))).collect()
        }
        Format::Latex => {
            let headings = latex_symbols(&headings.join(" & "));
            let math = |cell: String| if cell.is_empty() { cell } else { format!("${cell}$") };
            let body = rows.into_iter().map(|row| row.map(math).join(" & ") + " \\\\");
            let top = ["\\begin{tabular}{rrrrr}".into(), headings + " \\\\ \\hline"];
            top.into_iter().chain(body).chain(["\\end{tabular}".into()]).collect()
        }
        Format::Table | Format::Json => {
            let headings = headings.map(|heading| format!("  {}", heading.replace('−', "-")));
            columns::lines([Align::Right; 5], [headings].into_iter().chain(rows))
        }
    };
    lines.join("\n")
}
