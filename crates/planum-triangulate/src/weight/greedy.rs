//! The greedy triangulation.

use super::levels::{self, Rule};
use super::shared::unlimited;
use crate::delaunay;
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{InputError, ToPoint, Triangulation};

/// The radius at level 0. Any gives the same edges; this one is no distance in a lattice.
const RADIUS: f64 = std::f64::consts::FRAC_PI_4;

/// The greedy triangulation: every segment, shortest first, that crosses no earlier one and passes
/// through no point.
///
/// Lengths are compared exactly. Of equal ones, the segment that rises less from left to right
/// comes first, so the edges depend on the set of positions alone. Duplicates are in no edge, and
/// collinear points give a path.
///
/// It is usually within a percent of the least weight, but can be Θ(√n) times as heavy;
/// [`grid_mwt`](super::grid_mwt) cannot. The pairs are never all listed, and the cost is that of
/// `grid_mwt`.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_triangulate::{delaunay, greedy};
///
/// let points = [[0, 0], [5, 1], [10, 0], [5, -12]];
/// assert!(greedy(points)?.has_edge([0, 2]));
/// assert!(greedy(points)?.weight() <= delaunay(points)?.weight());
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn greedy(points: impl IntoIterator<Item: ToPoint>) -> Result<Triangulation, InputError> {
    delaunay(points).map(|mesh| rebuild(mesh, &unlimited()).unwrap_or_default())
}

/// The greedy triangulation from the Delaunay one. `None` if the stopwatch stops it.
pub(super) fn rebuild(delaunay: Triangulation, watch: &Stopwatch) -> Option<Triangulation> {
    levels::triangulate(delaunay, (Rule::Discs, RADIUS), None, watch)
}
