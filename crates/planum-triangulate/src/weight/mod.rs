//! Triangulations of low total edge length.

mod bound;
mod greedy;
mod grid;
mod levels;
mod norm;
mod patch;
mod polish;
pub(crate) mod shared;
mod trace;

pub use bound::weight_lower_bound;
pub use greedy::greedy;
pub use grid::{GridMwtOptions, grid_mwt, grid_mwt_trace, grid_mwt_with};
pub use norm::{NormError, edge_norm};
pub use polish::polish;
pub use trace::{GridTrace, Phase, TracedEdge};
