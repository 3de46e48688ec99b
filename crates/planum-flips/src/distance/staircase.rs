//! The empty triangles on one side of a segment.
//!
//! A point *beats* another if its angles at both ends of the segment are no greater: then it lies
//! in the other's triangle. An apex is a point that no other beats, so the apexes form a
//! *staircase*, along which one angle grows as the other shrinks. Each shades a wedge behind it,
//! and a k-d tree lets whole boxes be passed over.
//!
//! ```text
//!     \ shade /
//!      \     /
//!       stair
//!      /     \
//!     p ----- q
//! ```

use planum_dcel::low_level::{Search, Tree};
use planum_predicates::low_level::Site;
use planum_predicates::{Point, Rect, orientation};
use std::cmp::Ordering;

/// Distinct points, with at most 16 in a leaf.
pub(super) type SiteTree = Tree<Site, 16>;

/// The apexes left of the segment from `p` to `q`, by ascending angle at `p`, and the work done.
pub(super) fn apexes_left_of(tree: &SiteTree, p: Point, q: Point) -> (Vec<Site>, usize) {
    let middle = Point::new(p.x / 2.0 + q.x / 2.0, p.y / 2.0 + q.y / 2.0);
    let mut staircase = Staircase { p, q, middle, stairs: Vec::new(), work: 0 };
    tree.search(&mut staircase);
    (staircase.stairs, staircase.work)
}

struct Staircase {
    p: Point,
    q: Point,
    middle: Point,
    /// The points offered so far that none of them beats, by ascending angle at `p`.
    stairs: Vec<Site>,
    work: usize,
}

impl Staircase {
    #[inline]
    fn is_left(&self, point: Point) -> bool {
        orientation(self.p, self.q, point).is_counterclockwise()
    }

    /// Compares the angles that two points left of the segment make with it at `p`.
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
        // Of the stairs with no greater angle at `p`, the last has the least at `q`.
        let before = self.stairs[..place].last();
        before.is_none_or(|stair| self.at_q(stair.point, for_q).is_gt()).then_some(place)
    }

    /// The L1 distance from the middle of the segment to a box.
    #[inline]
    fn gap(&self, bounds: &Rect) -> f64 {
        let Point { x, y } = self.middle;
        let across = (bounds.min.x - x).max(x - bounds.max.x).max(0.0);
        let up = (bounds.min.y - y).max(y - bounds.max.y).max(0.0);
        across + up
    }
}

impl Search<Site> for Staircase {
    fn excludes(&mut self, bounds: &Rect) -> bool {
        self.work += 16;
        let corners = bounds.corners();
        let least = |order: fn(&Self, Point, Point) -> Ordering| {
            let lesser = |s: Point, &t: &Point| if order(self, t, s).is_lt() { t } else { s };
            corners[1..].iter().fold(corners[0], lesser)
        };
        match corners.iter().filter(|&&corner| self.is_left(corner)).count() {
            0 => true,
            // Each angle is least at a corner, so what beats both least angles beats the whole box.
            4 => self.place(least(Self::at_p), least(Self::at_q)).is_none(),
            _ => false,
        }
    }

    /// Near points cast the widest shade, so they go first.
    #[inline]
    fn prefers_high(&self, low: &Rect, high: &Rect) -> bool {
        self.gap(low) >= self.gap(high)
    }

    #[inline]
    fn offer(&mut self, &site: &Site) {
        self.work += 6;
        let point = site.point;
        if !self.is_left(point) {
            return;
        }
        let Some(place) = self.place(point, point) else { return };
        // It beats a stair with its own angle at `p`, and the later ones with no less at `q`.
        let (before, after) = self.stairs.split_at(place);
        let tied = before.last().is_some_and(|stair| self.at_p(stair.point, point).is_eq());
        let beaten = after.iter().take_while(|stair| self.at_q(point, stair.point).is_le());
        self.stairs.splice(place - usize::from(tied)..place + beaten.count(), [site]);
    }
}
