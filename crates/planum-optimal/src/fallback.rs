//! What a stopped search has to fall back on.

use crate::scale::Scale;
use planum_dcel::low_level::{Stopwatch, sum};
use planum_dcel::{InputError, Point, Triangulation};
use planum_triangulate::low_level::{greedy_until, polish_until};
use planum_triangulate::{delaunay, weight_lower_bound};
use std::time::Duration;

/// Up to this many points, `weight_lower_bound` is quick enough to run after a stop.
const FEW: usize = 1 << 14;

/// The polished greedy triangulation, or as much of it as there is time for.
pub(crate) fn polished_greedy(
    points: &[Point],
    watch: &Stopwatch,
) -> Result<Triangulation, InputError> {
    watch.report("greedy triangulation", 0, None, None);
    let mut mesh = match greedy_until(points, watch)? {
        Some(greedy) => greedy,
        None => delaunay(points)?,
    };
    polish_until(&mut mesh, watch);
    Ok(mesh)
}

/// A time limit for the search that leaves time for [`bound`], if there is enough for both.
///
/// `weight_lower_bound` cannot be stopped, and takes less time than [`polished_greedy`] did.
pub(crate) fn shortened_limit(count: usize, spent: Duration, left: Duration) -> Option<Duration> {
    (count > FEW && left / 3 > spent).then(|| left - spent)
}

/// A measured lower bound on the weight of every triangulation.
pub(crate) fn bound(points: &[Point], scale: Scale, watch: &Stopwatch) -> Result<f64, InputError> {
    if points.len() > FEW && watch.should_stop() {
        return quick_bound(points, scale);
    }
    let bound = weight_lower_bound(points.iter().map(|&point| scale.exact(point)))?;
    Ok(scale.exact_bound_to_measured(bound))
}

/// An inner vertex has three edges or more, any other two, and none is shorter than the way to its
/// nearest neighbour, which is a Delaunay edge.
fn quick_bound(points: &[Point], scale: Scale) -> Result<f64, InputError> {
    let mesh = delaunay(points)?;
    let mut nearest = vec![f64::INFINITY; points.len()];
    for (edge, length) in mesh.edges().zip(scale.lengths(&mesh)) {
        for end in edge {
            nearest[end as usize] = length.min(nearest[end as usize]);
        }
    }
    let mut degrees = vec![3.0; points.len()];
    for side in mesh.boundary() {
        degrees[side.origin().index()] = 2.0;
    }
    // Each end pays for half of an edge. A duplicate has no edge, and so an infinite share.
    let shares = nearest.into_iter().zip(degrees).map(|(length, degree)| length * degree / 2.0);
    Ok(sum(shares.filter(|share| share.is_finite())))
}
