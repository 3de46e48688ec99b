//! The triangles of living edges on a spoke. Every empty one is found, and few others.
//!
//! Turn away from the spoke at its far end, through the neighbours that both ends share. Each one's
//! triangle holds an earlier one, unless its angle at the near end is the least so far:
//!
//! ```text
//!              b
//!             / \             Turning at `far` meets a before b. At `near`, b has the greater
//!            / a \            angle, so the triangle of b holds a.
//!           /.' '.\
//!       near ----- far
//! ```
//!
//! The ranks of the neighbours decide that with no geometry.
//! Dead edges still show where the points are.

use super::Graph;
use super::apexes::Apexes;
use super::branchless::Sieve;
use super::ranks::Ranks;
use crate::sites::Sites;

/// The graph as seen from one vertex, the near end of its spokes.
pub(super) struct View<'a> {
    pub(super) sites: &'a Sites,
    pub(super) graph: &'a Graph,
    pub(super) apexes: &'a Apexes,
    pub(super) ranks: &'a Ranks,
    pub(super) vertex: u32,
}

/// A neighbour of both ends of a spoke.
#[derive(Clone, Copy, Default)]
struct CommonNeighbour {
    /// Its rank at the near end, less the spoke's. A negative difference wraps to a huge number, so
    /// this grows all the way counterclockwise from the spoke. It is never zero.
    turn: u32,
    /// The spoke to it from the far end.
    far_spoke: u32,
}

impl View<'_> {
    /// A neighbour in line with the spoke has a dead edge, so for the living this tells the side.
    #[inline]
    pub(super) fn is_left(&self, spoke: usize, apex: u32) -> bool {
        self.sites.turn(self.vertex, self.graph.targets[spoke], apex).is_counterclockwise()
    }

    /// The common neighbours of a spoke's ends, counterclockwise around the far end from the spoke:
    /// those on its right, and then those on its left.
    #[inline]
    fn common_neighbours<'a>(
        &self,
        spoke: usize,
        buffer: &'a mut Vec<CommonNeighbour>,
    ) -> &'a [CommonNeighbour] {
        let graph = self.graph;
        let far = graph.spokes(graph.targets[spoke]);
        let back = graph.opposite(spoke);
        let own_rank = self.ranks.of(graph.targets[spoke]);
        let mut common = Sieve::in_buffer(buffer, far.len());
        for run in [back + 1..far.end, far.start..back] {
            for (&other, far_spoke) in graph.targets[run.clone()].iter().zip(run.start as u32..) {
                let turn = self.ranks.of(other).wrapping_sub(own_rank);
                common.offer(CommonNeighbour { turn, far_spoke }, self.ranks.is_neighbour(other));
            }
        }
        common.into_kept()
    }

    /// The common neighbours to which both ends of the spoke have a living edge, as vertices.
    #[inline]
    fn living_apexes<'a>(
        &self,
        spoke: usize,
        found: &[CommonNeighbour],
        buffer: &'a mut Vec<u32>,
    ) -> &'a [u32] {
        let mut living = Sieve::in_buffer(buffer, found.len());
        for &CommonNeighbour { turn, far_spoke } in found {
            let near_spoke = (spoke as u32).wrapping_add(turn) as usize;
            let far_spoke = far_spoke as usize;
            let is_living = self.apexes.is_living(near_spoke) & self.apexes.is_living(far_spoke);
            living.offer(self.graph.targets[far_spoke], is_living);
        }
        living.into_kept()
    }
}

/// Buffers for the triangles on one spoke.
#[derive(Default)]
pub(super) struct Fans {
    common: Vec<CommonNeighbour>,
    empty: [Vec<CommonNeighbour>; 2],
    lefts: Vec<u32>,
    rights: Vec<u32>,
}

impl Fans {
    /// The apexes on the left and on the right of a spoke. O(far degree).
    ///
    /// A side without a common neighbour takes some of the other's, which [`View::is_left`] tells
    /// from the first.
    #[inline]
    pub(super) fn beside(&mut self, view: &View<'_>, spoke: usize) -> [&[u32]; 2] {
        let common = view.common_neighbours(spoke, &mut self.common);
        let [mut lefts, mut rights] =
            self.empty.each_mut().map(|buffer| Sieve::in_buffer(buffer, common.len()));

        // The left side is read from the back of the list, and the right side from its front, where
        // the least angle is the greatest turn.
        let mut least = u32::MAX;
        let mut greatest = 0;
        for (&right, &left) in common.iter().zip(common.iter().rev()) {
            lefts.offer(left, left.turn <= least);
            rights.offer(right, right.turn > greatest);
            least = least.min(left.turn);
            greatest = greatest.max(right.turn);
        }
        [
            view.living_apexes(spoke, lefts.into_kept(), &mut self.lefts),
            view.living_apexes(spoke, rights.into_kept(), &mut self.rights),
        ]
    }
}
