//! The minimum-weight triangulation of a point set.

use crate::result::OptimalTriangulation;
use crate::solve::solve;
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{InputError, SearchControl, ToPoint};
use planum_predicates::collect_points;

/// The options of [`minimum_weight_with`] and
/// [`minimum_weight_constrained_with`](crate::minimum_weight_constrained_with).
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

    /// Whether to make the polished greedy triangulation and a lower bound before the search, to
    /// have them ready at a stop. The default is yes when a [`control`](Self::control) is set.
    ///
    /// On easy inputs that takes longer than the search. Turn it off if you only want progress
    /// reports, or will discard a stopped result, which then builds on the Delaunay triangulation.
    #[must_use]
    pub fn greedy_first(mut self, greedy_first: bool) -> Self {
        self.greedy_first = Some(greedy_first);
        self
    }

    pub(crate) fn start_watch(&self) -> Stopwatch {
        Stopwatch::start(&self.control.clone().unwrap_or_default())
    }

    pub(crate) fn is_greedy_first(&self) -> bool {
        self.greedy_first.unwrap_or(self.control.is_some())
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
/// triangulation if there was time to make that, and takes in the faces solved so far. A stop
/// costs about as much as one or two Delaunay triangulations of the points. The exception is the
/// linear program of a hard face: with a cancel flag it can take three times as long, and notices
/// the flag only after up to as long as it has run. A time limit has neither cost.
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
    let watch = options.start_watch();
    solve(collect_points(points)?.as_slice(), options.is_greedy_first(), &watch)
}
