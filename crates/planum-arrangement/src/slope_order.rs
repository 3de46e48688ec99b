//! Sorting lines by slope: by rounded keys, and exactly where the keys are close.

use crate::Line;
use crate::algebra::float_rank;
use planum_predicates::MAX_POINTS;

/// Keys this many floats apart are in the order of the true slopes.
pub(crate) const CLEAR_GAP: i64 = 16;

/// A line that remembers where it came from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Labelled {
    pub(crate) line: Line,
    pub(crate) label: u32,
}

/// The items, or `None` when there are too many for `u32` labels.
pub(crate) fn collect_limited<T>(items: impl IntoIterator<Item = T>) -> Option<Vec<T>> {
    let items = items.into_iter();
    if items.size_hint().0 > MAX_POINTS {
        return None;
    }
    Some(items.take(MAX_POINTS + 1).collect::<Vec<T>>()).filter(|all| all.len() <= MAX_POINTS)
}

/// The position of a line's rounded slope among all floats.
#[inline]
pub(crate) fn slope_key(line: &Line) -> i64 {
    float_rank(line.rough_slope())
}

/// The lines in the order of [`Line::cmp_far_left`], equal ones by label. O(n log n).
pub(crate) fn sorted_lines(lines: &[Labelled]) -> Vec<Labelled> {
    // Turning the sign bit over keeps the order of the keys as unsigned words.
    let mut words: Vec<u64> =
        lines.iter().map(|item| slope_key(&item.line) as u64 ^ 1 << 63).collect();
    let (least, most) =
        words.iter().fold((u64::MAX, 0), |(a, b), &word| (word.min(a), word.max(b)));
    // Each word gets the leading bits of its key, and then its position.
    let position_bits = usize::BITS - lines.len().leading_zeros();
    let dropped = position_bits.saturating_sub(most.saturating_sub(least).leading_zeros());
    for (word, position) in words.iter_mut().zip(0..) {
        let coarse_key = (*word - least) >> dropped;
        *word = coarse_key << position_bits | position;
    }
    words.sort_unstable();
    let mask = (1 << position_bits) - 1;
    let mut sorted: Vec<Labelled> =
        words.iter().map(|word| lines[(word & mask) as usize]).collect();
    let close = (CLEAR_GAP as u64 >> dropped).max(1);
    let mut start = 0;
    for run in words.chunk_by(|a, b| (b >> position_bits) - (a >> position_bits) <= close) {
        if run.len() > 1 {
            sorted[start..start + run.len()]
                .sort_unstable_by(|a, b| a.line.cmp_far_left(&b.line).then(a.label.cmp(&b.label)));
        }
        start += run.len();
    }
    sorted
}
