//! Annealing one path while the centre stands still.
//!
//! A *sweep* takes the flips in a random order in which they can be made, from one end. It brings
//! the strains behind it up to date, and those ahead are still right from the sweep before, which
//! went the other way. At each flip it may reroute the path round a pentagon.

use super::network::{Network, Port, Side};
use super::pentagon::Candidate;
use super::{Heat, exponential};
use crate::Point;
use rand::Rng;
use rand_chacha::ChaCha8Rng;

const HEAT: Heat = Heat { per_flip: 1.0, base: 0.25, share: 0.25 };
/// On a chain that is too long, the long way round is taken whatever it costs with a probability
/// of e to the minus this. No series of gains may lead out of such a place.
const KICK: f64 = 3.0;
/// After each pair of sweeps, the weight of a triangle of the input grows by the first factor if a
/// chain from it is too long. Otherwise its excess over 1 shrinks by the second.
const WEIGHT_GROWTH: f32 = 1.12;
const WEIGHT_DECAY: f32 = 0.97;
const MOST_WEIGHT: f32 = 1e6;

/// The value of [`arrived`](super::network::Node::arrived) for a flip that the sweep has passed.
const PASSED: u8 = 3;

/// One path, with what it is asked to achieve.
pub(super) struct Arm {
    pub(super) network: Network,
    /// The most rounds that it should take, if it has a limit.
    pub(super) target: Option<u32>,
    /// The energy of a strain of 1.
    pub(super) unit: f64,
    /// The length of its longest chain, and the strain of all.
    pub(super) rounds: u32,
    pub(super) strain: f64,
    random: ChaCha8Rng,
    /// The flips that have both their triangles.
    ready: Vec<u32>,
}

impl Arm {
    pub(super) fn new(network: Network, random: ChaCha8Rng) -> Self {
        let mut arm = Self {
            network,
            target: None,
            unit: 0.0,
            rounds: 0,
            strain: 0.0,
            random,
            ready: Vec::new(),
        };
        arm.measure();
        arm
    }

    /// Sweeps from the centre to the input, and back.
    pub(super) fn there_and_back(&mut self, points: &[Point]) {
        self.sweep(Side::Centre, points);
        self.reweigh();
        self.sweep(Side::Input, points);
        self.measure();
    }

    fn measure(&mut self) {
        self.rounds = 0;
        self.strain = 0.0;
        for reach in self.network.reaches_from(Side::Centre) {
            self.rounds = self.rounds.max(reach.rounds);
            self.strain += reach.strain;
        }
    }

    fn is_too_long(&self, rounds: u32) -> bool {
        self.target.is_some_and(|target| rounds > target)
    }

    /// Makes the chains that stay too long count for more and more, as in the breakout method for
    /// constraints, until the other paths give way.
    fn reweigh(&mut self) {
        for triangle in 0..self.network.weights.len() {
            let start = self.network.ends[Side::Input as usize][triangle];
            let is_too_long = self.is_too_long(self.network.reach(Side::Centre, start).rounds);
            let weight = &mut self.network.weights[triangle];
            if is_too_long {
                *weight = (*weight * WEIGHT_GROWTH).min(MOST_WEIGHT);
            } else {
                *weight = 1.0 + (*weight - 1.0) * WEIGHT_DECAY;
            }
        }
    }

    fn sweep(&mut self, back: Side, points: &[Point]) {
        for node in &mut self.network.nodes {
            node.arrived = 0;
        }
        for triangle in 0..self.network.ends[back as usize].len() {
            self.arrive(self.network.ends[back as usize][triangle]);
        }
        while !self.ready.is_empty() {
            // The high bits choose the flip, and the lowest which of its triangles is tried first.
            let bits = self.random.next_u32();
            let place = (u64::from(bits) * self.ready.len() as u64) >> u32::BITS;
            let node = self.ready.swap_remove(place as usize);
            let first = bits as usize % 2;
            let flip = self.network.candidate(back, node);
            let is_replaced = self.try_fewer_flips(back, node, &flip)
                || self.try_long_way(back, node, &flip, first, points)
                || self.try_long_way(back, node, &flip, 1 - first, points);
            if !is_replaced {
                self.network.update(back, node);
                self.pass([node]);
            }
            for port in flip.made {
                self.arrive(port);
            }
        }
    }

    #[inline]
    fn arrive(&mut self, port: Port) {
        let Some(node) = port.node() else { return };
        let arrived = &mut self.network.nodes[node as usize].arrived;
        *arrived += 1;
        if *arrived == 2 {
            self.ready.push(node);
        }
    }

    #[inline]
    fn pass<const N: usize>(&mut self, nodes: [u32; N]) {
        for node in nodes {
            self.network.nodes[node as usize].arrived = PASSED;
        }
    }

    /// Whether a triangle that the sweep has made is still there. Only then may its maker be
    /// replaced: that keeps the network free of cycles, and the strains behind the sweep right.
    #[inline]
    fn is_untaken(&self, leads_to: Port) -> bool {
        leads_to.node().is_none_or(|taker| self.network.node(taker).arrived != PASSED)
    }

    /// Cancels a flip with the one before it, or replaces the long way that it ends by the short.
    #[inline]
    fn try_fewer_flips(&mut self, back: Side, node: u32, flip: &Candidate) -> bool {
        if flip.is_undoing() {
            self.network.cancel(back, flip);
            self.network.remove(node);
            return true;
        }
        let Some(pentagon) = self.network.long_way(back, flip) else { return false };
        if !self.is_untaken(pentagon.aside) {
            return false;
        }
        let [short, long] = self.network.strains(back, &pentagon).map(|strain| strain * self.unit);
        if !HEAT.accepts([long, short], -1, exponential(&mut self.random)) {
            return false;
        }
        self.network.remove(node);
        let nodes = self.network.go_short_way(back, &pentagon, flip);
        self.pass(nodes);
        true
    }

    /// Replaces a flip and the maker of one of its triangles by the long way.
    #[inline]
    fn try_long_way(
        &mut self,
        back: Side,
        node: u32,
        flip: &Candidate,
        which: usize,
        points: &[Point],
    ) -> bool {
        let Some(pentagon) = self.network.short_way(back, flip, which) else { return false };
        if !self.is_untaken(pentagon.aside) || !pentagon.is_convex(points) {
            return false;
        }
        let energies = self.network.strains(back, &pentagon).map(|strain| strain * self.unit);
        let luck = exponential(&mut self.random);
        let is_kicked = luck > KICK && {
            let behind = self.network.reach(back, flip.taken[which]);
            let ahead = self.network.reach(back.other(), Port::of_flip(node, which));
            self.is_too_long(behind.rounds + ahead.rounds)
        };
        if !is_kicked && !HEAT.accepts(energies, 1, luck) {
            return false;
        }
        self.network.remove(node);
        let nodes = self.network.go_long_way(back, &pentagon, flip.taken[which]);
        self.pass(nodes);
        true
    }
}
