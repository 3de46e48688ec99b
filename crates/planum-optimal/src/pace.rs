//! Stopping on time, and spreading work over threads.

use planum_dcel::low_level::Stopwatch;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A phase ended early: the time is up, the flag is set, or its tables would be too large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stopped;

/// Steps of a few nanoseconds between two looks at the clock.
const STRIDE: usize = 1 << 16;

/// Looks at a stopwatch at the first step, and then once in every [`STRIDE`].
pub(crate) struct Pace<'a> {
    pub(crate) watch: &'a Stopwatch,
    /// The steps until the next look.
    credit: usize,
}

impl<'a> Pace<'a> {
    pub(crate) fn new(watch: &'a Stopwatch) -> Self {
        Self { watch, credit: 0 }
    }

    /// Accounts for some steps of work, and one for the call.
    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Stopped> {
        match self.credit.checked_sub(steps + 1) {
            Some(left) => self.credit = left,
            None if self.watch.should_stop() => {
                self.credit = 0;
                return Err(Stopped);
            }
            None => self.credit = STRIDE,
        }
        Ok(())
    }
}

/// Runs `work` on `0..count` in runs of `size`, and reports progress. The results are in order,
/// with or without threads.
pub(crate) fn in_batches<T: Send>(
    watch: &Stopwatch,
    phase: &'static str,
    count: usize,
    size: usize,
    work: impl Fn(Range<usize>) -> T + Sync,
) -> Vec<T> {
    #[cfg(feature = "parallel")]
    use rayon::prelude::*;

    if count > 0 {
        watch.report(phase, 0, Some(count as u64), None);
    }
    let done = AtomicU64::new(0);
    let batches = 0..count.div_ceil(size);
    #[cfg(feature = "parallel")]
    let batches = batches.into_par_iter();
    let run = |batch: usize| {
        let range = batch * size..count.min((batch + 1) * size);
        let steps = range.len() as u64;
        let result = work(range);
        let done_before = done.fetch_add(steps, Relaxed);
        watch.report(phase, done_before + steps, Some(count as u64), None);
        result
    };
    batches.map(run).collect()
}
