//! Ruling out piercing by width and height alone.

use planum_predicates::low_level::sorted_sites;
use planum_predicates::{Point, Rect, compare_spans};
use std::cmp::Ordering;

/// The rectangles that are both narrower and taller than some other, or wider and shorter. The
/// rest pierce nothing; in a family of one shape, at any scales, that is all. O(m log m).
pub(super) fn may_pierce(rectangles: &[Rect]) -> Vec<u32> {
    let rounded = |one: &Rect| Point::new(one.width().min(f64::MAX), one.height().min(f64::MAX));
    let sizes: Vec<Point> = rectangles.iter().map(rounded).collect();
    let mut by_width: Vec<(Rect, u32)> = sorted_sites(&sizes)
        .into_iter()
        .map(|site| (rectangles[site.index as usize], site.index))
        .collect();
    // Rounding is monotone, so only equal rounded widths can be out of order.
    for tied in by_width.chunk_by_mut(|a, b| rounded(&a.0).x == rounded(&b.0).x) {
        tied.sort_by(|(a, _), (b, _)| {
            compare_spans([a.min.x, a.max.x], [b.min.x, b.max.x]).then_with(|| by_height(a, b))
        });
    }
    let mut flagged = vec![false; rectangles.len()];
    flag_inversions(by_width.iter(), Ordering::Less, &mut flagged);
    flag_inversions(by_width.iter().rev(), Ordering::Greater, &mut flagged);
    (0..).zip(flagged).filter_map(|(index, flag)| flag.then_some(index)).collect()
}

fn by_height(a: &Rect, b: &Rect) -> Ordering {
    compare_spans([a.min.y, a.max.y], [b.min.y, b.max.y])
}

/// Flags each rectangle whose height compares as `inverted` with that of an earlier one.
fn flag_inversions<'a>(
    mut rectangles: impl Iterator<Item = &'a (Rect, u32)>,
    inverted: Ordering,
    flagged: &mut [bool],
) {
    let Some(mut extreme) = rectangles.next() else { return };
    for next in rectangles {
        if by_height(&next.0, &extreme.0) == inverted {
            flagged[next.1 as usize] = true;
        } else {
            extreme = next;
        }
    }
}
