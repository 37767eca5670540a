//! The manual's examples run, and its account of the source is true.

use std::{
    fs,
    path::{Path, PathBuf},
};

use crate::support::Computer;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let paths = files_under(Path::new("docs")).into_iter().chain(["README.md".into()]);
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let opening = format!("```{language}\n");
    page.split(opening.as_str()).skip(1).map(|rest| rest.split("```").next().unwrap()).collect()
}

/// In a `console` block, `$` starts a command, `>` an answer, and any output shown must match.
#[test]
fn every_example_runs_as_shown() {
    let mut count = 0;
    for (path, page) in pages() {
        let computer = Computer::new();
        computer.write("class.csv", "Name,Email\nAnn Lee,ann@example.org\n");
        fs::create_dir(computer.path("inbox")).unwrap();
        for example in
            blocks(&page, "console").iter().flat_map(|block| block.split("$ divtutor").skip(1))
        {
            let (line, shown) = example.split_once('\n').unwrap();
            let answers: Vec<_> =
                shown.lines().filter_map(|line| line.strip_prefix("> ")).collect();
            // Where the page shows no answers, a student works the first cell and leaves.
            let stdout = computer
                .pipe(line, if answers.is_empty() { "1".into() } else { answers.join("\n") })
                .exits(0)
                .stdout;
            assert!(stdout.starts_with(shown), "{}: {line}\n{stdout}", path.display());
            // The teacher collects whatever a student has written.
            fs::copy(computer.path("ann.json"), computer.path("inbox/ann.json")).ok();
            count += 1;
        }
        for lesson in blocks(&page, "toml") {
            computer.write("example.toml", lesson);
            computer.run("lesson check example.toml").exits(0);
        }
    }
    assert!(count > 10);
}

#[test]
fn every_link_to_a_file_leads_somewhere() {
    for (path, page) in pages() {
        for link in page.split("](").skip(1).filter(|link| !link.starts_with("http")) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}

#[test]
fn imports_point_only_down_the_table_of_modules() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let modules: Vec<_> = page
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split(['`', '/']).next())
        .collect();
    for path in
        files_under(Path::new("src")).iter().filter(|path| path.extension().unwrap() == "rs")
    {
        let own = Path::new(path.iter().nth(1).unwrap()).file_stem().unwrap();
        let Some(rank) = modules.iter().position(|module| own == *module) else {
            assert!(own == "main" || own == "lib", "{own:?} is not in the table");
            continue;
        };
        // A test may borrow the helpers of a layer above.
        if path.iter().any(|part| part == "tests" || part == "tests.rs") {
            continue;
        }
        let source = fs::read_to_string(path).unwrap();
        for import in source.split("crate::").skip(1) {
            // A group lists each module at the start of a line, or after a comma on one line.
            let group = import
                .strip_prefix('{')
                .map_or(import.lines().next().unwrap(), |group| group.split(';').next().unwrap());
            let is_nested = |line: &&str| line.starts_with("        ");
            let items =
                group.lines().filter(|line| !is_nested(line)).flat_map(|line| line.split(", "));
            let mut used = items.map(|item| item.trim().split([':', '}', ',']).next().unwrap());
            assert!(
                !used.any(|module| modules[..rank].contains(&module)),
                "{} imports upwards",
                path.display()
            );
        }
    }
}
