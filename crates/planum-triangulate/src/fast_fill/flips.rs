//! Lawson's flips inside a region, within a linear budget.

use planum_dcel::low_level::{Parts, next};
use planum_predicates::in_circle_tie_broken;
use smallvec::SmallVec;

/// The budget starts at this many flips, and one for each triangle.
const SPARE_FLIPS: usize = 512;
/// It grows by this for each edge that is taken up. Coasts and glyphs need 2 to 4.
const FLIPS_AN_EDGE: usize = 6;

/// Flips inner edges until all are locally Delaunay. Ties are broken by position alone, so there is
/// just one such triangulation.
///
/// Flips can be quadratic, as in a long smooth curve. The budget is handed out along the way, so
/// that such a case gets its `None` early.
pub(super) fn make_delaunay(parts: &mut Parts) -> Option<()> {
    let mut budget = SPARE_FLIPS + parts.triangles.len();
    let mut suspects: SmallVec<[u32; 64]> = SmallVec::new();
    // An edge is taken up at its later half-edge. `NONE` is later than all, so sides never are.
    for reached in parts.half_edges() {
        if parts.opposite(reached) > reached {
            continue;
        }
        budget += FLIPS_AN_EDGE;
        let mut suspect = Some(reached);
        while let Some(half_edge) = suspect {
            let opposite = parts.opposite(half_edge);
            if opposite <= reached && is_illegal(parts, half_edge, opposite) {
                budget = budget.checked_sub(1)?;
                parts.flip(half_edge);
                // With `half_edge`, which is tested again, these are the sides of the quadrilateral.
                suspects.push(next(half_edge));
                suspects.push(opposite);
                suspects.push(next(opposite));
            } else {
                suspect = suspects.pop();
            }
        }
    }
    Some(())
}

#[inline(always)]
fn is_illegal(parts: &Parts, half_edge: u32, opposite: u32) -> bool {
    let a = parts.point(parts.origin(half_edge));
    let b = parts.point(parts.origin(opposite));
    let c = parts.point(parts.apex(half_edge));
    in_circle_tie_broken(a, b, c, parts.point(parts.apex(opposite)))
}
