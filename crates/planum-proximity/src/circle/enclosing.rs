//! The smallest enclosing circle, by Welzl's randomised insertion of the hull's corners.

use super::{Circle, radius_bounds};
use crate::hull::{hull_corners, shuffle};
use crate::{ExactPoint, InputError, Location, Point, ToPoint, Triangulation};
use planum_predicates::{collect_points, orientation};

/// The smallest circle that holds a point set.
#[derive(Clone, Debug)]
pub struct EnclosingCircle {
    pub(crate) circle: Circle,
    support: Vec<u32>,
}

/// The smallest circle that holds every point, or `None` when there are none: the hull, and then
/// O(h) expected for its h corners. One position gives a circle of radius 0.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_proximity::{Point, enclosing_circle};
///
/// let circle = enclosing_circle([[0, 0], [3, 1], [8, 6], [5, 5]])?.unwrap();
/// assert_eq!((circle.centre(), circle.radius()), (Point::new(4.0, 3.0), 5.0));
/// assert_eq!(circle.support(), [0, 2]);
/// # Ok::<(), planum_proximity::InputError>(())
/// ```
pub fn enclosing_circle(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Option<EnclosingCircle>, InputError> {
    Ok(EnclosingCircle::new(&collect_points(points)?))
}

/// [`enclosing_circle`] of the points of a triangulation.
pub fn enclosing_circle_of(mesh: &Triangulation) -> Option<EnclosingCircle> {
    EnclosingCircle::new(mesh.points())
}

impl EnclosingCircle {
    pub(crate) fn new(points: &[Point]) -> Option<Self> {
        let mut corners = hull_corners(points);
        shuffle(&mut corners);
        let mut found = Self::around(points, &corners, &[])?;
        found.support.sort_unstable();
        Some(found)
    }

    /// The smallest circle around `free` that passes through the `fixed` corners.
    fn around(points: &[Point], free: &[u32], fixed: &[u32]) -> Option<Self> {
        let at = |vertex: u32| points[vertex as usize];
        let circle = match *fixed {
            [] => None,
            [a] => Some(Circle::On([at(a); 2])),
            [a, b] => Some(Circle::On([at(a), at(b)])),
            [a, b, c, ..] => {
                let is_reversed = orientation(at(a), at(b), at(c)).is_clockwise();
                let corners = if is_reversed { [a, c, b] } else { [a, b, c] };
                return Some(Self {
                    circle: Circle::Through(corners.map(at)),
                    support: fixed.into(),
                });
            }
        };
        let mut best = circle.map(|circle| Self { circle, support: fixed.into() });
        for (count, &corner) in free.iter().enumerate() {
            if best.as_ref().is_none_or(|best| best.circle.locate(at(corner)) == Location::Outside)
            {
                best = Self::around(points, &free[..count], &[fixed, &[corner]].concat());
            }
        }
        best
    }

    /// The centre, each coordinate rounded to the nearest `f64`.
    pub fn centre(&self) -> Point {
        self.exact_centre().rounded()
    }

    /// The centre, without rounding.
    pub fn exact_centre(&self) -> ExactPoint {
        self.circle.exact_centre()
    }

    /// The radius, rounded up; infinite beyond the range.
    pub fn radius(&self) -> f64 {
        radius_bounds(self.circle)[1]
    }

    /// The input indices, ascending, of the one position, the two ends of a diameter, or three
    /// points on the circle.
    pub fn support(&self) -> &[u32] {
        &self.support
    }

    /// Where a point lies against the exact circle. One that is not finite is outside.
    pub fn locate(&self, point: impl ToPoint) -> Location {
        let point = point.to_point();
        if point.is_finite() { self.circle.locate(point) } else { Location::Outside }
    }
}
