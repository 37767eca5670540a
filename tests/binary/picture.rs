//! The README's picture is the real program. `UPDATE_PICTURE=1 cargo test picture` draws it again.

use std::fmt::Write;

use vt100::{Cell, Color, Screen};

use crate::support::Computer;

const PATH: &str = "assets/screenshot.svg";
const ROWS: u16 = 22;
const CELL_WIDTH: u16 = 9;
const CELL_HEIGHT: u16 = 19;
const MARGIN: u16 = 10;
const BACKGROUND: &str = "#1c1f26";

fn colour(cell: &Cell) -> &'static str {
    match cell.fgcolor() {
        Color::Idx(1) => "#ff7b72",
        Color::Idx(2) => "#7ee787",
        Color::Idx(6) => "#56d4dd",
        _ if cell.dim() => "#768390",
        _ => "#e6edf3",
    }
}

/// Each character is placed by itself, so the picture lines up in any font.
fn svg(screen: &Screen) -> String {
    let (width, height) = (80 * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" font-size=\"15\" \
         font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{BACKGROUND}\"/>\n"
    );
    for (row, column) in (0..ROWS).flat_map(|row| (0..80).map(move |column| (row, column))) {
        let cell = screen.cell(row, column).unwrap();
        if cell.contents().trim().is_empty() {
            continue;
        }
        let (x, y, ink) = (MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT, colour(cell));
        if cell.inverse() {
            write!(svg, "<rect x=\"{x}\" y=\"{y}\" width=\"{CELL_WIDTH}\" height=\"{CELL_HEIGHT}\" fill=\"{ink}\"/>").unwrap();
        }
        let fill = if cell.inverse() { BACKGROUND } else { ink };
        let bold = if cell.bold() { " font-weight=\"bold\"" } else { "" };
        let underline = if cell.underline() { " text-decoration=\"underline\"" } else { "" };
        writeln!(
            svg,
            "<text x=\"{x}\" y=\"{}\" fill=\"{fill}\"{bold}{underline}>{}</text>",
            y + 14,
            cell.contents()
        )
        .unwrap();
    }
    svg + "</svg>\n"
}

#[test]
fn the_picture_is_current() {
    let computer = Computer::new();
    computer.answer("learn test-for-seven", "4 1 5 5 9 2 10 3 12 5");
    let mut terminal = computer.on_terminal("learn test-for-seven");
    terminal.wait_for("Esc back");
    terminal.resize(80, ROWS);
    terminal.wait_for("Esc back");
    terminal.send("10\r25");
    terminal.wait_for("?  [ 25 ");
    let picture = svg(terminal.screen());
    if std::env::var_os("UPDATE_PICTURE").is_some() {
        std::fs::write(PATH, &picture).unwrap();
    }
    assert!(
        std::fs::read_to_string(PATH).unwrap() == picture,
        "run UPDATE_PICTURE=1 cargo test picture"
    );
}
