//! Sets of vertices, listed both by set and by vertex.

use super::sites::Edge;
use crate::SupportError;
use planum_predicates::low_level::counting_sort;
use std::ops::Range;

/// The most members that the sets may have together. Each takes about 24 bytes.
pub(crate) const MOST_MEMBERSHIPS: usize = 100_000_000;

/// That a vertex is in a set. The *slot* is its place in the list of all members, set after set.
#[derive(Clone, Copy, Default)]
pub(crate) struct Membership {
    pub(crate) set: u32,
    pub(crate) slot: u32,
}

pub(crate) struct Hypergraph {
    /// The vertex in each slot. Those of a set ascend.
    members: Vec<u32>,
    /// The first slot of each set, and then the number of slots.
    set_starts: Vec<u32>,
    /// Vertex after vertex, each with its sets ascending.
    memberships: Vec<Membership>,
    vertex_starts: Vec<u32>,
}

impl Hypergraph {
    /// `list` appends the distinct vertices of a set, ascending.
    pub(crate) fn new<T>(
        vertex_count: usize,
        sets: impl IntoIterator<Item = T>,
        mut list: impl FnMut(T, &mut Vec<u32>),
    ) -> Result<Self, SupportError> {
        let mut members = Vec::new();
        let mut set_starts = vec![0];
        for set in sets {
            list(set, &mut members);
            if members.len().max(set_starts.len()) > MOST_MEMBERSHIPS {
                return Err(SupportError::TooManyMemberships);
            }
            set_starts.push(members.len() as u32);
        }
        let by_set = set_starts.windows(2).zip(0..).flat_map(|(slots, set)| {
            (slots[0]..slots[1]).map(move |slot| Membership { set, slot })
        });
        let mut memberships = vec![Membership::default(); members.len()];
        let vertex_of = |membership: &Membership| members[membership.slot as usize] as usize;
        let vertex_starts =
            counting_sort(by_set, &mut memberships, vertex_count, vertex_of).into_starts();
        Ok(Self { members, set_starts, memberships, vertex_starts })
    }

    pub(crate) fn sets(&self) -> Range<u32> {
        0..self.set_starts.len() as u32 - 1
    }

    pub(crate) fn slot_count(&self) -> usize {
        self.members.len()
    }

    #[inline]
    pub(crate) fn first_slot(&self, set: u32) -> u32 {
        self.set_starts[set as usize]
    }

    #[inline]
    pub(crate) fn members(&self, set: u32) -> &[u32] {
        &self.members[self.first_slot(set) as usize..self.first_slot(set + 1) as usize]
    }

    #[inline]
    pub(crate) fn vertex_in(&self, slot: u32) -> u32 {
        self.members[slot as usize]
    }

    #[inline]
    pub(crate) fn memberships(&self, vertex: u32) -> &[Membership] {
        let start = self.vertex_starts[vertex as usize];
        let end = self.vertex_starts[vertex as usize + 1];
        &self.memberships[start as usize..end as usize]
    }

    /// The vertices that are in a set, ascending.
    pub(crate) fn covered(&self) -> Vec<u32> {
        let vertices = 0..self.vertex_starts.len() as u32 - 1;
        vertices.filter(|&vertex| !self.memberships(vertex).is_empty()).collect()
    }

    /// Each set that holds both ends of an edge, with their slots in it.
    #[inline]
    pub(crate) fn around(&self, edge: Edge) -> impl Iterator<Item = (u32, [u32; 2])> {
        let [mut first, mut second] = edge.map(|end| self.memberships(end));
        std::iter::from_fn(move || {
            loop {
                let a = *first.first()?;
                let b = *second.first()?;
                // A merge: the lesser set is passed, or both when they are the same.
                first = &first[usize::from(a.set <= b.set)..];
                second = &second[usize::from(b.set <= a.set)..];
                if a.set == b.set {
                    return Some((a.set, [a.slot, b.slot]));
                }
            }
        })
    }
}
