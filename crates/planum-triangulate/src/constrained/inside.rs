//! Which triangles lie inside closed rings.

use super::build::Builder;
use planum_dcel::FillRule;
use planum_dcel::low_level::{sides, triangle_of};

/// For each triangle, whether the rule fills its winding number.
///
/// The segments form closed rings, so every route from outside the hull gives the same number.
pub(super) fn inside(builder: &Builder, rule: FillRule) -> Vec<bool> {
    let mesh = builder.mesh();
    let mut is_inside = vec![false; mesh.triangles.len()];
    if is_inside.is_empty() {
        return is_inside;
    }
    let mut is_reached = is_inside.clone();
    let outside = mesh.ghost();
    is_reached[outside as usize] = true;
    let mut open = vec![(outside, 0)];
    while let Some((triangle, winding)) = open.pop() {
        for side in sides(triangle) {
            let beyond = triangle_of(mesh.opposite(side));
            if is_reached[beyond as usize] {
                continue;
            }
            let change: i32 = if rule == FillRule::EvenOdd {
                // Only the parity matters, which saves finding the directions.
                mesh.owners(side).count() as i32 % 2
            } else {
                builder.winding_changes(side).map(|(_, change)| change).sum()
            };
            is_inside[beyond as usize] = rule.fills(winding + change);
            is_reached[beyond as usize] = true;
            open.push((beyond, winding + change));
        }
    }
    is_inside
}
