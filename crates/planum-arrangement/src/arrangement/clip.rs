//! Cutting a rectangle by half-planes. The polygon is held as its lines, so nothing is rounded.

use crate::{Line, Point, Rect};

/// The corners of what lies above each `(line, true)` and below each `(line, false)`, if it has area.
pub(super) fn clip(bounds: Rect, cuts: impl Iterator<Item = (Line, bool)>) -> Option<Vec<Point>> {
    if !bounds.is_valid() {
        return None;
    }
    let corners = bounds.corners();
    let frame = (0..4).map(|i| Line::through(corners[i], corners[(i + 1) % 4]).ok());
    let mut sides: Vec<Line> = frame.collect::<Option<_>>()?;
    for (cut, above) in cuts {
        // How each corner lies to the cut: `Greater` on the side that is kept.
        let depths: Vec<_> = joints(&sides)
            .map(|(a, b)| {
                let (flatter, steeper) = if a.cmp_slope(b).is_lt() { (a, b) } else { (b, a) };
                let side = cut.side_of_crossing(flatter, steeper);
                if above { side } else { side.reverse() }
            })
            .collect();
        if depths.iter().all(|depth| depth.is_ge()) {
            continue;
        }
        let mut kept = Vec::new();
        for ((_, side), (start, end)) in joints(&sides).zip(joints(&depths)) {
            if start.is_gt() || end.is_gt() {
                kept.push(*side);
            }
            if start.is_gt() && end.is_le() {
                kept.push(cut);
            }
        }
        sides = kept;
    }
    joints(&sides).map(|(a, b)| Some(a.crossing(*b)?.rounded())).collect()
}

/// Each item of a cycle with the next.
fn joints<T>(cycle: &[T]) -> impl Iterator<Item = (&T, &T)> {
    cycle.iter().zip(cycle.iter().cycle().skip(1))
}
