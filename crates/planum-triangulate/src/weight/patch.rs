//! A small polygon of triangles, and its lightest triangulation.

use planum_dcel::low_level::{NONE, Parts, next, previous, sides, triangle_of};
use planum_dcel::{Point, Rect};
use planum_predicates::low_level::power_of_two;
use planum_predicates::orientation;

/// The most corners of a polygon.
const CORNERS: usize = 12;
/// More than the relative rounding error of two sums of diagonals. A smaller gain may be a loss.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

/// The priority of a side that the polygon cannot grow across. Every length is greater.
const BARRED: f64 = -1.0;

/// A side of the polygon, which runs counterclockwise.
#[derive(Clone, Copy)]
struct Side {
    origin: u32,
    /// The half-edge on its far side.
    beyond: u32,
    /// Its length, or [`BARRED`].
    priority: f64,
}

#[derive(Default)]
pub(super) struct Patch {
    sides: Vec<Side>,
    triangles: Vec<u32>,
    diagonals: Vec<[Point; 2]>,
    /// For corners i < j: the least weight of the part from i to j, with the edge between them,
    /// and the third corner of the triangle on that edge.
    weights: [[f64; CORNERS]; CORNERS],
    apexes: [[u8; CORNERS]; CORNERS],
}

impl Patch {
    /// The triangles of the last polygon.
    pub(super) fn triangles(&self) -> &[u32] {
        &self.triangles
    }

    /// Grows a polygon from a triangle, and retriangulates it if that surely saves weight.
    pub(super) fn improve(&mut self, parts: &mut Parts, seed: u32) -> bool {
        self.grow(parts, seed);
        let mut corners = [Point::default(); CORNERS];
        let corners = &mut corners[..self.sides.len()];
        for (corner, side) in corners.iter_mut().zip(&self.sides) {
            *corner = parts.point(side.origin);
        }
        let length = measure(corners);
        let present: f64 = self.diagonals.iter().map(|&[a, b]| length(a, b)).sum();
        let goal = present * (1.0 - ROUNDING) - f64::MIN_POSITIVE;
        let improves = self.solve(corners, length) < goal;
        if improves {
            let last = self.sides.len() - 1;
            let base = self.build(parts, [0, last]);
            parts.link(base, self.sides[last].beyond);
        }
        improves
    }

    /// Takes in the triangle beyond the longest side, as long as no vertex is met twice.
    fn grow(&mut self, parts: &Parts, seed: u32) {
        let ends = |half_edge: u32| parts.ends(half_edge).map(|end| parts.point(end));
        let side = |half_edge: u32| {
            let [a, b] = ends(half_edge);
            let beyond = parts.opposite(half_edge);
            let priority = if beyond == NONE { BARRED } else { a.distance(b) };
            Side { origin: parts.origin(half_edge), beyond, priority }
        };
        self.sides.clear();
        self.sides.extend(sides(seed).map(side));
        self.triangles.clear();
        self.triangles.push(seed);
        self.diagonals.clear();
        while self.sides.len() < CORNERS {
            let longer = |a: usize, b: usize| {
                if self.sides[b].priority > self.sides[a].priority { b } else { a }
            };
            let place = (1..self.sides.len()).fold(0, longer);
            let Side { beyond, priority, .. } = self.sides[place];
            if priority == BARRED {
                break;
            }
            let apex = parts.apex(beyond);
            if self.sides.iter().any(|side| side.origin == apex) {
                self.sides[place].priority = BARRED;
                continue;
            }
            self.sides[place] = side(next(beyond));
            self.sides.insert(place + 1, side(previous(beyond)));
            self.triangles.push(triangle_of(beyond));
            self.diagonals.push(ends(beyond));
        }
        debug_assert_eq!(self.triangles.len() + 2, self.sides.len());
    }

    /// The least total length of diagonals, by the dynamic program of Gilbert and Klincsek.
    /// Counterclockwise triangles with the boundary of a simple polygon cover it once, so no
    /// diagonal needs a test for crossings.
    fn solve(&mut self, corners: &[Point], length: impl Fn(Point, Point) -> f64) -> f64 {
        let last = corners.len() - 1;
        for i in (0..last).rev() {
            self.weights[i][i + 1] = 0.0;
            for j in i + 2..=last {
                let mut least = f64::INFINITY;
                let mut apex = 0;
                for k in i + 1..j {
                    let weight = self.weights[i][k] + self.weights[k][j];
                    if weight < least
                        && orientation(corners[i], corners[k], corners[j]).is_counterclockwise()
                    {
                        least = weight;
                        apex = k;
                    }
                }
                let is_side = j - i == last;
                let own = if is_side { 0.0 } else { length(corners[i], corners[j]) };
                self.weights[i][j] = least + own;
                self.apexes[i][j] = apex as u8;
            }
        }
        self.weights[0][last]
    }

    /// Writes the triangles between two corners, and returns the half-edge from `j` to `i`.
    fn build(&self, parts: &mut Parts, [i, j]: [usize; 2]) -> u32 {
        // Each corner but the first and the last is the apex of one triangle.
        let apex = usize::from(self.apexes[i][j]);
        let triangle = self.triangles[apex - 1];
        parts.triangles[triangle as usize] = [i, apex, j].map(|place| self.sides[place].origin);
        let [first, second, base] = sides(triangle);
        for (half_edge, [from, to]) in [(first, [i, apex]), (second, [apex, j])] {
            let is_side = to == from + 1;
            let beyond =
                if is_side { self.sides[from].beyond } else { self.build(parts, [from, to]) };
            parts.link(half_edge, beyond);
        }
        base
    }
}

/// Distance, scaled by a power of two if sums in this polygon would overflow or lose their digits.
fn measure(corners: &[Point]) -> impl Fn(Point, Point) -> f64 + use<> {
    let size = Rect::bounding(corners).map_or(1.0, |bounds| bounds.width().max(bounds.height()));
    let scale = match size {
        ..1e-280 => power_of_two(200),
        1e280.. => power_of_two(-200),
        _ => 1.0,
    };
    move |a, b| Point::new(a.x * scale, a.y * scale).distance(Point::new(b.x * scale, b.y * scale))
}
