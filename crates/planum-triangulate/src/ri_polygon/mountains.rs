//! From the trapezoids to the triangles.
//!
//! Joining the two vertices that bound each trapezoid leaves *mountains*: one wall, and the chain
//! of the vertices that lie straight above it, or straight below it. The chain stays out of the
//! wall's rectangle, so cutting off each peak as soon as the sweep has passed it leaves nothing
//! (Theorem 1 of Biedl, Lubiw, Mehrabi and Verdonschot).
//!
//! ```text
//!           peak
//!          /    \
//!     before - - vertex        the dashes cut off the peak
//!      /             \
//!   first ---wall--- last
//! ```

use super::walls::Wall;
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
            let peak = *top;
            let before = self.earlier[peak as usize];
            triangles.push(if self.is_above {
                [before, vertex, peak]
            } else {
                [before, peak, vertex]
            });
            *top = before;
        }
        if vertex != last {
            self.earlier[vertex as usize] = *top;
            *top = vertex;
        }
    }
}

/// The triangles inside the walls, which are RI and sorted by their last ends. O(n log n).
pub(super) fn triangulate(ranks: &Ranks, walls: &[Wall], below: &Below) -> Vec<[u32; 3]> {
    let ends = |wall: u32| walls.get(wall as usize).map_or([NONE; 2], |wall| wall.ends);
    let mut by_first: Vec<u32> = (0..walls.len() as u32).collect();
    by_first.sort_unstable_by_key(|&wall| ranks.ranks()[ends(wall)[0] as usize][0]);
    let mut starts = by_first.chunk_by(|&a, &b| ends(a)[0] == ends(b)[0]).peekable();

    // A gap of the sweep line is named by its floor: the wall under it. The lowest gap has none,
    // and comes last. Its ceiling is the wall over it.
    let gap = |floor: u32| (floor as usize).min(walls.len());
    let mut ceilings = vec![NONE; walls.len() + 1];
    let mut is_inside = vec![false; walls.len() + 1];
    let mut over_floors = Chains::new(ranks, walls, true);
    let mut under_ceilings = Chains::new(ranks, walls, false);
    let mut triangles = Vec::new();
    for &vertex in ranks.x_order() {
        // The vertex ends a trapezoid in each gap from the wall below it to the wall above it.
        let wall_below = below.vertices[vertex as usize];
        let mut floor = wall_below;
        let wall_above = loop {
            let ceiling = ceilings[gap(floor)];
            if is_inside[gap(floor)] {
                over_floors.extend(floor, vertex, &mut triangles);
                under_ceilings.extend(ceiling, vertex, &mut triangles);
            }
            if ends(ceiling)[1] != vertex {
                break ceiling;
            }
            floor = ceiling;
        };

        // The walls that start here divide that space anew. They come in no order, so each gap
        // reaches to the top until a wall is found to lie on its floor.
        let started = starts.next_if(|same| ends(same[0])[0] == vertex).unwrap_or_default();
        for &floor in started.iter().chain([&wall_below]) {
            ceilings[gap(floor)] = wall_above;
        }
        for &wall in started {
            ceilings[gap(below.edges[wall as usize])] = wall;
        }
        floor = wall_below;
        for _ in started {
            let wall = ceilings[gap(floor)];
            is_inside[gap(wall)] = is_inside[gap(floor)] != walls[wall as usize].is_odd;
            floor = wall;
        }
    }
    triangles
}
