//! The conversion that both of this crate's graphs offer with the `petgraph` feature.

use petgraph::graph::UnGraph;

/// The graph with these nodes, numbered in order, and these edges between their numbers.
pub(crate) fn to_petgraph<N>(
    nodes: impl IntoIterator<Item = N>,
    edges: &[[u32; 2]],
) -> UnGraph<N, ()> {
    let mut graph = UnGraph::default();
    for node in nodes {
        graph.add_node(node);
    }
    for &[a, b] in edges {
        graph.add_edge(a.into(), b.into(), ());
    }
    graph
}
