//! Inputs and checks that the other modules share.

use planum_optimal::OptimalTriangulation;
use planum_testkit::{Xy, points};

/// A regular polygon with rounded corners, and its centre.
pub(crate) fn wheel(spokes: usize) -> Vec<Xy> {
    let rim = points::circle(spokes).into_iter().map(|point| point.map(|v| (v * 1e6).round()));
    rim.chain([[0.0; 2]]).collect()
}

/// A circle with three points inside, which the filters leave as two holes of one face.
pub(crate) fn two_holes() -> Vec<Xy> {
    let inner = points::uniform(3, 836).into_iter().map(|point| point.map(|v| v - 0.5));
    points::circle(56).into_iter().chain(inner).collect()
}

/// The points times a power of two that brings the largest coordinate into a safe range.
pub(crate) fn tamed(set: &[Xy]) -> Vec<Xy> {
    let largest = set.iter().flatten().fold(0.0, |most: f64, value| most.max(value.abs()));
    let factor = if largest > 1e200 {
        2f64.powi(-400)
    } else if largest < 1e-200 {
        2f64.powi(600)
    } else {
        1.0
    };
    set.iter().map(|point| point.map(|value| value * factor)).collect()
}

pub(crate) fn assert_close(found: f64, wanted: f64) {
    assert!((found - wanted).abs() <= 1e-13 * wanted, "found {found}, wanted {wanted}");
}

/// A valid triangulation of the whole hull, with a bound that fits its weight.
pub(crate) fn assert_valid(result: &OptimalTriangulation) {
    result.validate().unwrap();
    assert!(result.fills_hull());
    assert!(result.lower_bound().is_finite() && result.lower_bound() <= result.weight());
    assert_eq!(result.cost(), result.weight());
}

pub(crate) fn assert_proven(result: &OptimalTriangulation) {
    assert_valid(result);
    assert!(result.is_optimal() && result.tolerance() < 1e-12, "{}", result.tolerance());
}
