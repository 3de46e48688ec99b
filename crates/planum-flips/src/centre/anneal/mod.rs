//! Annealing all the paths and their centre together.
//!
//! The energy is the [strain](network) of each path, times a unit of its own, plus a little for
//! each flip. Two phases take turns:
//!
//! - In the *free* phase each unit is inverse to the path's strain. So the logarithms of the strains
//!   are lowered together, which stand for the lengths, and the centre drifts to where it belongs.
//! - In the *aimed* phase each path has a target, and the targets add up to one round less than has
//!   been reached. A chain as long as its target has an energy of 1. If the targets are not met,
//!   one round of them moves from a path that has room to the one that has failed most.

mod arm;
mod hub;
mod network;
mod pentagon;

use super::Paths;
use super::crossings::Crossings;
use crate::options::Meter;
use crate::quad::Flip;
use crate::{FlipsError, threads};
use arm::Arm;
use hub::Hub;
use network::{Network, Node};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// By how much one more flip multiplies the strain of a chain. It rises from the first value to the
/// second during the free phase.
const FREE_GROWTH: f64 = 3.0;
const GROWTH: f64 = 12.0;
/// The steps of the free phase, and the energy that a path has in it for each triangle.
const FREE_STEPS: u32 = 80;
const FREE_ENERGY: f64 = 60.0;
/// The steps for one set of targets, and the sets that may fail before a new free phase.
const PATIENCE: u32 = 30;
const MOST_FAILURES: u32 = 60;
/// Below this work in a step, threads would wait for each other longer than they work.
pub(super) const THREADED_WORK: usize = 1 << 20;

/// When a change is accepted. The temperature grows with the energy at the place, so the search is
/// hot just where chains are too long.
struct Heat {
    per_flip: f64,
    base: f64,
    share: f64,
}

impl Heat {
    /// The Metropolis rule, given a draw from [`exponential`].
    #[inline]
    fn accepts(&self, [before, after]: [f64; 2], more_flips: i32, luck: f64) -> bool {
        let rise = after - before + self.per_flip * f64::from(more_flips);
        rise < luck * (self.base + self.share * before)
    }
}

/// Nearly −ln of a uniform number. The bits of a float are a piecewise linear logarithm.
#[inline]
fn exponential(random: &mut ChaCha8Rng) -> f64 {
    const TOP: f32 = 4_294_967_296.0;
    const PER_DOUBLING: f64 = (1 << (f32::MANTISSA_DIGITS - 1)) as f64;
    let uniform = random.next_u32() as f32 + 1.0;
    f64::from(TOP.to_bits() - uniform.to_bits()) * (std::f64::consts::LN_2 / PER_DOUBLING)
}

pub(super) struct Annealer {
    hub: Hub,
    arms: Vec<Arm>,
    random: ChaCha8Rng,
    free_steps_left: u32,
    /// The least total of this aimed phase, and the steps since it was reached.
    reached: u32,
    idle_steps: u32,
    /// By arm, the steps in which it has missed its present target.
    misses: Vec<u32>,
}

impl Annealer {
    /// Starts from paths that meet, in the free phase or else aiming at a round less.
    pub(super) fn new(
        inputs: &[Crossings],
        paths: &[Vec<Flip>],
        is_free: bool,
        seed: u64,
        meter: &mut Meter,
    ) -> Result<Self, FlipsError> {
        let flips: usize = paths.iter().map(Vec::len).sum();
        meter.hold(flips.saturating_mul(size_of::<Node>() * 3 / 2), "the networks of flips")?;
        let hub = Hub::new(inputs[0].mesh.after(&paths[0]));
        let centre: Vec<[u32; 3]> = hub.mesh.triangles().collect();
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut arms = Vec::new();
        for (input, path) in inputs.iter().zip(paths) {
            meter.spend(64 * (path.len() + centre.len()))?;
            let triangles: Vec<[u32; 3]> = input.mesh.triangles().collect();
            let growth = if is_free { FREE_GROWTH } else { GROWTH };
            let network = Network::new(&triangles, path, &centre, growth);
            arms.push(Arm::new(network, ChaCha8Rng::from_rng(&mut random)));
        }
        let free_steps_left = if is_free { FREE_STEPS } else { 0 };
        let misses = vec![0; arms.len()];
        Ok(Self { hub, arms, random, free_steps_left, reached: u32::MAX, idle_steps: 0, misses })
    }

    pub(super) fn step_work(&self) -> usize {
        let size = |arm: &Arm| arm.network.flip_count() + arm.network.weights.len() / 2;
        64 + 24 * self.arms.iter().map(size).sum::<usize>()
    }

    /// The rounds of all the paths as they are now.
    pub(super) fn total(&self) -> u32 {
        self.arms.iter().map(|arm| arm.rounds).sum()
    }

    pub(super) fn paths(&self) -> Paths {
        self.arms.iter().map(|arm| arm.network.flips()).collect()
    }

    /// Moves the centre and sweeps each path twice. `distances` are lower bounds for each two
    /// inputs, or empty.
    pub(super) fn step(&mut self, distances: &[Vec<u32>]) {
        if self.free_steps_left > 0 {
            self.set_free();
        } else {
            self.set_targets(distances);
        }
        self.hub.wander(&mut self.arms, &mut self.random);
        let points = &self.hub.mesh.points;
        if self.step_work() >= THREADED_WORK {
            threads::map(&mut self.arms, |arm| arm.there_and_back(points));
        } else {
            for arm in &mut self.arms {
                arm.there_and_back(points);
            }
        }
    }

    fn set_free(&mut self) {
        self.free_steps_left -= 1;
        self.reached = u32::MAX;
        let left = f64::from(self.free_steps_left) / f64::from(FREE_STEPS);
        for arm in &mut self.arms {
            arm.target = None;
            arm.network.growth =
                within_range(GROWTH * (FREE_GROWTH / GROWTH).powf(left), arm.rounds);
            arm.unit = FREE_ENERGY * arm.network.weights.len() as f64 / arm.strain;
        }
    }

    fn set_targets(&mut self, distances: &[Vec<u32>]) {
        for (misses, arm) in self.misses.iter_mut().zip(&self.arms) {
            *misses += u32::from(Some(arm.rounds) > arm.target);
        }
        self.idle_steps += 1;
        let mut targets: Vec<u32> = self.arms.iter().map(|arm| arm.target.unwrap_or(0)).collect();
        let mut eased = None;
        if self.total() < self.reached {
            self.reached = self.total();
            self.idle_steps = 0;
            targets = self.arms.iter().map(|arm| arm.rounds).collect();
        } else if self.idle_steps == PATIENCE * MOST_FAILURES {
            self.free_steps_left = FREE_STEPS;
            return;
        } else if self.idle_steps.is_multiple_of(PATIENCE) {
            let worst = (0..targets.len()).max_by_key(|&arm| self.misses[arm]).unwrap_or(0);
            targets[worst] += 1;
            eased = Some(worst);
        } else {
            return;
        }
        if let Some(chosen) = self.choose_to_tighten(&targets, eased, distances) {
            targets[chosen] -= 1;
        }
        self.misses.fill(0);
        for (arm, target) in self.arms.iter_mut().zip(targets) {
            arm.target = Some(target);
            arm.network.growth = within_range(GROWTH, arm.rounds.max(target));
            arm.unit = arm.network.growth.powi(-(target as i32));
        }
    }

    /// The arm with about the least energy, which has the fewest chains to shorten. It is not the
    /// one just `eased`, nor one that a distance holds back, if that can be helped.
    fn choose_to_tighten(
        &mut self,
        targets: &[u32],
        eased: Option<usize>,
        distances: &[Vec<u32>],
    ) -> Option<usize> {
        let mut choices = Vec::new();
        for (index, (arm, &target)) in self.arms.iter().zip(targets).enumerate() {
            let mut others = distances.get(index).into_iter().flatten().zip(targets);
            let is_held =
                others.any(|(&distance, other)| distance > 0 && distance >= target + other);
            let log_energy = arm.strain.ln() - f64::from(target) * arm.network.growth.ln();
            let score = log_energy - 0.3 * exponential(&mut self.random);
            if target > 0 {
                choices.push(((eased == Some(index), is_held), score, index));
            }
        }
        let best = choices.into_iter().min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        best.map(|(.., index)| index)
    }
}

/// The growth, or less if the strain of so many rounds could overflow. If even no growth would, the
/// strains are of no use, and changes that depend on them are refused.
fn within_range(growth: f64, rounds: u32) -> f64 {
    // Each round can also double the number of chains.
    let most = (900.0 / f64::from(rounds + 1)).exp2() / 2.0;
    growth.min(most).max(1.0)
}
