use planum_dcel::low_level::{NONE, Parts, edge_key};
use planum_dcel::{Point, Triangulation};
use planum_predicates::low_level::reserved;

/// The triangles behind a sweep's front.
///
/// A front edge is known by the half-edge behind it, or `NONE` when no triangle is there.
pub(super) struct Swept(Parts);

impl Swept {
    pub(super) fn new(points: Vec<Point>, duplicates: Vec<[u32; 2]>) -> Self {
        let most_triangles = 2 * (points.len() - duplicates.len());
        let triangles = reserved(most_triangles);
        let opposites = reserved(most_triangles);
        Self(Parts { points, triangles, opposites, duplicates, loose_edges: Vec::new() })
    }

    /// Adds a counterclockwise triangle with the given opposites, and returns its first half-edge.
    #[inline(always)]
    pub(super) fn add(&mut self, corners: [u32; 3], opposites: [u32; 3]) -> u32 {
        let first = 3 * self.0.triangles.len() as u32;
        self.0.triangles.push(corners);
        self.0.opposites.push(opposites);
        let all = self.0.opposites.as_flattened_mut();
        for (opposite, side) in opposites.into_iter().zip(first..) {
            // `NONE` is beyond the array.
            if let Some(slot) = all.get_mut(opposite as usize) {
                *slot = side;
            }
        }
        first
    }

    /// Leaves an edge of the last front on the outline.
    pub(super) fn close(&mut self, ends: [u32; 2], behind: u32) {
        if behind == NONE {
            self.0.loose_edges.push(edge_key(ends));
        }
    }

    pub(super) fn finish(self) -> Triangulation {
        self.0.assemble()
    }
}
