//! Ear clipping for one small ring, on bit masks.
//!
//! The result is right for two reasons that do not depend on how the ears were chosen. The ring is
//! proven simple first. And counterclockwise triangles whose borders add up to the ring cover each
//! point as often as the ring winds around it, which is once or not at all.

use super::lanes::{MAX_CORNERS, Mask, Offsets, Sides, sign_bits};
use super::output::{Output, RING_SIDE};
use planum_dcel::Point;
use planum_predicates::{SegmentIntersection, segment_intersection};
use std::array::from_fn;

/// Fills an open ring of 3 to [`MAX_CORNERS`] corners, and returns the winding number inside it.
/// `None` if it is not simple, or too close to degenerate for `f32` to tell its ears.
#[inline]
pub(super) fn fill(ring: &[Point], output: &mut impl Output) -> Option<i32> {
    match ring.len() {
        ..=8 => fill_in_lanes::<8>(ring, output),
        9..=16 => fill_in_lanes::<16>(ring, output),
        17..=24 => fill_in_lanes::<24>(ring, output),
        _ => fill_in_lanes::<MAX_CORNERS>(ring, output),
    }
}

fn fill_in_lanes<const LANES: usize>(ring: &[Point], output: &mut impl Output) -> Option<i32> {
    debug_assert!((3..=LANES).contains(&ring.len()));
    let count = ring.len().min(LANES);
    let offsets = Offsets::<LANES>::of(ring)?;
    let Sides { left, right, twice_area } = offsets.sides(count);
    check_simple(ring, &left, &right)?;

    // A wrong guess of the direction cannot end with all triangles counterclockwise.
    let is_counterclockwise = twice_area > 0.0;
    let mut clipper = Clipper {
        is_counterclockwise,
        offsets: &offsets,
        inner: std::hint::select_unpredictable(is_counterclockwise, left, right),
        previous: from_fn(|corner| (corner as u8).wrapping_sub(1)),
        next: from_fn(|corner| corner as u8 + 1),
        edges: [RING_SIDE; LANES],
    };
    clipper.previous[0] = count as u8 - 1;
    clipper.next[count - 1] = 0;
    clipper.clip(first_bits(count), output)?;
    Some(if is_counterclockwise { 1 } else { -1 })
}

#[inline(always)]
fn first_bits(count: usize) -> Mask {
    Mask::MAX >> (MAX_CORNERS - count)
}

/// Two sides can meet only if each straddles the other's line. Few do, and those are tested exactly.
#[inline(always)]
fn check_simple<const LANES: usize>(
    ring: &[Point],
    left: &[Mask; LANES],
    right: &[Mask; LANES],
) -> Option<()> {
    let count = ring.len().min(LANES);
    let all = first_bits(count);
    // The sides that end in a set of corners.
    let ending_in = |corners: Mask| (corners >> 1) | ((corners & 1) << (count - 1));
    // For each side, the others that may straddle its line.
    let mut straddling = [0; LANES];
    for side in 0..LANES {
        let own = 1 << side;
        let following = (own << 1) | Mask::from(own == 1 << (count - 1));
        let on_left = left[side] & ending_in(left[side]);
        let on_right = right[side] & ending_in(right[side]);
        // The following side starts on the line, which is harmless if it ends off it.
        let turning_away = following & ending_in(left[side] | right[side]);
        straddling[side] = all & !(on_left | on_right | turning_away | own);
    }
    for side in 0..count {
        let to_sign_bit = MAX_CORNERS - 1 - side;
        let straddled = sign_bits::<LANES>(|other| straddling[other] << to_sign_bit);
        let doubtful = straddling[side] & straddled & all;
        if doubtful != 0 {
            check_pairs(ring, side, doubtful)?;
        }
    }
    Some(())
}

/// `None` if a side meets a later one of `others`, except in the corner between the two.
#[cold]
fn check_pairs(ring: &[Point], side: usize, others: Mask) -> Option<()> {
    let after = |corner: usize| (corner + 1) % ring.len();
    let [a, b] = [side, after(side)].map(|corner| ring[corner]);
    for other in (side + 1..ring.len()).filter(|other| others & (1 << other) != 0) {
        let [c, d] = [other, after(other)].map(|corner| ring[corner]);
        let are_neighbours = other == after(side) || side == after(other);
        let is_harmless = match segment_intersection(a, b, c, d) {
            SegmentIntersection::Disjoint => true,
            SegmentIntersection::Touching(_) => are_neighbours && a != b && c != d,
            _ => false,
        };
        is_harmless.then_some(())?;
    }
    Some(())
}

/// What is left of the ring. The arrays are by corner, and speak of the edge that leaves it.
struct Clipper<'a, const LANES: usize> {
    is_counterclockwise: bool,
    offsets: &'a Offsets<LANES>,
    /// The corners that are surely on the inner side of the edge's line.
    inner: [Mask; LANES],
    previous: [u8; LANES],
    next: [u8; LANES],
    edges: [u32; LANES],
}

impl<const LANES: usize> Clipper<'_, LANES> {
    /// The corner as a set if it is surely convex, and else the empty set.
    #[inline(always)]
    fn if_convex(&self, corner: usize) -> Mask {
        ((self.inner[usize::from(self.previous[corner])] >> self.next[corner]) & 1) << corner
    }

    #[inline(always)]
    fn clip(&mut self, mut remaining: Mask, output: &mut impl Output) -> Option<()> {
        let count = remaining.trailing_ones() as usize;
        let mut convex = (0..count).fold(0, |set, corner| set | self.if_convex(corner));
        // Each round tries the convex corners in turn, but not one beside a fresh cut. That keeps
        // fans of slivers from forming.
        let mut untried = convex;
        let mut has_clipped = false;
        let mut cuts_left = count - 3;
        while cuts_left > 0 {
            if untried == 0 {
                (has_clipped && convex != 0).then_some(())?;
                untried = convex;
                has_clipped = false;
            }
            let tip = untried.trailing_zeros() as usize;
            untried &= untried - 1;
            let before = usize::from(self.previous[tip]);
            let after = usize::from(self.next[tip]);
            let [from, to] =
                if self.is_counterclockwise { [before, after] } else { [after, before] };
            let behind_cut = self.offsets.left_of(from, to);
            // The three corners themselves are not surely inside both sides.
            if remaining & self.inner[before] & self.inner[tip] & !behind_cut != 0 {
                continue;
            }
            let cut = output.diagonal();
            self.emit(tip, cut, output);
            self.next[before] = after as u8;
            self.previous[after] = before as u8;
            self.inner[before] = behind_cut;
            self.edges[before] = cut;
            let changed = (1 << before) | (1 << tip) | (1 << after);
            convex = (convex & !changed) | self.if_convex(before) | self.if_convex(after);
            untried &= !changed;
            remaining &= !(1 << tip);
            has_clipped = true;
            cuts_left -= 1;
        }
        (convex != 0).then_some(())?;
        let tip = convex.trailing_zeros() as usize;
        self.emit(tip, self.edges[usize::from(self.next[tip])], output);
        Some(())
    }

    /// Puts out the triangle at a convex corner, whose third edge is named `base`.
    #[inline(always)]
    fn emit(&self, tip: usize, base: u32, output: &mut impl Output) {
        let before = self.previous[tip];
        let after = self.next[tip];
        let edges = [self.edges[usize::from(before)], self.edges[tip], base];
        output.ear(self.is_counterclockwise, [before.into(), tip as u32, after.into()], edges);
    }
}
