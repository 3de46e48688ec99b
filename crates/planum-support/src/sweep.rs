//! The sweep that joins each point to all earlier ones that it can reach by a valid edge.

use crate::rank_box::RankBox;
use crate::structures::{Buckets, MaxTree};

const DOWN: usize = 0;
const UP: usize = 1;

/// The edges as x-ranks, `[left, right]`, given the y-rank at each x-rank and the tight boxes that
/// hold two points or more. O((n + m) log(n + m)).
pub(crate) fn sweep(heights: &[u32], boxes: &[RankBox]) -> Vec<[u32; 2]> {
    let count = heights.len() as u32;
    let Some(last) = count.checked_sub(1) else { return Vec::new() };
    let ceilings = ceilings(heights.iter().copied(), boxes.iter().copied());
    let floors = self::ceilings(
        heights.iter().map(|y| last - y),
        boxes.iter().map(|barrier| barrier.mirrored(last)),
    );
    let mut front = Front {
        live: MaxTree::new(heights.len()),
        links: vec![[count; 2]; heights.len() + 1],
        heights,
        edges: Vec::with_capacity(3 * heights.len()),
    };
    for (x, (ceiling, floor)) in (0..).zip(ceilings.into_iter().zip(floors)) {
        front.advance(x, last - floor, ceiling);
    }
    front.edges.shrink_to_fit();
    front.edges
}

/// For each point, the lowest top among the boxes that span it in x and lie wholly above it; the
/// highest rank when there is none.
fn ceilings(
    heights: impl ExactSizeIterator<Item = u32>,
    boxes: impl Iterator<Item = RankBox> + Clone,
) -> Vec<u32> {
    let count = heights.len();
    let last = count as u32 - 1;
    // In the order of their bottoms, the boxes above a point are a suffix.
    let by_bottom = Buckets::new(boxes, count, |barrier| barrier.min[1]);
    let (slots, end) = (by_bottom.items().iter().zip(0..), by_bottom.items().len());
    let opening = slots.clone().map(|(barrier, slot)| [barrier.min[0], slot, barrier.max[1]]);
    let opening = Buckets::new(opening, count, |event| event[0]);
    let closing = slots.map(|(barrier, slot)| [barrier.max[0], slot]);
    let closing = Buckets::new(closing, count, |event| event[0]);
    let mut open = MaxTree::new(end);
    let ceiling = |(y, x): (u32, u32)| {
        closing.get(x).iter().for_each(|&[_, slot]| open.clear(slot));
        let lowest = last - open.max(by_bottom.start(y + 1) as u32..end as u32);
        opening.get(x).iter().for_each(|&[_, slot, top]| open.raise(slot, last - top));
        lowest
    };
    heights.zip(0..).map(ceiling).collect()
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
