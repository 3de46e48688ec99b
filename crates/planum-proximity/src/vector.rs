//! Rounded constructions on two points, which do not overflow.

use crate::Point;

/// The vector of length 1 from a point towards another.
pub(crate) fn direction(from: Point, to: Point) -> [f64; 2] {
    let scale = if (to.x - from.x).is_finite() && (to.y - from.y).is_finite() { 1.0 } else { 0.5 };
    let (x, y) = (to.x * scale - from.x * scale, to.y * scale - from.y * scale);
    let size = x.abs().max(y.abs());
    let (x, y) = (x / size, y / size);
    let length = (x * x + y * y).sqrt();
    [x / length, y / length]
}

/// The point halfway between two, correctly rounded.
pub(crate) fn midpoint(a: Point, b: Point) -> Point {
    Point::new(a.x.midpoint(b.x), a.y.midpoint(b.y))
}
