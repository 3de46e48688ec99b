//! Thinning: an added vertex is merged into a neighbour wherever moves can then restore the bounds.

use super::trial::Trial;
use super::{Refiner, Role};
use planum_dcel::low_level::triangle_of;
use smallvec::SmallVec;

/// Later passes find almost nothing.
const PASSES: usize = 3;
/// The shortest edges of a vertex along which a merge is tried.
const EDGES_TRIED: usize = 3;

impl Refiner {
    /// Tries each added vertex, and again whenever a merge has moved it or a neighbour.
    pub(super) fn thin(&mut self) {
        let mut trial = Trial::default();
        let mut is_due = vec![true; self.vertices.len()];
        for _ in 0..PASSES {
            for vertex in 0..is_due.len() as u32 {
                let is_added = matches!(self.role(vertex), Role::Free | Role::Sliding(_));
                if !std::mem::take(&mut is_due[vertex as usize]) || !is_added {
                    continue;
                }
                if !self.may_go_on("merging points") {
                    return;
                }
                if self.merge_away(vertex, &mut trial) {
                    for &moved in trial.movers().iter().filter(|&&moved| moved != vertex) {
                        is_due[moved as usize] = true;
                        for neighbour in self.mesh.neighbours(moved) {
                            is_due[neighbour as usize] = true;
                        }
                    }
                }
            }
        }
        self.mend_up_to(f64::INFINITY);
    }

    /// Tries to merge a vertex along its shortest edges. A sliding one merges only along its piece.
    fn merge_away(&mut self, vertex: u32, trial: &mut Trial) -> bool {
        if self.is_star_full(vertex) {
            return false;
        }
        let is_free = self.role(vertex) == Role::Free;
        let spokes = self.mesh.spokes(vertex);
        let usable = spokes.filter(|&spoke| is_free || self.mesh.is_constrained(spoke));
        let mut by_length: SmallVec<[(f64, u32); 12]> =
            usable.map(|spoke| (self.mesh.length(self.mesh.ends(spoke)), spoke)).collect();
        by_length.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        by_length.iter().take(EDGES_TRIED).any(|&(_, spoke)| self.try_merge(spoke, trial))
    }

    /// Whether the triangles of a vertex are so near their bounds on area that together they have
    /// no room for another.
    fn is_star_full(&self, vertex: u32) -> bool {
        let mut slack = 0.0;
        for triangle in self.mesh.spokes(vertex).map(triangle_of) {
            if let Some(source) = self.mesh.region(triangle) {
                let shape = self.shape(triangle);
                slack += 1.0 - shape.area() / self.bounds.max_area(source, || shape.centroid());
            }
        }
        slack < 1.0
    }
}
