//! What the exact solver shares with the approximations.

use planum_dcel::low_level::Stopwatch;
use planum_dcel::{Point, SearchControl, Triangulation};

/// [`greedy`](crate::greedy), or `None` if the stopwatch stops it or the points are refused.
pub fn greedy_until(points: &[Point], watch: &Stopwatch) -> Option<Triangulation> {
    if watch.should_stop() {
        return None;
    }
    super::greedy::rebuild(crate::delaunay(points).ok()?, watch)
}

/// [`polish`](crate::polish). When the stopwatch stops it, the mesh is valid and no heavier.
pub fn polish_until(mesh: &mut Triangulation, watch: &Stopwatch) {
    super::polish::run(mesh, watch);
}

/// A stopwatch that never says stop.
pub(super) fn unlimited() -> Stopwatch {
    Stopwatch::start(&SearchControl::new())
}
