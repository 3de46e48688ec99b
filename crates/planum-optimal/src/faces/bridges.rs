//! Faces by dynamic programming. A hole is first joined to the outer walk by a chord, its bridge.
//!
//! Every triangulation has an edge that runs west from the first corner of a hole. With the holes
//! in x-order that edge ends on the walk built so far, so trying each such chord misses nothing.
//!
//! ```text
//!     +-------------+
//!     |      c      |       The walk passes the bridge both ways:
//!     p=====a \     |
//!     |      \_b    |           … p, a, c, b, a, p …
//!     +-------------+
//! ```

use super::face::{Chord, Face, Outcome};
use crate::intervals::{Tiling, cheapest, rounding};
use crate::pace::{Pace, Stopped};
use planum_dcel::low_level::{Adjacency, edge_key};
use planum_predicates::Point;

/// The bridges that a sample tries.
const SAMPLES: u64 = 256;

/// A walk that takes in the first `joined` holes, and the length of its bridges.
struct Walk {
    corners: Vec<u32>,
    joined: usize,
    bridge_length: f64,
}

/// A chord from a place in a walk to the first corner of the next hole.
struct Bridge {
    place: usize,
    length: f64,
}

impl Walk {
    /// This walk, with a detour over a bridge and around the next hole.
    fn with_next_hole(&self, face: &Face, bridge: &Bridge) -> Self {
        let hole = face.holes[self.joined].clone();
        // A lone vertex has no sides to walk along, and is passed only once.
        let closing = (hole.len() > 1).then_some(hole.start);
        let before = self.corners[..=bridge.place].iter().copied();
        let after = self.corners[bridge.place..].iter().copied();
        Self {
            corners: before.chain(hole).chain(closing).chain(after).collect(),
            joined: self.joined + 1,
            bridge_length: self.bridge_length + bridge.length,
        }
    }

    /// The bridges that the next hole can have, the shortest last.
    fn bridges(&self, face: &Face) -> Vec<Bridge> {
        let anchor = face.holes[self.joined].start;
        let mut bridges = Vec::new();
        for (place, &corner) in self.corners.iter().enumerate() {
            if face.point(corner).cmp_xy(face.point(anchor)).is_lt()
                && let Some(chord) = face.chord([corner, anchor])
            {
                bridges.push(Bridge { place, length: chord.length });
            }
        }
        bridges.sort_by(|a, b| b.length.total_cmp(&a.length));
        bridges
    }
}

/// Finds the best tiling, and its bound. O(corners × chords) for each choice of bridges.
pub(super) fn search(
    face: &Face,
    outcome: &mut Outcome,
    pace: &mut Pace<'_>,
) -> Result<(), Stopped> {
    pace.spend(face.chords.len())?;
    if face.holes.is_empty() {
        outcome.best = tile(&face.points, &face.chords, pace)?;
    } else {
        try_bridges(face, u64::MAX, outcome, pace)?;
    }
    // Each bridge adds two corners to the walk.
    let error = rounding(face.points.len() + 2 * face.holes.len());
    outcome.bound = outcome.best.as_ref().map_or(0.0, |best| best.cost * (1.0 - error));
    Ok(())
}

/// About how many steps [`search`] takes.
pub(super) fn steps(face: &Face) -> f64 {
    let mut chords_to_west = vec![0.0; face.points.len()];
    for &Chord { ends: [from, to], .. } in &face.chords {
        if face.point(from).cmp_xy(face.point(to)).is_lt() {
            chords_to_west[to as usize] += 1.0;
        }
    }
    let choices: f64 = face.holes.iter().map(|hole| chords_to_west[hole.start as usize]).product();
    choices * face.points.len() as f64 * face.chords.len() as f64
}

/// Looks for a good tiling among the shortest bridges.
pub(super) fn sample(face: &Face, outcome: &mut Outcome, pace: &mut Pace<'_>) {
    // A stop only cuts the sample short, and the search that follows will see it too.
    let _ = try_bridges(face, SAMPLES, outcome, pace);
}

/// The lightest tiling of a walk, by chords that are sorted by their ends.
fn tile(walk: &[Point], chords: &[Chord], pace: &mut Pace<'_>) -> Result<Option<Tiling>, Stopped> {
    let chords_from = |start: usize, row: &mut Vec<(u32, f64)>| {
        let first = chords.partition_point(|chord| (chord.ends[0] as usize) < start);
        let own = chords[first..].iter().take_while(|chord| chord.ends[0] as usize == start);
        row.extend(own.map(|chord| (chord.ends[1], chord.length)));
    };
    cheapest(walk, chords_from, |a, b| a + b, pace)
}

/// Goes through the choices of bridges depth first, short ones first, until `most` are tried.
fn try_bridges(
    face: &Face,
    most: u64,
    outcome: &mut Outcome,
    pace: &mut Pace<'_>,
) -> Result<(), Stopped> {
    let outer = Walk { corners: face.outer.clone().collect(), joined: 0, bridge_length: 0.0 };
    let mut stack = vec![(outer.bridges(face), outer)];
    let mut tried = 0;
    while tried < most
        && let Some((untried, walk)) = stack.last_mut()
    {
        let Some(bridge) = untried.pop() else {
            stack.pop();
            continue;
        };
        pace.spend(4 * face.chords.len())?;
        tried += 1;
        let longer = walk.with_next_hole(face, &bridge);
        if longer.joined < face.holes.len() {
            stack.push((longer.bridges(face), longer));
        } else {
            if let Some(tiling) = tile_walk(face, &longer, pace)? {
                outcome.offer(tiling);
            }
            pace.watch.report("bridging holes", tried, None, None);
        }
    }
    Ok(())
}

/// Offers each chord at every place where the walk passes its ends. Those that leave on the wrong
/// side of a bridge, and bridges that cross a side, are in no tiling.
fn tile_walk(face: &Face, walk: &Walk, pace: &mut Pace<'_>) -> Result<Option<Tiling>, Stopped> {
    debug_assert_eq!(walk.joined, face.holes.len());
    let visits = walk.corners.iter().zip(0..).map(|(&corner, place)| [corner, place]);
    let places = Adjacency::directed(face.points.len(), visits);
    let mut chords = Vec::with_capacity(face.chords.len());
    for &Chord { ends: [from, to], length } in &face.chords {
        for &first in places.of(from) {
            for &second in places.of(to) {
                chords.push(Chord { ends: edge_key([first, second]), length });
            }
        }
    }
    chords.sort_by_key(|chord| chord.ends);
    let points: Vec<Point> = walk.corners.iter().map(|&corner| face.point(corner)).collect();
    let Some(mut tiling) = tile(&points, &chords, pace)? else { return Ok(None) };
    for triangle in &mut tiling.triangles {
        *triangle = triangle.map(|place| walk.corners[place as usize]);
    }
    tiling.cost += walk.bridge_length;
    Ok(Some(tiling))
}
