//! What the insertion of segments and their splitting both work on.

use super::ConstraintError;
use crate::editable_mesh::EditableMesh;

/// Segments are numbered below this, which leaves the highest bit of an owner free.
pub(super) const MAX_SEGMENTS: u32 = 1 << 31;

/// The bit of an owner that says that the path runs against its segment in x-order.
///
/// An *owner*, as the mesh keeps it on an edge, is the number of a segment and this bit. Only a
/// bend at a rounded point can set it, and winding numbers need to know.
const REVERSED: u32 = MAX_SEGMENTS;

pub(super) fn segment_of(owner: u32) -> u32 {
    owner & !REVERSED
}

pub(super) fn is_reversed(owner: u32) -> bool {
    owner & REVERSED != 0
}

/// A straight part of the path that stands for an input segment.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) ends: [u32; 2],
    pub(super) owner: u32,
}

impl Piece {
    /// The two pieces that lead this one through a vertex, each from there to one end.
    pub(super) fn bent_through(self, joint: u32, mesh: &EditableMesh) -> [Self; 2] {
        let order = |from: u32, to: u32| mesh.point(from).cmp_xy(mesh.point(to));
        let [a, b] = self.ends;
        [[a, b], [b, a]].map(|[end, far]| {
            // The path turns back in x-order if the joint lies beyond this end.
            let turns_back = order(end, joint) != order(end, far);
            Self { ends: [joint, end], owner: self.owner ^ if turns_back { REVERSED } else { 0 } }
        })
    }
}

/// Refuses a piece of this segment if the mesh may have no ids left to record it with.
pub(super) fn check_room(mesh: &EditableMesh, segment: u32) -> Result<(), ConstraintError> {
    if mesh.is_full() { Err(ConstraintError::TooManySegments { segment }) } else { Ok(()) }
}
