//! Which corners of a small ring lie on which side of a line, for all corners at once.
//!
//! Each corner has a *lane* in arrays of `f32`, on which the compiler uses vector instructions.
//! This is only a filter: a corner is reported on a side where the error bound leaves no doubt.

use planum_dcel::Point;
use std::ops::RangeInclusive;

/// A set of corners, or of the sides that leave them.
pub(super) type Mask = u32;

/// The most corners of a small ring.
pub(super) const MAX_CORNERS: usize = Mask::BITS as usize;

/// The error of twice a triangle's area is less than this times R², where the *reach* R is the
/// greatest offset of a corner from the first along an axis.
///
/// With u = 2⁻²⁴, an offset is wrong by at most uR, and a component of a normal by 4uR. That makes
/// 24uR² in the area. Rounding two heights and a threshold adds 20uR². The bound here is 64u.
const ERROR: f32 = 32.0 * f32::EPSILON;

/// With such a reach nothing overflows, and what underflows is far below the error bound.
const REACHES: RangeInclusive<f32> = 1e-12..=1e12;

/// The corners as seen from the first, rounded. Spare lanes are zero, like the first.
pub(super) struct Offsets<const LANES: usize> {
    x: [f32; LANES],
    y: [f32; LANES],
    error: f32,
}

/// For each side, the corners that are surely left and surely right of its line.
pub(super) struct Sides<const LANES: usize> {
    pub(super) left: [Mask; LANES],
    pub(super) right: [Mask; LANES],
    /// Of the ring, roughly.
    pub(super) twice_area: f32,
}

impl<const LANES: usize> Offsets<LANES> {
    /// `None` for a ring too large or too small in extent for `f32`.
    #[inline(always)]
    pub(super) fn of(ring: &[Point]) -> Option<Self> {
        let mut offsets = Self { x: [0.0; LANES], y: [0.0; LANES], error: 0.0 };
        // The bits of floats without a sign are in the order of their values.
        let mut reach_bits = 0;
        for (lane, corner) in ring[..ring.len().min(LANES)].iter().enumerate() {
            let x = (corner.x - ring[0].x) as f32;
            let y = (corner.y - ring[0].y) as f32;
            offsets.x[lane] = x;
            offsets.y[lane] = y;
            reach_bits = x.abs().to_bits().max(y.abs().to_bits()).max(reach_bits);
        }
        let reach = f32::from_bits(reach_bits);
        offsets.error = ERROR * reach * reach;
        REACHES.contains(&reach).then_some(offsets)
    }

    /// The lanes that are surely left of the line through two corners.
    #[inline(always)]
    pub(super) fn left_of(&self, from: usize, to: usize) -> Mask {
        let normal_x = self.y[from] - self.y[to];
        let normal_y = self.x[to] - self.x[from];
        let height = |lane: usize| normal_x * self.x[lane] + normal_y * self.y[lane];
        let threshold = height(from) + self.error;
        sign_bits::<LANES>(|lane| (threshold - height(lane)).to_bits())
    }

    /// Tests the first `count` corners against the sides of their ring.
    #[inline(always)]
    pub(super) fn sides(&self, count: usize) -> Sides<LANES> {
        let mut normal_x = [0.0; LANES];
        let mut normal_y = [0.0; LANES];
        let mut levels = [0.0; LANES];
        for side in 0..LANES {
            // The last side ends in a spare lane or beyond the lanes, and so at the first corner.
            normal_x[side] = self.y[side] - self.y.get(side + 1).unwrap_or(&0.0);
            normal_y[side] = self.x.get(side + 1).unwrap_or(&0.0) - self.x[side];
            levels[side] = normal_x[side] * self.x[side] + normal_y[side] * self.y[side];
        }
        let mut sides = Sides { left: [0; LANES], right: [0; LANES], twice_area: 0.0 };
        for corner in (0..count).rev() {
            for side in 0..LANES {
                let height = normal_x[side] * self.x[corner] + normal_y[side] * self.y[corner];
                let is_left = height > levels[side] + self.error;
                let is_right = height < levels[side] - self.error;
                sides.left[side] = (sides.left[side] << 1) + Mask::from(is_left);
                sides.right[side] = (sides.right[side] << 1) + Mask::from(is_right);
            }
            // A side's level is the negative of its term in the shoelace formula.
            sides.twice_area -= levels[corner];
        }
        sides
    }
}

/// The set of the lanes whose word has its highest bit set. `LANES` is a multiple of four.
#[inline(always)]
pub(super) fn sign_bits<const LANES: usize>(word: impl Fn(usize) -> u32) -> Mask {
    let mut mask = 0;
    for first in (0..LANES / 4).map(|block| 4 * block) {
        let words = [word(first), word(first + 1), word(first + 2), word(first + 3)];
        mask |= four_sign_bits(words) << first;
    }
    mask
}

/// The compiler does not find this instruction by itself, and without it leaves much of the
/// arithmetic before it unvectorised.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
#[inline(always)]
fn four_sign_bits(words: [u32; 4]) -> Mask {
    use std::arch::x86_64::{__m128, _mm_movemask_ps};
    // SAFETY: SSE2 is enabled for the whole build, and any 128 bits are a valid `__m128`.
    unsafe { _mm_movemask_ps(std::mem::transmute::<[u32; 4], __m128>(words)) as Mask }
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
#[inline(always)]
fn four_sign_bits(words: [u32; 4]) -> Mask {
    words.iter().rev().fold(0, |mask, word| (mask << 1) | (word >> 31))
}
