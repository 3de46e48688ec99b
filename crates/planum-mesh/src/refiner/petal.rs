//! Where to put a point so that a short side gets a good triangle, and few more points are needed.
//!
//! The *petal* of the side p q is the disc of the points that see it at the least angle or more.
//! Erten and Üngör (Quality triangulations with locally optimal Steiner points, 2009) take the point
//! of the petal that is farthest from all vertices. That is the petal's top, Üngör's *off-centre*, if
//! the triangle's circumcentre lies beyond it. Otherwise it is a Voronoi vertex in the petal, or the
//! point where a Voronoi edge leaves it.
//!
//! ```text
//!          . top .
//!        .    |    .
//!        .  centre .
//!         .   |   .
//!           p---q
//! ```

use super::{Refiner, lattice};
use crate::bounds::EQUILATERAL_AREA;
use crate::vector::{Frame, Vector, circumcentre};
use planum_dcel::Point;
use planum_dcel::low_level::{next, previous};
use smallvec::{SmallVec, smallvec};

/// The Voronoi edges that one search may follow. More seldom find a better point.
const MOST_EDGES: usize = 12;
/// The degrees that a new triangle has to spare, so that rounding cannot make it bad.
const MARGIN: f64 = 0.5;
/// The part of a bound on area that a new triangle aims to fill.
pub(super) const FILL: f64 = 0.9;
/// Legs of this squared length over a unit side still meet it at 24°.
const SHORTEST_SQUARE_LEG: f64 = 0.3;
/// The part of its spacing by which a lattice point must stay clear of all vertices.
const LATTICE_CLEARANCE: f64 = 0.6;
/// The radius, in spacings of the lattice, from which a circle counts as wide.
const WIDE: f64 = 3.0;

/// The petal of a side of unit length. Heights are above the middle of the side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Petal {
    centre_height: f64,
    radius: f64,
    /// The tangent of its angle.
    tangent: f64,
}

impl Petal {
    pub(super) fn new(degrees: f64) -> Self {
        let angle = (degrees + MARGIN).to_radians();
        Self { centre_height: 0.5 / angle.tan(), radius: 0.5 / angle.sin(), tangent: angle.tan() }
    }
}

/// Points that would mend a bad triangle. At most one of the first two is there, and is the better.
pub(super) struct Candidates {
    pub(super) on_lattice: Option<Point>,
    pub(super) in_petal: Option<Point>,
    /// The circumcentre, or a point between it and the shortest side.
    pub(super) plain: Point,
}

impl Refiner {
    /// The candidates for the bad triangle with this shortest side.
    pub(super) fn candidates(&self, side: u32, max_area: f64) -> Candidates {
        let [p, q] = self.mesh.ends(side).map(|end| self.mesh.point(end));
        let frame = Frame::new(p, q);
        let base = frame.local(q);
        let apex = frame.local(self.mesh.point(self.mesh.apex(side)));
        // Heights are in lengths of the side.
        let at_height = |height: f64| base * 0.5 + base.left() * height;
        let circumcentre_height = 0.5 * apex.dot(apex - base) / base.cross(apex);
        let top = self.petal.centre_height + self.petal.radius;
        let square_leg = FILL / EQUILATERAL_AREA * frame.local_area(max_area) / base.square();
        let is_long = square_leg < SHORTEST_SQUARE_LEG;
        let frontal = if is_long { f64::INFINITY } else { frontal_height(square_leg) };
        let highest = top.min(frontal);
        let centre = at_height(circumcentre_height);
        let plain = frame.global(at_height(circumcentre_height.min(highest)));
        let mut candidates = Candidates { on_lattice: None, in_petal: None, plain };
        if frontal <= top || is_long {
            candidates.on_lattice = self.snap(plain, frame, centre, max_area);
        } else if circumcentre_height < top {
            let farthest = self.search_petal(side, frame, centre);
            candidates.in_petal = farthest.map(|point| frame.global(point));
        }
        candidates
    }

    /// The lattice point near a candidate, if it lies so deep in the empty circle around `centre`
    /// that it is far from all vertices.
    ///
    /// In a wide circle it is the one near the centre. A point at the edge of a wide space would be
    /// joined to a long stretch of that edge, and so would the next.
    fn snap(&self, candidate: Point, frame: Frame, centre: Vector, max_area: f64) -> Option<Point> {
        let spacing = lattice::spacing(max_area);
        let step = frame.local_length(spacing);
        let radius = centre.square().sqrt();
        let is_wide = radius > WIDE * step;
        let point =
            self.lattice?.snap(if is_wide { frame.global(centre) } else { candidate }, spacing);
        let depth = radius - (frame.local(point) - centre).square().sqrt();
        (depth >= LATTICE_CLEARANCE * step).then_some(point)
    }

    /// A point of the petal that is farther from all vertices than the circumcentre `start`.
    ///
    /// It follows Voronoi edges from `start`. Each is the bisector of a mesh edge, and ends at the
    /// circumcentre of the triangle beyond.
    fn search_petal(&self, side: u32, frame: Frame, start: Vector) -> Option<Vector> {
        let local = |vertex: u32| frame.local(self.mesh.point(vertex));
        let base = local(self.mesh.target(side));
        let centre = base * 0.5 + base.left() * self.petal.centre_height;
        let square_radius = base.square() * self.petal.radius.powi(2);
        let is_useful = |point: Vector| {
            let rise = base.cross(point);
            let run = base.dot(point).max(base.dot(base - point));
            // It must leave good angles at p and q, and lie in the circle of the bad triangle.
            rise >= self.petal.tangent * run && (point - start).square() < start.square()
        };
        let mut best = None;
        let mut best_clearance = start.square();
        let mut open: SmallVec<[(u32, Vector); 8]> =
            smallvec![(next(side), start), (previous(side), start)];
        for _ in 0..MOST_EDGES {
            let Some((exit, from)) = open.pop() else { break };
            if self.mesh.is_constrained(exit) {
                continue;
            }
            let entry = self.mesh.opposite(exit);
            let [a, b] = self.mesh.ends(entry).map(local);
            let mut end = circumcentre([a, b, local(self.mesh.apex(entry))]);
            if (end - centre).square() <= square_radius {
                open.extend([(next(entry), end), (previous(entry), end)]);
            } else {
                end = centre + leave_circle(from - centre, (b - a).left(), square_radius);
            }
            let clearance = (end - a).square();
            if clearance > best_clearance && is_useful(end) {
                best = Some(end);
                best_clearance = clearance;
            }
        }
        best
    }
}

/// Where a ray from inside a circle around the origin meets that circle.
fn leave_circle(from: Vector, direction: Vector, square_radius: f64) -> Vector {
    let along = from.dot(direction);
    let root = (along * along + direction.square() * (square_radius - from.square())).sqrt();
    from + direction * ((root - along) / direction.square())
}

/// The height over a side of unit length of the triangle with the legs of an equilateral one, but
/// with no more than that one's area.
///
/// Placed so, points advance as a front and form a nearly regular lattice, as in Rebay's method
/// (Efficient unstructured mesh generation by means of Delaunay triangulation and Bowyer-Watson
/// algorithm, 1993).
fn frontal_height(square_leg: f64) -> f64 {
    let area = square_leg * EQUILATERAL_AREA;
    (square_leg - 0.25).sqrt().min(2.0 * area)
}
