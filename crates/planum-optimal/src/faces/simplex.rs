//! Running the linear solver so that it can be stopped, and yet its answer does not depend on time.
//!
//! `microlp` can resume a solve that its time limit has cut. But it then perturbs the problem anew
//! and resets its count of stalled pivots, so the moment of the cut could decide between tied
//! optima, or hide a stall. Here a solve that was cut is never resumed.

use crate::pace::Stopped;
use microlp::{Problem, Solution, SolveOptions};
use planum_dcel::low_level::Stopwatch;
use std::time::Duration;

/// How long the solver runs before the first look at a cancel flag.
const FIRST_ATTEMPT: Duration = Duration::from_millis(100);

/// The solver's optimum, or `None` when it finds the problem infeasible or fails.
pub(super) fn solve(problem: &Problem, watch: &Stopwatch) -> Result<Option<Solution>, Stopped> {
    solve_in_attempts(problem, watch, watch.is_cancellable().then_some(FIRST_ATTEMPT))
}

/// Starts again, with twice the `patience`, whenever that runs out. The attempts that are lost take
/// less than twice as long as the one that succeeds.
fn solve_in_attempts(
    problem: &Problem,
    watch: &Stopwatch,
    mut patience: Option<Duration>,
) -> Result<Option<Solution>, Stopped> {
    loop {
        let mut options = SolveOptions::default();
        options.time_limit = patience.into_iter().chain(watch.remaining()).min();
        options.tolerances.feasibility = 1e-10;
        let is_limited = options.time_limit.is_some();
        match problem.solve_with(options) {
            Ok(outcome) if outcome.is_optimal() => return Ok(outcome.into_solution().ok()),
            _ if watch.should_stop() => return Err(Stopped),
            Ok(_) if is_limited => patience = patience.map(|time| time.saturating_mul(2)),
            _ => return Ok(None),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use microlp::{ComparisonOp, OptimizationDirection};
    use planum_dcel::SearchControl;

    /// A matching in a large ring lattice: it has many optima, and takes thousands of pivots.
    #[test]
    fn cuts_do_not_change_which_optimum_is_found() {
        const NODES: usize = 1500;
        const STEPS: [usize; 4] = [0, 1, 7, 31];
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let arcs: Vec<_> =
            (0..NODES).map(|_| STEPS.map(|_| problem.add_var(1.0, (0.0, f64::INFINITY)))).collect();
        for node in 0..NODES {
            let entering = (0..STEPS.len()).map(|k| (arcs[(node + STEPS[k]) % NODES][k], 1.0));
            problem.add_constraint(entering.collect::<Vec<_>>(), ComparisonOp::Le, 1.0);
            problem.add_constraint(arcs[node].map(|arc| (arc, 1.0)), ComparisonOp::Le, 1.0);
        }
        let watch = Stopwatch::start(&SearchControl::new());
        let [whole, cut] = [None, Some(Duration::from_micros(500))].map(|patience| {
            let solution = solve_in_attempts(&problem, &watch, patience).unwrap().unwrap();
            arcs.iter().flatten().map(|&arc| solution.var_value(arc)).collect::<Vec<f64>>()
        });
        assert!(whole == cut);
    }
}
