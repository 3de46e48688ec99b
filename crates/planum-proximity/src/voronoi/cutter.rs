//! The intersection of half-planes, as a cycle of lines. No corner is computed, so every cut is
//! exact.

use super::wall::{Line, Wall};
use crate::Point;
use std::cmp::Ordering;
use std::collections::VecDeque;

/// A strictly convex polygon, or nothing, that is cut down by one half-plane after another.
#[derive(Debug, Default)]
pub(super) struct Cutter {
    /// A point near the polygon, from which the estimates are sharp.
    origin: Point,
    /// Counterclockwise.
    lines: VecDeque<Line>,
}

impl Cutter {
    /// Starts afresh from the whole plane, which is a square of four horizons.
    pub(super) fn reset(&mut self, origin: Point) {
        let normals = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
        self.origin = origin;
        self.lines.clear();
        self.lines.extend(normals.map(|normal| Line::new(Wall::Horizon(normal), origin)));
    }

    /// Keeps what is within a wall; a rest without area is dropped. O(1) amortised when the walls
    /// come counterclockwise, and O(the corners) in any order.
    pub(super) fn cut(&mut self, wall: Wall) {
        let new = Line::new(wall, self.origin);
        let Some(last) = self.lines.len().checked_sub(1) else { return };
        self.rotate_to(&new);
        if self.excess([last, 0], &new).is_le() {
            return;
        }
        // The corners that stay are consecutive. Corner i joins the lines i and i + 1.
        let stays = |&corner: &usize| self.excess([corner, corner + 1], &new).is_lt();
        let Some(first_kept) = (0..last).find(stays) else {
            return self.lines.clear();
        };
        let last_kept = (first_kept + 1..last).rfind(stays).unwrap_or(first_kept);
        self.lines.truncate(last_kept + 2);
        self.lines.drain(..first_kept);
        self.lines.push_back(new);
    }

    /// Lets the [`walls`](Self::walls) begin with the first that is turned to the left of a wall.
    pub(super) fn begin_after(&mut self, wall: Wall) {
        self.rotate_to(&Line::new(wall, self.origin));
    }

    /// Brings the corner that is farthest beyond a line between the last line and the first.
    fn rotate_to(&mut self, new: &Line) {
        let Some(last) = self.lines.len().checked_sub(1) else { return };
        while self.lines[last].turn_to(new).is_lt() || self.lines[0].turn_to(new).is_ge() {
            self.lines.rotate_left(1);
        }
    }

    /// The walls that bound the polygon, counterclockwise.
    pub(super) fn walls(&self) -> impl Iterator<Item = Wall> + Clone {
        self.lines.iter().map(|line| line.wall)
    }

    /// `Greater` when the corner of two consecutive lines is outside a new one.
    fn excess(&self, [first, second]: [usize; 2], new: &Line) -> Ordering {
        new.excess_at_corner([&self.lines[first], &self.lines[second]], self.origin)
    }
}
