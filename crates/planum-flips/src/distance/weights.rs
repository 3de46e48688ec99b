//! A lower bound from weights on empty triangles, in the manner of Sleator, Tarjan and Thurston.
//!
//! If no flip changes the total weight of a triangulation by more than 1, the difference of two
//! totals bounds their distance. The best weights solve a linear program, whose dual asks for the
//! fewest fractional flips that turn one set of triangles into the other. A first-order method
//! approaches both; its weights are then rounded to integers and checked against every flip, so
//! floating point decides how good the bound is but never whether it holds.
//!
//! A triangle has weight 0 until it is *opened*, which lists all the flips that it takes part in.

use super::apexes::Apexes;
use crate::FlipsError;
use crate::edge_slots::EdgeSlots;
use crate::map::{Map, map_bytes};
use crate::options::{Meter, bytes};
use crate::quad::{Quad, quad_triangles};
use planum_dcel::low_level::NONE;

/// The integer that stands for a weight of 1.
const UNIT: f32 = 65536.0;
/// A flip whose change comes this near to 1 joins the iteration.
const NEAR: f32 = 0.9;
/// Where the weight of a triangle of the target starts, and minus that of one of the source.
const FIRST_WEIGHT: f32 = 0.4;
/// Weights move slowly, since one that overshoots opens triangles that were never needed.
const WEIGHT_STEP: f32 = 0.04;
/// The most that converges, with four triangles in a flip.
const FLOW_STEP: f32 = 0.25 / WEIGHT_STEP;

/// Integer weights that no flip changes by more than `scale`.
#[derive(Default)]
pub(super) struct Certificate {
    weights: Vec<i32>,
    scale: i64,
    /// The weight of the target less that of the source.
    pub(super) rise: i64,
}

impl Certificate {
    /// The fewest flips that can raise the weight by so much.
    #[inline]
    pub(super) fn flips_for(&self, rise: i64) -> usize {
        rise.unsigned_abs().div_ceil(self.scale.max(1) as u64) as usize
    }
}

struct Triangle {
    corners: [u32; 3],
    is_open: bool,
    /// Its place in the iteration, or [`NONE`].
    row: u32,
}

#[derive(Default)]
pub(super) struct Weights {
    ids: Map<[u32; 3], u32>,
    triangles: Vec<Triangle>,
    /// The flips outside the iteration: two triangles that go and two that come.
    idle: Vec<[u32; 4]>,
    /// The flips in the iteration, by the rows of their triangles, and how much of each is made.
    active: Vec<[u32; 4]>,
    flows: Vec<f32>,
    /// By row: the triangle, its weight, and 1 if only the target has it or -1 if only the source.
    rows: Vec<u32>,
    weights: Vec<f32>,
    demands: Vec<f32>,
    epochs: usize,
    pub(super) best: Certificate,
}

/// What a flip adds to the total weight.
#[inline]
fn change<T: Copy + std::ops::Add<Output = T> + std::ops::Sub<Output = T>>(
    flip: [u32; 4],
    weight: impl Fn(usize) -> T,
) -> T {
    let [a, b, c, d] = flip.map(|triangle| weight(triangle as usize));
    (c + d) - (a + b)
}

impl Weights {
    pub(super) fn new(from: &EdgeSlots, to: &EdgeSlots) -> Self {
        let mut weights = Self::default();
        let [from, to] = [from, to].map(|mesh| {
            let mut triangles: Vec<[u32; 3]> = mesh.triangles().collect();
            triangles.sort_unstable();
            triangles
        });
        for (own, other, demand) in [(&from, &to, -1.0), (&to, &from, 1.0)] {
            for &corners in own.iter().filter(|corners| other.binary_search(corners).is_err()) {
                let triangle = weights.triangle(corners);
                let row = weights.row(triangle) as usize;
                weights.demands[row] = demand;
                weights.weights[row] = FIRST_WEIGHT * demand;
            }
        }
        weights
    }

    pub(super) fn bound(&self) -> usize {
        self.best.flips_for(self.best.rise)
    }

    /// What a flip adds to the weight of the best certificate.
    #[inline]
    pub(super) fn gain(&self, quad: Quad) -> i64 {
        let rows = quad_triangles(quad).map(|corners| {
            self.ids.get(&corners).map_or(NONE, |&id| self.triangles[id as usize].row)
        });
        change(rows, |row| self.best.weights.get(row).map_or(0, |&weight| weight.into()))
    }

    pub(super) fn bytes(&self) -> usize {
        let iteration = 2 * bytes(&self.flows) + bytes(&self.active) + 8 * bytes(&self.rows);
        map_bytes(&self.ids) + bytes(&self.triangles) + bytes(&self.idle) + iteration
    }

    fn triangle(&mut self, corners: [u32; 3]) -> u32 {
        *self.ids.entry(corners).or_insert_with(|| {
            self.triangles.push(Triangle { corners, is_open: false, row: NONE });
            self.triangles.len() as u32 - 1
        })
    }

    fn row(&mut self, triangle: u32) -> u32 {
        let row = &mut self.triangles[triangle as usize].row;
        if *row == NONE {
            *row = self.rows.len() as u32;
            self.rows.push(triangle);
            self.weights.push(0.0);
            self.demands.push(0.0);
        }
        *row
    }

    /// Improves the weights a little, and keeps their certificate if it is the best so far. After
    /// an error only the certificate may be used.
    pub(super) fn improve(
        &mut self,
        apexes: &mut Apexes,
        meter: &mut Meter,
    ) -> Result<(), FlipsError> {
        self.open_weighted(apexes, meter)?;
        self.activate_near(meter)?;
        self.certify();
        self.epochs += 1;
        self.iterate((4 * self.epochs).min(200), meter)
    }

    /// Opens every triangle that has a weight.
    fn open_weighted(&mut self, apexes: &mut Apexes, meter: &mut Meter) -> Result<(), FlipsError> {
        let mut quads = Vec::new();
        for row in 0..self.rows.len() {
            let id = self.rows[row] as usize;
            if self.triangles[id].is_open || self.weights[row] == 0.0 {
                continue;
            }
            meter.hold_growing(self.bytes() + apexes.bytes(), "the weight bound")?;
            let [a, b, c] = self.triangles[id].corners;
            for [a, b, c] in [[a, b, c], [b, c, a], [c, a, b]] {
                apexes.quads([a, b], Some(c), &mut quads, meter)?;
            }
            for quad in quads.drain(..) {
                let flip = quad_triangles(quad).map(|corners| self.triangle(corners));
                let is_listed =
                    flip.iter().any(|&triangle| self.triangles[triangle as usize].is_open);
                if !is_listed {
                    self.idle.push(flip);
                }
            }
            self.triangles[id].is_open = true;
        }
        Ok(())
    }

    /// Moves into the iteration the flips that are near to changing the weight too much.
    fn activate_near(&mut self, meter: &mut Meter) -> Result<(), FlipsError> {
        meter.spend(2 * (self.idle.len() + self.active.len()))?;
        let weight =
            |triangle: &Triangle| self.weights.get(triangle.row as usize).map_or(0.0, |&w| w);
        let weights: Vec<f32> = self.triangles.iter().map(weight).collect();
        let is_near = |flip: &mut [u32; 4]| change(*flip, |id| weights[id]).abs() > NEAR;
        for flip in self.idle.extract_if(.., is_near).collect::<Vec<_>>() {
            let flip = flip.map(|triangle| self.row(triangle));
            self.active.push(flip);
            self.flows.push(0.0);
        }
        Ok(())
    }

    /// Rounds the weights, and keeps them if their rise over their scale is the best so far. Every
    /// flip that touches a weighted triangle must be listed; the others change nothing.
    fn certify(&mut self) {
        let weights: Vec<i32> = self.weights.iter().map(|w| (w * UNIT).round() as i32).collect();
        let of_row = |row: usize| weights.get(row).map_or(0, |&weight| i64::from(weight));
        let active = self.active.iter().map(|&flip| change(flip, of_row));
        let idle = (self.idle.iter())
            .map(|&flip| change(flip, |id| of_row(self.triangles[id].row as usize)));
        let scale = active.chain(idle).map(i64::abs).max().unwrap_or(0).max(1);
        let rise = self.demands.iter().enumerate().map(|(row, &d)| d as i64 * of_row(row)).sum();
        let product = |a: i64, b: i64| i128::from(a) * i128::from(b.max(1));
        if product(rise, self.best.scale) > product(self.best.rise, scale) {
            self.best = Certificate { weights, scale, rise };
        }
    }

    /// The primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle), reflected
    /// and anchored at its start (Halpern).
    fn iterate(&mut self, rounds: usize, meter: &mut Meter) -> Result<(), FlipsError> {
        let mut steps = vec![0f32; self.rows.len()];
        for &row in self.active.as_flattened() {
            steps[row as usize] += 1.0;
        }
        // The more flips a triangle has, the smaller its step.
        for step in &mut steps {
            *step = WEIGHT_STEP / step.max(1.0);
        }
        let first_flows = self.flows.clone();
        let first_weights = self.weights.clone();
        // By row, the demand that the flows leave open.
        let mut unmet = self.demands.clone();
        for round in 1..=rounds {
            meter.spend(8 + self.active.len() + self.rows.len() / 4)?;
            let is_last = round == rounds;
            let pull = 1.0 / (round + 1) as f32;
            // Reflects the old value in the new one, and pulls that toward the first.
            let blend = |old: f32, new: f32, first: f32| {
                if is_last { new } else { (1.0 - pull) * (2.0 * new - old) + pull * first }
            };
            unmet.copy_from_slice(&self.demands);
            for ((&flip, flow), &first) in self.active.iter().zip(&mut self.flows).zip(&first_flows)
            {
                let pushed = *flow + FLOW_STEP * change(flip, |row| self.weights[row]);
                // Soft thresholding, since a flow costs its absolute value.
                let new = pushed - pushed.clamp(-FLOW_STEP, FLOW_STEP);
                let ahead = 2.0 * new - *flow;
                if ahead != 0.0 {
                    for (row, sign) in flip.into_iter().zip([1.0, 1.0, -1.0, -1.0]) {
                        unmet[row as usize] += sign * ahead;
                    }
                }
                *flow = blend(*flow, new, first);
            }
            let rows = self.weights.iter_mut().zip(&first_weights).zip(steps.iter().zip(&unmet));
            for ((weight, &first), (step, unmet)) in rows {
                *weight = blend(*weight, *weight + step * unmet, first);
            }
        }
        Ok(())
    }
}
