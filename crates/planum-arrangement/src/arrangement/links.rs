//! The half-edge structure, on flat arrays.
//!
//! All rays end in one vertex at infinity, so every face is a closed cycle. Half-edge `2e` of edge
//! `e` runs with its line and `2e + 1` against it. Lines are known by rank: their position from top
//! to bottom at the far left.

use crate::line::{Crossing, Line};

pub(crate) const INFINITY: u32 = u32::MAX;

/// One half-edge, with its face on the left.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Link {
    pub(crate) next: u32,
    pub(crate) previous: u32,
    pub(crate) origin: u32,
    pub(crate) face: u32,
}

/// Aligned so that both halves share a cache line.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(crate) struct Edge(pub(crate) [Link; 2]);

#[derive(Clone, Debug, Default)]
pub(crate) struct Links {
    /// Distinct, by rank.
    pub(crate) lines: Vec<Line>,
    /// For each line, the half-edge on which it comes from infinity.
    pub(crate) first_on_line: Vec<u32>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) edge_ranks: Vec<u32>,
    /// A half-edge that leaves each vertex.
    pub(crate) vertex_edges: Vec<u32>,
    /// A half-edge of each face; empty when there are no lines.
    pub(crate) face_edges: Vec<u32>,
}

/// The half-edge of an edge that runs with its line.
#[inline]
pub(crate) fn forward_half(edge: u32) -> u32 {
    2 * edge
}

/// The same edge in the other direction.
#[inline]
pub(crate) fn opposite(half_edge: u32) -> u32 {
    half_edge ^ 1
}

#[inline]
pub(crate) fn is_forward(half_edge: u32) -> bool {
    half_edge & 1 == 0
}

impl Links {
    #[inline]
    pub(crate) fn at(&self, half_edge: u32) -> &Link {
        &self.edges[half_edge as usize / 2].0[half_edge as usize % 2]
    }

    #[inline]
    pub(crate) fn at_mut(&mut self, half_edge: u32) -> &mut Link {
        &mut self.edges[half_edge as usize / 2].0[half_edge as usize % 2]
    }

    #[inline]
    pub(crate) fn rank(&self, half_edge: u32) -> u32 {
        self.edge_ranks[half_edge as usize / 2]
    }

    #[inline]
    pub(crate) fn line(&self, half_edge: u32) -> &Line {
        &self.lines[self.rank(half_edge) as usize]
    }

    #[inline]
    pub(crate) fn target(&self, half_edge: u32) -> u32 {
        self.at(opposite(half_edge)).origin
    }

    /// The position of a finite target: the next side of a face is always on another line.
    #[inline]
    pub(crate) fn corner(&self, half_edge: u32) -> Crossing<'_> {
        let own = self.rank(half_edge);
        let next = self.rank(self.at(half_edge).next);
        Crossing {
            flatter: &self.lines[own.min(next) as usize],
            steeper: &self.lines[own.max(next) as usize],
        }
    }

    /// The half-edges of a face, counterclockwise from `start`.
    pub(crate) fn cycle(&self, start: u32) -> impl Iterator<Item = u32> + Clone {
        std::iter::successors(Some(start), move |&side| {
            Some(self.at(side).next).filter(|&next| next != start)
        })
    }

    /// The half-edges that leave the target of `arriving`, clockwise, its opposite last.
    pub(crate) fn clockwise_from(&self, arriving: u32) -> impl Iterator<Item = u32> + Clone {
        std::iter::successors(Some(self.at(arriving).next), move |&spoke| {
            (spoke != opposite(arriving)).then(|| self.at(opposite(spoke)).next)
        })
    }

    /// The forward half-edges of one line, in order.
    pub(crate) fn along(&self, rank: usize) -> impl Iterator<Item = u32> + Clone {
        std::iter::successors(Some(self.first_on_line[rank]), move |&edge| {
            if self.target(edge) == INFINITY {
                return None;
            }
            self.clockwise_from(edge).find(|&spoke| self.rank(spoke) == rank as u32)
        })
    }
}
