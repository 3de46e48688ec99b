//! From the Delaunay triangulation to the constrained one.

use super::mesh::{Mesh, generator};
use super::split::{Piece, split};
use super::{ConstrainedTriangulation, ConstraintError};
use planum_dcel::Triangulation;
use planum_dcel::low_level::{NONE, Parts, edge_key};
use planum_predicates::low_level::distinct_sites;
use rand::seq::SliceRandom;
use std::convert::identity;

/// Which triangles to return.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Hull,
    /// Those inside an odd number of rings. The segments must form closed rings.
    EvenOdd,
}

pub(super) fn build(
    delaunay: Triangulation,
    mut segments: Vec<[u32; 2]>,
    split_crossings: bool,
    extent: Extent,
) -> Result<ConstrainedTriangulation, ConstraintError> {
    if segments.len() > 1 << 31 {
        return Err(ConstraintError::TooManySegments { segment: 1 << 31 });
    }
    for (ends, segment) in segments.iter_mut().zip(0..) {
        for end in ends {
            let unknown = || ConstraintError::UnknownVertex { segment, vertex: *end };
            *end = delaunay.vertex(*end).ok_or_else(unknown)?.id().into();
        }
    }
    let mut parts = Parts::take(delaunay);
    let input_count = parts.points.len();
    if parts.triangles.is_empty() {
        if extent == Extent::EvenOdd {
            parts.loose_edges.clear();
            segments.clear();
        }
        return Ok(along_line(parts, &segments));
    }
    let mut mesh = Mesh::new(parts).allowing_constraints();
    let blocked = insert_segments(&mut mesh, &segments, split_crossings)?;
    split(&mut mesh, &segments, blocked)?;
    Ok(match extent {
        Extent::Hull => ConstrainedTriangulation::of(mesh, input_count, Mesh::is_real, identity),
        Extent::EvenOdd => {
            let inside = even_odd(&mesh);
            let keep = |_: &Mesh, triangle: u32| inside[triangle as usize] == Some(true);
            ConstrainedTriangulation::of(mesh, input_count, keep, identity)
        }
    })
}

/// Inserts what crosses nothing inserted before, and returns the rest.
///
/// The rest is cut at the vertices on it now, since it may miss them once rounding has bent it.
fn insert_segments(
    mesh: &mut Mesh,
    segments: &[[u32; 2]],
    split_crossings: bool,
) -> Result<Vec<Piece>, ConstraintError> {
    let mut long = Vec::new();
    for (&ends, segment) in segments.iter().zip(0..).filter(|([a, b], _)| a != b) {
        check_room(mesh, segment)?;
        if let Some(edge) = mesh.find_edge(ends) {
            mesh.add_owner(edge, segment);
        } else if let Some(ends) = mesh.constrain_if_short(ends, segment) {
            long.push(Piece { ends, segment });
        }
    }
    // In input order, each tooth of a comb could cross all the edges that the one before made.
    long.shuffle(&mut generator());
    let mut blocked = Vec::new();
    for Piece { ends, segment } in long {
        check_room(mesh, segment)?;
        let Err(stop) = mesh.constrain(ends, segment) else { continue };
        if !split_crossings {
            let pair = edge_key([segment, mesh.owners(stop.barrier).min().unwrap_or(NONE)]);
            let ends = pair.map(|segment| segments[segment as usize].map(|end| mesh.point(end)));
            return Err(ConstraintError::Crossing { segments: pair, ends });
        }
        blocked.extend(mesh.legs(stop.rest).map(|leg| Piece { ends: leg.ends, segment }));
    }
    Ok(blocked)
}

pub(super) fn check_room(mesh: &Mesh, segment: u32) -> Result<(), ConstraintError> {
    if mesh.is_full() { Err(ConstraintError::TooManySegments { segment }) } else { Ok(()) }
}

/// Whether each triangle in use lies behind an odd number of segments, seen from outside the hull.
fn even_odd(mesh: &Mesh) -> Vec<Option<bool>> {
    let mut inside = vec![None; mesh.parts.triangles.len()];
    let mut open = vec![mesh.ghost()];
    inside[open[0] as usize] = Some(false);
    while let Some(triangle) = open.pop() {
        let here = inside[triangle as usize] == Some(true);
        for side in 3 * triangle..3 * triangle + 3 {
            let beyond = mesh.parts.opposite(side) / 3;
            if inside[beyond as usize].is_none() {
                inside[beyond as usize] = Some(here ^ (mesh.owners(side).count() % 2 == 1));
                open.push(beyond);
            }
        }
    }
    inside
}

/// The result for collinear points, whose edges are the path along their line.
pub(crate) fn along_line(parts: Parts, segments: &[[u32; 2]]) -> ConstrainedTriangulation {
    let (path, _) = distinct_sites(&parts.points);
    let mut ranks = vec![0; parts.points.len()];
    path.iter().zip(0..).for_each(|(site, rank)| ranks[site.index as usize] = rank);
    let mut owned = Vec::new();
    for (ends, segment) in segments.iter().zip(0..) {
        let [first, last] = edge_key(ends.map(|end| ranks[end as usize]));
        let covered = path[first as usize..=last as usize].windows(2);
        owned.extend(covered.map(|pair| (edge_key([pair[0].index, pair[1].index]), segment)));
    }
    let input_count = parts.points.len();
    ConstrainedTriangulation::new(parts, input_count, owned)
}
