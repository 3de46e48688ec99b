//! Branch and bound on the chords of a face with holes.

use super::face::{Face, Outcome};
use super::program::Program;
use crate::pace::{Pace, Stopped};
use planum_predicates::segments_cross;

/// A branch ends when its bound is within this fraction of the best tiling.
const GAP: f64 = 5e-13;
/// Triangles whose surcharge is below this fraction of the bound may be in the relaxed optimum.
const TIGHT: f64 = 1e-10;

/// The tilings that use only some triangles.
struct Node {
    allowed: Vec<u32>,
    /// None of them is cheaper.
    bound: f64,
}

/// Finds the best tiling, depth first, or stops after solving `most` nodes. The outcome has a
/// proven bound either way.
pub(super) fn search(
    face: &Face,
    most: u64,
    outcome: &mut Outcome,
    pace: &mut Pace<'_>,
) -> Result<(), Stopped> {
    let program = Program::new(face, pace)?;
    let root = Node { allowed: (0..program.triangles.len() as u32).collect(), bound: 0.0 };
    let mut search = Search { program, outcome, open: vec![root], closed: f64::INFINITY };
    let result = search.run(most, pace);
    let bounds = search.open.iter().map(|node| node.bound);
    outcome.bound = bounds.fold(search.closed, f64::min).min(outcome.cost());
    if outcome.bound.is_finite() { result } else { Err(Stopped) }
}

struct Search<'a> {
    program: Program<'a>,
    outcome: &'a mut Outcome,
    /// The nodes that are yet to be solved.
    open: Vec<Node>,
    /// The least bound of all that has been set aside.
    closed: f64,
}

impl Search<'_> {
    /// Leaves open every node that it has not finished with.
    fn run(&mut self, most: u64, pace: &mut Pace<'_>) -> Result<(), Stopped> {
        let mut solved = 0;
        while let Some(mut node) = self.open.pop() {
            if self.closes(node.bound) {
                continue;
            }
            pace.watch.report("branch and bound", solved, None, None);
            solved += 1;
            if solved > most || pace.watch.should_stop() || self.expand(&mut node, pace).is_err() {
                self.open.push(node);
                return Err(Stopped);
            }
        }
        Ok(())
    }

    /// Whether tilings with this bound can be set aside. If so, the bound is noted.
    fn closes(&mut self, bound: f64) -> bool {
        let is_beaten = bound >= self.outcome.cost().min(self.program.ceiling()) * (1.0 - GAP);
        if is_beaten {
            self.closed = self.closed.min(bound);
        }
        is_beaten
    }

    /// Raises a node's bound, and then closes or splits it.
    fn expand(&mut self, node: &mut Node, pace: &mut Pace<'_>) -> Result<(), Stopped> {
        let prices = self.program.prices(&node.allowed, pace.watch)?;
        node.bound = node.bound.max(prices.bound);
        if self.closes(node.bound) {
            return Ok(());
        }

        // By complementary slackness, the relaxed optimum uses no triangle that has a surcharge.
        let priced = || node.allowed.iter().copied().zip(prices.surcharges.iter().copied());
        let tight = priced().filter(|&(_, surcharge)| surcharge <= TIGHT * prices.bound);
        let tight: Vec<u32> = tight.map(|(id, _)| id).collect();
        let shares = self.program.shares(&tight, pace.watch)?.unwrap_or_default();
        let rounded = tight.iter().zip(&shares).filter(|&(_, &share)| share > 0.5);
        let rounded: Vec<u32> = rounded.map(|(&id, _)| id).collect();
        self.offer(&rounded);
        if self.closes(node.bound) {
            return Ok(());
        }

        // Reduced-cost fixing: a triangle goes if its surcharge alone uses up the gap.
        let mut allowed = Vec::new();
        for (id, surcharge) in priced() {
            if !self.closes(prices.bound + surcharge) {
                allowed.push(id);
            }
        }
        let mut usage = vec![0.0; self.program.face.chords.len()];
        for (&id, share) in tight.iter().zip(shares) {
            for chord in self.program.chords_of(id) {
                usage[chord] += share / 2.0;
            }
        }
        self.branch(&allowed, &usage, node.bound, pace)
    }

    fn offer(&mut self, chosen: &[u32]) {
        if let Some(tiling) = self.program.tiling(chosen) {
            self.outcome.offer(tiling);
        }
    }

    /// Splits on the chord that is nearest to half used: one branch goes without it, and the other
    /// without all that cross it. If no two chords cross, at most one tiling is left.
    fn branch(
        &mut self,
        allowed: &[u32],
        usage: &[f64],
        bound: f64,
        pace: &mut Pace<'_>,
    ) -> Result<(), Stopped> {
        let program = &self.program;
        let mut chords: Vec<usize> = allowed.iter().flat_map(|&id| program.chords_of(id)).collect();
        chords.sort_unstable();
        chords.dedup();
        let from_half = |chord: usize| (usage[chord] - 0.5).abs();
        chords.sort_by(|&a, &b| from_half(a).total_cmp(&from_half(b)));

        let ends = |chord: usize| program.face.chords[chord].ends.map(|c| program.face.point(c));
        let cross = |first: usize, second: usize| {
            let [a, b] = ends(first);
            let [c, d] = ends(second);
            segments_cross(a, b, c, d)
        };
        let without = |is_banned: &dyn Fn(usize) -> bool| {
            let kept = allowed.iter().copied().filter(|&id| !program.chords_of(id).any(is_banned));
            Node { allowed: kept.collect(), bound }
        };
        for &chord in &chords {
            pace.spend(4 * chords.len())?;
            if chords.iter().any(|&other| cross(chord, other)) {
                self.open.push(without(&|other| other == chord));
                self.open.push(without(&|other| cross(chord, other)));
                return Ok(());
            }
        }
        self.offer(allowed);
        Ok(())
    }
}
