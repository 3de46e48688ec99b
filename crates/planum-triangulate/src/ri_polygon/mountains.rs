//! From the trapezoids to the triangles.
//!
//! Joining the two vertices that bound each trapezoid leaves *mountains*: one wall, and the chain
//! of the vertices that lie straight above it, or straight below it. The chain stays out of the
//! wall's rectangle, so cutting off each peak as soon as the sweep has passed it leaves nothing.

use super::Wall;
use planum_dcel::low_level::{Below, NONE};
use planum_predicates::Ranks;

/// The unfinished chains on one side of every wall, as stacks in one arena.
struct Chains<'a> {
    ranks: &'a Ranks,
    walls: &'a [Wall],
    is_above: bool,
    /// The top vertex of each wall's stack.
    tops: Vec<u32>,
    /// The vertex under each one. A vertex is in the middle of at most one chain.
    earlier: Vec<u32>,
}

impl<'a> Chains<'a> {
    fn new(ranks: &'a Ranks, walls: &'a [Wall], is_above: bool) -> Self {
        let tops = walls.iter().map(|wall| wall.ends[0]).collect();
        Self { ranks, walls, is_above, tops, earlier: vec![NONE; ranks.ranks().len()] }
    }

    fn extend(&mut self, wall: u32, vertex: u32, triangles: &mut Vec<[u32; 3]>) {
        let [first, last] = self.walls[wall as usize].ends;
        let y_rank = |vertex: u32| self.ranks.ranks()[vertex as usize][1];
        let top = &mut self.tops[wall as usize];
        // A stack climbs away from its wall, so its top is a peak once the chain comes back.
        while *top != first && (y_rank(*top) > y_rank(vertex)) == self.is_above {
            let (peak, before) = (*top, self.earlier[*top as usize]);
            triangles.push(if self.is_above {
                [before, vertex, peak]
            } else {
                [before, peak, vertex]
            });
            *top = before;
        }
        if vertex != last {
            self.earlier[vertex as usize] = std::mem::replace(top, vertex);
        }
    }
}

/// The triangles inside the walls, which are RI and sorted by their last ends. O(n log n).
pub(super) fn triangulate(ranks: &Ranks, walls: &[Wall], below: &Below) -> Vec<[u32; 3]> {
    let ends = |wall: u32| walls.get(wall as usize).map_or([NONE; 2], |wall| wall.ends);
    let mut by_first: Vec<u32> = (0..walls.len() as u32).collect();
    by_first.sort_unstable_by_key(|&wall| ranks.ranks()[ends(wall)[0] as usize][0]);
    let mut starts = by_first.chunk_by(|&a, &b| ends(a)[0] == ends(b)[0]).peekable();

    // A gap of the sweep line is named by the wall under it. The lowest has none, and comes last.
    let gap = |floor: u32| (floor as usize).min(walls.len());
    let (mut ceilings, mut inside) = (vec![NONE; walls.len() + 1], vec![false; walls.len() + 1]);
    let (mut over, mut under) = (Chains::new(ranks, walls, true), Chains::new(ranks, walls, false));
    let mut triangles = Vec::new();
    for &vertex in ranks.x_order() {
        let lowest = below.vertices[vertex as usize];
        let mut floor = lowest;
        let highest = loop {
            let ceiling = ceilings[gap(floor)];
            if inside[gap(floor)] {
                over.extend(floor, vertex, &mut triangles);
                under.extend(ceiling, vertex, &mut triangles);
            }
            if ends(ceiling)[1] != vertex {
                break ceiling;
            }
            floor = ceiling;
        };
        let started = starts.next_if(|same| ends(same[0])[0] == vertex).unwrap_or_default();
        started.iter().chain([&lowest]).for_each(|&wall| ceilings[gap(wall)] = highest);
        started.iter().for_each(|&wall| ceilings[gap(below.edges[wall as usize])] = wall);
        floor = lowest;
        for _ in started {
            let wall = ceilings[gap(floor)];
            inside[gap(wall)] = inside[gap(floor)] ^ walls[wall as usize].is_odd;
            floor = wall;
        }
    }
    triangles
}
