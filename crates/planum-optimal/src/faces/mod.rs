//! The faces that the certain edges leave, each solved alone.
//!
//! A *chord* is a possible edge across a face, and a *tiling* is a triangulation of one face.

mod branch;
mod bridges;
mod face;
mod program;
mod simplex;
#[cfg(test)]
mod tests;
mod walks;

use crate::candidates::{Graph, Status};
use crate::pace::{Pace, Stopped, in_batches};
use crate::sites::Sites;
use face::{Face, Outcome};
use planum_dcel::low_level::{Stopwatch, sum};
use walks::Walks;

/// A face with more possible spokes than this, or with a hole, waits until the others are done.
const SMALL: usize = 400;
/// Small faces in one batch.
const BATCH: usize = 1 << 12;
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
        for part in &parts {
            triangles.extend(&part.triangles);
        }
        Self {
            triangles,
            bound: sum(parts.iter().map(|part| part.bound).chain([certain_weight])),
            is_complete: parts.iter().all(|part| part.is_complete),
            is_proven: parts.iter().all(|part| part.is_proven),
        }
    }
}

/// Solves as many faces as there is time for, the easy ones first.
pub(crate) fn fill(
    sites: &Sites,
    graph: &Graph,
    status: Vec<Status>,
    watch: &Stopwatch,
) -> Result<Filling, Stopped> {
    let walks = Walks::trace(sites, graph, status, watch)?;
    let is_small = |&face: &u32| !walks.has_holes(face) && walks.possible_count(face) <= SMALL;
    let (small, mut large): (Vec<u32>, Vec<u32>) = walks.faces().partition(is_small);
    large.sort_by_key(|&face| walks.possible_count(face));
    let fill = |faces: &[u32]| fill_faces(sites, &walks, faces, watch);
    let mut parts = in_batches(watch, "small faces", small.len(), BATCH, |run| fill(&small[run]));
    parts.extend(in_batches(watch, "large faces", large.len(), 1, |run| fill(&large[run])));
    Ok(Filling::gather(parts, walks.certain_weight))
}

/// The filling of some faces. Its bound counts their chords alone.
fn fill_faces(sites: &Sites, walks: &Walks<'_>, faces: &[u32], watch: &Stopwatch) -> Filling {
    let input_index = |vertex: u32| sites.indices[vertex as usize];
    let mut pace = Pace::new(watch);
    let mut triangles = Vec::new();
    let mut bounds = Vec::new();
    let mut is_complete = true;
    let mut is_proven = true;
    for &id in faces {
        if let Some(triangle) = walks.triangle(id) {
            triangles.push(triangle.map(input_index));
            continue;
        }
        let face = walks.face(id);
        let outcome = solve(&face, &mut pace);
        bounds.push(outcome.bound);
        is_complete &= outcome.best.is_some();
        is_proven &= outcome.is_proven;
        for triangle in outcome.best.iter().flat_map(|tiling| &tiling.triangles) {
            triangles.push(triangle.map(|corner| input_index(face.vertices[corner as usize])));
        }
    }
    Filling { triangles, bound: sum(bounds), is_complete, is_proven }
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
