use crate::{Point, Rect, ToPoint};
use geo_types::{Coord, CoordNum};

/// With the feature `geo-types`.
impl<T: CoordNum + Into<f64>> ToPoint for Coord<T> {
    #[inline]
    fn to_point(&self) -> Point {
        self.x_y().to_point()
    }
}

/// With the feature `geo-types`.
impl<T: CoordNum + Into<f64>> ToPoint for geo_types::Point<T> {
    #[inline]
    fn to_point(&self) -> Point {
        self.0.to_point()
    }
}

impl<T: CoordNum + Into<f64>> From<Coord<T>> for Point {
    #[inline]
    fn from(coord: Coord<T>) -> Self {
        coord.to_point()
    }
}

impl<T: CoordNum + Into<f64>> From<geo_types::Point<T>> for Point {
    #[inline]
    fn from(point: geo_types::Point<T>) -> Self {
        point.to_point()
    }
}

impl From<Point> for Coord {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}

impl From<Point> for geo_types::Point {
    #[inline]
    fn from(point: Point) -> Self {
        Self(point.into())
    }
}

impl<T: CoordNum + Into<f64>> From<geo_types::Rect<T>> for Rect {
    fn from(rect: geo_types::Rect<T>) -> Self {
        Self { min: rect.min().into(), max: rect.max().into() }
    }
}

impl From<Rect> for geo_types::Rect {
    /// The corners of a reversed rectangle are put in order.
    fn from(rect: Rect) -> Self {
        Self::new(rect.min, rect.max)
    }
}
