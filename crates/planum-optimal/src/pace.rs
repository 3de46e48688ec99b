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
    let batches = (0..count).step_by(size).map(|start| start..count.min(start + size));
    in_turns(watch, phase, batches.map(|range| (range.len(), range)).collect(), work)
}

/// Like [`in_batches`], for jobs that own what they change. Each comes with its number of steps.
pub(crate) fn in_turns<J: Send, T: Send>(
    watch: &Stopwatch,
    phase: &'static str,
    jobs: Vec<(usize, J)>,
    work: impl Fn(J) -> T + Sync,
) -> Vec<T> {
    #[cfg(feature = "parallel")]
    use rayon::prelude::*;

    let total = jobs.iter().map(|&(steps, _)| steps as u64).sum();
    if total > 0 {
        watch.report(phase, 0, Some(total), None);
    }
    let done = AtomicU64::new(0);
    #[cfg(feature = "parallel")]
    let jobs = jobs.into_par_iter().with_max_len(1);
    #[cfg(not(feature = "parallel"))]
    let jobs = jobs.into_iter();
    let run = |(steps, job): (usize, J)| {
        let result = work(job);
        let done_before = done.fetch_add(steps as u64, Relaxed);
        watch.report(phase, done_before + steps as u64, Some(total), None);
        result
    };
    jobs.map(run).collect()
}
