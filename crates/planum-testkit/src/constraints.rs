//! Points with segments that do not cross, of about a given number of points.

use crate::Xy;
use crate::points::{circle, rng, uniform};
use rand::RngExt;
use std::f64::consts::TAU;

/// Points, and segments as pairs of their indices.
pub type Drawing = (Vec<Xy>, Vec<[u32; 2]>);

/// A ring with its sides.
pub fn closed(ring: Vec<Xy>) -> Drawing {
    let count = ring.len() as u32;
    (ring, (0..count).map(|from| [from, (from + 1) % count]).collect())
}

/// A star-shaped ring whose radius wanders by a few side lengths at each step.
pub fn coast(count: usize, seed: u64) -> Drawing {
    let (mut rng, mut radius) = (rng(seed), 1.0);
    let step = 3.0 * TAU / count as f64;
    let wander = |direction: Xy| {
        radius *= (step * rng.random_range(-1.0..1.0)).exp();
        direction.map(|v| v * radius)
    };
    closed(circle(count).into_iter().map(wander).collect())
}

/// A star-shaped ring of long thin spikes.
pub fn star(count: usize, seed: u64) -> Drawing {
    let radii = uniform(count, seed).into_iter().map(|[v, _]| 0.1 + v);
    closed(circle(count).into_iter().zip(radii).map(|(p, radius)| p.map(|v| v * radius)).collect())
}

/// A comb whose slanted teeth and gaps have random lengths.
pub fn ragged_comb(count: usize, seed: u64) -> Drawing {
    let length = count as f64;
    let tooth = |(i, [v, _]): (usize, Xy)| {
        let y = (length * (1.0 + v + 2.0 * (i % 2) as f64)).floor();
        [i as f64 + y, y]
    };
    let teeth = uniform(count, seed).into_iter().enumerate().map(tooth);
    closed(teeth.chain([[length, 0.0], [-1.0, 0.0]]).collect())
}

/// A band that winds out and back, with five long sides a turn.
pub fn coarse_spiral(count: usize) -> Drawing {
    let at = |i: usize, offset: f64| {
        let (sin, cos) = (TAU * (i % 5) as f64 / 5.0).sin_cos();
        [cos, sin].map(|v| v * (10.0 + i as f64 + offset))
    };
    let half = 0..count / 2;
    closed(half.clone().map(|i| at(i, 2.0)).chain(half.rev().map(|i| at(i, 0.0))).collect())
}

/// Uniform points in the cells of a grid, with a random segment in each cell.
pub fn scattered_segments(count: usize, seed: u64) -> Drawing {
    let side = (count / 4).isqrt().max(1);
    let place = |(i, [x, y]): (usize, Xy)| [(i / 4 % side) as f64 + x, (i / 4 / side) as f64 + y];
    let segments = (0..count as u32 / 4).map(|cell| [4 * cell, 4 * cell + 1]).collect();
    (uniform(count, seed).into_iter().enumerate().map(place).collect(), segments)
}

/// Long level segments with a point between each two, so that each crosses many Delaunay edges.
pub fn rungs(count: usize, seed: u64) -> Drawing {
    let width = count as f64 * 100.0;
    let rung = |(i, [v, _]): (usize, Xy)| {
        let y = i as f64;
        [[0.0, y], [width, y], [width * (0.01 + 0.98 * v), y + 0.5]]
    };
    let segments = (0..count as u32 / 3).map(|i| [3 * i, 3 * i + 1]).collect();
    (uniform(count / 3, seed).into_iter().enumerate().flat_map(rung).collect(), segments)
}

/// Uniform points, all joined to the first.
pub fn fan(count: usize, seed: u64) -> Drawing {
    (uniform(count, seed), (1..count as u32).map(|far| [0, far]).collect())
}

/// One segment between two curved rows of points, across all the edges that join them.
pub fn corridor(count: usize) -> Drawing {
    let length = (count / 2) as f64;
    let post = |i: usize| {
        let (x, side) = ((i / 2) as f64, if i % 2 == 0 { 1.0 } else { -1.0 });
        [x, side * (2.0 - (x / length).powi(2))]
    };
    let ends = [[-1.0, 0.0], [length, 0.0]];
    (ends.into_iter().chain((0..count).map(post)).collect(), vec![[0, 1]])
}
