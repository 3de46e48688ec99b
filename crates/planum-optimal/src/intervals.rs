//! The dynamic program of Gilbert and Klincsek, over the chords that are allowed.
//!
//! It asks only that each triangle turn left. Such triangles add up to the winding number of the
//! walk around them, so they tile the polygon: no chord needs a test for crossings.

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

/// The relative error that rounding can put between the cost found and the least one.
pub(crate) fn rounding(corners: usize) -> f64 {
    (corners + 8) as f64 * f64::EPSILON
}

/// The cheapest tiling of a counterclockwise walk of three or more corners, by their positions in
/// it, or `None` if the chords allow none of finite cost.
///
/// `chords(i, row)` appends the later ends of the chords at corner `i`, ascending, with their costs.
/// `join` adds two costs or takes the greater. O(corners × chords).
pub(crate) fn cheapest(
    walk: &[Point],
    mut chords: impl FnMut(usize, &mut Vec<(u32, f64)>),
    join: impl Fn(f64, f64) -> f64,
    pace: &mut Pace<'_>,
) -> Result<Option<Tiling>, Stopped> {
    let last = walk.len() - 1;
    // Row `i` is `table[ends[i + 1]..ends[i]]`.
    let (mut table, mut ends) = (Vec::with_capacity(3 * walk.len()), vec![0; walk.len() + 1]);
    // Nothing improves on minus infinity, which marks the corners that no chord leads to.
    let mut best = vec![(f64::NEG_INFINITY, 0); walk.len()];
    let mut row = Vec::new();
    for start in (0..last).rev() {
        row.clear();
        row.push((start as u32 + 1, 0.0));
        chords(start, &mut row);
        if start == 0 {
            row.retain(|chord| chord.0 as usize != last);
            row.push((last as u32, 0.0));
        }
        row.dedup_by_key(|chord| chord.0);
        row.iter().for_each(|chord| best[chord.0 as usize].0 = f64::INFINITY);
        best[start + 1].0 = 0.0;
        for &(middle, own) in &row {
            let (inner, apex) =
                std::mem::replace(&mut best[middle as usize], (f64::NEG_INFINITY, 0));
            let cost = join(inner, own);
            if cost == f64::INFINITY {
                continue;
            }
            table.push(Entry { cost, end: middle, apex });
            let onward = &table[ends[middle as usize + 1]..ends[middle as usize]];
            pace.spend(onward.len())?;
            for entry in onward {
                let (total, slot) = (join(cost, entry.cost), &mut best[entry.end as usize]);
                if total < slot.0
                    && orientation(walk[start], walk[middle as usize], walk[entry.end as usize])
                        .is_counterclockwise()
                {
                    *slot = (total, middle);
                }
            }
        }
        pace.spend(4 * row.len())?;
        ends[start] = table.len();
        if table.len() > CAPACITY {
            return Err(Stopped);
        }
    }
    Ok(read_back(&table, &ends, last as u32))
}

fn read_back(table: &[Entry], ends: &[usize], last: u32) -> Option<Tiling> {
    let entry = |start: u32, end: u32| {
        let row = &table[ends[start as usize + 1]..ends[start as usize]];
        row.binary_search_by_key(&end, |entry| entry.end).ok().map(|at| row[at])
    };
    let whole = entry(0, last)?;
    let mut triangles = Vec::with_capacity(last as usize - 1);
    triangles.push([0, whole.apex, last]);
    for next in 0..last as usize - 1 {
        let [a, b, c] = triangles[next];
        for (start, end) in [(a, b), (b, c)].into_iter().filter(|(start, end)| end - start > 1) {
            triangles.push([start, entry(start, end)?.apex, end]);
        }
    }
    Some(Tiling { cost: whole.cost, triangles })
}
