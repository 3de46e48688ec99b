//! Sharing the time among the methods that shorten the path and those that raise the bound.

use super::anneal::Annealer;
use super::apexes::Apexes;
use super::edges_missing_from;
use super::matching::Matching;
use super::search::Search;
use super::weights::Weights;
use super::windows::Windows;
use crate::edge_slots::EdgeSlots;
use crate::empty::find_pentagon;
use crate::options::Meter;
use crate::{FlipPath, FlipsError, Point, Triangulation, threads};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

/// Its path and its bound are a valid result at every moment.
pub(super) struct Solver {
    pub(super) lower_bound: usize,
    pub(super) path: FlipPath,
    meter: Meter,
    random: ChaCha8Rng,
}

impl Solver {
    pub(super) fn new(path: FlipPath, lower_bound: usize, meter: Meter, seed: u64) -> Self {
        Self { lower_bound, path, meter, random: ChaCha8Rng::seed_from_u64(seed) }
    }

    fn gap(&self) -> usize {
        self.path.len() - self.lower_bound
    }

    /// Reports, and says whether a gap is left.
    fn is_open(&self, phase: &'static str) -> bool {
        self.meter.report_bounds(phase, [self.lower_bound, self.path.len()]);
        self.gap() > 0
    }

    /// Works until the bounds meet. The annealer holds the first path.
    pub(super) fn solve(
        &mut self,
        from: &Triangulation,
        to: &Triangulation,
        mut annealer: Annealer,
    ) -> Result<(), FlipsError> {
        // With no empty pentagon the first path is a shortest one (Eppstein).
        if !self.is_open("seeking a pentagon")
            || find_pentagon(from.points(), &mut self.meter)?.is_none()
        {
            self.lower_bound = self.path.len();
            return Ok(());
        }
        let shortened = annealer.shorten(&Annealer::QUICK, self.lower_bound, &mut self.meter);
        self.path = annealer.best.clone();
        shortened?;
        if !self.is_open("weighing triangles") {
            return Ok(());
        }
        let mut apexes = Apexes::in_domain(from, self.meter.memory_limit)?;
        let mut weights = Weights::new(self.path.quads(from.points()));
        self.settle(annealer, &mut weights, &mut apexes)?;

        let source = EdgeSlots::new(from);
        let wanted = EdgeSlots::new(to).slots_by_edge();
        let mut matching =
            Matching::new(&edges_missing_from(to, from), &edges_missing_from(from, to));
        let mut effort: u64 = 1 << 18;
        while self.is_open("shortening the path") {
            self.shorten_windows(from.points(), &weights, 4 * effort)?;
            // Weights that must grow large converge slowly, as between two convex chains. The
            // matching can then be far ahead of them.
            let share = if weights.has_converged() { effort / 8 } else { 4 * effort };
            self.meter.reserved = weights.bytes();
            self.match_edges(&mut matching, &mut apexes, share)?;
            self.meter.reserved = matching.bytes();
            let until = self.meter.work + share;
            // A step of the weights cannot be cut short, and takes about as much work as they have
            // bytes.
            while self.meter.work + weights.bytes() as u64 <= until
                && self.is_open("weighing triangles")
            {
                self.weigh(&mut weights, &mut apexes)?;
            }
            if self.is_open("searching") {
                // A* can close only a gap of a flip or two.
                let share = 2 * effort / (self.gap() as u64).min(8);
                self.meter.reserved = apexes.bytes() + weights.bytes() + matching.bytes();
                self.search(Search::new(source.clone(), &wanted, &weights), share)?;
            }
            effort += effort / 2;
        }
        Ok(())
    }

    /// Improves the weights until they settle, while the annealer goes over the whole path.
    fn settle(
        &mut self,
        mut annealer: Annealer,
        weights: &mut Weights,
        apexes: &mut Apexes,
    ) -> Result<(), FlipsError> {
        let mut own_meter = self.meter.clone();
        let least = self.lower_bound;
        let (shortened, weighed) = threads::join(
            || annealer.shorten(&Annealer::THOROUGH, least, &mut own_meter),
            || {
                while !weights.is_settled() && self.is_open("weighing triangles") {
                    self.weigh(weights, apexes)?;
                }
                Ok(())
            },
        );
        self.path = annealer.best;
        shortened.and(weighed)
    }

    fn weigh(&mut self, weights: &mut Weights, apexes: &mut Apexes) -> Result<(), FlipsError> {
        weights.improve(apexes, &mut self.meter)?;
        self.lower_bound = self.lower_bound.max(weights.bound());
        Ok(())
    }

    fn match_edges(
        &mut self,
        matching: &mut Matching,
        apexes: &mut Apexes,
        work: u64,
    ) -> Result<(), FlipsError> {
        let until = self.meter.work + work;
        while self.meter.work < until && !matching.is_done() && self.is_open("matching edges") {
            matching.route(apexes, &mut self.meter)?;
            self.lower_bound = self.lower_bound.max(matching.bound());
        }
        Ok(())
    }

    fn shorten_windows(
        &mut self,
        points: &[Point],
        weights: &Weights,
        work: u64,
    ) -> Result<(), FlipsError> {
        let until = self.meter.work + work;
        while self.meter.work < until && self.is_open("shortening the path") {
            self.meter.spend(64 * self.path.len())?;
            let windows = Windows::new(&self.path, points, weights);
            while self.meter.work < until {
                if let Some(path) = windows.shorten_one(&mut self.random, &mut self.meter)? {
                    self.path = path;
                    break;
                }
            }
        }
        Ok(())
    }

    fn search(&mut self, mut search: Search<'_>, work: u64) -> Result<(), FlipsError> {
        let found = search.run(self.path.len(), self.meter.work + work, &mut self.meter);
        self.lower_bound = self.lower_bound.max(search.bound);
        if let Some(path) = found? {
            self.path = path;
        }
        Ok(())
    }
}
