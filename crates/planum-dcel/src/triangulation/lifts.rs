//! Maps to space under which Delaunay triangles are the faces of a convex hull.

use planum_predicates::{InputError, Point, ToPoint, collect_points};

/// Each point on the paraboloid: (x, y, x² + y²), rounded, and infinite beyond the range. O(n).
///
/// The lower faces of the hull of the exact lift are the Delaunay triangles, and the upper faces
/// the farthest Delaunay triangles.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// assert_eq!(planum_dcel::paraboloid_lift([[3, 4]])?, [[3.0, 4.0, 25.0]]);
/// # Ok::<(), planum_dcel::InputError>(())
/// ```
pub fn paraboloid_lift(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Vec<[f64; 3]>, InputError> {
    Ok(collect_points(points)?.into_iter().map(|Point { x, y }| [x, y, x * x + y * y]).collect())
}

/// Each point on the sphere of diameter 1 below the origin: (x, y, -1) / (x² + y² + 1), rounded.
/// O(n).
///
/// This is the inversion of the plane z = -1 in the unit sphere. The faces of the hull of the exact
/// lift that the origin cannot see are the Delaunay triangles.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// assert_eq!(planum_dcel::stereographic_lift([[1, 0]])?, [[0.5, 0.0, -0.5]]);
/// # Ok::<(), planum_dcel::InputError>(())
/// ```
pub fn stereographic_lift(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<Vec<[f64; 3]>, InputError> {
    let invert = |Point { x, y }: Point| {
        // Dividing by the largest coordinate first keeps the squares in range.
        let size = x.abs().max(y.abs()).max(1.0);
        let unit = [x / size, y / size, -1.0 / size];
        let square: f64 = unit.iter().map(|value| value * value).sum();
        unit.map(|value| value / square / size)
    };
    Ok(collect_points(points)?.into_iter().map(invert).collect())
}
