//! The 64 sectors around a point, and what a witness in one says about the edges in another.
//!
//! Sectors are numbered counterclockwise from the west, and cut each side of the L1 circle into
//! equal parts. An edge is found from its western end, so only the eastern half holds edges.
//!
//! ```text
//!          48 | 47
//!           / | \
//!      63 /   |   \ 32
//!      --+----+----+--     EAST is 16..48
//!       0 \   |   / 31
//!           \ | /
//!          15 | 16
//! ```

use super::branchless::{greater, lesser};
use super::offsets::{MARGIN, TANGENT, cross, dot, taxicab};
use planum_predicates::{Point, Rect};
use std::ops::Range;
use std::sync::LazyLock;

const QUARTER: usize = 16;
pub(super) const HALF: usize = 2 * QUARTER;
pub(super) const SECTORS: usize = 2 * HALF;
/// The sectors that hold edges.
pub(super) const EAST: Range<usize> = QUARTER..QUARTER + HALF;
/// How many sectors away from an edge a witness is looked for.
pub(super) const WINDOW: usize = 8;
/// The sectors that hold witnesses.
pub(super) const WITNESSING: Range<usize> = EAST.start - WINDOW..EAST.end + WINDOW;

/// The sides of an edge, as indices.
pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;

/// The sector that is `apart` sectors to one side of another.
#[inline]
pub(super) fn beside(sector: usize, side: usize, apart: usize) -> usize {
    if side == LEFT { sector + apart } else { sector - apart }
}

/// How many eastern sectors come before this one. For an eastern sector, that is its *column* in
/// the tables.
#[inline]
pub(super) fn column(sector: usize) -> usize {
    sector.clamp(EAST.start, EAST.end) - EAST.start
}

/// The sector of an offset with this L1 length, and whether it is so near a border that rounding
/// may have put it on the wrong side.
#[inline]
pub(super) fn sector_of(offset: Point, distance: f64) -> (usize, bool) {
    // Floats of this size are 1 apart, so adding it leaves the nearest integer in the low bits.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    // The angle from the x-axis, in sectors, kept strictly within a quarter.
    let rise = offset.y.abs() / distance * QUARTER as f64;
    let rise = greater(lesser(rise, QUARTER as f64 - MARGIN / 2.0), MARGIN / 2.0);
    // The integer nearest to this is the floor of the rise.
    let lowered = rise - 0.5;
    let rounded = lowered + ROUNDER;
    let from_axis = rounded.to_bits() as usize % QUARTER;
    let from_east = mirror_if(offset.x < 0.0, from_axis, HALF);
    let sector = mirror_if(offset.y < 0.0, HALF + from_east, SECTORS);
    let from_middle = lowered - (rounded - ROUNDER);
    (sector % SECTORS, from_middle.abs() > 0.5 - MARGIN)
}

/// `count - 1 - index` if the condition holds, without a branch. `count` is a power of two.
#[inline]
fn mirror_if(condition: bool, index: usize, count: usize) -> usize {
    index ^ (usize::from(condition) * (count - 1))
}

/// The first and the last sector that a box meets. `None` if it meets the ray from the centre to
/// the west, where the numbers wrap around.
#[inline]
pub(super) fn sectors_of_box(Rect { min, max }: Rect) -> Option<[usize; 2]> {
    if min.x <= 0.0 && min.y <= 0.0 && max.y >= 0.0 {
        return None;
    }
    // The angle falls with x above the centre and grows with x below it. It grows with y east of
    // the centre and falls with y west of it.
    let first_x = if min.y > 0.0 { max.x } else { min.x };
    let first_y = if first_x < 0.0 { max.y } else { min.y };
    let last_x = if max.y < 0.0 { max.x } else { min.x };
    let last_y = if last_x < 0.0 { min.y } else { max.y };
    let corners = [Point::new(first_x, first_y), Point::new(last_x, last_y)];
    Some(corners.map(|corner| sector_of(corner, taxicab(corner)).0))
}

pub(super) struct Tables {
    /// `factors[side][apart - 1][column]`, times the distance of a point `apart` sectors to that
    /// side, is a length from which on every edge of the column has the point in its diamond.
    pub(super) factors: [[[f32; HALF]; WINDOW]; 2],
    /// The first column whose edges can have a left witness in a sector, or in a later one.
    pub(super) first_served: [usize; SECTORS],
    /// The end of the columns whose edges can have a right witness in a sector, or an earlier one.
    pub(super) end_served: [usize; SECTORS],
}

pub(super) static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut tables = Tables {
        factors: [[[f32::INFINITY; HALF]; WINDOW]; 2],
        first_served: std::array::from_fn(column),
        end_served: std::array::from_fn(|sector| column(sector + 1)),
    };
    for side in [LEFT, RIGHT] {
        for apart in 1..=WINDOW {
            for (column, edge_sector) in EAST.enumerate() {
                let witness_sector = beside(edge_sector, side, apart);
                let factor = factor(edge_sector, witness_sector) as f32;
                tables.factors[side][apart - 1][column] = factor;
                if factor.is_finite() {
                    let first = &mut tables.first_served[witness_sector];
                    *first = column.min(*first);
                    let end = &mut tables.end_served[witness_sector];
                    *end = (column + 1).max(*end);
                }
            }
        }
    }
    tables
});

/// The point of the L1 circle at a position measured in sectors.
fn direction(position: f64) -> Point {
    let quarters_from_east = position / QUARTER as f64 - 2.0;
    let x = 1.0 - quarters_from_east.abs();
    Point::new(x, (1.0 - x.abs()).copysign(quarters_from_east))
}

/// The length from which on every edge in one sector has in its diamond every point at distance 1
/// in another. Infinite if some such point is outside the diamond's angle at the centre.
///
/// ```text
///                 witness
///               /    |    \           The far side of the diamond passes the witness when
///             /   across    \         the edge is `along + across / TANGENT` long.
///      centre --along--------- end
/// ```
///
/// The worst case is at an end of the witness's sector. Across the edge's sector the quotient is
/// smooth, and between the samples it exceeds them by far less than the last half percent, which
/// also covers the rounding of distances to 20 bits.
fn factor(edge_sector: usize, witness_sector: usize) -> f64 {
    const STEPS: u32 = 8;
    let witnesses = [witness_sector, witness_sector + 1].map(|border| direction(border as f64));
    let mut worst: f64 = 0.0;
    for step in 0..=STEPS {
        let edge = direction(edge_sector as f64 + f64::from(step) / f64::from(STEPS));
        for witness in witnesses {
            let along = dot(edge, witness);
            let across = cross(edge, witness).abs();
            if across >= TANGENT * along {
                return f64::INFINITY;
            }
            worst = worst.max((along + across / TANGENT) / dot(edge, edge));
        }
    }
    1.005 * worst
}
