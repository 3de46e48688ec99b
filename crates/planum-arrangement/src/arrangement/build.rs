//! Building an arrangement zone by zone.
//!
//! Lines are added by rank, so each starts in the bottom face and crosses the others upward.

use super::interleave::insert_all;
use super::links::{Edge, INFINITY, Link, Links, forward_half, is_forward, opposite};
use super::walk::Walk;
use crate::{ArrangementError, Line};
use planum_predicates::low_level::prefer_huge_pages;

/// The links, the rank, and a place in the index for point location.
const EDGE_BYTES: u64 = size_of::<Edge>() as u64 + 8;
const LINE_BYTES: u64 = size_of::<Line>() as u64 + 32 + size_of::<Walk>() as u64;
/// Below this, every half-edge has a `u32` id.
const ID_LIMIT: u64 = (u32::MAX / 2) as u64 * EDGE_BYTES;

/// The arrangement of distinct lines given by rank, if it fits in `limit` bytes beside `extra`.
pub(crate) fn build(lines: Vec<Line>, limit: u64, extra: u64) -> Result<Links, ArrangementError> {
    // The size of each class of parallel lines.
    let classes: Vec<usize> =
        lines.chunk_by(|a, b| a.cmp_slope(b).is_eq()).map(<[Line]>::len).collect();
    let mut links = reserve(lines, &classes, limit, extra)?;
    let Some((&first, rest)) = classes.split_first() else { return Ok(links) };
    links.start_with_parallels(first as u32);
    let mut start = first as u32;
    let mut walks = Vec::new();
    for &size in rest {
        let class = start..start + size as u32;
        walks.extend(class.map(|rank| Walk {
            line: links.lines[rank as usize],
            rank,
            parallels: start..rank,
        }));
        start += size as u32;
    }
    insert_all(&mut links, &walks);
    links.edges.shrink_to_fit();
    links.edge_ranks.shrink_to_fit();
    links.vertex_edges.shrink_to_fit();
    links.face_edges.shrink_to_fit();
    Ok(links)
}

/// Empty arrays with room for the most that the lines can make.
fn reserve(
    lines: Vec<Line>,
    classes: &[usize],
    limit: u64,
    extra: u64,
) -> Result<Links, ArrangementError> {
    let count = lines.len() as u64;
    let vertices = classes.iter().map(|&size| size as u64 * (count - size as u64)).sum::<u64>() / 2;
    // A vertex of two lines adds an edge to each, and Euler's formula gives the faces.
    let edges = 2 * vertices + count;
    let faces = vertices + count + 1;
    let needed =
        (edges * EDGE_BYTES + (vertices + faces) * 4 + count * LINE_BYTES).saturating_add(extra);
    let limit = limit.min(ID_LIMIT);
    if needed > limit {
        return Err(ArrangementError::TooLarge { lines: lines.len(), needed, limit });
    }
    let refused = ArrangementError::OutOfMemory { lines: lines.len(), needed };
    let mut links = Links { lines, ..Links::default() };
    (links.edges.try_reserve_exact(edges as usize))
        .and_then(|()| links.edge_ranks.try_reserve_exact(edges as usize))
        .and_then(|()| links.vertex_edges.try_reserve_exact(vertices as usize))
        .and_then(|()| links.face_edges.try_reserve_exact(faces as usize))
        .and_then(|()| links.first_on_line.try_reserve_exact(count as usize))
        .map_err(|_| refused)?;
    prefer_huge_pages(&mut links.edges);
    prefer_huge_pages(&mut links.edge_ranks);
    prefer_huge_pages(&mut links.vertex_edges);
    prefer_huge_pages(&mut links.face_edges);
    Ok(links)
}

impl Links {
    /// Adds whole lines from the top down. The face between two has one side on each, and the
    /// outermost faces have one side, which follows itself.
    fn start_with_parallels(&mut self, count: u32) {
        self.face_edges.push(forward_half(0));
        for rank in 0..count {
            let own = forward_half(rank);
            let link = |next: u32, face| Link { next, previous: next, origin: INFINITY, face };
            let ceiling = if rank == 0 { own } else { opposite(forward_half(rank - 1)) };
            let floor = if rank + 1 == count { opposite(own) } else { forward_half(rank + 1) };
            let above = link(ceiling, rank);
            let below = link(floor, rank + 1);
            let forward = self.add_edge([above, below], rank);
            self.first_on_line.push(forward);
            self.face_edges.push(opposite(forward));
        }
    }

    /// Returns the forward half-edge.
    #[inline]
    fn add_edge(&mut self, halves: [Link; 2], rank: u32) -> u32 {
        self.edges.push(Edge(halves));
        self.edge_ranks.push(rank);
        forward_half(self.edges.len() as u32 - 1)
    }

    #[inline]
    fn join(&mut self, from: u32, to: u32) {
        self.at_mut(from).next = to;
        self.at_mut(to).previous = from;
    }

    /// Ends `side` at a new vertex.
    ///
    /// A line that goes upward leaves a face by a backward half-edge. So those keep their origins,
    /// and they are the ones that vertices point to.
    ///
    /// ```text
    ///         forward          opposite(side)
    ///   • -------------> vertex -------------> •
    ///     <-------------        <-------------
    ///    opposite(forward)           side
    /// ```
    #[inline]
    pub(super) fn split_edge(&mut self, side: u32) {
        debug_assert!(!is_forward(side));
        let own = *self.at(side);
        let across = *self.at(opposite(side));
        let rank = self.rank(side);
        let vertex = self.vertex_edges.len() as u32;
        let forward = self.add_edge([across, Link { origin: vertex, ..own }], rank);
        self.vertex_edges.push(opposite(forward));
        self.at_mut(opposite(side)).origin = vertex;
        self.join(opposite(forward), own.next);
        self.join(side, opposite(forward));
        self.join(across.previous, forward);
        self.join(forward, opposite(side));
        if across.origin == INFINITY {
            self.first_on_line[rank as usize] = forward;
        }
    }

    /// Cuts the sides from `entry` to `last` off their face, and returns the new forward half-edge.
    ///
    /// ```text
    ///   before \    upper    / after
    ///           • -forward-> •
    ///     entry  \  lower   / last
    ///             • ------ •
    /// ```
    #[inline]
    pub(super) fn split_face(&mut self, entry: u32, last: u32, rank: u32) -> u32 {
        let Link { previous: before, origin, face: upper, .. } = *self.at(entry);
        let after = self.at(last).next;
        let lower = self.face_edges.len() as u32;
        let forward = self.add_edge(
            [
                Link { next: after, previous: before, origin, face: upper },
                Link { next: entry, previous: last, origin: self.target(last), face: lower },
            ],
            rank,
        );
        self.join(before, forward);
        self.join(forward, after);
        self.join(last, opposite(forward));
        self.join(opposite(forward), entry);
        self.face_edges[upper as usize] = forward;
        self.face_edges.push(opposite(forward));
        let mut side = entry;
        while side != opposite(forward) {
            self.at_mut(side).face = lower;
            side = self.at(side).next;
        }
        forward
    }
}
