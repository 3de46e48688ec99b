//! Simple polygons that are hard to see through, as rings.

use crate::Xy;
use std::f64::consts::TAU;

/// Chvátal's comb, with three corners a tooth. No point sees the tips of two teeth.
pub fn comb(teeth: usize) -> Vec<Xy> {
    let last = (3 * teeth).saturating_sub(1);
    let height = |i: usize| if i % 3 == 1 { 10.0 } else { f64::from(i != 0 && i != last) };
    (0..3 * teeth).map(|i| [i as f64, height(i)]).collect()
}

/// A corridor that winds outward. Each turn needs at least 12 corners.
pub fn spiral(corners: usize, turns: usize) -> Vec<Xy> {
    let wall = |offset: f64| {
        (0..corners / 2).map(move |i| {
            let wound = (i * turns) as f64 / (corners / 2) as f64;
            let (sin, cos) = (TAU * wound).sin_cos();
            [(offset + wound) * cos, (offset + wound) * sin]
        })
    };
    wall(1.6).chain(wall(1.0).rev()).collect()
}
