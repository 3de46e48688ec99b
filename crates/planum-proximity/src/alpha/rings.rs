//! The outline of some triangles of a mesh, as simple rings.

use super::shape::is_covered;
use planum_dcel::low_level::{NONE, Parts, next};
use planum_predicates::orientation;

/// For each piece that hangs together by edges, its outer ring and then its holes. O(n).
pub(super) fn trace(parts: &Parts, filled: &[bool]) -> Vec<Vec<Vec<u32>>> {
    let mut is_new = filled.to_vec();
    let mut is_traced = vec![false; parts.half_edges().len()];
    let mut places = vec![NONE; parts.points.len()];
    let (mut pieces, mut open) = (Vec::new(), Vec::new());
    for seed in 0..filled.len() {
        if !std::mem::take(&mut is_new[seed]) {
            continue;
        }
        let mut rings = Vec::new();
        open.push(seed as u32);
        while let Some(triangle) = open.pop() {
            for side in 3 * triangle..3 * triangle + 3 {
                if !is_covered(parts, filled, side) {
                    let walk = boundary_walk(parts, filled, side, &mut is_traced);
                    split_at_repeats(walk, &mut places, &mut rings);
                } else if std::mem::take(&mut is_new[parts.opposite(side) as usize / 3]) {
                    open.push(parts.opposite(side) / 3);
                }
            }
        }
        let outer = rings.iter().position(|ring| is_counterclockwise(parts, ring));
        rings.swap(0, outer.unwrap_or(0));
        pieces.push(rings);
    }
    pieces
}

/// The vertices along the boundary from a half-edge on, unless it has been walked before.
fn boundary_walk(
    parts: &Parts,
    filled: &[bool],
    mut side: u32,
    is_traced: &mut [bool],
) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        if std::mem::replace(&mut is_traced[side as usize], true) {
            return None;
        }
        let vertex = parts.origin(side);
        side = next(side);
        while is_covered(parts, filled, side) {
            side = next(parts.opposite(side));
        }
        Some(vertex)
    })
}

/// Cuts a closed walk into simple rings. `places` is all [`NONE`] before and after.
fn split_at_repeats(
    walk: impl Iterator<Item = u32>,
    places: &mut [u32],
    rings: &mut Vec<Vec<u32>>,
) {
    let mut path = Vec::new();
    let mut close = |ring: Vec<u32>, places: &mut [u32]| {
        ring.iter().for_each(|&vertex| places[vertex as usize] = NONE);
        rings.extend((!ring.is_empty()).then_some(ring));
    };
    for vertex in walk {
        if places[vertex as usize] != NONE {
            close(path.split_off(places[vertex as usize] as usize), places);
        }
        places[vertex as usize] = path.len() as u32;
        path.push(vertex);
    }
    close(path, places);
}

fn is_counterclockwise(parts: &Parts, ring: &[u32]) -> bool {
    let at = |place: usize| parts.point(ring[place % ring.len()]);
    let least = (1..=ring.len()).min_by(|&i, &j| at(i).cmp_xy(at(j)));
    least.is_some_and(|i| orientation(at(i - 1), at(i), at(i + 1)).is_counterclockwise())
}
