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
    let width = bits.div_ceil(bits.div_ceil(WIDEST_DIGIT));
    spare.resize(items.len(), T::default());
    for shift in (0..bits).step_by(width as usize) {
        let digit = |item: &T| (key(item) >> shift) as usize & ((1 << width) - 1);
        let mut cursors = vec![0; 1 << width];
        items.iter().for_each(|item| cursors[digit(item)] += 1);
        let mut total = 0;
        for cursor in &mut cursors {
            total += std::mem::replace(cursor, total);
        }
        for item in items.iter() {
            let cursor = &mut cursors[digit(item)];
            spare[*cursor] = *item;
            *cursor += 1;
        }
        std::mem::swap(items, spare);
    }
}

/// For each key up to and with `bound`, how many of the ascending keys are less.
pub(crate) fn starts(keys: impl Iterator<Item = u32>, bound: usize) -> Vec<usize> {
    let mut starts = vec![0; bound + 1];
    keys.for_each(|key| starts[key as usize + 1] += 1);
    let mut total = 0;
    for start in &mut starts {
        total += *start;
        *start = total;
    }
    starts
}
