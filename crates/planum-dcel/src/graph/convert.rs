use super::{PlanarGraph, opposite};
use crate::triangulation::half_edges::NONE;
use crate::triangulation::parts::{Parts, edge_key};
use crate::{StructureError, Triangulation};

impl From<&Triangulation> for PlanarGraph {
    /// The same points and edges. O(n log n).
    fn from(mesh: &Triangulation) -> Self {
        // The edges of a triangulation are plane, so the check passes.
        Self::checked(mesh.points().to_vec(), mesh.edges().collect()).unwrap_or_default()
    }
}

impl TryFrom<&PlanarGraph> for Triangulation {
    type Error = StructureError;

    /// The same points and edges, when every bounded face is an empty triangle. O(n).
    fn try_from(graph: &PlanarGraph) -> Result<Self, StructureError> {
        let points = graph.points.clone();
        let duplicates = graph.duplicates.clone();
        let mut parts = Parts { points, duplicates, ..Parts::default() };
        let mut renamed = vec![NONE; graph.links.len()];
        for region in &graph.regions {
            let Some(first) = region.outer.map(|outer| outer.0) else { continue };
            let sides = [first, graph.link(first).next, graph.link(first).previous];
            if graph.link(sides[1]).next != sides[2]
                || !region.holes.is_empty()
                || !region.isolated.is_empty()
            {
                return Err(StructureError::NotATriangle(graph.pair(first)));
            }
            let ids = parts.half_edges().end..;
            parts.triangles.push(sides.map(|side| graph.link(side).origin));
            parts.opposites.push([NONE; 3]);
            for (side, id) in sides.into_iter().zip(ids) {
                renamed[side as usize] = id;
                parts.link(id, renamed[opposite(side) as usize]);
            }
        }
        let is_unused = |side: u32| renamed[side as usize] == NONE;
        let edges = graph.half_edges().step_by(2);
        let loose = edges.filter(|side| is_unused(side.0) && is_unused(opposite(side.0)));
        parts.loose_edges = loose.map(|side| edge_key(graph.pair(side.0))).collect();
        Ok(parts.assemble())
    }
}
