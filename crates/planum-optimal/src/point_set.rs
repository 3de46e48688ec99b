//! The minimum-weight triangulation of a point set: the phases in order, and what a stop leaves.

use crate::candidates;
use crate::faces::{self, Filling};
use crate::fallback;
use crate::pace::Stopped;
use crate::result::{Measured, OptimalTriangulation};
use crate::scale::Scale;
use crate::sites::Sites;
use crate::splice::splice;
use planum_dcel::low_level::{Parts, Stopwatch};
use planum_dcel::{InputError, Point, SearchControl, ToPoint, Triangulation};
use planum_predicates::low_level::{Site, distinct_sites};
use planum_predicates::{collect_points, orientation};
use planum_triangulate::delaunay;

/// The options of [`minimum_weight_with`].
#[derive(Clone, Debug, Default)]
pub struct MinimumWeightOptions {
    control: Option<SearchControl>,
    greedy_first: Option<bool>,
}

impl MinimumWeightOptions {
    /// A search with no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the time limit, the cancel flag and the progress callback.
    #[must_use]
    pub fn control(mut self, control: SearchControl) -> Self {
        self.control = Some(control);
        self
    }

    /// Whether to make the polished greedy triangulation before the search, to have it ready at a
    /// stop. The default is yes when a [`control`](Self::control) is set.
    ///
    /// On easy inputs that takes about as long as the search. Turn it off if you only want progress
    /// reports, or will discard a stopped result, which then builds on the Delaunay triangulation.
    #[must_use]
    pub fn greedy_first(mut self, greedy_first: bool) -> Self {
        self.greedy_first = Some(greedy_first);
        self
    }
}

/// The triangulation of least total edge length, with its proof.
///
/// The problem is NP-hard, but evenly spread points take nearly linear time and space. Points in
/// convex position take O(n³) time and O(n²) space, and contrived inputs exponential time; use
/// [`minimum_weight_with`] to set a limit. Where the filters keep more than 2²⁵ + 40n edges, as for
/// 8,300 points on a circle, the search stops as it would at a time limit.
///
/// Duplicates are in no edge, points on a hull side are vertices, and collinear points give a path.
/// Of several optima, the one returned depends on the set of positions alone.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// let points = [[0, 0], [5, -1], [10, 0], [5, 10]];
/// let best = planum_optimal::minimum_weight(points)?;
/// assert!(best.is_optimal() && best.has_edge([0, 2]));
/// // The Delaunay triangulation has the longer diagonal.
/// assert!(planum_optimal::delaunay(points)?.has_edge([1, 3]));
/// # Ok::<(), planum_optimal::InputError>(())
/// ```
pub fn minimum_weight(
    points: impl IntoIterator<Item: ToPoint>,
) -> Result<OptimalTriangulation, InputError> {
    minimum_weight_with(points, &MinimumWeightOptions::new())
}

/// [`minimum_weight`] with a time limit, a cancel flag or progress reports.
///
/// Every phase can be stopped. The result is then valid but not
/// [proven](OptimalTriangulation::is_optimal). It is no heavier than the polished greedy
/// triangulation if there was time to make that, and takes in the faces solved so far. Sorting the
/// input and putting the result together, O(n log n), are done whatever the limit.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_optimal::{MinimumWeightOptions, SearchControl, minimum_weight_with};
/// use std::time::Duration;
///
/// let circle = (0..3000).map(|i| f64::from(i).sin_cos());
/// let control = SearchControl::new().time_limit(Duration::from_millis(50));
/// let best = minimum_weight_with(circle, &MinimumWeightOptions::new().control(control))?;
/// assert!(!best.is_optimal() && best.fills_hull());
/// assert!(best.lower_bound() < best.weight());
/// # Ok::<(), planum_optimal::InputError>(())
/// ```
pub fn minimum_weight_with(
    points: impl IntoIterator<Item: ToPoint>,
    options: &MinimumWeightOptions,
) -> Result<OptimalTriangulation, InputError> {
    let control = options.control.clone().unwrap_or_default();
    let watch = Stopwatch::start(&control);
    let greedy_first = options.greedy_first.unwrap_or(options.control.is_some());
    solve(collect_points(points)?, greedy_first, control, &watch)
}

fn solve(
    points: Vec<Point>,
    greedy_first: bool,
    control: SearchControl,
    watch: &Stopwatch,
) -> Result<OptimalTriangulation, InputError> {
    let scale = Scale::of(&points);
    let (sites, duplicates) = distinct_sites(&points);
    let is_straight =
        |run: &[Site]| orientation(run[0].point, run[1].point, run[2].point).is_collinear();
    if sites.windows(3).all(is_straight) {
        let path = delaunay(&points)?;
        let weight = scale.weight(&path);
        return Ok(conclude(path, weight, true, scale, watch));
    }

    let mut greedy = None;
    let mut search_watch = watch.clone();
    if greedy_first {
        let left_before = watch.remaining();
        greedy = Some(fallback::polished_greedy(&points, watch)?);
        if let Some((before, left)) = left_before.zip(watch.remaining())
            && let Some(limit) =
                fallback::shortened_limit(points.len(), before.saturating_sub(left), left)
        {
            search_watch = Stopwatch::start(&control.time_limit(limit));
        }
    }

    let assemble = |triangles: Vec<[u32; 3]>| {
        let points = points.clone();
        let duplicates = duplicates.clone();
        let mut parts = Parts { points, triangles, duplicates, ..Parts::default() };
        parts.link_all().ok()?;
        Some(parts.assemble())
    };
    // A search leaves a whole mesh, or the triangles of some faces, or nothing.
    let mut whole = None;
    let mut patches = None;
    let mut bound = 0.0;
    if let Ok(filling) = search(sites, scale, &search_watch) {
        bound = filling.bound;
        if !filling.is_complete {
            patches = Some(filling.triangles);
        } else if let Some(mesh) = assemble(filling.triangles) {
            if filling.is_proven {
                return Ok(conclude(mesh, bound, true, scale, watch));
            }
            whole = Some(mesh);
        }
    }

    let bound = fallback::bound(&points, scale, watch)?.max(bound);
    let greedy = match greedy {
        Some(greedy) => greedy,
        None => fallback::polished_greedy(&points, watch)?,
    };
    let found = whole.or_else(|| assemble(splice(&greedy, patches?)?));
    let lighter = found.filter(|mesh| scale.weight(mesh) < scale.weight(&greedy));
    Ok(conclude(lighter.unwrap_or(greedy), bound, false, scale, watch))
}

fn search(sites: Vec<Site>, scale: Scale, watch: &Stopwatch) -> Result<Filling, Stopped> {
    if watch.should_stop() {
        return Err(Stopped);
    }
    let sites = Sites::new(sites, scale);
    let (graph, status) = candidates::filter(&sites, watch)?;
    faces::fill(&sites, &graph, status, watch)
}

/// Takes the rounding of lengths and sums off a measured bound.
fn conclude(
    mesh: Triangulation,
    bound: f64,
    is_optimal: bool,
    scale: Scale,
    watch: &Stopwatch,
) -> OptimalTriangulation {
    let bound = bound * (1.0 - 8.0 * f64::EPSILON);
    let measured =
        Measured { cost: scale.weight(&mesh), bound, input_bound: scale.bound_to_input(bound) };
    let weight = mesh.weight();
    let result = OptimalTriangulation::new(mesh, weight, &measured, is_optimal);
    watch.report("finished", 1, Some(1), Some([result.lower_bound(), weight]));
    result
}
