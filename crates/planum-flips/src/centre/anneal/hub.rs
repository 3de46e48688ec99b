//! Moving the centre by one flip, which every path must follow.

use super::arm::Arm;
use super::network::{Network, Port, Side};
use super::pentagon::{Candidate, Pentagon};
use super::{Heat, exponential};
use crate::edge_slots::{EdgeSlots, halves};
use crate::quad::{Flip, flip_of};
use planum_dcel::low_level::NONE;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

const HEAT: Heat = Heat { per_flip: 0.4, base: 1.0, share: 0.08 };
const BACK: Side = Side::Input;

/// The centre, with its triangles numbered as the ends of the networks are.
pub(super) struct Hub {
    pub(super) mesh: EdgeSlots,
    /// By half-edge.
    triangles: Vec<u32>,
}

/// How a path follows a flip of the centre.
enum Response {
    /// It drops its last flip there, which is the reverse.
    Cancel,
    /// The flip would end the long way round a pentagon, so it goes the short way.
    Reroute(Pentagon),
    Append,
}

impl Hub {
    /// Numbers the triangles in the order of [`EdgeSlots::triangles`].
    pub(super) fn new(mesh: EdgeSlots) -> Self {
        let mut triangles = vec![NONE; mesh.half_edges().len()];
        for (face, triangle) in mesh.faces().zip(0..) {
            for half in face {
                triangles[half as usize] = triangle;
            }
        }
        Self { mesh, triangles }
    }

    /// Tries about as many flips as there are edges. The arms must have swept from their inputs.
    pub(super) fn wander(&mut self, arms: &mut [Arm], random: &mut ChaCha8Rng) {
        let slots = self.mesh.slot_count() as u32;
        for _ in 0..slots {
            let slot = random.random_range(0..slots);
            let Some(flip) = self.mesh.convex_quad(slot).map(flip_of) else { continue };
            let triangles = halves(slot).map(|half| self.triangles[half as usize]);
            let mut energies = [0.0; 2];
            let mut more_flips = 0;
            for Arm { network, unit, .. } in arms.iter() {
                let (response, [before, after]) =
                    respond(network, &at_end(network, flip, triangles));
                energies[0] += unit * before;
                energies[1] += unit * after;
                more_flips += match response {
                    Response::Cancel => -1,
                    Response::Reroute(_) => 0,
                    Response::Append => 1,
                };
            }
            if HEAT.accepts(energies, more_flips, exponential(random)) {
                for arm in arms.iter_mut() {
                    follow(&mut arm.network, flip, triangles);
                }
                self.flip(slot, triangles);
            }
        }
    }

    /// The triangle on each half-edge of the slot keeps its number.
    fn flip(&mut self, slot: u32, triangles: [u32; 2]) {
        self.mesh.flip(slot);
        for (half, triangle) in halves(slot).into_iter().zip(triangles) {
            for side in self.mesh.face(half) {
                self.triangles[side as usize] = triangle;
            }
        }
    }
}

/// A flip of two triangles of the centre, as the last of a path.
#[inline]
fn at_end(network: &Network, [removed, added]: Flip, triangles: [u32; 2]) -> Candidate {
    let taken = triangles.map(|triangle| network.ends[Side::Centre as usize][triangle as usize]);
    Candidate { removed, added, taken, made: triangles.map(Port::of_end) }
}

/// The best response of a path, and the strain of the chains that end in the two triangles before
/// and after it.
#[inline]
fn respond(network: &Network, flip: &Candidate) -> (Response, [f64; 2]) {
    let [first, second] = flip.taken.map(|port| network.reach(BACK, port).strain);
    let before = first + second;
    // A flip lengthens each chain, and lets it go on by either of two triangles.
    let factor = 2.0 * network.growth;
    if flip.is_undoing() {
        return (Response::Cancel, [before, before / factor]);
    }
    // Strains toward the centre are out of date here, so the whole pentagon must lie at the end.
    if let Some(pentagon) = network.long_way(BACK, flip).filter(|own| own.aside.node().is_none()) {
        let [short, long] = network.strains(BACK, &pentagon);
        if short < long {
            return (Response::Reroute(pentagon), [before, before * factor + short - long]);
        }
    }
    (Response::Append, [before, before * factor])
}

fn follow(network: &mut Network, flip: Flip, triangles: [u32; 2]) {
    let last = at_end(network, flip, triangles);
    match respond(network, &last).0 {
        Response::Cancel => network.cancel(BACK, &last),
        Response::Reroute(pentagon) => _ = network.go_short_way(BACK, &pentagon, &last),
        Response::Append => {
            let node = network.add(BACK, flip, last.taken);
            for (which, end) in last.made.into_iter().enumerate() {
                network.join(BACK, Port::of_flip(node, which), end);
            }
        }
    }
}
