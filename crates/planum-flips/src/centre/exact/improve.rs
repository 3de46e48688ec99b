//! Exact improvement: taking a round off one path, while the others change only near the centre.
//!
//! Each path is cut some rounds before its end, and the SAT solver is asked for new ends.

use super::{Allowance, formula};
use crate::FlipsError;
use crate::centre::Paths;
use crate::centre::crossings::Crossings;
use crate::centre::search::Solution;
use crate::options::Meter;
use crate::paths::precedence::pack;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// The rounds that are cut off the chosen path, and off each of the others.
type Depths = [u32; 2];

/// From cheap to dear, roughly. The first keeps the centre.
const DEPTHS: [Depths; 6] = [[8, 0], [4, 2], [6, 2], [4, 3], [6, 3], [6, 4]];

pub(in crate::centre) struct Improver<'a> {
    inputs: &'a [Crossings],
    random: ChaCha8Rng,
    /// By entry of [`DEPTHS`], the work that it has had, and the most that one try has taken.
    spent: [u64; DEPTHS.len()],
    dearest: [u64; DEPTHS.len()],
    /// The paths that have been tried, and by entry of [`DEPTHS`] the inputs still to be chosen.
    tried: Paths,
    untried: [Vec<usize>; DEPTHS.len()],
}

impl<'a> Improver<'a> {
    pub(in crate::centre) fn new(inputs: &'a [Crossings], seed: u64) -> Self {
        Self {
            inputs,
            random: ChaCha8Rng::seed_from_u64(seed),
            spent: Default::default(),
            dearest: Default::default(),
            tried: Vec::new(),
            untried: Default::default(),
        }
    }

    /// Improves a solution as far as so much work allows. All depths get about equal work.
    pub(in crate::centre) fn improve(&mut self, best: &mut Solution, work: u64, meter: &mut Meter) {
        let until = meter.work + work;
        while meter.work < until && !meter.watch.should_stop() {
            if self.tried != best.paths {
                self.restart(best);
            }
            let left = until - meter.work;
            let is_open =
                |&level: &usize| !self.untried[level].is_empty() && self.dearest[level] < left;
            let levels = (0..DEPTHS.len()).filter(is_open);
            let Some(level) = levels.min_by_key(|&level| self.spent[level]) else { return };
            let Some(chosen) = self.untried[level].pop() else { return };
            let before = meter.work;
            let outcome =
                self.shorten(best, chosen, DEPTHS[level], &mut Allowance::new(meter, left));
            let cost = meter.work - before;
            self.spent[level] += cost;
            // A try that was cut short may need much more. One dear try is soon forgotten.
            let needed = if outcome.is_ok() { cost } else { 2 * cost };
            self.dearest[level] = needed.max(self.dearest[level] / 2);
            if let Ok(Some(paths)) = outcome {
                *best = Solution::new(paths);
            }
        }
    }

    /// Long paths are the likeliest to give a round, so they tend to be tried first.
    fn restart(&mut self, best: &Solution) {
        self.tried.clone_from(&best.paths);
        for untried in &mut self.untried {
            *untried = (0..best.lengths.len()).filter(|&input| best.lengths[input] > 0).collect();
            untried.shuffle(&mut self.random);
            untried.sort_by_cached_key(|&input| {
                2 * best.lengths[input] + self.random.random_range(0..4)
            });
        }
    }

    /// Paths with a round less for the `chosen` one, if new ends can give that.
    fn shorten(
        &self,
        best: &Solution,
        chosen: usize,
        [own_depth, other_depth]: Depths,
        allowance: &mut Allowance<'_>,
    ) -> Result<Option<Paths>, FlipsError> {
        let mut paths = Vec::new();
        let mut ends = Vec::new();
        for (index, (input, path)) in self.inputs.iter().zip(&best.paths).enumerate() {
            allowance.spend(32 * (path.len() + input.mesh.slot_count()))?;
            let depth = if index == chosen { own_depth } else { other_depth };
            let cut = depth.min(best.lengths[index]);
            let kept = (best.lengths[index] - cut) as usize;
            let beginning = pack(path)[..kept].concat();
            let rounds = if index == chosen { cut - 1 } else { cut };
            ends.push((Crossings::new(input.mesh.after(&beginning)), rounds));
            paths.push(beginning);
        }
        let demands: Vec<_> = ends.iter().map(|(start, rounds)| (start, *rounds)).collect();
        let Some(new_ends) = formula::meet(&demands, allowance)? else { return Ok(None) };
        for (path, end) in paths.iter_mut().zip(new_ends) {
            path.extend(end);
        }
        Ok(Some(paths))
    }
}
