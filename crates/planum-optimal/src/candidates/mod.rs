//! The edges that may be in a minimum-weight triangulation, and those that must.
//!
//! The [`diamond`] test discards most pairs of points. The rest form a [`Graph`], whose half-edges
//! are called *spokes*. The LMT [`skeleton`] discards more, and finds the certain edges.

mod angular;
mod branchless;
mod diamond;
mod fans;
mod graph;
mod horizon;
mod offsets;
mod sectors;
mod skeleton;
#[cfg(test)]
mod tests;
mod witnesses;

pub(crate) use graph::Graph;

use crate::pace::Stopped;
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;

/// What is known of a spoke.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Status {
    /// In no minimum-weight triangulation.
    Impossible,
    Possible,
    /// In every minimum-weight triangulation.
    Certain,
    /// A side of the hull, with the outside on its left.
    Outside,
}

/// Runs both filters on sites that are not all collinear. The status is by spoke.
pub(crate) fn filter(sites: &Sites, watch: &Stopwatch) -> Result<(Graph, Vec<Status>), Stopped> {
    let survivors = diamond::survivors(sites, watch)?;
    let (graph, blocked) = Graph::new(sites, survivors, watch)?;
    let status = skeleton::classify(sites, &graph, &blocked, watch)?;
    Ok((graph, status))
}
