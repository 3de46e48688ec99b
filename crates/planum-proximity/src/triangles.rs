//! Reading the positions of a triangulation's corners, and the Delaunay test on them.

use planum_dcel::low_level::{NONE, Parts, first_side, triangle_of};
use planum_dcel::{Location, Point, Triangulation};
use planum_predicates::in_circle;
use std::borrow::Cow;
use std::ops::Range;

/// The triangles in a run of [`in_runs`].
pub(crate) const RUN: usize = 256;

/// The triangulation itself when it is Delaunay, however its ties are broken, or else a new one.
pub(crate) fn as_delaunay(mesh: &Triangulation) -> Cow<'_, Triangulation> {
    let parts = Parts::of(mesh);
    let mut is_legal = true;
    in_runs(parts, |run, _| {
        let mut inner = sides_of(run).filter(|&side| parts.opposite(side) < side);
        is_legal = is_legal && inner.all(|side| across(parts, side) != Location::Inside);
    });
    if is_legal && mesh.fills_hull() {
        Cow::Borrowed(mesh)
    } else {
        // The points of a triangulation have passed the only check that can fail.
        Cow::Owned(planum_triangulate::delaunay(mesh.points()).unwrap_or_default())
    }
}

/// The half-edges of consecutive triangles.
#[inline]
pub(crate) fn sides_of(run: Range<u32>) -> Range<u32> {
    first_side(run.start)..first_side(run.end)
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
    (side != NONE).then(|| parts.point(parts.apex(side)))
}

/// Where the corner beyond a half-edge lies against the circle of its triangle; outside if there
/// is none.
#[inline]
pub(crate) fn across(parts: &Parts, side: u32) -> Location {
    let [a, b, c] = corners(parts, triangle_of(side));
    apex(parts, parts.opposite(side)).map_or(Location::Outside, |far| in_circle(a, b, c, far))
}
