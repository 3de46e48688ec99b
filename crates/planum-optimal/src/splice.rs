//! Puts the solved part of an interrupted search into a whole triangulation.

use planum_dcel::Triangulation;
use planum_dcel::low_level::{NONE, Parts};

/// The triangles of `whole`, with those of `part` in their place wherever a patch of `part` is
/// bounded by edges of `whole`. O(n log n).
pub(crate) fn splice(whole: &Triangulation, part: Vec<[u32; 3]>) -> Option<Vec<[u32; 3]>> {
    let mut part = Parts { triangles: part, ..Parts::default() };
    part.link_all().ok()?;
    let in_whole = |side: u32| whole.find_edge(part.ends(side)).map(|found| found.index());
    let shared: Vec<Option<usize>> = part.half_edges().map(in_whole).collect();
    let is_shared = |side: u32| shared[side as usize].is_some();
    let ragged = part.half_edges().filter(|&side| part.opposite(side) == NONE && !is_shared(side));
    let unusable = flood(&part, ragged.collect(), is_shared);

    let whole = Parts::of(whole);
    let mut is_border = vec![false; whole.half_edges().len()];
    for side in (0..shared.len()).filter(|side| !unusable[side / 3]) {
        shared[side].into_iter().for_each(|same| is_border[same] = true);
    }
    let is_border = |side: u32| is_border[side as usize];
    let replaced = flood(whole, whole.half_edges().filter(|&s| is_border(s)).collect(), is_border);
    let all = part.triangles.iter().zip(unusable).chain(whole.triangles.iter().zip(replaced));
    Some(all.filter(|(_, is_dropped)| !is_dropped).map(|(&triangle, _)| triangle).collect())
}

/// Marks the triangles that can be reached from those of the half-edges without crossing a wall.
fn flood(mesh: &Parts, mut stack: Vec<u32>, is_wall: impl Fn(u32) -> bool) -> Vec<bool> {
    let mut reached = vec![false; mesh.triangles.len()];
    while let Some(side) = stack.pop() {
        if side != NONE && !std::mem::replace(&mut reached[side as usize / 3], true) {
            let sides = side / 3 * 3..side / 3 * 3 + 3;
            stack.extend(sides.filter(|&side| !is_wall(side)).map(|side| mesh.opposite(side)));
        }
    }
    reached
}
