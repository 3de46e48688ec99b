//! The test that a polygon is RI.

use super::Wall;
use planum_predicates::Ranks;

/// A wall and a point in its rectangle, if there are any. O(n log n).
///
/// A sweep in x-order keeps the latest point of every range of y-ranks in a tree. At the last end
/// of a wall, its rectangle is empty unless a point in its y-range came after its first end.
pub(super) fn point_in_rectangle(ranks: &Ranks, walls: &[Wall]) -> Option<(Wall, u32)> {
    let (order, rank) = (ranks.x_order(), |vertex: u32| ranks.ranks()[vertex as usize]);
    // X-rank 0 is between no ends, so it also serves for "none".
    let mut latest = vec![0; 2 * order.len()];
    let leaf = |y_rank: u32| order.len() + y_rank as usize;
    let mut walls = walls.iter().peekable();
    for (&vertex, x_rank) in order.iter().zip(0..) {
        let [_, y_rank] = rank(vertex);
        while let Some(&wall) = walls.next_if(|wall| wall.ends[1] == vertex) {
            let [first_x, first_y] = rank(wall.ends[0]);
            let (mut low, mut high) = (leaf(first_y.min(y_rank)) + 1, leaf(first_y.max(y_rank)));
            let mut found = 0;
            while low < high {
                if low % 2 == 1 {
                    found = latest[low].max(found);
                }
                if high % 2 == 1 {
                    found = latest[high - 1].max(found);
                }
                (low, high) = (low.div_ceil(2), high / 2);
            }
            if found > first_x {
                return Some((wall, order[found as usize]));
            }
        }
        let mut node = leaf(y_rank);
        while node > 0 {
            latest[node] = x_rank;
            node /= 2;
        }
    }
    None
}
