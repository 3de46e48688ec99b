//! The position of one vertex at which its triangles fall least short of their bounds.
//!
//! The *shortfall* of an angle is about the radians that it lacks, and that of an area is the part
//! by which it is too large. Gauss-Newton steps lower the sum of their squares. Each bound allows the
//! vertex a half-plane or a disc, so the positions that meet them all form a convex set.

use super::Refiner;
use crate::vector::{Frame, Vector};
use planum_dcel::Point;
use planum_dcel::low_level::{next, triangle_of};
use smallvec::SmallVec;

/// The Gauss-Newton steps of one move.
const STEPS: usize = 2;
/// The part of its trace that is added to the diagonal of the system.
const DAMPING: f64 = 0.02;
/// As a part of the distance to the nearest neighbour.
const LONGEST_STEP: f64 = 0.4;
/// The part of a bound on area that is aimed for, so that steps cross the bound and do not creep up to it.
const AREA_AIM: f64 = 0.98;

/// The triangle between the vertex and one side of the rim of its star, with what it aims for.
#[derive(Clone, Copy, Debug)]
struct Sector {
    /// Counterclockwise around the vertex, whose present position is the origin.
    rim: [Vector; 2],
    tangent: f64,
    max_area: f64,
}

type Star = SmallVec<[Sector; 12]>;

/// The normal equations of a least-squares problem in the plane.
#[derive(Default)]
struct Equations {
    xx: f64,
    xy: f64,
    yy: f64,
    pull: Vector,
}

impl Equations {
    /// Asks for a step whose dot product with `gradient` is `shortfall`.
    #[inline]
    fn add(&mut self, gradient: Vector, shortfall: f64) {
        self.xx += gradient.x * gradient.x;
        self.xy += gradient.x * gradient.y;
        self.yy += gradient.y * gradient.y;
        self.pull = self.pull + gradient * shortfall;
    }

    /// Adds what the vertex, at `at`, owes one of its triangles.
    #[inline]
    fn add_sector(&mut self, sector: &Sector, at: Vector) {
        let [a, b] = sector.rim;
        let rim = b - a;
        let from_a = at - a;
        let from_b = at - b;
        let cross = rim.cross(from_a);
        // The gradients of the angles at a and at b. The three angles have a constant sum.
        let at_a = || from_a.left() * from_a.square().recip();
        let at_b = || from_b.left() * -from_b.square().recip();
        let shortfall = |dot: f64| {
            let lack = dot * sector.tangent - cross;
            (lack > 0.0 && dot > 0.0).then(|| lack / (dot + lack))
        };
        if let Some(shortfall) = shortfall(rim.dot(from_a)) {
            self.add(at_a(), shortfall);
        }
        if let Some(shortfall) = shortfall(-rim.dot(from_b)) {
            self.add(at_b(), shortfall);
        }
        if let Some(shortfall) = shortfall(from_a.dot(from_b)) {
            self.add(-(at_a() + at_b()), shortfall);
        }
        if 0.5 * cross > sector.max_area {
            let scale = 0.5 / sector.max_area;
            self.add(rim.left() * -scale, cross * scale - 1.0);
        }
    }

    /// The best step, along `track` if there is one. Damping keeps the system regular.
    fn solve(&self, track: Option<Vector>) -> Vector {
        let damping = DAMPING * (self.xx + self.yy);
        let xx = self.xx + damping;
        let yy = self.yy + damping;
        if let Some(track @ Vector { x, y }) = track {
            let stiffness = xx * x * x + 2.0 * self.xy * x * y + yy * y * y;
            return track * (track.dot(self.pull) / stiffness);
        }
        let Vector { x, y } = self.pull;
        let adjugate = Vector { x: yy * x - self.xy * y, y: xx * y - self.xy * x };
        adjugate * (xx * yy - self.xy * self.xy).recip()
    }
}

/// Where the vertex should go, along the unit vector `track` if there is one. `None` if it should stay.
fn better_position(star: &[Sector], track: Option<Vector>) -> Option<Vector> {
    let mut at = Vector::ZERO;
    for _ in 0..STEPS {
        let mut equations = Equations::default();
        let mut nearest = f64::INFINITY;
        for sector in star {
            equations.add_sector(sector, at);
            nearest = nearest.min((sector.rim[0] - at).square());
        }
        if equations.pull == Vector::ZERO {
            break;
        }
        let step = equations.solve(track);
        // Angles are nearly linear in the position only well within the nearest neighbour.
        let allowed = LONGEST_STEP.powi(2) * nearest;
        let shortening =
            if step.square() > allowed { (allowed / step.square()).sqrt() } else { 1.0 };
        at = at + step * shortening;
    }
    (at != Vector::ZERO && at.square().is_finite()).then_some(at)
}

impl Refiner {
    /// A better position for a vertex, among the triangles of these spokes. They aim for the bound on
    /// area and for `tangent`, except those to which `only_tangent` gives an aim of their own.
    pub(super) fn propose(
        &self,
        vertex: u32,
        spokes: &[u32],
        tangent: f64,
        only_tangent: impl Fn(u32) -> Option<f64>,
    ) -> Option<Point> {
        let inner = spokes.iter().find(|&&spoke| self.is_inside(spoke))?;
        let frame = Frame::new(self.mesh.point(vertex), self.mesh.point(self.mesh.target(*inner)));
        let mut star = Star::new();
        for &spoke in spokes {
            let triangle = triangle_of(spoke);
            let Some(source) = self.mesh.region(triangle) else { continue };
            let [a, b] = self.mesh.ends(next(spoke));
            let rim = [frame.local(self.mesh.point(a)), frame.local(self.mesh.point(b))];
            star.push(if let Some(tangent) = only_tangent(triangle) {
                Sector { rim, tangent, max_area: f64::INFINITY }
            } else {
                let centroid = || frame.global((rim[0] + rim[1]) * (1.0 / 3.0));
                let max_area = AREA_AIM * frame.local_area(self.bounds.max_area(source, centroid));
                Sector { rim, tangent, max_area }
            });
        }
        let track = self.piece_under(vertex).map(|piece| piece.direction);
        let point = self.on_track(vertex, frame.global(better_position(&star, track)?));
        point.is_finite().then_some(point)
    }

    /// The nearest position that a vertex can take.
    pub(super) fn on_track(&self, vertex: u32, point: Point) -> Point {
        self.piece_under(vertex).map_or(point, |piece| piece.project(&self.mesh, point))
    }
}
