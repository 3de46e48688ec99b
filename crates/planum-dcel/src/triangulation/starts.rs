//! A k-d tree over a sample of the triangles, which tells a walk where to start.

use super::parts::Parts;
use planum_predicates::{Point, Rect};

/// One triangle in so many is sampled. Odd, since regular meshes repeat in pairs.
const STRIDE: usize = 5;

/// A complete binary tree in one array: node `i` has the children `2i` and `2i + 1`.
#[derive(Clone, Debug, Default)]
pub(super) struct Starts {
    /// Where each node is cut. The last bit of the float, which hardly moves it, says "in y".
    cuts: Vec<f64>,
    leaves: Vec<u32>,
}

impl Starts {
    pub(super) fn new(parts: &Parts) -> Self {
        let centre = |corners: [u32; 3]| {
            let [a, b, c] = corners.map(|vertex| parts.point(vertex));
            [a.x / 3.0 + b.x / 3.0 + c.x / 3.0, a.y / 3.0 + b.y / 3.0 + c.y / 3.0]
        };
        let triangles = parts.triangles.iter().zip(0..u32::MAX).step_by(STRIDE);
        let mut sample: Vec<_> = triangles.map(|(&corners, id)| (centre(corners), id)).collect();
        let Some(depth) = sample.len().checked_ilog2() else { return Self::default() };
        let mut starts = Self { cuts: vec![0.0; 1 << depth], leaves: vec![0; 1 << depth] };
        starts.cut(1, &mut sample);
        starts
    }

    fn cut(&mut self, node: usize, sample: &mut [([f64; 2], u32)]) {
        if let Some(leaf) = node.checked_sub(self.cuts.len()) {
            self.leaves[leaf] = sample[0].1;
            return;
        }
        let few = sample.iter().step_by(sample.len() / 16 + 1).map(|entry| entry.0);
        let axis = usize::from(Rect::bounding(few).is_some_and(Rect::is_tall));
        let middle = sample.len() / 2;
        sample.select_nth_unstable_by(middle, |a, b| a.0[axis].total_cmp(&b.0[axis]));
        self.cuts[node] = f64::from_bits(sample[middle].0[axis].to_bits() & !1 | axis as u64);
        let (low, high) = sample.split_at_mut(middle);
        self.cut(2 * node, low);
        self.cut(2 * node + 1, high);
    }

    /// A triangle near a point, or `None` when there are no triangles.
    #[inline]
    pub(super) fn near(&self, point: Point) -> Option<u32> {
        let (coordinates, mut node) = ([point.x, point.y], 1);
        while let Some(&cut) = self.cuts.get(node) {
            node = 2 * node + usize::from(coordinates[cut.to_bits() as usize & 1] >= cut);
        }
        self.leaves.get(node - self.cuts.len()).copied()
    }
}
