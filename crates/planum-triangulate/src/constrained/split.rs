//! Splitting of segments that cross.
//!
//! Every step replaces a piece by two that are each strictly shorter, and the vertices come from a
//! finite set: the input, and one rounded crossing for each pair of input segments. So it ends.

use super::ConstraintError;
use super::build::check_room;
use super::mesh::{Mesh, Spot};
use planum_dcel::{InputError, Point};
use planum_predicates::number::Dyadic;
use planum_predicates::{MAX_POINTS, Rect, compare_distances, line_crossing, segments_cross};

/// A part of the path that stands for an input segment.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) ends: [u32; 2],
    pub(super) segment: u32,
}

/// Inserts pieces in order, and bends them and the edges they cross through a common vertex.
pub(super) fn split(
    mesh: &mut Mesh,
    segments: &[[u32; 2]],
    mut open: Vec<Piece>,
) -> Result<(), ConstraintError> {
    open.reverse();
    while let Some(Piece { ends, segment }) = open.pop() {
        check_room(mesh, segment)?;
        let Err(stop) = mesh.constrain(ends, segment) else { continue };
        let (piece, barrier) = (stop.rest, mesh.parts.ends(stop.barrier));
        let at = |ends: [u32; 2]| ends.map(|end| mesh.point(end));
        let crossing = mesh.owners(stop.barrier).find_map(|other| {
            let point = rounded_crossing([segment, other].map(|s| at(segments[s as usize])))?;
            (shortens(at(piece), point) && shortens(at(barrier), point)).then_some(point)
        });
        let joint = match crossing {
            Some(point) => vertex_at(mesh, point, stop.barrier)?,
            None => end_nearest_crossing(mesh, piece, barrier),
        };
        open.extend(piece.map(|end| Piece { ends: [joint, end], segment }));
        if !barrier.contains(&joint) {
            bend(mesh, barrier, joint, &mut open);
        }
    }
    Ok(())
}

fn rounded_crossing([[a, b], [c, d]]: [[Point; 2]; 2]) -> Option<Point> {
    Some(segments_cross(a, b, c, d).then(|| line_crossing(a, b, c, d))??.rounded())
}

/// Whether a bend at `joint` leaves the piece as it is, or makes two that are each shorter.
fn shortens([a, b]: [Point; 2], joint: Point) -> bool {
    Rect::spanning(a, b).contains(joint)
        || [a, b].iter().all(|&end| compare_distances(end, joint, a, b).is_lt())
}

/// The vertex at a position near a half-edge, which is added if there is none.
fn vertex_at(mesh: &mut Mesh, point: Point, near: u32) -> Result<u32, InputError> {
    let (spot, index) = (mesh.locate(near, point), mesh.parts.points.len());
    if let Spot::Vertex(spoke) = spot {
        return Ok(mesh.parts.origin(spoke));
    } else if index >= MAX_POINTS {
        return Err(InputError::TooManyPoints { index });
    }
    mesh.place(index as u32, point);
    mesh.insert(index as u32, spot);
    Ok(index as u32)
}

/// Of the four ends of two crossing pieces, the one nearest the crossing.
///
/// It is also the one nearest the other piece, and by the triangle inequality it shortens that.
fn end_nearest_crossing(mesh: &Mesh, [a, b]: [u32; 2], [c, d]: [u32; 2]) -> u32 {
    let offset = |from: u32, to: u32| Dyadic::offset(mesh.point(from), mesh.point(to));
    // The squared distance to the crossing, times a factor that all four share.
    let distance = |[end, far, from, to]: [u32; 4]| {
        let [[x, y], [u, v], [s, t]] = &[offset(end, far), offset(from, to), offset(from, end)];
        let area = &(u * t - v * s);
        (area * area * (x * x + y * y), end)
    };
    let ends = [[a, b, c, d], [b, a, c, d], [c, d, a, b], [d, c, a, b]].map(distance);
    ends.iter().min_by(|p, q| (&p.0 - &q.0).sign()).map_or(a, |nearest| nearest.1)
}

/// Leads the segments along an edge through `joint` instead.
fn bend(mesh: &mut Mesh, ends: [u32; 2], joint: u32, open: &mut Vec<Piece>) {
    // A joint exactly on the edge has divided it already.
    let Some(edge) = mesh.find_edge(ends) else { return };
    let owners = mesh.take_owners(edge);
    for ends in ends.map(|end| [joint, end]) {
        // Holding the halves before the old edge is let go saves flipping them away and back.
        match mesh.find_edge(ends) {
            Some(half) => owners.iter().for_each(|&owner| mesh.add_owner(half, owner)),
            None => open.extend(owners.iter().map(|&segment| Piece { ends, segment })),
        }
    }
    mesh.relax(edge);
}
