//! The diamond test: an edge with a point in each of the two isosceles triangles on it, of base
//! angle π/4.6, is in no minimum-weight triangulation (Drysdale, McElfresh and Snoeyink).
//!
//! ```text
//!             .
//!           /   \
//!         /  w    \        The triangles form the edge's *diamond*, and a point in one of
//!       p --------- q      them is a *witness*. Here w and w' rule out p q.
//!         \    w' /
//!           \   /
//!             '
//! ```

use super::branchless::{Sieve, lesser, retain};
use super::horizon::{Horizon, Sighting};
use super::offsets::{
    clearance_in, distance_to, is_all_behind, is_behind, is_eastern, offset, taxicab,
};
use super::room::Room;
use super::sight::Wedge;
use super::witnesses::Witnesses;
use crate::pace::{Pace, Stopped, in_batches};
use crate::sites::{LEAF, Sites};
use planum_dcel::low_level::{NodeId, Stopwatch};
use planum_predicates::{Point, Rect};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Leaves of the tree in one batch.
const BATCH: usize = 64;
/// The nearest nodes are nearly all needed, so this many are opened without a look at their angle.
const UNTESTED_NODES: usize = 24;
/// Among those nodes, the new witnesses that are worth an update of the horizon.
const WITNESSES_PER_UPDATE: usize = 32;
/// With more survivors than this at one point, a second look at each pays off.
const MANY_SURVIVORS: usize = 24;

/// The surviving edges of a run of vertices, each listed at one end: the western,
/// unless it is a wall.
#[derive(Default)]
pub(super) struct Survivors {
    /// The number of edges at each vertex.
    pub(super) counts: Vec<u32>,
    /// Their other ends, one vertex's after another's.
    pub(super) ends: Vec<u32>,
}

/// The most edges that are kept: enough for 8,000 points in convex position, and three times what
/// uniform points need. Their half-edges all have `u32` ids.
fn capacity(vertices: usize) -> usize {
    vertices.saturating_mul(40).saturating_add(1 << 25).min(i32::MAX as usize - 8)
}

/// The edges that pass, in batches that follow the order of the vertices. In a room they are
/// its walls, and those that pass among the vertices in sight.
pub(super) fn survivors(
    sites: &Sites,
    room: Option<&Room>,
    watch: &Stopwatch,
) -> Result<Vec<Survivors>, Stopped> {
    let capacity = capacity(sites.points.len());
    let total = AtomicUsize::new(0);
    let batches = in_batches(watch, "diamond test", sites.leaf_count(), BATCH, |leaves| {
        let mut search = Search::new(sites);
        let mut pace = Pace::new(watch);
        let mut found = Survivors::default();
        let mut steps = 0;
        for leaf in leaves.map(|number| sites.leaf(number)) {
            let before = found.ends.len();
            for vertex in sites.vertices_in(leaf) {
                // The last search is the best guess at the cost of this one.
                pace.spend(8 * steps)?;
                if total.load(Relaxed) > capacity {
                    return Err(Stopped);
                }
                let known = found.ends.len();
                steps = match room {
                    Some(room) => search.in_room(room, vertex as u32, leaf, &mut found.ends),
                    None => search.around(vertex as u32, leaf, &mut found.ends),
                };
                found.counts.push((found.ends.len() - known) as u32);
            }
            total.fetch_add(found.ends.len() - before, Relaxed);
        }
        found.ends.shrink_to_fit();
        Ok(found)
    });
    if total.into_inner() > capacity { Err(Stopped) } else { batches.into_iter().collect() }
}

/// A search outward from one point, nearest box first, until no direction can hold another edge.
struct Search<'a> {
    sites: &'a Sites,
    /// Nodes by the bits of their distance, which order as the distances do.
    queue: BinaryHeap<Reverse<(u64, NodeId)>>,
    /// The eastern points that may still be the end of an edge.
    seen: Vec<Sighting>,
}

impl<'a> Search<'a> {
    fn new(sites: &'a Sites) -> Self {
        Self { sites, queue: BinaryHeap::new(), seen: Vec::new() }
    }

    /// Adds the ends of the surviving edges that run east from a vertex of a leaf. Returns a
    /// measure of the work.
    fn around(&mut self, vertex: u32, leaf: NodeId, ends: &mut Vec<u32>) -> usize {
        let mut horizon = self.horizon_in(leaf);
        self.explore(vertex, leaf, &mut horizon);
        self.drop_refuted(vertex, &horizon, true);
        ends.extend(self.seen.iter().map(|end| end.vertex));
        self.seen.len()
    }

    /// Like [`around`](Self::around), and adds the walls to vertices of greater number.
    fn in_room(&mut self, room: &Room, vertex: u32, leaf: NodeId, ends: &mut Vec<u32>) -> usize {
        let mut steps = 0;
        let mut walls = Vec::new();
        for &first_spoke in room.wedges.of(vertex) {
            let wedge = Wedge::new(self.sites, room, first_spoke);
            walls.extend(wedge.walls.into_iter().flatten().filter(|&end| end > vertex));
            for span in wedge.spans() {
                let mut horizon = self.horizon_in(leaf);
                self.seen.clear();
                steps += 1 + wedge.explore(span, &mut horizon, &mut self.seen);
                self.drop_refuted(vertex, &horizon, false);
                ends.extend(self.seen.iter().map(|end| end.vertex));
            }
        }
        walls.sort_unstable();
        walls.dedup();
        ends.extend(walls);
        steps
    }

    #[inline]
    fn horizon_in(&self, leaf: NodeId) -> Horizon {
        let bounds = self.sites.bounds(leaf);
        Horizon::new(taxicab(offset(bounds.min, bounds.max)))
    }

    /// Shows the horizon every point that can be an end or a useful witness.
    ///
    /// The search starts in the vertex's own leaf and not at the root. It climbs one step, and
    /// queues the other half there, only when a point outside could be the nearest one left.
    #[inline]
    fn explore(&mut self, vertex: u32, leaf: NodeId, horizon: &mut Horizon) {
        let sites = self.sites;
        let centre = sites.measured()[vertex as usize];
        let area = |node: NodeId| {
            let Rect { min, max } = sites.bounds(node);
            Rect { min: offset(centre, min), max: offset(centre, max) }
        };
        self.seen.clear();
        self.queue.clear();
        let mut new_witnesses = self.scan(vertex, leaf, horizon);
        let mut opened = 0;
        // Every point outside `ancestor` is at least `clearance` away.
        let mut ancestor = leaf;
        let mut clearance = clearance_in(area(leaf));
        loop {
            let distance = self.least_queued_distance();
            if lesser(distance, clearance) > horizon.farthest_reach() {
                break;
            }
            if ancestor != NodeId::ROOT && clearance < distance {
                self.enqueue(ancestor.sibling(), area(ancestor.sibling()), horizon);
                ancestor = ancestor.parent();
                let is_root = ancestor == NodeId::ROOT;
                clearance = if is_root { f64::INFINITY } else { clearance_in(area(ancestor)) };
                continue;
            }
            let Some(Reverse((_, node))) = self.queue.pop() else { break };
            opened += 1;
            let is_far = opened > UNTESTED_NODES;
            if is_far && !horizon.needs(area(node), distance) {
                continue;
            }
            if sites.is_leaf(node) {
                new_witnesses += self.scan(vertex, node, horizon);
                if new_witnesses >= WITNESSES_PER_UPDATE || (is_far && new_witnesses > 0) {
                    horizon.update();
                    new_witnesses = 0;
                }
            } else {
                for child in node.children() {
                    self.enqueue(child, area(child), horizon);
                }
            }
        }
        if new_witnesses > 0 {
            horizon.update();
        }
    }

    /// Drops the points seen whose edges have a witness on both sides, by the cheapest test first.
    #[inline]
    fn drop_refuted(&mut self, vertex: u32, horizon: &Horizon, is_all_in_sight: bool) {
        let sites = self.sites;
        let points = sites.measured();
        let centre = points[vertex as usize];
        retain(&mut self.seen, |end| horizon.reaches(end));

        let witnesses = Witnesses::new(horizon, points, vertex);
        let survives = |end: &Sighting, extras: &[Point]| {
            let edge = offset(centre, points[end.vertex as usize]);
            let extras = extras.iter().map(|&point| offset(centre, point));
            !witnesses.refute(end, edge, extras, |witness| sites.turn(vertex, end.vertex, witness))
        };
        retain(&mut self.seen, |end| survives(end, &[]));

        if is_all_in_sight && self.seen.len() > MANY_SURVIVORS {
            // A far cluster fills one sector, so its own points must witness against each other.
            // They have numbers near that of the end.
            retain(&mut self.seen, |end| {
                let first = (end.vertex as usize).saturating_sub(LEAF);
                survives(end, &points[first..points.len().min(first + 2 * LEAF)])
            });
        }
    }

    #[inline]
    fn least_queued_distance(&self) -> f64 {
        self.queue.peek().map_or(f64::INFINITY, |&Reverse((bits, _))| f64::from_bits(bits))
    }

    #[inline]
    fn enqueue(&mut self, node: NodeId, area: Rect, horizon: &Horizon) {
        let distance = distance_to(area);
        if (distance <= horizon.farthest_reach()) & !is_all_behind(area) {
            // The bits of -0.0 would sort last.
            self.queue.push(Reverse((distance.abs().to_bits(), node)));
        }
    }

    /// Shows the horizon the points of a leaf that can matter, and tells how many they are.
    fn scan(&mut self, vertex: u32, leaf: NodeId, horizon: &mut Horizon) -> usize {
        let points = self.sites.measured();
        let centre = points[vertex as usize];
        let reach = horizon.farthest_reach();

        let others = self.sites.vertices_in(leaf);
        let mut slots = [0; LEAF];
        let mut near = Sieve::new(&mut slots);
        for (&point, other) in points[others.clone()].iter().zip(others.start as u32..) {
            let offset = offset(centre, point);
            near.offer(other, (taxicab(offset) <= reach) & !is_behind(offset));
        }
        let near = near.into_kept();

        let mut slots = [Sighting::default(); LEAF];
        let mut eastern = Sieve::new(&mut slots);
        for &other in &*near {
            let offset = offset(centre, points[other as usize]);
            eastern.offer(horizon.record(offset, other), is_eastern(offset, [vertex, other]));
        }
        self.seen.extend_from_slice(eastern.into_kept());
        near.len()
    }
}
