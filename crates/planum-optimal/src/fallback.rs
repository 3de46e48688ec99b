//! The bound of a search that is stopped before it has a better one.

use crate::scale::Scale;
use planum_dcel::Triangulation;
use planum_dcel::low_level::{Parts, sum};

/// The triangles whose edges are listed together.
const BLOCK: usize = 512;

/// A measured lower bound from the (constrained) Delaunay triangulation, in two passes over it.
///
/// Each of its edges has its own partner in the optimum, which is that edge or crosses it. A segment
/// that crosses it has one of its ends in the diametral disc, and so is no shorter than the way from
/// there to the nearest vertex in sight. That way is an edge too.
pub(crate) fn quick_bound(
    delaunay: &Triangulation,
    is_given: impl Fn([u32; 2]) -> bool,
    scale: Scale,
) -> f64 {
    let parts = Parts::of(delaunay);
    let count = parts.triangles.len();
    let blocks =
        || (0..count).step_by(BLOCK).map(|start| parts.edges_in(start..count.min(start + BLOCK)));
    // Each point beside the length of its shortest edge, so that one read fetches both.
    let mut vertices: Vec<_> =
        parts.points.iter().map(|&point| (scale.measured(point), f64::INFINITY)).collect();
    for block in blocks() {
        for edge in block {
            let [a, b] = edge.map(|end| end as usize);
            let length = vertices[a].0.distance(vertices[b].0);
            for end in [a, b] {
                vertices[end].1 = length.min(vertices[end].1);
            }
        }
    }
    let share = |edge: [u32; 2]| {
        let [(a, from_a), (b, from_b)] = edge.map(|end| vertices[end as usize]);
        if is_given(edge) { a.distance(b) } else { from_a.min(from_b) }
    };
    sum(blocks().flatten().map(share))
}
