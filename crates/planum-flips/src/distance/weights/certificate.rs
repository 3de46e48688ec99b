//! From weights that nearly keep the rule to integers that provably do.
//!
//! Dividing all weights by the greatest change would lose that share of the whole bound to one
//! flip. So the flips that break the rule are first mended where they are.

use super::ascent::Ascent;
use super::catalogue::Catalogue;
use super::{Exchange, LIGHT, SIGNS, change};
use crate::FlipsError;
use crate::options::{Meter, bytes};

/// The integer that stands for a weight of 1.
const UNIT: f32 = (1 << 20) as f32;

/// Integer weights, by row, that no flip changes by more than `scale`.
#[derive(Default)]
pub(in crate::distance) struct Certificate {
    weights: Vec<i32>,
    pub(super) scale: i64,
    /// The weight of the target less that of the source.
    pub(in crate::distance) rise: i64,
}

impl Certificate {
    pub(super) fn of(
        catalogue: &Catalogue,
        ascent: &mut Ascent,
        meter: &mut Meter,
    ) -> Result<Self, FlipsError> {
        let mut weights = project(ascent, meter)?;
        for (row, weight) in weights.iter_mut().enumerate() {
            if !catalogue.is_row_open(row) {
                *weight = weight.clamp(-LIGHT, LIGHT);
            }
        }
        // One more row, of weight 0, stands for all triangles that have none.
        let idle = catalogue.idle_rows(weights.len() as u32);
        weights.push(0.0);
        let active = ascent.active.iter().map(|flip| flip.rows);
        let listed = active.chain(ascent.resting.iter().copied()).chain(idle.iter().copied());
        for _ in 0..20 {
            meter.spend(ascent.active.len() + ascent.resting.len() + idle.len())?;
            if shrink(&mut weights, listed.clone()) < 1.0002 {
                break;
            }
        }

        let weights: Vec<i32> = weights.iter().map(|w| (w * UNIT).round() as i32).collect();
        let weight = |row: usize| i64::from(weights[row]);
        // A flip that is not listed has four light triangles, and so a change of at most a unit.
        let changes = listed.map(|flip| change(flip, weight).abs());
        let scale = changes.fold(UNIT as i64, i64::max);
        let demands = ascent.demands.iter().enumerate();
        let rise = demands.map(|(row, &demand)| demand as i64 * weight(row)).sum();
        Ok(Self { weights, scale, rise })
    }

    /// The weight of a row, and 0 beyond the rows.
    #[inline]
    pub(super) fn weight(&self, row: usize) -> i64 {
        self.weights.get(row).map_or(0, |&weight| weight.into())
    }

    /// The fewest flips that can change the weight by so much.
    #[inline]
    pub(in crate::distance) fn flips_for(&self, rise: i64) -> usize {
        rise.unsigned_abs().div_ceil(self.scale.max(1) as u64) as usize
    }

    /// Whether its rise over its scale is the greater.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let product = |rise: i64, scale: i64| i128::from(rise) * i128::from(scale.max(1));
        product(self.rise, other.scale) > product(other.rise, self.scale)
    }

    pub(super) fn bytes(&self) -> usize {
        bytes(&self.weights)
    }
}

/// The weights after a few passes of Agmon's relaxation: each active flip that breaks the rule
/// moves its four weights until it keeps the rule, and half as far again.
fn project(ascent: &mut Ascent, meter: &mut Meter) -> Result<Vec<f32>, FlipsError> {
    let mobilities = ascent.mobilities();
    let mut weights = ascent.weights.clone();
    for _ in 0..10 {
        meter.spend(ascent.active.len())?;
        for flip in &ascent.active {
            let change = change(flip.rows, |row| weights[row]);
            if change.abs() > 1.0 {
                let flow = 1.5 * (change - change.signum()) * flip.step;
                for (row, sign) in flip.rows.into_iter().zip(SIGNS) {
                    weights[row as usize] -= sign * flow * mobilities[row as usize];
                }
            }
        }
    }
    Ok(weights)
}

/// Mends each flip that breaks the rule by moving the weights that cause it toward 0, so that a
/// light triangle stays light. Returns the greatest change that it met.
fn shrink(weights: &mut [f32], flips: impl Iterator<Item = Exchange>) -> f32 {
    let mut greatest = 1f32;
    for flip in flips {
        let change = change(flip, |row| weights[row]);
        if change.abs() <= 1.000_01 {
            continue;
        }
        greatest = greatest.max(change.abs());
        let shares: [f32; 4] =
            std::array::from_fn(|i| SIGNS[i] * change.signum() * weights[flip[i] as usize]);
        let causes: f32 = shares.iter().map(|share| share.max(0.0)).sum();
        let factor = 1.0 - (change.abs() - 1.0) / causes;
        for (row, share) in flip.into_iter().zip(shares) {
            if share > 0.0 {
                weights[row as usize] *= factor;
            }
        }
    }
    greatest
}
