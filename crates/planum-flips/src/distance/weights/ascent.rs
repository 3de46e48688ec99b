//! Approaching the best weights by the proximal point method.
//!
//! Each proximal step seeks the weights that rise most from the source to the target, less a
//! penalty on the squared distance from the last ones, the *anchors*. Its dual has a *flow* for
//! each flip, which is how much of it is made. Hildreth's method solves that one flow at a time,
//! and keeps
//!
//! ```text
//! weight = anchor + mobility · (PACE · demand − what the flows make of the triangle)
//! ```
//!
//! Two passes for each step are enough, since the flows carry over.

use super::{Exchange, SIGNS, change};
use crate::FlipsError;
use crate::options::{Meter, bytes};

/// A flip whose change comes this near to 1 takes part in the passes.
pub(super) const NEAR: f32 = 0.9;
/// The flow of one whole flip, and so how far a step moves the weights. A weight that overshoots
/// opens triangles that were never needed.
const PACE: f32 = 0.7;

#[derive(Clone, Copy)]
pub(super) struct Active {
    pub(super) rows: Exchange,
    flow: f32,
    /// The flow that lowers its change by 1.
    pub(super) step: f32,
}

#[derive(Default)]
pub(super) struct Ascent {
    pub(super) active: Vec<Active>,
    /// The flips that were active once, and are not near now.
    pub(super) resting: Vec<Exchange>,
    /// By row.
    pub(super) weights: Vec<f32>,
    anchors: Vec<f32>,
    /// 1 if only the target has the triangle, and -1 if only the source.
    pub(super) demands: Vec<f32>,
}

impl Ascent {
    pub(super) fn bytes(&self) -> usize {
        // The passes and the certificate take four more numbers a row.
        bytes(&self.active) + bytes(&self.resting) + 7 * bytes(&self.weights)
    }

    /// The number of fractional flips, which the bound approaches.
    pub(super) fn cost(&self) -> f64 {
        self.active.iter().map(|flip| f64::from(flip.flow.abs() / PACE)).sum()
    }

    fn resize(&mut self, rows: usize) {
        for numbers in [&mut self.weights, &mut self.anchors, &mut self.demands] {
            numbers.resize(rows, 0.0);
        }
    }

    /// Adds a flip of the first path, when there are so many rows.
    pub(super) fn add_step(&mut self, flip: Exchange, rows: usize) {
        self.resize(rows);
        // A triangle on the way is made and taken, which cancels.
        for (row, sign) in flip.into_iter().zip(SIGNS) {
            self.demands[row as usize] += sign;
        }
        self.active.push(Active { rows: flip, flow: PACE, step: 0.0 });
    }

    /// Makes those flips active that have a flow or are near, `fresh` ones among them.
    pub(super) fn reselect(&mut self, mut fresh: Vec<Exchange>, rows: usize) {
        self.resize(rows);
        let is_near = |flip: Exchange| change(flip, |row| self.weights[row]).abs() > NEAR;
        fresh.extend(self.resting.extract_if(.., |flip| is_near(*flip)));
        let is_spare = |flip: &mut Active| flip.flow == 0.0 && !is_near(flip.rows);
        self.resting.extend(self.active.extract_if(.., is_spare).map(|flip| flip.rows));
        self.active.extend(fresh.into_iter().map(|rows| Active { rows, flow: 0.0, step: 0.0 }));
    }

    /// How freely each weight moves: less, the more active flips it is in. Sets their steps to suit.
    pub(super) fn mobilities(&mut self) -> Vec<f32> {
        let mut degrees = vec![0f32; self.weights.len()];
        for row in self.active.iter().flat_map(|flip| flip.rows) {
            degrees[row as usize] += 1.0;
        }
        let mobilities: Vec<f32> =
            degrees.into_iter().map(|degree| degree.max(1.0).sqrt().recip()).collect();
        for flip in &mut self.active {
            flip.step = flip.rows.iter().map(|&row| mobilities[row as usize]).sum::<f32>().recip();
        }
        mobilities
    }

    /// Takes so many proximal steps.
    pub(super) fn iterate(&mut self, steps: usize, meter: &mut Meter) -> Result<(), FlipsError> {
        let mut rows = self.rows_from_flows();
        for _ in 0..steps {
            meter.spend(8 + 4 * self.active.len())?;
            for _ in 0..2 {
                self.pass(&mut rows);
            }
            // The weights become the anchors, and the same flows move them as far again.
            for (row, anchor) in rows.iter_mut().zip(&mut self.anchors) {
                let moved = row.weight - *anchor;
                *anchor = row.weight;
                row.weight += moved;
            }
        }
        self.weights.copy_from_slice(&self.anchors);
        Ok(())
    }

    fn rows_from_flows(&mut self) -> Vec<Row> {
        let mut unmet: Vec<f32> = self.demands.iter().map(|demand| PACE * demand).collect();
        for flip in &self.active {
            for (row, sign) in flip.rows.into_iter().zip(SIGNS) {
                unmet[row as usize] -= sign * flip.flow;
            }
        }
        let rows = self.mobilities().into_iter().zip(unmet).zip(&self.anchors);
        rows.map(|((mobility, unmet), anchor)| Row { weight: anchor + mobility * unmet, mobility })
            .collect()
    }

    /// Gives each flip in turn the least flow at which its change is at most 1.
    fn pass(&mut self, rows: &mut [Row]) {
        for flip in &mut self.active {
            let pushed = flip.flow + flip.step * change(flip.rows, |row| rows[row].weight);
            let flow = pushed - pushed.max(-flip.step).min(flip.step);
            for (row, sign) in flip.rows.into_iter().zip(SIGNS) {
                let row = &mut rows[row as usize];
                row.weight -= sign * (flow - flip.flow) * row.mobility;
            }
            flip.flow = flow;
        }
    }
}

/// What a pass reads of a triangle, side by side in memory.
struct Row {
    weight: f32,
    mobility: f32,
}
