//! A checked simple polygon, and the dynamic program over its diagonals.

use super::PolygonError;
use crate::intervals::{Tiling, cheapest};
use crate::pace::{Pace, Stopped};
use crate::scale::Scale;
use planum_dcel::low_level::{Stopwatch, sweep};
use planum_predicates::low_level::distinct_sites;
use planum_predicates::{Point, orientation};

/// The distinct corners, counterclockwise from the first in x-order.
pub(super) struct Ring {
    /// The input index of each corner.
    pub(super) indices: Vec<u32>,
    exact: Vec<Point>,
    measured: Vec<Point>,
}

impl Ring {
    /// Drops repeats that follow each other, and refuses all other contact. O(n log n).
    pub(super) fn new(points: &[Point], scale: Scale) -> Result<Self, PolygonError> {
        let at = |index: u32| points[index as usize];
        let mut indices: Vec<u32> = (0..points.len() as u32).collect();
        indices.dedup_by_key(|index| at(*index));
        if indices.len() > 1 && points.first() == points.last() {
            indices.pop();
        }
        let (sites, duplicates) = distinct_sites(points);
        if let Some(&[later, first]) =
            duplicates.iter().find(|pair| indices.binary_search(&pair[0]).is_ok())
        {
            return Err(PolygonError::RepeatedPoint { later, first });
        }
        let count = indices.len();
        if count < 3 {
            return Err(PolygonError::TooFewCorners(count));
        }
        let sides: Vec<[u32; 2]> =
            (0..count).map(|side| [indices[side], indices[(side + 1) % count]]).collect();
        sweep(points, &sites, &sides).map_err(PolygonError::NotSimple)?;

        let first = indices.partition_point(|&index| index < sites[0].index);
        indices.rotate_left(first);
        if orientation(at(indices[count - 1]), at(indices[0]), at(indices[1])).is_clockwise() {
            indices[1..].reverse();
        }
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
