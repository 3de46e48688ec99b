//! Offsets between points, in rounded arithmetic. They propose positions, and never decide validity.

use planum_dcel::Point;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Vector {
    pub(crate) const ZERO: Self = Self { x: 0.0, y: 0.0 };

    #[inline]
    pub(crate) fn between(from: Point, to: Point) -> Self {
        Self { x: to.x - from.x, y: to.y - from.y }
    }

    /// The unit vector from one point toward another. NaN if their distance is beyond `f64`.
    pub(crate) fn direction(from: Point, to: Point) -> Self {
        let offset = Self::between(from, to);
        let length = from.distance(to);
        Self { x: offset.x / length, y: offset.y / length }
    }

    #[inline]
    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    #[inline]
    pub(crate) fn square(self) -> f64 {
        self.dot(self)
    }

    /// A quarter turn counterclockwise.
    #[inline]
    pub(crate) fn left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// The larger coordinate, without its sign.
    #[inline]
    pub(crate) fn extent(self) -> f64 {
        self.x.abs().max(self.y.abs())
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Neg for Vector {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

impl Add<Vector> for Point {
    type Output = Point;

    #[inline]
    fn add(self, offset: Vector) -> Point {
        Point::new(self.x + offset.x, self.y + offset.y)
    }
}

/// Coordinates in which a neighbourhood is of about unit size, so that products cannot overflow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    origin: Point,
    unit: f64,
    scale: f64,
}

impl Frame {
    /// The frame at `origin` in which `near` is about one unit away.
    #[inline]
    pub(crate) fn new(origin: Point, near: Point) -> Self {
        let unit = Vector::between(origin, near).extent();
        Self { origin, unit, scale: unit.recip() }
    }

    #[inline]
    pub(crate) fn local(self, point: Point) -> Vector {
        Vector::between(self.origin, point) * self.scale
    }

    #[inline]
    pub(crate) fn local_length(self, length: f64) -> f64 {
        length * self.scale
    }

    #[inline]
    pub(crate) fn local_area(self, area: f64) -> f64 {
        area * self.scale * self.scale
    }

    #[inline]
    pub(crate) fn global(self, local: Vector) -> Point {
        self.origin + local * self.unit
    }
}

/// The centre of the circle through three points.
#[inline]
pub(crate) fn circumcentre([a, b, c]: [Vector; 3]) -> Vector {
    let to_b = b - a;
    let to_c = c - a;
    a + (to_b * to_c.square() - to_c * to_b.square()).left() * (0.5 / to_b.cross(to_c))
}
