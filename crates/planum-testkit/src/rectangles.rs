//! Seeded families of rectangles, as `[x0, y0, x1, y1]`, with their centres in the unit square.

use crate::points::rng;
use rand::RngExt;

/// Squares whose sides are log-uniform between two lengths.
pub fn squares(count: usize, sides: [f64; 2], seed: u64) -> Vec<[f64; 4]> {
    family(count, sides, seed, |width, _| width)
}

/// Rectangles whose widths and heights are independent, and log-uniform between two lengths.
pub fn oblongs(count: usize, sides: [f64; 2], seed: u64) -> Vec<[f64; 4]> {
    family(count, sides, seed, |_, other| other)
}

fn family(
    count: usize,
    [least, most]: [f64; 2],
    seed: u64,
    height: impl Fn(f64, f64) -> f64,
) -> Vec<[f64; 4]> {
    let mut rng = rng(seed);
    (0..count)
        .map(|_| {
            let [x, y, s, t]: [f64; 4] = std::array::from_fn(|_| rng.random());
            let [width, other] = [s, t].map(|share| least * (most / least).powf(share));
            let height = height(width, other);
            [x - width / 2.0, y - height / 2.0, x + width / 2.0, y + height / 2.0]
        })
        .collect()
}
