//! The greedy triangulation.

use super::levels::{self, Rule};
use crate::delaunay;
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{InputError, SearchControl, ToPoint, Triangulation};

/// The radius at level 0. Any gives the same edges; this one is no distance in a lattice.
pub(super) const RADIUS: f64 = std::f64::consts::FRAC_PI_4;

/// The greedy triangulation: every segment, shortest first, that crosses no earlier one and passes
/// through no point.
///
/// Lengths are compared exactly. Of equal ones, the segment that rises less from left to right
/// comes first, so the edges depend on the set of positions alone. Duplicates are in no edge, and
/// collinear points give a path.
///
/// It is usually within a percent of the least weight, but can be Θ(√n) times as heavy;
/// [`grid_mwt`](super::grid_mwt) cannot. The pairs are never all listed, and the cost is that of
/// `grid_mwt`. [`greedy_constrained`](super::greedy_constrained) keeps given segments.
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
    let unlimited = Stopwatch::start(&SearchControl::new());
    greedy_until(points, &unlimited).map(Option::unwrap_or_default)
}

/// [`greedy`], or `None` if the stopwatch stops it first.
///
/// The stopwatch is asked before anything is done, and then every few hundred steps. The Delaunay
/// triangulation that it starts from, and each sort, run to their end.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many, unless the stopwatch has stopped already.
///
/// ```
/// use planum_triangulate::dcel::{SearchControl, low_level::Stopwatch};
/// use planum_triangulate::low_level::greedy_until;
/// use std::time::Duration;
///
/// let points = [[0, 0], [5, 1], [10, 0], [5, -12]];
/// let within = |limit| Stopwatch::start(&SearchControl::new().time_limit(limit));
/// assert!(greedy_until(points, &within(Duration::from_secs(3600)))?.is_some());
/// assert!(greedy_until(points, &within(Duration::ZERO))?.is_none());
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn greedy_until(
    points: impl IntoIterator<Item: ToPoint>,
    watch: &Stopwatch,
) -> Result<Option<Triangulation>, InputError> {
    if watch.should_stop() {
        return Ok(None);
    }
    Ok(levels::triangulate(delaunay(points)?, &[], Rule::Discs, RADIUS, None, watch))
}
