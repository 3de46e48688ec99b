//! Where one bound on area holds over a wide space, new points are drawn from one lattice.
//!
//! Fronts that start from different sides then meet without a seam, and every triangle between them
//! is equilateral and nearly as large as it may be.

use crate::bounds::EQUILATERAL_AREA;
use crate::vector::Vector;
use planum_dcel::Point;
use std::f64::consts::FRAC_1_SQRT_2;

/// The part of the bound on area that a triangle of the lattice fills.
const FILL: f64 = 0.995;
/// The height of the equilateral triangle of unit side.
const ROW_HEIGHT: f64 = 2.0 * EQUILATERAL_AREA;
/// Each point is shifted by up to this part of the spacing. In an exact lattice many points are
/// nearly on one circle, and the in-circle test would often need its slow exact stage.
const JITTER: f64 = 1e-4;

/// The lattices of equilateral triangles that have a row along a given line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lattice {
    pub(super) origin: Point,
    /// A unit vector.
    pub(super) along: Vector,
}

/// The side of the lattice's triangles under a bound on area.
#[inline]
pub(super) fn spacing(max_area: f64) -> f64 {
    (max_area * (FILL / EQUILATERAL_AREA)).sqrt()
}

/// The nearest whole number, up to 2⁵¹. `f64::round` would be a call on many processors.
#[inline]
fn round(value: f64) -> f64 {
    const SHIFT: f64 = (3u64 << 51) as f64;
    (value + SHIFT) - SHIFT
}

impl Lattice {
    /// The nearest point in the nearest row.
    #[inline]
    pub(super) fn snap(&self, point: Point, spacing: f64) -> Point {
        let offset = Vector::between(self.origin, point) * spacing.recip();
        let row = round(self.along.cross(offset) * ROW_HEIGHT.recip());
        // Each row lies half a step further along than the one below.
        let column = round(self.along.dot(offset) - 0.5 * row);
        // The fractional parts of multiples of irrational numbers do not repeat.
        let phase = (0.618_034 * column + 0.414_214 * row) * (column - FRAC_1_SQRT_2 * row);
        let jitter = JITTER * (phase - round(phase));
        let along = self.along * (column + 0.5 * row + jitter);
        self.origin + (along + self.along.left() * (row * ROW_HEIGHT)) * spacing
    }
}
