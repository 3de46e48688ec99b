//! A checked simple polygon, and the dynamic program over its diagonals.

use super::PolygonError;
use crate::intervals::{Tiling, cheapest};
use crate::pace::{Pace, Stopped};
use crate::scale::Scale;
use planum_dcel::Polygon;
use planum_dcel::low_level::{Stopwatch, sweep};
use planum_predicates::low_level::distinct_sites;
use planum_predicates::{Point, orientation};
use planum_triangulate::low_level::simple_ring;
use planum_triangulate::triangulate_polygon;

/// The distinct corners, counterclockwise from the first in x-order.
pub(super) struct Ring {
    /// The input index of each corner.
    pub(super) indices: Vec<u32>,
    exact: Vec<Point>,
    measured: Vec<Point>,
}

impl Ring {
    /// Drops repeats that follow each other, and refuses all other contact. It costs one
    /// constrained triangulation.
    pub(super) fn new(polygon: &Polygon, scale: Scale) -> Result<Self, PolygonError> {
        let points = polygon.points();
        let at = |index: u32| points[index as usize];
        let mut walk: Vec<u32> = (0..points.len() as u32).collect();
        walk.dedup_by_key(|index| at(*index));
        if walk.len() > 1 && points.first() == points.last() {
            walk.pop();
        }
        let filled = triangulate_polygon(polygon).ok();
        let boundary = filled.and_then(|filled| simple_ring(&filled.into_triangulation()).ok());
        // A walk that retraces a side may still enclose a simple polygon, but is not its boundary.
        let Some(mut indices) = boundary.filter(|ring| is_same_ring(ring, &walk)) else {
            return Err(name_fault(points, &walk));
        };
        let first = (0..indices.len()).min_by(|&a, &b| at(indices[a]).cmp_xy(at(indices[b])));
        indices.rotate_left(first.unwrap_or(0));
        let exact = indices.iter().map(|&index| scale.exact(at(index))).collect();
        let measured = indices.iter().map(|&index| scale.measured(at(index))).collect();
        Ok(Self { indices, exact, measured })
    }

    /// The measured length of each side.
    pub(super) fn sides(&self) -> impl Iterator<Item = f64> + Clone {
        let count = self.measured.len();
        (0..count).map(move |side| self.measured[side].distance(self.measured[(side + 1) % count]))
    }

    /// The cheapest tiling when a diagonal costs `price` of its length; infinity forbids it.
    pub(super) fn tile(
        &self,
        phase: &'static str,
        price: impl Fn(f64) -> f64,
        join: impl Fn(f64, f64) -> f64,
        watch: &Stopwatch,
    ) -> Result<Tiling, Stopped> {
        let count = self.exact.len();
        let diagonals = |start: usize, row: &mut Vec<(u32, f64)>| {
            if start.is_multiple_of(64) {
                watch.report(phase, (count - start) as u64, Some(count as u64), None);
            }
            for end in start + 2..count {
                let is_inward = self.leads_inward(start, end) && self.leads_inward(end, start);
                let length = self.measured[start].distance(self.measured[end]);
                row.push((end as u32, if is_inward { price(length) } else { f64::INFINITY }));
            }
        };
        cheapest(&self.exact, diagonals, join, &mut Pace::new(watch))?.ok_or(Stopped)
    }

    /// Whether the direction to another corner is strictly inside the angle at a corner.
    fn leads_inward(&self, corner: usize, other: usize) -> bool {
        let count = self.exact.len();
        let before = self.exact[(corner + count - 1) % count];
        let here = self.exact[corner];
        let after = self.exact[(corner + 1) % count];
        let far = self.exact[other];
        let left_of = |from: Point, to: Point| orientation(from, to, far).is_counterclockwise();
        // A reflex angle is the union of the half-planes left of its sides, and any other their
        // intersection.
        if orientation(before, here, after).is_clockwise() {
            left_of(before, here) || left_of(here, after)
        } else {
            left_of(before, here) && left_of(here, after)
        }
    }
}

/// Whether two rings that start at the same corner agree, in one direction or the other.
fn is_same_ring(first: &[u32], second: &[u32]) -> bool {
    first == second || first.iter().skip(1).eq(second.iter().skip(1).rev())
}

/// Says what is wrong with a refused walk in terms of its own corners and sides, which the
/// triangles no longer show.
fn name_fault(points: &[Point], walk: &[u32]) -> PolygonError {
    let (sites, duplicates) = distinct_sites(points);
    let is_walked = |pair: &&[u32; 2]| walk.binary_search(&pair[0]).is_ok();
    if let Some(&[later, first]) = duplicates.iter().find(is_walked) {
        return PolygonError::RepeatedPoint { later, first };
    }
    let count = walk.len();
    let sides: Vec<[u32; 2]> = (0..count).map(|i| [walk[i], walk[(i + 1) % count]]).collect();
    match sweep(points, &sites, &sides) {
        Err(contact) if count >= 3 => PolygonError::NotSimple(contact),
        _ => PolygonError::TooFewCorners(count),
    }
}
