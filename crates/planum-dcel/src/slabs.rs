//! Finds the segment next below a point, among segments that do not cross.
//!
//! A vertical line through each end cuts the plane into *slabs*, and within a slab the segments have
//! one order. One persistent search tree holds all those orders, each as a *version* (Sarnak and
//! Tarjan, "Planar point location using persistent search trees", 1986). Ours is a treap, whose
//! updates change O(1) links on average. Left and right are meant in x-order, so no segment is
//! vertical.

use crate::sweep::Active;
use crate::triangulation::half_edges::NONE;
use planum_predicates::low_level::Site;
use planum_predicates::{Point, orientation};

/// What is first met on the way down from a point.
pub(crate) enum Hit {
    /// The point is at the site with this index.
    Site(u32),
    /// It is on the segment with this label, between its ends.
    On(u32),
    /// It is strictly above that segment.
    Above(u32),
    Nothing,
}

/// Takes O(n) space and answers in O(log n), both expected, for any segments and any point.
#[derive(Clone, Debug, Default)]
pub(crate) struct Slabs {
    segments: Vec<Active>,
    nodes: Vec<Node>,
    /// Each site in x-order, with the root of the version for the slab that begins there.
    versions: Vec<(Site, u32)>,
}

/// A node has room for one later change of a link, and is copied at the next. So an update takes
/// O(1) space, amortised.
#[derive(Clone, Copy, Debug)]
struct Node {
    segment: u32,
    /// The lower and the upper one.
    children: [u32; 2],
    change: Option<Change>,
}

#[derive(Clone, Copy, Debug)]
struct Change {
    version: u32,
    is_upper: bool,
    child: u32,
}

/// What happens at a site, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    End(u32),
    Start(u32),
    Alone,
}

impl Slabs {
    /// From labelled segments that meet only at their ends, and further sites that are on none of
    /// them. O(n log n).
    pub(crate) fn new(segments: &[([Site; 2], u32)], further: impl Iterator<Item = Site>) -> Self {
        let mut slabs = Self::default();
        let mut events: Vec<(Site, Event)> = further.map(|site| (site, Event::Alone)).collect();
        for (&([a, b], edge), segment) in segments.iter().zip(0..) {
            let [left, right] = if a.point.cmp_xy(b.point).is_lt() { [a, b] } else { [b, a] };
            slabs.segments.push(Active { left: left.point, right: right.point, edge });
            events.extend([(left, Event::Start(segment)), (right, Event::End(segment))]);
        }
        events
            .sort_unstable_by(|(a, one), (b, other)| a.point.cmp_xy(b.point).then(one.cmp(other)));

        let mut root = NONE;
        for together in events.chunk_by(|(a, _), (b, _)| a.index == b.index) {
            for &(_, event) in together {
                root = match event {
                    Event::End(segment) => slabs.remove(root, segment),
                    Event::Start(segment) => slabs.insert(root, segment),
                    Event::Alone => root,
                };
            }
            slabs.versions.push((together[0].0, root));
        }
        slabs
    }

    pub(crate) fn shoot_down(&self, point: Point) -> Hit {
        let begun = self.versions.partition_point(|(site, _)| site.point.cmp_xy(point).is_le());
        let Some(version) = begun.checked_sub(1) else { return Hit::Nothing };
        let (site, mut node) = self.versions[version];
        if site.point == point {
            return Hit::Site(site.index);
        }
        let mut hit = Hit::Nothing;
        while node != NONE {
            let Active { left, right, edge } = self.segments[self.segment_of(node) as usize];
            let turn = orientation(left, right, point);
            if turn.is_collinear() {
                return Hit::On(edge);
            } else if turn.is_counterclockwise() {
                hit = Hit::Above(edge);
            }
            node = self.children_in(version, node)[usize::from(turn.is_counterclockwise())];
        }
        hit
    }

    fn segment_of(&self, node: u32) -> u32 {
        self.nodes[node as usize].segment
    }

    fn children_in(&self, version: usize, node: u32) -> [u32; 2] {
        let Node { mut children, change, .. } = self.nodes[node as usize];
        if let Some(change) = change.filter(|change| change.version as usize <= version) {
            children[usize::from(change.is_upper)] = change.child;
        }
        children
    }

    // The rest works on the version that is being made. Each update returns the root of its subtree.

    fn children(&self, node: u32) -> [u32; 2] {
        self.children_in(self.versions.len(), node)
    }

    fn push(&mut self, segment: u32, children: [u32; 2]) -> u32 {
        self.nodes.push(Node { segment, children, change: None });
        self.nodes.len() as u32 - 1
    }

    /// The node with a link changed, or a copy of it.
    fn with_child(&mut self, node: u32, side: usize, child: u32) -> u32 {
        let mut children = self.children(node);
        if children[side] == child {
            return node;
        }
        let change = &mut self.nodes[node as usize].change;
        if change.is_none() {
            let version = self.versions.len() as u32;
            *change = Some(Change { version, is_upper: side == 1, child });
            return node;
        }
        children[side] = child;
        self.push(self.segment_of(node), children)
    }

    /// 0 when a segment lies below that of a node, and 1 when above.
    fn side_for(&self, node: u32, segment: u32) -> usize {
        let own = &self.segments[self.segment_of(node) as usize];
        usize::from(self.segments[segment as usize] > *own)
    }

    fn priority(&self, node: u32) -> u64 {
        scrambled(self.segment_of(node))
    }

    fn insert(&mut self, node: u32, segment: u32) -> u32 {
        if node == NONE || scrambled(segment) > self.priority(node) {
            let children = self.split(node, segment);
            return self.push(segment, children);
        }
        let side = self.side_for(node, segment);
        let child = self.insert(self.children(node)[side], segment);
        self.with_child(node, side, child)
    }

    fn remove(&mut self, node: u32, segment: u32) -> u32 {
        if node == NONE {
            return NONE;
        } else if self.segment_of(node) == segment {
            return self.merge(self.children(node));
        }
        let side = self.side_for(node, segment);
        let child = self.remove(self.children(node)[side], segment);
        self.with_child(node, side, child)
    }

    /// The trees of what lies below a segment, and above it.
    fn split(&mut self, node: u32, segment: u32) -> [u32; 2] {
        if node == NONE {
            return [NONE; 2];
        }
        let side = self.side_for(node, segment);
        let mut trees = self.split(self.children(node)[side], segment);
        let own = 1 - side;
        trees[own] = self.with_child(node, side, trees[own]);
        trees
    }

    /// Undoes a [`split`](Self::split).
    fn merge(&mut self, mut trees: [u32; 2]) -> u32 {
        if let [NONE, only] | [only, NONE] = trees {
            return only;
        }
        let own = usize::from(self.priority(trees[1]) > self.priority(trees[0]));
        let (node, side) = (trees[own], 1 - own);
        trees[own] = self.children(node)[side];
        let child = self.merge(trees);
        self.with_child(node, side, child)
    }
}

/// A number that looks random, and is the same on every run: the output function of SplitMix64.
pub(crate) fn scrambled(id: u32) -> u64 {
    let word = (u64::from(id) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}
