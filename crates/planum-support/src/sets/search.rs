//! The search for a plane support of arbitrary sets, or else one with few crossings.

use super::exchange::{FORBIDDING, improve};
use crate::short::drawing::{Contacts, Drawing};
use crate::short::greedy::greedy;
use crate::short::hypergraph::Hypergraph;
use crate::short::sites::{Edge, Nearest, Pair, Sites};
use crate::short::without_cuts;
use planum_dcel::PlanarGraph;

/// The pairs that a plane attempt may refuse, besides one for each membership. That is more than
/// all pairs of 400 points.
const PATIENCE: usize = 80_000;
/// Where crossings remain, avoiding one is worth so many edges of average length.
const EDGES_FOR_A_CROSSING: f64 = 2.0;

/// A support, and what keeps it from being plane.
pub(super) fn search(sites: &Sites, sets: &Hypergraph) -> (Vec<Edge>, Contacts) {
    let length = |edges: &[Edge]| edges.iter().map(|&edge| sites.pair(edge).length()).sum::<f64>();
    let contacts = |edges: &[Edge]| Drawing::new(sites, edges).all_contacts(edges);
    let shortened = |edges: Vec<Edge>| improve(sites, sets, &edges, FORBIDDING);

    // Sparing the hulls keeps convex sets open, but for others it may forbid the only way.
    let patience = PATIENCE + sets.slot_count();
    let mut drawing = Drawing::new(sites, &[]);
    let attempts = [
        without_cuts(sites, sets, patience),
        greedy(sites, sets, patience, |edge| drawing.add_if_clear(edge)),
    ];
    let plane = attempts.into_iter().flatten().map(shortened);
    if let Some(shortest) = plane.min_by(|a, b| length(a).total_cmp(&length(b))) {
        return (shortest, Contacts::default());
    }

    let free = unhindered(sites, sets);
    let penalty = EDGES_FOR_A_CROSSING * length(&free) / free.len().max(1) as f64;
    let balanced = improve(sites, sets, &free, penalty);
    let untangled = improve(sites, sets, &balanced, FORBIDDING);
    if contacts(&untangled).total() == 0 {
        return (untangled, Contacts::default());
    }
    if let Some(plane) = around_common_points(sites, sets) {
        return (shortened(plane), Contacts::default());
    }
    // Long detours are only worth their ink when they make the whole plane.
    let remaining = contacts(&balanced);
    (balanced, remaining)
}

/// The greedy support that may cross itself. For one set it is the minimum spanning tree.
fn unhindered(sites: &Sites, sets: &Hypergraph) -> Vec<Edge> {
    // With every pair admitted, no set is left in pieces.
    greedy(sites, sets, 0, |_| true).unwrap_or_default()
}

/// The minimum spanning tree of the points that are in all sets, with each other member joined to
/// the nearest of them, if that is plane (Castermans and others, *Short plane supports for spatial
/// hypergraphs*).
///
/// Within the Voronoi cell of a common point, every edge runs straight from that point. So two
/// edges can only meet there, or overlap.
fn around_common_points(sites: &Sites, sets: &Hypergraph) -> Option<Vec<Edge>> {
    let needs_edges = |set: u32| sets.members(set).len() > 1;
    let set_count = sets.sets().filter(|&set| needs_edges(set)).count();
    let depth = |vertex: u32| {
        sets.memberships(vertex).iter().filter(|member| needs_edges(member.set)).count()
    };
    let members = sets.covered().into_iter().filter(|&vertex| depth(vertex) > 0);
    let (common, others): (Vec<u32>, Vec<u32>) =
        members.partition(|&vertex| depth(vertex) == set_count);
    let core = Hypergraph::new(sites.all().len(), [&common], |set, all| all.extend(set)).ok()?;
    let mut edges = unhindered(sites, &core);
    let mut nearest = Vec::new();
    for from in others {
        let query = Nearest { from, among: &common, after: Pair::LEAST, count: 1 };
        sites.nearest(query, |_| false, &mut nearest);
        edges.push(nearest.first()?.edge);
    }
    let points = sites.all().iter().map(|site| site.point);
    PlanarGraph::from_edges(points, &edges).is_ok().then_some(edges)
}
