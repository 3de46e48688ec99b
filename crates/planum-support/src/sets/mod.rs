//! Short supports for sets other than rectangles: convex regions, and any lists of points.

mod exchange;
mod named;
mod regions;
mod result;
mod search;

pub use named::{group_by_name, set_support};
pub use regions::{ConvexRegion, region_support};
pub use result::SetSupport;
