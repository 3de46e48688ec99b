//! The limits that every long search takes.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

type Callback = dyn Fn(&Progress) + Send + Sync;

/// A time limit, a cancel flag and a progress callback. The default has none of them.
///
/// A search that is stopped returns its best valid result and a proven bound.
///
/// ```
/// use planum_dcel::SearchControl;
/// use std::sync::{Arc, atomic::AtomicBool};
/// use std::time::Duration;
///
/// let cancel = Arc::new(AtomicBool::new(false));
/// let control = SearchControl::new()
///     .time_limit(Duration::from_secs(10))
///     .cancel_flag(cancel.clone())
///     .on_progress(|progress| println!("{}: {}", progress.phase, progress.done));
/// ```
#[derive(Clone, Default)]
pub struct SearchControl {
    time_limit: Option<Duration>,
    cancel_flag: Option<Arc<AtomicBool>>,
    on_progress: Option<Arc<Callback>>,
}

impl SearchControl {
    /// No limit, no flag, no callback.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops a search this long after its call began.
    #[must_use]
    pub fn time_limit(mut self, limit: Duration) -> Self {
        self.time_limit = Some(limit);
        self
    }

    /// Stops a search soon after the flag is set, from any thread.
    #[must_use]
    pub fn cancel_flag(mut self, flag: Arc<AtomicBool>) -> Self {
        self.cancel_flag = Some(flag);
        self
    }

    /// Is called now and then while a search runs, possibly from its worker threads.
    #[must_use]
    pub fn on_progress(mut self, callback: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        self.on_progress = Some(Arc::new(callback));
        self
    }
}

impl fmt::Debug for SearchControl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SearchControl")
            .field("time_limit", &self.time_limit)
            .field("cancel_flag", &self.cancel_flag)
            .finish_non_exhaustive()
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What the search is doing, in words for display.
    pub phase: &'static str,
    /// The steps taken in this phase.
    pub done: u64,
    /// The steps in this phase, when that is known.
    pub total: Option<u64>,
    /// The proven lower bound and the best value found, when there are both.
    pub bounds: Option<[f64; 2]>,
}

/// A [`SearchControl`] whose clock is running: the side that a search sees.
///
/// ```
/// use planum_dcel::{SearchControl, low_level::Stopwatch};
///
/// let watch = Stopwatch::start(&SearchControl::new().time_limit(std::time::Duration::ZERO));
/// assert!(watch.should_stop());
/// ```
#[derive(Clone, Debug)]
pub struct Stopwatch {
    control: SearchControl,
    deadline: Option<Instant>,
}

impl Stopwatch {
    /// Starts the clock. Without a time limit it is never read.
    pub fn start(control: &SearchControl) -> Self {
        let deadline = control.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        Self { control: control.clone(), deadline }
    }

    /// Whether the time is up or the flag is set. Reads the clock, so call it between batches.
    pub fn should_stop(&self) -> bool {
        self.control.cancel_flag.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            || self.remaining().is_some_and(|left| left.is_zero())
    }

    /// Whether there is a cancel flag, so that a stop may come before the time is up.
    pub fn is_cancellable(&self) -> bool {
        self.control.cancel_flag.is_some()
    }

    /// The time left, when there is a limit.
    pub fn remaining(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// Tells the callback, if there is one. The arguments are the fields of [`Progress`].
    pub fn report(
        &self,
        phase: &'static str,
        done: u64,
        total: Option<u64>,
        bounds: Option<[f64; 2]>,
    ) {
        if let Some(callback) = &self.control.on_progress {
            callback(&Progress { phase, done, total, bounds });
        }
    }
}
