//! A constrained Delaunay triangulation under edit.
//!
//! A ghost triangle lies beyond every hull edge, so every half-edge has an opposite and every
//! vertex a closed fan. Between calls, every edge without an owner is locally Delaunay.

mod cavity;
mod insert;
mod locate;
mod owners;
mod remove;
mod trace;

pub(crate) use locate::Spot;

use owners::Owners;
use planum_dcel::Point;
use planum_dcel::low_level::{NONE, Parts, next, previous};
use planum_predicates::{in_circle_tie_broken, orientation};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use std::mem::take;

/// The vertex at infinity. A triangle with three of these is unused.
pub(crate) const GHOST: u32 = NONE;

/// Chance decides only how long the work takes, so one seed serves and every run is the same.
pub(crate) fn generator() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(0x504c_414e)
}

#[derive(Clone, Debug)]
pub(crate) struct Mesh {
    pub(crate) parts: Parts,
    /// A half-edge out of each vertex.
    spokes: Vec<u32>,
    /// The list of segments that own each half-edge. Empty until constraints are allowed.
    lists: Vec<[u32; 3]>,
    owners: Owners,
    unused: Vec<u32>,
    /// Half-edges that may not be locally Delaunay.
    suspects: Vec<u32>,
    sleeve: trace::Sleeve,
    rng: Xoshiro256PlusPlus,
}

impl Mesh {
    /// Takes over a Delaunay triangulation, which may have no triangles. O(n).
    pub(crate) fn new(mut parts: Parts) -> Self {
        let (triangles, opposites) = (take(&mut parts.triangles), take(&mut parts.opposites));
        let mut mesh = Self {
            spokes: vec![NONE; parts.points.len()],
            parts,
            lists: Vec::new(),
            owners: Owners::default(),
            unused: Vec::new(),
            suspects: Vec::new(),
            sleeve: trace::Sleeve::default(),
            rng: generator(),
        };
        mesh.set_triangles(triangles, opposites);
        mesh
    }

    /// Replaces all triangles of a mesh without constraints, and adds the ghosts.
    pub(crate) fn set_triangles(&mut self, triangles: Vec<[u32; 3]>, opposites: Vec<[u32; 3]>) {
        (self.parts.triangles, self.parts.opposites) = (triangles, opposites);
        self.unused.clear();
        let mut hull = Vec::new();
        for half_edge in self.parts.half_edges() {
            self.spokes[self.parts.origin(half_edge) as usize] = half_edge;
            if self.parts.opposite(half_edge) == NONE {
                hull.push(half_edge);
            }
        }
        for &side in &hull {
            let [a, b] = self.parts.ends(side);
            let ghost = self.add_triangle([b, a, GHOST]);
            self.parts.link(ghost, side);
            self.spokes[a as usize] = ghost + 1;
        }
        for &side in &hull {
            let ghost = self.parts.opposite(side);
            self.parts.link(ghost + 2, self.spoke(self.parts.origin(ghost)));
        }
    }

    /// Makes room for the owners of edges. O(n).
    pub(crate) fn allowing_constraints(mut self) -> Self {
        self.lists = vec![[NONE; 3]; self.parts.triangles.len()];
        self
    }

    /// Gives a vacant vertex, or the next new one, its position before it is inserted.
    pub(crate) fn place(&mut self, vertex: u32, point: Point) {
        if let Some(slot) = self.parts.points.get_mut(vertex as usize) {
            *slot = point;
        } else {
            self.parts.points.push(point);
            self.spokes.push(NONE);
        }
    }

    #[inline]
    pub(crate) fn point(&self, vertex: u32) -> Point {
        self.parts.point(vertex)
    }

    #[inline]
    pub(crate) fn spoke(&self, vertex: u32) -> u32 {
        self.spokes[vertex as usize]
    }

    #[inline]
    pub(crate) fn target(&self, half_edge: u32) -> u32 {
        self.parts.origin(next(half_edge))
    }

    #[inline]
    pub(crate) fn apex(&self, half_edge: u32) -> u32 {
        self.parts.origin(previous(half_edge))
    }

    /// The next half-edge counterclockwise out of the same vertex.
    #[inline]
    fn turn(&self, spoke: u32) -> u32 {
        self.parts.opposite(previous(spoke))
    }

    /// The half-edges out of a vertex, counterclockwise.
    pub(crate) fn spokes(&self, vertex: u32) -> impl Iterator<Item = u32> + Clone {
        let first = self.spoke(vertex);
        let after = move |&spoke: &u32| Some(self.turn(spoke)).filter(|&after| after != first);
        std::iter::successors(Some(first), after)
    }

    /// The vertices joined to a vertex, counterclockwise.
    pub(crate) fn neighbours(&self, vertex: u32) -> impl Iterator<Item = u32> + Clone {
        self.spokes(vertex).map(|spoke| self.target(spoke)).filter(|&far| far != GHOST)
    }

    /// A half-edge between two vertices, either way. O(the lesser degree).
    #[inline]
    pub(crate) fn find_edge(&self, [a, b]: [u32; 2]) -> Option<u32> {
        let (first_a, first_b) = (self.spoke(a), self.spoke(b));
        let (mut from_a, mut from_b) = (first_a, first_b);
        loop {
            if self.target(from_a) == b {
                return Some(from_a);
            } else if self.target(from_b) == a {
                return Some(from_b);
            }
            (from_a, from_b) = (self.turn(from_a), self.turn(from_b));
            if from_a == first_a || from_b == first_b {
                return None;
            }
        }
    }

    /// Whether a triangle is neither a ghost nor unused.
    #[inline]
    pub(crate) fn is_real(&self, triangle: u32) -> bool {
        let [a, b, c] = self.parts.triangles[triangle as usize];
        (a != GHOST) & (b != GHOST) & (c != GHOST)
    }

    /// Some ghost triangle, in a mesh that has triangles. O(n).
    pub(crate) fn ghost(&self) -> u32 {
        let is_ghost = |corners: &[u32; 3]| corners.contains(&GHOST) && *corners != [GHOST; 3];
        self.parts.triangles.iter().rposition(is_ghost).unwrap_or(0) as u32
    }

    /// Returns the first half-edge of a triangle that has no links and no owners yet.
    #[inline(always)]
    fn add_triangle(&mut self, corners: [u32; 3]) -> u32 {
        if let Some(triangle) = self.unused.pop() {
            self.parts.triangles[triangle as usize] = corners;
            return 3 * triangle;
        }
        self.parts.triangles.push(corners);
        self.parts.opposites.push([NONE; 3]);
        if !self.lists.is_empty() {
            self.lists.push([NONE; 3]);
        }
        3 * (self.parts.triangles.len() as u32 - 1)
    }

    #[inline]
    fn drop_triangle(&mut self, triangle: u32) {
        self.parts.triangles[triangle as usize] = [GHOST; 3];
        if let Some(lists) = self.lists.get_mut(triangle as usize) {
            *lists = [NONE; 3];
        }
        self.unused.push(triangle);
    }

    #[inline]
    fn set_spoke(&mut self, vertex: u32, spoke: u32) {
        if let Some(slot) = self.spokes.get_mut(vertex as usize) {
            *slot = spoke;
        }
    }

    /// Lets the half-edge `new` take the opposite and the owners of `old`.
    #[inline(always)]
    fn succeed(&mut self, old: u32, new: u32) {
        self.parts.link(new, self.parts.opposite(old));
        self.move_list(old, new);
        self.set_spoke(self.parts.origin(new), new);
    }

    /// Flips an edge that has no owner. The ids move as in [`Parts::flip`].
    #[inline(always)]
    fn flip(&mut self, half_edge: u32) {
        let opposite = self.parts.opposite(half_edge);
        self.set_spoke(self.parts.origin(half_edge), next(opposite));
        self.set_spoke(self.parts.origin(opposite), next(half_edge));
        self.move_list(previous(opposite), half_edge);
        self.move_list(previous(half_edge), opposite);
        self.parts.flip(half_edge);
    }

    /// Whether an edge must go: its apex is in the circle beyond it, or sees the hull edge there.
    #[inline(always)]
    fn is_illegal(&self, half_edge: u32) -> bool {
        let ([a, b], c) = (self.parts.ends(half_edge), self.apex(half_edge));
        let d = self.apex(self.parts.opposite(half_edge));
        let at = |vertex: u32| self.point(vertex);
        if c == GHOST || d == GHOST || self.is_constrained(half_edge) {
            false
        } else if a == GHOST {
            orientation(at(d), at(b), at(c)).is_counterclockwise()
        } else if b == GHOST {
            orientation(at(a), at(d), at(c)).is_counterclockwise()
        } else {
            in_circle_tie_broken(at(b), at(a), at(d), at(c))
        }
    }

    /// Lawson's flips, from the suspects outward.
    fn legalise(&mut self) {
        self.legalise_within(usize::MAX);
    }

    /// Returns whether `flips` were enough. If not, the mesh is of no further use.
    fn legalise_within(&mut self, mut flips: usize) -> bool {
        while let Some(half_edge) = self.suspects.pop() {
            if self.is_illegal(half_edge) {
                let Some(left) = flips.checked_sub(1) else { return false };
                flips = left;
                let opposite = self.parts.opposite(half_edge);
                self.flip(half_edge);
                self.suspects.extend([half_edge, next(half_edge), opposite, next(opposite)]);
            }
        }
        true
    }
}
