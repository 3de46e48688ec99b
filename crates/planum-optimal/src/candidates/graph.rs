//! The candidate edges, sorted by angle around each vertex.

use super::diamond::Survivors;
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::{Point, compare_angles, compare_distances};
use std::ops::Range;

/// Half-edges, called spokes, numbered counterclockwise around one vertex after another.
pub(crate) struct Graph {
    starts: Vec<u32>,
    pub(crate) targets: Vec<u32>,
    pub(crate) twins: Vec<u32>,
}

impl Graph {
    /// The graph, and the spokes that pass through the end of a shorter one.
    pub(super) fn new(
        sites: &Sites,
        batches: Vec<Survivors>,
        watch: &Stopwatch,
    ) -> Result<(Self, Vec<u32>), Stopped> {
        let (mut pace, vertices) = (Pace::new(watch), sites.points.len());
        let mut starts = vec![0; vertices + 1];
        for_each_edge(&batches, &mut pace, |a, b| {
            starts[a as usize] += 1;
            starts[b as usize] += 1;
        })?;
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        // Until the spokes are sorted, `twins` holds the number of each one's edge.
        let (mut targets, mut twins) = (vec![0; total as usize], vec![0; total as usize]);
        let mut edge = 0;
        for_each_edge(&batches, &mut pace, |a, b| {
            for (from, to) in [(a, b), (b, a)] {
                let spoke = &mut starts[from as usize];
                *spoke -= 1;
                (targets[*spoke as usize], twins[*spoke as usize]) = (to, edge);
            }
            edge += 1;
        })?;
        drop(batches);

        let mut graph = Self { starts, targets, twins };
        let (mut sorter, mut pairs) = (Sorter::default(), vec![0; edge as usize]);
        for vertex in 0..vertices as u32 {
            let spokes = graph.spokes(vertex);
            pace.spend(16 * spokes.len())?;
            if vertex % (1 << 14) == 0 {
                watch.report("sorting edges", vertex.into(), Some(vertices as u64), None);
            }
            sorter.sort(sites, &mut graph, vertex);
            spokes.for_each(|spoke| pairs[graph.twins[spoke] as usize] ^= spoke as u32);
        }
        for (twin, spoke) in graph.twins.iter_mut().zip(0..) {
            *twin = pairs[*twin as usize] ^ spoke;
        }
        Ok((graph, sorter.blocked))
    }

    #[inline]
    pub(crate) fn spokes(&self, vertex: u32) -> Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    #[inline]
    pub(crate) fn twin(&self, spoke: usize) -> usize {
        self.twins[spoke] as usize
    }

    /// The spoke from one vertex to another. O(degree).
    pub(crate) fn find(&self, from: u32, to: u32) -> Option<usize> {
        self.spokes(from).find(|&spoke| self.targets[spoke] == to)
    }
}

fn for_each_edge(
    batches: &[Survivors],
    pace: &mut Pace<'_>,
    mut visit: impl FnMut(u32, u32),
) -> Result<(), Stopped> {
    let mut vertex = 0;
    for batch in batches {
        let mut ends = batch.ends.iter();
        for &count in &batch.counts {
            pace.spend(count as usize)?;
            ends.by_ref().take(count as usize).for_each(|&end| visit(vertex, end));
            vertex += 1;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Sorter {
    /// A rounded angle in the high half, and a place in `unsorted` in the low one.
    keys: Vec<u64>,
    unsorted: Vec<(u32, u32)>,
    blocked: Vec<u32>,
}

impl Sorter {
    /// Sorts by rounded angles, and then exactly wherever those are too close to decide.
    fn sort(&mut self, sites: &Sites, graph: &mut Graph, vertex: u32) {
        let (spokes, centre) = (graph.spokes(vertex), sites.point(vertex));
        let Self { keys, unsorted, blocked } = self;
        unsorted.clear();
        unsorted.extend(spokes.clone().map(|spoke| (graph.targets[spoke], graph.twins[spoke])));
        keys.clear();
        keys.extend(unsorted.iter().zip(0..).map(|(&(target, _), place): (_, u64)| {
            u64::from(rounded_angle(centre, sites.point(target))) << 32 | place
        }));
        keys.sort_unstable();
        let end = |key: &u64| sites.point(unsorted[*key as u32 as usize].0);
        let mut first = spokes.start as u32;
        for run in keys.chunk_by_mut(|a, b| (b >> 32) - (a >> 32) <= 1) {
            if run.len() > 1 {
                let by_angle = |a: &u64, b: &u64| compare_angles(centre, end(a), end(b));
                run.sort_unstable_by(|a, b| {
                    by_angle(a, b).then_with(|| compare_distances(centre, end(a), centre, end(b)))
                });
                let behind = (1..run.len()).filter(|&i| by_angle(&run[i - 1], &run[i]).is_eq());
                blocked.extend(behind.map(|i| first + i as u32));
            }
            first += run.len() as u32;
        }
        for (spoke, &key) in spokes.zip(keys.iter()) {
            (graph.targets[spoke], graph.twins[spoke]) = unsorted[key as u32 as usize];
        }
    }
}

/// A number that grows with the angle of [`compare_angles`], up to an error of less than one.
#[inline]
fn rounded_angle(centre: Point, point: Point) -> u32 {
    let (mut dx, mut dy) = (point.x - centre.x, point.y - centre.y);
    let is_lower = (dy < 0.0) | ((dy == 0.0) & (dx < 0.0));
    if !(dx.abs() + dy.abs()).is_finite() {
        (dx, dy) = (point.x / 8.0 - centre.x / 8.0, point.y / 8.0 - centre.y / 8.0);
    }
    let run = dx / (dx.abs() + dy.abs());
    ((if is_lower { 3.0 + run } else { 1.0 - run }) * f64::from(1 << 29)) as u32
}
