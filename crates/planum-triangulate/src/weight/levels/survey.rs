//! The vertices that a wedge sees within its window, by triangular expansion: a cone of sight
//! passes through one loose edge after another, and splits at each vertex in it.

use super::scaffold::{Scaffold, Wedge};
use super::window::{Outcode, Window};
use crate::editable_mesh::GHOST;
use planum_dcel::Point;
use planum_dcel::low_level::{next, previous};
use planum_predicates::orientation;

/// A loose edge of the scaffold, and the cone of sight that passes through it.
#[derive(Clone, Copy)]
struct Portal {
    /// Runs from right to left, as the viewer sees it.
    half_edge: u32,
    /// Those of its right and its left end.
    outcodes: [Outcode; 2],
    /// A point on the right and on the left border of the cone.
    cone: [Point; 2],
}

impl Portal {
    /// With both ends past one side of the window, an edge hides nothing in it. By the disc lemma,
    /// neither does one with both ends too far away.
    #[inline]
    fn is_passable(&self, mesh: &Scaffold) -> bool {
        let [right, left] = self.outcodes;
        (right & left == 0)
            & !mesh.is_fixed(self.half_edge)
            & !mesh.is_ghost(mesh.opposite(self.half_edge))
    }
}

/// A vertex in sight, with the half-edge out of the viewer that leads towards it.
#[derive(Clone, Copy)]
pub(super) struct Sighting {
    pub(super) vertex: u32,
    pub(super) spoke: u32,
}

/// The buffers of a survey.
#[derive(Default)]
pub(super) struct Survey {
    seen: Vec<Sighting>,
    /// Passable portals that are yet to be looked through.
    waiting: Vec<Portal>,
}

impl Survey {
    /// What the wedge could be joined to. `None` if it sees through more than `budget` triangles.
    pub(super) fn run(
        &mut self,
        mesh: &Scaffold,
        window: &Window<'_>,
        wedge: Wedge,
        mut budget: usize,
    ) -> Option<&[Sighting]> {
        self.seen.clear();
        self.waiting.clear();
        let look_at = |vertex: u32| match vertex {
            GHOST => (Point::default(), Outcode::MAX),
            _ => (mesh.point(vertex), window.outcode(mesh.point(vertex))),
        };
        let (mut right, mut right_code) = look_at(mesh.target(wedge.first));
        for spoke in mesh.spokes_in(wedge) {
            if right_code == 0 && !mesh.is_fixed(spoke) && window.contains(right) {
                self.seen.push(Sighting { vertex: mesh.target(spoke), spoke });
            }
            let (left, left_code) = look_at(mesh.apex(spoke));
            if !mesh.is_ghost(spoke) {
                let outcodes = [right_code, left_code];
                let portal = Portal { half_edge: next(spoke), outcodes, cone: [right, left] };
                self.look_through(mesh, window, portal, spoke, &mut budget)?;
            }
            right = left;
            right_code = left_code;
        }
        Some(&self.seen)
    }

    /// Follows a cone to its end, or until the budget is spent.
    ///
    /// The apex of the triangle behind a portal is right of the cone, left of it, or in it:
    ///
    /// ```text
    ///      \     /  apex       apex  \     /       \ apex /
    ///       \   /                     \   /         \ |  /
    ///      --\-/--                   --\-/--       --\|-/--
    ///      go left                  go right     see it, go both ways
    /// ```
    #[inline]
    fn look_through(
        &mut self,
        mesh: &Scaffold,
        window: &Window<'_>,
        mut portal: Portal,
        spoke: u32,
        budget: &mut usize,
    ) -> Option<()> {
        loop {
            if !portal.is_passable(mesh) {
                let Some(waiting) = self.waiting.pop() else { return Some(()) };
                portal = waiting;
            }
            *budget = budget.checked_sub(1)?;
            let Portal { half_edge, outcodes: [right_code, left_code], cone } = portal;
            let [right, left] = cone;
            let entry = mesh.opposite(half_edge);
            let vertex = mesh.apex(entry);
            let apex = mesh.point(vertex);
            let code = window.outcode(apex);
            let to_right = Portal { half_edge: next(entry), outcodes: [right_code, code], cone };
            let to_left = Portal { half_edge: previous(entry), outcodes: [code, left_code], cone };
            if !orientation(right, apex, window.centre).is_counterclockwise() {
                portal = to_left;
            } else if !orientation(left, apex, window.centre).is_clockwise() {
                portal = to_right;
            } else {
                if code == 0 && window.contains(apex) {
                    self.seen.push(Sighting { vertex, spoke });
                }
                if to_left.is_passable(mesh) {
                    self.waiting.push(Portal { cone: [apex, left], ..to_left });
                }
                portal = Portal { cone: [right, apex], ..to_right };
            }
        }
    }
}
