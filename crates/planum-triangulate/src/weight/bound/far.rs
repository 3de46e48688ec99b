//! The rivals of long edges, which have many points near their ends.
//!
//! A k-d tree is searched for pairs of boxes, one left of the edge and one right of it, the nearest
//! pair first. A whole row of points is dismissed at once when all segments along it pass by.
//!
//! ```text
//!                 to
//!     +----+      |      +----+
//!     |  a-|------|------|-b  |       a b crosses the edge when `from` is on its right,
//!     +----+      |      +----+       and `to` is on its left.
//!               from
//! ```

use super::rivals::{Rival, Rivals};
use planum_dcel::low_level::{Parts, Stopwatch, Subtree, Tree};
use planum_dcel::{Point, Rect};
use planum_predicates::low_level::Site;
use planum_predicates::{Orientation, orientation, segments_cross};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const LEAF: usize = 4;
/// The most pairs of boxes that are opened for one edge.
const MOST_PAIRS: usize = 2048;

type Node<'a> = Subtree<'a, Site, LEAF>;

/// Raises the horizons of these edges, first those with most to gain, until `budget` pairs of boxes
/// have been opened.
pub(super) fn search(
    parts: &Parts,
    mut edges: Vec<u32>,
    rivals: &mut Rivals,
    mut budget: usize,
    watch: &Stopwatch,
) -> Option<()> {
    if edges.is_empty() {
        return Some(());
    }
    let mut sites: Vec<Site> =
        parts.points.iter().zip(0..).map(|(&point, index)| Site { point, index }).collect();
    // The duplicates ascend, so each removal moves a site that is none.
    for &[later, _] in parts.duplicates.iter().rev() {
        sites.swap_remove(later as usize);
    }
    let tree = Tree::<Site, LEAF>::of_sites(sites);

    // The bits of positive floats order as the floats do.
    let gain = |edge: u32| (parts.length(parts.ends(edge)) - rivals.horizon(edge)).abs();
    edges.sort_by_cached_key(|&edge| Reverse(gain(edge).to_bits()));
    for edge in edges {
        if watch.should_stop() {
            return None;
        } else if budget == 0 {
            break;
        }
        let [from, to] = parts.ends(edge).map(|end| parts.point(end));
        let mut search = Search { edge, from, to, pairs: Vec::new(), queue: BinaryHeap::new() };
        budget = budget.saturating_sub(search.run(tree.root(), rivals));
    }
    Some(())
}

struct Search<'a> {
    edge: u32,
    from: Point,
    to: Point,
    /// Left and right nodes that may hold the ends of a rival.
    pairs: Vec<[Node<'a>; 2]>,
    /// The places of the pairs that are not open yet, by the bits of a bound on that rival's length.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
}

impl<'a> Search<'a> {
    /// Returns the number of pairs that it has opened.
    fn run(&mut self, root: Node<'a>, rivals: &mut Rivals) -> usize {
        let known = rivals.horizon(self.edge);
        rivals.reset_horizon(self.edge, self.from.distance(self.to));
        self.enqueue([root; 2], rivals);
        let mut opened = 0;
        while let Some(Reverse((bits, place))) = self.queue.pop() {
            let least = f64::from_bits(bits);
            if opened == MOST_PAIRS || least >= rivals.horizon(self.edge) {
                // One search or the other has met every rival that is shorter.
                rivals.lower_horizon(self.edge, least.max(known));
                break;
            }
            opened += 1;
            self.open(self.pairs[place], rivals);
        }
        opened
    }

    /// Halves the larger node, or tries the segments between two leaves.
    fn open(&mut self, [left, right]: [Node<'a>; 2], rivals: &mut Rivals) {
        let size = |node: Node<'_>| node.summary().width().max(node.summary().height());
        match (left.halves(), right.halves()) {
            (Some(halves), other) if other.is_none() || size(left) >= size(right) => {
                for half in halves {
                    self.enqueue([half, right], rivals);
                }
            }
            (_, Some(halves)) => {
                for half in halves {
                    self.enqueue([left, half], rivals);
                }
            }
            _ => self.try_segments(left.items(), right.items(), rivals),
        }
    }

    fn try_segments(&self, left: &[Site], right: &[Site], rivals: &mut Rivals) {
        let Self { edge, from, to, .. } = *self;
        for &a in left.iter().filter(|a| orientation(from, to, a.point).is_counterclockwise()) {
            for &b in right {
                let rival = Rival::between(a, b);
                if rival.length < rivals.horizon(edge) && segments_cross(a.point, b.point, from, to)
                {
                    rivals.offer(edge, rival);
                }
            }
        }
    }

    fn enqueue(&mut self, pair: [Node<'a>; 2], rivals: &Rivals) {
        let [left, right] = pair.map(|node| *node.summary());
        let own = Rect::spanning(self.from, self.to);
        let least = gap(left, right).max(gap(left, own) + gap(own, right));
        if least < rivals.horizon(self.edge) && self.may_cross(left, right) {
            self.queue.push(Reverse((least.to_bits(), self.pairs.len())));
            self.pairs.push(pair);
        }
    }

    /// False only if no segment from one box to the other crosses the edge from left to right. An
    /// area is linear in each of its points, so the corners decide.
    fn may_cross(&self, left: Rect, right: Rect) -> bool {
        use Orientation::{Clockwise, Counterclockwise};
        let [lefts, rights] = [left, right].map(Rect::corners);
        let reaches = |corners: [Point; 4], side: Orientation| {
            corners.into_iter().any(|corner| orientation(self.from, self.to, corner) == side)
        };
        let passes = |end: Point, side: Orientation| {
            lefts.into_iter().any(|a| rights.into_iter().any(|b| orientation(a, b, end) == side))
        };
        reaches(lefts, Counterclockwise)
            && reaches(rights, Clockwise)
            && passes(self.from, Clockwise)
            && passes(self.to, Counterclockwise)
    }
}

/// The least distance between two boxes.
#[inline]
fn gap(a: Rect, b: Rect) -> f64 {
    let across = (a.min.x - b.max.x).max(b.min.x - a.max.x).max(0.0);
    let up = (a.min.y - b.max.y).max(b.min.y - a.max.y).max(0.0);
    if across == 0.0 || up == 0.0 {
        // The bits of -0.0 would sort last.
        return (across + up).abs();
    }
    Point::new(across, up).distance(Point::default())
}
