//! The candidate edges, sorted by angle around each vertex.

use super::angular::AngularSorter;
use super::diamond::Survivors;
use crate::pace::{Pace, Stopped, in_turns};
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::low_level::{Buckets, filled};
use std::ops::Range;

/// The vertices in one job for a thread.
pub(super) const BLOCK: usize = 1 << 15;

/// Half-edges, called spokes, numbered counterclockwise around one vertex after another.
pub(crate) struct Graph {
    starts: Vec<u32>,
    pub(crate) targets: Vec<u32>,
    opposites: Vec<u32>,
}

impl Graph {
    /// The graph, and the spokes that pass through the end of a shorter one.
    pub(super) fn new(
        sites: &Sites,
        batches: Vec<Survivors>,
        watch: &Stopwatch,
    ) -> Result<(Self, Vec<u32>), Stopped> {
        let mut pace = Pace::new(watch);
        let vertex_count = sites.points.len();
        let mut degrees = vec![0; vertex_count];
        for_each_edge(&batches, &mut pace, |a, b| {
            degrees[a as usize] += 1;
            degrees[b as usize] += 1;
        })?;

        // Sorting will move the spokes, so each carries the number of its edge until then.
        let mut buckets = Buckets::of_sizes(degrees);
        let mut targets = filled(0, buckets.total());
        let mut edges = filled(0, buckets.total());
        let mut edge = 0;
        for_each_edge(&batches, &mut pace, |a, b| {
            for (origin, target) in [(a, b), (b, a)] {
                let spoke = buckets.next_place(origin as usize);
                targets[spoke] = target;
                edges[spoke] = edge;
            }
            edge += 1;
        })?;
        drop(batches);

        let mut graph = Self { starts: buckets.into_starts(), targets, opposites: Vec::new() };
        let blocked = graph.sort_spokes(sites, &mut edges, watch)?;
        // The two spokes of each edge, joined by exclusive or: either one then gives the other.
        let mut pairs = filled(0, edges.len() / 2);
        for (&edge, spoke) in edges.iter().zip(0..) {
            pairs[edge as usize] ^= spoke;
        }
        graph.opposites = edges;
        for (entry, spoke) in graph.opposites.iter_mut().zip(0..) {
            let edge = *entry as usize;
            *entry = pairs[edge] ^ spoke;
        }
        debug_assert!((0..graph.targets.len()).all(|s| graph.opposite(graph.opposite(s)) == s));
        Ok((graph, blocked))
    }

    /// Sorts the spokes of each vertex, and their edge numbers with them. Returns the blocked ones.
    fn sort_spokes(
        &mut self,
        sites: &Sites,
        mut edges: &mut [u32],
        watch: &Stopwatch,
    ) -> Result<Vec<u32>, Stopped> {
        let start = |vertex: usize| self.starts[vertex] as usize;
        let mut targets = self.targets.as_mut_slice();
        let mut jobs = Vec::new();
        for first in (0..sites.points.len()).step_by(BLOCK) {
            let block = first..sites.points.len().min(first + BLOCK);
            let own = ..start(block.end) - start(first);
            let own = targets.split_off_mut(own).zip(edges.split_off_mut(own)).ok_or(Stopped)?;
            jobs.push((block.len(), (block, own)));
        }
        let blocked = in_turns(watch, "sorting edges", jobs, |(block, (targets, edges))| {
            let mut pace = Pace::new(watch);
            let mut sorter = AngularSorter::default();
            let base = start(block.start);
            for vertex in block {
                let own = start(vertex) - base..start(vertex + 1) - base;
                pace.spend(16 * own.len())?;
                let targets = &mut targets[own.clone()];
                sorter.sort(sites, vertex as u32, start(vertex), targets, &mut edges[own]);
            }
            Ok(sorter.blocked)
        });
        Ok(blocked.into_iter().collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// Drops the edges whose spokes have the mark `dropped`. The marks are by spoke.
    pub(super) fn retain(&mut self, mut marks: Vec<u32>, dropped: u32) {
        // Every spoke is moved, and one that is dropped is written over. That takes no branch.
        let new_numbers = &mut marks;
        let mut kept = 0;
        let mut spoke = 0;
        for end in &mut self.starts[1..] {
            while spoke < *end as usize {
                let is_kept = new_numbers[spoke] != dropped;
                self.targets[kept] = self.targets[spoke];
                self.opposites[kept] = self.opposites[spoke];
                new_numbers[spoke] = kept as u32;
                kept += usize::from(is_kept);
                spoke += 1;
            }
            *end = kept as u32;
        }
        for spokes in [&mut self.targets, &mut self.opposites] {
            spokes.truncate(kept);
            spokes.shrink_to_fit();
        }
        for opposite in &mut self.opposites {
            *opposite = new_numbers[*opposite as usize];
        }
    }

    #[inline]
    pub(crate) fn spokes(&self, vertex: u32) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    /// The spoke of the same edge that runs the other way.
    #[inline]
    pub(crate) fn opposite(&self, spoke: usize) -> usize {
        self.opposites[spoke] as usize
    }

    /// The next spoke clockwise among those `around` a vertex.
    #[inline]
    pub(crate) fn clockwise(spoke: usize, around: &Range<usize>) -> usize {
        debug_assert!(around.contains(&spoke));
        let following = if spoke == around.start { around.end } else { spoke };
        following - 1
    }

    /// The spokes of some walls.
    pub(super) fn find_all(&self, walls: &[[u32; 2]]) -> Vec<usize> {
        let spokes: Vec<usize> = walls.iter().filter_map(|&wall| self.find(wall)).collect();
        debug_assert_eq!(spokes.len(), walls.len(), "the filters keep every wall");
        spokes
    }

    /// The spoke from one vertex to another. O(the lesser degree).
    fn find(&self, [from, to]: [u32; 2]) -> Option<usize> {
        let scan = |from: u32, to: u32| self.spokes(from).find(|&spoke| self.targets[spoke] == to);
        if self.spokes(from).len() <= self.spokes(to).len() {
            scan(from, to)
        } else {
            scan(to, from).map(|back| self.opposite(back))
        }
    }
}

/// Visits the two ends of each edge.
fn for_each_edge(
    batches: &[Survivors],
    pace: &mut Pace<'_>,
    mut visit: impl FnMut(u32, u32),
) -> Result<(), Stopped> {
    let mut vertex = 0;
    for batch in batches {
        let mut rest = batch.ends.as_slice();
        for &count in &batch.counts {
            pace.spend(count as usize)?;
            let (own, later) = rest.split_at(count as usize);
            for &end in own {
                visit(vertex, end);
            }
            rest = later;
            vertex += 1;
        }
    }
    Ok(())
}
