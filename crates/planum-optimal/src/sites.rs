//! The distinct points, scaled and renumbered so that near points have near numbers.

use crate::scale::Scale;
use planum_predicates::low_level::Site;
use planum_predicates::{Orientation, Point, Rect, orientation};
use std::ops::Range;

/// The most points in a leaf of the tree.
pub(crate) const LEAF: usize = 32;

/// The vertices in the order of a balanced k-d tree, which depends on their positions alone.
///
/// Node 1 is the root, and node `i` has the children `2 * i` and `2 * i + 1`.
pub(crate) struct Sites {
    /// The positions for predicates.
    pub(crate) points: Vec<Point>,
    /// The input index of each vertex.
    pub(crate) indices: Vec<u32>,
    /// The tight box of each node, in measured units.
    pub(crate) boxes: Vec<Rect>,
    shrunk: Option<Vec<Point>>,
    leaf_starts: Vec<u32>,
}

impl Sites {
    /// Arranges distinct sites that come in x-order. O(n log n).
    pub(crate) fn new(mut sites: Vec<Site>, scale: Scale) -> Self {
        let leaves = sites.len().div_ceil(LEAF).next_power_of_two();
        let origin = Rect::spanning(Point::default(), Point::default());
        let mut tree = Self {
            points: Vec::new(),
            indices: Vec::new(),
            boxes: vec![origin; 2 * leaves],
            shrunk: None,
            leaf_starts: vec![0],
        };
        tree.divide(1, &mut sites, scale);
        tree.points = sites.iter().map(|site| scale.exact(site.point)).collect();
        tree.indices = sites.iter().map(|site| site.index).collect();
        if !scale.is_lossless() {
            tree.shrunk = Some(sites.iter().map(|site| scale.measured(site.point)).collect());
        }
        tree
    }

    fn divide(&mut self, node: usize, sites: &mut [Site], scale: Scale) {
        if let Some(bounds) = Rect::bounding(sites.iter().map(|site| site.point)) {
            self.boxes[node] =
                Rect::spanning(scale.measured(bounds.min), scale.measured(bounds.max));
        }
        if node >= self.first_leaf() {
            let start = self.leaf_starts[node - self.first_leaf()];
            return self.leaf_starts.push(start + sites.len() as u32);
        }
        let middle = sites.len() / 2;
        if self.boxes[node].is_tall() {
            sites.select_nth_unstable_by(middle, |a, b| a.point.cmp_yx(b.point));
        } else {
            sites.select_nth_unstable_by(middle, |a, b| a.point.cmp_xy(b.point));
        }
        let (first, second) = sites.split_at_mut(middle);
        self.divide(2 * node, first, scale);
        self.divide(2 * node + 1, second, scale);
    }

    /// The node of the first leaf, which is also the number of leaves.
    #[inline]
    pub(crate) fn first_leaf(&self) -> usize {
        self.boxes.len() / 2
    }

    /// The vertices of a node that is a leaf.
    #[inline]
    pub(crate) fn leaf(&self, node: usize) -> Range<usize> {
        let leaf = node - self.first_leaf();
        self.leaf_starts[leaf] as usize..self.leaf_starts[leaf + 1] as usize
    }

    /// The positions for lengths, whose differences never overflow.
    #[inline]
    pub(crate) fn measured(&self) -> &[Point] {
        self.shrunk.as_ref().unwrap_or(&self.points)
    }

    #[inline]
    pub(crate) fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    #[inline]
    pub(crate) fn length(&self, a: u32, b: u32) -> f64 {
        self.measured()[a as usize].distance(self.measured()[b as usize])
    }

    #[inline]
    pub(crate) fn turn(&self, a: u32, b: u32, c: u32) -> Orientation {
        orientation(self.point(a), self.point(b), self.point(c))
    }
}
