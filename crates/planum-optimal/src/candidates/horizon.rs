//! What one point has seen around it: the nearest point in each of 64 sectors, and from those, how
//! long an edge in each sector can be before its diamond holds a point on both sides.
//!
//! Distances here are L1, so nothing is squared and no magnitude overflows. Sectors are numbered
//! counterclockwise from the west, and cut each side of the L1 circle into equal parts.

use planum_predicates::{Orientation, Point, Rect};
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
    factors: [[[f64; 2 * QUARTER]; WINDOW]; 2],
    /// For points in a sector or beyond, the first eastern sector that they can be left witnesses
    /// of; and for points up to a sector, the end of those they can be right witnesses of.
    served: [[usize; SECTORS]; 2],
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut factors = [[[f64::INFINITY; 2 * QUARTER]; WINDOW]; 2];
    let mut served = [std::array::from_fn(|s| s), std::array::from_fn(|s| s + 1)];
    for sector in EAST {
        for step in 0..WINDOW {
            for (side, other) in [(LEFT, sector + step + 1), (RIGHT, sector - step - 1)] {
                let factor = factor(sector, other);
                factors[side][step][sector - EAST.start] = factor;
                if factor.is_finite() {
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
/// smooth, and between the samples it exceeds them by far less than the last half percent.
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
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// A point as seen from the centre.
#[derive(Clone, Copy, Default)]
pub(super) struct Sighting {
    pub(super) offset: Point,
    pub(super) distance: f64,
    pub(super) vertex: u32,
    sector: u8,
    /// Too near a border of its sector for rounding to tell on which side it is.
    is_marginal: bool,
}

impl Sighting {
    #[inline]
    pub(super) fn new(offset: Point, vertex: u32) -> Self {
        let distance = offset.x.abs() + offset.y.abs();
        let rise = lesser(offset.y.abs() / distance, 1.0) * QUARTER as f64;
        let step = (rise as u8).min(QUARTER as u8 - 1);
        let from_east = if offset.x < 0.0 { 2 * QUARTER as u8 - 1 - step } else { step };
        let half = 2 * QUARTER as u8;
        let sector = if offset.y < 0.0 { half - 1 - from_east } else { half + from_east };
        let is_marginal = (rise - f64::from(step) - 0.5).abs() > 0.5 - MARGIN;
        Self { offset, distance, vertex, sector, is_marginal }
    }

    #[inline]
    fn sector(self) -> usize {
        usize::from(self.sector) % SECTORS
    }
}

pub(super) struct Horizon {
    tables: &'static Tables,
    /// The distance of each sector's nearest point, its offset and its vertex.
    nearest: [f64; SECTORS],
    xs: [f64; SECTORS],
    ys: [f64; SECTORS],
    vertices: [u32; SECTORS],
    /// The distance of the nearest point that is not marginal.
    nearest_inner: [f64; SECTORS],
    /// By side and eastern sector: longer edges have a witness on that side.
    reach: [[f64; 2 * QUARTER]; 2],
    farthest_reach: f64,
}

impl Horizon {
    pub(super) fn new() -> Self {
        Self {
            tables: &TABLES,
            nearest: [f64::INFINITY; SECTORS],
            xs: [0.0; SECTORS],
            ys: [0.0; SECTORS],
            vertices: [0; SECTORS],
            nearest_inner: [f64::INFINITY; SECTORS],
            reach: [[f64::INFINITY; 2 * QUARTER]; 2],
            farthest_reach: f64::INFINITY,
        }
    }

    /// Takes a point as a witness, and tells whether [`update`](Self::update) is due.
    #[inline]
    pub(super) fn record(&mut self, seen: Sighting) -> bool {
        let sector = seen.sector();
        if seen.distance >= self.nearest_inner[sector] || seen.distance < NEAREST_WITNESS {
            return false;
        }
        if !seen.is_marginal {
            self.nearest_inner[sector] = seen.distance;
        }
        if seen.distance < self.nearest[sector] {
            self.nearest[sector] = seen.distance;
            (self.xs[sector], self.ys[sector]) = seen.offset.into();
            self.vertices[sector] = seen.vertex;
            return true;
        }
        !seen.is_marginal
    }

    /// Shortens the reach of the sectors by the witnesses recorded so far.
    pub(super) fn update(&mut self) {
        for side in [LEFT, RIGHT] {
            let mut reach = [f64::INFINITY; 2 * QUARTER];
            for (step, factors) in self.tables.factors[side].iter().enumerate() {
                let distances = if step == 0 { &self.nearest_inner } else { &self.nearest };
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
        self.farthest_reach = lanes.into_iter().fold(0.0, greater);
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
            return high.x >= 0.0 || -TANGENT * greater(high.y, -low.y) < high.x;
        }
        let first_x = if low.y > 0.0 { high.x } else { low.x };
        let last_x = if high.y < 0.0 { high.x } else { low.x };
        let first = Point::new(first_x, if first_x < 0.0 { high.y } else { low.y });
        let last = Point::new(last_x, if last_x < 0.0 { low.y } else { high.y });
        let [first, last] = [first, last].map(|corner| Sighting::new(corner, 0).sector());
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
        let sector = seen.sector().wrapping_sub(EAST.start) % (2 * QUARTER);
        seen.distance <= greater(self.reach[LEFT][sector], self.reach[RIGHT][sector])
    }

    /// Whether the edge to an eastern point surely has a witness in each half of its diamond, or
    /// one on itself. `side_of` is the exact side of a vertex.
    #[inline]
    pub(super) fn refutes(&self, end: &Sighting, side_of: impl Fn(u32) -> Orientation) -> bool {
        let unit = Point::new(end.offset.x / end.distance, end.offset.y / end.distance);
        let length = dot(unit, end.offset) * (1.0 - MARGIN);
        // The offset across the edge, and the most that is no evidence of a side.
        let place = |sector: usize| {
            let witness = Point::new(self.xs[sector], self.ys[sector]);
            let (along, across) = (dot(unit, witness), cross(unit, witness));
            let is_inside = across.abs() < TANGENT * lesser(along, length - along);
            (is_inside, across, MARGIN * along)
        };
        let sector = end.sector().clamp(EAST.start, EAST.end - 1);
        let (mut left, mut right, mut doubt) = (false, false, false);
        for (is_inside, across, noise) in (sector - 1..sector + 2).map(place) {
            left |= is_inside & (across > noise);
            right |= is_inside & (across < -noise);
            doubt |= is_inside & (across.abs() <= noise);
        }
        for step in 0..WINDOW {
            left |= place(sector + 2 + step).0;
            right |= place(sector - 1 - WINDOW + step).0;
        }
        if doubt && !(left & right) {
            for near in (sector - 1..sector + 2).filter(|&near| place(near).0) {
                let side = side_of(self.vertices[near]);
                left |= !side.is_clockwise();
                right |= !side.is_counterclockwise();
            }
        }
        left & right
    }
}
