//! Empty convex polygons: strictly convex, with no other point inside or on a side.

mod quadrilaterals;
pub(crate) mod star;

pub use quadrilaterals::QuadrilateralGraph;

use crate::options::Meter;
use crate::{FlipOptions, FlipsError, Point, ToPoint};
use planum_predicates::collect_points;
use star::{Star, Stars};
use std::ops::ControlFlow;

/// Four points, counterclockwise, that are strictly convex with no other point in or on them.
///
/// `None` exactly when the points have only one triangulation. O(n log n): an edge of the Delaunay
/// triangulation can be flipped, or none can in any. A repeated point counts once, by its first
/// index.
///
/// # Errors
/// [`FlipsError::Input`] for a non-finite point or too many.
///
/// ```
/// use planum_flips::empty_quadrilateral;
///
/// assert!(empty_quadrilateral([[0, 0], [2, 0], [2, 2], [0, 2]])?.is_some());
/// assert_eq!(empty_quadrilateral([[0, 0], [2, 0], [2, 2], [0, 2], [1, 1]])?, None);
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
pub fn empty_quadrilateral(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Option<[u32; 4]>, FlipsError> {
    let mesh = planum_triangulate::delaunay(points)?;
    Ok(mesh.half_edges().filter(|side| side.is_flippable()).find_map(|side| {
        let corners = [side.origin(), side.opposite()?.apex(), side.target(), side.apex()];
        Some(corners.map(|corner| corner.id().into()))
    }))
}

/// Five points, counterclockwise, that are strictly convex with no other point in or on them.
///
/// `None` exactly when the flip graph is a partial cube. Each point takes a radial sort and
/// Eppstein's linear pass: O(n² log n) time and O(n) memory. The search ends at the first pentagon,
/// which in general position comes at once. A repeated point counts once, by its first index.
///
/// # Errors
/// [`FlipsError::Input`] for a non-finite point or too many.
///
/// ```
/// use planum_flips::empty_pentagon;
///
/// assert_eq!(empty_pentagon((0..5).map(|x| [x, x * x]))?, Some([0, 1, 2, 3, 4]));
/// assert_eq!(empty_pentagon((0..100).map(|i| [i / 10, i % 10]))?, None);
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
pub fn empty_pentagon(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Option<[u32; 5]>, FlipsError> {
    empty_pentagon_with(points, &FlipOptions::new())
}

/// [`empty_pentagon`] under a time limit, a cancel flag and a progress callback.
///
/// # Errors
/// [`FlipsError::Input`], or [`FlipsError::Stopped`].
pub fn empty_pentagon_with(
    points: impl IntoIterator<Item: ToPoint>,
    options: &FlipOptions,
) -> Result<Option<[u32; 5]>, FlipsError> {
    let mut meter = Meter::start(options);
    find_pentagon(&collect_points(points)?, &mut meter)
}

/// Six points, counterclockwise, that are strictly convex with no other point in or on them.
///
/// Where there is one, [`matching_bound`](crate::matching_bound) is below the flip distance for
/// some triangulations. O(n² log n + the empty triangles), so O(n³) at worst, by the method of
/// Dobkin, Edelsbrunner and Overmars. A repeated point counts once, by its first index.
///
/// # Errors
/// [`FlipsError::Input`] for a non-finite point or too many; [`FlipsError::MemoryLimit`] when the empty
/// triangles at one point take more than 1 GiB.
///
/// ```
/// use planum_flips::empty_hexagon;
///
/// let hexagon = [[2, 0], [4, 1], [4, 3], [2, 4], [0, 3], [0, 1]];
/// assert_eq!(empty_hexagon(hexagon)?, Some([5, 0, 1, 2, 3, 4]));
/// assert_eq!(empty_hexagon(hexagon.into_iter().chain([[2, 2]]))?, None);
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
pub fn empty_hexagon(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Option<[u32; 6]>, FlipsError> {
    empty_hexagon_with(points, &FlipOptions::new())
}

/// [`empty_hexagon`] under the given limits.
///
/// # Errors
/// [`FlipsError::Input`], [`FlipsError::MemoryLimit`] or [`FlipsError::Stopped`].
pub fn empty_hexagon_with(
    points: impl IntoIterator<Item: ToPoint>,
    options: &FlipOptions,
) -> Result<Option<[u32; 6]>, FlipsError> {
    let mut meter = Meter::start(options);
    search_stars(&collect_points(points)?, &mut meter, "seeking a hexagon", hexagon_rays)
}

pub(crate) fn find_pentagon(
    points: &[Point],
    meter: &mut Meter,
) -> Result<Option<[u32; 5]>, FlipsError> {
    search_stars(points, meter, "seeking a pentagon", |star, _| Ok(star.cut_triangles(|_| {})))
}

/// The first hub at which `find` returns rays, followed by those, as input indices.
fn search_stars<const RAYS: usize, const CORNERS: usize>(
    points: &[Point],
    meter: &mut Meter,
    phase: &'static str,
    find: impl Fn(Star<'_>, &mut Meter) -> Result<Option<[u32; RAYS]>, FlipsError>,
) -> Result<Option<[u32; CORNERS]>, FlipsError> {
    let mut stars = Stars::new(points);
    let count = stars.sites.len();
    for place in 0..count.saturating_sub(RAYS) {
        meter.advance(16 * (count - place), phase, place, Some(count))?;
        let star = stars.at(place);
        if let Some(found) = find(star, meter)? {
            return Ok(Some(star.corners(found)));
        }
    }
    Ok(None)
}

/// Five rays in a convex chain of visible pairs.
fn hexagon_rays(star: Star<'_>, meter: &mut Meter) -> Result<Option<[u32; 5]>, FlipsError> {
    if star.cut_triangles(|_| {}).is_none() {
        return Ok(None);
    }
    // By ray, the longest chain so far that arrives there: its length and its earlier rays.
    let mut longest = vec![(0, [0; 4]); star.rays.len()];
    let mut held = 0;
    let outcome = star.visit_triangles(|[a, b], before| {
        held += 2 * size_of::<(u32, (u8, [u32; 4]))>();
        if let Err(error) = meter.spend(4).and(meter.hold(held, "the hexagon search")) {
            return ControlFlow::Break(Err(error));
        }
        // Each value is the longest so far at its ray, so the last is the best that turns left.
        let (length, [_, x, y, z]) = before.last().map_or((0u8, [0; 4]), |edge| edge.1);
        if length == 3 {
            return ControlFlow::Break(Ok([x, y, z, a, b]));
        }
        longest[b as usize] = longest[b as usize].max((length + 1, [x, y, z, a]));
        ControlFlow::Continue(longest[b as usize])
    });
    outcome.break_value().transpose()
}
