//! Triangulations of small sets by brute force. Edges are sorted `[low, high]` pairs.

use crate::Xy;
use crate::exact::{Big, cross, distinct, integers, on_segment};
use crate::points::shuffled;

/// An edge as two input indices.
pub type Edge = [u32; 2];

/// The edges as sorted `[low, high]` pairs.
pub fn sorted_edges(edges: impl IntoIterator<Item = Edge>) -> Vec<Edge> {
    let mut edges: Vec<Edge> = edges.into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}

/// Whether two edges properly cross.
pub fn edges_cross(exact: &[Big], [a, b]: Edge, [c, d]: Edge) -> bool {
    cross(&exact[a as usize], &exact[b as usize], &exact[c as usize], &exact[d as usize])
}

/// Every segment between distinct points that passes through no third.
pub fn segments(points: &[Xy]) -> Vec<Edge> {
    let (exact, vertices) = (integers(points), distinct(points));
    let at = |v: u32| &exact[v as usize];
    let pairs = vertices.iter().flat_map(|&a| vertices.iter().map(move |&b| [a, b]));
    pairs
        .filter(|&[a, b]| a < b)
        .filter(|&[a, b]| {
            !vertices.iter().any(|&v| v != a && v != b && on_segment(at(a), at(b), at(v)))
        })
        .collect()
}

/// Keeps each candidate, in turn, that crosses none kept before.
pub fn first_fit(points: &[Xy], candidates: Vec<Edge>) -> Vec<Edge> {
    let exact = integers(points);
    let mut kept: Vec<Edge> = Vec::new();
    for edge in candidates {
        if !kept.iter().any(|&other| edges_cross(&exact, edge, other)) {
            kept.push(edge);
        }
    }
    sorted_edges(kept)
}

/// Some triangulation of the points.
pub fn random(points: &[Xy], seed: u64) -> Vec<Edge> {
    first_fit(points, shuffled(segments(points), seed))
}

/// Every triangulation, as the maximal sets of non-crossing segments. For about ten points.
pub fn all(points: &[Xy]) -> Vec<Vec<Edge>> {
    fn extend(
        exact: &[Big],
        open: &[Edge],
        size: usize,
        kept: &mut Vec<Edge>,
        found: &mut Vec<Vec<Edge>>,
    ) {
        if kept.len() == size {
            found.push(kept.clone());
        } else if let Some((&edge, rest)) = open.split_first()
            && kept.len() + open.len() >= size
        {
            let compatible: Vec<Edge> =
                rest.iter().copied().filter(|&other| !edges_cross(exact, edge, other)).collect();
            kept.push(edge);
            extend(exact, &compatible, size, kept, found);
            kept.pop();
            if compatible.len() < rest.len() {
                extend(exact, rest, size, kept, found);
            }
        }
    }
    let mut found = Vec::new();
    let size = random(points, 0).len();
    extend(&integers(points), &segments(points), size, &mut Vec::new(), &mut found);
    found
}

/// The total length of the edges.
pub fn weight(points: &[Xy], edges: &[Edge]) -> f64 {
    let ends = edges.iter().map(|edge| edge.map(|v| points[v as usize]));
    ends.map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1])).sum()
}

/// The weight of the lightest triangulation. For about ten points.
pub fn minimum_weight(points: &[Xy]) -> f64 {
    all(points).iter().map(|edges| weight(points, edges)).fold(f64::INFINITY, f64::min)
}
