//! The empty triangles on one side of a segment.
//!
//! An apex is a point that no other beats in its angles at both ends, so the apexes form a
//! staircase. Each shades a wedge behind it, and a k-d tree lets whole boxes be passed over.

use planum_predicates::low_level::Site;
use planum_predicates::{Point, Rect, orientation};
use std::cmp::Ordering;

const LEAF: usize = 16;

/// Distinct points. Node `i` has the children `2i` and `2i + 1`, which take half of its run each.
pub(super) struct Tree {
    sites: Vec<Site>,
    boxes: Vec<Rect>,
}

impl Tree {
    pub(super) fn new(mut sites: Vec<Site>) -> Self {
        fn split(sites: &mut [Site], node: usize, boxes: &mut [Rect]) {
            let Some(bounds) = Rect::bounding(sites.iter().map(|site| site.point)) else { return };
            boxes[node] = bounds;
            if sites.len() > LEAF {
                let order = if bounds.is_tall() { Point::cmp_yx } else { Point::cmp_xy };
                let middle = sites.len() / 2;
                sites.select_nth_unstable_by(middle, |a, b| order(a.point, b.point));
                split(&mut sites[..middle], 2 * node, boxes);
                split(&mut sites[middle..], 2 * node + 1, boxes);
            }
        }
        let nodes = 2 * sites.len().div_ceil(LEAF).next_power_of_two();
        let mut boxes = vec![Rect::new(0.0, 0.0, 0.0, 0.0); nodes];
        split(&mut sites, 1, &mut boxes);
        Self { sites, boxes }
    }

    /// The apexes left of the segment from `p` to `q`, by ascending angle at `p`, and the work
    /// done.
    pub(super) fn apexes(&self, p: Point, q: Point) -> (Vec<Site>, usize) {
        let mut staircase = Staircase { p, q, stairs: Vec::new() };
        let (mut pending, mut work) = (vec![(1, &self.sites[..])], 0);
        let middle = Point::new(p.x / 2.0 + q.x / 2.0, p.y / 2.0 + q.y / 2.0);
        let gap = |bounds: Rect| {
            (bounds.min.x - middle.x).max(middle.x - bounds.max.x).max(0.0)
                + (bounds.min.y - middle.y).max(middle.y - bounds.max.y).max(0.0)
        };
        while let Some((node, run)) = pending.pop() {
            work += 16;
            if staircase.excludes(self.boxes[node]) {
                continue;
            } else if run.len() <= LEAF {
                work += 6 * run.len();
                run.iter().for_each(|&site| staircase.offer(site));
                continue;
            }
            let (low, high) = run.split_at(run.len() / 2);
            let mut children = [(2 * node, low), (2 * node + 1, high)];
            // Near points cast the widest shade, so they go first.
            if gap(self.boxes[2 * node]) < gap(self.boxes[2 * node + 1]) {
                children.reverse();
            }
            pending.extend(children);
        }
        (staircase.stairs, work)
    }
}

struct Staircase {
    p: Point,
    q: Point,
    stairs: Vec<Site>,
}

impl Staircase {
    #[inline]
    fn is_left(&self, point: Point) -> bool {
        orientation(self.p, self.q, point).is_counterclockwise()
    }

    #[inline]
    fn at_p(&self, s: Point, t: Point) -> Ordering {
        orientation(self.p, t, s).sign()
    }

    #[inline]
    fn at_q(&self, s: Point, t: Point) -> Ordering {
        orientation(self.q, s, t).sign()
    }

    /// Where a point with the angle of `for_p` at `p` and that of `for_q` at `q` belongs, unless a
    /// stair beats it.
    #[inline]
    fn place(&self, for_p: Point, for_q: Point) -> Option<usize> {
        let place = self.stairs.partition_point(|stair| self.at_p(stair.point, for_p).is_le());
        let before = self.stairs[..place].last();
        before.is_none_or(|stair| self.at_q(stair.point, for_q).is_gt()).then_some(place)
    }

    fn excludes(&self, bounds: Rect) -> bool {
        let corners = bounds.corners();
        let least = |order: fn(&Self, Point, Point) -> Ordering| {
            let lesser = |s: Point, &t: &Point| if order(self, t, s).is_lt() { t } else { s };
            corners[1..].iter().fold(corners[0], lesser)
        };
        match corners.iter().filter(|&&corner| self.is_left(corner)).count() {
            0 => true,
            4 => self.place(least(Self::at_p), least(Self::at_q)).is_none(),
            _ => false,
        }
    }

    #[inline]
    fn offer(&mut self, site: Site) {
        let point = site.point;
        if self.is_left(point)
            && let Some(place) = self.place(point, point)
        {
            let (before, after) = self.stairs.split_at(place);
            let tied = before.last().is_some_and(|stair| self.at_p(stair.point, point).is_eq());
            let beaten = after.iter().take_while(|stair| self.at_q(point, stair.point).is_le());
            self.stairs.splice(place - usize::from(tied)..place + beaten.count(), [site]);
        }
    }
}
