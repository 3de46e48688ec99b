//! What one point has seen around it: the nearest point in each of 64 sectors, and from those, how
//! long an edge in each sector can be before its diamond holds a point on both sides.
//!
//! Distances here are L1, so nothing is squared and no magnitude overflows. Sectors are numbered
//! counterclockwise from the west, and cut each side of the L1 circle into equal parts.

use planum_predicates::{Orientation, Point, Rect};
use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::LazyLock;

/// Just below tan(π / 4.6) = 0.813560…, by far more than any rounding here.
const TANGENT: f64 = 0.81355;
const QUARTER: usize = 16;
const SECTORS: usize = 4 * QUARTER;
/// An edge is found from its western end, so only these sectors hold edges.
const EAST: Range<usize> = QUARTER..3 * QUARTER;
/// How many sectors away from an edge a witness is looked for.
const WINDOW: usize = 8;
/// A relative margin that covers the rounding of a few operations many times over.
const MARGIN: f64 = 1e-12;
/// A nearer point is no witness, since products with its offset may underflow.
const NEAREST_WITNESS: f64 = 1e-280;

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// `factors[side][k][s]` times the distance of a point `k + 1` sectors to that side of eastern
/// sector `s` is a length from which on every edge in `s` has the point in its diamond.
struct Tables {
    factors: [[[f32; 2 * QUARTER]; WINDOW]; 2],
    /// For points in a sector or beyond, the first eastern sector that they can be left witnesses
    /// of; and for points up to a sector, the end of those they can be right witnesses of.
    served: [[usize; SECTORS]; 2],
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut factors = [[[f32::INFINITY; 2 * QUARTER]; WINDOW]; 2];
    let mut served = [std::array::from_fn(|s| s), std::array::from_fn(|s| s + 1)];
    for (side, steps) in factors.iter_mut().enumerate() {
        for (row, apart) in steps.iter_mut().zip(1..) {
            for (entry, sector) in row.iter_mut().zip(EAST) {
                let other = if side == LEFT { sector + apart } else { sector - apart };
                *entry = factor(sector, other) as f32;
                if entry.is_finite() {
                    served[LEFT][other] = served[LEFT][other].min(sector);
                    served[RIGHT][other] = served[RIGHT][other].max(sector + 1);
                }
            }
        }
    }
    let served = served.map(|ends| ends.map(|s| s.clamp(EAST.start, EAST.end) - EAST.start));
    Tables { factors, served }
});

/// The point of the L1 circle at a position measured in sectors.
fn direction(position: f64) -> Point {
    let turn = position / QUARTER as f64 - 2.0;
    let x = 1.0 - turn.abs();
    Point::new(x, (1.0 - x.abs()).copysign(turn))
}

/// The worst case is at an end of the witness's sector. Across the edge's sector the quotient is
/// smooth, and between the samples it exceeds them by far less than the last half percent, which
/// also covers the rounding of distances to 20 bits.
fn factor(edge_sector: usize, witness_sector: usize) -> f64 {
    let mut worst: f64 = 0.0;
    for sample in 0..=8 {
        let edge = direction(edge_sector as f64 + f64::from(sample) / 8.0);
        for witness in [witness_sector, witness_sector + 1].map(|end| direction(end as f64)) {
            let (along, across) = (dot(edge, witness), cross(edge, witness).abs());
            if across >= TANGENT * along {
                return f64::INFINITY;
            }
            worst = worst.max((along + across / TANGENT) / dot(edge, edge));
        }
    }
    1.005 * worst
}

#[inline]
fn dot(a: Point, b: Point) -> f64 {
    a.x * b.x + a.y * b.y
}

#[inline]
fn cross(a: Point, b: Point) -> f64 {
    a.x * b.y - a.y * b.x
}

/// Unlike `f64::min`, this is one instruction. It gives `b` when `a` is NaN.
#[inline]
pub(super) fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { a } else { b }
}

#[inline]
pub(super) fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}

/// The sector of an offset with this L1 length, and whether it is so near a border that rounding
/// may have put it on the wrong side.
#[inline]
fn sector_of(offset: Point, distance: f64) -> (usize, bool) {
    // Adding this leaves the nearest integer in the low bits.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    let rise = lesser(offset.y.abs() / distance * QUARTER as f64, QUARTER as f64 - MARGIN / 2.0);
    let middle = greater(rise, MARGIN / 2.0) - 0.5;
    let rounded = middle + ROUNDER;
    let step = rounded.to_bits() as usize % QUARTER;
    let from_east = step ^ (usize::from(offset.x < 0.0) * (2 * QUARTER - 1));
    let sector = (2 * QUARTER + from_east) ^ (usize::from(offset.y < 0.0) * (SECTORS - 1));
    (sector % SECTORS, (middle - (rounded - ROUNDER)).abs() > 0.5 - MARGIN)
}

#[inline]
pub(super) fn offset(from: Point, to: Point) -> Point {
    Point::new(to.x - from.x, to.y - from.y)
}

/// The L1 length.
#[inline]
pub(super) fn taxicab(offset: Point) -> f64 {
    offset.x.abs() + offset.y.abs()
}

/// Whether a direction is in the diamond of no edge that runs east.
#[inline]
pub(super) fn is_behind(offset: Point) -> bool {
    offset.x < -TANGENT * offset.y.abs()
}

/// A point as seen from the centre.
#[derive(Clone, Copy, Default)]
pub(super) struct Sighting {
    pub(super) distance: f64,
    pub(super) vertex: u32,
    sector: u32,
}

pub(super) struct Horizon {
    tables: &'static Tables,
    /// The distance of each sector's nearest point, with its vertex in the low 32 bits.
    nearest: [f64; SECTORS],
    /// The same among the points that are clear of the sector's borders.
    nearest_inner: [f64; SECTORS],
    /// What a distance is multiplied by to fit an `f32`.
    zoom: f64,
    /// By side and eastern sector: edges of greater zoomed length have a witness on that side.
    reach: [[f32; 2 * QUARTER]; 2],
    farthest_reach: f64,
}

impl Horizon {
    /// Nothing seen yet, among points that are roughly `spacing` apart.
    pub(super) fn new(spacing: f64) -> Self {
        Self {
            tables: &TABLES,
            nearest: [f64::INFINITY; SECTORS],
            nearest_inner: [f64::INFINITY; SECTORS],
            zoom: greater(spacing, NEAREST_WITNESS).recip(),
            reach: [[f32::INFINITY; 2 * QUARTER]; 2],
            farthest_reach: f64::INFINITY,
        }
    }

    /// Takes a point as a witness.
    #[inline]
    pub(super) fn record(&mut self, offset: Point, vertex: u32) -> Sighting {
        let distance = taxicab(offset);
        let (sector, is_marginal) = sector_of(offset, distance);
        if distance >= NEAREST_WITNESS {
            let key = f64::from_bits(distance.to_bits() >> 32 << 32 | u64::from(vertex));
            self.nearest[sector] = lesser(key, self.nearest[sector]);
            if !is_marginal {
                self.nearest_inner[sector] = lesser(key, self.nearest_inner[sector]);
            }
        }
        Sighting { distance, vertex, sector: sector as u32 }
    }

    #[inline]
    fn zoomed(&self, distance: f64) -> f32 {
        greater((distance * self.zoom) as f32, 1e-30)
    }

    /// Shortens the reach of the sectors by the witnesses recorded so far.
    pub(super) fn update(&mut self) {
        let (mut nearest, mut nearest_inner) = ([0.0; SECTORS], [0.0; SECTORS]);
        for sector in EAST.start - WINDOW..EAST.end + WINDOW {
            nearest[sector] = self.zoomed(self.nearest[sector]);
            nearest_inner[sector] = self.zoomed(self.nearest_inner[sector]);
        }
        for side in [LEFT, RIGHT] {
            let mut reach = [f32::INFINITY; 2 * QUARTER];
            for (step, factors) in self.tables.factors[side].iter().enumerate() {
                let distances = if step == 0 { &nearest_inner } else { &nearest };
                let first =
                    if side == LEFT { EAST.start + step + 1 } else { EAST.start - step - 1 };
                let distances = &distances[first..first + 2 * QUARTER];
                for sector in 0..2 * QUARTER {
                    reach[sector] = lesser(distances[sector] * factors[sector], reach[sector]);
                }
            }
            self.reach[side] = reach;
        }
        let mut lanes = [0.0; 8];
        for chunk in self.reach.as_flattened().chunks_exact(8) {
            lanes = std::array::from_fn(|lane| greater(chunk[lane], lanes[lane]));
        }
        self.farthest_reach = f64::from(lanes.into_iter().fold(0.0, greater)) / self.zoom;
    }

    /// The distance beyond which every direction is dead.
    #[inline]
    pub(super) fn farthest_reach(&self) -> f64 {
        self.farthest_reach
    }

    /// Whether a box, given by offsets and no nearer than `distance`, may hold the end of an edge
    /// or a witness that is still needed.
    pub(super) fn needs(&self, area: Rect, distance: f64) -> bool {
        let (low, high) = (area.min, area.max);
        if low.x <= 0.0 && low.y <= 0.0 && high.y >= 0.0 {
            // It holds the centre, or lies west of it and across the axis.
            return !is_behind(Point::new(high.x, greater(high.y, -low.y)));
        }
        let first_x = if low.y > 0.0 { high.x } else { low.x };
        let last_x = if high.y < 0.0 { high.x } else { low.x };
        let first = Point::new(first_x, if first_x < 0.0 { high.y } else { low.y });
        let last = Point::new(last_x, if last_x < 0.0 { low.y } else { high.y });
        let [first, last] = [first, last].map(|corner| sector_of(corner, taxicab(corner)).0);
        let distance = self.zoomed(distance);
        let own = |sector: usize| sector.clamp(EAST.start, EAST.end) - EAST.start;
        let is_open = |side: usize, sectors: Range<usize>| {
            self.reach[side].get(sectors).is_some_and(|run| run.iter().any(|&end| end >= distance))
        };
        is_open(LEFT, self.tables.served[LEFT][first]..own(last + 1))
            || is_open(RIGHT, own(first)..self.tables.served[RIGHT][last])
    }

    /// Whether an eastern point is near enough for its sector.
    #[inline]
    pub(super) fn reaches(&self, seen: &Sighting) -> bool {
        let sector = (seen.sector as usize).wrapping_sub(EAST.start) % (2 * QUARTER);
        self.zoomed(seen.distance) <= greater(self.reach[LEFT][sector], self.reach[RIGHT][sector])
    }

    /// The nearest point of each sector.
    pub(super) fn witnesses(&self, points: &[Point], centre: u32) -> Witnesses {
        let mut found =
            Witnesses { xs: [0.0; SECTORS], ys: [0.0; SECTORS], vertices: [0; SECTORS] };
        for sector in EAST.start - WINDOW..EAST.end + WINDOW {
            let key = self.nearest[sector];
            let vertex = select_unpredictable(key < f64::INFINITY, key.to_bits() as u32, centre);
            (found.xs[sector], found.ys[sector]) =
                offset(points[centre as usize], points[vertex as usize]).into();
            found.vertices[sector] = vertex;
        }
        found
    }
}

/// A point for each sector, by its offset. The centre stands in where there is none.
pub(super) struct Witnesses {
    xs: [f64; SECTORS],
    ys: [f64; SECTORS],
    vertices: [u32; SECTORS],
}

impl Witnesses {
    /// Whether the edge to an eastern point surely has a witness in each half of its diamond, or
    /// one on itself. `extras` are the offsets of more points to try, and `side_of` is the exact
    /// side of a vertex.
    #[inline]
    pub(super) fn refute(
        &self,
        end: &Sighting,
        edge: Point,
        extras: impl Iterator<Item = Point>,
        side_of: impl Fn(u32) -> Orientation,
    ) -> bool {
        let unit = Point::new(edge.x / end.distance, edge.y / end.distance);
        let length = dot(unit, edge) * (1.0 - MARGIN);
        // How deep a witness is in the diamond, how far left, and how far is no evidence of a side.
        let locate = |witness: Point| {
            let (along, across) = (dot(unit, witness), cross(unit, witness));
            (TANGENT * lesser(along, length - along) - across.abs(), across, MARGIN * along)
        };
        let place = |sector: usize| locate(Point::new(self.xs[sector], self.ys[sector]));
        let sector = (end.sector as usize).clamp(EAST.start, EAST.end - 1);
        let any_inside = |first: usize| {
            let depths: [f64; WINDOW] = std::array::from_fn(|step| place(first + step).0);
            let pairs: [f64; 4] = std::array::from_fn(|at| greater(depths[at], depths[at + 4]));
            greater(greater(pairs[0], pairs[2]), greater(pairs[1], pairs[3])) > 0.0
        };
        let (mut left, mut right) = (any_inside(sector + 2), any_inside(sector - 1 - WINDOW));
        let mut doubt = false;
        for (depth, across, noise) in (sector - 1..sector + 2).map(place) {
            left |= (depth > 0.0) & (across > noise);
            right |= (depth > 0.0) & (across < -noise);
            doubt |= (depth > 0.0) & (across.abs() <= noise);
        }
        for (depth, across, noise) in extras.map(locate) {
            left |= (depth > 0.0) & (across > noise + NEAREST_WITNESS);
            right |= (depth > 0.0) & (across < -noise - NEAREST_WITNESS);
        }
        if doubt && !(left & right) {
            for near in (sector - 1..sector + 2).filter(|&near| place(near).0 > 0.0) {
                let side = side_of(self.vertices[near]);
                left |= !side.is_clockwise();
                right |= !side.is_counterclockwise();
            }
        }
        left & right
    }
}
