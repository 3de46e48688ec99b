mod bridges;
mod sieve;

use crate::sort::distinct_sites;
use crate::{InputError, Orientation, Point, ToPoint, collect_points, orientation};

/// An algorithm for the convex hull. Every one gives the same corners.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HullMethod {
    /// Andrew's monotone chain, after a linear pass that drops most inner points. O(n log n), and
    /// the faster in practice.
    #[default]
    MonotoneChain,
    /// Kirkpatrick and Seidel's prune and search. O(n log h) for h corners.
    KirkpatrickSeidel,
}

/// The options of [`convex_hull_with`].
#[derive(Clone, Debug, Default)]
pub struct HullOptions {
    method: HullMethod,
}

impl HullOptions {
    /// The options of [`convex_hull`].
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm.
    #[must_use]
    pub fn method(mut self, method: HullMethod) -> Self {
        self.method = method;
        self
    }
}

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
    convex_hull_with(points, &HullOptions::new())
}

/// [`convex_hull`] by a chosen algorithm.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_predicates::{HullMethod, HullOptions, convex_hull_with};
///
/// let options = HullOptions::new().method(HullMethod::KirkpatrickSeidel);
/// assert_eq!(convex_hull_with([[0, 0], [1, 0], [2, 0], [1, 1], [1, 3]], &options)?, [0, 2, 4]);
/// # Ok::<(), planum_predicates::InputError>(())
/// ```
pub fn convex_hull_with(
    points: impl IntoIterator<Item: ToPoint>,
    options: &HullOptions,
) -> Result<Vec<u32>, InputError> {
    let points = collect_points(points)?;
    Ok(match options.method {
        HullMethod::MonotoneChain => monotone_chain(&points, Orientation::is_counterclockwise),
        HullMethod::KirkpatrickSeidel => bridges::hull(&points),
    })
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

fn monotone_chain(points: &[Point], keep: impl Fn(Orientation) -> bool) -> Vec<u32> {
    let walk = |points: &[Point]| {
        let sites = distinct_sites(points).0;
        crate::chains::monotone_chains(&sites, |_, [a, b, c]| keep(orientation(a, b, c)))
    };
    let Some(outer) = sieve::outer_points(points) else { return walk(points) };
    let kept: Vec<Point> = outer.iter().map(|&index| points[index as usize]).collect();
    walk(&kept).into_iter().map(|place| outer[place as usize]).collect()
}
