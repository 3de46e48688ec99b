//! Sorting by a rank, least significant digit first.

use planum_predicates::low_level::counting_sort;

/// More output streams than 2¹¹ thrash the cache.
const WIDEST_DIGIT: u32 = 11;

/// Sorts stably by a key up to `greatest`, in at most three linear passes. `spare` is scratch.
pub(crate) fn sort_by_rank<T: Copy + Default>(
    items: &mut Vec<T>,
    spare: &mut Vec<T>,
    greatest: u32,
    key: impl Fn(&T) -> u32,
) {
    let bits = greatest.max(1).ilog2() + 1;
    let passes = bits.div_ceil(WIDEST_DIGIT);
    let width = bits.div_ceil(passes);
    let radix = 1 << width;
    spare.resize(items.len(), T::default());
    for shift in (0..bits).step_by(width as usize) {
        let digit = |item: &T| (key(item) >> shift) as usize & (radix - 1);
        counting_sort(items.iter().copied(), spare, radix, digit);
        std::mem::swap(items, spare);
    }
}
