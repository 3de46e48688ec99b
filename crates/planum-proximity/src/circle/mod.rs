//! Circles through input points.

mod centre;
mod enclosing;

pub(crate) use centre::{centre, radius_bounds};
pub use enclosing::{EnclosingCircle, enclosing_circle, enclosing_circle_of};

use crate::{ExactPoint, Location, Point};
use planum_predicates::number::Dyadic;
use planum_predicates::{circumcentre, in_circle, in_diametral_circle, sign_of};
use std::cmp::Ordering;

/// A circle, kept exact by the points that define it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Circle {
    /// With these ends of a diameter, which may coincide.
    On([Point; 2]),
    /// Through the corners of a counterclockwise triangle.
    Through([Point; 3]),
}

impl Circle {
    pub(crate) fn locate(self, point: Point) -> Location {
        match self {
            Self::On([a, b]) => in_diametral_circle(a, b, point),
            Self::Through([a, b, c]) => in_circle(a, b, c, point),
        }
    }

    pub(crate) fn exact_centre(self) -> ExactPoint {
        let centre = match self {
            Self::On([a, b]) => {
                let [ax, ay, bx, by, two] = [a.x, a.y, b.x, b.y, 2.0].map(Dyadic::from);
                ExactPoint::from_homogeneous(ax + bx, ay + by, two)
            }
            Self::Through([a, b, c]) => circumcentre(a, b, c),
        };
        // Neither denominator is zero.
        centre.unwrap_or_else(|| Point::default().into())
    }

    /// Compares the radius with `length / divisor`, which is infinite for a zero divisor.
    pub(crate) fn compare_radius(self, length: f64, divisor: f64) -> Ordering {
        match self {
            Self::On([a, b]) => {
                sign_of!([ax = a.x, ay = a.y, bx = b.x, by = b.y, r = length, w = divisor] {
                    let (x, y, d) = (&((bx - ax) * w), &((by - ay) * w), &(r + r));
                    x * x + y * y - d * d
                })
            }
            Self::Through([a, b, c]) => sign_of!(
                [ax = a.x, ay = a.y, bx = b.x, by = b.y, cx = c.x, cy = c.y, r = length, w = divisor] {
                    let (ux, uy, vx, vy) = (&(bx - ax), &(by - ay), &(cx - ax), &(cy - ay));
                    let (x, y) = (&((cx - bx) * w), &((cy - by) * w));
                    let area = &((ux * vy - uy * vx) * (r + r));
                    (ux * ux + uy * uy) * (vx * vx + vy * vy) * (x * x + y * y) - area * area
                }
            ),
        }
    }
}
