//! Edges, triangles and quadrilaterals as vertex indices.

use crate::Point;
use planum_predicates::{in_circle_tie_broken, orientation};

/// An edge as `[low, high]`.
pub(crate) type Edge = [u32; 2];

/// An edge from a to b, with c on its left and d on its right, as `[a, b, c, d]`.
///
/// ```text
///     c               c
///   /   \           / | \
///  a --> b    =>   a  |  b      A flip gives the quad [d, c, a, b].
///   \   /           \ | /
///     d               d
/// ```
pub(crate) type Quad = [u32; 4];

/// Whether the corners of a [`Quad`] are strictly convex.
#[inline]
pub(crate) fn is_convex([a, b, c, d]: [Point; 4]) -> bool {
    orientation(c, d, b).is_counterclockwise() && orientation(d, c, a).is_counterclockwise()
}

/// Whether the Delaunay triangulation of the corners of a [`Quad`] has the other diagonal.
#[inline]
pub(crate) fn breaks_delaunay([a, b, c, d]: [Point; 4]) -> bool {
    in_circle_tie_broken(a, b, c, d)
}

/// The same corners in the same cyclic order, from the least.
#[inline]
pub(crate) fn triangle_key([a, b, c]: [u32; 3]) -> [u32; 3] {
    [a, b, c].min([b, c, a]).min([c, a, b])
}

/// The two triangles of a quad before its flip, and the two after it.
#[inline]
pub(crate) fn quad_triangles([a, b, c, d]: Quad) -> [[u32; 3]; 4] {
    [[a, b, c], [b, a, d], [d, c, a], [c, d, b]].map(triangle_key)
}

/// The edge that a flip removes and the one that it adds, with their ends in any order.
pub(crate) type Flip = [[u32; 2]; 2];

/// The flip of a quad.
#[inline]
pub(crate) fn flip_of([a, b, c, d]: Quad) -> Flip {
    [[a, b], [c, d]]
}

/// The two triangles on one diagonal of a flip, each with its corners in ascending order.
#[inline]
pub(crate) fn side_triangles([a, b]: [u32; 2], apexes: [u32; 2]) -> [[u32; 3]; 2] {
    apexes.map(|apex| sorted_corners([a, b, apex]))
}

/// A name for a triangle that needs no orientation.
#[inline]
pub(crate) fn sorted_corners([a, b, c]: [u32; 3]) -> [u32; 3] {
    let [low, high] = [a.min(b), a.max(b)];
    [low.min(c), c.clamp(low, high), high.max(c)]
}

/// The flips that lead back.
pub(crate) fn reversed(flips: &[Flip]) -> impl Iterator<Item = Flip> {
    flips.iter().rev().map(|&[removed, added]| [added, removed])
}
