//! One face, with everything that solving it needs.

use crate::intervals::Tiling;
use planum_dcel::low_level::sum;
use planum_predicates::Point;
use std::ops::Range;

/// A possible edge between two corners, the lesser first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chord {
    pub(super) ends: [u32; 2],
    pub(super) length: f64,
}

/// Corners are numbered along the outer walk and then along each hole, with the face on the left.
/// A vertex has one corner for each time that a walk passes it.
#[derive(Debug)]
pub(super) struct Face {
    pub(super) vertices: Vec<u32>,
    pub(super) points: Vec<Point>,
    pub(super) outer: Range<u32>,
    /// Each starts at its corner that faces west, and they come in the x-order of those. A lone
    /// vertex is a hole with one corner.
    pub(super) holes: Vec<Range<u32>>,
    /// Sorted by their ends.
    pub(super) chords: Vec<Chord>,
}

impl Face {
    pub(super) fn point(&self, corner: u32) -> Point {
        self.points[corner as usize]
    }

    /// The sides, as `[from, to]` corners.
    pub(super) fn sides(&self) -> impl Iterator<Item = [u32; 2]> {
        let walks = [&self.outer].into_iter().chain(&self.holes).filter(|walk| walk.len() > 1);
        walks.flat_map(|walk| {
            let after = |corner: u32| if corner + 1 < walk.end { corner + 1 } else { walk.start };
            walk.clone().map(move |corner| [corner, after(corner)])
        })
    }

    /// The number of chords in any triangulation, by Euler's formula.
    pub(super) fn chords_needed(&self) -> usize {
        self.sides().count() + 3 * self.holes.len() - 3
    }

    /// The chord between two corners, the lesser first.
    pub(super) fn chord(&self, ends: [u32; 2]) -> Option<&Chord> {
        let place = self.chords.binary_search_by_key(&ends, |chord| chord.ends).ok()?;
        Some(&self.chords[place])
    }

    /// A lower bound: the total length of as many of the shortest chords as are needed.
    pub(super) fn shortest_chords(&self) -> f64 {
        let mut lengths: Vec<f64> = self.chords.iter().map(|chord| chord.length).collect();
        let needed = self.chords_needed();
        if needed < lengths.len() {
            lengths.select_nth_unstable_by(needed, f64::total_cmp);
        }
        sum(lengths.into_iter().take(needed))
    }
}

/// How far the search in a face has come. Costs are total lengths of chords.
#[derive(Debug, Default)]
pub(super) struct Outcome {
    /// Triangles on corners.
    pub(super) best: Option<Tiling>,
    pub(super) bound: f64,
    pub(super) is_proven: bool,
}

impl Outcome {
    /// The cost to beat.
    pub(super) fn cost(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |tiling| tiling.cost)
    }

    /// Keeps a tiling if it is the best so far.
    pub(super) fn offer(&mut self, tiling: Tiling) {
        if tiling.cost < self.cost() {
            self.best = Some(tiling);
        }
    }
}
