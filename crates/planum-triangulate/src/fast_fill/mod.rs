//! The fast route for polygons whose rings are *simple*: they neither touch nor cross.
//!
//! It makes only the triangles of the region. Each method here proves as it goes that the rings are
//! simple, and gives up if they are not. A corner that is repeated at once, as at the end of a
//! closed ring, counts as one.

mod buffer;
mod convex;
mod cursor;
mod ears;
mod flips;
mod front;
mod gap;
mod lanes;
mod output;
mod status;
mod sweep;
mod turns;

use output::{Named, Output};
use planum_dcel::low_level::Parts;
use planum_dcel::{FillRule, Point, Polygon};
use sweep::Sweep;

/// The buffers of the fast route.
#[derive(Clone, Debug, Default)]
pub(crate) struct Filler {
    sweep: Sweep,
}

/// What has been learnt of simple rings.
#[derive(Clone, Copy)]
pub(crate) struct Filled {
    /// Whether every ring has the region on just one side.
    all_rings_bound: bool,
}

impl Filler {
    /// Replaces the output by triangles of the region, in O(n log n). `None`, with the output of no
    /// use, unless the rings are simple.
    pub(crate) fn fill(
        &mut self,
        polygon: &Polygon,
        rule: FillRule,
        output: &mut impl Output,
    ) -> Option<Filled> {
        output.clear();
        if let Some(winding) = fill_small_ring(polygon, output) {
            let is_filled = rule.fills(winding);
            if !is_filled {
                output.clear();
            }
            return Some(Filled { all_rings_bound: is_filled });
        }
        output.clear();
        let all_rings_bound = self.sweep.fill(polygon, rule, output)?;
        Some(Filled { all_rings_bound })
    }
}

/// Fills a polygon of one small ring, and returns the winding number inside it.
#[inline(always)]
fn fill_small_ring(polygon: &Polygon, output: &mut impl Output) -> Option<i32> {
    let ring: &[Point] = match polygon.points() {
        points @ [first, .., last] if first == last => &points[..points.len() - 1],
        open => open,
    };
    if polygon.rings().len() != 1 || !(3..=lanes::MAX_CORNERS).contains(&ring.len()) {
        return None;
    }
    convex::fill(ring, output).or_else(|| ears::fill(ring, output))
}

/// The constrained Delaunay triangles of a region, with no record of duplicates. O(n log n).
///
/// `None` unless the rings are simple, each bounds the region, and O(n) flips are enough.
pub(crate) fn delaunay_inside(polygon: &Polygon, rule: FillRule) -> Option<Parts> {
    let mut named = Named::with_room_for(polygon);
    let filled = Filler::default().fill(polygon, rule, &mut named)?;
    if !filled.all_rings_bound {
        return None;
    }
    let mut parts = named.link(polygon.points().to_vec());
    flips::make_delaunay(&mut parts)?;
    Some(parts)
}
