//! The constrained edges of the source, and the points on them.

use super::{Refiner, Role};
use crate::vector::Vector;
use planum_dcel::Point;
use planum_dcel::low_level::Parts;

#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub(super) ends: [u32; 2],
    /// The unit vector from the first end to the second.
    pub(super) direction: Vector,
    /// Where its input segments begin in the list of all.
    first_segment: u32,
    /// Whether it may not be split.
    pub(super) is_kept: bool,
    /// For each end, whether another piece meets it there at an acute angle.
    pub(super) is_acute: [bool; 2],
    /// Whether another piece meets it at less than the least angle.
    pub(super) is_sharp: bool,
}

impl Piece {
    pub(super) fn new(mesh: &Parts, ends: [u32; 2], first_segment: u32, is_kept: bool) -> Self {
        let direction = Vector::direction(mesh.point(ends[0]), mesh.point(ends[1]));
        Self { ends, direction, first_segment, is_kept, is_acute: [false; 2], is_sharp: false }
    }

    /// The unit vector along the piece, away from one of its ends.
    pub(super) fn leaving(&self, end: u32) -> Vector {
        if end == self.ends[0] { self.direction } else { -self.direction }
    }

    /// The point of the piece's line that is nearest to a position. It is computed from the nearer
    /// end and not from other added points, so rounding errors do not add up.
    pub(super) fn project(&self, mesh: &Parts, point: Point) -> Point {
        let [first, last] = self.ends.map(|end| mesh.point(end));
        let reach = |end: Point| Vector::between(end, point).extent();
        let end = if reach(first) <= reach(last) { first } else { last };
        end + self.direction * self.direction.dot(Vector::between(end, point))
    }
}

impl Refiner {
    /// The number of the piece along a half-edge, if that is a subsegment.
    #[inline]
    pub(super) fn piece_along(&self, half_edge: u32) -> Option<u32> {
        self.mesh.owners(half_edge).next()
    }

    /// The input segments along a piece. A side of the hull may have none.
    pub(super) fn segments_of(&self, piece: u32) -> &[u32] {
        let start = |piece: usize| {
            self.pieces.get(piece).map_or(self.segments.len(), |piece| piece.first_segment as usize)
        };
        &self.segments[start(piece as usize)..start(piece as usize + 1)]
    }

    /// The piece on which a vertex slides.
    #[inline]
    pub(super) fn piece_under(&self, vertex: u32) -> Option<&Piece> {
        match self.role(vertex) {
            Role::Sliding(piece) => Some(&self.pieces[piece as usize]),
            _ => None,
        }
    }
}
