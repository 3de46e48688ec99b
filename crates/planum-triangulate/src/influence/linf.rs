//! Retiring a point when the empty square on it and its two neighbours has closed.
//!
//! A point that may retire is the bottom of a valley of the front. Its neighbours cannot retire
//! before it, so a valley can wait until a new point lands in it, and no queue is needed.

use super::rank_set::RankSet;
use super::strip::Strip;
use planum_dcel::internal::NONE;
use planum_dcel::{Point, Triangulation};
use planum_predicates::compare_spans;
use planum_predicates::internal::{distinct_sites, sorted_sites};

/// The slot that closes the front into a ring. It counts as older than every point.
const END: u32 = 0;

#[derive(Clone, Copy, Default)]
struct Node {
    point: Point,
    vertex: u32,
    /// The x-rank plus one.
    arrival: u32,
    y_rank: u32,
    below: u32,
    above: u32,
    /// The half-edge behind the front edge to the node above.
    behind: u32,
}

struct Front {
    nodes: Vec<Node>,
    free: Vec<u32>,
    slot_of_rank: Vec<u32>,
    members: RankSet,
    /// The members that are older than both their neighbours.
    bottoms: RankSet,
    strip: Strip,
}

pub(super) fn triangulate(points: Vec<Point>) -> Triangulation {
    let (sites, duplicates) = distinct_sites(&points);
    let transposed: Vec<Point> = sites.iter().map(|site| site.point.transposed()).collect();
    let mut y_ranks = vec![0; sites.len()];
    for (site, rank) in sorted_sites(&transposed).iter().zip(0..) {
        y_ranks[site.index as usize] = rank;
    }
    drop(transposed);
    let mut front = Front {
        nodes: vec![Node::default()],
        free: Vec::new(),
        slot_of_rank: vec![END; sites.len()],
        members: RankSet::new(sites.len()),
        bottoms: RankSet::new(sites.len()),
        strip: Strip::new(points, duplicates),
    };
    for ((site, y_rank), arrival) in sites.iter().zip(y_ranks).zip(1..) {
        front.insert(Node {
            point: site.point,
            vertex: site.index,
            arrival,
            y_rank,
            ..Node::default()
        });
    }
    front.finish()
}

impl Front {
    #[inline(always)]
    fn node(&self, slot: u32) -> &Node {
        &self.nodes[slot as usize]
    }

    #[inline(always)]
    fn is_bottom(&self, slot: u32) -> bool {
        let node = self.node(slot);
        (node.arrival < self.node(node.below).arrival)
            & (node.arrival < self.node(node.above).arrival)
            & (slot != END)
    }

    fn insert(&mut self, node: Node) {
        let lower = self.members.nearest::<false>(node.y_rank);
        let below = lower.map_or(END, |rank| self.slot_of_rank[rank as usize]);
        let (below, above) = self.catch_up(below, node.point.x);
        let (low, high) = (*self.node(below), *self.node(above));
        let behind = if below == END || above == END {
            [NONE; 2]
        } else {
            let first =
                self.strip.add([low.vertex, node.vertex, high.vertex], [NONE, NONE, low.behind]);
            [first, first + 1]
        };
        let slot = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        });
        self.nodes[slot as usize] = Node { below, above, behind: behind[1], ..node };
        self.nodes[below as usize].above = slot;
        self.nodes[below as usize].behind = behind[0];
        self.nodes[above as usize].below = slot;
        self.slot_of_rank[node.y_rank as usize] = slot;
        self.members.insert(node.y_rank);
        self.note_if_bottom(below);
        self.note_if_bottom(above);
    }

    #[inline(always)]
    fn note_if_bottom(&mut self, slot: u32) {
        if self.is_bottom(slot) {
            self.bottoms.insert(self.node(slot).y_rank);
        }
    }

    /// Retires what is due by `x` in the valley of the gap above `below`, and returns the gap's ends.
    #[inline(always)]
    fn catch_up(&mut self, mut below: u32, x: f64) -> (u32, u32) {
        loop {
            let above = self.node(below).above;
            let bottom = if self.node(below).arrival < self.node(above).arrival {
                self.descend::<false>(below)
            } else {
                self.descend::<true>(above)
            };
            let Some(bottom) = bottom else { return (below, above) };
            let node = *self.node(bottom);
            let height = [self.node(node.below).point.y, self.node(node.above).point.y];
            if compare_spans(height, [node.point.x, x]).is_ge() {
                return (below, above);
            }
            self.retire(bottom);
            if bottom == below {
                below = node.below;
            }
        }
    }

    /// The bottom at the foot of the slope that falls away from `slot`.
    #[inline(always)]
    fn descend<const UPWARD: bool>(&self, slot: u32) -> Option<u32> {
        if slot == END {
            None
        } else if self.is_bottom(slot) {
            Some(slot)
        } else {
            let rank = self.bottoms.nearest::<UPWARD>(self.node(slot).y_rank)?;
            Some(self.slot_of_rank[rank as usize])
        }
    }

    #[inline(always)]
    fn retire(&mut self, slot: u32) {
        let node = *self.node(slot);
        let (low, high) = (*self.node(node.below), *self.node(node.above));
        let first =
            self.strip.add([low.vertex, high.vertex, node.vertex], [NONE, node.behind, low.behind]);
        self.nodes[node.below as usize].above = node.above;
        self.nodes[node.below as usize].behind = first;
        self.nodes[node.above as usize].below = node.below;
        self.free.push(slot);
        self.members.remove(node.y_rank);
        self.bottoms.remove(node.y_rank);
        self.note_if_bottom(if low.arrival < high.arrival { node.below } else { node.above });
    }

    fn finish(mut self) -> Triangulation {
        // The lowest point never retires, so rank 0 is no bottom.
        while let Some(rank) = self.bottoms.nearest::<true>(0) {
            self.retire(self.slot_of_rank[rank as usize]);
        }
        let mut node = *self.node(self.node(END).above);
        while node.above != END {
            let next = *self.node(node.above);
            self.strip.close([node.vertex, next.vertex], node.behind);
            node = next;
        }
        self.strip.finish()
    }
}
