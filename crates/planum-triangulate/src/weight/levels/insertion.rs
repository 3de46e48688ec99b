//! Testing a segment against the fixed edges, and fixing it.

use super::cavity::Cavity;
use super::scaffold::Scaffold;
use crate::editable_mesh::{Departure, Sleeve};
use planum_dcel::low_level::{NONE, next, previous, sides, triangle_of};
use planum_predicates::{Location, in_circle};

/// Fixes edges, and keeps the other edges Delaunay. Holds the buffers for that.
#[derive(Default)]
pub(super) struct Inserter {
    /// The vertices that may have gained a spoke.
    pub(super) touched: Vec<u32>,
    sleeve: Sleeve,
    cavity: Cavity,
    /// Half-edges that may not be locally Delaunay.
    suspects: Vec<u32>,
}

impl Inserter {
    /// Fixes a segment unless it is fixed already, crosses a fixed edge or meets a third point.
    /// `hint` is any half-edge, or [`NONE`]. One that leaves `p` near the segment saves time.
    #[inline]
    pub(super) fn insert(&mut self, mesh: &mut Scaffold, [p, q]: [u32; 2], hint: u32) -> bool {
        let is_usable = hint != NONE && mesh.origin(hint) == p;
        let start = if is_usable { hint } else { mesh.spoke(p) };
        let goal_of = |spoke: u32| if mesh.origin(spoke) == p { q } else { p };
        match mesh.departure_from(start, q) {
            Departure::Along(edge)
                if !mesh.is_fixed(edge) && mesh.target(edge) == goal_of(edge) =>
            {
                mesh.fix(edge);
                true
            }
            Departure::Through(spoke) if !mesh.is_fixed(next(spoke)) => {
                let goal = goal_of(spoke);
                self.cut(mesh, spoke, goal)
            }
            _ => false,
        }
    }

    /// Fixes the segment that leaves through the triangle of `spoke`, if it gets to `goal` freely.
    fn cut(&mut self, mesh: &mut Scaffold, spoke: u32, goal: u32) -> bool {
        if self.sleeve.trace(&mesh.mesh, spoke, goal, |side| mesh.is_fixed(side)) != Ok(goal) {
            return false;
        }
        self.cavity.refill(mesh, &mut self.sleeve, &mut self.suspects);
        self.touched.extend(self.cavity.vertices());
        self.restore_delaunay(mesh);
        true
    }

    /// Lawson's flips, from the suspects outward.
    ///
    /// ```text
    ///         c                 c
    ///       /   \             / | \
    ///      a --> b     =>    a  |  b
    ///       \   /             \ | /
    ///         d                 d
    /// ```
    ///
    /// The mesh's own flip deals out the two slots the other way round. The slots become the order
    /// of the result's triangles, and the edges that [`polish`](crate::polish) ends with depend on
    /// that order, so it must stay as it is.
    fn restore_delaunay(&mut self, mesh: &mut Scaffold) {
        while let Some(edge) = self.suspects.pop() {
            let back = mesh.opposite(edge);
            if mesh.is_fixed(edge) || mesh.is_ghost(back) {
                continue;
            }
            let [a, b] = [edge, back].map(|side| mesh.origin(side));
            let [c, d] = [edge, back].map(|side| mesh.apex(side));
            let circle = in_circle(mesh.point(a), mesh.point(b), mesh.point(c), mesh.point(d));
            if circle != Location::Inside {
                continue;
            }
            let outer = [previous(edge), next(back), previous(back), next(edge)]
                .map(|side| (mesh.opposite(side), mesh.is_fixed(side)));
            let [ca, ad, dc] = sides(triangle_of(edge));
            let [db, bc, cd] = sides(triangle_of(back));
            mesh.set_corners(triangle_of(edge), [c, a, d]);
            mesh.set_corners(triangle_of(back), [d, b, c]);
            mesh.join(dc, cd, false);
            for (side, (beyond, is_fixed)) in [ca, ad, db, bc].into_iter().zip(outer) {
                mesh.join(side, beyond, is_fixed);
                let origin = mesh.origin(side);
                mesh.set_spoke(origin, side);
                self.suspects.push(side);
            }
            self.touched.extend([c, d]);
        }
    }
}
