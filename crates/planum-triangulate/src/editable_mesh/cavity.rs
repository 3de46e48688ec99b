//! The constrained Delaunay triangulation of the cavity on one side of a new segment.
//!
//! A cavity is given by its *rim*: the old half-edges around it, counterclockwise, without the
//! segment. It may pass a vertex twice. The old triangles stay in place while new ones are made,
//! so an edge that the rim passes both ways is linked up by its second passing.
//!
//! The methods are Anglada's (An improved incremental algorithm for constructing restricted Delaunay
//! triangulations, 1997) and Shewchuk and Brown's (Fast segment insertion and incremental
//! construction of constrained Delaunay triangulations, 2015).

use super::{EditableMesh, GHOST, UNUSED};
use planum_dcel::Point;
use planum_dcel::low_level::{NONE, next, previous, sides, triangle_of};
use planum_predicates::low_level::cross_sign;
use planum_predicates::{in_circle_tie_broken, orientation};
use rand::RngExt;
use smallvec::{SmallVec, smallvec};

/// Up to this many sides, quadratic gift wrapping is the faster.
const SHORT_RIM: usize = 24;

impl EditableMesh {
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
        let mut along_segment = NONE;
        // Stretches of the rim, each with the half-edge that closes it from outside.
        let mut open: SmallVec<[(&[u32], u32); 8]> = smallvec![(rim, NONE)];
        while let Some((rim, outer)) = open.pop() {
            let first = self.origin(rim[0]);
            let last = self.target(rim[rim.len() - 1]);
            let [a, b] = [last, first].map(|end| self.point(end));
            let corner = |at: usize| self.point(self.origin(rim[at]));
            let widest = (2..rim.len()).fold(1, |widest, at| {
                if in_circle_tie_broken(a, b, corner(widest), corner(at)) { at } else { widest }
            });
            let triangle = self.add_triangle([last, first, self.origin(rim[widest])]);
            self.inherit_region(triangle, triangle_of(rim[0]));
            let [base, to_widest, from_widest] = sides(triangle);
            self.parts.link(base, outer);
            if outer == NONE {
                along_segment = base;
            }
            for (stretch, side) in [(&rim[..widest], to_widest), (&rim[widest..], from_widest)] {
                match *stretch {
                    [old] => self.replace_side(old, side),
                    _ => open.push((stretch, side)),
                }
            }
        }
        along_segment
    }

    /// Shewchuk and Brown's method, in expected linear time: the corners are put back in the
    /// reverse of a random order of removal. `None`, with the mesh as it was, if a triangle folds.
    fn grow(&mut self, rim: &[u32]) -> Option<u32> {
        let last = rim.len();
        let mut corners: Vec<u32> = rim.iter().map(|&side| self.origin(side)).collect();
        corners.push(self.target(rim[last - 1]));
        let order = self.removal_order(&corners);
        // Flips move ids but keep links. So each corner has a *peg*, a side of a dummy triangle,
        // which stays opposite to the side of the growing polygon that leaves the corner.
        let dummy_count = corners.len().div_ceil(3);
        let dummies: Vec<[u32; 3]> =
            (0..dummy_count).map(|_| sides(self.add_triangle(UNUSED))).collect();
        let pegs = dummies.as_flattened();
        let mut made = Vec::with_capacity(last);
        let mut is_sound = true;
        for [before, corner, after] in order {
            let triangle = self.add_triangle([before, corner, after].map(|at| corners[at]));
            self.inherit_region(triangle, triangle_of(rim[0]));
            let [to_corner, from_corner, base] = sides(triangle);
            let behind = if made.is_empty() { pegs[last] } else { self.opposite(pegs[before]) };
            made.push(triangle);
            self.parts.link(base, behind);
            self.parts.link(to_corner, pegs[before]);
            self.parts.link(from_corner, pegs[corner]);
            is_sound = self.dig(base, pegs[corner]);
            if !is_sound {
                break;
            }
        }
        let along_segment = self.opposite(pegs[last]);
        if is_sound {
            for (&old, &peg) in rim.iter().zip(pegs) {
                self.replace_side(old, self.opposite(peg));
            }
        } else {
            for triangle in made {
                self.drop_triangle(triangle);
            }
        }
        for &[peg, ..] in &dummies {
            self.drop_triangle(triangle_of(peg));
        }
        is_sound.then_some(along_segment)
    }

    /// The inner corners as `[before, corner, after]`, with their neighbours when they were removed,
    /// the last removed first.
    ///
    /// A corner stays while it is closer to the segment's line than both its neighbours. At most
    /// half of them are, so a draw succeeds at least half the time.
    fn removal_order(&mut self, corners: &[u32]) -> Vec<[usize; 3]> {
        let points: Vec<Point> = corners.iter().map(|&corner| self.point(corner)).collect();
        let last = corners.len() - 1;
        let [a, b] = [points[last], points[0]];
        let is_closer = |p: Point, q: Point| cross_sign([a, b], [p, q]).is_gt();
        // A doubly linked list of the corners that remain.
        let mut beside: Vec<[usize; 2]> =
            (0..=last).map(|at| [at.wrapping_sub(1), at + 1]).collect();
        let mut remaining: Vec<usize> = (1..last).collect();
        let mut order = Vec::new();
        while !remaining.is_empty() {
            let drawn = self.rng.random_range(0..remaining.len());
            let corner = remaining[drawn];
            let [before, after] = beside[corner];
            let stays = is_closer(points[corner], points[before])
                && is_closer(points[corner], points[after]);
            if !stays {
                beside[before][1] = after;
                beside[after][0] = before;
                order.push([before, corner, after]);
                remaining.swap_remove(drawn);
            }
        }
        order.reverse();
        order
    }

    /// Flips away the edges that a new corner, the apex of `facing`, cannot see or encroaches on.
    /// Returns whether all its triangles are counterclockwise in the end.
    fn dig(&mut self, facing: u32, peg: u32) -> bool {
        let corner = self.point(self.apex(facing));
        let mut was_forced = false;
        self.suspects.push(facing);
        while let Some(half_edge) = self.suspects.pop() {
            let opposite = self.opposite(half_edge);
            if !self.is_illegal(half_edge) {
                let [a, b] = self.ends(half_edge).map(|end| self.point(end));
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
            let mut spoke = self.opposite(peg);
            while self.is_real(triangle_of(spoke)) {
                self.suspects.extend([next(spoke), previous(spoke)]);
                spoke = self.turn(spoke);
            }
            self.legalise();
        }
        true
    }
}
