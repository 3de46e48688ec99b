//! What the insertion of segments and their splitting both work on.

use super::ConstraintError;
use crate::editable_mesh::EditableMesh;

/// A straight part of the path that stands for an input segment.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) ends: [u32; 2],
    pub(super) segment: u32,
}

/// Refuses a piece of this segment if the mesh may have no ids left to record it with.
pub(super) fn check_room(mesh: &EditableMesh, segment: u32) -> Result<(), ConstraintError> {
    if mesh.is_full() { Err(ConstraintError::TooManySegments { segment }) } else { Ok(()) }
}
