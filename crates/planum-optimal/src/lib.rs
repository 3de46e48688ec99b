//! Provably optimal minimum-weight triangulation.

mod candidates;
mod faces;
mod fallback;
mod intervals;
mod pace;
mod point_set;
mod polygon;
mod result;
mod scale;
mod sites;
mod splice;

pub use planum_dcel::{
    InputError, Point, Polygon, Progress, SearchControl, StructureError, ToPoint, Triangulation,
};
pub use planum_triangulate::ConstraintError;
pub use point_set::{MinimumWeightOptions, minimum_weight, minimum_weight_with};
pub use polygon::{
    Objective, OptimalPolygonOptions, PolygonError, optimal_polygon, optimal_polygon_with,
};
pub use result::OptimalTriangulation;
