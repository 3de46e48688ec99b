//! Where the triangles go.

use planum_dcel::low_level::{NONE, Parts};
use planum_dcel::{Point, Polygon};
use smallvec::{SmallVec, smallvec};
use std::hint::select_unpredictable;

/// The name of every edge that is a side of a ring.
pub(super) const RING_SIDE: u32 = 0;

/// Takes triangles, and perhaps the names of their edges, by which neighbours find each other.
pub(crate) trait Output {
    /// A new name for an edge that will lie between two triangles.
    fn diagonal(&mut self) -> u32;

    /// Adds a counterclockwise triangle. Edge `i` leaves corner `i`.
    fn triangle(&mut self, corners: [u32; 3], edges: [u32; 3]);

    /// Adds the triangle of three consecutive corners of a ring that runs either way.
    #[inline(always)]
    fn ear(&mut self, is_counterclockwise: bool, corners: [u32; 3], edges: [u32; 3]) {
        let [before, tip, after] = corners;
        let [arriving, leaving, base] = edges;
        if is_counterclockwise {
            self.triangle(corners, edges);
        } else {
            self.triangle([after, tip, before], [leaving, arriving, base]);
        }
    }

    /// Forgets everything.
    fn clear(&mut self);
}

/// The corners alone. The names then cost nothing.
impl Output for Vec<[u32; 3]> {
    #[inline(always)]
    fn diagonal(&mut self) -> u32 {
        RING_SIDE
    }

    #[inline(always)]
    fn triangle(&mut self, corners: [u32; 3], _: [u32; 3]) {
        self.push(corners);
    }

    #[inline(always)]
    fn clear(&mut self) {
        Vec::clear(self);
    }
}

/// Triangles with the names of their edges.
pub(super) struct Named {
    triangles: Vec<[u32; 3]>,
    edges: Vec<[u32; 3]>,
    last_name: u32,
}

impl Output for Named {
    #[inline(always)]
    fn diagonal(&mut self) -> u32 {
        self.last_name += 1;
        self.last_name
    }

    #[inline(always)]
    fn triangle(&mut self, corners: [u32; 3], edges: [u32; 3]) {
        self.triangles.push(corners);
        self.edges.push(edges);
    }

    #[inline(always)]
    fn clear(&mut self) {
        self.triangles.clear();
        self.edges.clear();
        self.last_name = RING_SIDE;
    }
}

impl Named {
    pub(super) fn with_room_for(polygon: &Polygon) -> Self {
        // By Euler's formula each hole adds two triangles, and it has at least three corners.
        let corner_count = polygon.points().len();
        let hole_count = polygon.rings().len().saturating_sub(1).min(corner_count / 3);
        let room = corner_count + 2 * hole_count;
        let triangles = Vec::with_capacity(room);
        Self { triangles, edges: Vec::with_capacity(room), last_name: RING_SIDE }
    }

    /// Makes the two half-edges of each name opposite. Ring sides get no opposite. O(n).
    pub(super) fn link(self, points: Vec<Point>) -> Parts {
        let Self { triangles, mut edges, last_name } = self;
        // The exclusive or of two ids gives either from the other.
        let mut pairs: SmallVec<[u32; 128]> = smallvec![0; last_name as usize + 1];
        let pairs = pairs.as_mut_slice();
        for (half_edge, &name) in edges.as_flattened().iter().enumerate() {
            pairs[name as usize] ^= half_edge as u32;
        }
        for (half_edge, name) in edges.as_flattened_mut().iter_mut().enumerate() {
            let opposite = pairs[*name as usize] ^ half_edge as u32;
            *name = select_unpredictable(*name == RING_SIDE, NONE, opposite);
        }
        Parts { points, triangles, opposites: edges, ..Parts::default() }
    }
}
