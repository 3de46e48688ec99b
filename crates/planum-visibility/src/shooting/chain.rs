//! Where a ray's line crosses one chain of a cell.
//!
//! A chain bulges into its cell and turns through less than half a turn. Seen along the ray, its
//! sides therefore lead first one way and then the other, and the ray can only leave the cell
//! through those that lead to its left:
//!
//! ```text
//!                     o----o end
//!                    /
//!   ray - - - - - > x         The cell is on the left of the chain. This side leads to
//!                  /          the left of the ray, which leaves the cell at x.
//!                 o
//!                  \
//!                   o start
//! ```

use super::cells::Cells;
use super::ray::Ray;
use crate::Point;
use planum_predicates::low_level::prefetch;
use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::ops::Range;

/// What a ray meets, by a side of a cell.
#[derive(Clone, Copy)]
pub(super) enum Obstacle {
    /// The origin of the side.
    Corner(u32),
    /// Its interior.
    Side(u32),
}

/// The sides `start..end`. Its corners are numbered as the sides that leave them, and the last
/// corner as `end`.
pub(super) struct Chain<'a> {
    pub(super) cells: &'a Cells,
    pub(super) start: u32,
    pub(super) end: u32,
    /// The side that leaves the last corner: the first of the next chain.
    pub(super) following: u32,
}

impl Chain<'_> {
    /// Where it passes from the right of the ray's line to its left, by two bisections.
    ///
    /// `tips` holds [`Ray::side_of`] its first and last corner.
    #[inline]
    pub(super) fn leftward_crossing(&self, ray: &Ray, tips: [Ordering; 2]) -> Option<Obstacle> {
        let Self { start, end, .. } = *self;
        let leads_left = |side: u32| ray.drift(self.point(side), self.point(side + 1)).is_gt();
        // A run of sides whose corners are first right of the line, and then not.
        let run = match tips {
            // The chain crosses the line just once.
            [Less, Greater] => start..end,
            [Greater, Less] => return None,
            [first, last] if start + 1 == end => start..if first < last { end } else { start },
            _ if leads_left(start) => start..self.partition_point(start + 1..end, leads_left),
            _ => self.partition_point(start + 1..end, |side| !leads_left(side))..end,
        };
        if run.is_empty() {
            return None;
        }
        let side_of = |corner: u32| match corner {
            _ if corner == start => tips[0],
            _ if corner == end => tips[1],
            _ => ray.side_of(self.point(corner)),
        };
        let reached = self.partition_point(run.clone(), |corner| side_of(corner).is_lt());
        match side_of(reached) {
            Equal => Some(Obstacle::Corner(self.side_leaving(reached))),
            Greater if reached > run.start => Some(Obstacle::Side(reached - 1)),
            // The run lies wholly on one side of the line.
            _ => None,
        }
    }

    #[inline]
    fn side_leaving(&self, corner: u32) -> u32 {
        if corner == self.end { self.following } else { corner }
    }

    #[inline]
    fn point(&self, corner: u32) -> Point {
        self.cells.at(self.side_leaving(corner)).origin
    }

    /// The first of the sides to fail a test that is true and then false, or else their end.
    #[inline]
    fn partition_point(&self, sides: Range<u32>, test: impl Fn(u32) -> bool) -> u32 {
        let Range { start: mut from, end: mut to } = sides;
        let mut prefetch_below = u32::MAX;
        while from < to {
            let count = to - from;
            if (8..prefetch_below).contains(&count) {
                // The next three tests fall on the eighths, and leave less than a sixth.
                let eighth = |i: u64| from + (u64::from(count) * i / 8) as u32;
                prefetch((1..8).map(|i| self.cells.at(eighth(i)).cell));
                prefetch_below = count / 6;
            }
            let middle = from.midpoint(to);
            if test(middle) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        from
    }
}
