//! Inserting and removing edges. Either way, the faces at the edge are traced anew.

use super::{Link, PlanarGraph, Region, UNBOUNDED, opposite};
use crate::triangulation::half_edges::NONE;
use crate::triangulation::parts::edge_key;
use crate::vertices::{check_vertices, representative};
use crate::{HalfEdgeId, StructureError};
use planum_predicates::{Location, Point, compare_angles, in_polygon, on_segment, segments_cross};

impl PlanarGraph {
    /// Joins two vertices, and returns the half-edge from the first to the second.
    ///
    /// Linear in the size of the face, and in that times its number of holes when the face splits.
    ///
    /// # Errors
    /// [`StructureError`] names the edge or the point in the way. The graph is unchanged.
    pub fn insert_edge(&mut self, edge: [u32; 2]) -> Result<HalfEdgeId, StructureError> {
        let [a, b] = edge.map(|vertex| representative(&self.duplicates, vertex));
        check_vertices(self.points.len(), &[], &[a, b])?;
        if a == b {
            return Err(StructureError::Loop(a));
        }
        if self.find_edge([a, b]).is_some() {
            return Err(StructureError::RepeatedEdge(edge_key([a, b])));
        }
        let wedges = [self.wedge(a, b), self.wedge(b, a)];
        let face = wedges[0].map_or(self.homes[a as usize], |spoke| self.link(spoke).face);
        self.check_clear(face, [a, b])?;

        let forward = self.free_edges.pop().unwrap_or_else(|| {
            self.links.extend([Link::leaving(NONE); 2]);
            self.links.len() as u32 - 2
        });
        let backward = opposite(forward);
        let ends = [(a, forward, wedges[0]), (b, backward, wedges[1])];
        for (vertex, out, wedge) in ends {
            self.links[out as usize].origin = vertex;
            self.leaving[vertex as usize] = out;
            match wedge {
                // The boundary that arrived before the spoke now goes out and comes back first.
                Some(spoke) => {
                    self.chain(self.link(spoke).previous, out);
                    self.chain(opposite(out), spoke);
                }
                None => self.chain(opposite(out), out),
            }
        }
        let region = std::mem::take(&mut self.regions[face as usize]);
        self.retrace(face, vec![region], [forward, backward], &[]);
        Ok(HalfEdgeId(forward))
    }

    /// Removes the edge between two vertices. Linear in the size of the faces beside it.
    ///
    /// # Errors
    /// [`StructureError::UnknownEdge`] when they are not joined.
    pub fn remove_edge(&mut self, edge: [u32; 2]) -> Result<(), StructureError> {
        let forward = self.find_edge(edge).ok_or(StructureError::UnknownEdge(edge_key(edge)))?.0;
        let ends = self.pair(forward);
        let sides = [forward, opposite(forward)];
        let [kept, merged] = edge_key(sides.map(|side| self.link(side).face));
        // At each end, a half-edge that remains to leave it.
        let mut seeds = [NONE; 2];
        for (out, seed) in sides.into_iter().zip(&mut seeds) {
            let link = self.link(out);
            let after = self.link(opposite(out)).next;
            if after != out {
                self.chain(link.previous, after);
                *seed = after;
            }
            self.leaving[link.origin as usize] = *seed;
        }
        for side in sides {
            self.links[side as usize] = Link::leaving(NONE);
        }
        self.free_edges.push(forward.min(opposite(forward)));
        if merged != kept {
            self.free_faces.push(merged);
        }
        let regions = [kept, merged].map(|face| std::mem::take(&mut self.regions[face as usize]));
        self.retrace(kept, regions.into(), seeds, &ends);
        Ok(())
    }

    /// The half-edge out of `vertex` that comes last before the direction of `toward`.
    fn wedge(&self, vertex: u32, toward: u32) -> Option<u32> {
        let (centre, aim) = (self.points[vertex as usize], self.points[toward as usize]);
        let before = |tip: Point| compare_angles(centre, tip, aim).is_le();
        self.outgoing(vertex).map(|spoke| spoke.0).max_by(|&s, &t| {
            let (s, t) = (self.segment(s)[1], self.segment(t)[1]);
            before(s).cmp(&before(t)).then_with(|| compare_angles(centre, s, t))
        })
    }

    /// Checks that a segment which starts into `face` meets nothing before its other end.
    fn check_clear(&self, face: u32, ends: [u32; 2]) -> Result<(), StructureError> {
        let (region, edge) = (&self.regions[face as usize], edge_key(ends));
        let [p, q] = ends.map(|vertex| self.points[vertex as usize]);
        let mut sides =
            region.outer.iter().chain(&region.holes).flat_map(|&start| self.cycle(start));
        let corners = sides.clone().map(|side| self.link(side.0).origin);
        let met = corners.chain(region.isolated.iter().copied()).find(|vertex| {
            !ends.contains(vertex) && on_segment(p, q, self.points[*vertex as usize])
        });
        if let Some(vertex) = met {
            return Err(StructureError::VertexOnEdge { edge, vertex });
        }
        let crossed = sides.find(|side| {
            let [s, t] = self.segment(side.0);
            segments_cross(p, q, s, t)
        });
        crossed
            .map_or(Ok(()), |side| Err(StructureError::Crossing(edge, edge_key(self.pair(side.0)))))
    }

    /// Deals out what `regions` held, the cycles through `seeds`, and the vertices `loosened` that
    /// now have no edge, between `face` and at most one new face.
    fn retrace(&mut self, face: u32, regions: Vec<Region>, seeds: [u32; 2], loosened: &[u32]) {
        let old =
            regions.iter().flat_map(|region| region.outer.iter().chain(&region.holes).copied());
        let starts: Vec<HalfEdgeId> =
            old.chain(seeds.map(HalfEdgeId)).filter(|&start| self.live(start).is_some()).collect();
        // Several starts may now be on one cycle, which is traced only while it has no face.
        for &start in &starts {
            self.paint(start, NONE);
        }
        let mut holes = Vec::new();
        let mut split_off = None;
        for start in starts {
            if self.link(start.0).face != NONE {
                continue;
            }
            self.paint(start, face);
            match self.hole_anchor(start) {
                Some(anchor) => holes.push((start, anchor)),
                None if face != UNBOUNDED && self.regions[face as usize].outer.is_none() => {
                    self.regions[face as usize].outer = Some(start);
                }
                None => split_off = Some(start),
            }
        }
        // The old outer boundary is traced first, so the face split off never surrounds the rest.
        let new_face = split_off.map_or(face, |start| self.add_face(start));
        let ring = split_off.map(|start| self.ring(start)).unwrap_or_default();
        let home = |point: Point| {
            if in_polygon(&ring, point) == Location::Inside { new_face } else { face }
        };
        for (hole, anchor) in holes {
            let face = home(self.points[anchor as usize]);
            self.paint(hole, face);
            self.regions[face as usize].holes.push(hole);
        }
        for &vertex in regions.iter().flat_map(|region| &region.isolated).chain(loosened) {
            if self.leaving[vertex as usize] == NONE {
                self.settle(vertex, home(self.points[vertex as usize]));
            }
        }
    }

    fn add_face(&mut self, outer: HalfEdgeId) -> u32 {
        let face = self.free_faces.pop().unwrap_or_else(|| {
            self.regions.push(Region::default());
            self.regions.len() as u32 - 1
        });
        self.regions[face as usize].outer = Some(outer);
        self.paint(outer, face);
        face
    }
}
