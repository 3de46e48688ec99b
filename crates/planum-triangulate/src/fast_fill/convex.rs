//! One small ring that is strictly convex, recognised in one pass.

use super::lanes::MAX_CORNERS;
use super::output::{Output, RING_SIDE};
use super::turns::precedes;
use planum_dcel::Point;
use planum_predicates::{Orientation, orientation};

/// Fills an open ring of 3 to [`MAX_CORNERS`] corners in O(n), and returns the winding number
/// inside it. `None`, with nothing put out, unless it is strictly convex.
#[inline]
pub(super) fn fill(ring: &[Point], output: &mut impl Output) -> Option<i32> {
    let direction = direction(ring)?;
    // Each round cuts off every other corner, which makes fewer slivers than a fan.
    let count = ring.len();
    let mut edges = [RING_SIDE; MAX_CORNERS];
    let mut corners_left = count;
    let mut stride = 1;
    while corners_left > 2 {
        let mut tip = stride;
        while tip < count {
            let before = tip - stride;
            let after = if tip + stride < count { tip + stride } else { 0 };
            // The base of the last triangle is an edge already.
            let base = if corners_left == 3 { edges[after] } else { output.diagonal() };
            corners_left -= 1;
            let corners = [before, tip, after].map(|corner| corner as u32);
            output.ear(direction.is_counterclockwise(), corners, [edges[before], edges[tip], base]);
            edges[before] = base;
            tip += 2 * stride;
        }
        stride *= 2;
    }
    Some(direction as i32)
}

/// The way that a ring turns, if it does so at every corner and goes round just once.
#[inline(always)]
fn direction(ring: &[Point]) -> Option<Orientation> {
    let &[first, .., mut before, mut corner] = ring else { return None };
    let direction = orientation(before, corner, first);
    // A ring that goes round k times turns back in x-order 2k times.
    let mut turn_count = 0;
    for &after in ring {
        if orientation(before, corner, after) != direction {
            return None;
        }
        turn_count += u32::from(precedes(before, corner) != precedes(corner, after));
        before = corner;
        corner = after;
    }
    (turn_count == 2 && !direction.is_collinear()).then_some(direction)
}
