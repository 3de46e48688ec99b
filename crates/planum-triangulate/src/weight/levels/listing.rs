//! Listing the candidates of a level, from the vertices that are awake.

use super::order::{self, Candidate};
use super::scaffold::{Scaffold, Wedge};
use super::scale::Scale;
use super::schedule::{NEVER, Schedule};
use super::sector::Sector;
use super::survey::{Sighting, Survey};
use super::window::Window;
use crate::weight::checkpoint::checkpoint;
use planum_dcel::Location;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::in_diametral_circle;

/// A wedge between close neighbours is dense if it sees through more triangles than this.
const SURVEY_BUDGET: usize = 32;

pub(super) struct Listing {
    candidates: Vec<Candidate>,
    /// The last level at which all the candidates of each vertex were listed.
    listed_at: Vec<i16>,
}

impl Listing {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { candidates: Vec::new(), listed_at: vec![NEVER; vertex_count] }
    }

    /// The last list, in the order in which it is to be tried.
    pub(super) fn candidates(&self) -> &[Candidate] {
        &self.candidates
    }

    /// Lists every candidate of the level, but for those between two dense wedges. Returns the
    /// dense wedges. Sleeping vertices that turn out to matter are woken, and listed in their turn.
    pub(super) fn list(
        &mut self,
        mesh: &Scaffold,
        scale: &Scale,
        schedule: &mut Schedule,
        watch: &Stopwatch,
    ) -> Option<Vec<Sector>> {
        let level = schedule.level();
        let mut survey = Survey::default();
        let mut wedges = Vec::new();
        let mut dense = Vec::new();
        self.candidates.clear();
        let mut step = 0;
        while let Some(&vertex) = schedule.awake().get(step) {
            checkpoint(watch, step)?;
            step += 1;
            let window = Window::new(scale, mesh.point(vertex));
            let dense_before = dense.len();
            mesh.open_wedges(vertex, &mut wedges);
            for &wedge in &wedges {
                let close_ends = ends_if_may_be_dense(mesh, &window, wedge);
                let budget = if close_ends.is_some() { SURVEY_BUDGET } else { usize::MAX };
                match survey.run(mesh, &window, wedge, budget) {
                    Some([]) => continue,
                    Some(seen) => {
                        for &Sighting { vertex: other, spoke } in seen {
                            if self.listed_at[other as usize] != level {
                                let square = scale.square(window.centre, mesh.point(other));
                                self.candidates.push(Candidate::new(
                                    [vertex, other],
                                    spoke,
                                    square,
                                ));
                                schedule.wake_now(other);
                            }
                        }
                    }
                    None => dense.extend(close_ends.map(|ends| Sector::new(vertex, ends))),
                }
                // A close neighbour that sleeps may see what this wedge sees.
                for end in mesh.bounds(wedge).into_iter().flatten() {
                    schedule.wake_now(end);
                }
            }
            if dense.len() == dense_before {
                self.listed_at[vertex as usize] = level;
            }
        }
        order::sort(&mut self.candidates, &mesh.points);
        Some(dense)
    }
}

/// The ends of a wedge's bounding edges, if both are close to its vertex and those edges meet at an
/// obtuse angle. Behind a sharper tip, one neighbour would seem to shield the other's side.
#[inline]
fn ends_if_may_be_dense(mesh: &Scaffold, window: &Window<'_>, wedge: Wedge) -> Option<[u32; 2]> {
    let ends = mesh.bounds(wedge)?;
    let [right, left] = ends.map(|end| mesh.point(end));
    let may_be_dense = window.is_close(right)
        && window.is_close(left)
        && in_diametral_circle(right, left, window.centre) == Location::Inside;
    may_be_dense.then_some(ends)
}
