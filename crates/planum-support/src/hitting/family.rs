//! A family of boxes to hit: a first solution, and a bound on the best.

use crate::box_tree::{Bounds, BoxTree};
use crate::rank_box::{RankBox, RankPoint};

/// How many of a box's points, from the right, the first solution compares.
const CANDIDATES: usize = 32;

/// The boxes that contain no other: whatever hits these hits the rest.
pub(super) struct Family<'a> {
    /// By ascending right side.
    pub(super) boxes: Vec<RankBox>,
    /// A rectangle for each box.
    rectangles: Vec<u32>,
    pub(super) tree: BoxTree,
    pub(super) points: &'a BoxTree,
}

impl<'a> Family<'a> {
    pub(super) fn new(boxes: impl Iterator<Item = (RankBox, u32)>, points: &'a BoxTree) -> Self {
        let mut all: Vec<(RankBox, u32)> = boxes.filter(|item| !item.0.is_empty()).collect();
        all.sort_unstable_by_key(|&(one, rectangle)| (one.max, one.min, rectangle));
        all.dedup_by_key(|item| item.0);
        let tree = BoxTree::new(all.iter().map(|item| item.0));
        all.retain(|&(around, _)| {
            let may_fit =
                |bounds: &Bounds| around.contains(bounds.inner) && around.meets(bounds.outer);
            !tree.any(may_fit, |within, _| within != around)
        });
        let (boxes, rectangles): (Vec<RankBox>, Vec<u32>) = all.into_iter().unzip();
        Self { tree: BoxTree::new(boxes.iter().copied()), boxes, rectangles, points }
    }

    /// The boxes, each with a rectangle that has it.
    pub(super) fn members(&self) -> impl Iterator<Item = (RankBox, u32)> {
        self.boxes.iter().copied().zip(self.rectangles.iter().copied())
    }

    pub(super) fn share_a_point(&self, a: RankBox, b: RankBox) -> bool {
        self.points.point_in(a.intersection(b)).is_some()
    }

    /// From left to right, gives each box that is not yet hit the point that hits most others.
    pub(super) fn first_solution(&self) -> Vec<RankPoint> {
        let mut hit = vec![false; self.boxes.len()];
        let mut chosen = Vec::new();
        // The boxes that meet the one at hand and are not yet hit.
        let mut open = Vec::new();
        for (id, &next) in self.boxes.iter().enumerate() {
            if hit[id] {
                continue;
            }
            open.clear();
            self.tree.each_meeting(next, |other, id| {
                if !hit[id as usize] {
                    open.push((other, id));
                }
            });
            let mut candidates = self.points.points_in(next);
            candidates.sort_unstable();
            let gain = |&point: &RankPoint| open.iter().filter(|item| item.0.holds(point)).count();
            let rightmost = candidates.into_iter().rev().take(CANDIDATES).rev();
            if let Some(best) = rightmost.max_by_key(gain) {
                for &(other, id) in &open {
                    hit[id as usize] |= other.holds(best);
                }
                chosen.push(best);
            }
        }
        chosen
    }

    /// Rectangles of which no two share a point: the more of those taken greedily from left to
    /// right and from small to large.
    pub(super) fn disjoint_rectangles(&self) -> Vec<u32> {
        let mut order: Vec<usize> = (0..self.boxes.len()).collect();
        let from_left = self.pack(&order);
        order.sort_by_key(|&id| self.boxes[id].area());
        std::cmp::max_by_key(from_left, self.pack(&order), Vec::len)
    }

    /// Takes each box in turn that shares no point with one already taken.
    fn pack(&self, order: &[usize]) -> Vec<u32> {
        let mut blocked = vec![false; self.boxes.len()];
        let mut taken = Vec::new();
        for &id in order {
            if !blocked[id] {
                taken.push(self.rectangles[id]);
                self.tree.each_meeting(self.boxes[id], |other, other_id| {
                    let blocked = &mut blocked[other_id as usize];
                    *blocked = *blocked || self.share_a_point(self.boxes[id], other);
                });
            }
        }
        taken
    }
}
