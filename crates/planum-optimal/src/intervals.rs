//! The dynamic program of Gilbert and Klincsek, over the chords that are allowed.
//!
//! It asks only that each triangle turn left. Such triangles add up to the winding number of the
//! walk around them, so they tile the polygon: no chord needs a test for crossings.
//!
//! ```text
//!            middle
//!            /    \           The part that the chord from `start` to `end` cuts off costs the
//!           /      \          least, over all `middle`, of the two parts beyond the other sides.
//!      start ------ end
//! ```

use crate::pace::{Pace, Stopped};
use planum_predicates::{Point, orientation};

/// The most chords that the table holds, at 16 bytes each.
const CAPACITY: usize = 1 << 26;

/// Triangles, and the cost of the chords between them.
#[derive(Clone, Debug)]
pub(crate) struct Tiling {
    pub(crate) cost: f64,
    pub(crate) triangles: Vec<[u32; 3]>,
}

/// The cheapest tiling of the part that a chord cuts off, the chord included.
#[derive(Clone, Copy)]
struct Entry {
    cost: f64,
    end: u32,
    apex: u32,
}

/// The best tiling so far behind a chord, the chord itself left out.
#[derive(Clone, Copy)]
struct Best {
    cost: f64,
    apex: u32,
}

impl Best {
    /// Nothing improves on this, so it stands for the corners that no chord leads to.
    const NO_CHORD: Self = Self { cost: f64::NEG_INFINITY, apex: 0 };
}

/// A row of entries for each corner, ascending by their ends. The last corner's row comes first.
struct Table {
    entries: Vec<Entry>,
    row_ends: Vec<usize>,
}

impl Table {
    fn new(corners: usize) -> Self {
        Self { entries: Vec::with_capacity(3 * corners), row_ends: vec![0; corners + 1] }
    }

    #[inline]
    fn row(&self, start: u32) -> &[Entry] {
        &self.entries[self.row_ends[start as usize + 1]..self.row_ends[start as usize]]
    }

    fn entry(&self, start: u32, end: u32) -> Option<Entry> {
        let row = self.row(start);
        row.binary_search_by_key(&end, |entry| entry.end).ok().map(|place| row[place])
    }

    /// The tiling behind the side from the first corner to the last.
    fn tiling(&self, last: u32) -> Option<Tiling> {
        let whole = self.entry(0, last)?;
        let count = last as usize - 1;
        let mut triangles = Vec::with_capacity(count);
        triangles.push([0, whole.apex, last]);
        for next in 0..count {
            let [first, apex, third] = triangles[next];
            for (start, end) in [(first, apex), (apex, third)] {
                if end - start > 1 {
                    triangles.push([start, self.entry(start, end)?.apex, end]);
                }
            }
        }
        debug_assert_eq!(triangles.len(), count);
        Some(Tiling { cost: whole.cost, triangles })
    }
}

/// The relative error that rounding can put between the cost found and the least one.
pub(crate) fn rounding(corners: usize) -> f64 {
    (corners + 8) as f64 * f64::EPSILON
}

/// The cheapest tiling of a counterclockwise walk of three or more corners, by their positions in
/// it, or `None` if the chords allow none of finite cost.
///
/// `chords(i, row)` appends the later ends of the chords at corner `i`, ascending, with their
/// costs. `join` adds two costs or takes the greater. O(corners × chords).
pub(crate) fn cheapest(
    walk: &[Point],
    mut chords: impl FnMut(usize, &mut Vec<(u32, f64)>),
    join: impl Fn(f64, f64) -> f64,
    pace: &mut Pace<'_>,
) -> Result<Option<Tiling>, Stopped> {
    let last = walk.len() - 1;
    let mut table = Table::new(walk.len());
    // By the end of each chord from `start`.
    let mut best = vec![Best::NO_CHORD; walk.len()];
    let mut row = Vec::new();
    for start in (0..last).rev() {
        // The sides of the walk count as chords that cost nothing.
        row.clear();
        row.push((start as u32 + 1, 0.0));
        chords(start, &mut row);
        if start == 0 {
            row.retain(|&(end, _)| end as usize != last);
            row.push((last as u32, 0.0));
        }
        row.dedup_by_key(|&mut (end, _)| end);
        debug_assert!(row.is_sorted_by_key(|&(end, _)| end));
        for &(end, _) in &row {
            best[end as usize].cost = f64::INFINITY;
        }
        best[start + 1].cost = 0.0;

        // Only earlier ends can be the apex on a chord, so each is final when its turn comes.
        for &(middle, own_cost) in &row {
            let behind = std::mem::replace(&mut best[middle as usize], Best::NO_CHORD);
            let cost = join(behind.cost, own_cost);
            if cost == f64::INFINITY {
                continue;
            }
            table.entries.push(Entry { cost, end: middle, apex: behind.apex });
            let onward = table.row(middle);
            pace.spend(onward.len())?;
            for entry in onward {
                let total = join(cost, entry.cost);
                let best = &mut best[entry.end as usize];
                if total < best.cost
                    && orientation(walk[start], walk[middle as usize], walk[entry.end as usize])
                        .is_counterclockwise()
                {
                    *best = Best { cost: total, apex: middle };
                }
            }
        }
        pace.spend(4 * row.len())?;
        table.row_ends[start] = table.entries.len();
        if table.entries.len() > CAPACITY {
            return Err(Stopped);
        }
    }
    Ok(table.tiling(last as u32))
}
