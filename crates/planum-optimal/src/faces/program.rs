//! The integer program of a face (Dantzig, Hoffman and Hu), and its relaxation.
//!
//! Choose empty triangles so that each side has one on its left, and each chord has as many on its
//! left as on its right. The solver works in floating point, so nothing it says is taken on trust:
//! its prices give a bound that is worked out here, and its tilings are checked in integers.

use super::face::{Chord, Face};
use super::simplex::solve;
use crate::intervals::Tiling;
use crate::pace::{Pace, Stopped};
use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution};
use planum_dcel::low_level::{Stopwatch, sum};
use planum_predicates::{Location, in_triangle, orientation};
use std::collections::BTreeMap;

/// With more triangles the solver is too slow, and looks at the clock too seldom.
const CAPACITY: usize = 30_000;
/// The cost of the longest chord, so that the solver's absolute tolerances are relatively small.
const LONGEST: f64 = 1024.0;

/// A side of a triangle, as a term of the equation of its edge. The equation of a chord has the
/// chord's number, and those of the face's sides come after them.
#[derive(Clone, Copy)]
struct Term {
    equation: usize,
    /// 1 for a triangle on the left of the edge, and -1 for one on its right.
    sign: f64,
}

pub(super) struct Triangle {
    corners: [u32; 3],
    terms: [Term; 3],
    /// Half the length of its chords, in the program's unit.
    cost: f64,
}

pub(super) struct Program<'a> {
    pub(super) face: &'a Face,
    pub(super) triangles: Vec<Triangle>,
    equations: usize,
    /// The number of triangles in a tiling.
    size: usize,
    /// The length that costs 1.
    unit: f64,
}

/// A proven bound on the tilings from some triangles, and what using each adds to it at least.
pub(super) struct Prices {
    pub(super) bound: f64,
    pub(super) surcharges: Vec<f64>,
}

impl<'a> Program<'a> {
    /// Lists the empty triangles, unless they are too many.
    pub(super) fn new(face: &'a Face, pace: &mut Pace<'_>) -> Result<Self, Stopped> {
        if face.chords.len() > CAPACITY {
            return Err(Stopped);
        }
        let longest = face.chords.iter().map(|chord| chord.length).fold(0.0, f64::max);
        let unit = (longest / LONGEST).max(f64::MIN_POSITIVE);
        // A chord is paid for by two triangles, and a side of the face is free.
        let cost_of = |term: Term| {
            face.chords.get(term.equation).map_or(0.0, |chord| chord.length / unit / 2.0)
        };
        let arcs = directed_edges(face);
        let mut triangles = Vec::new();
        // Each triangle is found once, from its least corner.
        for (&[a, b], &first) in arcs.iter().filter(|([a, b], _)| a < b) {
            for (&[_, c], &second) in arcs.range([b, a + 1]..[b + 1, 0]) {
                pace.spend(16)?;
                let Some(&third) = arcs.get(&[c, a]) else { continue };
                pace.spend(4 * face.points.len())?;
                if is_empty(face, [a, b, c]) {
                    let terms = [first, second, third];
                    let cost = sum(terms.map(cost_of));
                    triangles.push(Triangle { corners: [a, b, c], terms, cost });
                }
            }
            if triangles.len() > CAPACITY {
                return Err(Stopped);
            }
        }
        let sides = face.sides().count();
        let half_edges = sides + 2 * face.chords_needed();
        debug_assert!(half_edges.is_multiple_of(3));
        let equations = face.chords.len() + sides;
        Ok(Self { face, triangles, equations, size: half_edges / 3, unit })
    }

    fn is_side(&self, equation: usize) -> bool {
        equation >= self.face.chords.len()
    }

    /// What the terms of an equation must add up to.
    fn total(&self, equation: usize) -> f64 {
        f64::from(self.is_side(equation))
    }

    /// The chords among the sides of a triangle.
    pub(super) fn chords_of(&self, id: u32) -> impl Iterator<Item = usize> {
        let equations = self.triangles[id as usize].terms.map(|term| term.equation);
        equations.into_iter().filter(|&equation| !self.is_side(equation))
    }

    /// A length that no tiling reaches.
    pub(super) fn ceiling(&self) -> f64 {
        (self.face.chords_needed() + 1) as f64 * LONGEST * self.unit
    }

    /// Solves the dual of the relaxation on some triangles.
    ///
    /// Whatever the prices of the equations, a tiling costs the prices of the face's sides plus
    /// the reduced costs of its triangles. Bounded prices keep the dual finite when there is none.
    pub(super) fn prices(&self, allowed: &[u32], watch: &Stopwatch) -> Result<Prices, Stopped> {
        let most = 4.0 * self.ceiling() / self.unit;
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut prices = Vec::with_capacity(self.equations);
        for equation in 0..self.equations {
            prices.push(problem.add_var(self.total(equation), (-most, most)));
        }
        for triangle in self.among(allowed) {
            let terms = triangle.terms.map(|term| (prices[term.equation], term.sign));
            problem.add_constraint(terms, ComparisonOp::Le, triangle.cost);
        }
        let solution = solve(&problem, watch)?.ok_or(Stopped)?;

        let price = |equation: usize| solution.var_value(prices[equation]);
        let reduced_cost = |triangle: &Triangle| {
            let paid = triangle.terms.map(|term| -term.sign * price(term.equation));
            sum(paid.into_iter().chain([triangle.cost]))
        };
        let reduced: Vec<f64> = self.among(allowed).map(reduced_cost).collect();
        // Inexact prices leave some reduced costs negative. A tiling may use the worst of them.
        let mut rebates: Vec<f64> = reduced.iter().copied().filter(|&cost| cost < 0.0).collect();
        rebates.sort_unstable_by(f64::total_cmp);
        rebates.truncate(self.size);
        let sides = self.face.chords.len()..self.equations;
        let bound = sum(sides.map(price).chain(rebates));
        let length = |cost: f64| cost.max(0.0) * self.unit * (1.0 - 8.0 * f64::EPSILON);
        Ok(Prices { bound: length(bound), surcharges: reduced.into_iter().map(length).collect() })
    }

    /// The share of each allowed triangle in a best solution of the relaxation, if it has one.
    pub(super) fn shares(
        &self,
        allowed: &[u32],
        watch: &Stopwatch,
    ) -> Result<Option<Vec<f64>>, Stopped> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut rows = vec![Vec::new(); self.equations];
        let mut shares = Vec::new();
        for triangle in self.among(allowed) {
            let share = problem.add_var(triangle.cost, (0.0, f64::INFINITY));
            for Term { equation, sign } in triangle.terms {
                rows[equation].push((share, sign));
            }
            shares.push(share);
        }
        for (equation, row) in rows.into_iter().enumerate() {
            if !row.is_empty() {
                problem.add_constraint(row, ComparisonOp::Eq, self.total(equation));
            } else if self.is_side(equation) {
                return Ok(None);
            }
        }
        let values = |found: Solution| shares.iter().map(|&share| found.var_value(share)).collect();
        Ok(solve(&problem, watch)?.map(values))
    }

    /// The tiling of these triangles, if they meet every equation.
    pub(super) fn tiling(&self, chosen: &[u32]) -> Option<Tiling> {
        let terms = || self.among(chosen).flat_map(|triangle| triangle.terms);
        let mut totals = vec![0.0; self.equations];
        for Term { equation, sign } in terms() {
            totals[equation] += sign;
        }
        if (0..self.equations).any(|equation| totals[equation] != self.total(equation)) {
            return None;
        }
        // Each chord is counted by the triangle on its left.
        let on_left = terms().filter(|term| term.sign > 0.0);
        let chords = on_left.filter_map(|term| self.face.chords.get(term.equation));
        Some(Tiling {
            cost: sum(chords.map(|chord| chord.length)),
            triangles: self.among(chosen).map(|triangle| triangle.corners).collect(),
        })
    }

    fn among(&self, ids: &[u32]) -> impl Iterator<Item = &Triangle> {
        ids.iter().map(|&id| &self.triangles[id as usize])
    }
}

/// The term of a triangle that has each directed edge on its boundary: chords run both ways, and
/// sides one way.
fn directed_edges(face: &Face) -> BTreeMap<[u32; 2], Term> {
    let mut arcs = BTreeMap::new();
    for (equation, &Chord { ends: [a, b], .. }) in face.chords.iter().enumerate() {
        arcs.insert([a, b], Term { equation, sign: 1.0 });
        arcs.insert([b, a], Term { equation, sign: -1.0 });
    }
    for (side, equation) in face.sides().zip(face.chords.len()..) {
        arcs.insert(side, Term { equation, sign: 1.0 });
    }
    arcs
}

/// Whether three corners turn left, with no other point of the face in or on their triangle.
fn is_empty(face: &Face, corners: [u32; 3]) -> bool {
    let [a, b, c] = corners.map(|corner| face.point(corner));
    let mut others = face.points.iter().filter(|point| ![a, b, c].contains(point));
    orientation(a, b, c).is_counterclockwise()
        && others.all(|&point| in_triangle(a, b, c, point) == Location::Outside)
}
