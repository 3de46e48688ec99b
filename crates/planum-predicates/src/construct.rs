//! Constructed points, kept exact until the caller rounds them.

use crate::Point;
use crate::number::{Dyadic, Rational};
use std::cmp::Ordering;

/// A point with rational coordinates. Points compare exactly, in x-order.
#[derive(Clone, Debug)]
pub struct ExactPoint {
    x: Dyadic,
    y: Dyadic,
    /// Positive.
    w: Dyadic,
}

impl ExactPoint {
    /// The point (x / w, y / w), or `None` when `w` is zero.
    pub fn from_homogeneous(x: Dyadic, y: Dyadic, w: Dyadic) -> Option<Self> {
        match w.sign() {
            Ordering::Greater => Some(Self { x, y, w }),
            Ordering::Equal => None,
            Ordering::Less => Some(Self { x: -x, y: -y, w: -w }),
        }
    }

    /// `[x, y, w]` with `w` positive, for predicates that avoid division.
    pub fn homogeneous(&self) -> [&Dyadic; 3] {
        [&self.x, &self.y, &self.w]
    }

    /// The exact x-coordinate.
    pub fn x(&self) -> Rational {
        Rational::quotient(&self.x, &self.w)
    }

    /// The exact y-coordinate.
    pub fn y(&self) -> Rational {
        Rational::quotient(&self.y, &self.w)
    }

    /// Each coordinate rounded to the nearest `f64`; infinite when it is beyond the range.
    pub fn rounded(&self) -> Point {
        Point::new(self.x.rounded_quotient(&self.w), self.y.rounded_quotient(&self.w))
    }

    fn displaced(origin: Point, dx: Dyadic, dy: Dyadic, w: Dyadic) -> Option<Self> {
        let (x, y) = (Dyadic::from(origin.x) * &w + dx, Dyadic::from(origin.y) * &w + dy);
        Self::from_homogeneous(x, y, w)
    }
}

impl From<Point> for ExactPoint {
    fn from(point: Point) -> Self {
        Self { x: point.x.into(), y: point.y.into(), w: 1.0.into() }
    }
}

impl Ord for ExactPoint {
    fn cmp(&self, other: &Self) -> Ordering {
        let compare = |own: &Dyadic, theirs: &Dyadic| (own * &other.w - theirs * &self.w).sign();
        compare(&self.x, &other.x).then_with(|| compare(&self.y, &other.y))
    }
}

impl PartialOrd for ExactPoint {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for ExactPoint {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for ExactPoint {}

/// The centre of the circle through three points, or `None` when they are collinear.
///
/// ```
/// use planum_predicates::{Point, circumcentre};
///
/// let [a, b, c] = [[0.0, 0.0], [2.0, 0.0], [1.0, 3.0]].map(Point::from);
/// let centre = circumcentre(a, b, c).unwrap();
/// assert_eq!(centre.y().to_string(), "4/3");
/// assert_eq!(centre.rounded(), Point::new(1.0, 4.0 / 3.0));
/// ```
pub fn circumcentre(a: Point, b: Point, c: Point) -> Option<ExactPoint> {
    let ([bx, by], [cx, cy]) = (&Dyadic::offset(a, b), &Dyadic::offset(a, c));
    let (b2, c2) = (&(bx * bx + by * by), &(cx * cx + cy * cy));
    let w = (bx * cy - by * cx) * Dyadic::from(2.0);
    ExactPoint::displaced(a, cy * b2 - by * c2, bx * c2 - cx * b2, w)
}

/// Where the line through `a` and `b` meets the line through `c` and `d`, or `None` when they are
/// parallel or a pair coincides.
///
/// ```
/// use planum_predicates::{Point, line_crossing};
///
/// let [a, b, c, d] = [[0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.5, 0.0]].map(Point::from);
/// assert_eq!(line_crossing(a, b, c, d).unwrap().x().to_string(), "1/3");
/// ```
pub fn line_crossing(a: Point, b: Point, c: Point, d: Point) -> Option<ExactPoint> {
    let [[ux, uy], [vx, vy], [cx, cy]] =
        &[(a, b), (c, d), (a, c)].map(|(p, q)| Dyadic::offset(p, q));
    let along = &(cx * vy - cy * vx);
    ExactPoint::displaced(a, ux * along, uy * along, ux * vy - uy * vx)
}
