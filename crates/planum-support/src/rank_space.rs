//! Points as ranks, and each rectangle as the least box of ranks around its points.

use crate::input::collect_rectangles;
use crate::rank_box::{RankBox, RankPoint};
use crate::structures::{BoxTree, Buckets, MaxTree};
use crate::{SupportError, ToRect};
use planum_predicates::{Point, Ranks, Rect, ToPoint, collect_points};

/// Binary searches that run in step, so that their cache misses overlap.
const BATCH: usize = 32;

/// Checked input, and what every call derives from it.
pub(crate) struct RankSpace {
    pub(crate) points: Vec<Point>,
    pub(crate) rectangles: Vec<Rect>,
    pub(crate) ranks: Ranks,
    /// The y-rank at each x-rank.
    pub(crate) heights: Vec<u32>,
    /// For each rectangle a box with the same points, and one on each side; or the empty box.
    pub(crate) boxes: Vec<RankBox>,
}

impl RankSpace {
    /// O((n + m) log n).
    pub(crate) fn new(
        points: impl IntoIterator<Item: ToPoint>,
        rectangles: impl IntoIterator<Item: ToRect>,
    ) -> Result<Self, SupportError> {
        Self::of_checked(collect_points(points)?, collect_rectangles(rectangles)?)
    }

    fn of_checked(points: Vec<Point>, rectangles: Vec<Rect>) -> Result<Self, SupportError> {
        let ranks = Ranks::new(&points)?;
        let heights: Vec<u32> =
            ranks.x_order().iter().map(|&index| ranks.ranks()[index as usize][1]).collect();
        let mut boxes = vec![RankBox::EMPTY; rectangles.len()];
        if !heights.is_empty() {
            for (tight, index) in shrink(loose_boxes(&points, &ranks, &rectangles), &heights) {
                boxes[index as usize] = tight;
            }
        }
        Ok(Self { points, rectangles, ranks, heights, boxes })
    }

    /// The input index of a point.
    pub(crate) fn index(&self, point: RankPoint) -> u32 {
        self.ranks.x_order()[point[0] as usize]
    }

    /// The boxes of some rectangles, each with its rectangle's index.
    pub(crate) fn boxes_of(&self, rectangles: &[u32]) -> impl Iterator<Item = (RankBox, u32)> {
        rectangles.iter().map(|&index| (self.boxes[index as usize], index))
    }

    /// The distinct points, ready for range queries.
    pub(crate) fn point_tree(&self) -> BoxTree {
        BoxTree::new(self.heights.iter().zip(0..).map(|(&y, x)| RankBox::at([x, y])))
    }
}

/// The ranks that each rectangle spans, with its index, unless it spans none.
fn loose_boxes(points: &[Point], ranks: &Ranks, rectangles: &[Rect]) -> Vec<(RankBox, u32)> {
    let xs: Vec<f64> = ranks.x_order().iter().map(|&index| points[index as usize].x).collect();
    let ys: Vec<f64> = ranks.y_order().iter().map(|&index| points[index as usize].y).collect();
    let mut boxes = Vec::with_capacity(rectangles.len());
    for (batch, first) in rectangles.chunks(BATCH).zip((0..).step_by(BATCH)) {
        let left = count_below(&xs, batch, |rectangle| rectangle.min.x);
        let right = count_below(&xs, batch, |rectangle| rectangle.max.x.next_up());
        let bottom = count_below(&ys, batch, |rectangle| rectangle.min.y);
        let top = count_below(&ys, batch, |rectangle| rectangle.max.y.next_up());
        for i in (0..batch.len()).filter(|&i| left[i] < right[i] && bottom[i] < top[i]) {
            let loose = RankBox { min: [left[i], bottom[i]], max: [right[i] - 1, top[i] - 1] };
            boxes.push((loose, first + i as u32));
        }
    }
    boxes
}

/// For each rectangle, how many of the ascending values are below its limit. There is a value.
fn count_below(values: &[f64], batch: &[Rect], limit: impl Fn(&Rect) -> f64) -> [u32; BATCH] {
    let limits: [f64; BATCH] = std::array::from_fn(|i| batch.get(i).map_or(0.0, &limit));
    let (mut counts, mut span) = ([0; BATCH], values.len() as u32);
    while span > 1 {
        let half = span / 2;
        for (count, &limit) in counts.iter_mut().zip(&limits) {
            let middle = *count + half;
            *count =
                std::hint::select_unpredictable(values[middle as usize] < limit, middle, *count);
        }
        span -= half;
    }
    std::array::from_fn(|i| counts[i] + u32::from(values[counts[i] as usize] < limits[i]))
}

/// Moves each side in to the nearest point, and drops the boxes that hold none.
fn shrink(mut boxes: Vec<(RankBox, u32)>, heights: &[u32]) -> Vec<(RankBox, u32)> {
    let last = heights.len() as u32 - 1;
    let (mut heights, mut turned_heights) = (heights.to_vec(), vec![0; heights.len()]);
    // Each sweep moves the right sides, and turns the plane for the next.
    for _ in 0..4 {
        let by_right = Buckets::new(boxes.iter().copied(), heights.len(), |item| item.0.max[0]);
        let mut passed = MaxTree::new(heights.len());
        boxes.clear();
        for (&y, x) in heights.iter().zip(0..) {
            passed.raise(y, x + 1);
            turned_heights[y as usize] = last - x;
            for &(mut loose, index) in by_right.get(x) {
                let end = passed.max(loose.min[1]..loose.max[1] + 1);
                if end > loose.min[0] {
                    loose.max[0] = end - 1;
                    boxes.push((loose.turned(last), index));
                }
            }
        }
        std::mem::swap(&mut heights, &mut turned_heights);
    }
    boxes
}
