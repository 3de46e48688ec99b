//! The low-weight triangulations against their definitions.
#![allow(clippy::unwrap_used, clippy::panic)]

mod constrained;
mod greedy;
mod grid;
mod invariants;
mod measures;
mod paper;
mod polishing;
mod shapes;

use planum_testkit::triangulations::{Edge, sorted_edges};
use planum_triangulate::Triangulation;

/// The sorted edges of a mesh that is a valid triangulation of its whole hull.
fn checked_edges(mesh: &Triangulation) -> Vec<Edge> {
    mesh.validate().unwrap();
    assert!(mesh.fills_hull());
    sorted_edges(mesh.edges())
}
