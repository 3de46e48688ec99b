use crate::{PlanarGraph, Point, Triangulation};
use petgraph::graph::UnGraph;

fn with_lengths(points: &[Point], edges: impl Iterator<Item = [u32; 2]>) -> UnGraph<Point, f64> {
    let mut graph = UnGraph::with_capacity(points.len(), 0);
    for &point in points {
        graph.add_node(point);
    }
    for [a, b] in edges {
        graph.add_edge(a.into(), b.into(), points[a as usize].distance(points[b as usize]));
    }
    graph
}

/// With the feature `petgraph`: node `i` holds input point `i`, and each edge its length. A
/// repeated point is a node with no edge. O(n).
impl From<&Triangulation> for UnGraph<Point, f64> {
    fn from(mesh: &Triangulation) -> Self {
        with_lengths(mesh.points(), mesh.edges())
    }
}

/// With the feature `petgraph`: node `i` holds input point `i`, and each edge its length. A
/// repeated point is a node with no edge. O(n).
impl From<&PlanarGraph> for UnGraph<Point, f64> {
    fn from(graph: &PlanarGraph) -> Self {
        with_lengths(graph.points(), graph.edges())
    }
}
