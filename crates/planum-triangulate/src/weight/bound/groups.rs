//! The least total length of the partners of a few neighbouring edges.
//!
//! Partners are edges of one triangulation, so no two are equal or cross. The spokes of a wheel
//! each have a very short rival, but only every other spoke can have that as its partner.
//!
//! A group takes in one edge after another and is solved again each time, by branch and bound. The
//! optima of the smaller groups are the bounds, which is known as Russian doll search.

use super::rivals::{Rival, Rivals};
use crate::weight::checkpoint::checkpoint;
use planum_dcel::low_level::{NONE, Parts, Stopwatch, next, previous};
use planum_predicates::segments_cross;
use std::collections::VecDeque;

/// The most edges in a group.
pub(super) const MOST_EDGES: usize = 8;
/// The most rivals that are tried in order to take in one edge.
const MOST_TRIES: usize = 1 << 12;

/// Divides the edges that have rivals into groups, and returns a bound for each. Once `budget`
/// rivals have been tried, each edge is a group of its own.
pub(super) fn bounds(
    parts: &Parts,
    rivals: &Rivals,
    mut budget: usize,
    watch: &Stopwatch,
) -> Option<Vec<f64>> {
    let mut is_waiting: Vec<bool> =
        parts.half_edges().map(|edge| !rivals.of(edge).is_empty()).collect();
    // The edges with most to gain are at the end, and so come first.
    let mut seeds: Vec<u32> = parts.half_edges().filter(|&e| is_waiting[e as usize]).collect();
    let gain = |edge: u32| (rivals.horizon(edge) - rivals.least(edge)).to_bits();
    seeds.sort_by_cached_key(|&edge| gain(edge));

    let mut bounds = Vec::new();
    let mut group = Group {
        parts,
        rivals,
        edges: Vec::new(),
        optima: Vec::new(),
        chosen: Vec::new(),
        tries: 0,
    };
    let mut frontier = VecDeque::new();
    while let Some(seed) = seeds.pop() {
        checkpoint(watch, seeds.len())?;
        if !is_waiting[seed as usize] {
            continue;
        }
        is_waiting[seed as usize] = false;
        group.start(seed);
        frontier.clear();
        frontier.extend(neighbours(parts, seed));
        while let Some(edge) = frontier.pop_front() {
            if !is_waiting[edge as usize] {
                continue;
            }
            if group.edges.len() == MOST_EDGES || !group.take_in(edge, &mut budget) {
                // The next group begins where this one ends, so that few are left small.
                seeds.push(edge);
                break;
            }
            is_waiting[edge as usize] = false;
            frontier.extend(neighbours(parts, edge));
        }
        bounds.push(group.optima[group.edges.len()]);
    }
    Some(bounds)
}

/// The other edges of the two triangles on an inner edge.
fn neighbours(parts: &Parts, edge: u32) -> [u32; 4] {
    let back = parts.opposite(edge);
    debug_assert_ne!(back, NONE, "nothing crosses a side of the hull");
    [next(edge), previous(edge), next(back), previous(back)]
        .map(|side| side.min(parts.opposite(side)))
}

struct Group<'a> {
    parts: &'a Parts,
    rivals: &'a Rivals,
    edges: Vec<u32>,
    /// The least total for the first 0, 1, 2… edges.
    optima: Vec<f64>,
    /// The rivals that the branch in hand has made partners.
    chosen: Vec<Rival>,
    /// How many more rivals may be tried.
    tries: usize,
}

impl Group<'_> {
    fn start(&mut self, edge: u32) {
        self.edges.clear();
        self.edges.push(edge);
        self.optima.clear();
        self.optima.extend([0.0, self.rivals.least(edge)]);
    }

    /// Adds an edge, unless solving the larger group takes too long.
    fn take_in(&mut self, edge: u32, budget: &mut usize) -> bool {
        let allowed = MOST_TRIES.min(*budget);
        // The horizon is in nobody's way.
        let mut best = self.optima[self.edges.len()] + self.rivals.horizon(edge);
        self.edges.push(edge);
        self.chosen.clear();
        self.tries = allowed;
        let is_solved = self.choose(self.edges.len(), 0.0, &mut best).is_some();
        *budget -= allowed - self.tries;
        if is_solved {
            self.optima.push(best);
        } else {
            self.edges.pop();
        }
        is_solved
    }

    /// Lowers `best` by every choice of partners for the first `count` edges, when the later ones
    /// have cost `spent`. `None` if the tries run out.
    fn choose(&mut self, count: usize, spent: f64, best: &mut f64) -> Option<()> {
        let Some(last) = count.checked_sub(1) else {
            *best = spent.min(*best);
            return Some(());
        };
        let edge = self.edges[last];
        let earlier = self.optima[last];
        let rivals = self.rivals;
        for &rival in rivals.of(edge) {
            if spent + rival.length + earlier >= *best {
                return Some(());
            }
            self.tries = self.tries.checked_sub(1)?;
            if !self.chosen.iter().rev().any(|&other| self.clash(rival, other)) {
                self.chosen.push(rival);
                self.choose(last, spent + rival.length, best)?;
                self.chosen.pop();
            }
        }
        let spent = spent + rivals.horizon(edge);
        if spent + earlier < *best { self.choose(last, spent, best) } else { Some(()) }
    }

    /// Whether no triangulation has these as two of its edges.
    #[inline]
    fn clash(&self, first: Rival, second: Rival) -> bool {
        if first.ends.iter().any(|end| second.ends.contains(end)) {
            return first.ends == second.ends;
        }
        let [a, b] = first.ends.map(|end| self.parts.point(end));
        let [c, d] = second.ends.map(|end| self.parts.point(end));
        segments_cross(a, b, c, d)
    }
}
