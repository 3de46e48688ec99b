//! The fill of rings that are too long for one path, by scan conversion.
//!
//! This is the edge flag algorithm of Ackland and Weste (1981): each side flips a flag where it
//! crosses the centre line of a row, and the row is inside between one flag and the next.

use super::frame::Pixel;

/// The cells of the grid along one pixel.
const CELLS_PER_PIXEL: f64 = 2.0;

/// Disjoint boxes, one cell high, that cover what the rings enclose within a panel. Each ring ends
/// with its first point.
pub(super) fn even_odd_boxes(
    rings: impl Iterator<Item: Iterator<Item = Pixel>>,
    panel: Pixel,
) -> Vec<[Pixel; 4]> {
    let [columns, rows] = panel.map(|pixels| (pixels * CELLS_PER_PIXEL) as usize);
    // The last flag of a row takes the crossings to the right of the panel.
    let mut flags = vec![vec![false; columns + 1]; rows];
    for ring in rings {
        let mut ring = ring.map(|pixel| pixel.map(|pixels| pixels * CELLS_PER_PIXEL));
        let Some(mut from) = ring.next() else { continue };
        for to in ring {
            flag_side(&mut flags, from, to);
            from = to;
        }
    }
    let pixels = |cells: usize| cells as f64 / CELLS_PER_PIXEL;
    let mut boxes = Vec::new();
    for (row, flags) in flags.iter().enumerate() {
        let mut crossings = (0..=columns).filter(|&column| flags[column]).map(pixels);
        let top = pixels(row);
        let bottom = pixels(row + 1);
        while let (Some(left), Some(right)) = (crossings.next(), crossings.next()) {
            boxes.push([[left, top], [right, top], [right, bottom], [left, bottom]]);
        }
    }
    boxes
}

fn flag_side(flags: &mut [Vec<bool>], from: Pixel, to: Pixel) {
    // Taken downward, a side that two rings share flips the same flags twice.
    let [[x0, y0], [x1, y1]] = if from[1] <= to[1] { [from, to] } else { [to, from] };
    // Both sides at a corner round it alike, so a ring crosses each row an even number of times.
    let rows = flags.len();
    let row_below = |y: f64| (y.round() as usize).min(rows);
    for (row, flags) in flags.iter_mut().enumerate().take(row_below(y1)).skip(row_below(y0)) {
        let centre = row as f64 + 0.5;
        let x = x0 + (centre - y0) / (y1 - y0) * (x1 - x0);
        let column = (x.round() as usize).min(flags.len() - 1);
        flags[column] ^= true;
    }
}
