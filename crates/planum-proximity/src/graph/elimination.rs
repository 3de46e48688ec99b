//! The edges whose lunes hold a point, all at once and in O(n log n) on any input.
//!
//! If a half of the lune of a Delaunay edge holds points, one of them lies in the lunes of all
//! edges between them too: the first that a walk along the bisector meets. Those edges form its
//! *elimination path*: it begins opposite the point in one of its triangles, and leaves each
//! further triangle by the longer of the two other sides (Jaromczyk and Kowaluk, "A note on
//! relative neighborhood graphs", 1987). Paths that meet go on together, so a later one skips what
//! the earlier have struck out.

use crate::Point;
use crate::triangles::{corners, segment};
use planum_dcel::low_level::{NONE, Parts, next, previous, sides};
use planum_predicates::compare_distances;

/// For each half-edge: itself while no point is known in the half of its lune on its left, and else
/// a later half-edge of its path, or [`NONE`].
pub(super) struct Paths(Vec<u32>);

impl Paths {
    pub(super) fn new(parts: &Parts) -> Self {
        let mut paths = Self(parts.half_edges().collect());
        for triangle in parts.triangle_ids() {
            // A corner can only be in the lune of the longest side.
            let [a, b, c] = corners(parts, triangle);
            let [ab, bc, ca] = sides(triangle);
            let longest = longer(parts, longer(parts, ab, bc), ca);
            let facing = if longest == ab {
                c
            } else if longest == bc {
                a
            } else {
                b
            };
            paths.follow(parts, longest, facing);
        }
        paths
    }

    pub(super) fn is_lune_empty(&self, parts: &Parts, side: u32) -> bool {
        self.is_open(side) && self.is_open(parts.opposite(side))
    }

    /// Strikes out the half-edges of a path for as long as a point is in their lunes.
    fn follow(&mut self, parts: &Parts, start: u32, point: Point) {
        let mut side = self.first_open(start);
        while side != NONE && is_in_lune(segment(parts, side), point) {
            let onward = self.first_open(successor(parts, side));
            // A path may close round a vertex.
            let onward = if onward == side { NONE } else { onward };
            self.0[side as usize] = onward;
            side = onward;
        }
    }

    fn is_open(&self, side: u32) -> bool {
        side == NONE || self.0[side as usize] == side
    }

    /// Skips the half-edges that are struck out, and halves the way for the next call.
    fn first_open(&mut self, mut side: u32) -> u32 {
        while !self.is_open(side) {
            let later = self.0[side as usize];
            let skipped_to = if later == NONE { NONE } else { self.0[later as usize] };
            self.0[side as usize] = skipped_to;
            side = skipped_to;
        }
        side
    }
}

fn successor(parts: &Parts, side: u32) -> u32 {
    match parts.opposite(side) {
        NONE => NONE,
        entry => longer(parts, next(entry), previous(entry)),
    }
}

fn longer(parts: &Parts, one: u32, other: u32) -> u32 {
    let ([a, b], [c, d]) = (segment(parts, one), segment(parts, other));
    if compare_distances(a, b, c, d).is_ge() { one } else { other }
}

fn is_in_lune([a, b]: [Point; 2], point: Point) -> bool {
    [a, b].iter().all(|&end| compare_distances(end, point, a, b).is_lt())
}

#[cfg(test)]
mod tests {
    use super::*;
    use planum_testkit::strategies::{awkward_points, config};
    use planum_testkit::{Xy, points};
    use proptest::prelude::*;

    fn check(points: &[Xy]) {
        let mesh = crate::delaunay(points).unwrap();
        let parts = Parts::of(&mesh);
        let paths = Paths::new(parts);
        for side in parts.half_edges() {
            let is_held = mesh.points().iter().any(|&p| is_in_lune(segment(parts, side), p));
            assert_eq!(paths.is_lune_empty(parts, side), !is_held);
        }
    }

    #[test]
    fn long_paths_strike_out_the_right_edges() {
        let wheel = [points::circle(150), vec![[0.0, 0.0]]].concat();
        let flat =
            points::uniform(300, 1).iter().map(|&[x, y]| [x, (3.0 * y).floor() / 4.0]).collect();
        for set in [wheel, flat, points::clusters(400, 1), points::nested(300, 20, 2)] {
            check(&set);
        }
    }

    proptest! {
        #![proptest_config(config(500))]

        #[test]
        fn paths_find_every_point_in_a_lune(points in awkward_points(0..40)) {
            check(&points);
        }
    }
}
