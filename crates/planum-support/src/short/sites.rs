//! The distinct points in a k-d tree, and the pairs among them by length.
//!
//! A *vertex* is a place in the tree's order. So each node holds a run of vertices, an ascending
//! list of vertices splits as the tree does, and near points are near in memory.

use planum_dcel::low_level::{NodeId, Subtree, Tree, edge_key};
use planum_predicates::low_level::{Site, power_of_two};
use planum_predicates::{Point, Rect};
use std::ops::Range;

const LEAF: usize = 8;
/// A search reads so few candidates one by one.
const SCANNED: usize = 16;
/// Lengths are measured with the largest coordinate near this power of two. No square overflows.
const MEASURED_EXPONENT: f64 = 400.0;
/// Beside one far point, such as a marker for missing data, all other squares would underflow. So
/// a length below `1 / MAGNIFIER` is measured again, `MAGNIFIER²` times as large. Only distances
/// below 2⁻¹⁸⁰⁰ of the largest coordinate still vanish.
const MAGNIFIER: f64 = power_of_two(450);
/// The sign bit marks the squares that are not magnified, and sorts them after those that are.
const UNMAGNIFIED: u64 = 1 << 63;

/// Two vertices, as `[low, high]`.
pub(crate) type Edge = [u32; 2];

/// An edge that is ordered by its rounded length, and then by its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pair {
    /// The bits of the squared length, which order as it does, with [`UNMAGNIFIED`].
    square: u64,
    pub(crate) edge: Edge,
}

impl Pair {
    /// Before every pair of two vertices.
    pub(crate) const LEAST: Self = Self { square: 0, edge: [0, 0] };

    /// In a unit that is the same for all pairs of the sites. It is below 2⁴⁰⁴.
    pub(crate) fn length(self) -> f64 {
        let length = f64::from_bits(self.square & !UNMAGNIFIED).sqrt();
        if self.square & UNMAGNIFIED == 0 { length / MAGNIFIER / MAGNIFIER } else { length }
    }
}

/// A node of the tree.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    subtree: Subtree<'a, Site, LEAF>,
    node: NodeId,
    first: u32,
}

impl<'a> Cell<'a> {
    /// A number of its own, below [`Sites::cell_bound`].
    pub(crate) fn index(self) -> usize {
        self.node.index()
    }

    pub(crate) fn bounds(self) -> Rect {
        *self.subtree.summary()
    }

    pub(crate) fn sites(self) -> &'a [Site] {
        self.subtree.items()
    }

    pub(crate) fn vertices(self) -> Range<u32> {
        self.first..self.first + self.sites().len() as u32
    }

    #[inline]
    pub(crate) fn halves(self) -> Option<[Self; 2]> {
        let [low, high] = self.subtree.halves()?;
        let [low_node, high_node] = self.node.children();
        let middle = self.first + low.items().len() as u32;
        Some([
            Self { subtree: low, node: low_node, first: self.first },
            Self { subtree: high, node: high_node, first: middle },
        ])
    }
}

/// Whether two closed rectangles share a point.
#[inline]
pub(crate) fn meet(a: Rect, b: Rect) -> bool {
    (a.min.x <= b.max.x) & (b.min.x <= a.max.x) & (a.min.y <= b.max.y) & (b.min.y <= a.max.y)
}

pub(crate) struct Sites {
    tree: Tree<Site, LEAF>,
    /// The power of two by which coordinates are multiplied before they are measured.
    scale: f64,
}

impl Sites {
    /// From distinct sites in x-order, so that the vertices depend on the positions alone.
    pub(crate) fn new(sites: Vec<Site>) -> Self {
        let magnitudes = sites.iter().map(|site| site.point.x.abs().max(site.point.y.abs()));
        let exponent = MEASURED_EXPONENT - magnitudes.fold(0.0, f64::max).log2();
        let scale = power_of_two(exponent.clamp(-1000.0, 1000.0) as i32);
        Self { tree: Tree::of_sites(sites), scale }
    }

    /// The site of each vertex.
    pub(crate) fn all(&self) -> &[Site] {
        self.tree.items()
    }

    #[inline]
    pub(crate) fn point(&self, vertex: u32) -> Point {
        self.all()[vertex as usize].point
    }

    pub(crate) fn input_index(&self, vertex: u32) -> u32 {
        self.all()[vertex as usize].index
    }

    /// Edges as `[low, high]` input indices, ascending.
    pub(crate) fn input_edges(&self, edges: &[Edge]) -> Vec<[u32; 2]> {
        let named = |edge: &Edge| edge_key(edge.map(|vertex| self.input_index(vertex)));
        let mut edges: Vec<[u32; 2]> = edges.iter().map(named).collect();
        edges.sort_unstable();
        edges
    }

    pub(crate) fn root(&self) -> Cell<'_> {
        Cell { subtree: self.tree.root(), node: NodeId::ROOT, first: 0 }
    }

    pub(crate) fn cell_bound(&self) -> usize {
        2 * self.all().len().div_ceil(LEAF).next_power_of_two()
    }

    #[inline]
    pub(crate) fn pair(&self, [a, b]: [u32; 2]) -> Pair {
        Pair { square: self.square(self.point(a), self.point(b)), edge: [a.min(b), a.max(b)] }
    }

    /// Rounding is monotone, so a point that is no further on either axis has no greater square.
    #[inline]
    fn square(&self, a: Point, b: Point) -> u64 {
        let dx = a.x * self.scale - b.x * self.scale;
        let dy = a.y * self.scale - b.y * self.scale;
        let square = dx * dx + dy * dy;
        if square >= 1.0 / (MAGNIFIER * MAGNIFIER) {
            return square.to_bits() | UNMAGNIFIED;
        }
        // In this order, no factor overflows and none underflows before its square would.
        let [dx, dy] = [a.x - b.x, a.y - b.y].map(|span| span * MAGNIFIER * self.scale * MAGNIFIER);
        (dx * dx + dy * dy).to_bits()
    }

    /// Appends the vertices within `bounds` that pass a test, ascending.
    pub(crate) fn list(&self, bounds: Rect, holds: impl Fn(Point) -> bool, found: &mut Vec<u32>) {
        list_below(self.root(), bounds, &holds, found);
    }

    /// Replaces `found` by the first pairs of a query, ascending.
    pub(crate) fn nearest(
        &self,
        query: Nearest<'_>,
        excludes: impl FnMut(Range<usize>) -> bool,
        found: &mut Vec<Pair>,
    ) {
        found.clear();
        let origin = self.point(query.from);
        let mut search = NearestSearch { sites: self, query, origin, excludes, found };
        search.descend(self.root(), 0..query.among.len());
    }
}

fn list_below(cell: Cell<'_>, bounds: Rect, holds: &impl Fn(Point) -> bool, found: &mut Vec<u32>) {
    let Some(halves) = cell.halves() else {
        let is_held = |site: &Site| bounds.contains(site.point) && holds(site.point);
        let held = cell.vertices().zip(cell.sites()).filter(|(_, site)| is_held(site));
        found.extend(held.map(|(vertex, _)| vertex));
        return;
    };
    for half in halves {
        if meet(half.bounds(), bounds) {
            list_below(half, bounds, holds, found);
        }
    }
}

/// A query for the first `count` pairs after `after` that join `from` to one of some vertices.
///
/// Its filter is given runs of places in `among`, and last of all single ones. It may exclude a
/// run in which it wants no vertex.
#[derive(Clone, Copy)]
pub(crate) struct Nearest<'a> {
    pub(crate) from: u32,
    /// Ascending.
    pub(crate) among: &'a [u32],
    pub(crate) after: Pair,
    /// At least 1.
    pub(crate) count: usize,
}

struct NearestSearch<'a, F> {
    sites: &'a Sites,
    query: Nearest<'a>,
    origin: Point,
    excludes: F,
    found: &'a mut Vec<Pair>,
}

impl<F: FnMut(Range<usize>) -> bool> NearestSearch<'_, F> {
    /// `places` are those of the candidates that lie in the cell.
    fn descend(&mut self, cell: Cell<'_>, places: Range<usize>) {
        if places.is_empty() || (self.excludes)(places.clone()) {
            return;
        }
        let Some([low, high]) = cell.halves().filter(|_| places.len() > SCANNED) else {
            for place in places {
                self.offer(place);
            }
            return;
        };
        // Neither half takes more candidates than it has vertices, which narrows the bisection.
        let earliest = places.start.max(places.end.saturating_sub(high.sites().len()));
        let latest = places.end.min(places.start + low.sites().len());
        let undecided = &self.query.among[earliest..latest];
        let middle = earliest + undecided.partition_point(|&vertex| vertex < high.first);
        let mut halves = [
            (self.gap(low), low, places.start..middle),
            (self.gap(high), high, middle..places.end),
        ];
        if halves[1].0 < halves[0].0 {
            halves.swap(0, 1);
        }
        for (gap, half, places) in halves {
            if self.last_wanted().is_none_or(|last| gap <= last.square) {
                self.descend(half, places);
            }
        }
    }

    /// No pair from the origin into the cell has a lesser square.
    #[inline]
    fn gap(&self, cell: Cell<'_>) -> u64 {
        let Rect { min, max } = cell.bounds();
        let Point { x, y } = self.origin;
        self.sites.square(self.origin, Point::new(x.max(min.x).min(max.x), y.max(min.y).min(max.y)))
    }

    #[inline]
    fn last_wanted(&self) -> Option<Pair> {
        self.found.get(self.query.count - 1).copied()
    }

    #[inline]
    fn offer(&mut self, place: usize) {
        let Nearest { from, among, after, count } = self.query;
        let pair = self.sites.pair([from, among[place]]);
        let is_wanted = self.last_wanted().is_none_or(|last| pair < last) && after < pair;
        if !is_wanted || among[place] == from || (self.excludes)(place..place + 1) {
            return;
        }
        self.found.truncate(count - 1);
        let mut rank = self.found.len();
        self.found.push(pair);
        while rank > 0 && pair < self.found[rank - 1] {
            self.found[rank] = self.found[rank - 1];
            rank -= 1;
        }
        self.found[rank] = pair;
    }
}
