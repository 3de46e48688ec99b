use crate::sort::distinct_sites;
use crate::{InputError, Orientation, Point, ToPoint, collect_points, orientation};

/// The corners of the convex hull as input indices, counterclockwise from the least (x, y).
/// O(n log n).
///
/// Points on a side are left out. Collinear points give their two ends, and one position gives one
/// index.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// let hull = planum_predicates::convex_hull([[0, 0], [1, 0], [2, 0], [1, 1], [1, 3]])?;
/// assert_eq!(hull, [0, 2, 4]);
/// # Ok::<(), planum_predicates::InputError>(())
/// ```
pub fn convex_hull(points: impl IntoIterator<Item: ToPoint>) -> Result<Vec<u32>, InputError> {
    Ok(monotone_chain(&collect_points(points)?, Orientation::is_counterclockwise))
}

/// The closed counterclockwise walk through every point on the hull's boundary, from the least
/// (x, y). O(n log n).
///
/// Collinear points are walked there and back, so the inner ones appear twice.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// let walk = planum_predicates::hull_boundary([[0, 0], [1, 0], [2, 0], [1, 1], [1, 3]])?;
/// assert_eq!(walk, [0, 1, 2, 4]);
/// # Ok::<(), planum_predicates::InputError>(())
/// ```
pub fn hull_boundary(points: impl IntoIterator<Item: ToPoint>) -> Result<Vec<u32>, InputError> {
    Ok(monotone_chain(&collect_points(points)?, |turn| !turn.is_clockwise()))
}

fn monotone_chain(points: &[Point], keep: fn(Orientation) -> bool) -> Vec<u32> {
    crate::outline::outline(&distinct_sites(points).0, |_, [a, b, c]| keep(orientation(a, b, c)))
}
