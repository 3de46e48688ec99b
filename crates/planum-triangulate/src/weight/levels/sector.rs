//! A dense wedge or a part of one, and the search for its next candidate.

use super::order::compare_segments;
use super::scaffold::Scaffold;
use super::scale::Scale;
use super::window::{LEFT_OR_BELOW, RIGHT_OR_ABOVE, Window};
use planum_dcel::low_level::{Search, Tree};
use planum_dcel::{Location, Point, Rect};
use planum_predicates::low_level::Site;
use planum_predicates::{compare_distances, in_diametral_circle, orientation};
use smallvec::SmallVec;
use std::cmp::Ordering;

/// The vertices that have a dense wedge.
pub(super) type Apexes = Tree<Site, 4>;

/// A dense wedge, or one of the parts into which new edges have cut it.
#[derive(Clone, Copy)]
pub(super) struct Sector {
    pub(super) apex: u32,
    /// The far ends of the bounding edges, right then left.
    pub(super) bounds: [u32; 2],
    /// Which of them are close neighbours of the whole wedge.
    is_close: [bool; 2],
    /// False once it is cut, or has become a triangle.
    pub(super) is_open: bool,
}

/// A place in the order of a sector's candidates: by segment, and then by the far end's number.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub(super) segment: [Point; 2],
    /// `None` comes before every vertex.
    pub(super) vertex: Option<u32>,
}

impl Cursor {
    #[inline]
    fn at(apex: Point, site: Site) -> Self {
        Self { segment: [apex, site.point], vertex: Some(site.index) }
    }

    #[inline]
    fn compare(self, other: Self) -> Ordering {
        compare_segments(self.segment, other.segment).then(self.vertex.cmp(&other.vertex))
    }
}

impl Sector {
    /// The whole wedge between two close neighbours.
    pub(super) fn new(apex: u32, bounds: [u32; 2]) -> Self {
        Self { apex, bounds, is_close: [true; 2], is_open: true }
    }

    /// The parts left and right of a new edge to `far`.
    pub(super) fn cut(self, far: u32) -> [Self; 2] {
        let [right, left] = self.bounds;
        let [is_right_close, is_left_close] = self.is_close;
        [
            Self { bounds: [far, left], is_close: [false, is_left_close], ..self },
            Self { bounds: [right, far], is_close: [is_right_close, false], ..self },
        ]
    }

    /// Whether a point is strictly inside the angle.
    pub(super) fn contains(&self, mesh: &Scaffold, point: Point) -> bool {
        self.angle(mesh).contains(point)
    }

    fn angle(&self, mesh: &Scaffold) -> Angle {
        let apex = mesh.point(self.apex);
        let [right, left] = self.bounds.map(|end| mesh.point(end));
        Angle { apex, right, left, is_convex: orientation(apex, right, left).is_counterclockwise() }
    }

    /// The first of the `apexes` after a cursor that is in the angle and the window, and that no
    /// close neighbour shields. Edges in the way are not looked at.
    pub(super) fn next_end(
        &self,
        mesh: &Scaffold,
        scale: &Scale,
        apexes: &Apexes,
        after: Option<Cursor>,
    ) -> Option<Site> {
        let angle = self.angle(mesh);
        let bounds = [angle.right, angle.left].into_iter().zip(self.is_close);
        let mut search = NextEnd {
            window: Window::new(scale, angle.apex),
            angle,
            shields: bounds.filter_map(|(end, is_close)| is_close.then_some(end)).collect(),
            after,
            best: None,
        };
        apexes.search(&mut search);
        search.best
    }
}

/// Whether a neighbour of the apex *shields* a point: it is in the closed diametral disc of the
/// two. The points that it shields form a half-plane.
#[inline]
pub(super) fn shields(apex: Point, neighbour: Point, point: Point) -> bool {
    in_diametral_circle(apex, point, neighbour) != Location::Outside
}

/// The open angle that runs counterclockwise from `right` to `left`.
#[derive(Clone, Copy)]
struct Angle {
    apex: Point,
    right: Point,
    left: Point,
    is_convex: bool,
}

impl Angle {
    /// A convex angle is the intersection of two half-planes, and any other is their union.
    #[inline]
    fn admits(&self, is_left_of: impl Fn(Point, Point) -> bool) -> bool {
        let past_right = is_left_of(self.apex, self.right);
        let before_left = is_left_of(self.left, self.apex);
        if self.is_convex { past_right && before_left } else { past_right || before_left }
    }

    #[inline]
    fn contains(&self, point: Point) -> bool {
        self.admits(|from, to| orientation(from, to, point).is_counterclockwise())
    }

    /// False only if the box has no point in the angle.
    #[inline]
    fn may_meet(&self, bounds: Rect) -> bool {
        self.admits(|from, to| {
            let leftmost = corner(bounds, to.y < from.y, to.x > from.x);
            orientation(from, to, leftmost).is_counterclockwise()
        })
    }
}

/// The search of [`Sector::next_end`].
struct NextEnd<'a> {
    window: Window<'a>,
    angle: Angle,
    shields: SmallVec<[Point; 2]>,
    after: Option<Cursor>,
    best: Option<Site>,
}

impl Search<Site> for NextEnd<'_> {
    #[inline]
    fn excludes(&mut self, &bounds: &Rect) -> bool {
        let apex = self.angle.apex;
        let shields_all = |&neighbour: &Point| {
            let least_shielded = corner(bounds, neighbour.x < apex.x, neighbour.y < apex.y);
            shields(apex, neighbour, least_shielded)
        };
        let all_come_later = |best: Site| {
            compare_distances(apex, nearest_in(bounds, apex), apex, best.point).is_gt()
        };
        let all_came_earlier = |Cursor { segment: [a, b], .. }| {
            bounds.corners().into_iter().all(|corner| compare_distances(apex, corner, a, b).is_lt())
        };
        self.shields.iter().any(shields_all)
            || self.best.is_some_and(all_come_later)
            || self.window.outcode(bounds.min) & RIGHT_OR_ABOVE != 0
            || self.window.outcode(bounds.max) & LEFT_OR_BELOW != 0
            || !self.angle.may_meet(bounds)
            || self.after.is_some_and(all_came_earlier)
    }

    #[inline]
    fn prefers_high(&self, &low: &Rect, &high: &Rect) -> bool {
        let apex = self.angle.apex;
        nearest_in(low, apex).distance(apex) > nearest_in(high, apex).distance(apex)
    }

    #[inline]
    fn offer(&mut self, &site: &Site) {
        let apex = self.angle.apex;
        let own = Cursor::at(apex, site);
        if !self.shields.iter().any(|&neighbour| shields(apex, neighbour, site.point))
            && self.angle.contains(site.point)
            && self.window.contains(site.point)
            && self.best.is_none_or(|best| own.compare(Cursor::at(apex, best)).is_lt())
            && self.after.is_none_or(|after| own.compare(after).is_gt())
        {
            self.best = Some(site);
        }
    }
}

#[inline]
fn corner(Rect { min, max }: Rect, is_right: bool, is_top: bool) -> Point {
    Point::new(if is_right { max.x } else { min.x }, if is_top { max.y } else { min.y })
}

/// The point of a box that is nearest to `point`.
#[inline]
fn nearest_in(Rect { min, max }: Rect, point: Point) -> Point {
    Point::new(point.x.max(min.x).min(max.x), point.y.max(min.y).min(max.y))
}
