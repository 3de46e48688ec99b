//! The record of a run of the grid algorithm.

use super::levels::unit;
use planum_dcel::Triangulation;

/// The half of a level in which the grid algorithm adds an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phase {
    /// First: cutting off the convex corners of the faces that the level before left open.
    Ring,
    /// Second: adding the level's other edges, shortest first, where they fit.
    Greedy,
}

/// An edge, and when the grid algorithm added it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TracedEdge {
    pub(super) ends: [u32; 2],
    pub(super) level: i16,
    pub(super) phase: Phase,
}

impl TracedEdge {
    /// The input indices, as `[low, high]`.
    pub fn ends(self) -> [u32; 2] {
        self.ends
    }

    /// The first level at which the ends are in equal or touching cells. It may be negative.
    pub fn level(self) -> i32 {
        self.level.into()
    }

    /// The phase of that level which added the edge.
    pub fn phase(self) -> Phase {
        self.phase
    }
}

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
        let [numerator, denominator] = unit(self.gamma, level.clamp(-700, 700) as i16);
        numerator.rounded_quotient(&denominator)
    }
}
