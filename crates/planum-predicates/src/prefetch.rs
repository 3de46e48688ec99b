//! Prefetching in safe, portable code.

/// Reads words whose cache lines are about to be needed.
///
/// In a large array each read is a wait for memory, and reads that do not depend on each other wait
/// together. The words are combined and hidden from the optimiser, so that no read is dropped.
///
/// ```
/// let (table, wanted) = (vec![7; 1000], [3, 500, 999]);
/// planum_predicates::low_level::prefetch(wanted.map(|place| table[place]));
/// ```
#[inline]
pub fn prefetch(words: impl IntoIterator<Item = u32>) {
    std::hint::black_box(words.into_iter().fold(0, |digest, word| digest ^ word));
}
