//! Shortening a long path piece by piece, where the lower bound leaves room.
//!
//! A *window* is a set of flips that can be made one after another: no chain of makers leaves it
//! and comes back. It is a path between two triangulations of a small region, and any other such
//! path can take its place. That can save no more flips than the [slacks](Weights::slack) in the
//! window add up to, so windows are grown around the flips with slack.

use super::anneal::Annealer;
use super::weights::Weights;
use crate::domain::with_triangles;
use crate::edge_slots::EdgeSlots;
use crate::options::Meter;
use crate::paths::precedence::makers;
use crate::paths::trail::Trail;
use crate::quad::{Quad, flip_of};
use crate::{FlipPath, FlipsError, Point, Step};
use planum_dcel::low_level::{Adjacency, NONE, Parts, edge_key};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

/// A path, with what is needed to cut windows from it.
pub(super) struct Windows<'a> {
    points: &'a [Point],
    quads: Vec<Quad>,
    makers: Vec<[u32; 2]>,
    /// By flip, its makers and the flips whose maker it is.
    neighbours: Adjacency,
    slacks: Vec<f32>,
}

/// When a flip is made, if the flips of a window are made together.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    Before,
    Within,
    After,
}

impl<'a> Windows<'a> {
    pub(super) fn new(path: &FlipPath, points: &'a [Point], weights: &Weights) -> Self {
        let quads: Vec<Quad> = path.quads(points).collect();
        let makers = makers(&quads.iter().copied().map(flip_of).collect::<Vec<_>>());
        let links = makers.iter().zip(0..).flat_map(|(pair, flip)| pair.map(|maker| [maker, flip]));
        let links: Vec<[u32; 2]> = links.filter(|&[maker, _]| maker != NONE).collect();
        let neighbours = Adjacency::undirected(quads.len(), &links);
        let slacks = quads.iter().map(|&quad| weights.slack(quad)).collect();
        Self { points, quads, makers, neighbours, slacks }
    }

    /// Anneals one random window, and returns the whole path if that made it shorter.
    pub(super) fn shorten_one(
        &self,
        random: &mut ChaCha8Rng,
        meter: &mut Meter,
    ) -> Result<Option<FlipPath>, FlipsError> {
        meter.spend(4 * (self.quads.len() + self.points.len()))?;
        // Twice the size and twice the sweeps are each a quarter as likely.
        let mut doublings = || random.random::<u16>().leading_zeros() / 2;
        let size = 100 << doublings();
        let sweeps = 100 << doublings();
        let turns = self.close(self.grow(self.pick(random), size, random));
        let within = |&flip: &usize| turns[flip] == Turn::Within;
        let window: Vec<usize> = (0..turns.len()).filter(within).collect();
        if window.iter().map(|&flip| self.slacks[flip]).sum::<f32>() < 0.99 {
            return Ok(None);
        }
        let mut annealer = Annealer::new(self.trail(&window, &turns), random.random());
        annealer.anneal(sweeps, meter)?;
        if annealer.best.len() >= window.len() {
            return Ok(None);
        }
        let steps = |turn: Turn| {
            let flips = self.quads.iter().zip(&turns);
            flips.filter(move |&(_, &own)| own == turn).map(|(&quad, _)| Step::flip(quad))
        };
        let shorter = annealer.best.steps().iter().copied();
        Ok(Some(steps(Turn::Before).chain(shorter).chain(steps(Turn::After)).collect()))
    }

    /// A random flip, as likely as its slack is great.
    fn pick(&self, random: &mut ChaCha8Rng) -> u32 {
        let mut left = random.random::<f32>() * self.slacks.iter().sum::<f32>();
        for (slack, flip) in self.slacks.iter().zip(0..) {
            left -= slack;
            if left < 0.0 {
                return flip;
            }
        }
        0
    }

    /// Marks up to `size` connected flips around one.
    fn grow(&self, seed: u32, size: usize, random: &mut ChaCha8Rng) -> Vec<bool> {
        let mut is_chosen = vec![false; self.quads.len()];
        let mut border = vec![seed];
        let mut count = 0;
        while count < size && !border.is_empty() {
            let flip = border.swap_remove(random.random_range(0..border.len() as u32) as usize);
            if !is_chosen[flip as usize] {
                is_chosen[flip as usize] = true;
                count += 1;
                border.extend(self.neighbours.of(flip));
            }
        }
        is_chosen
    }

    /// The least window with the chosen flips: those that both follow one and lead to one.
    fn close(&self, is_chosen: Vec<bool>) -> Vec<Turn> {
        let makers_of = |flip: usize| self.makers[flip].into_iter().filter(|&maker| maker != NONE);
        let mut follows = is_chosen.clone();
        for flip in 0..follows.len() {
            follows[flip] |= makers_of(flip).any(|maker| follows[maker as usize]);
        }
        let mut leads = is_chosen;
        for flip in (0..leads.len()).rev() {
            for maker in makers_of(flip) {
                leads[maker as usize] |= leads[flip];
            }
        }
        let turn = |flags| match flags {
            (false, _) => Turn::Before,
            (true, true) => Turn::Within,
            (true, false) => Turn::After,
        };
        follows.into_iter().zip(leads).map(turn).collect()
    }

    /// The flips of a window, on a mesh of just the triangles that they take from outside it.
    fn trail(&self, window: &[usize], turns: &[Turn]) -> Trail {
        let mut triangles = Vec::new();
        for &flip in window {
            let [a, b, c, d] = self.quads[flip];
            for (triangle, maker) in [[a, b, c], [b, a, d]].into_iter().zip(self.makers[flip]) {
                if turns.get(maker as usize) != Some(&Turn::Within) {
                    triangles.push(triangle);
                }
            }
        }
        let parts = Parts { points: self.points.to_vec(), ..Parts::default() };
        let mut trail = Trail::new(EdgeSlots::new(&with_triangles(parts, triangles)));
        let mut slots = trail.mesh.slots_by_edge();
        for &flip in window {
            let [removed, added] = flip_of(self.quads[flip]).map(edge_key);
            let slot = slots[&removed];
            slots.insert(added, slot);
            trail.push(slot);
        }
        trail
    }
}
