//! Short supports: the pairs that some set needs, shortest first.
//!
//! Pal, Raman, Ray and Singh observe in their conclusion that a maximal set of straight edges that
//! do not cross, and cut no set, is a support when the sets are convex and do not pierce. So while
//! a set is in pieces, some pair can still join two of them, whatever was taken before.

pub(crate) mod components;
pub(crate) mod drawing;
pub(crate) mod graph;
pub(crate) mod greedy;
mod hulls;
pub(crate) mod hypergraph;
pub(crate) mod sites;

use crate::SupportError;
use crate::rank_space::RankSpace;
use drawing::Drawing;
use greedy::greedy;
use hulls::Hulls;
use hypergraph::Hypergraph;
use planum_predicates::low_level::Site;
use sites::{Edge, Sites};

/// [`greedy`] with the pairs that keep the graph plane and cut no set.
pub(crate) fn without_cuts(
    sites: &Sites,
    sets: &Hypergraph,
    patience: usize,
) -> Result<Vec<Edge>, u32> {
    let hulls = Hulls::new(sites, sets);
    let mut drawing = Drawing::new(sites, &[]);
    greedy(sites, sets, patience, |edge| !hulls.are_cut_by(edge) && drawing.add_if_clear(edge))
}

/// The distinct points of a rank space.
pub(crate) fn sites_of(space: &RankSpace) -> Sites {
    let site = |&index: &u32| Site { point: space.points[index as usize], index };
    Sites::new(space.ranks.x_order().iter().map(site).collect())
}

/// The short support of some rectangles, as input indices, or `None` if piercing prevents one.
///
/// The order of (x, y) and that of (y, x) are the orders of the coordinates after a tiny shear.
/// That keeps lines straight, so boxes of ranks that do not pierce are convex sets that do not.
pub(crate) fn connect_rectangles(
    space: &RankSpace,
    sites: &Sites,
    rectangles: &[u32],
) -> Result<Option<Vec<[u32; 2]>>, SupportError> {
    let mut boxes: Vec<_> =
        space.boxes_of(rectangles).filter(|item| item.0.needs_edges()).collect();
    boxes.sort_unstable();
    boxes.dedup_by_key(|item| item.0);
    let sets = Hypergraph::new(sites.all().len(), boxes, |(_, index), members| {
        sites.list(space.rectangles[index as usize], |_| true, members);
    })?;
    Ok(without_cuts(sites, &sets, usize::MAX).ok().map(|edges| sites.input_edges(&edges)))
}
