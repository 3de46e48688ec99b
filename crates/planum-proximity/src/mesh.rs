//! What every part of the crate asks of a triangulation.

use planum_dcel::low_level::{NONE, Parts, next, previous};
use planum_dcel::{Location, Point, Triangulation};
use planum_predicates::{convex_hull, in_circle};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::ops::Range;

/// The triangles in a run of [`in_runs`].
pub(crate) const RUN: usize = 256;

/// The triangulation itself when it is Delaunay, however its ties are broken, or else a new one.
pub(crate) fn as_delaunay(mesh: &Triangulation) -> Cow<'_, Triangulation> {
    let parts = Parts::of(mesh);
    let mut is_legal = true;
    in_runs(parts, |run, _| {
        let mut inner = (3 * run.start..3 * run.end).filter(|&side| parts.opposite(side) < side);
        is_legal = is_legal && inner.all(|side| across(parts, side) != Location::Inside);
    });
    if is_legal && mesh.fills_hull() {
        Cow::Borrowed(mesh)
    } else {
        // The points of a triangulation have passed the only check that can fail.
        Cow::Owned(planum_triangulate::delaunay(mesh.points()).unwrap_or_default())
    }
}

/// The hull of points that have been checked.
pub(crate) fn hull_corners(points: &[Point]) -> Vec<u32> {
    convex_hull(points).unwrap_or_default()
}

/// Shuffles the same way on every call, so that results repeat.
pub(crate) fn shuffle<T>(items: &mut [T]) {
    items.shuffle(&mut rand_chacha::ChaCha8Rng::seed_from_u64(0));
}

/// The positions of a triangle's corners.
#[inline]
pub(crate) fn corners(parts: &Parts, triangle: u32) -> [Point; 3] {
    let [a, b, c] = parts.triangles[triangle as usize];
    [parts.point(a), parts.point(b), parts.point(c)]
}

/// Visits the triangles in runs, with their ids and corners. Points lie in input order, so nearly
/// each is a cache miss; fetching a run first lets those overlap, and leaves them cached.
#[inline]
pub(crate) fn in_runs(parts: &Parts, mut visit: impl FnMut(Range<u32>, &[[Point; 3]])) {
    let mut fetched = Vec::with_capacity(RUN.min(parts.triangles.len()));
    for (run, first) in parts.triangles.chunks(RUN).zip((0..).step_by(RUN)) {
        fetched.clear();
        fetched
            .extend(run.iter().map(|&[a, b, c]| [parts.point(a), parts.point(b), parts.point(c)]));
        visit(first..first + run.len() as u32, &fetched);
    }
}

/// The positions of a half-edge's ends.
#[inline]
pub(crate) fn segment(parts: &Parts, side: u32) -> [Point; 2] {
    let [from, to] = parts.ends(side);
    [parts.point(from), parts.point(to)]
}

/// The position of the corner that faces a half-edge, or `None` for [`NONE`].
#[inline]
pub(crate) fn apex(parts: &Parts, side: u32) -> Option<Point> {
    (side != NONE).then(|| parts.point(parts.origin(previous(side))))
}

/// Where the corner beyond a half-edge lies against the circle of its triangle; outside if there
/// is none.
#[inline]
pub(crate) fn across(parts: &Parts, side: u32) -> Location {
    let [a, b, c] = corners(parts, side / 3);
    apex(parts, parts.opposite(side)).map_or(Location::Outside, |far| in_circle(a, b, c, far))
}

/// The inner half-edges, counterclockwise, around the Delaunay triangles whose circles hold a
/// point strictly. `start` must be one of those triangles.
pub(crate) fn cavity_rim(parts: &Parts, start: u32, point: Point) -> SmallVec<[u32; 16]> {
    let mut rim = SmallVec::new();
    let mut open: SmallVec<[u32; 16]> = SmallVec::from_slice(&[3 * start + 2, 3 * start + 1]);
    let mut side = 3 * start;
    loop {
        let beyond = parts.opposite(side);
        if beyond != NONE {
            let [a, b, c] = corners(parts, beyond / 3);
            if in_circle(a, b, c, point) == Location::Inside {
                open.push(previous(beyond));
                side = next(beyond);
                continue;
            }
        }
        rim.push(side);
        let Some(waiting) = open.pop() else { return rim };
        side = waiting;
    }
}

/// The cavity's triangles around the origin of its rim's side at `place`, counterclockwise.
#[inline]
pub(crate) fn doomed(parts: &Parts, rim: &[u32], place: usize) -> impl Iterator<Item = u32> {
    let arriving = rim[place.checked_sub(1).unwrap_or(rim.len() - 1)];
    let turn =
        move |&spoke: &u32| (previous(spoke) != arriving).then(|| parts.opposite(previous(spoke)));
    std::iter::successors(Some(rim[place]), turn).map(|spoke| spoke / 3)
}

/// The vector of length 1 from a point towards another.
pub(crate) fn direction(from: Point, to: Point) -> [f64; 2] {
    let scale = if (to.x - from.x).is_finite() && (to.y - from.y).is_finite() { 1.0 } else { 0.5 };
    let (x, y) = (to.x * scale - from.x * scale, to.y * scale - from.y * scale);
    let size = x.abs().max(y.abs());
    let (x, y) = (x / size, y / size);
    let length = (x * x + y * y).sqrt();
    [x / length, y / length]
}

/// The point halfway between two, correctly rounded.
pub(crate) fn midpoint(a: Point, b: Point) -> Point {
    Point::new(a.x.midpoint(b.x), a.y.midpoint(b.y))
}
