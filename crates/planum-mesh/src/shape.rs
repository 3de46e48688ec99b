//! The measures of one triangle, at any magnitude.

use crate::vector::Vector;
use planum_dcel::Point;

/// A length below this part of its coordinates is at most 32 units in the last place.
pub(crate) const RESOLUTION: f64 = 16.0 * f64::EPSILON;

/// A counterclockwise triangle. Side `i` leaves corner `i`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    corners: [Point; 3],
    /// In multiples of `unit`, as are `squares` and `cross`.
    sides: [Vector; 3],
    squares: [f64; 3],
    /// Twice the area.
    cross: f64,
    unit: f64,
}

impl Shape {
    #[inline(always)]
    pub(crate) fn of(corners: [Point; 3]) -> Self {
        let shape = Self::with_sides(corners, sides_of(corners), 1.0);
        let size = shape.squares[0] + shape.squares[1];
        if (1e-100..1e100).contains(&size) { shape } else { Self::rescaled(corners) }
    }

    #[inline(always)]
    fn with_sides(corners: [Point; 3], sides: [Vector; 3], unit: f64) -> Self {
        let [ab, bc, ca] = sides;
        let squares = [ab.square(), bc.square(), ca.square()];
        Self { corners, sides, squares, cross: ab.cross(bc), unit }
    }

    #[cold]
    fn rescaled(corners: [Point; 3]) -> Self {
        let extent = |sides: [Vector; 3]| sides.map(Vector::extent).into_iter().fold(0.0, f64::max);
        // Halving would lose the last bit of a subnormal, so it is done only against overflow.
        let factor = if extent(sides_of(corners)).is_finite() { 1.0 } else { 0.5 };
        let sides = sides_of(corners.map(|p| Point::new(factor * p.x, factor * p.y)));
        let unit = extent(sides);
        let scaled = sides.map(|side| Vector { x: side.x / unit, y: side.y / unit });
        Self::with_sides(corners, scaled, unit / factor)
    }

    #[inline]
    pub(crate) fn area(&self) -> f64 {
        0.5 * self.cross * self.unit * self.unit
    }

    #[inline]
    pub(crate) fn centroid(&self) -> Point {
        let [ab, _, ca] = self.sides;
        self.corners[0] + (ab - ca) * (self.unit / 3.0)
    }

    /// The dot product of the two sides at the least angle. The cotangent of each angle is its dot
    /// product over the same cross product, so this is the greatest of the three.
    #[inline]
    fn sharpest_dot(&self) -> f64 {
        let [ab, bc, ca] = self.sides;
        let lesser = |s: f64, t: f64| if s < t { s } else { t };
        -lesser(lesser(ab.dot(bc), bc.dot(ca)), ca.dot(ab))
    }

    /// Whether the least angle is below the one with this tangent.
    #[inline]
    pub(crate) fn is_skinny(&self, tangent: f64) -> bool {
        self.cross < tangent * self.sharpest_dot()
    }

    /// The tangent of the least angle. It is negative if the triangle is clockwise.
    #[inline]
    pub(crate) fn least_tangent(&self) -> f64 {
        self.cross / self.sharpest_dot()
    }

    /// The index and the length of the shortest side.
    #[inline]
    pub(crate) fn shortest_side(&self) -> (usize, f64) {
        let of_two = usize::from(self.squares[1] < self.squares[0]);
        let index = if self.squares[2] < self.squares[of_two] { 2 } else { of_two };
        (index, self.squares[index].sqrt() * self.unit)
    }

    /// Whether the triangle is so flat, for its coordinates, that rounding would spoil a new point.
    #[inline]
    pub(crate) fn is_below_resolution(&self) -> bool {
        let longest = self.squares.into_iter().fold(0.0, f64::max).sqrt();
        let height = self.cross / longest * self.unit;
        let magnitude = |p: Point| p.x.abs().max(p.y.abs());
        let largest = self.corners.map(magnitude).into_iter().fold(0.0, f64::max);
        height < (RESOLUTION * largest).max(16.0 * f64::MIN_POSITIVE)
    }
}

#[inline(always)]
fn sides_of([a, b, c]: [Point; 3]) -> [Vector; 3] {
    [Vector::between(a, b), Vector::between(b, c), Vector::between(c, a)]
}
