//! Local search: take an edge out, and reconnect its sets for less.
//!
//! The *cost* of an edge is its length, and a penalty for each edge or point that it runs into.

use crate::short::drawing::Drawing;
use crate::short::graph::Graph;
use crate::short::hypergraph::Hypergraph;
use crate::short::sites::{Edge, Nearest, Pair, Sites};
use planum_predicates::low_level::power_of_two;
use std::cmp::Reverse;
use std::ops::Range;

/// A penalty beyond the length of any graph, so that a plane one stays plane.
pub(super) const FORBIDDING: f64 = power_of_two(450);
/// An exchange must save more than rounding could, so that none is ever undone.
const LEAST_SAVING: f64 = 1e-9;
/// New edges are sought from so many vertices of a part that was cut off.
const STARTS: usize = 24;
/// And from each to so many of the nearest members of the rest.
const ENDS: usize = 6;
/// The search stops after so many steps, and some more for each membership.
const BASE_STEPS: usize = 20_000_000;
const STEPS_FOR_A_MEMBERSHIP: usize = 1000;
/// What one search for the nearest members counts as.
const STEPS_OF_A_QUERY: usize = 50;

/// A support that costs no more than the given one.
pub(super) fn improve(sites: &Sites, sets: &Hypergraph, edges: &[Edge], penalty: f64) -> Vec<Edge> {
    let graph = Graph::new(sites.all().len(), edges.iter().copied());
    let drawing = Drawing::new(sites, edges);
    let mut search = Exchange { sites, sets, graph, drawing, penalty, queries: 0 };
    let budget = BASE_STEPS + STEPS_FOR_A_MEMBERSHIP.saturating_mul(sets.slot_count());
    let mut has_improved = true;
    while has_improved {
        has_improved = false;
        let mut edges = search.graph.edges();
        edges.sort_unstable_by_key(|&edge| Reverse(sites.pair(edge)));
        for edge in edges {
            if search.steps() > budget {
                return search.graph.edges();
            }
            has_improved |= search.replace(edge);
        }
    }
    search.graph.edges()
}

struct Exchange<'a> {
    sites: &'a Sites,
    sets: &'a Hypergraph,
    graph: Graph,
    drawing: Drawing<'a>,
    penalty: f64,
    queries: usize,
}

/// A set that is in two parts.
struct Gap<'a> {
    members: &'a [u32],
    /// One of the parts, ascending.
    part: Vec<u32>,
    /// Those of the part that are the fewest edges from the gap.
    starts: Vec<u32>,
}

impl Gap<'_> {
    fn is_bridged_by(&self, edge: Edge) -> bool {
        let [first, second] = edge.map(|end| self.part.binary_search(&end).is_ok());
        first != second && edge.iter().all(|end| self.members.binary_search(end).is_ok())
    }
}

impl<'a> Exchange<'a> {
    fn steps(&self) -> usize {
        self.graph.steps + self.drawing.steps + STEPS_OF_A_QUERY * self.queries
    }

    /// Replaces an edge by cheaper ones, or by none, and says whether it could.
    fn replace(&mut self, edge: Edge) -> bool {
        self.remove(edge);
        let mut credit = self.cost(edge, f64::INFINITY) * (1.0 - LEAST_SAVING);
        let mut gaps = self.gaps(edge);
        let mut added = Vec::new();
        while let Some((bridge, cost)) = self.best_bridge(&gaps, credit) {
            self.add(bridge);
            added.push(bridge);
            credit -= cost;
            gaps.retain(|gap| !gap.is_bridged_by(bridge));
        }
        if !gaps.is_empty() {
            for bridge in added {
                self.remove(bridge);
            }
            self.add(edge);
        }
        gaps.is_empty()
    }

    /// The sets that fall apart without an edge.
    fn gaps(&mut self, edge: Edge) -> Vec<Gap<'a>> {
        let sets = self.sets;
        let mut gaps = Vec::new();
        for (set, _) in sets.around(edge) {
            let members = sets.members(set);
            let Some(reached) = self.graph.part_cut_off(edge, members) else { continue };
            let starts = reached.iter().copied().take(STARTS).collect();
            let mut part = reached.to_vec();
            part.sort_unstable();
            gaps.push(Gap { members, part, starts });
        }
        gaps
    }

    /// An edge across the first gap that costs less than the credit, with its cost. Of those that
    /// are tried, it costs the least for each gap that it bridges.
    fn best_bridge(&mut self, gaps: &[Gap<'_>], credit: f64) -> Option<(Edge, f64)> {
        let mut best = None;
        let mut best_share = f64::INFINITY;
        for pair in self.pairs_across(gaps.first()?) {
            if pair.length() >= credit {
                break;
            }
            let bridged = gaps.iter().filter(|gap| gap.is_bridged_by(pair.edge)).count() as f64;
            let limit = credit.min(best_share * bridged);
            let cost = self.cost(pair.edge, limit);
            if cost < limit {
                best = Some((pair.edge, cost));
                best_share = cost / bridged;
            }
        }
        best
    }

    /// Some short pairs between the two parts, ascending.
    fn pairs_across(&mut self, gap: &Gap<'_>) -> Vec<Pair> {
        let is_in_part = |places: Range<usize>| {
            places.len() == 1 && gap.part.binary_search(&gap.members[places.start]).is_ok()
        };
        let mut pairs = Vec::new();
        let mut near = Vec::new();
        for &from in &gap.starts {
            let query = Nearest { from, among: gap.members, after: Pair::LEAST, count: ENDS };
            self.sites.nearest(query, is_in_part, &mut near);
            pairs.append(&mut near);
        }
        self.queries += gap.starts.len();
        pairs.sort_unstable();
        pairs
    }

    /// The cost of an edge that is not drawn, or some value beyond `limit` if the cost is.
    fn cost(&mut self, edge: Edge, limit: f64) -> f64 {
        let length = self.sites.pair(edge).length();
        if length >= limit {
            return length;
        }
        let affordable = ((limit - length) / self.penalty) as usize;
        let contacts = self.drawing.contacts(edge, affordable.saturating_add(1));
        length + self.penalty * contacts.total() as f64
    }

    fn add(&mut self, edge: Edge) {
        self.graph.add(edge);
        self.drawing.add(edge);
    }

    fn remove(&mut self, edge: Edge) {
        self.graph.remove(edge);
        self.drawing.remove(edge);
    }
}
