//! Following a line through the faces of an arrangement that does not hold it.

use super::links::{INFINITY, Links, is_forward};
use crate::Line;
use std::cmp::Ordering;
use std::ops::Range;

/// A line and its place among the lines of an arrangement, of which at least one crosses it.
pub(super) struct Walk {
    pub(super) line: Line,
    /// How many lines are above it at the far left.
    pub(super) rank: u32,
    pub(super) parallels: Range<u32>,
}

/// How the line leaves a face, by a half-edge of that face that comes from below the line.
#[derive(Clone, Copy)]
pub(super) enum Exit {
    /// Through the interior of the half-edge.
    Across(u32),
    /// Through its target.
    AtVertex(u32),
    /// Never: the half-edge is the last one below the line.
    Escape(u32),
}

impl Walk {
    /// Whether the half-edge, prolonged for ever, ends above the line.
    #[inline]
    fn ends_above(&self, links: &Links, half_edge: u32) -> bool {
        let rank = links.rank(half_edge);
        let changes_side = is_forward(half_edge) && !self.parallels.contains(&rank);
        (rank < self.rank) != changes_side
    }

    /// Goes counterclockwise round a face from `side`, whose target is below the line or is the
    /// gap at infinity that the line comes from.
    #[inline]
    pub(super) fn exit(&self, links: &Links, mut side: u32) -> Exit {
        loop {
            let next = links.at(side).next;
            if links.target(side) == INFINITY && self.ends_above(links, next ^ 1) {
                return Exit::Escape(side);
            }
            side = next;
            if links.target(side) == INFINITY {
                if self.ends_above(links, side) {
                    return Exit::Across(side);
                }
                continue;
            }
            let corner = links.corner(side);
            match self.line.side_of_crossing(corner.flatter, corner.steeper) {
                Ordering::Less => {}
                Ordering::Equal => return Exit::AtVertex(side),
                Ordering::Greater => return Exit::Across(side),
            }
        }
    }

    /// The side that leaves the target of `arriving` downward in the face beyond that vertex.
    pub(super) fn beyond_vertex(&self, links: &Links, arriving: u32) -> u32 {
        let mut spoke = arriving ^ 1;
        loop {
            let turned = links.at(spoke).previous ^ 1;
            if self.ends_above(links, turned) {
                return spoke;
            }
            spoke = turned;
        }
    }
}

/// The half-edge that goes to infinity just before, counterclockwise, a line of this rank would
/// come from there. There must be a line.
pub(super) fn gap_at_far_left(links: &Links, rank: usize) -> u32 {
    match rank.checked_sub(1) {
        Some(above) => links.first_on_line[above] ^ 1,
        None => links.at(links.first_on_line[0]).previous,
    }
}
