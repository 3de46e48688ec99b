//! Drops points that have another in each of their four open quadrants, by comparisons alone.
//!
//! The plane is cut into vertical strips. A point is inside the hull when the strips on its left
//! hold a higher and a lower point, and so do those on its right:
//!
//! ```text
//!   |  o |    |    | o  |
//!   |    |    |  x |    |  o
//!   |    | o  |    |    | o
//! ```

use crate::{Point, Rect};

/// Fewer points are sorted sooner than sieved.
const FEW: usize = 48;

/// The ascending indices of a superset of the points on the hull's boundary, or `None` where
/// sieving does not pay.
pub(super) fn outer_points(points: &[Point]) -> Option<Vec<u32>> {
    if points.len() < FEW {
        return None;
    }
    let count = 2 * points.len().isqrt();
    // A sample places the strips well enough: the outermost two take whatever lies beyond it.
    let bounds = Rect::bounding(points.iter().step_by(points.len() / 1024 + 1))?;
    let scale = count as f64 / bounds.width();
    if !scale.is_normal() {
        return None;
    }
    // Monotone in x, whatever the rounding.
    let strip = |point: &Point| (((point.x - bounds.min.x) * scale) as u32 as usize).min(count - 1);

    let nothing = [f64::INFINITY, f64::NEG_INFINITY];
    let union = |[low, high]: [f64; 2], [bottom, top]: [f64; 2]| {
        [if bottom < low { bottom } else { low }, if top > high { top } else { high }]
    };
    let mut spans = vec![nothing; count];
    for point in points {
        let span = &mut spans[strip(point)];
        *span = union(*span, [point.y; 2]);
    }
    // The heights that the strips on the left and those on the right both surround.
    let mut inner = Vec::with_capacity(count);
    let mut left = nothing;
    for &span in &spans {
        inner.push(left);
        left = union(left, span);
    }
    let mut right = nothing;
    for (inner, &span) in inner.iter_mut().zip(&spans).rev() {
        *inner = [inner[0].max(right[0]), inner[1].min(right[1])];
        right = union(right, span);
    }
    let mut outer = Vec::with_capacity(4 * count);
    for (point, index) in points.iter().zip(0..u32::MAX) {
        let [low, high] = inner[strip(point)];
        if (point.y <= low) | (high <= point.y) {
            outer.push(index);
        }
    }
    (outer.len() < points.len() - points.len() / 4).then_some(outer)
}
