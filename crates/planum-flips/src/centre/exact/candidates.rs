//! The flips that could lie on paths of given lengths to a common centre.
//!
//! As in a planning graph, each *layer* of a path holds the triangles that could be there after so
//! many rounds, whether or not they fit together. Layers grow from each input, the centre is what
//! the last ones have in common, and whatever does not lead there is dropped again.

use super::Allowance;
use crate::FlipsError;
use crate::centre::crossings::{Crossings, rounds_to_clear};
use crate::map::{Map, Set};
use crate::quad::{Edge, Quad, is_convex, quad_triangles};
use planum_dcel::low_level::edge_key;

pub(super) type Layer = Set<[u32; 3]>;

/// The bytes that a candidate flip takes in the end, with its variable and clauses.
const FLIP_BYTES: usize = 600;

/// A path to be found: where it starts, and how many rounds it may take.
pub(super) type Demand<'a> = (&'a Crossings, u32);

/// The candidates of one path.
pub(super) struct Plan {
    /// One more than there are rounds.
    pub(super) layers: Vec<Layer>,
    pub(super) rounds: Vec<Vec<Quad>>,
}

/// A plan for each path, all with the same last layer.
pub(super) fn plans(
    demands: &[Demand<'_>],
    allowance: &mut Allowance<'_>,
) -> Result<Vec<Plan>, FlipsError> {
    let mut grower = Grower { demands, spare_rounds: Map::default(), flips: 0 };
    let mut plans = Vec::new();
    for &demand in demands {
        plans.push(grower.grow(demand, allowance)?);
    }
    loop {
        let count = |plans: &[Plan]| plans.iter().flat_map(|plan| &plan.rounds).map(Vec::len).sum();
        let before: usize = count(&plans);
        let mut ends = plans.iter().filter_map(|plan| plan.layers.last());
        let first = ends.next().cloned().unwrap_or_default();
        let centre = ends.fold(first, |common, end| &common & end);
        for plan in &mut plans {
            plan.keep_leading_to(centre.clone());
        }
        allowance.spend(64 * before)?;
        // Dropping flips can shrink the centre again, but with falling returns.
        if count(&plans) >= before - before / 8 {
            return Ok(plans);
        }
        for plan in &mut plans {
            plan.keep_reachable();
        }
    }
}

struct Grower<'a> {
    demands: &'a [Demand<'a>],
    spare_rounds: Map<Edge, i64>,
    flips: usize,
}

impl Grower<'_> {
    /// Whether an edge can be there so many rounds before the centre. From there, each other input
    /// is that many rounds and its own length away, which must be enough to clear the edge.
    fn allows(&mut self, edge: [u32; 2], rounds_left: u32) -> bool {
        let spare = self.spare_rounds.entry(edge_key(edge)).or_insert_with(|| {
            let spare = |&(input, length): &Demand<'_>| {
                i64::from(length) - i64::from(rounds_to_clear(input.count(edge)))
            };
            self.demands.iter().map(spare).min().unwrap_or(0)
        });
        *spare + i64::from(rounds_left) >= 0
    }

    fn grow(
        &mut self,
        (input, length): Demand<'_>,
        allowance: &mut Allowance<'_>,
    ) -> Result<Plan, FlipsError> {
        let mut plan = Plan { layers: Vec::new(), rounds: Vec::new() };
        let mut layer: Layer = input.mesh.triangles().collect();
        for rounds_left in (0..length).rev() {
            let mut next = layer.clone();
            next.retain(|&[a, b, c]| {
                [[a, b], [b, c], [c, a]].iter().all(|&side| self.allows(side, rounds_left))
            });
            let mut round = Vec::new();
            // Each side of each triangle as `(edge, whether the apex is on its right, apex)`.
            let mut sides = Vec::new();
            for &[a, b, c] in &layer {
                for [from, to, apex] in [[a, b, c], [b, c, a], [c, a, b]] {
                    sides.push((edge_key([from, to]), from > to, apex));
                }
            }
            sides.sort_unstable();
            for on_edge in sides.chunk_by(|first, second| first.0 == second.0) {
                let (left, right) = on_edge.split_at(on_edge.partition_point(|side| !side.1));
                allowance.spend(32 * on_edge.len() + 8 * left.len() * right.len())?;
                let before = round.len();
                for &([a, b], _, c) in left {
                    for &(_, _, d) in right {
                        let edges = [[c, d], [a, c], [c, b], [b, d], [d, a]];
                        if is_convex(input.mesh.at([a, b, c, d]))
                            && edges.iter().all(|&edge| self.allows(edge, rounds_left))
                        {
                            round.push([a, b, c, d]);
                        }
                    }
                }
                self.flips += round.len() - before;
                allowance.spend(64 * (round.len() - before))?;
                allowance.hold(self.flips.saturating_mul(FLIP_BYTES))?;
            }
            for &quad in &round {
                next.extend(&quad_triangles(quad)[2..]);
            }
            plan.rounds.push(round);
            plan.layers.push(std::mem::replace(&mut layer, next));
        }
        plan.layers.push(layer);
        Ok(plan)
    }
}

impl Plan {
    /// Keeps the flips whose new triangles can both go on to the centre.
    fn keep_leading_to(&mut self, centre: Layer) {
        let mut later = centre;
        for (index, round) in self.rounds.iter_mut().enumerate().rev() {
            let mut layer = &self.layers[index] & &later;
            round.retain(|&quad| quad_triangles(quad)[2..].iter().all(|new| later.contains(new)));
            for &quad in round.iter() {
                layer.extend(&quad_triangles(quad)[..2]);
            }
            self.layers[index + 1] = std::mem::replace(&mut later, layer);
        }
        self.layers[0] = later;
    }

    /// Keeps the flips whose old triangles can both come from the input.
    fn keep_reachable(&mut self) {
        for (index, round) in self.rounds.iter_mut().enumerate() {
            let earlier = &self.layers[index];
            let mut layer = earlier & &self.layers[index + 1];
            round.retain(|&quad| quad_triangles(quad)[..2].iter().all(|old| earlier.contains(old)));
            for &quad in round.iter() {
                layer.extend(&quad_triangles(quad)[2..]);
            }
            self.layers[index + 1] = layer;
        }
    }
}
