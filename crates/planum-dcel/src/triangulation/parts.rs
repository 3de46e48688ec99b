//! The bare arrays, for the algorithms that build triangulations.

use super::Triangulation;
use planum_predicates::Point;
use std::sync::OnceLock;

/// No half-edge.
pub const NONE: u32 = u32::MAX;

/// The half-edge after this one in its triangle.
#[inline]
pub const fn next(half_edge: u32) -> u32 {
    if half_edge % 3 == 2 { half_edge - 2 } else { half_edge + 1 }
}

/// The half-edge before this one in its triangle.
#[inline]
pub const fn previous(half_edge: u32) -> u32 {
    if half_edge.is_multiple_of(3) { half_edge + 2 } else { half_edge - 1 }
}

/// An edge as `[low, high]`.
#[inline]
pub fn edge_key([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}

/// A compensated sum, whose error does not grow with the number of terms.
pub fn sum(terms: impl IntoIterator<Item = f64>) -> f64 {
    let (total, lost) = terms.into_iter().fold((0.0, 0.0), |(total, lost): (f64, f64), term| {
        let after = total + term;
        let taken = after - total;
        (after, lost + ((total - (after - taken)) + (term - taken)))
    });
    if total.is_finite() { total + lost } else { total }
}

/// The arrays of a [`Triangulation`], with no check on them.
#[derive(Clone, Debug, Default)]
pub struct Parts {
    /// The whole input.
    pub points: Vec<Point>,
    /// Counterclockwise corners. Half-edge `3 * t + i` leaves corner `i` of triangle `t`.
    pub triangles: Vec<[u32; 3]>,
    /// The opposite of each half-edge, or [`NONE`].
    pub opposites: Vec<[u32; 3]>,
    /// The edges that border no triangle, as `[low, high]`.
    pub loose_edges: Vec<[u32; 2]>,
    /// The `[later, first]` pairs of equal points, ascending.
    pub duplicates: Vec<[u32; 2]>,
}

impl Parts {
    /// The arrays behind a triangulation.
    #[inline]
    pub fn of(mesh: &Triangulation) -> &Self {
        &mesh.parts
    }

    /// Takes a triangulation apart.
    pub fn take(mesh: Triangulation) -> Self {
        mesh.parts
    }

    /// Wraps arrays that the caller knows to be valid.
    pub fn assemble(self) -> Triangulation {
        Triangulation { parts: self, fans: OnceLock::new() }
    }

    /// The vertex that a half-edge leaves.
    #[inline]
    pub fn origin(&self, half_edge: u32) -> u32 {
        self.triangles.as_flattened()[half_edge as usize]
    }

    /// The ends of a half-edge, as `[from, to]`.
    #[inline]
    pub fn ends(&self, half_edge: u32) -> [u32; 2] {
        [self.origin(half_edge), self.origin(next(half_edge))]
    }

    /// The opposite half-edge, or [`NONE`].
    #[inline]
    pub fn opposite(&self, half_edge: u32) -> u32 {
        self.opposites.as_flattened()[half_edge as usize]
    }

    /// The position of a vertex.
    #[inline]
    pub fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    /// The ids of all half-edges.
    #[inline]
    pub fn half_edges(&self) -> std::ops::Range<u32> {
        0..3 * self.triangles.len() as u32
    }

    /// The distance between two vertices.
    #[inline]
    pub fn length(&self, [a, b]: [u32; 2]) -> f64 {
        self.point(a).distance(self.point(b))
    }

    /// What a block of the triangles, followed by the loose edges, adds to [`Triangulation::edges`].
    ///
    /// It is found without a branch, and a loop over it can fetch many ends from memory at once.
    pub fn edges_in(&self, block: std::ops::Range<usize>) -> Vec<[u32; 2]> {
        let (triangles, mut count) = (self.triangles.len(), 0);
        let mut edges = vec![[0; 2]; 3 * block.len()];
        for at in block.start..block.end.min(triangles) {
            let [a, b, c] = self.triangles[at];
            for (side, ends) in [[a, b], [b, c], [c, a]].into_iter().enumerate() {
                edges[count] = edge_key(ends);
                count += usize::from(3 * at + side < self.opposites[at][side] as usize);
            }
        }
        edges.truncate(count);
        let [start, end] = [block.start, block.end].map(|at| at.saturating_sub(triangles));
        edges.extend(&self.loose_edges[start..end]);
        edges
    }

    /// Makes two half-edges opposite. The second may be [`NONE`].
    #[inline]
    pub fn link(&mut self, half_edge: u32, opposite: u32) {
        let opposites = self.opposites.as_flattened_mut();
        opposites[half_edge as usize] = opposite;
        if opposite != NONE {
            opposites[opposite as usize] = half_edge;
        }
    }

    /// Flips an inner edge, whatever the geometry.
    ///
    /// With `half_edge` from a to b, c on its left and d on its right, `half_edge` becomes d b, its
    /// old opposite becomes c a, and the half-edges before those two become the new diagonal.
    #[inline]
    pub fn flip(&mut self, half_edge: u32) {
        let opposite = self.opposite(half_edge);
        let (from_c, from_d) = (previous(half_edge), previous(opposite));
        let (c, d) = (self.origin(from_c), self.origin(from_d));
        let (beyond_c, beyond_d) = (self.opposite(from_c), self.opposite(from_d));
        self.triangles.as_flattened_mut()[half_edge as usize] = d;
        self.triangles.as_flattened_mut()[opposite as usize] = c;
        self.link(half_edge, beyond_d);
        self.link(opposite, beyond_c);
        self.link(from_c, from_d);
    }
}
