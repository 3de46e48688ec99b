//! When an edge was added.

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
