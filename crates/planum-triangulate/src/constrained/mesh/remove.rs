//! Removal of a vertex.

use super::{GHOST, Mesh};
use planum_dcel::low_level::{next, previous};
use planum_predicates::orientation;
use rand::RngExt;
use smallvec::SmallVec;

impl Mesh {
    /// Whether all the other vertices lie on one line. O(its degree).
    pub(crate) fn is_only_off_line(&self, vertex: u32) -> bool {
        let mut rim = self.spokes(vertex).filter(|&spoke| self.is_real(spoke / 3)).map(next);
        let Some(first) = rim.clone().next() else { return false };
        let [a, b] = self.parts.ends(first).map(|end| self.point(end));
        rim.all(|side| {
            self.apex(self.parts.opposite(side)) == GHOST
                && orientation(a, b, self.point(self.target(side))).is_collinear()
                && orientation(a, b, self.point(self.parts.origin(side))).is_collinear()
        })
    }

    /// Removes a vertex that has no constrained edge and is not the only one off a line.
    ///
    /// Ears are cut from its star in random order and put back in the reverse order, each made
    /// Delaunay in turn. On a convex star that is Chew's method, and takes expected linear time.
    pub(crate) fn remove(&mut self, vertex: u32) {
        let mut open: SmallVec<[u32; 32]> = self.spokes(vertex).collect();
        let mut ears: SmallVec<[(u32, u32); 16]> = SmallVec::new();
        let mut degree = open.len();
        while degree > 3 && !open.is_empty() {
            let spoke = open.swap_remove(self.rng.random_range(0..open.len()));
            if self.parts.origin(spoke) == vertex && self.ends_in_ear(spoke) {
                open.extend([self.turn(spoke), next(self.parts.opposite(spoke))]);
                self.flip(spoke);
                ears.push((next(spoke), self.target(spoke)));
                degree -= 1;
            }
        }
        // Inside, one triangle is left. On the hull, what is left of the star is outside it.
        let outward = self.spokes(vertex).find(|&spoke| self.target(spoke) == GHOST);
        self.contract(outward.unwrap_or(self.spoke(vertex)));
        // An ear with a ghost for its tip takes no part in flips.
        for &(from_tip, _) in &ears {
            self.parts.triangles.as_flattened_mut()[from_tip as usize] = GHOST;
        }
        for &(from_tip, tip) in ears.iter().rev() {
            self.parts.triangles.as_flattened_mut()[from_tip as usize] = tip;
            self.relax(next(from_tip));
        }
    }

    /// Whether the target of a spoke and its two neighbours form a triangle that leaves the origin
    /// outside, or on its side.
    fn ends_in_ear(&self, spoke: u32) -> bool {
        let corners = [self.apex(self.parts.opposite(spoke)), self.target(spoke), self.apex(spoke)];
        !corners.contains(&GHOST) && {
            let [before, tip, after] = corners.map(|corner| self.point(corner));
            orientation(before, tip, after).is_counterclockwise()
                && !orientation(before, after, self.point(self.parts.origin(spoke))).is_clockwise()
        }
    }

    /// Merges the origin of a spoke into its target, which drops the two triangles beside it.
    fn contract(&mut self, spoke: u32) {
        let (target, opposite) = (self.target(spoke), self.parts.opposite(spoke));
        let (first, last) = (self.turn(spoke), next(opposite));
        let mut renamed = first;
        while renamed != last {
            self.parts.triangles.as_flattened_mut()[renamed as usize] = target;
            renamed = self.turn(renamed);
        }
        let inward = self.parts.opposite(last);
        self.succeed(next(spoke), first);
        self.succeed(previous(opposite), inward);
        self.set_spoke(self.target(first), next(first));
        self.drop_triangle(spoke / 3);
        self.drop_triangle(opposite / 3);
    }
}
