//! Faces by dynamic programming. A hole is first joined to the outer walk by a chord, its bridge.
//!
//! Every triangulation has an edge that runs west from the first corner of a hole. With the holes
//! in x-order that edge ends on the walk built so far, so trying each such chord misses nothing.

use super::face::{Chord, Face, Outcome};
use crate::intervals::{Tiling, cheapest, rounding};
use crate::pace::{Pace, Stopped};
use planum_dcel::low_level::edge_key;
use planum_predicates::Point;
use smallvec::SmallVec;

/// The bridges that a sample tries.
const SAMPLES: u64 = 256;

/// A walk that takes in the first `joined` holes, and the length of its bridges.
struct Walk {
    corners: Vec<u32>,
    joined: usize,
    bridges: f64,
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
    let error = rounding(face.points.len() + 2 * face.holes.len());
    outcome.bound = outcome.best.as_ref().map_or(0.0, |best| best.cost * (1.0 - error));
    Ok(())
}

/// About how many steps [`search`] takes.
pub(super) fn steps(face: &Face) -> f64 {
    let mut western = vec![0.0; face.points.len()];
    for &Chord { ends: [from, to], .. } in &face.chords {
        let is_west = face.points[from as usize].cmp_xy(face.points[to as usize]).is_lt();
        western[to as usize] += f64::from(is_west);
    }
    let choices: f64 = face.holes.iter().map(|hole| western[hole.start as usize]).product();
    choices * face.points.len() as f64 * face.chords.len() as f64
}

/// Looks for a good tiling among the shortest bridges.
pub(super) fn sample(face: &Face, outcome: &mut Outcome, pace: &mut Pace<'_>) {
    // A stop only cuts the sample short, and the search that follows will see it too.
    let _ = try_bridges(face, SAMPLES, outcome, pace);
}

fn tile(walk: &[Point], chords: &[Chord], pace: &mut Pace<'_>) -> Result<Option<Tiling>, Stopped> {
    let from = |start: usize, row: &mut Vec<(u32, f64)>| {
        let first = chords.partition_point(|chord| (chord.ends[0] as usize) < start);
        let own = chords[first..].iter().take_while(|chord| chord.ends[0] as usize == start);
        row.extend(own.map(|chord| (chord.ends[1], chord.length)));
    };
    cheapest(walk, from, |a, b| a + b, pace)
}

fn try_bridges(
    face: &Face,
    most: u64,
    outcome: &mut Outcome,
    pace: &mut Pace<'_>,
) -> Result<(), Stopped> {
    let outer = Walk { corners: face.outer.clone().collect(), joined: 0, bridges: 0.0 };
    let mut stack = vec![(bridges(face, &outer), outer)];
    let mut tried = 0;
    while let Some((choices, walk)) = stack.last_mut().filter(|_| tried < most) {
        let Some((place, length)) = choices.pop() else {
            stack.pop();
            continue;
        };
        pace.spend(4 * face.chords.len())?;
        tried += 1;
        let hole = face.holes[walk.joined].clone();
        let back = (hole.len() > 1).then_some(hole.start);
        let (before, after) = (&walk.corners[..=place], &walk.corners[place..]);
        let corners = before.iter().copied().chain(hole).chain(back).chain(after.iter().copied());
        let longer = Walk {
            corners: corners.collect(),
            joined: walk.joined + 1,
            bridges: walk.bridges + length,
        };
        if longer.joined < face.holes.len() {
            stack.push((bridges(face, &longer), longer));
        } else {
            if let Some(tiling) = tile_walk(face, &longer, pace)? {
                outcome.offer(tiling);
            }
            pace.watch.report("bridging holes", tried, None, None);
        }
    }
    Ok(())
}

/// The places in the walk that the next hole can be joined to, and how far they are, nearest last.
fn bridges(face: &Face, walk: &Walk) -> Vec<(usize, f64)> {
    let anchor = face.holes[walk.joined].start;
    let point = |corner: u32| face.points[corner as usize];
    let western =
        walk.corners.iter().enumerate().filter(|c| point(*c.1).cmp_xy(point(anchor)).is_lt());
    let joined = western.filter_map(|(place, &corner)| {
        let at = face.chords.binary_search_by_key(&[corner, anchor], |chord| chord.ends).ok()?;
        Some((place, face.chords[at].length))
    });
    let mut choices: Vec<(usize, f64)> = joined.collect();
    choices.sort_by(|a, b| b.1.total_cmp(&a.1));
    choices
}

/// Offers each chord at every place where the walk passes its ends. Those that leave on the wrong
/// side of a bridge, and bridges that cross a side, are in no tiling.
fn tile_walk(face: &Face, walk: &Walk, pace: &mut Pace<'_>) -> Result<Option<Tiling>, Stopped> {
    let mut places = vec![SmallVec::<[u32; 2]>::new(); face.points.len()];
    walk.corners.iter().zip(0..).for_each(|(&corner, place)| places[corner as usize].push(place));
    let mut chords = Vec::with_capacity(face.chords.len());
    for chord in &face.chords {
        let [firsts, seconds] = chord.ends.map(|corner| &places[corner as usize]);
        let pairs = firsts.iter().flat_map(|&a| seconds.iter().map(move |&b| edge_key([a, b])));
        chords.extend(pairs.map(|ends| Chord { ends, ..*chord }));
    }
    chords.sort_by_key(|chord| chord.ends);
    let points: Vec<Point> = walk.corners.iter().map(|&c| face.points[c as usize]).collect();
    Ok(tile(&points, &chords, pace)?.map(|Tiling { cost, mut triangles }| {
        triangles.as_flattened_mut().iter_mut().for_each(|at| *at = walk.corners[*at as usize]);
        Tiling { cost: cost + walk.bridges, triangles }
    }))
}
