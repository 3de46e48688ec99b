//! `geo-types` polygons as input.

use super::Tessellator;
use crate::ConstraintError;
use geo_types::{CoordNum, LineString, MultiPolygon, Polygon};

fn rings<T: CoordNum>(polygon: &Polygon<T>) -> impl Iterator<Item = &LineString<T>> {
    [polygon.exterior()].into_iter().chain(polygon.interiors())
}

impl Tessellator {
    /// With the feature `geo-types`: [`fill`](Self::fill) for such a polygon.
    ///
    /// Indices count the coordinates as they are stored: the exterior and then the interiors, each
    /// with its closing coordinate, which is in no triangle.
    ///
    /// # Errors
    /// [`ConstraintError`] for a non-finite point, or a crossing that is not split.
    ///
    /// ```
    /// use geo_types::polygon;
    ///
    /// let plot = polygon![(x: 0.0, y: 0.0), (x: 4.0, y: 0.0), (x: 4.0, y: 3.0), (x: 0.0, y: 3.0)];
    /// assert_eq!(planum_triangulate::Tessellator::new().fill_geo_polygon(&plot)?.len(), 2);
    /// # Ok::<(), planum_triangulate::ConstraintError>(())
    /// ```
    pub fn fill_geo_polygon<T: CoordNum + Into<f64>>(
        &mut self,
        polygon: &Polygon<T>,
    ) -> Result<&[[u32; 3]], ConstraintError> {
        self.fill_rings(rings(polygon))
    }

    /// With the feature `geo-types`: [`fill_geo_polygon`](Self::fill_geo_polygon) for the rings of
    /// all parts together, numbered through the parts in order.
    ///
    /// The parts of a valid multipolygon do not overlap. If yours may, unite them first with
    /// [`unite_polygons`](crate::unite_polygons).
    ///
    /// # Errors
    /// [`ConstraintError`] for a non-finite point, or a crossing that is not split.
    ///
    /// ```
    /// use geo_types::{MultiPolygon, polygon};
    ///
    /// let west = polygon![(x: 0.0, y: 0.0), (x: 2.0, y: 0.0), (x: 1.0, y: 1.0)];
    /// let east = polygon![(x: 5.0, y: 0.0), (x: 7.0, y: 0.0), (x: 6.0, y: 1.0)];
    /// let mut tessellator = planum_triangulate::Tessellator::new();
    /// let triangles = tessellator.fill_geo_multi_polygon(&MultiPolygon::new(vec![west, east]))?;
    /// let mut corners = triangles.concat();
    /// corners.sort();
    /// assert_eq!(corners, [0, 1, 2, 4, 5, 6]);
    /// # Ok::<(), planum_triangulate::ConstraintError>(())
    /// ```
    pub fn fill_geo_multi_polygon<T: CoordNum + Into<f64>>(
        &mut self,
        polygons: &MultiPolygon<T>,
    ) -> Result<&[[u32; 3]], ConstraintError> {
        self.fill_rings(polygons.iter().flat_map(rings))
    }
}
