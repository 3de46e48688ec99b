//! Point location and the nearest point.

use super::hierarchy::HINT_STEPS;
use super::{EditableDelaunay, PointId};
use crate::editable_mesh::Spot;
use planum_dcel::low_level::{edge_key, triangle_of};
use planum_dcel::{Point, ToPoint};
use std::hint::select_unpredictable;

/// Where a position lies in an [`EditableDelaunay`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EditablePlace {
    /// At this point.
    Vertex(PointId),
    /// On this edge, between its ends. The lower id is first.
    Edge([PointId; 2]),
    /// Strictly inside this triangle. The corners run counterclockwise from the lowest id.
    Face([PointId; 3]),
    /// Outside the convex hull.
    Outside,
}

impl EditableDelaunay {
    /// Where a position lies, exactly. One that is not finite is outside.
    ///
    /// One search; with constraints, plus a walk from the nearest corner without them.
    pub fn locate(&self, point: impl ToPoint) -> EditablePlace {
        self.locate_from(point.to_point(), None)
    }

    /// [`locate`](Self::locate), searching from a point nearby.
    ///
    /// ```
    /// use planum_triangulate::{EditableDelaunay, EditablePlace};
    ///
    /// let (mesh, ids) = EditableDelaunay::from_points([[0, 0], [4, 0], [0, 4]])?;
    /// assert_eq!(mesh.locate_near([1, 1], ids[0]), EditablePlace::Face([ids[0], ids[1], ids[2]]));
    /// assert_eq!(mesh.locate_near([3, 3], ids[1]), EditablePlace::Outside);
    /// # Ok::<(), planum_triangulate::InputError>(())
    /// ```
    pub fn locate_near(&self, point: impl ToPoint, hint: PointId) -> EditablePlace {
        self.locate_from(point.to_point(), self.vertex(hint))
    }

    /// A point at the least distance from a position, exactly; constraints do not hide it. `None`
    /// when there are no points, or the position is not finite.
    ///
    /// One search, of O(log n) expected steps wherever the position is.
    pub fn nearest(&self, point: impl ToPoint) -> Option<PointId> {
        self.nearest_from(point.to_point(), None)
    }

    /// [`nearest`](Self::nearest), searching from a point nearby.
    pub fn nearest_near(&self, point: impl ToPoint, hint: PointId) -> Option<PointId> {
        self.nearest_from(point.to_point(), self.vertex(hint))
    }

    fn locate_from(&self, point: Point, hint: Option<u32>) -> EditablePlace {
        if !point.is_finite() {
            return EditablePlace::Outside;
        }
        let Some(spot) = self.spot(point, hint) else { return self.locate_on_line(point) };
        let mesh = self.mesh();
        match spot {
            Spot::Vertex(spoke) => EditablePlace::Vertex(self.id(mesh.origin(spoke))),
            Spot::Edge(side) => EditablePlace::Edge(self.edge(mesh.ends(side))),
            Spot::Triangle(side) => EditablePlace::Face(self.triangle(triangle_of(side))),
            Spot::Outside(_) => EditablePlace::Outside,
        }
    }

    /// Where a position lies in [`mesh`](Self::mesh), if that has triangles.
    #[inline]
    fn spot(&self, point: Point, hint: Option<u32>) -> Option<Spot> {
        let Some(mesh) = &self.constraints.mesh else { return self.hierarchy.locate(point, hint) };
        if let Some(hint) = hint
            && let Ok(spot) = mesh.walk(mesh.spoke(hint), point, HINT_STEPS)
        {
            return Some(spot);
        }
        // The hierarchy knows no constraints, but its vertex ids are valid here too.
        let unconstrained = self.hierarchy.locate(point, None)?;
        let from = self.hierarchy.bottom().mesh.close_corner(unconstrained, point);
        Some(mesh.locate(mesh.spoke(from), point))
    }

    fn locate_on_line(&self, point: Point) -> EditablePlace {
        let line = self.hierarchy.bottom().line.as_ref().filter(|line| line.admits(point));
        let Some(line) = line else { return EditablePlace::Outside };
        if let Some(vertex) = line.vertex_at(point) {
            return EditablePlace::Vertex(self.id(vertex));
        }
        match line.around(point) {
            [Some(before), Some(after)] => EditablePlace::Edge(self.edge([before, after])),
            _ => EditablePlace::Outside,
        }
    }

    fn nearest_from(&self, point: Point, hint: Option<u32>) -> Option<PointId> {
        if !point.is_finite() {
            return None;
        }
        self.hierarchy.nearest(point, hint).map(|vertex| self.id(vertex))
    }

    #[inline]
    pub(super) fn edge(&self, ends: [u32; 2]) -> [PointId; 2] {
        edge_key(ends).map(|end| self.id(end))
    }

    #[inline]
    pub(super) fn triangle(&self, triangle: u32) -> [PointId; 3] {
        let [a, b, c] = self.mesh().corners(triangle);
        let lowest = a.min(b).min(c);
        // Each corner is as likely to be the lowest, so a branch would be guessed wrong.
        let turned = select_unpredictable(lowest == b, [b, c, a], [c, a, b]);
        select_unpredictable(lowest == a, [a, b, c], turned).map(|corner| self.id(corner))
    }
}
