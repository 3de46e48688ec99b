//! Following a line through the faces of an arrangement that does not hold it.

use super::links::{INFINITY, Links, is_forward, opposite};
use crate::Line;
use std::cmp::Ordering;
use std::ops::ControlFlow::{self, Break, Continue};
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
        // A line of lesser rank is above at the far left, and the two cross unless parallel.
        let changes_side = is_forward(half_edge) && !self.parallels.contains(&rank);
        (rank < self.rank) != changes_side
    }

    /// Tries the side after `side`, whose target is below the line or is the gap at infinity that
    /// the line comes from. Unless the line leaves the face there, that is the next to start from.
    #[inline(always)]
    pub(super) fn step(&self, links: &Links, side: u32) -> ControlFlow<Exit, u32> {
        let next = links.at(side).next;
        if links.target(side) == INFINITY && self.ends_above(links, opposite(next)) {
            return Break(Exit::Escape(side));
        }
        if links.target(next) == INFINITY {
            return if self.ends_above(links, next) {
                Break(Exit::Across(next))
            } else {
                Continue(next)
            };
        }
        let corner = links.corner(next);
        match self.line.side_of_crossing(corner.flatter, corner.steeper) {
            Ordering::Less => Continue(next),
            Ordering::Equal => Break(Exit::AtVertex(next)),
            Ordering::Greater => Break(Exit::Across(next)),
        }
    }

    /// The side that leaves the target of `arriving` downward in the face beyond that vertex.
    #[inline]
    pub(super) fn beyond_vertex(&self, links: &Links, arriving: u32) -> u32 {
        let mut spoke = opposite(arriving);
        loop {
            let turned = opposite(links.at(spoke).previous);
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
        Some(above) => opposite(links.first_on_line[above]),
        None => links.at(links.first_on_line[0]).previous,
    }
}
