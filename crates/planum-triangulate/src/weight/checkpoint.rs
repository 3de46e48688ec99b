//! Stopping a loop on time.

use planum_dcel::low_level::Stopwatch;

/// The steps between two looks at the clock.
const BATCH: usize = 256;

/// `None` if the stopwatch says stop. It is asked at step 0 and then once in every [`BATCH`].
#[inline]
pub(super) fn checkpoint(watch: &Stopwatch, step: usize) -> Option<()> {
    if step.is_multiple_of(BATCH) && watch.should_stop() { None } else { Some(()) }
}
