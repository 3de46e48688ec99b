//! A* over triangulations. A node is one flip and a link to its parent; a single mesh moves from
//! node to node through the tree.
//!
//! The estimate is the greater of the edges that must still go and the weight that must still be
//! gained. A flip changes either by at most 1, so the least estimate in the queue is a lower bound.

use super::weights::Weights;
use crate::edge_slots::EdgeSlots;
use crate::map::{Map, map_bytes, mix};
use crate::options::{Meter, bytes};
use crate::quad::{Edge, Quad};
use crate::{FlipPath, FlipsError, Step};
use planum_dcel::low_level::{NONE, edge_key};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// What a flip changes, or the sum of that over a path.
#[derive(Clone, Copy, Default)]
struct Change {
    /// Two independent hashes of the edges that came or went.
    fingerprint: [u64; 2],
    /// How many more of the target's edges there are.
    arrived: i32,
    /// How much more the triangles weigh.
    gain: i64,
}

impl Change {
    #[inline]
    fn then(self, other: Self) -> Self {
        Self {
            fingerprint: [0, 1].map(|i| self.fingerprint[i] ^ other.fingerprint[i]),
            arrived: self.arrived + other.arrived,
            gain: self.gain + other.gain,
        }
    }
}

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    slot: u32,
    depth: u32,
}

/// A queued node. The order of the fields is the order of priority.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    /// No path through the node is shorter.
    estimate: u32,
    depth: Reverse<u32>,
    to_gain: i64,
    node: u32,
}

pub(super) struct Search<'a> {
    mesh: EdgeSlots,
    target: &'a Map<Edge, u32>,
    weights: &'a Weights,
    differing: usize,
    /// By slot: the change that its flip makes, if it can be flipped. Stale for the `moved` slots.
    changes: Vec<Option<Change>>,
    moved: Vec<u32>,
    /// The node that the mesh is at, and the sum of the changes from the root to each ancestor.
    here: u32,
    sums: Vec<Change>,
    nodes: Vec<Node>,
    /// By fingerprint, the least depth at which a triangulation has been seen.
    depths: Map<[u64; 2], u32>,
    queue: BinaryHeap<Reverse<Entry>>,
    /// No path is shorter.
    pub(super) bound: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(mesh: EdgeSlots, target: &'a Map<Edge, u32>, weights: &'a Weights) -> Self {
        Self {
            differing: mesh.slots().filter(|&slot| !target.contains_key(&mesh.edge(slot))).count(),
            changes: vec![None; mesh.slot_count()],
            moved: mesh.slots().collect(),
            mesh,
            target,
            weights,
            here: 0,
            sums: vec![Change::default()],
            nodes: vec![Node { parent: NONE, slot: NONE, depth: 0 }],
            depths: Map::from_iter([([0; 2], 0)]),
            queue: BinaryHeap::from([Reverse(Entry::default())]),
            bound: 0,
        }
    }

    /// Searches for a path of fewer than `upper` flips until the meter reads `until`. A path that
    /// it returns is a shortest one.
    pub(super) fn run(
        &mut self,
        upper: usize,
        until: u64,
        meter: &mut Meter,
    ) -> Result<Option<FlipPath>, FlipsError> {
        while let Some(Reverse(entry)) = self.queue.pop() {
            let Entry { estimate, depth: Reverse(depth), node, .. } = entry;
            self.bound = self.bound.max(estimate as usize);
            if meter.work >= until {
                return Ok(None);
            }
            let flips = self.go_to(node);
            let sum = self.sums[depth as usize];
            if sum.arrived as usize == self.differing {
                return Ok(Some(self.retrace()));
            }
            let before = self.nodes.len();
            let is_shortest_way = self.depths.get(&sum.fingerprint) == Some(&depth);
            if is_shortest_way {
                self.expand(sum, depth + 1, upper);
            }
            let children = self.nodes.len() - before;
            meter.spend(64 * (flips + children) + 2 * self.changes.len())?;
            meter.hold_growing(self.bytes(), "the search")?;
        }
        self.bound = upper;
        Ok(None)
    }

    /// More than any limit if the next children might not have `u32` numbers.
    fn bytes(&self) -> usize {
        if self.nodes.len() + self.changes.len() >= NONE as usize {
            return usize::MAX;
        }
        map_bytes(&self.depths) + bytes(&self.nodes) + self.queue.capacity() * size_of::<Entry>()
    }

    /// Queues the children of the current node that could lie on a path shorter than `upper`.
    fn expand(&mut self, sum: Change, depth: u32, upper: usize) {
        self.moved.sort_unstable();
        self.moved.dedup();
        while let Some(slot) = self.moved.pop() {
            self.changes[slot as usize] = self.mesh.convex_quad(slot).map(|quad| self.change(quad));
        }
        for (change, slot) in self.changes.iter().zip(0..) {
            let Some(after) = change.map(|change| sum.then(change)) else { continue };
            let to_gain = self.weights.best.rise - after.gain;
            let to_go = (self.differing as i64 - i64::from(after.arrived)) as usize;
            let estimate = depth as usize + to_go.max(self.weights.best.flips_for(to_gain));
            if estimate >= upper {
                continue;
            }
            let known = self.depths.entry(after.fingerprint).or_insert(NONE);
            if depth < *known {
                *known = depth;
                let node = self.nodes.len() as u32;
                let entry =
                    Entry { estimate: estimate as u32, depth: Reverse(depth), to_gain, node };
                self.queue.push(Reverse(entry));
                self.nodes.push(Node { parent: self.here, slot, depth });
            }
        }
    }

    fn change(&self, quad @ [a, b, c, d]: Quad) -> Change {
        let [going, coming] = [[a, b], [c, d]].map(edge_key);
        let hash = |[low, high]: Edge, salt: u64| {
            mix(mix(mix(u64::from(low) << 32 | u64::from(high)) ^ salt))
        };
        let is_wanted = |edge: Edge| i32::from(self.target.contains_key(&edge));
        Change {
            fingerprint: [0, 0x6a09_e667_f3bc_c908]
                .map(|salt| hash(going, salt) ^ hash(coming, salt)),
            arrived: is_wanted(coming) - is_wanted(going),
            gain: self.weights.gain(quad),
        }
    }

    fn flip(&mut self, slot: u32) {
        self.mesh.flip(slot);
        self.moved.extend(self.mesh.sides(slot).into_iter().chain([slot]));
    }

    /// Moves the mesh to a node by way of the common ancestor, and returns the number of flips.
    fn go_to(&mut self, node: u32) -> usize {
        let mut from = self.here;
        let mut to = node;
        let mut descent = Vec::new();
        let mut flips = 0;
        while from != to {
            let [up, down] = [from, to].map(|node| self.nodes[node as usize]);
            if up.depth >= down.depth {
                self.flip(up.slot);
                self.sums.pop();
                from = up.parent;
            } else {
                descent.push(down.slot);
                to = down.parent;
            }
            flips += 1;
        }
        for slot in descent.into_iter().rev() {
            let change = self.mesh.quad(slot).map(|quad| self.change(quad)).unwrap_or_default();
            self.sums.push(self.sums[self.sums.len() - 1].then(change));
            self.flip(slot);
        }
        self.here = node;
        flips
    }

    /// The path from the root to the current node.
    fn retrace(&mut self) -> FlipPath {
        let mut way_back = Vec::new();
        while self.here != 0 {
            let Node { parent, slot, .. } = self.nodes[self.here as usize];
            way_back.extend(self.mesh.quad(slot).map(Step::flip));
            self.go_to(parent);
        }
        FlipPath::from(way_back).reversed()
    }
}
