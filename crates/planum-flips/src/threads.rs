//! Work that the `parallel` feature spreads over the cores. The results do not depend on it.

#[cfg(feature = "parallel")]
use rayon::prelude::*;

/// Runs two tasks, side by side if it can.
pub(crate) fn join<A: Send, B: Send>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "parallel")]
    return rayon::join(first, second);
    #[cfg(not(feature = "parallel"))]
    (first(), second())
}

/// The results of a task on each item, in order.
pub(crate) fn map<T: Send, R: Send>(
    items: impl IntoIterator<Item = T>,
    task: impl Fn(T) -> R + Send + Sync,
) -> Vec<R> {
    #[cfg(feature = "parallel")]
    return Vec::from_iter(items).into_par_iter().map(task).collect();
    #[cfg(not(feature = "parallel"))]
    items.into_iter().map(task).collect()
}
