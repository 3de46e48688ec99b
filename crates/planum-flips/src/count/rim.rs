//! Points that all lie on their hull: a chord cuts off a run of them, whose triangulations are
//! counted by the apex of the triangle on the chord.

use super::{WHAT, choose};
use crate::options::Meter;
use crate::{FlipsError, Point};
use num_bigint::BigUint;
use planum_predicates::orientation;

#[derive(Clone, Debug)]
pub(super) struct Rim {
    hull: Vec<u32>,
    points: Vec<Point>,
    /// `counts[span - 1][first]` is for the run from `first` to `first + span`; 0 if it is
    /// straight. With no three points in line, one entry serves every run of a span.
    counts: Vec<Vec<BigUint>>,
}

impl Rim {
    pub(super) fn new(
        points: &[Point],
        hull: Vec<u32>,
        meter: &mut Meter,
    ) -> Result<Self, FlipsError> {
        let points: Vec<Point> = hull.iter().map(|&vertex| points[vertex as usize]).collect();
        let size = points.len();
        let mut rim = Self { hull, points, counts: vec![vec![1u8.into()]] };
        // Whether the position is strictly convex.
        let strict = (0..size).all(|i| rim.is_triangle([i, i + 1, i + 2].map(|i| i % size)));
        let entries = if strict { size } else { size.saturating_mul(size) / 2 };
        let mut held = entries.saturating_mul(size_of::<BigUint>() + 16);
        for span in 2..size {
            let mut row = Vec::new();
            let runs = if strict { 1 } else { size - span };
            for first in 0..runs {
                let count: BigUint = if strict {
                    // From one Catalan number to the next.
                    rim.count(0, span - 1) * (4 * span - 6) / span
                } else {
                    rim.apexes(first, first + span).map(|apex| apex.1).sum()
                };
                let words = count.iter_u64_digits().len();
                held = held.saturating_add(8 * words);
                meter.hold(held, WHAT)?;
                let work = if strict { 4 * words } else { span * (16 + words * words / 8) };
                meter.advance(work, "counting", span, Some(size))?;
                row.push(count);
            }
            rim.counts.push(row);
        }
        Ok(rim)
    }

    fn is_triangle(&self, corners: [usize; 3]) -> bool {
        let [a, b, c] = corners.map(|corner| self.points[corner]);
        !orientation(a, b, c).is_collinear()
    }

    fn count(&self, first: usize, last: usize) -> &BigUint {
        let row = &self.counts[last - first - 1];
        row.get(first).unwrap_or(&row[0])
    }

    /// Each apex over a chord, with the triangulations that use it.
    fn apexes(&self, first: usize, last: usize) -> impl Iterator<Item = (usize, BigUint)> {
        (first + 1..last)
            .filter(move |&apex| self.is_triangle([first, apex, last]))
            .map(move |apex| (apex, self.count(first, apex) * self.count(apex, last)))
    }

    pub(super) fn total(&self) -> BigUint {
        self.count(0, self.hull.len() - 1).clone()
    }

    /// The triangles of the triangulation with a rank below the total.
    pub(super) fn unrank(&self, rank: BigUint) -> Vec<[u32; 3]> {
        let mut triangles = Vec::new();
        let mut runs = vec![(0, self.hull.len() - 1, rank)];
        while let Some((first, last, mut rank)) = runs.pop() {
            if let Some(apex) = choose(&mut rank, self.apexes(first, last)) {
                triangles.push([first, apex, last].map(|corner| self.hull[corner]));
                // The two sides are independent, so what is left of the rank is a two-digit number.
                let radix = self.count(first, apex);
                runs.extend([(first, apex, &rank % radix), (apex, last, rank / radix)]);
            }
        }
        triangles
    }
}
