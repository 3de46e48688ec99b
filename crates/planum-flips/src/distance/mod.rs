//! The flip distance: a path from above, and proofs from below.

mod anneal;
mod apexes;
mod lattice;
mod matching;
mod search;
mod staircase;
#[cfg(test)]
mod tests;
mod weights;

use crate::empty::find_pentagon;
use crate::mesh::{Edge, Mesh, check_same_domain};
use crate::options::Meter;
use crate::paths::delaunay_trail;
use crate::{Error, FlipOptions, FlipPath, Triangulation};
use anneal::Annealer;
use apexes::Apexes;
use matching::Matching;
use search::Search;
use weights::Weights;

/// The shortest path that was found between two triangulations, and what is proven about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlipDistance {
    path: FlipPath,
    lower_bound: usize,
}

impl FlipDistance {
    /// The path. Every step is a flip.
    pub fn path(&self) -> &FlipPath {
        &self.path
    }

    /// No path has fewer flips. It is at least the number of edges that only the first has.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// The number of flips in the path.
    pub fn upper_bound(&self) -> usize {
        self.path.len()
    }

    /// Whether the bounds meet, so that the path is a shortest one.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound == self.path.len()
    }
}

/// The fewest flips between two triangulations of one point set or polygonal domain.
///
/// With no empty pentagon the answer is exact. It takes the time of
/// [`path_between`](crate::path_between), plus that of [`empty_pentagon`](crate::empty_pentagon)
/// unless the points are a lattice.
///
/// Otherwise the problem is NP-hard. Rounds of growing effort shorten the path as
/// [`short_path_between`] does, raise the lower bound by [`matching_bound`] and by weights on
/// triangles, and run A* on what is left. The call ends when the bounds meet or A* has filled 1
/// GiB, which can take many minutes; give [`flip_distance_with`] a time limit.
///
/// # Errors
/// [`Error::DifferentPointCounts`], [`Error::DifferentPoint`] or [`Error::DifferentDomains`] when
/// no path exists. The two must list their points in the same order.
///
/// ```
/// use planum_flips::{Sampler, flip_distance};
///
/// let sampler = Sampler::new((0..12).map(|x| [x, x * x * x % 31]))?;
/// let (from, to) = (sampler.sample(1), sampler.sample(2));
/// let distance = flip_distance(&from, &to)?;
/// assert!(distance.is_optimal());
/// distance.path().check(&from, &to)?;
/// # Ok::<(), planum_flips::Error>(())
/// ```
pub fn flip_distance(from: &Triangulation, to: &Triangulation) -> Result<FlipDistance, Error> {
    flip_distance_with(from, to, &FlipOptions::new())
}

/// [`flip_distance`] under the given limits.
///
/// A limit is no error: the result is then the best path and the best proven bound. The path of
/// [`path_between`](crate::path_between) is always completed. Unless the clock or the flag ends it,
/// the result is the same on every run.
///
/// # Errors
/// Those of [`flip_distance`].
///
/// ```
/// use planum_flips::{FlipOptions, SearchControl, far_from_ri, flip_distance_with, path_to_delaunay};
/// use std::time::Duration;
///
/// let from = far_from_ri(30);
/// let to = path_to_delaunay(&from).replay(&from)?;
/// let control = SearchControl::new().time_limit(Duration::from_millis(50));
/// let distance = flip_distance_with(&from, &to, &FlipOptions::new().control(control))?;
/// assert!(distance.lower_bound() <= distance.upper_bound());
/// # Ok::<(), planum_flips::Error>(())
/// ```
pub fn flip_distance_with(
    from: &Triangulation,
    to: &Triangulation,
    options: &FlipOptions,
) -> Result<FlipDistance, Error> {
    let meter = Meter::start(options);
    let trail = delaunay_trail(from, to)?;
    if lattice::is_lattice(from) {
        return Ok(FlipDistance { lower_bound: trail.len, path: trail.path() });
    }
    let differing = differing_edges(from, to);
    let annealer = Annealer::new(trail, options.seed);
    let mut solver = Solver { lower_bound: differing[0].len(), annealer, meter };
    match solver.solve(from, to, &differing) {
        Ok(()) | Err(Error::Stopped | Error::MemoryLimit { .. }) => {
            Ok(FlipDistance { path: solver.annealer.best, lower_bound: solver.lower_bound })
        }
        Err(error) => Err(error),
    }
}

/// A short path between two triangulations of one point set or polygonal domain, with no proof.
///
/// The path of [`path_between`](crate::path_between) is shortened by simulated annealing, which
/// reroutes it around convex pentagons. That takes a few hundred passes over the path, or as many
/// as keep shortening it. The result is the same on every run.
///
/// # Errors
/// Those of [`flip_distance`].
///
/// ```
/// use planum_flips::{Sampler, path_between, short_path_between};
///
/// let sampler = Sampler::new((0..40).map(|x| [x, x * x]))?;
/// let (from, to) = (sampler.sample(1), sampler.sample(2));
/// assert!(short_path_between(&from, &to)?.len() < path_between(&from, &to)?.len() / 2);
/// # Ok::<(), planum_flips::Error>(())
/// ```
pub fn short_path_between(from: &Triangulation, to: &Triangulation) -> Result<FlipPath, Error> {
    let mut meter = Meter::start(&FlipOptions::new());
    let mut annealer = Annealer::new(delaunay_trail(from, to)?, 0);
    annealer.shorten(differing_edges(from, to)[0].len(), &mut meter)?;
    Ok(annealer.best)
}

/// Eppstein's lower bound on the flip distance: the least weight of a perfect matching between the
/// edges of two triangulations, where a pair weighs its distance in the
/// [`QuadrilateralGraph`](crate::QuadrilateralGraph) of the points.
///
/// It is exact when there is no empty pentagon. It takes one shortest-path search for each edge
/// that differs, over only as much of the graph as those reach, and a search of a k-d tree for each
/// diagonal that they visit.
///
/// # Errors
/// Those of [`flip_distance`]; [`Error::MemoryLimit`] beyond 1 GiB.
///
/// ```
/// use planum_flips::{Triangulation, flip_distance, matching_bound};
///
/// let hexagon = [[2, 0], [4, 1], [4, 3], [2, 4], [0, 3], [0, 1]];
/// let from = Triangulation::from_triangles(hexagon, [[0, 1, 2], [2, 3, 4], [4, 5, 0], [0, 2, 4]])?;
/// let to = Triangulation::from_triangles(hexagon, [[1, 2, 3], [3, 4, 5], [5, 0, 1], [1, 3, 5]])?;
/// assert_eq!((matching_bound(&from, &to)?, flip_distance(&from, &to)?.lower_bound()), (3, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn matching_bound(from: &Triangulation, to: &Triangulation) -> Result<usize, Error> {
    matching_bound_with(from, to, &FlipOptions::new())
}

/// [`matching_bound`] under the given limits.
///
/// # Errors
/// Those of [`matching_bound`], or [`Error::Stopped`].
pub fn matching_bound_with(
    from: &Triangulation,
    to: &Triangulation,
    options: &FlipOptions,
) -> Result<usize, Error> {
    let mut meter = Meter::start(options);
    check_same_domain(from, to)?;
    let [going, coming] = differing_edges(from, to);
    let (mut matching, mut apexes) = (Matching::new(&going, &coming), Apexes::in_hull(from));
    for done in 0..going.len() {
        meter.watch.report("matching edges", done as u64, Some(going.len() as u64), None);
        matching.route(&mut apexes, &mut meter)?;
    }
    Ok(matching.bound())
}

/// The edges that only the first has, and those that only the second has.
fn differing_edges(from: &Triangulation, to: &Triangulation) -> [Vec<Edge>; 2] {
    [(from, to), (to, from)]
        .map(|(own, other)| own.edges().filter(|&e| !other.has_edge(e)).collect())
}

/// Its fields are a valid result at every moment.
struct Solver {
    lower_bound: usize,
    annealer: Annealer,
    meter: Meter,
}

impl Solver {
    fn upper_bound(&self) -> usize {
        self.annealer.best.len()
    }

    /// Reports, and says whether a gap is left.
    fn is_open(&mut self, phase: &'static str) -> bool {
        let bounds = [self.lower_bound, self.upper_bound()];
        self.meter.watch.report(phase, self.meter.work >> 20, None, Some(bounds.map(|b| b as f64)));
        bounds[0] < bounds[1]
    }

    fn solve(
        &mut self,
        from: &Triangulation,
        to: &Triangulation,
        [going, coming]: &[Vec<Edge>; 2],
    ) -> Result<(), Error> {
        if !self.is_open("seeking a pentagon")
            || find_pentagon(from.points(), &mut self.meter)?.is_none()
        {
            self.lower_bound = self.upper_bound();
            return Ok(());
        }
        if self.is_open("shortening the path") {
            self.annealer.shorten(self.lower_bound, &mut self.meter)?;
        }
        let (source, target) = (Mesh::new(from), Mesh::new(to));
        let mut apexes = Apexes::in_domain(from)?;
        let mut matching = Matching::new(going, coming);
        let (mut weights, wanted) = (Weights::new(&source, &target), target.slots_by_edge());
        let mut effort: u64 = 1 << 16;
        while self.is_open("weighing triangles") {
            let (start, until) = (self.meter.work, self.meter.work + 3 * effort);
            self.meter.reserved = matching.bytes();
            while self.meter.work < until && self.is_open("weighing triangles") {
                let improved = weights.improve(&mut apexes, &mut self.meter);
                self.lower_bound = self.lower_bound.max(weights.bound());
                improved?;
            }
            let until = self.meter.work + effort;
            self.meter.reserved = weights.bytes();
            while self.meter.work < until && !matching.is_done() && self.is_open("matching edges") {
                matching.route(&mut apexes, &mut self.meter)?;
                self.lower_bound = self.lower_bound.max(matching.bound());
            }
            if self.is_open("searching") {
                self.meter.reserved = apexes.bytes() + weights.bytes() + matching.bytes();
                let mut search = Search::new(source.clone(), &wanted, &weights);
                let found =
                    search.run(self.upper_bound(), self.meter.work + effort, &mut self.meter);
                self.lower_bound = self.lower_bound.max(search.bound);
                if let Some(path) = found? {
                    self.annealer.best = path;
                }
            }
            // A step of a bound cannot be cut short, so this round may have been longer than
            // planned.
            effort = effort.max((self.meter.work - start) / 5) * 3 / 2;
            if self.is_open("shortening the path") {
                self.annealer.anneal(2 * effort, &mut self.meter)?;
            }
        }
        Ok(())
    }
}
