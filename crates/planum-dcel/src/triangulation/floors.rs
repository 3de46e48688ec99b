//! Point location at a cost that does not depend on the shape of the triangles.
//!
//! The *floors* are all edges that have no triangle on some side, and a random sample of the others.
//! A search finds the floor next below a point, and climbs from there. Each edge on the way had its
//! chance to be a floor, so the climb takes [`SAMPLE`] steps on average, wherever the point is.

use super::Triangulation;
use super::half_edges::{NONE, next, previous};
use super::parts::Parts;
use crate::slabs::{Hit, Slabs, scrambled};
use planum_predicates::low_level::Site;
use planum_predicates::{Point, orientation};

/// One inner edge in so many is a floor.
const SAMPLE: u64 = 12;

/// A part of a triangulation that holds a point.
pub(super) enum Holder {
    Vertex(u32),
    LooseEdge([u32; 2]),
    /// The closed triangle of this half-edge.
    Triangle(u32),
}

#[derive(Clone, Debug)]
pub(super) struct Floors {
    /// A floor goes by one of its half-edges, the one that runs rightward if there is that. Loose
    /// edges are numbered after the half-edges.
    slabs: Slabs,
}

impl Floors {
    /// O(n log n).
    pub(super) fn new(mesh: &Triangulation) -> Self {
        let parts = &mesh.parts;
        let site = |index: u32| Site { point: parts.point(index), index };
        let mut floors = Vec::new();
        for side in parts.half_edges() {
            let is_sampled = || scrambled(side).is_multiple_of(SAMPLE) && is_rightward(parts, side);
            if parts.opposite(side) == NONE || is_sampled() {
                floors.push((parts.ends(side).map(site), side));
            }
        }
        for (ends, label) in parts.loose_edges.iter().zip(parts.half_edges().len() as u32..) {
            floors.push((ends.map(site), label));
        }
        let mut is_corner = vec![false; parts.points.len()];
        for &corner in parts.triangles.as_flattened() {
            is_corner[corner as usize] = true;
        }
        let others = mesh.vertices().filter(|vertex| !is_corner[vertex.index()]);
        Self { slabs: Slabs::new(&floors, others.map(|vertex| site(vertex.id))) }
    }

    /// O(log n) expected.
    pub(super) fn find(&self, parts: &Parts, point: Point) -> Option<Holder> {
        let loose = |label: u32| (label as usize).checked_sub(parts.half_edges().len());
        match self.slabs.shoot_down(point) {
            Hit::Site(vertex) => Some(Holder::Vertex(vertex)),
            Hit::On(label) => Some(match loose(label) {
                Some(index) => Holder::LooseEdge(parts.loose_edges[index]),
                None => Holder::Triangle(label),
            }),
            Hit::Above(label) if loose(label).is_none() && is_rightward(parts, label) => {
                Some(Holder::Triangle(climb(parts, label, point)))
            }
            Hit::Above(_) | Hit::Nothing => None,
        }
    }
}

/// Whether a half-edge runs towards greater (x, y), and so has its triangle above it.
fn is_rightward(parts: &Parts, side: u32) -> bool {
    let [from, to] = parts.ends(side).map(|end| parts.point(end));
    from.cmp_xy(to).is_lt()
}

/// Goes straight up from the floor below a point, and returns a side of the triangle that holds it.
///
/// ```text
///             apex
///  previous  /    \  next      The ceiling is `next` when the apex is left of the point.
///           a ---> b
///             floor
/// ```
fn climb(parts: &Parts, mut floor: u32, point: Point) -> u32 {
    loop {
        let is_apex_left = parts.point(parts.apex(floor)).cmp_xy(point).is_lt();
        let ceiling = if is_apex_left { next(floor) } else { previous(floor) };
        let [from, to] = parts.ends(ceiling).map(|end| parts.point(end));
        if !orientation(from, to, point).is_clockwise() {
            return floor;
        }
        floor = parts.opposite(ceiling);
        debug_assert_ne!(floor, NONE, "the boundary is among the floors");
    }
}
