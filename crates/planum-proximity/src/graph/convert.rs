//! Conversions to petgraph.

use super::{DirectedGraph, Graph};
use crate::Point;
use petgraph::EdgeType;
use petgraph::graph::{DiGraph, UnGraph};

impl From<&Graph> for UnGraph<Point, f64> {
    /// Node `i` is input point `i`, and the weight of an edge is its length. O(n).
    fn from(graph: &Graph) -> Self {
        convert(graph)
    }
}

impl From<&DirectedGraph> for DiGraph<Point, f64> {
    /// Node `i` is input point `i`, and the weight of an edge is its length. O(n).
    fn from(graph: &DirectedGraph) -> Self {
        convert(&graph.0)
    }
}

fn convert<Kind: EdgeType>(graph: &Graph) -> petgraph::Graph<Point, f64, Kind> {
    let mut converted = petgraph::Graph::with_capacity(graph.points.len(), graph.edges.len());
    for &point in &graph.points {
        converted.add_node(point);
    }
    converted.extend_with_edges(graph.edges.iter().map(|&[a, b]| (a, b, graph.length([a, b]))));
    converted
}
