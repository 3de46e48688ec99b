//! Range maxima over a row of fixed length: a segment tree whose nodes are cache lines.
//!
//! Each *lane* of a node holds the maximum of one child. So the value at a place is in lane
//! `place % FAN` of node `place / FAN`, and that node's number is its place in the level above.

use planum_predicates::low_level::prefetch;
use std::ops::Range;

/// The children of a node.
const FAN: usize = 16;
/// How many look-ups in a large array are begun together, so that their cache misses overlap.
pub(crate) const BATCH: usize = 32;

/// One cache line. The values are signed because every x86-64 compares those four at a time.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Node([i32; FAN]);

/// Masks: row i has all bits set in the lanes from i on.
const FROM: [Node; FAN + 1] = {
    let mut rows = [Node([-1; FAN]); FAN + 1];
    let mut row = 1;
    while row <= FAN {
        rows[row] = rows[row - 1];
        rows[row].0[row - 1] = 0;
        row += 1;
    }
    rows
};

impl Node {
    /// Raises each lane in the range to that of `other`.
    #[inline(always)]
    fn absorb(&mut self, other: &Self, lanes: Range<usize>) {
        let from = &FROM[lanes.start];
        let beyond = &FROM[lanes.end];
        // Masking all lanes, in place of looping over some, compiles to a few vector instructions.
        for lane in 0..FAN {
            self.0[lane] = self.0[lane].max(other.0[lane] & from.0[lane] & !beyond.0[lane]);
        }
    }

    #[inline]
    fn max(&self) -> i32 {
        self.0.into_iter().fold(0, i32::max)
    }

    /// A bit for each lane that is not zero.
    #[inline]
    fn occupied(&self) -> u32 {
        (0..FAN).fold(0, |bits, lane| bits | u32::from(self.0[lane] != 0) << lane)
    }
}

/// A fixed row of values below 2³¹, at first all zero, under a 16-way tree of maxima. Every call
/// takes O(log n).
pub(crate) struct MaxTree {
    /// From the values themselves up to a single node.
    levels: Vec<Vec<Node>>,
}

impl MaxTree {
    pub(crate) fn new(length: usize) -> Self {
        let above = |&nodes: &usize| (nodes > 1).then(|| nodes.div_ceil(FAN));
        let sizes = std::iter::successors(Some(length / FAN + 1), above);
        Self { levels: sizes.map(|nodes| vec![Node::default(); nodes]).collect() }
    }

    #[inline]
    pub(crate) fn get(&self, place: u32) -> u32 {
        self.levels[0][place as usize / FAN].0[place as usize % FAN] as u32
    }

    /// Brings places that are about to be used into the cache.
    #[inline]
    pub(crate) fn prefetch(&self, places: impl IntoIterator<Item = u32>) {
        prefetch(places.into_iter().map(|place| self.get(place)));
    }

    /// Sets a value that is no less than the one it replaces.
    #[inline]
    pub(crate) fn raise(&mut self, place: u32, value: u32) {
        debug_assert!(self.get(place) <= value && i32::try_from(value).is_ok());
        let mut place = place as usize;
        for level in &mut self.levels {
            let lane = &mut level[place / FAN].0[place % FAN];
            *lane = (value as i32).max(*lane);
            place /= FAN;
        }
    }

    /// Sets a value to zero.
    #[inline]
    pub(crate) fn clear(&mut self, place: u32) {
        let mut place = place as usize;
        let mut value = 0;
        for level in &mut self.levels {
            let node = &mut level[place / FAN];
            if node.0[place % FAN] == value {
                return;
            }
            node.0[place % FAN] = value;
            value = node.max();
            place /= FAN;
        }
    }

    /// The greatest value in a range; zero when it is empty.
    #[inline]
    pub(crate) fn max(&self, range: Range<u32>) -> u32 {
        let mut start = range.start as usize;
        let mut end = range.end as usize;
        let mut greatest = Node::default();
        for level in &self.levels {
            if start >= end {
                break;
            }
            let first = start / FAN;
            let last = (end - 1) / FAN;
            let lanes = start % FAN..(end - 1) % FAN + 1;
            if first == last {
                greatest.absorb(&level[first], lanes);
                break;
            }
            greatest.absorb(&level[first], lanes.start..FAN);
            greatest.absorb(&level[last], 0..lanes.end);
            // The nodes between those two are lanes of the level above.
            start = first + 1;
            end = last;
        }
        greatest.max() as u32
    }

    /// The first place after `place` whose value is not zero.
    #[inline]
    pub(crate) fn next_occupied(&self, place: u32) -> Option<u32> {
        let mut place = place as usize;
        for (height, level) in self.levels.iter().enumerate() {
            let later_lanes = !1 << (place % FAN);
            let later = level[place / FAN].occupied() & later_lanes;
            place /= FAN;
            if later != 0 {
                let first_of =
                    |node: usize, lanes: u32| node * FAN + lanes.trailing_zeros() as usize;
                let mut found = first_of(place, later);
                for level in self.levels[..height].iter().rev() {
                    found = first_of(found, level[found].occupied());
                }
                return Some(found as u32);
            }
        }
        None
    }
}
