//! The shortest way along the edges of a triangulation, by petgraph's A*.
#![allow(clippy::print_stdout)]

use petgraph::algo::astar;
use petgraph::graph::{NodeIndex, UnGraph};
use planum_dcel::{Point, StructureError, Triangulation};

fn main() -> Result<(), StructureError> {
    let points = [[0, 0], [4, -3], [4, 1], [8, 0]];
    let mesh = Triangulation::from_triangles(points, [[0, 1, 2], [1, 3, 2]])?;
    let graph = UnGraph::<Point, f64>::from(&mesh);

    let (start, goal) = (NodeIndex::new(0), NodeIndex::new(3));
    let estimate = |node: NodeIndex| graph[node].distance(graph[goal]);
    if let Some((length, way)) =
        astar(&graph, start, |node| node == goal, |e| *e.weight(), estimate)
    {
        println!(
            "{:?}, of length {length}",
            way.iter().map(|node| node.index()).collect::<Vec<_>>()
        );
    }
    Ok(())
}
