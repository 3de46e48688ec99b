//! Which triangles lie inside closed rings.

use super::mesh::Mesh;

/// For each triangle, whether it lies behind an odd number of segments, seen from outside the hull.
///
/// The segments form closed rings, so every route to a triangle gives the same answer.
pub(super) fn even_odd(mesh: &Mesh) -> Vec<bool> {
    let mut is_inside = vec![false; mesh.parts.triangles.len()];
    if is_inside.is_empty() {
        return is_inside;
    }
    let mut is_reached = is_inside.clone();
    let outside = mesh.ghost();
    is_reached[outside as usize] = true;
    let mut open = vec![outside];
    while let Some(triangle) = open.pop() {
        for side in 3 * triangle..3 * triangle + 3 {
            let beyond = mesh.parts.opposite(side) / 3;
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
