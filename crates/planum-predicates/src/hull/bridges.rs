//! Kirkpatrick and Seidel's hull: find the edge over the median first, then recurse on each side.
//!
//! Left and right are meant in x-order, so a vertical pair has the greatest slope.

use crate::orientation::cross_sign;
use crate::sort::Site;
use crate::{Point, orientation};
use std::cmp::Ordering;

pub(super) fn hull(points: &[Point]) -> Vec<u32> {
    let mut walk = Vec::new();
    // The lower chain is the upper chain of the points turned by half a circle.
    for sign in [-1.0, 1.0] {
        let turned = points.iter().map(|point| Point::new(sign * point.x, sign * point.y));
        let sites: Vec<Site> =
            turned.zip(0..).map(|(point, index)| Site { point, index }).collect();
        let Some([first, last]) = ends(sites.iter().copied()) else { break };
        if first.index == last.index {
            return vec![first.index];
        }
        walk.push(last.index);
        connect(first, last, &sites, &mut walk);
    }
    walk
}

/// The first and the last position in x-order, each by its least index.
fn ends(sites: impl Iterator<Item = Site>) -> Option<[Site; 2]> {
    sites.map(|site| [site; 2]).reduce(widened)
}

fn widened([first, last]: [Site; 2], [low, high]: [Site; 2]) -> [Site; 2] {
    let earlier = low.point.cmp_xy(first.point).then(low.index.cmp(&first.index)).is_lt();
    let later = last.point.cmp_xy(high.point).then(high.index.cmp(&last.index)).is_lt();
    [if earlier { low } else { first }, if later { high } else { last }]
}

/// Appends the corners of the upper chain between two of its corners, from right to left.
fn connect(first: Site, last: Site, sites: &[Site], walk: &mut Vec<u32>) {
    let is_above =
        |site: &Site| orientation(first.point, last.point, site.point).is_counterclockwise();
    let mut above: Vec<Site> = sites.iter().copied().filter(is_above).collect();
    if above.is_empty() {
        return;
    }
    let middle = above.len() / 2;
    let median = above.select_nth_unstable_by(middle, |a, b| a.point.cmp_xy(b.point)).1.point;
    let [left, right] = bridge([&above[..], &[first, last]].concat(), median);
    if right.index != last.index {
        connect(right, last, &above[middle + 1..], walk);
        walk.push(right.index);
    }
    if left.index != first.index {
        walk.push(left.index);
        connect(first, left, &above[..middle], walk);
    }
}

/// The *bridge*: the upper edge from a site up to `median` to one after it. Both kinds must exist.
///
/// Each round pairs the sites off and guesses the median slope. If the hull is touched left of the
/// median at that slope, the bridge is flatter, and cannot begin at the left end of a pair that is
/// at least as steep; likewise on the right. A quarter of the sites drop out, so the total is O(n).
fn bridge(mut sites: Vec<Site>, median: Point) -> [Site; 2] {
    let mut pairs = Vec::with_capacity(sites.len() / 2);
    let mut survivors = Vec::new();
    loop {
        pairs.clear();
        survivors.extend(sites.chunks_exact(2).remainder());
        for pair in sites.chunks_exact(2) {
            match pair[0].point.cmp_xy(pair[1].point) {
                Ordering::Less => pairs.push([pair[0], pair[1]]),
                Ordering::Greater => pairs.push([pair[1], pair[0]]),
                Ordering::Equal => survivors.push(pair[usize::from(pair[1].index < pair[0].index)]),
            }
        }
        if !pairs.is_empty() {
            let middle = pairs.len() / 2;
            let guess = *pairs.select_nth_unstable_by(middle, |a, b| turn(*b, *a)).1;
            let [left, right] = support(&sites, guess);
            // No pair before the middle is steeper than the guess, and none after it is flatter.
            if right.point.cmp_xy(median).is_le() {
                survivors.extend(pairs[..middle].as_flattened());
                survivors.extend(pairs[middle..].iter().map(|pair| pair[1]));
            } else if left.point.cmp_xy(median).is_gt() {
                survivors.extend(pairs[..=middle].iter().map(|pair| pair[0]));
                survivors.extend(pairs[middle + 1..].as_flattened());
            } else {
                return [left, right];
            }
        }
        std::mem::swap(&mut sites, &mut survivors);
        survivors.clear();
    }
}

/// The ends of the sites on the highest line that is parallel to `guess`.
fn support(sites: &[Site], guess: [Site; 2]) -> [Site; 2] {
    sites.iter().fold(guess, |top, &site| match turn(guess, [top[0], site]) {
        Ordering::Greater => [site; 2],
        Ordering::Equal => widened(top, [site; 2]),
        Ordering::Less => top,
    })
}

/// `Greater` when the second direction points to the left of the first.
#[inline(always)]
fn turn(first: [Site; 2], second: [Site; 2]) -> Ordering {
    cross_sign([first[0].point, first[1].point], [second[0].point, second[1].point])
}
