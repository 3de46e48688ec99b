//! The faces that the certain edges leave, each solved alone.

mod branch;
mod bridges;
mod face;
mod program;
#[cfg(test)]
mod tests;
mod trace;

use crate::candidates::{Graph, Status};
use crate::pace::{Pace, Stopped, in_batches};
use crate::sites::Sites;
use face::{Face, Outcome};
use planum_dcel::low_level::{Stopwatch, sum};
use trace::Cycles;

/// A face with more loose spokes than this, or with a hole, waits until the others are done.
const SMALL: usize = 400;
/// The steps of the dynamic program that take about as long as one node of branch and bound.
const STEPS_IN_A_NODE: f64 = 1e8;

/// What the faces have given.
pub(crate) struct Filling {
    /// Counterclockwise triangles on input indices.
    pub(crate) triangles: Vec<[u32; 3]>,
    /// No triangulation has a lower measured weight.
    pub(crate) bound: f64,
    /// Whether every face has triangles.
    pub(crate) is_complete: bool,
    /// Whether they are the best in every face.
    pub(crate) is_proven: bool,
}

impl Filling {
    fn gather(parts: Vec<Self>, certain_weight: f64) -> Self {
        let mut triangles = Vec::with_capacity(parts.iter().map(|part| part.triangles.len()).sum());
        parts.iter().for_each(|part| triangles.extend(&part.triangles));
        Self {
            triangles,
            bound: sum(parts.iter().map(|part| part.bound).chain([certain_weight])),
            is_complete: parts.iter().all(|part| part.is_complete),
            is_proven: parts.iter().all(|part| part.is_proven),
        }
    }
}

/// Solves as many faces as there is time for.
pub(crate) fn fill(
    sites: &Sites,
    graph: &Graph,
    status: Vec<Status>,
    watch: &Stopwatch,
) -> Result<Filling, Stopped> {
    let cycles = Cycles::trace(sites, graph, status, watch)?;
    let (small, mut large): (Vec<u32>, Vec<u32>) =
        cycles.faces().partition(|&face| !cycles.has_holes(face) && cycles.loose(face) <= SMALL);
    large.sort_by_key(|&face| cycles.loose(face));
    let solve_all = |faces: &[u32]| {
        let (mut pace, mut bounds) = (Pace::new(watch), Vec::new());
        let mut part =
            Filling { triangles: Vec::new(), bound: 0.0, is_complete: true, is_proven: true };
        let index = |vertex: u32| sites.indices[vertex as usize];
        for &id in faces {
            if let Some(triangle) = cycles.triangle(id) {
                part.triangles.push(triangle.map(index));
                continue;
            }
            let face = cycles.face(id);
            let Outcome { best, bound, is_proven } = solve(&face, &mut pace);
            bounds.push(bound);
            part.is_complete &= best.is_some();
            part.is_proven &= is_proven;
            for triangle in best.iter().flat_map(|tiling| &tiling.triangles) {
                part.triangles.push(triangle.map(|corner| index(face.vertices[corner as usize])));
            }
        }
        Filling { bound: sum(bounds), ..part }
    };
    let mut parts =
        in_batches(watch, "small faces", small.len(), 1 << 12, |run| solve_all(&small[run]));
    parts.extend(in_batches(watch, "large faces", large.len(), 1, |run| solve_all(&large[run])));
    Ok(Filling::gather(parts, cycles.certain_weight))
}

/// The dynamic program is polynomial up to one hole, and slower by a factor with each further one.
/// Those faces go to branch and bound, until it has taken about as long as the bridges would.
fn solve(face: &Face, pace: &mut Pace<'_>) -> Outcome {
    let mut outcome = Outcome::default();
    if face.holes.len() > 1 {
        bridges::sample(face, &mut outcome, pace);
        let nodes = (1.0 + bridges::steps(face) / STEPS_IN_A_NODE) as u64;
        outcome.is_proven = branch::search(face, nodes, &mut outcome, pace).is_ok();
    }
    if !outcome.is_proven {
        outcome.is_proven = bridges::search(face, &mut outcome, pace).is_ok();
    }
    outcome.is_proven &= outcome.best.is_some();
    if !outcome.is_proven {
        outcome.bound = outcome.bound.max(face.shortest_chords());
    }
    outcome
}
