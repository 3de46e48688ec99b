//! Few points that meet every rectangle.

mod family;
mod replace;
mod search;

use crate::rank_box::RankPoint;
use crate::rank_space::RankSpace;
use crate::{Layering, SupportError, ToRect};
use family::Family;
use planum_dcel::SearchControl;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::ToPoint;
use search::{Goal, Search};

/// How [`hitting_set_with`] searches.
#[derive(Clone, Debug)]
pub struct HittingSetOptions {
    swap_size: usize,
    control: SearchControl,
}

impl HittingSetOptions {
    /// Swaps of up to three points, and no time limit.
    pub fn new() -> Self {
        Self { swap_size: 3, control: SearchControl::new() }
    }

    /// The most chosen points that one step replaces by fewer. 0 does no search, and 1 only drops
    /// spare points. The time grows exponentially with the size.
    #[must_use]
    pub fn swap_size(mut self, size: usize) -> Self {
        self.swap_size = size;
        self
    }

    /// Limits the swaps. The layers, a first solution and the lower bound are always finished.
    #[must_use]
    pub fn control(mut self, control: SearchControl) -> Self {
        self.control = control;
        self
    }
}

impl Default for HittingSetOptions {
    fn default() -> Self {
        Self::new()
    }
}

/// Points of which every rectangle that has any holds one. Made by [`hitting_set`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HittingSet {
    chosen: Vec<u32>,
    empty: Vec<u32>,
    disjoint: Vec<u32>,
    finished: bool,
    layers: Vec<Vec<u32>>,
}

impl HittingSet {
    /// The chosen points, ascending.
    pub fn chosen(&self) -> &[u32] {
        &self.chosen
    }

    /// The rectangles that hold no point and so cannot be hit, ascending.
    pub fn empty_rectangles(&self) -> &[u32] {
        &self.empty
    }

    /// Rectangles that each hold a point and of which no two hold the same, ascending.
    pub fn disjoint_rectangles(&self) -> &[u32] {
        &self.disjoint
    }

    /// No hitting set is smaller than this, the number of
    /// [disjoint rectangles](Self::disjoint_rectangles).
    pub fn lower_bound(&self) -> usize {
        self.disjoint.len()
    }

    /// Whether the size is proven to be the least: it equals the lower bound.
    pub fn is_optimal(&self) -> bool {
        self.chosen.len() == self.lower_bound()
    }

    /// Whether it is proven that no swap of the given size helps. False only after a stop.
    pub fn is_locally_optimal(&self) -> bool {
        self.finished
    }

    /// The rectangles of each layer that was searched, as in [`support`](crate::support). Their
    /// number is the factor in the guarantee.
    pub fn layers(&self) -> &[Vec<u32>] {
        &self.layers
    }

    fn new(space: &RankSpace, swap_size: usize, watch: &Stopwatch) -> Self {
        let points = space.point_tree();
        let layers = Layering::of_boxes(space).layers;
        let mut chosen = Vec::new();
        let mut disjoint = Vec::new();
        let mut boxes = Vec::new();
        let mut finished = true;
        for layer in &layers {
            let family = Family::new(space.boxes_of(layer), &points);
            let packing = family.disjoint_rectangles();
            let report = |done, total, _| watch.report("swaps in a layer", done, Some(total), None);
            let goal = Goal { swap_size, lower_bound: packing.len(), watch, report: &report };
            let mut search = Search::new(&family, &family.first_solution());
            finished = search.run(&goal);
            chosen.extend(search.solution());
            boxes.extend(family.members());
            disjoint = std::cmp::max_by_key(disjoint, packing, Vec::len);
        }
        // The union hits everything, and searching it again can only shrink it.
        if layers.len() > 1 {
            let family = Family::new(boxes.into_iter(), &points);
            disjoint = std::cmp::max_by_key(disjoint, family.disjoint_rectangles(), Vec::len);
            let lower_bound = disjoint.len();
            let report = |done, total, size: usize| {
                let bounds = [lower_bound as f64, size as f64];
                watch.report("swaps in the union", done, Some(total), Some(bounds));
            };
            chosen.sort_unstable();
            chosen.dedup();
            let mut search = Search::new(&family, &chosen);
            finished = search.run(&Goal { swap_size, lower_bound, watch, report: &report });
            chosen = search.solution().collect::<Vec<RankPoint>>();
        }
        let mut chosen: Vec<u32> = chosen.into_iter().map(|point| space.index(point)).collect();
        chosen.sort_unstable();
        disjoint.sort_unstable();
        let empty = (0..).zip(&space.boxes).filter(|item| item.1.is_empty()).map(|item| item.0);
        Self { chosen, empty: empty.collect(), disjoint, finished, layers }
    }
}

/// Chooses few points so that every rectangle that holds a point holds a chosen one.
///
/// The least such set is NP-hard to find. This runs a local search in each non-piercing layer,
/// which replaces up to three chosen points by fewer while it can, and then the same search on the
/// union. With k layers the size is within a factor k + ε of the least, where ε tends to 0 as the
/// [swap size](HittingSetOptions::swap_size) grows (Pal, Raman, Ray and Singh, after Mustafa and
/// Ray). The [lower bound](HittingSet::lower_bound) tells how good one result is.
///
/// For a fixed swap size the time is polynomial, and near linear when each rectangle shares
/// points with few others. Of repeated points the first is chosen.
///
/// # Errors
/// [`SupportError`] names a non-finite point, or a reversed or non-finite rectangle.
///
/// ```
/// let points = [[0, 0], [2, 0], [4, 0]];
/// let found = planum_support::hitting_set(points, [[0, 0, 2, 1], [2, 0, 4, 1], [7, 7, 8, 8]])?;
/// assert_eq!(found.chosen(), [1]);
/// assert_eq!(found.empty_rectangles(), [2]);
/// assert!(found.is_optimal());
/// # Ok::<(), planum_support::SupportError>(())
/// ```
pub fn hitting_set(
    points: impl IntoIterator<Item: ToPoint>,
    rectangles: impl IntoIterator<Item: ToRect>,
) -> Result<HittingSet, SupportError> {
    hitting_set_with(points, rectangles, &HittingSetOptions::new())
}

/// [`hitting_set`] with options. A search that is stopped returns a valid set and bound.
///
/// # Errors
/// As for [`hitting_set`].
///
/// ```
/// use planum_support::{HittingSetOptions, SearchControl, hitting_set_with};
/// use std::time::Duration;
///
/// let control = SearchControl::new().time_limit(Duration::from_secs(5));
/// let options = HittingSetOptions::new().swap_size(4).control(control);
/// let found = hitting_set_with([[0, 0], [5, 5]], [[0, 0, 1, 1], [0, 0, 5, 5]], &options)?;
/// assert_eq!(found.chosen(), [0]);
/// # Ok::<(), planum_support::SupportError>(())
/// ```
pub fn hitting_set_with(
    points: impl IntoIterator<Item: ToPoint>,
    rectangles: impl IntoIterator<Item: ToRect>,
    options: &HittingSetOptions,
) -> Result<HittingSet, SupportError> {
    let watch = Stopwatch::start(&options.control);
    Ok(HittingSet::new(&RankSpace::new(points, rectangles)?, options.swap_size, &watch))
}
