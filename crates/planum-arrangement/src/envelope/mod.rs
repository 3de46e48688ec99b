mod lines;
mod merge;
mod motion;
mod polynomials;
mod segments;

pub use lines::LineEnvelope;
pub use motion::{Trajectory, closest_pair_timeline, nearest_neighbour_timeline};
pub use polynomials::PolynomialEnvelope;
pub use segments::{SegmentEnvelope, SegmentPiece};

use crate::EnvelopeError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Side {
    Lower,
    Upper,
}

fn collect_curves<T>(curves: impl IntoIterator<Item = T>) -> Result<Vec<T>, EnvelopeError> {
    crate::slope_order::collect_limited(curves).ok_or(EnvelopeError::TooManyCurves)
}

fn check_curve(index: usize, numbers: &[f64]) -> Result<(), EnvelopeError> {
    match numbers.iter().find(|value| !value.is_finite()) {
        Some(&value) => Err(EnvelopeError::NotFinite { index, value }),
        None => Ok(()),
    }
}
