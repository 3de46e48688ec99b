//! The Delaunay triangulation.

mod curve;
mod insertion;

use planum_dcel::{InputError, ToPoint, Triangulation};
use planum_predicates::collect_points;

/// The Delaunay triangulation: no point is inside the circle of a triangle.
///
/// O(n log n) expected. Of four points on a circle, the diagonal avoids the last in x-order, so the edges
/// depend on the set of positions alone. Duplicates are in no edge, points on a hull side are
/// vertices, and collinear points give a path.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// let mesh = planum_triangulate::delaunay([[0.0, 0.0], [4.0, 0.0], [2.0, 3.0], [2.0, 1.0]])?;
/// assert_eq!(mesh.triangles().len(), 3);
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn delaunay(points: impl IntoIterator<Item: ToPoint>) -> Result<Triangulation, InputError> {
    collect_points(points).map(insertion::triangulate)
}
