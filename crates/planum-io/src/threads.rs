//! Work on independent pieces, which the `parallel` feature spreads over threads.

/// How many pieces can be worked on at once.
pub(crate) fn count() -> usize {
    #[cfg(feature = "parallel")]
    return rayon::current_num_threads();
    #[cfg(not(feature = "parallel"))]
    1
}

/// The result for each piece, in order.
pub(crate) fn map<P: Send, T: Send>(pieces: Vec<P>, work: impl Fn(P) -> T + Sync + Send) -> Vec<T> {
    #[cfg(feature = "parallel")]
    if pieces.len() > 1 {
        use rayon::prelude::*;
        return pieces.into_par_iter().map(work).collect();
    }
    pieces.into_iter().map(work).collect()
}
