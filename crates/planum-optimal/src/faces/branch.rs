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
    bound: f64,
}

/// Finds the best tiling, depth first, or stops after solving `most` nodes. The outcome has a proven
/// bound either way.
pub(super) fn search(
    face: &Face,
    most: u64,
    outcome: &mut Outcome,
    pace: &mut Pace<'_>,
) -> Result<(), Stopped> {
    let program = Program::new(face, pace)?;
    let root = Node { allowed: (0..program.triangles.len() as u32).collect(), bound: 0.0 };
    let mut search = Search { program, outcome, open: vec![root], closed: f64::INFINITY };
    let (mut result, mut solved) = (Ok(()), 0);
    while let Some(mut node) = search.open.pop() {
        if search.closes(node.bound) {
            continue;
        }
        pace.watch.report("branch and bound", solved, None, None);
        solved += 1;
        let is_over = solved > most || pace.watch.should_stop();
        result = if is_over { Err(Stopped) } else { search.expand(&mut node, pace) };
        if result.is_err() {
            search.open.push(node);
            break;
        }
    }
    let bounds = search.open.iter().map(|node| node.bound);
    outcome.bound = bounds.fold(search.closed, f64::min).min(outcome.cost());
    if outcome.bound.is_finite() { result } else { Err(Stopped) }
}

struct Search<'a> {
    program: Program<'a>,
    outcome: &'a mut Outcome,
    open: Vec<Node>,
    /// The least bound of all that has been set aside.
    closed: f64,
}

impl Search<'_> {
    /// Whether tilings with this bound can be set aside.
    fn closes(&mut self, bound: f64) -> bool {
        let is_beaten = bound >= self.outcome.cost().min(self.program.ceiling()) * (1.0 - GAP);
        if is_beaten {
            self.closed = self.closed.min(bound);
        }
        is_beaten
    }

    fn expand(&mut self, node: &mut Node, pace: &mut Pace<'_>) -> Result<(), Stopped> {
        let prices = self.program.prices(&node.allowed, pace.watch)?;
        node.bound = node.bound.max(prices.bound);
        if self.closes(node.bound) {
            return Ok(());
        }
        let priced = || node.allowed.iter().copied().zip(prices.surcharges.iter().copied());
        let tight = priced().filter(|&(_, surcharge)| surcharge <= TIGHT * prices.bound);
        let tight: Vec<u32> = tight.map(|(id, _)| id).collect();
        let shares = self.program.shares(&tight, pace.watch)?.unwrap_or_default();
        let chosen = tight.iter().zip(&shares).filter(|(_, share)| **share > 0.5);
        self.offer(&chosen.map(|(&id, _)| id).collect::<Vec<u32>>());
        if self.closes(node.bound) {
            return Ok(());
        }
        let worthwhile = priced().filter(|&(_, surcharge)| !self.closes(prices.bound + surcharge));
        let allowed: Vec<u32> = worthwhile.map(|(id, _)| id).collect();
        let mut usage = vec![0.0; self.program.face.chords.len()];
        for (triangle, share) in self.program.among(&tight).zip(shares) {
            for (equation, _) in triangle.terms {
                usage.get_mut(equation).into_iter().for_each(|used| *used += share / 2.0);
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
        let face = self.program.face;
        let terms = self.program.among(allowed).flat_map(|triangle| triangle.terms);
        let mut chords: Vec<usize> =
            terms.map(|term| term.0).filter(|&c| c < usage.len()).collect();
        chords.sort_unstable();
        chords.dedup();
        chords.sort_by(|&a, &b| (usage[a] - 0.5).abs().total_cmp(&(usage[b] - 0.5).abs()));
        let ends = |chord: usize| face.chords[chord].ends.map(|end| face.points[end as usize]);
        let cross = |first: usize, second: usize| {
            let ([a, b], [c, d]) = (ends(first), ends(second));
            segments_cross(a, b, c, d)
        };
        for &chord in &chords {
            pace.spend(4 * chords.len())?;
            if chords.iter().any(|&other| cross(chord, other)) {
                let without = |banned: &dyn Fn(usize) -> bool| {
                    let kept = allowed.iter().copied().filter(|&id| {
                        let terms = self.program.triangles[id as usize].terms;
                        !terms.iter().any(|term| term.0 < usage.len() && banned(term.0))
                    });
                    Node { allowed: kept.collect(), bound }
                };
                let branches = [without(&|other| other == chord), without(&|o| cross(chord, o))];
                self.open.extend(branches);
                return Ok(());
            }
        }
        self.offer(allowed);
        Ok(())
    }
}
