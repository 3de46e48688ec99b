//! The candidate edges, sorted by angle around each vertex.

use super::angular::AngularSorter;
use super::diamond::Survivors;
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::low_level::Buckets;
use std::ops::Range;

/// The vertices between two progress reports.
pub(super) const REPORT_STRIDE: u32 = 1 << 14;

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
        let mut targets = vec![0; buckets.total()];
        let mut edges = vec![0; buckets.total()];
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
        let mut sorter = AngularSorter::default();
        // The two spokes of each edge, joined by exclusive or: either one then gives the other.
        let mut pairs = vec![0; edges.len() / 2];
        for vertex in 0..vertex_count as u32 {
            let spokes = graph.spokes(vertex);
            pace.spend(16 * spokes.len())?;
            if vertex.is_multiple_of(REPORT_STRIDE) {
                watch.report("sorting edges", vertex.into(), Some(vertex_count as u64), None);
            }
            let targets = &mut graph.targets[spokes.clone()];
            sorter.sort(sites, vertex, spokes.start, targets, &mut edges[spokes.clone()]);
            for spoke in spokes {
                pairs[edges[spoke] as usize] ^= spoke as u32;
            }
        }
        graph.opposites = edges;
        for (entry, spoke) in graph.opposites.iter_mut().zip(0..) {
            let edge = *entry as usize;
            *entry = pairs[edge] ^ spoke;
        }
        debug_assert!((0..graph.targets.len()).all(|s| graph.opposite(graph.opposite(s)) == s));
        Ok((graph, sorter.blocked))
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

    /// The spoke from one vertex to another. O(the lesser degree).
    pub(crate) fn find(&self, [from, to]: [u32; 2]) -> Option<usize> {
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
