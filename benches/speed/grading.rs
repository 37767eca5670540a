//! Grading a school: every student has their own numbers, typed cell by cell with one slip a table.

use std::io::Read;

use divtutor::engine::{Divisor, Multiplier, Number, Table};
use serde_json::{Value, json};

use crate::{
    header, medians, millis, peak_mib, row,
    support::{BINARY, Computer},
};

const LESSON: &str =
    "title = 'School'\n[[exercise]]\ndivisor = [7, 13, 17]\ndigits = 5\ncount = 20";

fn inputs(exercise: &Value) -> Vec<String> {
    let text = |key: &str| exercise[key].as_str().unwrap();
    let [divisor, q] = ["divisor", "q"].map(|key| text(key).parse::<i32>().unwrap());
    let multiplier = Multiplier::new(&Divisor::new(divisor).unwrap(), q).unwrap();
    let table = Table::new(&text("number").parse::<Number>().unwrap().places(), &multiplier);
    let mut inputs = Vec::new();
    for (number, row) in (1..).zip(table.rows()) {
        inputs.extend(row.sum.iter().map(|sum| format!("row {number} sum: {sum}")));
        inputs.push(format!("row {number} reduced: {}", row.reduced));
        inputs.extend((number == 2).then(|| format!("row 2 product: {}", &row.product + q)));
        inputs.push(format!("row {number} product: {}", row.product));
        inputs.push(format!("row {number} carry: {}", row.carry));
    }
    inputs.truncate(inputs.len() - 2);
    inputs.push(format!("verdict: {}", if table.is_divisible() { "y" } else { "n" }));
    inputs
}

pub fn run() {
    let computer = Computer::new();
    computer.write("lesson.toml", LESSON);
    computer.answer("learn lesson.toml", "?");
    computer.run("handin lesson.toml --out model.json").exits(0);
    let mut hand_in: Value = serde_json::from_str(&computer.read("model.json")).unwrap();
    let entry = hand_in["work"][0]["id"].as_str().unwrap().trim_end_matches("-1").to_string();
    for student in 0..10_000 {
        let shown = computer.json(&format!("lesson show lesson.toml --student s{student}"));
        let work = |(number, exercise): (u32, &Value)| {
            let task = Value::from_iter(
                ["kind", "number", "divisor", "q"].map(|key| (key, exercise[key].clone())),
            );
            json!({"id": format!("{entry}-{number}"), "exercise": task, "support": "cells", "inputs": inputs(exercise)})
        };
        hand_in["student"] = format!("s{student}").into();
        hand_in["work"] = (1..).zip(shown["exercises"].as_array().unwrap()).map(work).collect();
        let folder = if student < 1000 { "school/year" } else { "school" };
        computer.write(&format!("{folder}/{student}.json"), format!("{hand_in:#}"));
    }
    let graded = computer.json("grade lesson.toml school/year");
    assert!(graded["students"].as_array().unwrap().iter().all(|student| student["done"] == 20));

    let runs = [("school/year", "json"), ("school", "json"), ("school/year", "html")];
    let mut peaks = [0.0; 3];
    let seconds = medians::<3>(3, |at| {
        let grade = || {
            let args = ["grade", "lesson.toml", runs[at].0, "--format", runs[at].1];
            let mut child = computer.command(BINARY, &args).spawn().unwrap();
            // The report is larger than a pipe, so the process waits here with its work done.
            child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
            peaks[at] = peak_mib(child.id());
            assert!(child.wait_with_output().unwrap().status.success());
        };
        millis(grade) / 1000.0
    });
    header(&["", "1,000 hand-ins", "10,000 hand-ins", "1,000 as HTML"]);
    row("`grade`, s", 2, seconds);
    row("peak memory, MiB", 0, peaks);
}
