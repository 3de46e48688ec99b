//! Point location: a walk from a nearby triangle, and a tree of boxes where the walk fails.

use super::boxes::{Boxes, Piece, boxes};
use super::half_edges::{NONE, first_side, next, previous, triangle_of};
use super::starts::Starts;
use super::{Face, HalfEdge, Triangulation, Vertex};
use crate::FaceId;
use planum_predicates::{Orientation, Point, Rect, ToPoint, on_segment, orientation};
use std::borrow::Cow;
use std::sync::OnceLock;

/// The steps that a hint is followed before the index is asked.
const HINT_STEPS: usize = 6;

/// The part of a [`Triangulation`] that holds a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place<'a> {
    /// Exactly at a vertex, which may be isolated.
    Vertex(Vertex<'a>),
    /// Between the ends of a side of a triangle. Of two opposite half-edges it is the lesser.
    Edge(HalfEdge<'a>),
    /// Between the ends, `[low, high]`, of an edge that borders no triangle.
    LooseEdge([u32; 2]),
    /// Strictly inside a triangle.
    Face(Face<'a>),
    /// In none of those: beyond the boundary, in a hole, or not finite.
    Outside,
}

/// An index that finds the [`Place`] of a point in any triangulation, exactly.
///
/// A query descends a k-d tree to a nearby triangle and walks from there: O(log n) where triangles
/// are well shaped, and O(n) at worst among long slivers. The first walk that is stopped by a hole
/// or a bay, or that strays, builds a tree of bounding boxes in O(n log n), which answers those.
///
/// ```
/// use planum_dcel::{Locator, Place, Triangulation};
///
/// let mesh = Triangulation::from_triangles([[0, 0], [4, 0], [0, 4]], [[0, 1, 2]])?;
/// let locator = Locator::of(&mesh);
/// assert!(matches!(locator.locate([1, 1]), Place::Face(face) if face.index() == 0));
/// assert!(matches!(locator.locate([2, 2]), Place::Edge(side) if side.ends() == [1, 2]));
/// assert_eq!(locator.locate([3, 3]), Place::Outside);
/// # Ok::<(), planum_dcel::StructureError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Locator<'a> {
    mesh: Cow<'a, Triangulation>,
    bounds: Option<Rect>,
    fills_hull: bool,
    /// A walk may circle for ever in a triangulation that is not Delaunay.
    step_limit: usize,
    starts: Starts,
    boxes: OnceLock<Boxes>,
}

impl From<Triangulation> for Locator<'static> {
    /// A locator that owns its triangulation. O(n log n).
    fn from(mesh: Triangulation) -> Self {
        Self::index(Cow::Owned(mesh))
    }
}

impl<'a> Locator<'a> {
    /// Indexes a triangulation. O(n log n).
    pub fn of(mesh: &'a Triangulation) -> Self {
        Self::index(Cow::Borrowed(mesh))
    }

    fn index(mesh: Cow<'a, Triangulation>) -> Self {
        Self {
            bounds: Rect::bounding(mesh.points()),
            fills_hull: mesh.fills_hull(),
            step_limit: 64 + 2 * mesh.triangles().len().isqrt(),
            starts: Starts::new(&mesh.parts),
            boxes: OnceLock::new(),
            mesh,
        }
    }

    /// The triangulation that is searched.
    #[inline]
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// The place of a point.
    pub fn locate(&self, point: impl ToPoint) -> Place<'_> {
        self.find(point.to_point(), NONE)
    }

    /// [`locate`](Self::locate), in O(1) when the point is a few triangles from `hint`. The answer
    /// does not depend on the hint, which may be any id.
    pub fn locate_near(&self, point: impl ToPoint, hint: impl Into<FaceId>) -> Place<'_> {
        self.find(point.to_point(), hint.into().0)
    }

    fn find(&self, point: Point, hint: u32) -> Place<'_> {
        if !self.bounds.is_some_and(|bounds| bounds.contains(point)) {
            return Place::Outside;
        }
        let hinted = self.mesh.face(hint).and_then(|_| self.walk(hint, point, HINT_STEPS));
        hinted
            .or_else(|| self.walk(self.starts.near(point)?, point, self.step_limit))
            .unwrap_or_else(|| self.search_boxes(point))
    }

    /// The visibility walk: crosses sides that have the point on their far side, at most `steps` of
    /// them. The point is never right of the side by which a triangle was entered:
    ///
    /// ```text
    ///        apex
    ///  left /    \ right
    ///      a ---> b
    ///        side
    /// ```
    #[inline]
    fn walk(&self, start: u32, point: Point, steps: usize) -> Option<Place<'_>> {
        let parts = &self.mesh.parts;
        let corner = |side: u32| parts.point(parts.origin(side));
        let mut side = first_side(start);
        let mut a = corner(side);
        let mut b = corner(next(side));
        let mut base = orientation(a, b, point);
        if base.is_clockwise() {
            side = parts.opposite(side);
            std::mem::swap(&mut a, &mut b);
            base = Orientation::Counterclockwise;
        }
        for _ in 0..=steps {
            if side == NONE {
                return self.fills_hull.then_some(Place::Outside);
            }
            let right = next(side);
            let left = previous(side);
            let apex = corner(left);
            let turns = [base, orientation(b, apex, point), orientation(apex, a, point)];
            if turns[1].is_clockwise() {
                side = parts.opposite(right);
                a = apex;
            } else if turns[2].is_clockwise() {
                side = parts.opposite(left);
                b = apex;
            } else {
                return Some(self.within([side, right, left], turns));
            }
            base = Orientation::Counterclockwise;
        }
        None
    }

    /// The place of a point that is right of no side of a triangle.
    #[inline]
    fn within(&self, sides: [u32; 3], turns: [Orientation; 3]) -> Place<'_> {
        let mesh = &*self.mesh;
        let vertex = |side: u32| Place::Vertex(Vertex { mesh, id: mesh.parts.origin(side) });
        let edge = |id: u32| Place::Edge(HalfEdge { mesh, id: id.min(mesh.parts.opposite(id)) });
        match turns.map(Orientation::is_collinear) {
            [false, false, false] => Place::Face(Face { mesh, id: triangle_of(sides[0]) }),
            [true, _, true] => vertex(sides[0]),
            [true, true, _] => vertex(sides[1]),
            [_, true, true] => vertex(sides[2]),
            [true, ..] => edge(sides[0]),
            [_, true, _] => edge(sides[1]),
            [.., true] => edge(sides[2]),
        }
    }

    #[cold]
    fn search_boxes(&self, point: Point) -> Place<'_> {
        let boxes = self.boxes.get_or_init(|| boxes(&self.mesh));
        let on_piece = |piece: &Piece| match *piece {
            Piece::Triangle(id) => self.on_triangle(Face { mesh: &self.mesh, id }, point),
            Piece::Segment(ends) => self.on_loose_edge(ends, point),
        };
        boxes.find_map(|bounds| bounds.contains(point), on_piece).unwrap_or(Place::Outside)
    }

    fn on_triangle(&self, face: Face<'_>, point: Point) -> Option<Place<'_>> {
        let [a, b, c] = face.points();
        let turns = [(a, b), (b, c), (c, a)].map(|(from, to)| orientation(from, to, point));
        let sides = face.half_edges().map(|side| side.id);
        (!turns.contains(&Orientation::Clockwise)).then(|| self.within(sides, turns))
    }

    fn on_loose_edge(&self, ends: [u32; 2], point: Point) -> Option<Place<'_>> {
        let mesh = &*self.mesh;
        if let Some(id) = ends.into_iter().find(|&end| mesh.parts.point(end) == point) {
            return Some(Place::Vertex(Vertex { mesh, id }));
        }
        let [a, b] = ends.map(|end| mesh.parts.point(end));
        on_segment(a, b, point).then_some(Place::LooseEdge(ends))
    }
}
