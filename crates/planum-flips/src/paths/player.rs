//! Taking steps that nobody has vouched for.

use crate::edge_slots::{EdgeSlots, halves};
use crate::map::Map;
use crate::quad::Edge;
use crate::{FlipError, FlipsError, Step, Triangulation};
use planum_dcel::Location;
use planum_dcel::low_level::edge_key;
use planum_predicates::{in_triangle, orientation, segments_cross};

pub(super) struct Player {
    pub(super) mesh: EdgeSlots,
    slots: Map<Edge, u32>,
    /// By slot, the last round that changed one of its triangles. Empty until there is a round.
    last_rounds: Vec<Option<usize>>,
}

impl Player {
    pub(super) fn new(start: &Triangulation) -> Self {
        let mesh = EdgeSlots::new(start);
        Self { slots: mesh.slots_by_edge(), mesh, last_rounds: Vec::new() }
    }

    /// Flips an edge as the step at `index` of a path.
    pub(super) fn flip(&mut self, index: usize, edge: [u32; 2]) -> Result<Step, FlipsError> {
        self.try_flip(edge_key(edge)).map_err(|cause| FlipsError::Unflippable { index, cause })
    }

    /// Flips an edge, unless an earlier flip of this round has changed one of its triangles.
    pub(super) fn flip_in_round(
        &mut self,
        round: usize,
        edge: [u32; 2],
    ) -> Result<Step, FlipsError> {
        let edge = edge_key(edge);
        let refuse = |cause| FlipsError::UnflippableInRound { round, cause };
        let &slot = self.slots.get(&edge).ok_or_else(|| refuse(FlipError::UnknownEdge(edge)))?;
        self.last_rounds.resize(self.mesh.slot_count(), None);
        if self.last_rounds[slot as usize] == Some(round) {
            return Err(FlipsError::SharedTriangle { round, edge });
        }
        let step = self.try_flip(edge).map_err(refuse)?;
        for touched in self.mesh.sides(slot).into_iter().chain([slot]) {
            self.last_rounds[touched as usize] = Some(round);
        }
        Ok(step)
    }

    fn try_flip(&mut self, edge: Edge) -> Result<Step, FlipError> {
        let slot = self.slots.remove(&edge).ok_or(FlipError::UnknownEdge(edge))?;
        self.mesh.quad(slot).ok_or(FlipError::Boundary(edge))?;
        let quad = self.mesh.convex_quad(slot).ok_or(FlipError::NotConvex(edge))?;
        self.mesh.flip(slot);
        self.slots.insert(self.mesh.edge(slot), slot);
        Ok(Step::flip(quad))
    }

    pub(super) fn delete(&mut self, edge: Edge, apex: u32) -> Option<()> {
        let half = self.mesh.inner_half(self.slots.remove(&edge)?)?;
        (self.mesh.apex(half) == apex).then(|| self.mesh.delete(half))
    }

    /// Closes an empty triangle whose other two sides are there, with no triangle on its side.
    pub(super) fn insert(&mut self, [a, b]: [u32; 2], apex: u32) -> Option<()> {
        let mesh = &self.mesh;
        let bare_half = |from: u32, to: u32| {
            let &slot = self.slots.get(&edge_key([from, to]))?;
            halves(slot).into_iter().find(|&half| mesh.origin(half) == from && !mesh.has_face(half))
        };
        let point = |vertex: u32| mesh.points.get(vertex as usize).copied();
        let [p, q, r] = [point(a)?, point(b)?, point(apex)?];
        let turn = orientation(p, q, r);
        let [a, b] = if turn.is_clockwise() { [b, a] } else { [a, b] };
        let sides = [bare_half(b, apex)?, bare_half(apex, a)?];
        let covers = |&point: &_| {
            ![p, q, r].contains(&point) && in_triangle(p, q, r, point) != Location::Outside
        };
        let crosses = |slot: u32| {
            let [from, to] = mesh.at(mesh.edge(slot));
            segments_cross(p, q, from, to)
        };
        let edge = edge_key([a, b]);
        if turn.is_collinear()
            || self.slots.contains_key(&edge)
            || mesh.points.iter().any(covers)
            || mesh.slots().any(crosses)
        {
            return None;
        }
        let slot = self.mesh.add_edge([a, b]);
        let [ab, _] = halves(slot);
        self.mesh.close([ab, sides[0], sides[1]]);
        self.slots.insert(edge, slot);
        Some(())
    }
}
