//! Sorting lines by slope: by rounded keys, and exactly where the keys are close.

use crate::Line;
use crate::algebra::float_rank;
use planum_predicates::internal::sorted_sites;
use planum_predicates::{MAX_POINTS, Point};

/// Keys this many floats apart are in the order of the true slopes.
const CLEAR_GAP: u64 = 16;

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

/// The lines in the order of [`Line::cmp_far_left`], equal ones by index. O(n log n).
pub(crate) fn sorted_lines(lines: &[Line]) -> Vec<Labelled> {
    let keys: Vec<Point> = lines.iter().map(|line| Point::new(line.rough_slope(), 0.0)).collect();
    let sites = sorted_sites(&keys);
    drop(keys);
    let mut sorted: Vec<Labelled> = sites
        .iter()
        .map(|site| Labelled { line: lines[site.index as usize], label: site.index })
        .collect();
    let mut start = 0;
    for run in
        sites.chunk_by(|a, b| float_rank(a.point.x).abs_diff(float_rank(b.point.x)) < CLEAR_GAP)
    {
        if run.len() > 1 {
            sorted[start..start + run.len()]
                .sort_unstable_by(|a, b| a.line.cmp_far_left(&b.line).then(a.label.cmp(&b.label)));
        }
        start += run.len();
    }
    sorted
}
