//! The grid approximation of the minimum-weight triangulation.

use super::levels::{self, Rule, TracedEdge};
use super::polish::polish;
use super::trace::GridTrace;
use crate::delaunay;
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{InputError, SearchControl, ToPoint, Triangulation};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A triangulation whose weight is within a constant factor of the least, by the grid algorithm of
/// Raghvendra and Wessels.
///
/// Nested grids, each three times as coarse as the last, sort the edges into levels. Each level
/// first cuts off the convex corners of the open faces, then adds its edges shortest first. For
/// points in general position the weight is at most 21 times the optimum, and 14 times in
/// expectation over the seed; on real data it is a few percent above. [`polish`] removes most of
/// that excess. Every other q-norm of the unpolished result is at most 24 times its least.
///
/// The seed sets the size of the cells. The edges depend on it and on the set of positions alone,
/// on every platform. Duplicates are in no edge, and collinear points give a path.
///
/// Near O(n log n) in practice at any spread, in O(n) memory. Keeping the working triangulation
/// Delaunay has no such bound in the worst case.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// let kite = [[0.0, 0.0], [4.0, -1.0], [8.0, 0.0], [4.0, 1.0]];
/// let mesh = planum_triangulate::grid_mwt(kite, 7)?;
/// assert!(mesh.has_edge([1, 3]));
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn grid_mwt(
    points: impl IntoIterator<Item: ToPoint>,
    seed: u64,
) -> Result<Triangulation, InputError> {
    delaunay(points).map(|mesh| rebuild(mesh, gamma(seed), None))
}

/// The choices of [`grid_mwt_with`]. The default is seed 0 and no polishing.
#[derive(Clone, Debug, Default)]
pub struct GridMwtOptions {
    seed: u64,
    polish: bool,
}

impl GridMwtOptions {
    /// Seed 0 and no polishing.
    pub fn new() -> Self {
        Self::default()
    }

    /// The seed from which the size of the cells is drawn.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Whether to [`polish`] the result. That keeps the bound on its weight.
    #[must_use]
    pub fn polish(mut self, polish: bool) -> Self {
        self.polish = polish;
        self
    }
}

/// [`grid_mwt`] with options.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_triangulate::{GridMwtOptions, grid_mwt, grid_mwt_with};
///
/// let points: Vec<[i32; 2]> = (0..100).map(|i| [i, i * i % 101]).collect();
/// let polished = grid_mwt_with(&points, &GridMwtOptions::new().seed(7).polish(true))?;
/// assert!(polished.weight() < grid_mwt(&points, 7)?.weight());
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn grid_mwt_with(
    points: impl IntoIterator<Item: ToPoint>,
    options: &GridMwtOptions,
) -> Result<Triangulation, InputError> {
    let mut mesh = grid_mwt(points, options.seed)?;
    if options.polish {
        polish(&mut mesh);
    }
    Ok(mesh)
}

/// [`grid_mwt`], with the level and phase of every edge.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_triangulate::{Phase, grid_mwt_trace};
///
/// let trace = grid_mwt_trace([[0, 0], [1, 0], [0, 100]], 7)?;
/// let first = trace.edges()[0];
/// assert_eq!((first.ends(), first.phase()), ([0, 1], Phase::Greedy));
/// assert!(trace.cell_side(first.level()) < 3.0);
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn grid_mwt_trace(
    points: impl IntoIterator<Item: ToPoint>,
    seed: u64,
) -> Result<GridTrace, InputError> {
    let gamma = gamma(seed);
    let mut edges = Vec::new();
    let mesh = rebuild(delaunay(points)?, gamma, Some(&mut edges));
    Ok(GridTrace { mesh, gamma, edges })
}

/// Uniform between 1/3 and 1. It is made from raw bits, which no new release of `rand` changes.
fn gamma(seed: u64) -> f64 {
    let bits = ChaCha8Rng::seed_from_u64(seed).next_u64();
    // An odd number of 48 bits keeps the quotient strictly between 0 and 2.
    let odd = (bits >> 16) | 1;
    (1.0 + odd as f64 / (1u64 << 47) as f64) / 3.0
}

fn rebuild(mesh: Triangulation, gamma: f64, trace: Option<&mut Vec<TracedEdge>>) -> Triangulation {
    let unlimited = Stopwatch::start(&SearchControl::new());
    levels::triangulate(mesh, &[], Rule::Cells, gamma, trace, &unlimited).unwrap_or_default()
}
