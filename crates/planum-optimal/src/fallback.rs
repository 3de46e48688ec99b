//! What a stopped search has to fall back on.

use crate::scale::Scale;
use planum_dcel::internal::{Stopwatch, sum};
use planum_dcel::{InputError, Point, Triangulation};
use planum_triangulate::internal::{greedy_until, polish_until};
use planum_triangulate::{delaunay, weight_lower_bound};

/// Up to this many points, `weight_lower_bound` is quick enough to run after a stop.
const FEW: usize = 1 << 14;
/// `weight_lower_bound` cannot be stopped, so under a time limit it runs only when this many times
/// as long is left as the triangulation took.
const ROOM: u32 = 4;

/// The polished greedy triangulation, or as much of it as there was time for.
pub(crate) struct Fallback {
    pub(crate) mesh: Triangulation,
    bound: Option<f64>,
}

impl Fallback {
    pub(crate) fn new(
        points: &[Point],
        scale: Scale,
        watch: &Stopwatch,
    ) -> Result<Self, InputError> {
        let before = watch.remaining();
        watch.report("greedy triangulation", 0, None, None);
        let mut mesh = greedy_until(points, watch).map_or_else(|| delaunay(points), Ok)?;
        polish_until(&mut mesh, watch);
        let has_room = before.zip(watch.remaining()).is_some_and(|(before, left)| {
            left / ROOM > before.saturating_sub(left) && !watch.should_stop()
        });
        let bound = (has_room && points.len() > FEW).then(|| strong_bound(points, scale));
        Ok(Self { mesh, bound: bound.transpose()? })
    }

    /// A measured lower bound on the weight of every triangulation.
    pub(crate) fn bound(&self, scale: Scale, watch: &Stopwatch) -> Result<f64, InputError> {
        let points = self.mesh.points();
        match self.bound {
            Some(bound) => Ok(bound),
            None if points.len() <= FEW || !watch.should_stop() => strong_bound(points, scale),
            None => quick_bound(points, scale),
        }
    }
}

fn strong_bound(points: &[Point], scale: Scale) -> Result<f64, InputError> {
    let bound = weight_lower_bound(points.iter().map(|&point| scale.exact(point)))?;
    Ok(scale.exact_to_measured(bound))
}

/// An inner vertex has three edges or more, any other two, and none is shorter than the way to its
/// nearest neighbour, which is a Delaunay edge.
fn quick_bound(points: &[Point], scale: Scale) -> Result<f64, InputError> {
    let mesh = delaunay(points)?;
    let (mut nearest, mut degrees) = (vec![f64::INFINITY; points.len()], vec![3.0; points.len()]);
    for (edge, length) in mesh.edges().zip(scale.lengths(&mesh)) {
        edge.iter().for_each(|&end| nearest[end as usize] = length.min(nearest[end as usize]));
    }
    mesh.boundary().for_each(|side| degrees[side.origin().index()] = 2.0);
    let halves = nearest.into_iter().zip(degrees).map(|(length, degree)| length * degree / 2.0);
    Ok(sum(halves.filter(|half| half.is_finite())))
}
