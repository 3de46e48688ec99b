//! The sweep that joins each point to all earlier ones that it can reach by a valid edge.
//!
//! This is Algorithm 1 of Pal, Raman, Ray and Singh. An edge is an L: horizontal from the earlier
//! point, and vertical to the new point p. A point is *live* until such a vertical side passes on
//! its right. Above p, the neighbours are the live points that are further right than all between:
//!
//! ```text
//!   = = = = = = = = = = = = =   the ceiling: going higher would cut a box
//!                   c-------+
//!      x                    |   a, b and c are joined to p; x is hidden by b
//!            b--------------+   and all but c are then dead
//!   a-----------------------+
//!                           p
//! ```

use crate::max_tree::{BATCH, MaxTree};
use crate::radix_sort::sort_by_rank;
use crate::rank_box::RankBox;
use planum_predicates::low_level::prefix_sums;

const DOWN: usize = 0;
const UP: usize = 1;

/// The edges as x-ranks, `[left, right]`, given the y-rank at each x-rank and the tight boxes that
/// hold two points or more. O((n + m) log(n + m)).
pub(crate) fn sweep(heights: &[u32], boxes: &[RankBox]) -> Vec<[u32; 2]> {
    let count = heights.len() as u32;
    let Some(last) = count.checked_sub(1) else { return Vec::new() };
    let mirrored: Vec<u32> = heights.iter().map(|y| last - y).collect();
    let floors = ceilings(&mirrored, boxes.iter().map(|one| one.mirrored(last)).collect());
    let ceilings = ceilings(heights, boxes.to_vec());
    let mut front = Front {
        live: MaxTree::new(heights.len()),
        links: vec![[count; 2]; heights.len() + 1],
        heights,
        edges: Vec::with_capacity(3 * heights.len()),
    };
    for (x, (ceiling, floor)) in (0..).zip(ceilings.into_iter().zip(floors)) {
        if x % BATCH as u32 == 0 {
            front.live.prefetch(heights[x as usize..].iter().copied().take(BATCH));
        }
        front.advance(x, last - floor, ceiling);
    }
    front.edges.shrink_to_fit();
    front.edges
}

/// For each point, the lowest top among the boxes that span it in x and lie wholly above it; the
/// highest rank when there is none.
fn ceilings(heights: &[u32], mut boxes: Vec<RankBox>) -> Vec<u32> {
    let last = heights.len() as u32 - 1;
    let slot_count = boxes.len() as u32;
    // A box's slot is its place in the order of the bottoms, so those above a point are a suffix.
    sort_by_rank(&mut boxes, &mut Vec::new(), last, |one| one.min[1]);
    let mut ceilings = first_slots_above(heights, &boxes);

    // A box that begins or ends at a point holds it, so it is no barrier there, open or not.
    let mut events: Vec<Event> = Vec::with_capacity(2 * boxes.len());
    events.extend(boxes.into_iter().zip(0..).flat_map(|(one, slot)| {
        let opening = Event { x: one.min[0], slot, drop: last - one.max[1] };
        [opening, Event { x: one.max[0], slot, drop: 0 }]
    }));
    sort_by_rank(&mut events, &mut Vec::new(), last, |event| event.x);

    let mut open = MaxTree::new(slot_count as usize);
    let mut next = 0;
    for (batch, first) in ceilings.chunks_mut(BATCH).zip((0..).step_by(BATCH)) {
        open.prefetch(batch.iter().copied());
        open.prefetch(events[next..].iter().take(3 * BATCH).map(|event| event.slot));
        // Each entry turns from the first slot above its point into the ceiling.
        for (entry, x) in batch.iter_mut().zip(first..) {
            while let Some(event) = events.get(next).filter(|event| event.x <= x) {
                match event.drop {
                    0 => open.clear(event.slot),
                    drop => open.raise(event.slot, drop),
                }
                next += 1;
            }
            *entry = last - open.max(*entry..slot_count);
        }
    }
    ceilings
}

/// For each point, how many boxes have their bottom no higher.
fn first_slots_above(heights: &[u32], boxes: &[RankBox]) -> Vec<u32> {
    let mut bottoms_below = vec![0; heights.len() + 1];
    for one in boxes {
        bottoms_below[one.min[1] as usize] += 1;
    }
    prefix_sums(&mut bottoms_below);
    heights.iter().map(|&y| bottoms_below[y as usize + 1]).collect()
}

/// The sweep enters or leaves a box.
#[derive(Clone, Copy, Default)]
struct Event {
    x: u32,
    slot: u32,
    /// How far the box's top is below the highest rank; zero on leaving.
    drop: u32,
}

/// The passed points from which a horizontal line reaches the sweep line and crosses no edge.
struct Front<'a> {
    /// At the y-rank of each live point, its x-rank plus one.
    live: MaxTree,
    /// The live points in y-order, as a ring that the extra last entry closes.
    links: Vec<[u32; 2]>,
    heights: &'a [u32],
    edges: Vec<[u32; 2]>,
}

impl Front<'_> {
    /// Joins the point of x-rank `x` to its neighbours within these heights, and makes it live.
    fn advance(&mut self, x: u32, floor: u32, ceiling: u32) {
        let y = self.heights[x as usize];
        let above = self.live.next_occupied(y).unwrap_or(self.heights.len() as u32);
        let below = self.links[above as usize][DOWN];
        let above = self.join(x, above, UP, self.live.max(above..ceiling + 1));
        let below = self.join(x, below, DOWN, self.live.max(floor..y));
        self.links[y as usize] = [below, above];
        self.links[below as usize][UP] = y;
        self.links[above as usize][DOWN] = y;
        self.live.raise(y, x + 1);
    }

    /// Joins `x` to the staircase that runs from the live point at `y` to the one whose value is
    /// `rightmost`, and retires the points that it passes. Returns the nearest that stays live.
    fn join(&mut self, x: u32, mut y: u32, direction: usize, rightmost: u32) -> u32 {
        let mut reached = 0;
        while reached < rightmost {
            let value = self.live.get(y);
            if value > reached {
                self.edges.push([value - 1, x]);
                reached = value;
            }
            if reached < rightmost {
                self.live.clear(y);
                y = self.links[y as usize][direction];
            }
        }
        y
    }
}
