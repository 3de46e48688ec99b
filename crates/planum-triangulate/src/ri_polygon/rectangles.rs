//! The test that a polygon is RI: the rectangle of each wall is empty.

use super::walls::Wall;
use planum_predicates::Ranks;
use std::ops::Range;

/// A wall and a point in its rectangle, if there are any. O(n log n).
///
/// A sweep in x-order keeps the latest point of every range of y-ranks. At the last end of a wall,
/// its rectangle is empty unless a point in its y-range came after its first end.
pub(super) fn point_in_rectangle(ranks: &Ranks, walls: &[Wall]) -> Option<(Wall, u32)> {
    let order = ranks.x_order();
    let rank = |vertex: u32| ranks.ranks()[vertex as usize];
    let mut passed = LatestTree::new(order.len());
    let mut walls = walls.iter().peekable();
    for (&vertex, x_rank) in order.iter().zip(0..) {
        let [_, y_rank] = rank(vertex);
        while let Some(&wall) = walls.next_if(|wall| wall.ends[1] == vertex) {
            let [first_x, first_y] = rank(wall.ends[0]);
            let latest = passed.latest(first_y.min(y_rank) + 1..first_y.max(y_rank));
            if latest > first_x {
                return Some((wall, order[latest as usize]));
            }
        }
        passed.insert(x_rank, y_rank);
    }
    None
}

/// A segment tree over the y-ranks, whose nodes hold the greatest x-rank below them.
///
/// Node `i` has the children `2i` and `2i + 1`, and the leaves are the second half of the nodes.
/// X-rank 0 lies between no ends, so it also serves for "none".
struct LatestTree {
    nodes: Vec<u32>,
}

impl LatestTree {
    fn new(rank_count: usize) -> Self {
        Self { nodes: vec![0; 2 * rank_count] }
    }

    fn leaf(&self, y_rank: u32) -> usize {
        self.nodes.len() / 2 + y_rank as usize
    }

    /// Adds a point that is later than all before.
    fn insert(&mut self, x_rank: u32, y_rank: u32) {
        let mut node = self.leaf(y_rank);
        while node > 0 {
            self.nodes[node] = x_rank;
            node /= 2;
        }
    }

    fn latest(&self, y_ranks: Range<u32>) -> u32 {
        let mut start = self.leaf(y_ranks.start);
        let mut end = self.leaf(y_ranks.end);
        let mut latest = 0;
        // On the way up, a node at either end counts by itself if its sibling is out of range.
        while start < end {
            if start % 2 == 1 {
                latest = latest.max(self.nodes[start]);
            }
            if end % 2 == 1 {
                latest = latest.max(self.nodes[end - 1]);
            }
            start = start.div_ceil(2);
            end /= 2;
        }
        latest
    }
}
