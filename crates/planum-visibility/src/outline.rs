//! Checking that a ring or a triangulation is a simple polygon, with this crate's errors.

use crate::{Triangulation, VisibilityError};
use planum_dcel::Polygon;
use planum_triangulate::low_level::{RingFault, simple_ring};
use planum_triangulate::triangulate_polygon;

/// The constrained Delaunay triangulation of a simple polygon.
pub(crate) fn triangulate(polygon: &Polygon) -> Result<Triangulation, VisibilityError> {
    let mesh = triangulate_polygon(polygon)?.into_triangulation();
    outline(&mesh).map(|_| mesh)
}

/// The vertices counterclockwise, if the triangles fill a simple polygon with just these corners.
pub(crate) fn outline(mesh: &Triangulation) -> Result<Vec<u32>, VisibilityError> {
    simple_ring(mesh).map_err(|fault| match fault {
        RingFault::NoArea => VisibilityError::NoArea,
        RingFault::Touching(vertex) => VisibilityError::Touching(vertex),
        RingFault::OffBoundary(vertex) => VisibilityError::OffBoundary(vertex),
        RingFault::SecondRing(vertex) => VisibilityError::SecondRing(vertex),
    })
}
