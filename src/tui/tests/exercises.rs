//! The screens of an exercise in play.

use ratatui::style::{Color, Modifier};

use super::*;
use crate::practice::PlayOptions;

pub fn screens() -> Vec<(&'static str, Pilot)> {
    let play = PlayOptions {
        seed: Some(1),
        support: Some(Support::Fixed(Level::Mental)),
        ..PlayOptions::default()
    };
    vec![
        ("mistake", Pilot::walk("table 3941 7", Level::Cells).types("1 5 5 9 2 10 3 12 5 10 2")),
        ("closing", Pilot::walk("table 3942 7 -2", Level::Rows).types("2 0 2 -1 n ")),
        ("shuffle", Pilot::walk("table 154 7 5 -1,25,4", Level::Cells).types("4 20 6 ??")),
        ("gap", Pilot::walk("missing-digit 39?1 7", Level::Rows).types("1 5 6 5 4 ")),
        (
            "long",
            Pilot::walk(&format!("table {SIXTY_DIGITS} 98765432109876543211"), Level::Cells)
                .types(" 0 0 9  ???"),
        ),
        ("play", Pilot::new(Start::Play(play), FULL).types("0 y  ?")),
    ]
}

#[test]
fn without_colour_or_unicode_the_highlights_remain() {
    let start = Start::Walk(Exercise::new(task("table 3941 7 -2"), Support::CELLS));
    let pilot =
        Pilot::new(start, Look { charset: Charset::Ascii, has_colour: false }).types("1 -2 -2 ");
    let buffer = pilot.buffer(80, 24);
    assert!(buffer.content.iter().all(|cell| cell.fg == Color::Reset && cell.symbol().is_ascii()));
    let with = |modifier| {
        buffer
            .content
            .iter()
            .filter(|cell| cell.modifier.contains(modifier))
            .map(|cell| cell.symbol())
            .collect::<String>()
    };
    assert_eq!([with(Modifier::REVERSED), with(Modifier::UNDERLINED)], ["4", "-24"]);
}
