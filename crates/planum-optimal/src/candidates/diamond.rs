//! The diamond test: an edge with a point in each of the two isosceles triangles on it, of base
//! angle π/4.6, is in no minimum-weight triangulation (Drysdale, McElfresh and Snoeyink).

use super::horizon::{Horizon, Sighting, greater, is_behind, lesser, offset, taxicab};
use crate::pace::{Pace, Stopped, in_batches};
use crate::sites::{LEAF, Sites};
use planum_dcel::low_level::Stopwatch;
use planum_predicates::{Point, Rect};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Leaves of the tree in one batch.
const BATCH: usize = 64;
/// The nearest nodes are nearly all needed, so this many are opened without a look at their angle.
const UNTESTED: usize = 24;
/// Among those nodes, the new witnesses that are worth an update of the horizon.
const FRESH: usize = 32;
/// With more survivors than this at one point, a second look at each pays off.
const CROWD: usize = 24;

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
        let mut horizon =
            Horizon::new(taxicab(offset(sites.boxes[leaf].min, sites.boxes[leaf].max)));
        self.seen.clear();
        self.queue.clear();
        let (mut fresh, mut opened) = (self.scan(vertex, leaf, &mut horizon), 0);
        // Every point outside `ancestor` is at least `clearance` away.
        let (mut ancestor, mut clearance) = (leaf, depth(area(leaf)));
        loop {
            let next = self.queue.peek().map_or(f64::INFINITY, |top| f64::from_bits(top.0.0));
            if lesser(next, clearance) > horizon.farthest_reach() {
                break;
            }
            if ancestor > 1 && clearance < next {
                self.enqueue(ancestor ^ 1, area(ancestor ^ 1), &horizon);
                ancestor /= 2;
                clearance = if ancestor > 1 { depth(area(ancestor)) } else { f64::INFINITY };
                continue;
            }
            let Some(Reverse((_, node))) = self.queue.pop() else { break };
            let node = node as usize;
            opened += 1;
            if opened > UNTESTED && !horizon.needs(area(node), next) {
                continue;
            }
            if node >= sites.first_leaf() {
                fresh += self.scan(vertex, node, &mut horizon);
                if fresh >= FRESH || (fresh > 0 && opened > UNTESTED) {
                    horizon.update();
                    fresh = 0;
                }
            } else {
                for child in [2 * node, 2 * node + 1] {
                    self.enqueue(child, area(child), &horizon);
                }
            }
        }
        if fresh > 0 {
            horizon.update();
        }
        let points = sites.measured();
        retain(&mut self.seen, |end| horizon.reaches(end));
        let witnesses = horizon.witnesses(points, vertex);
        let survives = |end: &Sighting, extras: &[Point]| {
            let edge = offset(centre, points[end.vertex as usize]);
            let extras = extras.iter().map(|&point| offset(centre, point));
            !witnesses.refute(end, edge, extras, |witness| sites.turn(vertex, end.vertex, witness))
        };
        retain(&mut self.seen, |end| survives(end, &[]));
        if self.seen.len() > CROWD {
            // A far cluster fills one sector, so its own points must witness against each other.
            retain(&mut self.seen, |end| {
                let first = (end.vertex as usize).saturating_sub(LEAF);
                survives(end, &points[first..points.len().min(first + 2 * LEAF)])
            });
        }
        found.ends.extend(self.seen.iter().map(|end| end.vertex));
        found.counts.push(self.seen.len() as u32);
    }

    #[inline]
    fn enqueue(&mut self, node: usize, area: Rect, horizon: &Horizon) {
        let distance = gap(area);
        let least_behind = Point::new(area.max.x, greater(area.max.y, -area.min.y));
        if (distance <= horizon.farthest_reach()) & !is_behind(least_behind) {
            self.queue.push(Reverse((distance.abs().to_bits(), node as u32)));
        }
    }

    /// Shows the horizon the points of a leaf that can matter, and tells how many they are.
    fn scan(&mut self, vertex: u32, leaf: usize, horizon: &mut Horizon) -> usize {
        let (points, range) = (self.sites.measured(), self.sites.leaf(leaf));
        let (centre, reach) = (points[vertex as usize], horizon.farthest_reach());
        let (mut near, mut count) = ([0; LEAF], 0);
        for (&point, other) in points[range.clone()].iter().zip(range.start as u32..) {
            let offset = offset(centre, point);
            near[count] = other;
            count += usize::from((taxicab(offset) <= reach) & !is_behind(offset));
        }
        let (mut eastern, mut kept) = ([Sighting::default(); LEAF], 0);
        for &other in &near[..count] {
            let offset = offset(centre, points[other as usize]);
            eastern[kept] = horizon.record(offset, other);
            kept += usize::from((offset.x > 0.0) | ((offset.x == 0.0) & (other > vertex)));
        }
        self.seen.extend_from_slice(&eastern[..kept]);
        count
    }
}

/// `Vec::retain` without a branch on the outcome, which is hard to predict here.
#[inline]
fn retain(seen: &mut Vec<Sighting>, keep: impl Fn(&Sighting) -> bool) {
    let mut count = 0;
    for index in 0..seen.len() {
        let end = seen[index];
        seen[count] = end;
        count += usize::from(keep(&end));
    }
    seen.truncate(count);
}

/// The L1 distance from the origin to a box.
#[inline]
fn gap(area: Rect) -> f64 {
    greater(greater(area.min.x, -area.max.x), 0.0) + greater(greater(area.min.y, -area.max.y), 0.0)
}

/// The distance from the origin to the outside of a box that holds it.
#[inline]
fn depth(area: Rect) -> f64 {
    lesser(lesser(area.max.x, -area.min.x), lesser(area.max.y, -area.min.y))
}
