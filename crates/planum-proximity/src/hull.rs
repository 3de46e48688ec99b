//! The corners of the hull, for the algorithms that insert them in a random order.

use planum_predicates::{Point, convex_hull};
use rand::SeedableRng;
use rand::seq::SliceRandom;

/// The hull of points that have been checked.
pub(crate) fn hull_corners(points: &[Point]) -> Vec<u32> {
    convex_hull(points).unwrap_or_default()
}

/// Shuffles the same way on every call, so that results repeat.
pub(crate) fn shuffle<T>(items: &mut [T]) {
    items.shuffle(&mut rand_chacha::ChaCha8Rng::seed_from_u64(0));
}
