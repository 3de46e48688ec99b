use crate::rank_box::{RankBox, RankPoint};

const LEAF: usize = 8;

/// What the boxes of a subtree have in common.
#[derive(Clone, Copy, Default)]
pub(crate) struct Bounds {
    /// The outermost of each side.
    pub(crate) outer: RankBox,
    /// The innermost of each side, which may have passed its opposite.
    pub(crate) inner: RankBox,
}

impl Bounds {
    fn of(one: RankBox) -> Self {
        Self { outer: one, inner: one }
    }

    fn merged(self, other: Self) -> Self {
        Self { outer: self.outer.hull(other.outer), inner: self.inner.intersection(other.inner) }
    }
}

/// A k-d tree over the four sides of boxes. A box's id is its place in the input.
///
/// A query that bounds each side visits O(m^¾) nodes besides its answers; on points, O(√n).
pub(crate) struct BoxTree {
    items: Vec<(RankBox, u32)>,
    /// The root is node 1, and node i has the children 2i and 2i + 1.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    pub(crate) fn new(boxes: impl Iterator<Item = RankBox>) -> Self {
        let mut items: Vec<(RankBox, u32)> = boxes.zip(0..).collect();
        let mut nodes = vec![Bounds::default(); 2 * items.len().div_ceil(LEAF).next_power_of_two()];
        build(&mut items, &mut nodes, 1);
        Self { items, nodes }
    }

    /// Offers `accept` the boxes that pass `may_match`, until it takes one; returns whether it did.
    ///
    /// `may_match` must pass the bounds of any set of which it would pass a member.
    pub(crate) fn any(
        &self,
        may_match: impl Fn(&Bounds) -> bool,
        mut accept: impl FnMut(RankBox, u32) -> bool,
    ) -> bool {
        self.descend(1, &self.items, &may_match, &mut accept)
    }

    /// Calls `visit` for each box that meets a region.
    pub(crate) fn each_meeting(&self, region: RankBox, mut visit: impl FnMut(RankBox, u32)) {
        let never = |found, id| {
            visit(found, id);
            false
        };
        self.any(|bounds| bounds.outer.meets(region), never);
    }

    /// In a tree of points, one that lies in a region.
    pub(crate) fn point_in(&self, region: RankBox) -> Option<RankPoint> {
        let mut point = None;
        let first = |found: RankBox, _| {
            point = Some(found.min);
            true
        };
        self.any(|bounds| bounds.outer.meets(region), first);
        point
    }

    /// In a tree of points, all that lie in a region.
    pub(crate) fn points_in(&self, region: RankBox) -> Vec<RankPoint> {
        let mut points = Vec::new();
        self.each_meeting(region, |found, _| points.push(found.min));
        points
    }

    fn descend(
        &self,
        node: usize,
        items: &[(RankBox, u32)],
        may_match: &impl Fn(&Bounds) -> bool,
        accept: &mut impl FnMut(RankBox, u32) -> bool,
    ) -> bool {
        if !may_match(&self.nodes[node]) {
            return false;
        }
        if items.len() <= LEAF {
            return items.iter().any(|&(one, id)| may_match(&Bounds::of(one)) && accept(one, id));
        }
        let (low, high) = items.split_at(items.len() / 2);
        self.descend(2 * node, low, may_match, accept)
            || self.descend(2 * node + 1, high, may_match, accept)
    }
}

fn build(items: &mut [(RankBox, u32)], nodes: &mut [Bounds], node: usize) -> Bounds {
    nodes[node] = if items.len() <= LEAF {
        let none = Bounds { outer: RankBox::EMPTY, inner: RankBox::PLANE };
        items.iter().map(|item| Bounds::of(item.0)).fold(none, Bounds::merged)
    } else {
        let (side, middle) = (node.ilog2() as usize % 4, items.len() / 2);
        items.select_nth_unstable_by_key(middle, |item| item.0.sides()[side]);
        let (low, high) = items.split_at_mut(middle);
        build(low, nodes, 2 * node).merged(build(high, nodes, 2 * node + 1))
    };
    nodes[node]
}
