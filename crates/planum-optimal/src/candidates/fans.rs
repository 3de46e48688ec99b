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
//! The *ranks* of the neighbours, their places in the angular order, decide that with no geometry.
//! Dead edges still show where the points are.

use super::Graph;
use super::branchless::Sieve;
use crate::sites::Sites;
use planum_dcel::low_level::NONE;

/// The apex of a spoke that is in no optimum.
pub(super) const DEAD: u32 = u32::MAX;

/// The graph as seen from one vertex, the near end of its spokes.
pub(super) struct View<'a> {
    pub(super) sites: &'a Sites,
    pub(super) graph: &'a Graph,
    pub(super) apexes: &'a [u32],
    /// The rank of each neighbour around the vertex, and [`NONE`] for all others.
    pub(super) ranks: &'a [u32],
    pub(super) vertex: u32,
}

/// A neighbour of both ends of a spoke: its rank at the near end, and the spoke from the far end.
#[derive(Clone, Copy, Default)]
struct CommonNeighbour {
    rank: u32,
    far_spoke: u32,
}

/// How many places one rank is counterclockwise from another.
#[inline]
fn turn_between(from: u32, to: u32, degree: u32) -> u32 {
    debug_assert!(from < degree && to < degree);
    // A negative difference wraps to a huge number, and adding the degree wraps it back.
    let turn = to.wrapping_sub(from);
    turn.min(turn.wrapping_add(degree))
}

impl View<'_> {
    /// The spoke that closes the widest triangle on the left of one. The angles at the near end
    /// only shrink, so that is the first triangle found.
    pub(super) fn widest(&self, spoke: usize) -> Option<usize> {
        let graph = self.graph;
        let near = graph.spokes(self.vertex);
        let far = graph.spokes(graph.targets[spoke]);
        let own_rank = (spoke - near.start) as u32;
        let degree = near.len() as u32;
        let mut far_spoke = graph.opposite(spoke);
        let mut least_turn = degree;
        for _ in 1..far.len() {
            far_spoke = Graph::clockwise(far_spoke, &far);
            let apex = graph.targets[far_spoke];
            let rank = self.ranks[apex as usize];
            let turn = if rank == NONE { degree } else { turn_between(own_rank, rank, degree) };
            let neighbour = CommonNeighbour { rank, far_spoke: far_spoke as u32 };
            if turn < least_turn && self.has_living_edges(neighbour) {
                return self.is_left(spoke, apex).then_some(near.start + rank as usize);
            }
            least_turn = least_turn.min(turn);
        }
        None
    }

    #[inline]
    fn has_living_edges(&self, CommonNeighbour { rank, far_spoke }: CommonNeighbour) -> bool {
        let near_spoke = self.graph.spokes(self.vertex).start + rank as usize;
        (self.apexes[near_spoke] != DEAD) & (self.apexes[far_spoke as usize] != DEAD)
    }

    /// A neighbour in line with the spoke has a dead edge, so for the living this tells the side.
    #[inline]
    fn is_left(&self, spoke: usize, apex: u32) -> bool {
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
        let mut common = Sieve::in_buffer(buffer, far.len());
        for run in [back + 1..far.end, far.start..back] {
            for (&other, far_spoke) in graph.targets[run.clone()].iter().zip(run.start as u32..) {
                let rank = self.ranks[other as usize];
                common.offer(CommonNeighbour { rank, far_spoke }, rank != NONE);
            }
        }
        common.into_kept()
    }

    /// Turns indices into `common` into vertices, in place, and drops those with a dead edge.
    #[inline]
    fn living_apexes<'a>(&self, common: &[CommonNeighbour], found: &'a mut [u32]) -> &'a [u32] {
        let mut kept = 0;
        for index in 0..found.len() {
            let neighbour = common[found[index] as usize];
            found[kept] = self.graph.targets[neighbour.far_spoke as usize];
            kept += usize::from(self.has_living_edges(neighbour));
        }
        &found[..kept]
    }
}

/// Buffers for the triangles on one spoke.
#[derive(Default)]
pub(super) struct Fans {
    common: Vec<CommonNeighbour>,
    lefts: Vec<u32>,
    rights: Vec<u32>,
}

impl Fans {
    /// The apexes on the left and on the right of a spoke, if both sides have any. O(far degree).
    #[inline]
    pub(super) fn beside(&mut self, view: &View<'_>, spoke: usize) -> Option<[&[u32]; 2]> {
        let common = view.common_neighbours(spoke, &mut self.common);
        let count = common.len();
        let near = view.graph.spokes(view.vertex);
        let own_rank = (spoke - near.start) as u32;
        let degree = near.len() as u32;

        // The left side is read from the back of the list, and the right side from its front.
        let mut lefts = Sieve::in_buffer(&mut self.lefts, count);
        let mut rights = Sieve::in_buffer(&mut self.rights, count);
        let mut least_left = degree;
        let mut least_right = degree;
        for (forward, backward) in (0..count).zip((0..count).rev()) {
            let turn_left = turn_between(own_rank, common[backward].rank, degree);
            let turn_right = turn_between(common[forward].rank, own_rank, degree);
            lefts.offer(backward as u32, turn_left < least_left);
            rights.offer(forward as u32, turn_right < least_right);
            least_left = least_left.min(turn_left);
            least_right = least_right.min(turn_right);
        }
        let lefts = view.living_apexes(common, lefts.into_kept());
        let rights = view.living_apexes(common, rights.into_kept());

        // A side with no common neighbour has taken those of the other.
        let has_both_sides =
            view.is_left(spoke, *lefts.first()?) && !view.is_left(spoke, *rights.first()?);
        has_both_sides.then_some([lefts, rights])
    }
}
