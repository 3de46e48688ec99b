//! Exact, fast triangulations of planar point sets.

mod constrained;
mod delaunay;
mod editable;
mod influence;
mod ri_polygon;
mod rule;
mod weight;

pub use constrained::*;
pub use delaunay::delaunay;
pub use editable::{ConstraintId, EditError, EditableDelaunay, Place, PointId};
pub use influence::{linf_delaunay, maxima_hull, ri};
pub use planum_dcel::{
    Face, FaceId, FlipError, HalfEdge, HalfEdgeId, InputError, Location, PlanarGraph, Point,
    Polygon, Rect, StructureError, ToPoint, Triangulation, Vertex, VertexId,
};
pub use ri_polygon::{RiPolygonError, ri_polygon};
pub use rule::{EdgeRule, RuleViolation};
pub use weight::*;

/// Shared between Planum's own crates; not part of the public interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::weight::shared::*;
}
