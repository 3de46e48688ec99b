//! Triangulations of low total edge length.

pub(crate) mod bound;
mod checkpoint;
pub(crate) mod constrained;
pub(crate) mod flood;
pub(crate) mod greedy;
mod grid;
mod levels;
pub(crate) mod norm;
mod patch;
pub(crate) mod polish;
mod trace;

pub use bound::weight_lower_bound;
pub use constrained::{greedy_constrained, polish_keeping};
pub use greedy::greedy;
pub use grid::{GridMwtOptions, grid_mwt, grid_mwt_trace, grid_mwt_with};
pub use levels::{Phase, TracedEdge};
pub use norm::{NormError, edge_norm};
pub use polish::polish;
pub use trace::GridTrace;
