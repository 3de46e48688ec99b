//! Hitting a few boxes with a given number of points, by exhaustive search.

use crate::box_tree::BoxTree;
use crate::rank_box::{RankBox, RankPoint};
use planum_dcel::low_level::Stopwatch;

/// At most `budget` points that hit all the boxes. `None` when there are none, or the time is up.
pub(super) fn replacement(
    boxes: &[RankBox],
    budget: usize,
    points: &BoxTree,
    watch: &Stopwatch,
) -> Option<Vec<RankPoint>> {
    let mut picked = Vec::new();
    extend(boxes, budget, &mut picked, points, watch).then_some(picked)
}

/// Adds at most `budget` points to `picked` so that all boxes are hit, or leaves it as it was.
fn extend(
    boxes: &[RankBox],
    budget: usize,
    picked: &mut Vec<RankPoint>,
    points: &BoxTree,
    watch: &Stopwatch,
) -> bool {
    let mut open =
        boxes.iter().copied().filter(|one| !picked.iter().any(|&point| one.holds(point)));
    let Some(first) = open.next() else { return true };
    match budget {
        0 => false,
        1 => {
            let narrowed =
                |common: RankBox, one| common.meets(one).then(|| common.intersection(one));
            let last = open.try_fold(first, narrowed).and_then(|common| points.point_in(common));
            picked.extend(last);
            last.is_some()
        }
        _ => {
            // Boxes that do not meet need a point each, which bounds the search.
            let mut apart = vec![first];
            for one in open {
                if !apart.iter().any(|other| other.meets(one)) {
                    apart.push(one);
                }
            }
            if apart.len() > budget || watch.should_stop() {
                return false;
            }
            // One of the points must hit this box, so trying each of its own misses nothing.
            let smallest = apart.into_iter().min_by_key(|one| one.area()).unwrap_or(first);
            let completes = |point: RankBox, _| {
                picked.push(point.min);
                let done = extend(boxes, budget - 1, picked, points, watch);
                if !done {
                    picked.pop();
                }
                done
            };
            points.any(|bounds| bounds.outer.meets(smallest), completes)
        }
    }
}
