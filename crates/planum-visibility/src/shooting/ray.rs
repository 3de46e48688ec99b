//! The exact predicates of a ray.

use crate::{ExactPoint, Point};
use planum_predicates::low_level::cross_sign;
use planum_predicates::number::Dyadic;
use planum_predicates::orientation;
use std::cmp::Ordering;

/// The direction is `head − tail`, unrounded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Ray {
    pub(super) origin: Point,
    pub(super) tail: Point,
    pub(super) head: Point,
}

impl Ray {
    /// `Greater` when the way from `a` to `b` leads to the left of the direction.
    #[inline]
    pub(super) fn drift(&self, a: Point, b: Point) -> Ordering {
        cross_sign([self.tail, self.head], [a, b])
    }

    /// `Greater` for a point left of the ray's line.
    #[inline]
    pub(super) fn side_of(&self, point: Point) -> Ordering {
        self.drift(self.origin, point)
    }

    /// Whether `a` comes strictly before `b`, both being on the ray's line.
    #[inline]
    pub(super) fn meets_in_order(&self, a: Point, b: Point) -> bool {
        a.cmp_xy(b) == self.tail.cmp_xy(self.head)
    }

    /// Where its line meets the line through two points; the origin if they are parallel.
    pub(super) fn crossing(&self, [a, b]: [Point; 2]) -> ExactPoint {
        let [dx, dy] = &Dyadic::offset(self.tail, self.head);
        let [wall_x, wall_y] = &Dyadic::offset(a, b);
        let [gap_x, gap_y] = &Dyadic::offset(self.origin, a);
        // By Cramer's rule the crossing is at origin + direction · along / weight.
        let along = &(gap_x * wall_y - gap_y * wall_x);
        let weight = dx * wall_y - dy * wall_x;
        let [x, y] = [(self.origin.x, dx), (self.origin.y, dy)]
            .map(|(start, step)| Dyadic::from(start) * &weight + step * along);
        ExactPoint::from_homogeneous(x, y, weight).unwrap_or_else(|| self.origin.into())
    }
}

/// `Greater` when `first` is on the left of `second`. Both must cross one line in the same
/// direction, and not each other.
#[inline]
pub(super) fn cmp_across(first: [Point; 2], second: [Point; 2]) -> Ordering {
    // Of two segments that do not cross, one lies on a single side of the line of the other.
    let lean = |[a, b]: [Point; 2], ends: [Point; 2]| {
        (orientation(a, b, ends[0]) as i8 + orientation(a, b, ends[1]) as i8).cmp(&0)
    };
    lean(second, first).then_with(|| lean(first, second).reverse())
}
