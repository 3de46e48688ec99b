//! The edges that may be in a minimum-weight triangulation, and those that must.

mod diamond;
mod fans;
mod graph;
mod horizon;
mod skeleton;
#[cfg(test)]
mod tests;

pub(crate) use graph::Graph;
pub(crate) use skeleton::Status;

use crate::pace::Stopped;
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;

/// Runs both filters on sites that are not all collinear. The status is by half-edge.
pub(crate) fn filter(sites: &Sites, watch: &Stopwatch) -> Result<(Graph, Vec<Status>), Stopped> {
    let (graph, blocked) = Graph::new(sites, diamond::survivors(sites, watch)?, watch)?;
    let status = skeleton::classify(sites, &graph, &blocked, watch)?;
    Ok((graph, status))
}
