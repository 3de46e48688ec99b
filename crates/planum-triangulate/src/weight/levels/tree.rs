//! A static k-d tree, for nearest-point queries under conditions.

use planum_dcel::{Point, Rect};
use planum_predicates::compare_distances;
use planum_predicates::low_level::Site;

const LEAF: usize = 4;

/// A search that narrows as it is offered points.
pub(super) trait Query {
    /// The nearer half of each node is searched first.
    fn centre(&self) -> Point;
    /// Whether the box surely holds no point of interest.
    fn excludes(&self, bounds: Rect) -> bool;
    fn offer(&mut self, site: Site);
}

pub(super) struct Tree {
    sites: Vec<Site>,
    /// The box of each node. Node 1 is the root, and node i has the halves 2i and 2i + 1.
    bounds: Vec<Rect>,
}

impl Tree {
    pub(super) fn new(mut sites: Vec<Site>) -> Self {
        let nodes = 2 * sites.len().div_ceil(LEAF).next_power_of_two();
        let mut bounds = vec![Rect::new(0.0, 0.0, 0.0, 0.0); nodes];
        split(&mut sites, 1, &mut bounds);
        Self { sites, bounds }
    }

    pub(super) fn search(&self, query: &mut impl Query) {
        self.visit(1, &self.sites, query);
    }

    fn visit(&self, node: usize, sites: &[Site], query: &mut impl Query) {
        if query.excludes(self.bounds[node]) {
            return;
        }
        if sites.len() <= LEAF {
            return sites.iter().for_each(|&site| query.offer(site));
        }
        let (low, high) = sites.split_at(sites.len() / 2);
        let mut halves = [(2 * node, low), (2 * node + 1, high)];
        let centre = query.centre();
        let [first, second] = halves.map(|half| nearest_in(self.bounds[half.0], centre));
        if first.distance(centre) > second.distance(centre) {
            halves.reverse();
        }
        halves.into_iter().for_each(|(node, sites)| self.visit(node, sites, query));
    }
}

fn split(sites: &mut [Site], node: usize, bounds: &mut [Rect]) {
    let Some(own) = Rect::bounding(sites.iter().map(|site| site.point)) else { return };
    bounds[node] = own;
    if sites.len() > LEAF {
        let (middle, tall) = (sites.len() / 2, own.is_tall());
        let key = |site: &Site| if tall { site.point.y } else { site.point.x };
        sites.select_nth_unstable_by(middle, |a, b| key(a).total_cmp(&key(b)));
        let (low, high) = sites.split_at_mut(middle);
        split(low, 2 * node, bounds);
        split(high, 2 * node + 1, bounds);
    }
}

/// The point of a box that is nearest to `point`.
#[inline]
pub(super) fn nearest_in(bounds: Rect, point: Point) -> Point {
    let Rect { min, max } = bounds;
    Point::new(point.x.max(min.x).min(max.x), point.y.max(min.y).min(max.y))
}

/// Whether all of a box is nearer to `point` than `a` is to `b`.
#[inline]
pub(super) fn is_within(bounds: Rect, point: Point, [a, b]: [Point; 2]) -> bool {
    bounds.corners().into_iter().all(|corner| compare_distances(point, corner, a, b).is_lt())
}
