//! The divisors as a board, whose tiles fill as they are mastered.

use ratatui::prelude::*;

use crate::{
    practice::{Grasp, Tile},
    tui::theme,
};

const GAUGE: usize = 6;

/// "3 of 24 mastered"
pub fn count(tiles: &[Tile]) -> String {
    let mastered = tiles.iter().filter(|tile| matches!(tile.grasp, Grasp::Mastered | Grasp::Due));
    format!("{} of {} mastered", mastered.count(), tiles.len())
}

fn style(grasp: Grasp) -> Style {
    match grasp {
        Grasp::Untried => theme::QUIET,
        Grasp::Learning(_) => theme::ACCENT,
        Grasp::Mastered => theme::WON,
        Grasp::Due => theme::NOTICE.reversed(),
    }
}

/// The sign tells the tiles apart where there is no colour.
fn face(tile: &Tile, width: usize) -> Span<'static> {
    let sign = if tile.grasp == Grasp::Due { "!" } else { " " };
    let text = format!("{:>2}{sign}", tile.divisor);
    let margin = width - text.len();
    let (left, right) = (" ".repeat(margin.div_ceil(2)), " ".repeat(margin / 2));
    Span::styled(format!("{left}{text}{right}"), style(tile.grasp))
}

fn gauge(tile: &Tile) -> [Span<'static>; 2] {
    let filled = match tile.grasp {
        Grasp::Untried => 0,
        // Only mastery fills it.
        Grasp::Learning(known) => ((known * GAUGE as f64) as usize).clamp(1, GAUGE - 1),
        Grasp::Mastered | Grasp::Due => GAUGE,
    };
    [
        Span::styled("━".repeat(filled), style(tile.grasp).not_reversed()),
        Span::styled("─".repeat(GAUGE - filled), theme::QUIET),
    ]
}

/// As large as `room` allows: with a gauge under each tile, or without.
pub fn lines(tiles: &[Tile], room: Size) -> Vec<Line<'static>> {
    let (width, height) = (usize::from(room.width), usize::from(room.height));
    let across = if height < tiles.len().div_ceil(6) { 8 } else { 6 };
    let rows = tiles.len().div_ceil(across);
    let has_gauges = width + 1 >= across * (GAUGE + 1) && height >= 2 * rows;
    let tile =
        if has_gauges { GAUGE } else { ((width + 1) / across).saturating_sub(1).clamp(3, 4) };
    let gap = Span::raw(" ".repeat((width.saturating_sub(tile * across) / (across - 1)).min(2)));
    let joined = |tiles: Vec<Vec<Span<'static>>>| Line::from(tiles.join(&gap));
    let mut lines = Vec::new();
    for row in tiles.chunks(across) {
        let is_spaced = has_gauges && height + 1 >= 3 * rows && !lines.is_empty();
        lines.extend(is_spaced.then(Line::default));
        lines.push(joined(row.iter().map(|it| vec![face(it, tile)]).collect()));
        lines.extend(has_gauges.then(|| joined(row.iter().map(|it| gauge(it).into()).collect())));
    }
    lines
}
