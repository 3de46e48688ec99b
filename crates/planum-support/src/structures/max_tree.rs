use std::ops::Range;

const FAN: usize = 16;
/// How many look-ups in a large array are begun together, so that their cache misses overlap.
pub(crate) const BATCH: usize = 32;

/// One cache line. The values are signed because every x86-64 compares those four at a time.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Node([i32; FAN]);

/// Row i keeps the lanes from i on.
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
        let (from, beyond) = (&FROM[lanes.start], &FROM[lanes.end]);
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
    pub(crate) fn warm(&self, places: impl IntoIterator<Item = u32>) {
        std::hint::black_box(places.into_iter().fold(0, |bits, place| bits | self.get(place)));
    }

    /// Sets a value that is no less than the one it replaces.
    #[inline]
    pub(crate) fn raise(&mut self, place: u32, value: u32) {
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
        let (mut place, mut value) = (place as usize, 0);
        for level in &mut self.levels {
            let node = &mut level[place / FAN];
            if node.0[place % FAN] == value {
                return;
            }
            node.0[place % FAN] = value;
            (place, value) = (place / FAN, node.max());
        }
    }

    /// The greatest value in a range; zero when it is empty.
    #[inline]
    pub(crate) fn max(&self, range: Range<u32>) -> u32 {
        let (mut start, mut end) = (range.start as usize, range.end as usize);
        let mut greatest = Node::default();
        for level in &self.levels {
            if start >= end {
                break;
            }
            let (first, last) = (start / FAN, (end - 1) / FAN);
            let lanes = start % FAN..(end - 1) % FAN + 1;
            if first == last {
                greatest.absorb(&level[first], lanes);
                break;
            }
            greatest.absorb(&level[first], lanes.start..FAN);
            greatest.absorb(&level[last], 0..lanes.end);
            (start, end) = (first + 1, last);
        }
        greatest.max() as u32
    }

    /// The first place after `place` whose value is not zero.
    #[inline]
    pub(crate) fn next_occupied(&self, place: u32) -> Option<u32> {
        let mut place = place as usize;
        for (height, level) in self.levels.iter().enumerate() {
            let later = level[place / FAN].occupied() & (!1 << (place % FAN));
            place /= FAN;
            if later != 0 {
                let first = |node: usize, bits: u32| node * FAN + bits.trailing_zeros() as usize;
                let below = self.levels[..height].iter().rev();
                let descend = |node: usize, level: &Vec<Node>| first(node, level[node].occupied());
                return Some(below.fold(first(place, later), descend) as u32);
            }
        }
        None
    }
}
