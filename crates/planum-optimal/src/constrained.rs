//! The minimum-weight triangulation of a region with given edges.

use crate::point_set::MinimumWeightOptions;
use crate::result::OptimalTriangulation;
use crate::solve::solve;
use planum_triangulate::ConstrainedTriangulation;

/// The lightest triangulation of a region that keeps its constrained edges, with its proof.
///
/// `region` is the result of [`constrained_delaunay`](crate::constrained_delaunay) for points and
/// segments, of [`triangulate_polygon_with`](crate::triangulate_polygon_with) for a polygon with
/// holes and interior points, or of any other such call. The result covers the same area with the
/// same vertex ids, so [`segments_along`](ConstrainedTriangulation::segments_along) holds for it
/// too. Its weight and its bound count the given edges.
///
/// Time, space and limits are those of [`minimum_weight`](crate::minimum_weight).
///
/// ```
/// use planum_optimal::{Polygon, PolygonOptions, triangulate_polygon_with};
///
/// let yard = Polygon::new([[[0, 0], [20, 0], [20, 9], [0, 9]], [[3, 3], [6, 3], [6, 6], [3, 6]]])?;
/// let trees = PolygonOptions::new().interior_points([[9, 1], [12, 7], [17, 4]]);
/// let region = triangulate_polygon_with(&yard, &trees)?;
///
/// let best = planum_optimal::minimum_weight_constrained(&region);
/// assert!(best.is_optimal() && best.weight() <= region.weight());
/// assert!(region.constrained_edges().all(|edge| best.has_edge(edge)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimum_weight_constrained(region: &ConstrainedTriangulation) -> OptimalTriangulation {
    minimum_weight_constrained_with(region, &MinimumWeightOptions::new())
}

/// [`minimum_weight_constrained`] with a time limit, a cancel flag or progress reports.
///
/// A stop is as in [`minimum_weight_with`](crate::minimum_weight_with), and the result keeps the
/// given edges all the same. Unless the region is the whole hull, the bound is weak until the
/// search has reached the faces.
///
/// ```
/// use planum_optimal::{MinimumWeightOptions, SearchControl, constrained_delaunay};
///
/// let region = constrained_delaunay([[0, 0], [5, -1], [10, 0], [5, 10]], [[1, 3]])?;
/// let control = SearchControl::new().time_limit(std::time::Duration::ZERO);
/// let options = MinimumWeightOptions::new().control(control);
/// let best = planum_optimal::minimum_weight_constrained_with(&region, &options);
/// assert!(!best.is_optimal() && best.has_edge([1, 3]));
/// # Ok::<(), planum_optimal::ConstraintError>(())
/// ```
pub fn minimum_weight_constrained_with(
    region: &ConstrainedTriangulation,
    options: &MinimumWeightOptions,
) -> OptimalTriangulation {
    let Ok(best) = solve(region, options.is_greedy_first(), &options.start_watch());
    best
}
