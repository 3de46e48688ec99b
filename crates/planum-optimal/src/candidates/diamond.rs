//! The diamond test: an edge with a point in each of the two isosceles triangles on it, of base
//! angle π/4.6, is in no minimum-weight triangulation (Drysdale, McElfresh and Snoeyink).

use super::horizon::{Horizon, Sighting};
use crate::pace::{Pace, Stopped, in_batches};
use crate::sites::Sites;
use planum_dcel::internal::Stopwatch;
use planum_predicates::{Point, Rect};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Leaves of the tree in one batch.
const BATCH: usize = 64;

/// The surviving edges of a run of vertices, each listed at its western end.
#[derive(Default)]
pub(super) struct Survivors {
    pub(super) counts: Vec<u32>,
    pub(super) ends: Vec<u32>,
}

/// The most edges that are kept: enough for 8,000 points in convex position, and three times what
/// uniform points need. Their half-edges all have `u32` ids.
fn capacity(vertices: usize) -> usize {
    vertices.saturating_mul(40).saturating_add(1 << 25).min(i32::MAX as usize - 8)
}

/// The edges that pass, in batches that follow the order of the vertices.
pub(super) fn survivors(sites: &Sites, watch: &Stopwatch) -> Result<Vec<Survivors>, Stopped> {
    let (total, capacity) = (AtomicUsize::new(0), capacity(sites.points.len()));
    let batches = in_batches(watch, "diamond test", sites.first_leaf(), BATCH, |leaves| {
        let mut search = Search { sites, queue: BinaryHeap::new(), seen: Vec::new() };
        let (mut pace, mut found) = (Pace::new(watch), Survivors::default());
        for leaf in leaves.map(|leaf| leaf + sites.first_leaf()) {
            let before = found.ends.len();
            for vertex in sites.leaf(leaf) {
                pace.spend(8 * search.seen.len())?;
                if total.load(Relaxed) > capacity {
                    return Err(Stopped);
                }
                search.around(vertex as u32, leaf, &mut found);
            }
            total.fetch_add(found.ends.len() - before, Relaxed);
        }
        found.ends.shrink_to_fit();
        Ok(found)
    });
    if total.into_inner() > capacity { Err(Stopped) } else { batches.into_iter().collect() }
}

/// A search outward from one point, nearest box first, until every direction is dead.
struct Search<'a> {
    sites: &'a Sites,
    /// Nodes by the bits of their distance, which order as the distances do.
    queue: BinaryHeap<Reverse<(u64, u32)>>,
    seen: Vec<Sighting>,
}

impl Search<'_> {
    fn around(&mut self, vertex: u32, leaf: usize, found: &mut Survivors) {
        let sites = self.sites;
        let centre = sites.measured()[vertex as usize];
        let area = |node: usize| {
            let Rect { min, max } = sites.boxes[node];
            Rect { min: offset(centre, min), max: offset(centre, max) }
        };
        let mut horizon = Horizon::new();
        self.seen.clear();
        self.queue.clear();
        self.scan(vertex, leaf, &mut horizon);
        // Every point outside `ancestor` is at least `clearance` away.
        let (mut ancestor, mut clearance) = (leaf, depth(area(leaf)));
        loop {
            let next = self.queue.peek().map_or(f64::INFINITY, |top| f64::from_bits(top.0.0));
            if next.min(clearance) > horizon.farthest_reach() {
                break;
            }
            if ancestor > 1 && clearance < next {
                self.enqueue(ancestor ^ 1, gap(area(ancestor ^ 1)), &horizon);
                ancestor /= 2;
                clearance = if ancestor > 1 { depth(area(ancestor)) } else { f64::INFINITY };
                continue;
            }
            let Some(Reverse((_, node))) = self.queue.pop() else { break };
            let node = node as usize;
            if !horizon.needs(area(node), next) {
                continue;
            }
            if node >= sites.first_leaf() {
                self.scan(vertex, node, &mut horizon);
            } else {
                for child in [2 * node, 2 * node + 1] {
                    self.enqueue(child, gap(area(child)), &horizon);
                }
            }
        }
        let before = found.ends.len();
        for end in self.seen.iter().filter(|end| horizon.reaches(end)) {
            if !horizon.refutes(end, |witness| sites.turn(vertex, end.vertex, witness)) {
                found.ends.push(end.vertex);
            }
        }
        found.counts.push((found.ends.len() - before) as u32);
    }

    #[inline]
    fn enqueue(&mut self, node: usize, distance: f64, horizon: &Horizon) {
        if distance <= horizon.farthest_reach() {
            self.queue.push(Reverse((distance.abs().to_bits(), node as u32)));
        }
    }

    fn scan(&mut self, vertex: u32, leaf: usize, horizon: &mut Horizon) {
        let (points, range) = (self.sites.measured(), self.sites.leaf(leaf));
        let centre = points[vertex as usize];
        let mut count = self.seen.len();
        self.seen.resize(count + range.len(), Sighting::default());
        let mut changed = false;
        for (&point, other) in points[range.clone()].iter().zip(range.start as u32..) {
            let seen = Sighting::new(offset(centre, point), other);
            changed |= horizon.record(seen);
            self.seen[count] = seen;
            let is_east = (point.x > centre.x) | ((point.x == centre.x) & (other > vertex));
            count += usize::from(is_east);
        }
        self.seen.truncate(count);
        if changed {
            horizon.update();
        }
    }
}

#[inline]
fn offset(from: Point, to: Point) -> Point {
    Point::new(to.x - from.x, to.y - from.y)
}

/// The L1 distance from the origin to a box.
#[inline]
fn gap(area: Rect) -> f64 {
    area.min.x.max(-area.max.x).max(0.0) + area.min.y.max(-area.max.y).max(0.0)
}

/// The distance from the origin to the outside of a box that holds it.
#[inline]
fn depth(area: Rect) -> f64 {
    area.max.x.min(-area.min.x).min(area.max.y.min(-area.min.y))
}
