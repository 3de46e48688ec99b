//! The vertices that a wedge sees within its window.

use super::scaffold::{GHOST, Scaffold, Wedge, next, previous};
use super::scale::{Outside, Window};
use planum_dcel::Point;
use planum_predicates::orientation;

/// A loose edge of the scaffold, and the cone of sight that passes through it.
#[derive(Clone, Copy)]
struct Portal {
    /// Runs from right to left, as the viewer sees it.
    half_edge: u32,
    outside: [Outside; 2],
    cone: [Point; 2],
}

/// A vertex in sight, with the half-edge out of the viewer that leads towards it.
#[derive(Clone, Copy)]
pub(super) struct Sighting {
    pub(super) vertex: u32,
    pub(super) spoke: u32,
}

#[derive(Default)]
pub(super) struct Survey {
    pub(super) seen: Vec<Sighting>,
    portals: Vec<Portal>,
}

impl Survey {
    /// Lists what the wedge could be joined to. Gives up, with `false`, after `budget` triangles.
    pub(super) fn run(
        &mut self,
        mesh: &Scaffold,
        window: &Window<'_>,
        wedge: Wedge,
        mut budget: usize,
    ) -> bool {
        self.seen.clear();
        self.portals.clear();
        let look = |vertex: u32| match vertex {
            GHOST => (Point::default(), Outside::MAX),
            _ => (mesh.point(vertex), window.outside(mesh.point(vertex))),
        };
        let mut right = look(mesh.target(wedge.first));
        for spoke in mesh.spokes(wedge) {
            if right.1 == 0 && !mesh.is_fixed(spoke) && window.contains(right.0) {
                self.seen.push(Sighting { vertex: mesh.target(spoke), spoke });
            }
            let left = look(mesh.apex(spoke));
            let portal = Portal {
                half_edge: next(spoke),
                outside: [right.1, left.1],
                cone: [right.0, left.0],
            };
            if !mesh.is_ghost(spoke) && !self.look_through(mesh, window, portal, spoke, &mut budget)
            {
                return false;
            }
            right = left;
        }
        true
    }

    #[inline]
    fn look_through(
        &mut self,
        mesh: &Scaffold,
        window: &Window<'_>,
        mut portal: Portal,
        spoke: u32,
        budget: &mut usize,
    ) -> bool {
        // A segment crosses a Delaunay edge only if an end of that edge is in the segment's
        // diametral disc, so an edge with both ends too far away hides nothing of use.
        let is_passable = |portal: &Portal| {
            (portal.outside[0] & portal.outside[1] == 0)
                & !mesh.is_fixed(portal.half_edge)
                & !mesh.is_ghost(mesh.opposite(portal.half_edge))
        };
        loop {
            if !is_passable(&portal) {
                let Some(waiting) = self.portals.pop() else { return true };
                portal = waiting;
            }
            let Some(left_over) = budget.checked_sub(1) else { return false };
            *budget = left_over;
            let entry = mesh.opposite(portal.half_edge);
            let vertex = mesh.apex(entry);
            let (point, Portal { outside: [right, left], cone, .. }) = (mesh.point(vertex), portal);
            let outside = window.outside(point);
            let to_right = Portal { half_edge: next(entry), outside: [right, outside], cone };
            let to_left = Portal { half_edge: previous(entry), outside: [outside, left], cone };
            portal = if !orientation(cone[0], point, window.centre).is_counterclockwise() {
                to_left
            } else if !orientation(cone[1], point, window.centre).is_clockwise() {
                to_right
            } else {
                if outside == 0 && window.contains(point) {
                    self.seen.push(Sighting { vertex, spoke });
                }
                if is_passable(&to_left) {
                    self.portals.push(Portal { cone: [point, cone[1]], ..to_left });
                }
                Portal { cone: [cone[0], point], ..to_right }
            };
        }
    }
}
