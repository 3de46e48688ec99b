//! Ray shooting: find the cell of the origin, and follow the ray from cell to cell.

mod cells;
mod chain;
mod flight;
mod locator;
mod paths;
mod ray;

use crate::error::finite;
use crate::outline::{outline, triangulate};
use crate::{ExactPoint, Location, Point, ToPoint, Triangulation, VisibilityError};
use cells::Cells;
use chain::Obstacle;
use flight::Flight;
use locator::{Locator, Place};
use planum_dcel::Polygon;
use planum_dcel::low_level::edge_key;
use ray::Ray;

/// The part of the boundary that a ray meets, by input indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Contact {
    /// A corner, exactly.
    Corner(u32),
    /// The interior of the side between two corners, `[low, high]`.
    Side([u32; 2]),
}

/// Where a ray ends. See [`RayShooter::shoot`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    contact: Contact,
    ray: Ray,
    /// The ends of the side that is hit, or that leaves the corner.
    ends: [Point; 2],
}

impl Hit {
    /// The corner or side that is hit.
    pub fn contact(&self) -> Contact {
        self.contact
    }

    /// The exact position; [`ExactPoint::rounded`] gives the nearest floats.
    pub fn point(&self) -> ExactPoint {
        match self.contact {
            Contact::Corner(_) => self.ends[0].into(),
            Contact::Side(_) => self.ray.crossing(self.ends),
        }
    }
}

/// A simple polygon, prepared for ray queries in O(log² n) each.
///
/// ```
/// use planum_visibility::{Contact, RayShooter};
///
/// let shooter = RayShooter::new([[0, 0], [4, 0], [0, 4]])?;
/// let hit = shooter.shoot([1, 1], [2, 1])?;
/// assert_eq!(hit.contact(), Contact::Side([1, 2]));
/// assert_eq!(hit.point().x().to_string(), "7/3");
/// # Ok::<(), planum_visibility::VisibilityError>(())
/// ```
#[derive(Clone, Debug)]
pub struct RayShooter {
    /// The input index of each corner, counterclockwise.
    ring: Vec<u32>,
    cells: Cells,
    locator: Locator,
}

impl RayShooter {
    /// Prepares the polygon with this ring, in O(n log² n) time and O(n log n) memory at worst.
    ///
    /// # Errors
    /// [`VisibilityError`] when the ring is not finite or is not a simple polygon.
    pub fn new(ring: impl IntoIterator<Item: ToPoint>) -> Result<Self, VisibilityError> {
        Self::of(&triangulate(&Polygon::from_ring(ring)?)?)
    }

    /// [`new`](Self::new), starting from your own triangulation of the polygon.
    ///
    /// # Errors
    /// [`VisibilityError`] unless the triangles fill a simple polygon that has every point as a
    /// corner.
    ///
    /// ```
    /// use planum_visibility::{Location, RayShooter, guards};
    ///
    /// let guarded = guards([[0, 0], [2, 1], [4, 0], [2, 4]])?;
    /// assert_eq!(RayShooter::of(guarded.triangulation())?.locate([2, 0]), Location::Outside);
    /// # Ok::<(), planum_visibility::VisibilityError>(())
    /// ```
    pub fn of(mesh: &Triangulation) -> Result<Self, VisibilityError> {
        let ring = outline(mesh)?;
        let points: Vec<Point> =
            ring.iter().map(|&vertex| mesh.points()[vertex as usize]).collect();
        let cells = Cells::new(mesh, &ring, &points);
        Ok(Self { locator: Locator::new(&cells, &points), ring, cells })
    }

    /// The first point of the boundary on a ray, after its origin. O(log² n).
    ///
    /// A ray stops at a corner that it only grazes, and so at the near end of a side that it would
    /// run along. The origin may be on the boundary: a ray along a side then stops at the next
    /// corner, and a ray that points outward stops at its origin.
    ///
    /// # Errors
    /// [`VisibilityError`] for an origin outside, a zero direction, NaN or infinity.
    ///
    /// ```
    /// use planum_visibility::{Contact, RayShooter};
    ///
    /// let room = RayShooter::new([[0, 0], [6, 0], [6, 2], [2, 2], [2, 6], [0, 6]])?;
    /// assert_eq!(room.shoot([1, 2], [1, 0])?.contact(), Contact::Corner(3));
    /// assert_eq!(room.shoot([2, 2], [1, 0])?.contact(), Contact::Corner(2));
    /// assert_eq!(room.shoot([2, 2], [1, 1])?.contact(), Contact::Corner(3));
    /// # Ok::<(), planum_visibility::VisibilityError>(())
    /// ```
    pub fn shoot(
        &self,
        origin: impl ToPoint,
        direction: impl ToPoint,
    ) -> Result<Hit, VisibilityError> {
        self.follow(Ray {
            origin: origin.to_point(),
            tail: Point::default(),
            head: direction.to_point(),
        })
    }

    /// [`shoot`](Self::shoot) towards a point, and on past it. The direction is not rounded, so a
    /// ray aimed at a corner cannot miss it.
    ///
    /// # Errors
    /// [`VisibilityError`] for an origin outside, a target at the origin, NaN or infinity.
    ///
    /// ```
    /// use planum_visibility::{Contact, RayShooter};
    ///
    /// let shooter = RayShooter::new([[0.0, 0.0], [1e9, 0.1], [0.0, 4.0]])?;
    /// assert_eq!(shooter.shoot_towards([0.1, 0.7], [1e9, 0.1])?.contact(), Contact::Corner(1));
    /// # Ok::<(), planum_visibility::VisibilityError>(())
    /// ```
    pub fn shoot_towards(
        &self,
        origin: impl ToPoint,
        target: impl ToPoint,
    ) -> Result<Hit, VisibilityError> {
        let origin = origin.to_point();
        self.follow(Ray { origin, tail: origin, head: target.to_point() })
    }

    /// Whether a point is inside, on the boundary or outside, as one that is not finite is. O(log n).
    pub fn locate(&self, point: impl ToPoint) -> Location {
        let point = finite(point.to_point()).ok();
        match point.and_then(|point| self.locator.place(&self.cells, point)) {
            None => Location::Outside,
            Some(Place::Corner(_)) => Location::Boundary,
            Some(Place::Side(side)) if self.cells.at(side).is_wall() => Location::Boundary,
            Some(_) => Location::Inside,
        }
    }

    fn follow(&self, ray: Ray) -> Result<Hit, VisibilityError> {
        let cells = &self.cells;
        let origin = finite(ray.origin)?;
        if finite(ray.head)? == ray.tail {
            return Err(VisibilityError::NoDirection(origin));
        }
        let place = self.locator.place(cells, origin);
        let end = place.and_then(|place| Flight { cells, ray: &ray }.end(place));
        let vertex = |side: u32| self.ring[cells.at(side).corner as usize];
        let (side, contact) = match end.ok_or(VisibilityError::Outside(origin))? {
            Obstacle::Corner(side) => (side, Contact::Corner(vertex(side))),
            Obstacle::Side(side) => {
                (side, Contact::Side(edge_key([side, cells.next(side)].map(vertex))))
            }
        };
        Ok(Hit { contact, ray, ends: cells.ends(side) })
    }
}
