//! The habits of Windows and its users. These run on every system, and `scripts/windows` runs
//! them with the Windows build as `Computer::new` and this system's as `Computer::native`.

use crate::support::{BINARY, Computer, feed, is_windows};

const LESSON: &str = "title = 'Sevens'
[[exercise]]
number = 91
divisor = 7
[[exercise]]
divisor = [7, 13, 17]
digits = 30
count = 4
";
const FIRST_TABLE: &str = "1 6 5 5 14 0 y";

fn with_lesson(computer: Computer) -> Computer {
    computer.write("sevens.toml", LESSON);
    computer
}

fn hand_in(computer: &Computer, student: &str) -> String {
    let student = format!("--student \"{student}\"");
    computer.answer(&format!("learn sevens.toml {student}"), &format!("{FIRST_TABLE} 0")).exits(0);
    computer.run(&format!("handin sevens.toml --out work.json {student}")).exits(0);
    let text = computer.read("work.json");
    std::fs::remove_file(computer.path("work.json")).unwrap();
    text
}

/// As Windows PowerShell's `>` writes it.
fn utf_16(text: &str) -> Vec<u8> {
    let text = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_seed_and_a_name_give_the_same_numbers_on_both_systems() {
    let [there, here] = [Computer::new(), Computer::native()].map(with_lesson);
    for line in [
        "lesson show sevens.toml --student Zoë --format json",
        "lesson show any-divisor --student Zoë --format json",
        "play --seed 5 --divisor 7,13,29 --digits 12 --count 5 --support watch",
    ] {
        assert_eq!(there.run(line).exits(0).stdout, here.run(line).exits(0).stdout, "{line}");
    }
}

#[test]
fn a_hand_in_from_either_system_gets_the_same_mark_on_the_other() {
    let computers = [Computer::new(), Computer::native()].map(with_lesson);
    let reports = [(0, 1), (1, 0)].map(|(student, teacher)| {
        computers[teacher].write("zoe.json", hand_in(&computers[student], "Zoë Ray"));
        computers[teacher].json("grade sevens.toml zoe.json")
    });
    for report in &reports {
        let student = &report["students"][0];
        assert_eq!(student["done"], 1);
        assert_eq!(student["score"], 16.7);
    }
    assert_eq!(reports[0]["mistakes"], reports[1]["mistakes"]);
}

#[test]
fn progress_saved_on_one_system_goes_on_on_the_other() {
    let [there, here] = [Computer::new(), Computer::native()].map(with_lesson);
    there.answer("learn sevens.toml --student Ann", "1").exits(0);
    here.write(
        "data/progress.sqlite3",
        std::fs::read(there.path("data/progress.sqlite3")).unwrap(),
    );
    here.run("learn sevens.toml --student Ann").prints("What is 1 times 5?");
}

#[test]
fn utf_16_is_read_from_files_and_from_standard_input() {
    let computer = Computer::new();
    computer.write("sevens.toml", utf_16(LESSON));
    computer.write("ann.json", utf_16(&hand_in(&computer, "Ann")));
    assert_eq!(computer.json("grade sevens.toml ann.json")["students"][0]["done"], 1);
    computer.pipe("walk 7 7", utf_16("0\nyes\n")).exits(0).prints("Score: 100");
    let digits = utf_16(&("111111\n".repeat(20_000) + "3\n"));
    let big_endian = digits.chunks(2).flat_map(|pair| [pair[1], pair[0]]).collect();
    for input in [digits, big_endian] {
        computer.pipe("test - 7", input).exits(1).prints("120,001-digit").prints("remainder 3.");
    }
}

#[test]
fn wildcards_in_paths_are_expanded_and_nothing_else_is() {
    let teacher = with_lesson(Computer::new());
    teacher.write("inbox [2]/ann.json", hand_in(&teacher, "Ann"));
    teacher.write("inbox [2]/BEN.JSON", hand_in(&teacher, "Ben"));
    teacher.write("inbox [2]/._ann.json", [0, 5]);
    let report = teacher.run("grade sev?ns.toml \"inbox [2]/*.json\"").exits(0);
    report.prints("Ann").prints("Ben");
    teacher.run("lesson check *.toml").exits(0).prints("ok: sevens.toml");
    teacher.run("grade sevens.toml *.jsn").exits(2).complains("*.jsn");
    assert_eq!(teacher.json("stats --student s*")["student"], "s*");

    teacher.write("marks.csv", "precious");
    teacher.run("grade sevens.toml inbox* --out *.csv");
    assert_eq!(teacher.read("marks.csv"), "precious");
}

#[test]
fn quotes_that_came_with_a_path_are_dropped() {
    let computer = Computer::new();
    computer.write("my class/sevens.toml", LESSON);
    let run = |args: &[&str]| feed(computer.command(BINARY, args), b"").exits(0);
    for path in ["\"my class/sevens.toml\"", "'my class'", "“my class”", "my class\""] {
        run(&["lesson", "check", path]).prints("ok: sevens.toml");
    }
    run(&["lesson", "worksheet", "my class", "--out", "\"my class/sheet.html\""]);
    assert!(computer.read("my class/sheet.html").contains("Sevens"));

    computer.write("'quoted.toml'", LESSON);
    run(&["lesson", "check", "'quoted.toml'"]).prints("ok: 'quoted.toml'");

    // cmd's `set NAME="…"` keeps the quotes in the value.
    let mut walk = computer.command(BINARY, &["walk", "7", "7"]);
    walk.env("DIVTUTOR_DATA_DIR", "\"my class\"");
    feed(walk, b"0\n").exits(0);
    assert!(computer.path("my class/progress.sqlite3").exists());
}

#[test]
fn a_path_alone_opens_that_lesson() {
    let computer = with_lesson(Computer::new());
    computer.write("unit 1/a.toml", LESSON);
    computer.write("stats/a.toml", LESSON);
    let whole = format!("\"{}\"", computer.path("sevens.toml").display());
    for path in [&whole, "sevens.toml", "\"unit 1\""] {
        computer.run(path).exits(0).prints("Lesson: Sevens");
    }
    assert!(!computer.run("stats").exits(0).stdout.contains("Lesson: Sevens"));
    computer.run("nines.toml").exits(2).complains("no such file");
    computer.run("sovle").exits(2).complains("solve");
}

#[test]
fn a_name_that_windows_cannot_keep_is_refused_there_alone() {
    let computer = with_lesson(Computer::new());
    computer.answer("learn sevens.toml", FIRST_TABLE);
    for (line, file, cause) in [
        ("handin sevens.toml --out", "nul.json", "for a device"),
        ("handin sevens.toml --out", "week1:ann.json", "allows no ':'"),
        ("lesson new", "aux.toml", "for a device"),
    ] {
        let output = computer.run(&format!("{line} {file}"));
        if is_windows() {
            output.exits(2).complains(cause);
        } else {
            assert!(computer.read(file).len() > 100, "{}", output.stderr);
        }
    }
}

#[test]
fn with_no_locale_a_pipe_gets_ascii() {
    let computer = Computer::new();
    let mut rule = computer.command(BINARY, &["rule", "28"]);
    rule.env_remove("LANG");
    assert!(feed(rule, b"").exits(0).prints("28 = 4").stdout.is_ascii());
}

#[cfg(unix)]
mod in_a_window {
    use super::*;
    use crate::support::pty::Pty;

    #[test]
    fn with_no_locale_only_the_windows_console_gets_symbols() {
        let computer = Computer::new();
        let mut rule = computer.terminal_command(&computer.program, &["rule", "28"]);
        rule.env_remove("LANG");
        let mut terminal = Pty::spawn(rule);
        assert!(terminal.wait_for_exit().success());
        let screen = terminal.screen().contents();
        assert!(screen.contains("28 = 4") && screen.contains("4 x 7") != is_windows(), "{screen}");
    }

    #[test]
    fn the_error_in_a_dropped_lesson_waits_to_be_read_on_windows_alone() {
        let computer = Computer::new();
        computer.write("broken.toml", "{\\rtf1 title}");
        let drive = if is_windows() { "Z:" } else { "" };
        let path = format!("{drive}{}", computer.path("broken.toml").display());
        let mut terminal = Pty::spawn(computer.terminal_command(&computer.program, &[&path]));
        terminal.wait_for("RTF");
        if is_windows() {
            terminal.wait_for("Press Enter to close.");
            assert!(terminal.child.try_wait().unwrap().is_none());
            terminal.send("\r");
        }
        assert_eq!(terminal.wait_for_exit().exit_code(), 2);
    }

    #[test]
    fn the_hand_in_key_makes_a_name_that_every_system_allows() {
        let computer = Computer::new();
        computer
            .write("a.toml", "title = 'con'\n[[exercise]]\nkind = 'mod'\nnumber = 8\ndivisor = 7");
        let mut terminal = computer.on_terminal("learn a.toml --student \"a:b/c\\d*?<e>|.\"");
        terminal.wait_for("What is 8 mod 7?");
        terminal.send("1\r\rh");
        terminal.wait_for("Send this file");
        assert!(computer.path("con-a-b-c-d-e.json").exists());
    }
}
