//! The components into which a growing graph divides each set.

use super::hypergraph::{Hypergraph, Membership};
use super::sites::{Edge, Nearest, Pair, Sites};
use crate::union_find::UnionFind;
use std::ops::Range;

pub(crate) struct Components<'a> {
    sets: &'a Hypergraph,
    slots: UnionFind,
    /// For each set, its components less one.
    missing: Vec<u32>,
    /// For each set, its edges that closed a cycle in it.
    cycles: Vec<u32>,
    /// For each slot, the end of a run of slots from there that are known to be in one component.
    run_ends: Vec<u32>,
}

impl<'a> Components<'a> {
    /// Without edges.
    pub(crate) fn new(sets: &'a Hypergraph) -> Self {
        let missing = sets.sets().map(|set| sets.members(set).len().saturating_sub(1) as u32);
        Self {
            sets,
            slots: UnionFind::new(sets.slot_count()),
            missing: missing.collect(),
            cycles: vec![0; sets.sets().len()],
            run_ends: (1..=sets.slot_count() as u32).collect(),
        }
    }

    /// The first set in which the edge would join two components.
    pub(crate) fn set_in_need(&mut self, edge: Edge) -> Option<u32> {
        let mut unconnected =
            self.sets.around(edge).filter(|&(set, _)| self.missing[set as usize] > 0);
        unconnected
            .find(|&(_, [a, b])| self.slots.root(a) != self.slots.root(b))
            .map(|(set, _)| set)
    }

    /// Adds an edge, and tells `joined` each set in which it joins two components.
    pub(crate) fn add(&mut self, edge: Edge, mut joined: impl FnMut(u32)) {
        for (set, slots) in self.sets.around(edge) {
            let a = self.slots.root(slots[0]);
            let b = self.slots.root(slots[1]);
            if a == b {
                self.cycles[set as usize] += 1;
            } else {
                self.slots.unite(a, b);
                self.missing[set as usize] -= 1;
                joined(set);
            }
        }
    }

    pub(crate) fn first_unconnected(&self) -> Option<u32> {
        self.sets.sets().find(|&set| self.missing[set as usize] > 0)
    }

    /// The number of independent cycles in each set.
    pub(crate) fn into_cycles(self) -> Vec<u32> {
        self.cycles
    }

    /// The next pair from a member to another component of its set.
    ///
    /// There is none for the component of the set's first member. Every pair that the set needs has
    /// an end outside that one, and is found from there.
    pub(crate) fn next_way_out(
        &mut self,
        sites: &Sites,
        Membership { set, slot }: Membership,
        after: Pair,
        scratch: &mut Vec<Pair>,
    ) -> Option<Pair> {
        if self.missing[set as usize] == 0 {
            return None;
        }
        let sets = self.sets;
        let first_slot = sets.first_slot(set);
        let root = self.slots.root(slot);
        if root == self.slots.root(first_slot) {
            return None;
        }
        let query =
            Nearest { from: sets.vertex_in(slot), among: sets.members(set), after, count: 1 };
        let is_own = |places: Range<usize>| {
            self.are_all_under(
                root,
                first_slot + places.start as u32..first_slot + places.end as u32,
            )
        };
        sites.nearest(query, is_own, scratch);
        scratch.first().copied()
    }

    /// Whether some slots all have this root. Components only grow, so a run is walked just once
    /// from each start, and a search skips a large component at a step.
    fn are_all_under(&mut self, root: u32, slots: Range<u32>) -> bool {
        let mut reached = slots.start;
        while reached < slots.end && self.slots.root(reached) == root {
            reached = self.run_ends[reached as usize];
        }
        let known = &mut self.run_ends[slots.start as usize];
        *known = reached.max(*known);
        reached >= slots.end
    }
}
