//! Eppstein's matching bound, as a flow of least cost in the quadrilateral graph.
//!
//! Each edge that must go sends one unit to an edge that must come. Units are routed one at a time
//! by Dijkstra's method with potentials, so no table of distances is needed.

use super::apexes::Apexes;
use crate::FlipsError;
use crate::map::{Map, map_bytes};
use crate::options::{Meter, bytes};
use crate::quad::Edge;
use planum_dcel::low_level::{NONE, edge_key};
use std::ops::Range;

/// A vertex of the quadrilateral graph, made when a search first comes near it.
struct Node {
    diagonal: Edge,
    /// Its place in `Matching::neighbours`, once they are known.
    neighbours: Option<Range<usize>>,
    /// The neighbour that each unit passing through comes from.
    inflow: Vec<u32>,
    /// Whether it must come, and no unit has reached it yet.
    is_wanted: bool,
}

/// What the inner loop reads of a node.
#[derive(Clone, Copy)]
struct Label {
    /// Neighbours differ by at most 1, and it rises by 1 along the flow.
    potential: i32,
    /// [`NONE`] until the current search reaches it.
    distance: u32,
    parent: u32,
}

#[derive(Default)]
pub(super) struct Matching {
    ids: Map<Edge, u32>,
    nodes: Vec<Node>,
    labels: Vec<Label>,
    neighbours: Vec<u32>,
    /// The nodes that must go and have not yet sent their unit.
    unrouted: Vec<u32>,
    cost: usize,
}

impl Matching {
    /// An edge on both sides is best matched to itself, so only those that differ are given.
    pub(super) fn new(going: &[Edge], coming: &[Edge]) -> Self {
        let mut matching = Self::default();
        matching.unrouted = going.iter().map(|&edge| matching.node(edge)).collect();
        for &edge in coming {
            let node = matching.node(edge);
            matching.nodes[node as usize].is_wanted = true;
        }
        matching
    }

    pub(super) fn is_done(&self) -> bool {
        self.unrouted.is_empty()
    }

    /// A lower bound at any time, and the weight of the matching once it is done.
    pub(super) fn bound(&self) -> usize {
        self.cost + self.unrouted.len()
    }

    pub(super) fn bytes(&self) -> usize {
        map_bytes(&self.ids) + bytes(&self.nodes) + bytes(&self.labels) + bytes(&self.neighbours)
    }

    fn node(&mut self, diagonal: Edge) -> u32 {
        *self.ids.entry(diagonal).or_insert_with(|| {
            let inflow = Vec::new();
            self.nodes.push(Node { diagonal, neighbours: None, inflow, is_wanted: false });
            self.labels.push(Label { potential: 0, distance: NONE, parent: NONE });
            self.nodes.len() as u32 - 1
        })
    }

    fn neighbours_of(
        &mut self,
        node: u32,
        apexes: &mut Apexes,
        meter: &mut Meter,
    ) -> Result<Range<usize>, FlipsError> {
        if let Some(known) = self.nodes[node as usize].neighbours.clone() {
            return Ok(known);
        }
        meter.hold_growing(self.bytes() + apexes.bytes(), "the matching bound")?;
        let mut quads = Vec::new();
        let start = self.neighbours.len();
        apexes.quads(self.nodes[node as usize].diagonal, None, &mut quads, meter)?;
        for [_, _, c, d] in quads {
            let neighbour = self.node(edge_key([c, d]));
            self.neighbours.push(neighbour);
        }
        let range = start..self.neighbours.len();
        self.nodes[node as usize].neighbours = Some(range.clone());
        Ok(range)
    }

    /// Routes one more unit. After an error only the bound may be used.
    pub(super) fn route(
        &mut self,
        apexes: &mut Apexes,
        meter: &mut Meter,
    ) -> Result<(), FlipsError> {
        let Some(&source) = self.unrouted.last() else { return Ok(()) };
        self.labels[source as usize].distance = 0;
        // Reduced costs are 0, 1 or 2, so three queues in rotation are a priority queue.
        let mut queues = [vec![source], Vec::new(), Vec::new()];
        let mut reached = vec![source];
        let mut distance = 0;
        // How many nodes of the current queue have been taken.
        let mut done = 0;
        let sink = loop {
            let Some(&node) = queues[distance as usize % 3].get(done) else {
                queues[distance as usize % 3].clear();
                distance += 1;
                done = 0;
                // A flip path exists, and would carry every unit to a sink.
                debug_assert!(queues.iter().any(|queue| !queue.is_empty()));
                continue;
            };
            done += 1;
            let Label { potential, distance: settled, .. } = self.labels[node as usize];
            if settled != distance {
                // A shorter way has reached it since it was queued.
                continue;
            }
            if self.nodes[node as usize].is_wanted {
                break node;
            }
            let range = self.neighbours_of(node, apexes, meter)?;
            meter.spend(8 + range.len())?;
            // Going against a unit of flow takes its cost back.
            let back = self.nodes[node as usize].inflow.iter().map(|&next| (next, -1));
            let onward = self.neighbours[range].iter().map(|&next| (next, 1));
            for (next, cost) in back.chain(onward) {
                let label = &mut self.labels[next as usize];
                let reduced_cost = cost + potential - label.potential;
                debug_assert!((0..=2).contains(&reduced_cost));
                let through = distance + reduced_cost as u32;
                if through < label.distance {
                    if label.distance == NONE {
                        reached.push(next);
                    }
                    label.distance = through;
                    label.parent = node;
                    queues[through as usize % 3].push(next);
                }
            }
        };
        // Lowering each node by how much nearer it is than the sink makes the reduced costs along
        // the path 0 and keeps the others from going negative. Unreached nodes need no change.
        for node in reached {
            let label = &mut self.labels[node as usize];
            label.potential -= distance.saturating_sub(label.distance) as i32;
            label.distance = NONE;
        }
        self.send(source, sink);
        Ok(())
    }

    /// Adds a unit of flow along the parents that the last search left.
    fn send(&mut self, source: u32, sink: u32) {
        self.unrouted.pop();
        self.nodes[sink as usize].is_wanted = false;
        let potential = |node: u32| self.labels[node as usize].potential;
        self.cost += (potential(sink) - potential(source)) as usize;
        let mut node = sink;
        while node != source {
            let parent = self.labels[node as usize].parent;
            let against = &mut self.nodes[parent as usize].inflow;
            if let Some(unit) = against.iter().position(|&from| from == node) {
                against.swap_remove(unit);
            } else {
                self.nodes[node as usize].inflow.push(parent);
            }
            node = parent;
        }
    }
}
