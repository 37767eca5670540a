//! Files that a release has written must open, whole, for good. Never edit these fixtures:
//! a new version of a format gets a new folder beside them.

use serde_json::Value;

use crate::support::Computer;

const STUDENT: &str = "--student \"Ann Lee\"";

fn with_format_1() -> Computer {
    let computer = Computer::new();
    computer.write("lesson.toml", include_bytes!("../fixtures/format-1/lesson.toml"));
    computer.write("hand-in.json", include_bytes!("../fixtures/format-1/hand-in.json"));
    computer
        .write("data/progress.sqlite3", include_bytes!("../fixtures/format-1/progress.sqlite3"));
    computer
}

#[test]
fn a_format_1_hand_in_keeps_its_mark() {
    insta::assert_snapshot!(
        with_format_1().run("grade lesson.toml hand-in.json --format json").exits(0).stdout
    );
}

#[test]
fn a_version_1_database_keeps_its_work_and_its_history() {
    let computer = with_format_1();
    computer.run(&format!("handin lesson.toml --out again.json {STUDENT}")).exits(0);
    let [old, new] = ["hand-in.json", "again.json"]
        .map(|file| serde_json::from_str::<Value>(&computer.read(file)).unwrap());
    assert_eq!(old["work"], new["work"]);
    computer.run(STUDENT).prints("Going on from where you stopped");
    let stats = computer.json(&format!("stats {STUDENT}"));
    let kept = ["exercises", "accuracy", "mistakes", "skills", "sprints"]
        .map(|key| format!("{key}: {}", stats[key]));
    insta::assert_snapshot!(kept.join("\n"));
}
