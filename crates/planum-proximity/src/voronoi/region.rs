use crate::mesh::hull_corners;
use crate::{Location, Point, ProximityError, Rect, ToPoint};
use planum_predicates::{collect_points, on_segment, orientation};

/// A convex polygon with some area, to which cells are clipped.
///
/// ```
/// use planum_proximity::{ProximityError, Region};
///
/// assert_eq!(Region::polygon([[0, 0], [0, 4], [2, 2], [4, 0], [0, 0]])?.corners().len(), 3);
/// let dart = Region::polygon([[0, 0], [4, 0], [1, 1], [0, 4]]);
/// assert_eq!(dart, Err(ProximityError::NotConvex(2)));
/// # Ok::<(), ProximityError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    corners: Vec<Point>,
    bounds: Rect,
    is_rectangle: bool,
}

impl Region {
    /// An axis-parallel rectangle: a [`Rect`], or `[x0, y0, x1, y1]`.
    ///
    /// # Errors
    /// [`ProximityError::BadRectangle`] when it is reversed, flat or not finite.
    pub fn rectangle(rect: impl Into<Rect>) -> Result<Self, ProximityError> {
        let rect = rect.into();
        if rect.is_valid() && rect.min.x < rect.max.x && rect.min.y < rect.max.y {
            Self::polygon(rect.corners())
        } else {
            Err(ProximityError::BadRectangle(rect))
        }
    }

    /// A convex ring, open or closed, in either direction. Repeated and straight corners are
    /// allowed. O(m log m).
    ///
    /// # Errors
    /// [`ProximityError`] for a non-finite point, or a ring that is flat or not convex.
    pub fn polygon(ring: impl IntoIterator<Item: ToPoint>) -> Result<Self, ProximityError> {
        let ring = collect_points(ring)?;
        // Adding zero clears the sign of a zero, as for every computed corner.
        let plain = |point: Point| Point::new(point.x + 0.0, point.y + 0.0);
        let corners: Vec<Point> =
            hull_corners(&ring).iter().map(|&i| plain(ring[i as usize])).collect();
        let bounds = Rect::bounding(&corners).filter(|_| corners.len() >= 3);
        let bounds = bounds.ok_or(ProximityError::FlatPolygon)?;
        let reversed: Vec<Point> =
            corners[..1].iter().chain(corners[1..].iter().rev()).copied().collect();
        match (departure(&ring, &corners), departure(&ring, &reversed)) {
            (Some(one), Some(other)) => Err(ProximityError::NotConvex(one.max(other).1)),
            _ => Ok(Self { is_rectangle: corners == bounds.corners(), corners, bounds }),
        }
    }

    /// The strict corners, counterclockwise from the least (x, y).
    pub fn corners(&self) -> &[Point] {
        &self.corners
    }

    /// Where a polygon lies, given the box around its rounded corners; `Boundary` when in doubt.
    /// `inner` is a box known to be inside, which is moved along to settle the next calls early.
    #[inline]
    pub(super) fn classify(&self, rounded: Rect, inner: &mut Rect) -> Location {
        // Rounding is monotone, so strict comparisons with floats hold for the exact corners too.
        let (Rect { min, max }, Rect { min: low, max: high }) = (rounded, self.bounds);
        if surrounds(if self.is_rectangle { self.bounds } else { *inner }, rounded) {
            return Location::Inside;
        }
        if max.x < low.x || max.y < low.y || high.x < min.x || high.y < min.y {
            return Location::Outside;
        }
        let sure =
            Rect::new(min.x.next_down(), min.y.next_down(), max.x.next_up(), max.y.next_up());
        let location = self.locate_box(sure);
        let margin = 4.0 * sure.width().max(sure.height());
        let wider = Rect::new(min.x - margin, min.y - margin, max.x + margin, max.y + margin);
        if location == Location::Inside && self.locate_box(wider) == Location::Inside {
            *inner = wider;
        }
        location
    }

    fn locate_box(&self, rect: Rect) -> Location {
        if !rect.is_valid() {
            return Location::Boundary;
        }
        let Some([a, b]) = rect.corners().into_iter().find_map(|corner| self.facing_side(corner))
        else {
            return Location::Inside;
        };
        let is_beyond =
            rect.corners().iter().all(|&corner| orientation(a, b, corner).is_clockwise());
        if is_beyond { Location::Outside } else { Location::Boundary }
    }

    /// A side that has the point strictly on its outside, in O(log m).
    fn facing_side(&self, point: Point) -> Option<[Point; 2]> {
        let (hub, rim) = (self.corners[0], &self.corners[1..]);
        let is_beyond = |[a, b]: [Point; 2]| orientation(a, b, point).is_clockwise();
        let wedge = rim[1..rim.len() - 1].partition_point(|&corner| !is_beyond([hub, corner]));
        let sides = [[hub, rim[0]], [rim[rim.len() - 1], hub], [rim[wedge], rim[wedge + 1]]];
        sides.into_iter().find(|&side| is_beyond(side))
    }
}

#[inline]
fn surrounds(outer: Rect, inner: Rect) -> bool {
    (outer.min.x < inner.min.x)
        & (outer.min.y < inner.min.y)
        & (inner.max.x < outer.max.x)
        & (inner.max.y < outer.max.y)
}

/// After how many steps from the first corner, and at which index, a ring stops following one
/// round of the hull.
fn departure(ring: &[Point], hull: &[Point]) -> Option<(usize, usize)> {
    let start = ring.iter().position(|&point| point == hull[0])?;
    let (mut reached, mut heading) = (hull[0], 1);
    for step in 1..=ring.len() {
        let index = (start + step) % ring.len();
        let goal = *hull.get(heading).unwrap_or(&hull[0]);
        if !on_segment(reached, goal, ring[index]) {
            return Some((step, index));
        }
        reached = ring[index];
        heading += usize::from(reached == goal);
    }
    None
}
