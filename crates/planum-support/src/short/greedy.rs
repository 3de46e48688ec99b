//! Taking the pairs that some set needs, shortest first, and dropping those that became spare.
//!
//! The pairs are never all listed. Those of each vertex to its few nearest neighbours are sorted
//! at the start. When the last of them has had its turn, the vertex goes on in each set that is
//! still in pieces, and asks for one pair at a time: the next that leaves its component.

use super::components::Components;
use super::graph::Graph;
use super::hypergraph::{Hypergraph, Membership};
use super::sites::{Edge, Nearest, Pair, Sites};
use planum_dcel::low_level::NONE;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The fewest and the most pairs that are listed for a vertex. The result depends on neither.
const FEWEST_LISTED: usize = 8;
const MOST_LISTED: usize = 32;
/// A listed pair serves all sets of its vertex at once, so one more pays for so many sets.
const SETS_FOR_A_PAIR: usize = 6;

/// The edges, shortest first, or a set that was left in pieces.
///
/// `admits` is asked once about each pair that a set needs at its turn, and the pair is an edge if
/// it agrees. The search gives up when it has refused more than `patience` pairs.
pub(crate) fn greedy(
    sites: &Sites,
    sets: &Hypergraph,
    patience: usize,
    mut admits: impl FnMut(Edge) -> bool,
) -> Result<Vec<Edge>, u32> {
    let mut components = Components::new(sets);
    let mut queue = Queue::new(sites, sets);
    let mut taken: Vec<Taken> = Vec::new();
    let mut refused = 0;
    let mut previous = Pair::LEAST;
    while let Some((pair, source)) = queue.pop() {
        debug_assert!(previous <= pair);
        // A pair may come from both ends, and for several sets.
        if pair != previous
            && let Some(set) = components.set_in_need(pair.edge)
        {
            if admits(pair.edge) {
                components.add(pair.edge, |_| {});
                taken.push(Taken { edge: pair.edge, needed_by: set });
            } else if refused == patience {
                return Err(set);
            } else {
                refused += 1;
            }
        }
        previous = pair;
        queue.refill(pair, source, &mut components);
    }
    match components.first_unconnected() {
        Some(set) => Err(set),
        None => Ok(without_spares(sites, sets, &taken, components.into_cycles())),
    }
}

struct Taken {
    edge: Edge,
    /// A set that needed it at its turn, and is the likeliest to need it still.
    needed_by: u32,
}

/// Drops each edge, longest first, without which all sets stay connected.
fn without_spares(
    sites: &Sites,
    sets: &Hypergraph,
    taken: &[Taken],
    mut cycles: Vec<u32>,
) -> Vec<Edge> {
    let mut graph = Graph::new(sites.all().len(), taken.iter().map(|taken| taken.edge));
    let mut kept = Vec::with_capacity(taken.len());
    for &Taken { edge, needed_by } in taken.iter().rev() {
        let around = || sets.around(edge).map(|(set, _)| set);
        // A set without a cycle needs all its edges, which spares most searches.
        let is_in_a_tree = |set: u32| cycles[set as usize] == 0;
        let mut is_bridge = |set: u32| graph.part_cut_off(edge, sets.members(set)).is_some();
        if is_in_a_tree(needed_by)
            || around().any(is_in_a_tree)
            || is_bridge(needed_by)
            || around().filter(|&set| set != needed_by).any(is_bridge)
        {
            kept.push(edge);
            continue;
        }
        graph.remove(edge);
        for set in around() {
            cycles[set as usize] -= 1;
        }
    }
    kept.reverse();
    kept
}

/// Why a pair is in the queue, which says what follows it there.
#[derive(Clone, Copy)]
enum Source {
    Listed,
    /// It is the last that is listed for this vertex.
    LastOf(u32),
    /// It led out of the component of this member.
    WayOut(Membership),
}

/// Ascending pairs, among which is every one that a set needs at its turn.
struct Queue<'a> {
    sites: &'a Sites,
    sets: &'a Hypergraph,
    /// Descending, each with the vertex whose last it is, or [`NONE`].
    listed: Vec<(Pair, u32)>,
    /// Each with its set and slot.
    ways_out: BinaryHeap<Reverse<(Pair, u32, u32)>>,
    scratch: Vec<Pair>,
}

impl<'a> Queue<'a> {
    fn new(sites: &'a Sites, sets: &'a Hypergraph) -> Self {
        let covered = sets.covered();
        let mut listed = Vec::with_capacity(covered.len() * FEWEST_LISTED);
        let mut last_listed = vec![Pair::LEAST; sites.all().len()];
        let mut near = Vec::new();
        for &from in &covered {
            let further = sets.memberships(from).len() / SETS_FOR_A_PAIR;
            let count = MOST_LISTED.min(FEWEST_LISTED + further);
            let query = Nearest { from, among: &covered, after: Pair::LEAST, count };
            sites.nearest(query, |_| false, &mut near);
            let Some((&last, others)) = near.split_last() else { continue };
            // The low end of a pair comes first, and may have listed it.
            let is_new = |pair: &&Pair| last_listed[pair.edge[0] as usize] < **pair;
            listed.extend(others.iter().filter(is_new).map(|&pair| (pair, NONE)));
            listed.push((last, from));
            last_listed[from as usize] = last;
        }
        listed.sort_unstable_by_key(|&(pair, _)| Reverse(pair));
        Self { sites, sets, listed, ways_out: BinaryHeap::new(), scratch: near }
    }

    fn pop(&mut self) -> Option<(Pair, Source)> {
        if let Some(&Reverse((pair, set, slot))) = self.ways_out.peek()
            && self.listed.last().is_none_or(|&(listed, _)| pair < listed)
        {
            self.ways_out.pop();
            return Some((pair, Source::WayOut(Membership { set, slot })));
        }
        let (pair, last_of) = self.listed.pop()?;
        Some((pair, if last_of == NONE { Source::Listed } else { Source::LastOf(last_of) }))
    }

    /// Adds what follows a pair that has had its turn.
    fn refill(&mut self, after: Pair, source: Source, components: &mut Components<'_>) {
        let members = match &source {
            Source::Listed => return,
            Source::LastOf(vertex) => self.sets.memberships(*vertex),
            Source::WayOut(member) => std::slice::from_ref(member),
        };
        for &member in members {
            let next = components.next_way_out(self.sites, member, after, &mut self.scratch);
            if let Some(pair) = next {
                self.ways_out.push(Reverse((pair, member.set, member.slot)));
            }
        }
    }
}
