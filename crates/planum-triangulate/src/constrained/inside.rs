//! Which triangles lie inside closed rings.

use crate::editable_mesh::EditableMesh;
use planum_dcel::low_level::{sides, triangle_of};

/// For each triangle, whether it lies behind an odd number of segments, seen from outside the hull.
///
/// The segments form closed rings, so every route to a triangle gives the same answer.
pub(super) fn even_odd(mesh: &EditableMesh) -> Vec<bool> {
    let mut is_inside = vec![false; mesh.triangles.len()];
    if is_inside.is_empty() {
        return is_inside;
    }
    let mut is_reached = is_inside.clone();
    let outside = mesh.ghost();
    is_reached[outside as usize] = true;
    let mut open = vec![outside];
    while let Some(triangle) = open.pop() {
        for side in sides(triangle) {
            let beyond = triangle_of(mesh.opposite(side));
            if !is_reached[beyond as usize] {
                let is_boundary = mesh.owners(side).count() % 2 == 1;
                is_inside[beyond as usize] = is_inside[triangle as usize] != is_boundary;
                is_reached[beyond as usize] = true;
                open.push(beyond);
            }
        }
    }
    is_inside
}
