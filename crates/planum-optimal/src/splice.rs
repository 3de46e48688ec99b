//! Puts the solved part of an interrupted search into a whole triangulation.

use planum_dcel::Triangulation;
use planum_dcel::low_level::{NONE, Parts, triangle_of};
use planum_triangulate::low_level::flood;

/// The triangles of `whole`, with those of `part` in their place wherever a patch of `part` is
/// bounded by edges of `whole`. O(n log n).
pub(crate) fn splice(whole: &Triangulation, part: Vec<[u32; 3]>) -> Option<Vec<[u32; 3]>> {
    let mut part = Parts { triangles: part, ..Parts::default() };
    part.link_all().ok()?;
    // A patch is a set of triangles of `part` that hang together across edges not in `whole`.
    let find_in_whole = |side: u32| whole.find_edge(part.ends(side)).map(|found| found.index());
    let in_whole: Vec<Option<usize>> = part.half_edges().map(find_in_whole).collect();
    let is_in_whole = |side: u32| in_whole[side as usize].is_some();
    let misfits = part.half_edges().filter(|&s| part.opposite(s) == NONE && !is_in_whole(s));
    let is_unusable = flood(&part, misfits.collect(), is_in_whole);

    let whole = Parts::of(whole);
    let mut is_border = vec![false; whole.half_edges().len()];
    for side in part.half_edges() {
        if let Some(same) = in_whole[side as usize]
            && !is_unusable[triangle_of(side) as usize]
        {
            is_border[same] = true;
        }
    }
    let is_border = |side: u32| is_border[side as usize];
    let borders = whole.half_edges().filter(|&side| is_border(side));
    let is_replaced = flood(whole, borders.collect(), is_border);
    Some(unmarked(&part, is_unusable).chain(unmarked(whole, is_replaced)).collect())
}

fn unmarked(mesh: &Parts, marks: Vec<bool>) -> impl Iterator<Item = [u32; 3]> {
    mesh.triangles.iter().zip(marks).filter(|&(_, is_marked)| !is_marked).map(|(&kept, _)| kept)
}
