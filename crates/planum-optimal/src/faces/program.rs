//! The integer program of a face (Dantzig, Hoffman and Hu), and its relaxation.
//!
//! Choose empty triangles so that each side has one on its left, and each chord has as many on its
//! left as on its right. The solver works in floating point, so nothing it says is taken on trust:
//! its prices give a bound that is worked out here, and its tilings are checked in integers.

use super::face::{Chord, Face};
use crate::intervals::Tiling;
use crate::pace::{Pace, Stopped};
use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution, SolveOptions, Variable};
use planum_dcel::low_level::{Stopwatch, sum};
use planum_predicates::{Location, in_triangle, orientation};
use std::collections::BTreeMap;
use std::time::Duration;

/// With more triangles the solver is too slow, and looks at the clock too seldom.
const CAPACITY: usize = 30_000;
/// The cost of the longest chord, so that the solver's absolute tolerances are relatively small.
const LONGEST: f64 = 1024.0;
/// How long the solver runs between two looks at the cancel flag.
const SLICE: Duration = Duration::from_millis(100);

/// A side of a triangle: its equation, and its sign there. The face's sides come after its chords.
pub(super) type Term = (usize, f64);

pub(super) struct Triangle {
    corners: [u32; 3],
    pub(super) terms: [Term; 3],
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
        let mut arcs: BTreeMap<[u32; 2], Term> = BTreeMap::new();
        for (equation, &Chord { ends: [a, b], .. }) in face.chords.iter().enumerate() {
            arcs.extend([([a, b], (equation, 1.0)), ([b, a], (equation, -1.0))]);
        }
        arcs.extend(face.sides().zip(face.chords.len()..).map(|(side, at)| (side, (at, 1.0))));
        let longest = face.chords.iter().map(|chord| chord.length).fold(0.0, f64::max);
        let unit = (longest / LONGEST).max(f64::MIN_POSITIVE);
        let half = |term: Term| face.chords.get(term.0).map_or(0.0, |c| c.length / unit / 2.0);
        let mut triangles = Vec::new();
        for (&[a, b], &first) in arcs.iter().filter(|(ends, _)| ends[0] < ends[1]) {
            for (&[_, c], &second) in arcs.range([b, a + 1]..[b + 1, 0]) {
                pace.spend(16)?;
                let Some(&third) = arcs.get(&[c, a]) else { continue };
                pace.spend(4 * face.points.len())?;
                if is_empty(face, [a, b, c]) {
                    let terms = [first, second, third];
                    triangles.push(Triangle {
                        corners: [a, b, c],
                        terms,
                        cost: sum(terms.map(half)),
                    });
                }
            }
            if triangles.len() > CAPACITY {
                return Err(Stopped);
            }
        }
        let sides = face.sides().count();
        let size = (sides + 2 * face.chords_needed()) / 3;
        Ok(Self { face, triangles, equations: face.chords.len() + sides, size, unit })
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
        let (chords, most) = (self.face.chords.len(), 4.0 * self.ceiling() / self.unit);
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let prices: Vec<Variable> = (0..self.equations)
            .map(|equation| problem.add_var(f64::from(equation >= chords), (-most, most)))
            .collect();
        for triangle in self.among(allowed) {
            let terms = triangle.terms.map(|(equation, sign)| (prices[equation], sign));
            problem.add_constraint(terms, ComparisonOp::Le, triangle.cost);
        }
        let solution = solve(&problem, watch)?.ok_or(Stopped)?;
        let price = |equation: usize| solution.var_value(prices[equation]);
        let reduced = self.among(allowed).map(|triangle| {
            let paid = triangle.terms.map(|(equation, sign)| -sign * price(equation));
            sum(paid.into_iter().chain([triangle.cost]))
        });
        let reduced: Vec<f64> = reduced.collect();
        let mut rebates: Vec<f64> = reduced.iter().copied().filter(|&cost| cost < 0.0).collect();
        rebates.sort_unstable_by(f64::total_cmp);
        rebates.truncate(self.size);
        let bound = sum((chords..self.equations).map(price).chain(rebates));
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
        let (mut rows, mut shares) = (vec![Vec::new(); self.equations], Vec::new());
        for triangle in self.among(allowed) {
            let share = problem.add_var(triangle.cost, (0.0, f64::INFINITY));
            triangle.terms.iter().for_each(|&(equation, sign)| rows[equation].push((share, sign)));
            shares.push(share);
        }
        for (equation, row) in rows.into_iter().enumerate() {
            match (row.is_empty(), equation >= self.face.chords.len()) {
                (true, true) => return Ok(None),
                (true, false) => {}
                (false, is_side) => problem.add_constraint(row, ComparisonOp::Eq, is_side.into()),
            }
        }
        let values = |found: Solution| shares.iter().map(|&share| found.var_value(share)).collect();
        Ok(solve(&problem, watch)?.map(values))
    }

    /// The tiling of these triangles, if they meet every equation.
    pub(super) fn tiling(&self, chosen: &[u32]) -> Option<Tiling> {
        let mut totals = vec![0.0; self.equations];
        let terms = || self.among(chosen).flat_map(|triangle| triangle.terms);
        terms().for_each(|(equation, sign)| totals[equation] += sign);
        let (chords, sides) = totals.split_at(self.face.chords.len());
        let is_met = chords.iter().all(|&total| total == 0.0) && sides.iter().all(|&t| t == 1.0);
        let used = terms().filter(|term| term.1 > 0.0).filter_map(|t| self.face.chords.get(t.0));
        is_met.then(|| Tiling {
            cost: sum(used.map(|chord| chord.length)),
            triangles: self.among(chosen).map(|triangle| triangle.corners).collect(),
        })
    }

    pub(super) fn among(&self, ids: &[u32]) -> impl Iterator<Item = &Triangle> {
        ids.iter().map(|&id| &self.triangles[id as usize])
    }
}

/// Whether three corners turn left, with no other point of the face in or on their triangle.
fn is_empty(face: &Face, corners: [u32; 3]) -> bool {
    let [a, b, c] = corners.map(|corner| face.points[corner as usize]);
    let mut others = face.points.iter().filter(|point| ![a, b, c].contains(point));
    orientation(a, b, c).is_counterclockwise()
        && others.all(|&point| in_triangle(a, b, c, point) == Location::Outside)
}

/// The solver's optimum, or `None` when it finds the problem infeasible or fails.
fn solve(problem: &Problem, watch: &Stopwatch) -> Result<Option<Solution>, Stopped> {
    let mut options = SolveOptions::default();
    options.time_limit = Some(SLICE);
    options.tolerances.feasibility = 1e-10;
    let mut state = problem.solve_with(options);
    loop {
        match state {
            Ok(outcome) if outcome.is_optimal() => return Ok(outcome.into_solution().ok()),
            _ if watch.should_stop() => return Err(Stopped),
            Ok(outcome) => state = outcome.resume(),
            Err(_) => return Ok(None),
        }
    }
}
