//! Sharing the time among the methods that shorten the path and those that raise the bound.

use super::anneal::Annealer;
use super::apexes::Apexes;
use super::matching::Matching;
use super::search::Search;
use super::weights::Weights;
use crate::edge_slots::EdgeSlots;
use crate::empty::find_pentagon;
use crate::options::Meter;
use crate::quad::Edge;
use crate::{FlipsError, Triangulation};

/// Its path and its bound are a valid result at every moment.
pub(super) struct Solver {
    pub(super) lower_bound: usize,
    pub(super) annealer: Annealer,
    meter: Meter,
}

/// What the lower bounds keep from round to round.
struct Bounds {
    apexes: Apexes,
    matching: Matching,
    weights: Weights,
}

impl Solver {
    pub(super) fn new(annealer: Annealer, lower_bound: usize, meter: Meter) -> Self {
        Self { lower_bound, annealer, meter }
    }

    fn upper_bound(&self) -> usize {
        self.annealer.best.len()
    }

    /// Reports, and says whether a gap is left.
    fn is_open(&mut self, phase: &'static str) -> bool {
        let bounds = [self.lower_bound, self.upper_bound()];
        self.meter.watch.report(phase, self.meter.work >> 20, None, Some(bounds.map(|b| b as f64)));
        self.lower_bound < self.upper_bound()
    }

    /// Works until the bounds meet, given the edges that must go and those that must come.
    pub(super) fn solve(
        &mut self,
        from: &Triangulation,
        to: &Triangulation,
        [going, coming]: &[Vec<Edge>; 2],
    ) -> Result<(), FlipsError> {
        // With no empty pentagon the first path is a shortest one (Eppstein).
        if !self.is_open("seeking a pentagon")
            || find_pentagon(from.points(), &mut self.meter)?.is_none()
        {
            self.lower_bound = self.upper_bound();
            return Ok(());
        }
        if self.is_open("shortening the path") {
            self.annealer.shorten(self.lower_bound, &mut self.meter)?;
        }
        let source = EdgeSlots::new(from);
        let target = EdgeSlots::new(to);
        let wanted = target.slots_by_edge();
        let mut bounds = Bounds {
            apexes: Apexes::in_domain(from)?,
            matching: Matching::new(going, coming),
            weights: Weights::new(&source, &target),
        };
        let mut effort: u64 = 1 << 16;
        while self.is_open("weighing triangles") {
            let start = self.meter.work;
            self.weigh(&mut bounds, 3 * effort)?;
            self.match_edges(&mut bounds, effort)?;
            if self.is_open("searching") {
                let Bounds { apexes, matching, weights } = &bounds;
                self.meter.reserved = apexes.bytes() + weights.bytes() + matching.bytes();
                self.search(Search::new(source.clone(), &wanted, weights), effort)?;
            }
            // A step of a bound cannot be cut short, so these five shares may have been longer than
            // planned.
            effort = effort.max((self.meter.work - start) / 5) * 3 / 2;
            if self.is_open("shortening the path") {
                self.annealer.anneal(2 * effort, &mut self.meter)?;
            }
        }
        Ok(())
    }

    fn weigh(&mut self, bounds: &mut Bounds, work: u64) -> Result<(), FlipsError> {
        let until = self.meter.work + work;
        self.meter.reserved = bounds.matching.bytes();
        while self.meter.work < until && self.is_open("weighing triangles") {
            let improved = bounds.weights.improve(&mut bounds.apexes, &mut self.meter);
            // The certificate holds even if the step was stopped.
            self.lower_bound = self.lower_bound.max(bounds.weights.bound());
            improved?;
        }
        Ok(())
    }

    fn match_edges(&mut self, bounds: &mut Bounds, work: u64) -> Result<(), FlipsError> {
        let Bounds { apexes, matching, weights } = bounds;
        let until = self.meter.work + work;
        self.meter.reserved = weights.bytes();
        while self.meter.work < until && !matching.is_done() && self.is_open("matching edges") {
            matching.route(apexes, &mut self.meter)?;
            self.lower_bound = self.lower_bound.max(matching.bound());
        }
        Ok(())
    }

    fn search(&mut self, mut search: Search<'_>, work: u64) -> Result<(), FlipsError> {
        let found = search.run(self.upper_bound(), self.meter.work + work, &mut self.meter);
        self.lower_bound = self.lower_bound.max(search.bound);
        if let Some(path) = found? {
            self.annealer.best = path;
        }
        Ok(())
    }
}
