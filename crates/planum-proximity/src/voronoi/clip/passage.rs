//! How the line of a side of the coast passes through one convex cell.
//!
//! The *front* of the cell is the run of walls that face the way the line goes. Its corners come in
//! order from the right of the line to the left, so a binary search finds the exit.
//!
//! ```text
//!          left flank
//!        .-----------.
//!       /             \  <- exit
//!  ----+--------------->+---->       the front is the two walls on this end
//!       \              /
//!        '------------'
//!          right flank
//! ```

use super::Side;
use crate::Point;
use crate::voronoi::wall::{Line, Wall};

#[derive(Clone, Copy, Default)]
pub(super) struct Passage {
    /// The side through which the shifted line leaves, unless it stays for ever.
    pub(super) exit: Option<Side>,
    /// The side on which the line lies before it is shifted, if any.
    pub(super) flank: Option<Side>,
}

impl Passage {
    /// The line through `ends`, shifted by (ε, ε²), must pass through the cell. O(log sides).
    pub(super) fn new(sides: &[Side], ends @ [start, _]: [Point; 2]) -> Self {
        let Some((first, later)) = sides.split_first() else { return Self::default() };
        let coast = Wall::Side(ends);
        // The coast's normal points to its right, so the front begins just past that direction.
        let front_start =
            1 + later.partition_point(|side| is_no_later(side.wall, coast, first.wall));
        let nth = |step: usize| sides[(front_start + step) % sides.len()];
        let front_length = count_while(sides.len(), |step| coast.turn_to(nth(step).wall).is_gt());

        let line = Line::new(coast, start);
        let ends_on_the_right = |step: usize| {
            nth(step).end.is_some() && {
                let [own, next] = [step, step + 1].map(|step| Line::new(nth(step).wall, start));
                // To shift the line is to shift the corner the other way.
                let excess = line.excess_at_corner([&own, &next], start);
                excess.then(coast.excess_of_shift().reverse()).is_gt()
            }
        };
        // The last wall of the front ends on the left, and needs no test.
        let exit =
            front_length.checked_sub(1).map(|tested| nth(count_while(tested, ends_on_the_right)));

        let flanks = [nth(sides.len() - 1), nth(front_length)];
        let holds_line = |side: &Side| ends.iter().all(|&end| side.wall.excess_at(end).is_eq());
        Self { exit, flank: flanks.into_iter().find(holds_line) }
    }
}

/// Whether a wall's normal comes no later than another's, counterclockwise from that of `zero`.
fn is_no_later(wall: Wall, other: Wall, zero: Wall) -> bool {
    let is_in_second_half = |wall: Wall| {
        let turn = zero.turn_to(wall);
        turn.is_lt() || (turn.is_eq() && wall.excess_of_shift() != zero.excess_of_shift())
    };
    match (is_in_second_half(wall), is_in_second_half(other)) {
        (false, true) => true,
        (true, false) => false,
        _ => wall.turn_to(other).is_ge(),
    }
}

/// How many numbers below `limit` pass a test that holds up to some number and never after.
fn count_while(limit: usize, holds: impl Fn(usize) -> bool) -> usize {
    let mut open = 0..limit;
    while !open.is_empty() {
        let middle = open.start.midpoint(open.end);
        if holds(middle) {
            open.start = middle + 1;
        } else {
            open.end = middle;
        }
    }
    open.start
}
