//! A small polygon of triangles, and its lightest triangulation.

use planum_dcel::low_level::{NONE, Parts, next, previous};
use planum_dcel::{Point, Rect};
use planum_predicates::orientation;

const CORNERS: usize = 12;
/// More than the relative rounding error of two sums of diagonals. A smaller gain may be a loss.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

/// A side of the polygon, which runs counterclockwise.
#[derive(Clone, Copy)]
struct Side {
    origin: u32,
    /// The half-edge on its far side.
    beyond: u32,
    /// Its length, or a negative number once the polygon is known not to grow across it.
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
        corners.iter_mut().zip(&self.sides).for_each(|(at, side)| *at = parts.point(side.origin));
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
            let ([a, b], beyond) = (ends(half_edge), parts.opposite(half_edge));
            let priority = if beyond == NONE { -1.0 } else { a.distance(b) };
            Side { origin: parts.origin(half_edge), beyond, priority }
        };
        self.sides.clear();
        self.sides.extend((3 * seed..3 * seed + 3).map(side));
        self.triangles.clear();
        self.triangles.push(seed);
        self.diagonals.clear();
        while self.sides.len() < CORNERS {
            let longer = |a: usize, b: usize| {
                if self.sides[b].priority > self.sides[a].priority { b } else { a }
            };
            let place = (1..self.sides.len()).fold(0, longer);
            let Side { beyond, priority, .. } = self.sides[place];
            if priority < 0.0 {
                break;
            }
            let apex = parts.origin(previous(beyond));
            if self.sides.iter().any(|side| side.origin == apex) {
                self.sides[place].priority = -1.0;
                continue;
            }
            self.sides[place] = side(next(beyond));
            self.sides.insert(place + 1, side(previous(beyond)));
            self.triangles.push(beyond / 3);
            self.diagonals.push(ends(beyond));
        }
    }

    /// The least total length of diagonals. Counterclockwise triangles with the boundary of a
    /// simple polygon cover it once, so no diagonal needs a test for crossings.
    fn solve(&mut self, corners: &[Point], length: impl Fn(Point, Point) -> f64) -> f64 {
        let last = corners.len() - 1;
        for i in (0..last).rev() {
            self.weights[i][i + 1] = 0.0;
            for j in i + 2..=last {
                let (mut least, mut apex) = (f64::INFINITY, 0);
                for k in i + 1..j {
                    let weight = self.weights[i][k] + self.weights[k][j];
                    if weight < least
                        && orientation(corners[i], corners[k], corners[j]).is_counterclockwise()
                    {
                        (least, apex) = (weight, k);
                    }
                }
                let own = if j - i == last { 0.0 } else { length(corners[i], corners[j]) };
                (self.weights[i][j], self.apexes[i][j]) = (least + own, apex as u8);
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
        for (half_edge, [from, to]) in [(3 * triangle, [i, apex]), (3 * triangle + 1, [apex, j])] {
            let is_side = to == from + 1;
            let beyond =
                if is_side { self.sides[from].beyond } else { self.build(parts, [from, to]) };
            parts.link(half_edge, beyond);
        }
        3 * triangle + 2
    }
}

/// Distance, scaled by a power of two if sums in this polygon would overflow or lose their digits.
fn measure(corners: &[Point]) -> impl Fn(Point, Point) -> f64 + use<> {
    let size = Rect::bounding(corners).map_or(1.0, |bounds| bounds.width().max(bounds.height()));
    let large = f64::from_bits((1023 + 200) << 52);
    let scale = match size {
        ..1e-280 => large,
        1e280.. => 1.0 / large,
        _ => 1.0,
    };
    move |a, b| Point::new(a.x * scale, a.y * scale).distance(Point::new(b.x * scale, b.y * scale))
}
