//! Kept buffers.

use planum_predicates::low_level::reserved;

/// Empties a buffer and makes room in it. A sweep jumps about in its buffers, so a large one gains
/// much from huge pages.
#[inline]
pub(super) fn reset<T>(buffer: &mut Vec<T>, room: usize) {
    buffer.clear();
    if buffer.capacity() < room {
        *buffer = reserved(room.max(2 * buffer.capacity()));
    }
}
