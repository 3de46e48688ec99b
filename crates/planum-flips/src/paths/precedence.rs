//! Which flips of a path must come before which.
//!
//! A flip waits only for the two that made its triangles, its *makers*. Every order that keeps to
//! that is a path between the same two triangulations.

use crate::map::Map;
use crate::quad::{Flip, side_triangles};
use planum_dcel::low_level::NONE;

/// For each flip, the places of its makers, or [`NONE`] for a triangle of the start. They are in
/// the order of the ends of its added edge.
pub(crate) fn makers(flips: &[Flip]) -> Vec<[u32; 2]> {
    let mut maker_of: Map<[u32; 3], u32> = Map::default();
    let mut makers = Vec::with_capacity(flips.len());
    for (&[removed, added], place) in flips.iter().zip(0..) {
        let taken = side_triangles(removed, added);
        makers.push(taken.map(|triangle| maker_of.remove(&triangle).unwrap_or(NONE)));
        for triangle in side_triangles(added, removed) {
            maker_of.insert(triangle, place);
        }
    }
    makers
}

/// The flips in the fewest rounds, each as early as its makers allow.
pub(crate) fn pack(flips: &[Flip]) -> Vec<Vec<Flip>> {
    let mut rounds: Vec<Vec<Flip>> = Vec::new();
    let mut round_of: Vec<usize> = Vec::with_capacity(flips.len());
    for (&flip, makers) in flips.iter().zip(makers(flips)) {
        let [first, second] = makers.map(|maker| round_of.get(maker as usize).map_or(0, |r| r + 1));
        let round = first.max(second);
        if round == rounds.len() {
            rounds.push(Vec::new());
        }
        rounds[round].push(flip);
        round_of.push(round);
    }
    rounds
}
