use super::{PlanarGraph, UNBOUNDED};
use crate::triangulation::half_edges::NONE;
use crate::triangulation::parts::edge_key;
use crate::{HalfEdgeId, StructureError};

impl PlanarGraph {
    /// Checks that the edges are plane, and that every link and face is what a graph built afresh
    /// from them has. O(n log n).
    ///
    /// No call of Planum's leaves a graph that fails this.
    ///
    /// # Errors
    /// [`StructureError`] names the first offending edge or point.
    pub fn validate(&self) -> Result<(), StructureError> {
        let live: Vec<u32> = self.half_edges().map(|half_edge| half_edge.0).collect();
        let edges = live.iter().step_by(2).map(|&side| self.pair(side)).collect();
        // Half-edge i of the fresh graph is `live[i]` of this one.
        let fresh = Self::checked(self.points.clone(), edges)?;
        let own_face = |face: u32| match fresh.regions[face as usize].outer {
            Some(outer) => self.link(live[outer.index()]).face,
            None => UNBOUNDED,
        };
        // For each half-edge, the face that lists its cycle.
        let mut listed = vec![NONE; self.links.len()];
        for (region, face) in self.regions.iter().zip(0..) {
            let starts = region.outer.iter().chain(&region.holes);
            for side in starts.flat_map(|&start| self.cycle(start).take(live.len())) {
                if std::mem::replace(&mut listed[side.index()], face) != NONE {
                    return Err(StructureError::BrokenLink(edge_key(self.pair(side.0))));
                }
            }
        }
        for (&side, wanted) in live.iter().zip(&fresh.links) {
            let link = self.link(side);
            let neighbours = [wanted.next, wanted.previous].map(|other| live[other as usize]);
            let bounded = self.face(HalfEdgeId(side)).and_then(|face| self.outer_boundary(face));
            if [link.next, link.previous] != neighbours
                || [own_face(wanted.face), listed[side as usize]] != [link.face; 2]
                || bounded.is_some() != (wanted.face != UNBOUNDED)
            {
                return Err(StructureError::BrokenLink(edge_key(self.pair(side))));
            }
        }
        let mut homes = vec![NONE; self.points.len()];
        for (region, face) in self.regions.iter().zip(0..) {
            for &vertex in &region.isolated {
                homes[vertex as usize] = face;
            }
        }
        let misplaced = self.vertices().find(|vertex| match fresh.homes[vertex.index()] {
            NONE => homes[vertex.index()] != NONE,
            home => [homes[vertex.index()], self.homes[vertex.index()]] != [own_face(home); 2],
        });
        misplaced.map_or(Ok(()), |vertex| Err(StructureError::BrokenLink([vertex.0; 2])))
    }
}
