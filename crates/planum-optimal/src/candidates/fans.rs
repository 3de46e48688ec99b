//! The triangles of living edges on a spoke. Every empty one is found, and few others.
//!
//! Turn away from the spoke at its far end, through the neighbours that both ends share. Each one's
//! triangle holds an earlier one, unless its angle at the near end is the least so far. Places in
//! the angular order decide that, with no geometry. Dead edges still show where the points are.

use super::Graph;
use crate::sites::Sites;
use planum_dcel::low_level::NONE;

/// The apex of a spoke that is in no optimum.
pub(super) const DEAD: u32 = u32::MAX;

/// The graph as seen from one vertex.
pub(super) struct View<'a> {
    pub(super) sites: &'a Sites,
    pub(super) graph: &'a Graph,
    pub(super) apexes: &'a [u32],
    /// The place of each neighbour around the vertex, and [`NONE`] for all others.
    pub(super) ranks: &'a [u32],
    pub(super) vertex: u32,
}

/// How many places one rank is counterclockwise from another.
#[inline]
fn places(from: u32, to: u32, degree: u32) -> u32 {
    let turn = to.wrapping_sub(from);
    turn.min(turn.wrapping_add(degree))
}

impl View<'_> {
    /// The spoke that closes the widest triangle on the left of one.
    pub(super) fn widest(&self, spoke: usize) -> Option<usize> {
        let graph = self.graph;
        let (near, far) = (graph.spokes(self.vertex), graph.spokes(graph.targets[spoke]));
        let (own, degree) = ((spoke - near.start) as u32, near.len() as u32);
        let (mut far_spoke, mut least) = (graph.twin(spoke), degree);
        for _ in 1..far.len() {
            far_spoke = if far_spoke == far.start { far.end } else { far_spoke } - 1;
            let apex = graph.targets[far_spoke];
            let rank = self.ranks[apex as usize];
            let turn = if rank == NONE { degree } else { places(own, rank, degree) };
            if turn < least && self.is_living(Shared { rank, far_spoke: far_spoke as u32 }) {
                return self.is_left(spoke, apex).then_some(near.start + rank as usize);
            }
            least = least.min(turn);
        }
        None
    }

    #[inline]
    fn is_living(&self, Shared { rank, far_spoke }: Shared) -> bool {
        let near_spoke = self.graph.spokes(self.vertex).start + rank as usize;
        (self.apexes[near_spoke] != DEAD) & (self.apexes[far_spoke as usize] != DEAD)
    }

    /// A neighbour in line with the spoke has a dead edge, so for the living this tells the side.
    #[inline]
    fn is_left(&self, spoke: usize, apex: u32) -> bool {
        self.sites.turn(self.vertex, self.graph.targets[spoke], apex).is_counterclockwise()
    }
}

/// A neighbour of both ends of a spoke: its place around the near end, and the spoke from the far.
#[derive(Clone, Copy, Default)]
struct Shared {
    rank: u32,
    far_spoke: u32,
}

/// Buffers for the triangles on one spoke.
#[derive(Default)]
pub(super) struct Fans {
    shared: Vec<Shared>,
    lefts: Vec<u32>,
    rights: Vec<u32>,
}

impl Fans {
    /// The apexes on the left and on the right of a spoke, if both sides have any. O(far degree).
    #[inline]
    pub(super) fn beside(&mut self, view: &View<'_>, spoke: usize) -> Option<[&[u32]; 2]> {
        let graph = view.graph;
        let (near, far) = (graph.spokes(view.vertex), graph.spokes(graph.targets[spoke]));
        let (shared, mut count) = (room(&mut self.shared, far.len()), 0);
        let twin = graph.twin(spoke);
        for run in [twin + 1..far.end, far.start..twin] {
            for (&other, far_spoke) in graph.targets[run.clone()].iter().zip(run.start as u32..) {
                let rank = view.ranks[other as usize];
                shared[count] = Shared { rank, far_spoke };
                count += usize::from(rank != NONE);
            }
        }
        let shared = &shared[..count];

        let (own, degree) = ((spoke - near.start) as u32, near.len() as u32);
        let (lefts, rights) = (room(&mut self.lefts, count), room(&mut self.rights, count));
        let ([mut left, mut right], [mut least_left, mut least_right]) = ([0; 2], [degree; 2]);
        for (forward, backward) in (0..count).zip((0..count).rev()) {
            let turn_left = places(own, shared[backward].rank, degree);
            let turn_right = places(shared[forward].rank, own, degree);
            (lefts[left], rights[right]) = (backward as u32, forward as u32);
            left += usize::from(turn_left < least_left);
            right += usize::from(turn_right < least_right);
            (least_left, least_right) = (least_left.min(turn_left), least_right.min(turn_right));
        }
        let lefts = living_apexes(view, shared, &mut lefts[..left]);
        let rights = living_apexes(view, shared, &mut rights[..right]);
        // A side with no shared neighbour has taken those of the other.
        (view.is_left(spoke, *lefts.first()?) && !view.is_left(spoke, *rights.first()?))
            .then_some([lefts, rights])
    }
}

/// Turns indices into `shared` into vertices, and drops those with a dead edge.
#[inline]
fn living_apexes<'a>(view: &View<'_>, shared: &[Shared], found: &'a mut [u32]) -> &'a [u32] {
    let mut count = 0;
    for index in 0..found.len() {
        let neighbour = shared[found[index] as usize];
        found[count] = view.graph.targets[neighbour.far_spoke as usize];
        count += usize::from(view.is_living(neighbour));
    }
    &found[..count]
}

/// A buffer that can be written at any of `size` places, which spares a branch for each item.
#[inline]
pub(super) fn room<T: Clone + Default>(buffer: &mut Vec<T>, size: usize) -> &mut [T] {
    if buffer.len() < size {
        buffer.resize(size, T::default());
    }
    buffer
}
