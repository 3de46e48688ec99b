//! The door: a ring or a triangulation is checked to be a simple polygon.

use crate::{Triangulation, VisibilityError};
use planum_dcel::Polygon;
use planum_dcel::low_level::NONE;
use planum_triangulate::triangulate_polygon;

/// The constrained Delaunay triangulation of a simple polygon.
pub(crate) fn triangulate(polygon: &Polygon) -> Result<Triangulation, VisibilityError> {
    let mesh = triangulate_polygon(polygon)?.into_triangulation();
    outline(&mesh).map(|_| mesh)
}

/// The vertices counterclockwise, if the triangles fill a simple polygon with just these corners.
pub(crate) fn outline(mesh: &Triangulation) -> Result<Vec<u32>, VisibilityError> {
    if mesh.triangles().is_empty() {
        return Err(VisibilityError::NoArea);
    }
    let mut successors = vec![NONE; mesh.points().len()];
    for [from, to] in mesh.boundary().map(|side| side.ends()) {
        if std::mem::replace(&mut successors[from as usize], to) != NONE {
            return Err(VisibilityError::Touching(from));
        }
    }
    let mut vertices = mesh.vertices().map(|vertex| u32::from(vertex.id()));
    if let Some(stray) = vertices.clone().find(|&vertex| successors[vertex as usize] == NONE) {
        return Err(VisibilityError::OffBoundary(stray));
    }
    let (mut ring, mut corner) = (Vec::with_capacity(mesh.vertex_count()), 0);
    while successors[corner as usize] != NONE {
        ring.push(corner);
        corner = std::mem::replace(&mut successors[corner as usize], NONE);
    }
    match vertices.find(|&vertex| successors[vertex as usize] != NONE) {
        Some(unvisited) => Err(VisibilityError::SecondRing(unvisited)),
        None => Ok(ring),
    }
}
