//! Whether paths of given lengths can meet, as a question for a SAT solver.
//!
//! There is a variable for each candidate edge of each layer and each candidate flip of each round.
//! The last layers of all paths share theirs. A flip needs its quadrilateral before and after, and
//! an edge comes or goes only by a flip. Two flips with a common triangle need no clause of their
//! own: each removes a side that the other needs afterwards.

use super::Allowance;
use super::candidates::{Demand, Layer, Plan, plans};
use crate::FlipsError;
use crate::map::Map;
use crate::quad::{Edge, Flip, Quad, flip_of};
use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use planum_dcel::low_level::edge_key;
use std::cell::RefCell;

/// Paths that meet within their lengths, or `None` if it is proven that there are none.
pub(super) fn meet(
    demands: &[Demand<'_>],
    allowance: &mut Allowance<'_>,
) -> Result<Option<Vec<Vec<Flip>>>, FlipsError> {
    let plans = plans(demands, allowance)?;
    // A triangle of an input that was dropped can neither stay nor be flipped away in time.
    let is_whole = |(plan, (input, _)): (&Plan, &Demand<'_>)| {
        plan.layers[0].len() == input.mesh.triangles().count()
    };
    if !plans.iter().zip(demands).all(is_whole) {
        return Ok(None);
    }
    let overseer = Overseer { allowance: RefCell::new(allowance) };
    let mut formula =
        Formula { solver: Solver::new(SolverOpts::default(), overseer), clause: Vec::new() };
    let centre = plans.first().and_then(|plan| plan.layers.last());
    let centre = centre.map(|layer| formula.edges_of(layer)).unwrap_or_default();
    let mut paths = Vec::new();
    for plan in &plans {
        paths.push(formula.add_path(plan, &centre)?);
    }
    let answer = formula.solver.solve_limited(&[]);
    if answer == lbool::FALSE {
        return Ok(None);
    }
    if answer != lbool::TRUE {
        return Err(FlipsError::Stopped);
    }
    let is_made = |&(_, flip): &(Quad, Lit)| formula.solver.value_lit(flip) == lbool::TRUE;
    let made =
        |path: Vec<_>| path.into_iter().filter(is_made).map(|(quad, _)| flip_of(quad)).collect();
    Ok(Some(paths.into_iter().map(made).collect()))
}

/// Holds the solver to an allowance.
struct Overseer<'a, 'b> {
    allowance: RefCell<&'a mut Allowance<'b>>,
}

impl Callbacks for Overseer<'_, '_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if kind == ClauseKind::Learnt {
            // A conflict. The next decision hears if it was one too many.
            _ = self.allowance.get_mut().spend(1 << 14);
        }
    }

    /// Asked before each decision.
    fn stop(&self) -> bool {
        self.allowance.borrow_mut().spend(256).is_err()
    }
}

/// The variables of the edges of a layer.
type Edges = Map<Edge, Lit>;

struct Formula<'a, 'b> {
    solver: Solver<Overseer<'a, 'b>>,
    clause: Vec<Lit>,
}

impl Formula<'_, '_> {
    fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    fn require(&mut self, any_of: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(any_of);
        // If this is a contradiction already, the solver remembers.
        self.solver.add_clause_reuse(&mut self.clause);
    }

    fn edges_of(&mut self, layer: &Layer) -> Edges {
        let mut edges = Edges::default();
        for &[a, b, c] in layer {
            for side in [[a, b], [b, c], [c, a]] {
                edges.entry(edge_key(side)).or_insert_with(|| self.variable());
            }
        }
        edges
    }

    /// Adds a path that ends in `centre`, and returns its flips round by round.
    fn add_path(&mut self, plan: &Plan, centre: &Edges) -> Result<Vec<(Quad, Lit)>, FlipsError> {
        let edges_after = |formula: &mut Self, rounds: usize| {
            let is_last = rounds == plan.rounds.len();
            if is_last { centre.clone() } else { formula.edges_of(&plan.layers[rounds]) }
        };
        let mut before = edges_after(self, 0);
        for &edge in before.values() {
            self.require([edge]);
        }
        let mut flips = Vec::new();
        for (index, round) in plan.rounds.iter().enumerate() {
            let after = edges_after(self, index + 1);
            flips.extend(self.add_round(round, &before, &after)?);
            before = after;
        }
        Ok(flips)
    }

    /// An edge with no variable in a layer is absent there.
    fn add_round(
        &mut self,
        round: &[Quad],
        before: &Edges,
        after: &Edges,
    ) -> Result<Vec<(Quad, Lit)>, FlipsError> {
        let mut flips = Vec::new();
        let mut removing: Map<Edge, Vec<Lit>> = Map::default();
        let mut adding: Map<Edge, Vec<Lit>> = Map::default();
        for &quad @ [a, b, c, d] in round {
            self.solver.cb().allowance.borrow_mut().spend(512)?;
            let flip = self.variable();
            let [removed, added] = flip_of(quad).map(edge_key);
            for side in [[a, c], [c, b], [b, d], [d, a]].map(edge_key) {
                self.require([!flip, before[&side]]);
                self.require([!flip, after[&side]]);
            }
            self.require([!flip, before[&removed]]);
            self.require([!flip, after[&added]]);
            if let Some(&stays) = after.get(&removed) {
                self.require([!flip, !stays]);
            }
            if let Some(&was_there) = before.get(&added) {
                self.require([!flip, !was_there]);
            }
            removing.entry(removed).or_default().push(flip);
            adding.entry(added).or_default().push(flip);
            flips.push((quad, flip));
        }
        for (own, other, changes) in [(before, after, removing), (after, before, adding)] {
            for (edge, &is_there) in own {
                let reasons =
                    other.get(edge).into_iter().chain(changes.get(edge).into_iter().flatten());
                self.require(reasons.copied().chain([!is_there]));
            }
        }
        Ok(flips)
    }
}
