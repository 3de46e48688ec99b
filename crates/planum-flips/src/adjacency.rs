//! The neighbour lists of an undirected graph.

#[derive(Clone, Debug)]
pub(crate) struct Adjacency {
    starts: Vec<usize>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    /// Sorted `[low, high]` edges give ascending lists.
    pub(crate) fn new(count: usize, edges: &[[u32; 2]]) -> Self {
        let mut starts = vec![0; count + 1];
        edges.as_flattened().iter().for_each(|&end| starts[end as usize] += 1);
        (0..count).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut neighbours = vec![0; 2 * edges.len()];
        for [from, to] in edges.iter().rev().flat_map(|&[a, b]| [[a, b], [b, a]]) {
            starts[from as usize] -= 1;
            neighbours[starts[from as usize]] = to;
        }
        Self { starts, neighbours }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Empty beyond the vertices.
    #[inline]
    pub(crate) fn of(&self, vertex: u32) -> &[u32] {
        match self.starts.get(vertex as usize..) {
            Some(&[start, end, ..]) => &self.neighbours[start..end],
            _ => &[],
        }
    }

    /// The number of edges from a vertex to each, or `u32::MAX` where no path leads.
    pub(crate) fn distances(&self, source: u32) -> Vec<u32> {
        let (mut distances, mut queue) = (vec![u32::MAX; self.len()], vec![source]);
        distances[source as usize] = 0;
        let mut done = 0;
        while let Some(&vertex) = queue.get(done) {
            done += 1;
            for &neighbour in self.of(vertex) {
                if distances[neighbour as usize] == u32::MAX {
                    distances[neighbour as usize] = distances[vertex as usize] + 1;
                    queue.push(neighbour);
                }
            }
        }
        distances
    }
}

#[cfg(feature = "petgraph")]
pub(crate) fn to_petgraph<N>(
    nodes: impl IntoIterator<Item = N>,
    edges: &[[u32; 2]],
) -> petgraph::graph::UnGraph<N, ()> {
    let mut graph = petgraph::graph::UnGraph::default();
    for node in nodes {
        graph.add_node(node);
    }
    for &[a, b] in edges {
        graph.add_edge(a.into(), b.into(), ());
    }
    graph
}
