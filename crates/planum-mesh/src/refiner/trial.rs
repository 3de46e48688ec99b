//! Moving a few vertices together, and undoing that unless all their triangles meet their bounds.
//!
//! The vertices take turns to go to a better position. The corners of a triangle that still falls
//! short join them. Until the end only positions change, so a trial is undone by putting them back.

use super::{Refiner, Role};
use crate::vector::Vector;
use planum_dcel::Point;
use planum_dcel::low_level::triangle_of;
use smallvec::SmallVec;

/// The rounds of one trial, and the vertices that may take part.
const MOST_ROUNDS: usize = 12;
const MOST_MOVERS: usize = 12;
/// A trial with this total shortfall after its first round hardly ever succeeds.
const HOPELESS: f64 = 0.4;
/// The factor on the total shortfall that a round must reach. The second round may raise it, since
/// the vertices that join then bring more triangles.
const PROGRESS: f64 = 0.9;
const FIRST_PROGRESS: f64 = 1.5;
/// The part of its least tangent that an excused triangle must keep.
const EXCUSED_SHARE: f64 = 0.5;
/// What moves aim for beyond a bound on the tangent: about a third of a degree.
const TANGENT_MARGIN: f64 = 0.008;

/// Two neighbours that share one position, and will be one vertex.
#[derive(Clone, Copy, Debug)]
struct Merge {
    /// From the vertex that goes to the one that stays.
    spoke: u32,
    gone: u32,
    kept: u32,
    /// The two triangles beside the spoke.
    vanishing: [u32; 2],
}

/// The state of one trial. It is kept between trials for its buffers.
#[derive(Debug, Default)]
pub(super) struct Trial {
    /// The vertices that may move, and where each began.
    movers: Vec<u32>,
    starts: Vec<Point>,
    /// The triangles that have a mover as a corner.
    triangles: Vec<u32>,
    /// Those that were bad before and need not become good, with the tangent that they must keep.
    excused: Vec<(u32, f64)>,
    merge: Option<Merge>,
}

impl Trial {
    fn restart(&mut self, merge: Option<Merge>) {
        self.movers.clear();
        self.starts.clear();
        self.triangles.clear();
        self.excused.clear();
        self.merge = merge;
    }

    /// The vertices that the last trial moved, or might have.
    pub(super) fn movers(&self) -> &[u32] {
        &self.movers
    }

    #[inline]
    fn vanishes(&self, triangle: u32) -> bool {
        self.merge.is_some_and(|merge| merge.vanishing.contains(&triangle))
    }

    #[inline]
    fn excuse(&self, triangle: u32) -> Option<f64> {
        self.excused.iter().find(|excused| excused.0 == triangle).map(|excused| excused.1)
    }
}

impl Refiner {
    /// Makes a bad triangle good by moves alone, or changes nothing.
    pub(super) fn try_repair(&mut self, triangle: u32, trial: &mut Trial) -> bool {
        trial.restart(None);
        trial.triangles.push(triangle);
        for corner in self.mesh.corners(triangle) {
            self.enlist(corner, trial);
        }
        !trial.movers.is_empty() && self.conclude(trial)
    }

    /// Merges the origin of a spoke into its target and keeps the bounds, or changes nothing.
    pub(super) fn try_merge(&mut self, spoke: u32, trial: &mut Trial) -> bool {
        let [gone, kept] = self.mesh.ends(spoke);
        let vanishing = [spoke, self.mesh.opposite(spoke)].map(triangle_of);
        trial.restart(Some(Merge { spoke, gone, kept, vanishing }));
        if !self.enlist(gone, trial) {
            return false;
        }
        let mut meeting = self.mesh.point(kept);
        if self.enlist(kept, trial) && self.role(kept) == self.role(gone) {
            let halfway = meeting + Vector::between(meeting, self.mesh.point(gone)) * 0.5;
            meeting = self.on_track(kept, halfway);
        }
        self.mesh.place(gone, meeting);
        self.mesh.place(kept, meeting);
        self.conclude(trial)
    }

    /// Lets a vertex move in this trial, if it may.
    fn enlist(&self, vertex: u32, trial: &mut Trial) -> bool {
        let may_move = match self.role(vertex) {
            Role::Free => true,
            // While points are still added, those at a sharp corner must stay on their shells.
            Role::Sliding(piece) => trial.merge.is_some() || !self.pieces[piece as usize].is_sharp,
            Role::Fixed | Role::Removed => false,
        };
        if !may_move || trial.movers.contains(&vertex) {
            return false;
        }
        let known = trial.triangles.len();
        for triangle in self.mesh.spokes(vertex).map(triangle_of) {
            let Some(source) = self.mesh.region(triangle) else { continue };
            if trial.triangles.contains(&triangle) {
                continue;
            }
            let shape = self.shape(triangle);
            if self.bounds.is_bad(&shape, source) {
                if trial.merge.is_some() {
                    trial.triangles.truncate(known);
                    return false;
                }
                let kept = EXCUSED_SHARE * shape.least_tangent();
                trial.excused.push((triangle, kept.min(self.bounds.tangent)));
            }
            trial.triangles.push(triangle);
        }
        trial.movers.push(vertex);
        trial.starts.push(self.mesh.point(vertex));
        true
    }

    /// Runs the trial, and makes its result part of the mesh or undoes it.
    fn conclude(&mut self, trial: &mut Trial) -> bool {
        let mut flipped: SmallVec<[u32; 16]> = SmallVec::new();
        let contracted = trial.merge.map(|merge| merge.spoke);
        if !(self.converges(trial)
            && self.mesh.settle(&trial.movers, contracted, |triangle| flipped.push(triangle)))
        {
            for (&vertex, &start) in trial.movers.iter().zip(&trial.starts) {
                self.mesh.place(vertex, start);
            }
            return false;
        }
        if let Some(merge) = trial.merge {
            self.release(merge.gone);
        }
        // An excused triangle may have another shortest side now, and a flip can make one too large.
        for triangle in trial.excused.iter().map(|excused| excused.0).chain(flipped) {
            self.examine(triangle);
        }
        true
    }

    /// Moves the vertices in rounds, for as long as the total shortfall drops fast enough.
    fn converges(&mut self, trial: &mut Trial) -> bool {
        let mut allowed = HOPELESS;
        let mut wanted: SmallVec<[u32; 32]> = SmallVec::new();
        for round in 0..MOST_ROUNDS {
            for &vertex in &trial.movers {
                self.improve(vertex, trial);
            }
            let mut total = 0.0;
            for &triangle in trial.triangles.iter().filter(|&&triangle| !trial.vanishes(triangle)) {
                if let Some(shortfall) = self.shortfall(triangle, trial) {
                    total += shortfall;
                    wanted.extend(self.mesh.corners(triangle));
                }
            }
            if wanted.is_empty() {
                return true;
            }
            if total.is_nan() || total > allowed {
                return false;
            }
            allowed = total * if round == 0 { FIRST_PROGRESS } else { PROGRESS };
            for vertex in wanted.drain(..) {
                if trial.movers.len() < MOST_MOVERS {
                    self.enlist(vertex, trial);
                }
            }
        }
        false
    }

    /// By how much a triangle misses what the trial asks of it, if it does.
    #[inline]
    fn shortfall(&self, triangle: u32, trial: &Trial) -> Option<f64> {
        let shape = self.shape(triangle);
        let source = self.mesh.region(triangle)?;
        if !self.bounds.is_bad(&shape, source) {
            return None;
        }
        let lack = |tangent: f64| (tangent - shape.least_tangent()).max(0.0);
        if let Some(tangent) = trial.excuse(triangle) {
            return shape.is_skinny(tangent).then(|| lack(tangent));
        }
        let excess = shape.area() / self.bounds.max_area(source, || shape.centroid()) - 1.0;
        Some(lack(self.bounds.tangent) + excess.max(0.0))
    }

    /// Moves one vertex of a trial toward a position that is a little better than the bounds ask.
    fn improve(&mut self, vertex: u32, trial: &Trial) {
        let merged = match trial.merge {
            Some(merge) if merge.gone == vertex => return,
            Some(merge) if merge.kept == vertex => Some(merge.gone),
            _ => None,
        };
        let aim = self.bounds.tangent + TANGENT_MARGIN;
        let aim_of = |triangle: u32| trial.excuse(triangle).map(|tangent| tangent + TANGENT_MARGIN);
        let mut spokes: SmallVec<[u32; 24]> = SmallVec::new();
        for centre in [Some(vertex), merged].into_iter().flatten() {
            let remains = |&spoke: &u32| !trial.vanishes(triangle_of(spoke));
            spokes.extend(self.mesh.spokes(centre).filter(remains));
        }
        if let Some(point) = self.propose(vertex, &spokes, aim, aim_of) {
            for moved in [Some(vertex), merged].into_iter().flatten() {
                self.mesh.place(moved, point);
            }
        }
    }
}
