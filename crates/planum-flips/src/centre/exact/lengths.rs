//! What is proven about the lengths of the paths, and a search for lengths that it does not rule
//! out.

use super::Allowance;
use super::packing::heaviest_assignment;
use crate::FlipsError;

/// Inputs, each with a length. They cannot all reach one centre within those.
pub(super) type Conflict = Vec<(usize, u32)>;

pub(super) struct Constraints {
    /// For each two inputs, a lower bound on their distance.
    pub(super) distances: Vec<Vec<u32>>,
    pub(super) conflicts: Vec<Conflict>,
}

/// The least and the most rounds of each path, in one branch of the search.
#[derive(Clone)]
struct Branch {
    least: Vec<u32>,
    most: Vec<u32>,
}

impl Constraints {
    /// The cycle packing bound on the total, when the paths have at least these lengths.
    pub(super) fn packing_bound(
        &self,
        least: &[u32],
        allowance: &mut Allowance<'_>,
    ) -> Result<u32, FlipsError> {
        let weight = |i: usize, j: usize| self.distances[i][j].max(least[i] + least[j]).into();
        let twice = heaviest_assignment(least.len(), weight, allowance)?;
        Ok((twice as u32).div_ceil(2))
    }

    /// Lengths that add up to at most `total` and break no constraint, by branch and bound.
    pub(super) fn lengths_within(
        &self,
        total: u32,
        allowance: &mut Allowance<'_>,
    ) -> Result<Option<Vec<u32>>, FlipsError> {
        let count = self.distances.len();
        let mut branches = vec![Branch { least: vec![0; count], most: vec![total; count] }];
        while let Some(mut branch) = branches.pop() {
            allowance.spend(count * count + 4 * self.conflicts.len())?;
            if !self.narrow(&mut branch) || self.packing_bound(&branch.least, allowance)? > total {
                continue;
            }
            let Some(conflict) = self.broken_by(&branch.least) else {
                return Ok(Some(branch.least));
            };
            // Some path of the conflict is the first to be longer than the conflict has it.
            for (input, length) in conflict {
                let mut longer = branch.clone();
                longer.least[input] = length + 1;
                branches.push(longer);
                branch.most[input] = branch.most[input].min(length);
            }
        }
        Ok(None)
    }

    /// Raises each length to what the distances ask of it, and says whether all are still possible.
    fn narrow(&self, branch: &mut Branch) -> bool {
        for (least, distances) in branch.least.iter_mut().zip(&self.distances) {
            let needs = distances.iter().zip(&branch.most);
            *least =
                needs.map(|(distance, &most)| distance.saturating_sub(most)).fold(*least, u32::max);
        }
        branch.least.iter().zip(&branch.most).all(|(least, most)| least <= most)
    }

    /// A constraint that these lengths break: the pair that falls most short, if any does.
    fn broken_by(&self, lengths: &[u32]) -> Option<Conflict> {
        let shortfall =
            |[i, j]: [usize; 2]| self.distances[i][j].saturating_sub(lengths[i] + lengths[j]);
        let worst = pairs(lengths.len()).max_by_key(|&pair| shortfall(pair));
        if let Some([i, j]) = worst.filter(|&pair| shortfall(pair) > 0) {
            // Any way to share out one round less than the distance is a conflict. This is the even one.
            let first = lengths[i] + shortfall([i, j]) / 2;
            return Some(vec![(i, first), (j, self.distances[i][j] - 1 - first)]);
        }
        let is_broken =
            |conflict: &&Conflict| conflict.iter().all(|&(input, length)| lengths[input] <= length);
        self.conflicts.iter().find(is_broken).cloned()
    }
}

/// All pairs of numbers below `count`, as `[low, high]`.
pub(super) fn pairs(count: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..count).flat_map(|high| (0..high).map(move |low| [low, high]))
}
