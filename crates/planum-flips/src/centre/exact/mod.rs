//! Proving lower bounds, and at last an optimal centre.
//!
//! This is an implicit hitting set search. It takes lengths for the paths that add up to the lower
//! bound and that nothing has ruled out, and asks a SAT solver whether such paths can meet. If they
//! can, they are optimal. If not, a few of them are found that cannot, which rules those lengths
//! out. When no lengths are left, the bound goes up by one.

mod candidates;
mod formula;
mod improve;
mod lengths;
mod packing;

pub(super) use improve::Improver;

use super::Paths;
use super::crossings::{Crossings, distance_bound};
use crate::FlipsError;
use crate::options::Meter;
use lengths::{Constraints, pairs};

/// A share of the work. To go beyond it is [`FlipsError::Stopped`], as for the limits of the call.
pub(super) struct Allowance<'a> {
    meter: &'a mut Meter,
    until: u64,
}

impl<'a> Allowance<'a> {
    pub(super) fn new(meter: &'a mut Meter, work: u64) -> Self {
        Self { until: meter.work.saturating_add(work), meter }
    }

    #[inline]
    fn spend(&mut self, work: usize) -> Result<(), FlipsError> {
        self.meter.spend(work)?;
        if self.meter.work < self.until { Ok(()) } else { Err(FlipsError::Stopped) }
    }

    fn hold(&self, bytes: usize) -> Result<(), FlipsError> {
        self.meter.hold(bytes, "the formula of the paths")
    }
}

/// Keeps what it has proven from one allowance to the next.
pub(super) struct Prover<'a> {
    inputs: &'a [Crossings],
    constraints: Constraints,
    /// For each two inputs, the fewest rounds in which they are known to meet.
    reachable: Vec<Vec<u32>>,
    /// How many of the [`pairs`] have had their crossings counted.
    counted: usize,
    pub(super) lower_bound: u32,
    /// Grows with every fact that is learnt.
    pub(super) progress: usize,
}

impl<'a> Prover<'a> {
    pub(super) fn new(inputs: &'a [Crossings], meter: &Meter) -> Result<Self, FlipsError> {
        let count = inputs.len();
        let table_bytes = count.saturating_mul(count).saturating_mul(size_of::<u32>());
        meter.hold(table_bytes.saturating_mul(2), "the table of distances")?;
        let distances = vec![vec![0; count]; count];
        Ok(Self {
            inputs,
            constraints: Constraints { distances, conflicts: Vec::new() },
            reachable: vec![vec![u32::MAX; count]; count],
            counted: 0,
            lower_bound: 0,
            progress: 0,
        })
    }

    /// For each two inputs, a lower bound on their distance.
    pub(super) fn distances(&self) -> &[Vec<u32>] {
        &self.constraints.distances
    }

    /// Raises the bound toward the total of the best known `lengths`. Returns optimal paths if it
    /// finds that they are shorter.
    pub(super) fn prove(
        &mut self,
        lengths: &[u32],
        allowance: &mut Allowance<'_>,
    ) -> Result<Option<Paths>, FlipsError> {
        self.count_crossings(allowance)?;
        for [i, j] in pairs(lengths.len()) {
            self.reachable[i][j] = self.reachable[i][j].min(lengths[i] + lengths[j]);
        }
        let packing = self.constraints.packing_bound(&vec![0; lengths.len()], allowance)?;
        self.lower_bound = self.lower_bound.max(packing);
        while self.lower_bound < lengths.iter().sum() {
            match self.constraints.lengths_within(self.lower_bound, allowance)? {
                None => self.lower_bound += 1,
                Some(trial) => {
                    if self.pairs_can_meet(&trial, allowance)?
                        && let Some(paths) = self.meet_or_learn(&trial, allowance)?
                    {
                        return Ok(Some(paths));
                    }
                }
            }
            self.progress += 1;
        }
        Ok(None)
    }

    fn count_crossings(&mut self, allowance: &mut Allowance<'_>) -> Result<(), FlipsError> {
        for [i, j] in pairs(self.inputs.len()).skip(self.counted) {
            let [first, second] = [&self.inputs[i], &self.inputs[j]];
            allowance.spend(64 * first.mesh.slot_count())?;
            let bound = distance_bound(first, second, allowance.meter)?;
            self.set_distance([i, j], bound);
            self.counted += 1;
            self.progress += 1;
        }
        Ok(())
    }

    fn set_distance(&mut self, [i, j]: [usize; 2], bound: u32) {
        self.constraints.distances[i][j] = bound;
        self.constraints.distances[j][i] = bound;
    }

    /// Whether each two paths can meet within these lengths. Each two that cannot raise a distance.
    fn pairs_can_meet(
        &mut self,
        lengths: &[u32],
        allowance: &mut Allowance<'_>,
    ) -> Result<bool, FlipsError> {
        let mut doubtful: Vec<[usize; 2]> = pairs(lengths.len()).collect();
        doubtful.retain(|&[i, j]| lengths[i] + lengths[j] < self.reachable[i][j]);
        // Few rounds make a small formula.
        doubtful.sort_by_key(|&[i, j]| lengths[i] + lengths[j]);
        for [i, j] in doubtful {
            let rounds = lengths[i] + lengths[j];
            // The layers grow fast, so it is best to meet halfway.
            let halves = [(&self.inputs[i], rounds / 2), (&self.inputs[j], rounds.div_ceil(2))];
            if formula::meet(&halves, allowance)?.is_none() {
                self.set_distance([i, j], rounds + 1);
                return Ok(false);
            }
            self.reachable[i][j] = rounds;
            self.progress += 1;
        }
        Ok(true)
    }

    /// Paths of these lengths that meet, or else a new conflict.
    fn meet_or_learn(
        &mut self,
        lengths: &[u32],
        allowance: &mut Allowance<'_>,
    ) -> Result<Option<Paths>, FlipsError> {
        let mut meet = |members: &[usize]| {
            let demands: Vec<_> = members.iter().map(|&i| (&self.inputs[i], lengths[i])).collect();
            formula::meet(&demands, allowance)
        };
        let mut members: Vec<usize> = (0..lengths.len()).collect();
        if let Some(paths) = meet(&members)? {
            return Ok(Some(paths));
        }
        // A smaller conflict rules more out, and long paths are the likeliest to have no part in
        // it. Any two can meet.
        members.sort_by_key(|&input| lengths[input]);
        for place in (0..members.len()).rev() {
            if members.len() <= 3 {
                break;
            }
            let dropped = members.remove(place);
            if !matches!(meet(&members), Ok(None)) {
                members.insert(place, dropped);
            }
        }
        self.constraints.conflicts.push(members.iter().map(|&i| (i, lengths[i])).collect());
        Ok(None)
    }
}
