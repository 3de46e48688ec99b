//! The grid algorithm step by step as published, by brute force, with cells in rationals.

use planum_predicates::{compare_angles, compare_distances, compare_spans};
use planum_predicates::{on_segment, orientation, segments_cross};
use planum_testkit::Xy;
use planum_testkit::exact::{Big, BigInt, BigRational, area, distinct, integers, rational};
use planum_testkit::triangulations::Edge;
use planum_triangulate::{Phase, Point};
use std::collections::BTreeSet;

/// A plane graph that tests each new edge against everything.
#[derive(Clone)]
pub(crate) struct Plane {
    points: Vec<Point>,
    exact: Vec<Big>,
    vertices: Vec<u32>,
    pub(crate) edges: Vec<Edge>,
}

impl Plane {
    pub(crate) fn new(points: &[Xy]) -> Self {
        let (exact, vertices) = (integers(points), distinct(points));
        Self {
            points: points.iter().map(|&p| p.into()).collect(),
            exact,
            vertices,
            edges: Vec::new(),
        }
    }

    fn at(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    /// Every pair, by length and then by rise.
    pub(crate) fn segments_in_order(&self) -> Vec<Edge> {
        let pairs = self.vertices.iter().flat_map(|&a| self.vertices.iter().map(move |&b| [a, b]));
        let mut pairs: Vec<Edge> =
            pairs.filter(|&[a, b]| self.at(a).cmp_xy(self.at(b)).is_lt()).collect();
        pairs.sort_by(|first, second| {
            let ([a, b], [c, d]) = (first.map(|v| self.at(v)), second.map(|v| self.at(v)));
            compare_distances(a, b, c, d).then_with(|| compare_spans([a.y, b.y], [c.y, d.y]))
        });
        pairs.into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect()
    }

    fn has(&self, [a, b]: Edge) -> bool {
        self.edges.contains(&[a.min(b), a.max(b)])
    }

    pub(crate) fn fits(&self, [a, b]: Edge) -> bool {
        let (p, q) = (self.at(a), self.at(b));
        let crosses = |&[c, d]: &Edge| {
            ![a, b].contains(&c)
                && ![a, b].contains(&d)
                && segments_cross(p, q, self.at(c), self.at(d))
        };
        let meets = |&v: &u32| v != a && v != b && on_segment(p, q, self.at(v));
        a != b
            && !self.has([a, b])
            && !self.edges.iter().rev().any(crosses)
            && !self.vertices.iter().any(meets)
    }

    pub(crate) fn add(&mut self, [a, b]: Edge) -> bool {
        let fits = self.fits([a, b]);
        self.edges.extend(fits.then_some([a.min(b), a.max(b)]));
        fits
    }

    /// The vertex sequences of all faces, each with its face on the right.
    fn boundaries(&self) -> Vec<Vec<u32>> {
        let mut around = vec![Vec::new(); self.points.len()];
        let mut unwalked: BTreeSet<Edge> =
            self.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).collect();
        for &[a, b] in &unwalked {
            around[a as usize].push(b);
        }
        for (centre, ends) in self.points.iter().zip(&mut around) {
            ends.sort_by(|&a, &b| compare_angles(*centre, self.at(a), self.at(b)));
        }
        let mut boundaries = Vec::new();
        while let Some(&[mut a, mut b]) = unwalked.first() {
            let mut sequence = Vec::new();
            while unwalked.remove(&[a, b]) {
                sequence.push(a);
                let ends = &around[b as usize];
                (a, b) =
                    (b, ends[(ends.iter().position(|&end| end == a).unwrap() + 1) % ends.len()]);
            }
            boundaries.push(sequence);
        }
        boundaries
    }
}

pub(crate) fn cell_side(gamma: f64, level: i32) -> BigRational {
    rational(gamma) * rational(3.0).pow(level)
}

/// The cell of every point at one level.
pub(crate) struct Cells(Vec<[BigInt; 2]>);

impl Cells {
    pub(crate) fn new(points: &[Xy], gamma: f64, level: i32) -> Self {
        let side = cell_side(gamma, level);
        let index = |value: f64| {
            let value = rational(value);
            let quotient =
                BigRational::new_raw(value.numer() * side.denom(), value.denom() * side.numer());
            quotient.floor().to_integer()
        };
        Self(points.iter().map(|point| point.map(index)).collect())
    }

    pub(crate) fn touch(&self, [a, b]: Edge) -> bool {
        (0..2).all(|axis| (&self.0[a as usize][axis] - &self.0[b as usize][axis]).bits() <= 1)
    }
}

/// When one end of a chain counts as visible to the other.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sight {
    /// The segment between them lies in the face, as the paper has it.
    Any,
    /// And the part of the face between the segment and the chain is bounded.
    Enclosing,
}

/// A vertex sequence, from its start vertex on.
struct Walk<'a> {
    plane: &'a Plane,
    cells: &'a Cells,
    sequence: Vec<u32>,
    sight: Sight,
}

impl Walk<'_> {
    fn vertex(&self, place: usize) -> u32 {
        self.sequence[place % self.sequence.len()]
    }

    fn at(&self, place: usize) -> Point {
        self.plane.at(self.vertex(place))
    }

    fn before(&self, place: usize) -> Point {
        self.at(place + self.sequence.len() - 1)
    }

    fn is_convex(&self, place: usize) -> bool {
        orientation(self.before(place), self.at(place), self.at(place + 1)).is_clockwise()
    }

    fn faces(&self, place: usize, point: Point) -> bool {
        let right_of_last = orientation(self.before(place), self.at(place), point).is_clockwise();
        let right_of_next = orientation(self.at(place), self.at(place + 1), point).is_clockwise();
        if self.is_convex(place) {
            right_of_last && right_of_next
        } else {
            right_of_last || right_of_next
        }
    }

    fn sees(&self, i: usize, j: usize) -> bool {
        self.faces(i, self.at(j))
            && self.faces(j, self.at(i))
            && self.plane.fits([self.vertex(i), self.vertex(j)])
            && (self.sight == Sight::Any || self.runs_clockwise(i, j))
    }

    fn runs_clockwise(&self, i: usize, j: usize) -> bool {
        let at = |place: usize| &self.plane.exact[self.vertex(place) as usize];
        (i + 1..j).map(|k| area(at(i), at(k), at(k + 1))).sum::<BigInt>() < BigInt::ZERO
    }

    fn is_near(&self, i: usize, j: usize) -> bool {
        self.cells.touch([self.vertex(i), self.vertex(j)])
    }

    fn rotate_to_start(&mut self) {
        let mut places: Vec<usize> = (0..self.sequence.len()).collect();
        places.sort_by(|&i, &j| {
            self.at(i).cmp_xy(self.at(j)).then(self.at(i + 1).cmp_xy(self.at(j + 1)))
        });
        let support = places.iter().find(|&&i| self.is_convex(i + 1) && !self.is_convex(i + 2));
        self.sequence.rotate_left(*support.unwrap_or(&places[0]));
    }

    /// Of two ways to triangulate a chain, the lighter. Where rounding could decide, the one that
    /// `chosen` holds.
    fn lighter(&self, ways: [Vec<[usize; 2]>; 2], chosen: &[Edge]) -> Vec<[usize; 2]> {
        let largest = ways[0]
            .iter()
            .flatten()
            .map(|&i| self.at(i).x.abs().max(self.at(i).y.abs()))
            .fold(0.0, f64::max);
        let scale = if largest > 1e200 {
            2f64.powi(-200)
        } else if largest < 1e-200 {
            2f64.powi(200)
        } else {
            1.0
        };
        let at = |i: usize| Point::new(self.at(i).x * scale, self.at(i).y * scale);
        let [first, second]: [f64; 2] =
            ways.each_ref().map(|way| way.iter().map(|&[i, j]| at(i).distance(at(j))).sum());
        let is_chosen = |&[i, j]: &[usize; 2]| {
            let [a, b] = [self.vertex(i), self.vertex(j)];
            chosen.contains(&[a.min(b), a.max(b)])
        };
        let is_tie = (first - second).abs() <= 1e-13 * first;
        let takes_second = if is_tie { ways[1].iter().all(is_chosen) } else { second < first };
        ways[usize::from(takes_second)].clone()
    }

    fn phase_one(&self, chosen: &[Edge]) -> Vec<Edge> {
        let m = self.sequence.len();
        let mut added = Vec::new();
        let mut k = 0;
        let mut after_start = 1;
        let mut opening_edges = 0;
        while k < m {
            let Some(l) = (k + 2..k + m + 2).find(|&l| self.is_convex(l - 1)) else { break };
            if !(self.is_near(k, l - 1) && self.sees(k, l)) {
                k += 1;
            } else if l - 1 < m {
                let q = if self.is_convex(l) { l - 1 } else { l - 2 };
                let reflex = (l + 1..).take_while(|&s| !self.is_convex(s));
                let joins = |&s: &usize| self.is_near(q + 1, s) && self.sees(q, s);
                let s = if joins(&(l + 1)) { reflex.filter(joins).last().unwrap_or(l) } else { l };
                let plain = (k..l - 1).map(|i| [i, l]).chain((l + 1..=s).map(|i| [k, i]));
                let mirrored = (q + 2..=s).map(|i| [q, i]).chain((k..q).map(|i| [i, s]));
                if s > l {
                    added.extend(self.lighter([plain.collect(), mirrored.collect()], chosen));
                } else {
                    added.extend(plain);
                }
                if k == 0 {
                    after_start = s;
                    opening_edges = added.len();
                }
                k = s;
            } else if l - 1 == m {
                // A 2-chain around the start vertex, with the first chain as a part of it.
                let published =
                    added.drain(..opening_edges).chain((k..m).map(|i| [i, after_start])).collect();
                let mirrored = (k..m).map(|i| [i, 1]).chain((2..=after_start).map(|i| [k, i]));
                added.extend(self.lighter([published, mirrored.collect()], chosen));
                k = m;
            } else {
                added.extend((k..l - 1).map(|i| [i, after_start]));
                k = m;
            }
        }
        added.into_iter().map(|edge| edge.map(|place| self.vertex(place))).collect()
    }
}

/// What a run did.
#[derive(Default)]
pub(crate) struct Run {
    /// Each edge with its level and phase, sorted.
    pub(crate) edges: Vec<(i32, Phase, Edge)>,
    /// Proposed ring edges that crossed an edge or met a point.
    pub(crate) obstructed: Vec<Edge>,
}

/// Runs every level. `chosen` only settles ties between the weights of two fans.
pub(crate) fn run(points: &[Xy], gamma: f64, sight: Sight, chosen: &[Edge]) -> Run {
    let mut plane = Plane::new(points);
    let mut run = Run::default();
    let mut waiting = plane.segments_in_order();
    for level in levels(points) {
        let cells = Cells::new(points, gamma, level);
        for edge in waiting.extract_if(.., |edge| cells.touch(*edge)) {
            run.edges.extend(plane.add(edge).then_some((level, Phase::Greedy, edge)));
        }
        let mut proposed = Vec::new();
        for sequence in plane.boundaries() {
            let mut walk = Walk { plane: &plane, cells: &cells, sequence, sight };
            walk.rotate_to_start();
            proposed.extend(walk.phase_one(chosen));
        }
        for [a, b] in proposed {
            if plane.add([a, b]) {
                run.edges.push((level + 1, Phase::Ring, [a.min(b), a.max(b)]));
            } else if a != b && !plane.has([a, b]) {
                run.obstructed.push([a, b]);
            }
        }
    }
    run.edges.sort_unstable();
    run
}

/// The levels at which anything can happen: those near the length of some pair.
pub(crate) fn levels(points: &[Xy]) -> BTreeSet<i32> {
    let level = |a: &Xy, b: &Xy| {
        let distance = Point::from(*a).distance(Point::from(*b)).min(f64::MAX);
        (distance > 0.0).then(|| distance.log(3.0) as i32)
    };
    let middles: BTreeSet<i32> =
        points.iter().flat_map(|a| points.iter().filter_map(|b| level(a, b))).collect();
    middles.into_iter().flat_map(|middle| middle - 2..=middle + 3).collect()
}
