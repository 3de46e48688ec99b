//! The constrained Delaunay triangulation of the cavity on one side of a new segment.
//!
//! A cavity is given by its *rim*: the old half-edges around it, counterclockwise, without the
//! segment. It may pass a vertex twice. The old triangles stay in place while new ones are made,
//! so an edge that the rim passes both ways is linked up by its second passing.

use super::{GHOST, Mesh};
use planum_dcel::Point;
use planum_dcel::low_level::{NONE, next, previous};
use planum_predicates::{in_circle_tie_broken, orientation, sign_of};
use rand::RngExt;
use smallvec::{SmallVec, smallvec};

/// Up to this many sides, quadratic gift wrapping is the faster.
const SHORT_RIM: usize = 24;

impl Mesh {
    /// Fills a cavity, and returns the new half-edge from the end of the rim to its start.
    pub(super) fn fill(&mut self, rim: &[u32]) -> u32 {
        if rim.len() <= SHORT_RIM {
            return self.wrap(rim);
        }
        let grown = self.grow(rim);
        debug_assert!(grown.is_some(), "a cavity folded over");
        grown.unwrap_or_else(|| self.wrap(rim))
    }

    /// Gift wrapping: each base takes the corner that sees it at the widest angle.
    fn wrap(&mut self, rim: &[u32]) -> u32 {
        let mut base = NONE;
        let mut open: SmallVec<[(&[u32], u32); 8]> = smallvec![(rim, NONE)];
        while let Some((rim, outer)) = open.pop() {
            let (first, last) = (self.parts.origin(rim[0]), self.target(rim[rim.len() - 1]));
            let (a, b) = (self.point(last), self.point(first));
            let corner = |at: usize| self.point(self.parts.origin(rim[at]));
            let widest = (2..rim.len()).fold(1, |widest, at| {
                if in_circle_tie_broken(a, b, corner(widest), corner(at)) { at } else { widest }
            });
            let new = self.add_triangle([last, first, self.parts.origin(rim[widest])]);
            self.parts.link(new, outer);
            if outer == NONE {
                base = new;
            }
            for (part, side) in [(&rim[..widest], new + 1), (&rim[widest..], new + 2)] {
                match *part {
                    [old] => self.succeed(old, side),
                    _ => open.push((part, side)),
                }
            }
        }
        base
    }

    /// Shewchuk and Brown's method, in expected linear time: the corners are put back in the
    /// reverse of a random order of removal. `None`, with the mesh as it was, if a triangle folds.
    fn grow(&mut self, rim: &[u32]) -> Option<u32> {
        let last = rim.len();
        let mut corners: Vec<u32> = rim.iter().map(|&side| self.parts.origin(side)).collect();
        corners.push(self.target(rim[last - 1]));
        let order = self.removal_order(&corners);
        // Flips move ids but keep links, so a dummy opposite finds the side that leaves a corner.
        let dummies: Vec<u32> = (0..=last / 3).map(|_| self.add_triangle([GHOST; 3])).collect();
        let dummy = |corner: usize| dummies[corner / 3] + (corner % 3) as u32;
        let mut made = Vec::with_capacity(last);
        let is_sound = order.into_iter().all(|[before, corner, after]| {
            let new = self.add_triangle([before, corner, after].map(|at| corners[at]));
            let behind =
                if made.is_empty() { dummy(last) } else { self.parts.opposite(dummy(before)) };
            made.push(new);
            self.parts.link(new + 2, behind);
            self.parts.link(new, dummy(before));
            self.parts.link(new + 1, dummy(corner));
            self.dig(new + 2, dummy(corner))
        });
        let base = self.parts.opposite(dummy(last));
        if is_sound {
            for (corner, &old) in rim.iter().enumerate() {
                self.succeed(old, self.parts.opposite(dummy(corner)));
            }
        } else {
            made.iter().for_each(|new| self.drop_triangle(new / 3));
        }
        dummies.iter().for_each(|dummy| self.drop_triangle(dummy / 3));
        is_sound.then_some(base)
    }

    /// The inner corners with their neighbours when they were removed, the last removed first.
    ///
    /// A corner stays while it is closer to the segment's line than both its neighbours. At most
    /// half of them are, so a draw succeeds at least half the time.
    fn removal_order(&mut self, corners: &[u32]) -> Vec<[usize; 3]> {
        let points: Vec<Point> = corners.iter().map(|&corner| self.point(corner)).collect();
        let last = corners.len() - 1;
        let (a, b) = (points[last], points[0]);
        let is_closer = |p: Point, q: Point| {
            sign_of!([ax = a.x, ay = a.y, bx = b.x, by = b.y, px = p.x, py = p.y, qx = q.x, qy = q.y] {
                (bx - ax) * (qy - py) - (by - ay) * (qx - px)
            })
            .is_gt()
        };
        let mut beside: Vec<[usize; 2]> =
            (0..=last).map(|at| [at.wrapping_sub(1), at + 1]).collect();
        let (mut left, mut order): (Vec<usize>, Vec<[usize; 3]>) =
            ((1..last).collect(), Vec::new());
        while !left.is_empty() {
            let drawn = self.rng.random_range(0..left.len());
            let corner = left[drawn];
            let [before, after] = beside[corner];
            if !(is_closer(points[corner], points[before])
                && is_closer(points[corner], points[after]))
            {
                (beside[before][1], beside[after][0]) = (after, before);
                order.push([before, corner, after]);
                left.swap_remove(drawn);
            }
        }
        order.reverse();
        order
    }

    /// Flips away the edges that a new corner, the apex of `facing`, cannot see or encroaches on.
    /// Returns whether all its triangles are counterclockwise in the end.
    fn dig(&mut self, facing: u32, dummy: u32) -> bool {
        let corner = self.point(self.apex(facing));
        let mut was_forced = false;
        self.suspects.push(facing);
        while let Some(half_edge) = self.suspects.pop() {
            let opposite = self.parts.opposite(half_edge);
            if !self.is_illegal(half_edge) {
                let [a, b] = self.parts.ends(half_edge).map(|end| self.point(end));
                if orientation(a, b, corner).is_counterclockwise() {
                    continue;
                } else if self.apex(opposite) == GHOST {
                    self.suspects.clear();
                    return false;
                }
                was_forced = true;
            }
            self.flip(half_edge);
            self.suspects.extend([half_edge, next(opposite)]);
        }
        // Only a flip that the circle test did not ask for can leave an illegal spoke.
        if was_forced {
            let mut spoke = self.parts.opposite(dummy);
            while self.is_real(spoke / 3) {
                self.suspects.extend([next(spoke), previous(spoke)]);
                spoke = self.turn(spoke);
            }
            self.legalise();
        }
        true
    }
}
