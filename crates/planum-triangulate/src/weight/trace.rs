//! The record of a run of the grid algorithm.

use super::levels::{TracedEdge, unit};
use planum_dcel::Triangulation;

/// The result of [`grid_mwt_trace`](super::grid_mwt_trace): a triangulation and how it grew.
///
/// The grid of level i has cells of side γ·3^i and a corner at the origin. A cell includes its
/// left and lower sides.
#[derive(Clone, Debug)]
pub struct GridTrace {
    pub(super) mesh: Triangulation,
    pub(super) gamma: f64,
    pub(super) edges: Vec<TracedEdge>,
}

impl GridTrace {
    /// The triangulation, the same as [`grid_mwt`](super::grid_mwt) gives for the seed.
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// The triangulation, without the trace.
    pub fn into_triangulation(self) -> Triangulation {
        self.mesh
    }

    /// Every edge, in the order added: by level, and within a level by phase.
    pub fn edges(&self) -> &[TracedEdge] {
        &self.edges
    }

    /// The γ that the seed drew, between 1/3 and 1.
    pub fn gamma(&self) -> f64 {
        self.gamma
    }

    /// The float nearest to γ·3^`level`; zero or infinite beyond the range of `f64`.
    pub fn cell_side(&self, level: i32) -> f64 {
        // Levels this far out give zero or infinity already, and farther ones only cost time.
        let [numerator, denominator] = unit(self.gamma, level.clamp(-700, 700) as i16);
        numerator.rounded_quotient(&denominator)
    }
}
