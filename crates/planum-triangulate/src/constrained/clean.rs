//! Any rings back as valid polygons with holes.

use super::{ConstraintError, PolygonOptions, triangulate_features_with};
use planum_dcel::{FillRule, Polygon};
use std::borrow::Borrow;

/// The region that a rule gives to any rings, as valid polygons with holes.
///
/// The rings may touch, cross, overlap and repeat. The result is that of
/// [`Triangulation::polygons`](crate::Triangulation::polygons): each polygon has its outer ring
/// first and counterclockwise, then its holes, and is valid by the OGC Simple Features standard.
/// What has no area is left out. No corner moves, straight corners stay, and crossings are rounded
/// as by [`split_crossings`](crate::ConstrainedOptions::split_crossings).
///
/// The cost is that of [`triangulate_polygon_with`](crate::triangulate_polygon_with).
///
/// # Errors
/// [`ConstraintError`] if there are too many crossings to number.
///
/// ```
/// use planum_triangulate::{FillRule, Polygon, repair_polygon};
///
/// let bow_tie = Polygon::from_ring([[0, 0], [6, 6], [6, 0], [0, 6]])?;
/// assert_eq!(repair_polygon(&bow_tie, FillRule::EvenOdd)?.len(), 2);
/// assert_eq!(repair_polygon(&bow_tie, FillRule::Positive)?.len(), 1);
/// # Ok::<(), planum_triangulate::ConstraintError>(())
/// ```
pub fn repair_polygon(polygon: &Polygon, rule: FillRule) -> Result<Vec<Polygon>, ConstraintError> {
    unite_polygons([polygon], rule)
}

/// The union of several polygons, each filled by the rule, in the form of [`repair_polygon`].
///
/// The cost is that of [`triangulate_features`](crate::triangulate_features).
///
/// # Errors
/// [`ConstraintError`] if there are too many points or crossings to number.
///
/// ```
/// use planum_triangulate::{FillRule, Polygon, unite_polygons};
///
/// let cup = [[0, 0], [6, 0], [6, 5], [4, 5], [4, 2], [2, 2], [2, 5], [0, 5]];
/// let lid = [[-1, 4], [7, 4], [7, 6], [-1, 6]];
/// let parts = [Polygon::from_ring(cup)?, Polygon::from_ring(lid)?];
/// let united = unite_polygons(&parts, FillRule::EvenOdd)?;
/// assert_eq!((united.len(), united[0].rings().len()), (1, 2));
/// # Ok::<(), planum_triangulate::ConstraintError>(())
/// ```
pub fn unite_polygons(
    polygons: impl IntoIterator<Item: Borrow<Polygon>>,
    rule: FillRule,
) -> Result<Vec<Polygon>, ConstraintError> {
    let options = PolygonOptions::new().split_crossings(true).fill_rule(rule);
    Ok(triangulate_features_with(polygons, &options)?.polygons())
}
