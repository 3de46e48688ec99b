//! Rings cut into *chains*: runs of sides that go one way in x-order.

use super::buffer::reset;
use planum_dcel::{Point, Polygon};
use planum_predicates::low_level::{Site, orientation_estimate};
use planum_predicates::orientation;

/// Whether `a` comes before `b` in x-order. Equal x is rare or regular, so a branch is the fastest.
#[inline(always)]
pub(super) fn precedes(a: Point, b: Point) -> bool {
    if a.x != b.x { a.x < b.x } else { a.y < b.y }
}

/// Whether `point` is strictly left of the line from `a` to `b`. It has no branch on the answer.
#[inline(always)]
pub(super) fn is_left(a: Point, b: Point, point: Point) -> bool {
    #[cold]
    fn exactly(a: Point, b: Point, point: Point) -> bool {
        orientation(a, b, point).is_counterclockwise()
    }
    let (area, error) = orientation_estimate(a, b, point);
    if area.abs() > error { area > 0.0 } else { exactly(a, b, point) }
}

/// A corner at which a ring turns back in x-order, so that two chains start or end there.
///
/// Turns are numbered through all rings, and chain `i` leaves turn `i` along its ring.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Turn {
    /// The place of the corner, as the first of the chain that leaves it.
    pub(super) leaving_place: u32,
    /// Its place as the last of the chain that arrives. That differs at the first turn of a ring.
    pub(super) arriving_place: u32,
    pub(super) arriving_chain: u32,
    /// Whether both neighbours come later in x-order.
    pub(super) is_start: bool,
}

/// The corners and turns of a polygon.
#[derive(Clone, Debug, Default)]
pub(super) struct Turns {
    /// Each ring without immediate repeats, and then once more as far as its first turn. So the
    /// corners of a chain have consecutive *places* here.
    pub(super) corners: Vec<Site>,
    pub(super) turns: Vec<Turn>,
    /// The turns in x-order, with a coarse x in the high half and the number in the low half.
    keys: Vec<u64>,
    /// The places of the turns of one ring.
    places: Vec<u32>,
}

impl Turns {
    /// Cuts and sorts. `None` if a ring has no area for lack of corners, or two turns coincide.
    pub(super) fn set(&mut self, polygon: &Polygon) -> Option<()> {
        reset(&mut self.corners, 2 * polygon.points().len());
        reset(&mut self.turns, polygon.points().len());
        let mut first_index = 0;
        for ring in polygon.rings().filter(|ring| !ring.is_empty()) {
            self.add_ring(ring, first_index)?;
            first_index += ring.len() as u32;
        }
        self.sort()
    }

    /// The turns with their numbers, in x-order and in batches of a given size.
    pub(super) fn in_order(
        &self,
        batch_size: usize,
    ) -> impl Iterator<Item: Iterator<Item = (u32, Turn)> + Clone> {
        let numbered = |&key: &u64| (key as u32, self.turns[key as u32 as usize]);
        self.keys.chunks(batch_size).map(move |batch| batch.iter().map(numbered))
    }

    fn add_ring(&mut self, ring: &[Point], first_index: u32) -> Option<()> {
        let start = self.corners.len();
        let open = &ring[..=ring.iter().rposition(|&point| point != ring[0])?];
        let site = |(&point, index): (&Point, u32)| Site { point, index };
        self.corners
            .extend(open.iter().zip(first_index..first_index + open.len() as u32).map(site));
        let mut turn_count = self.find_turns(start);
        if turn_count.is_none() {
            self.drop_repeats(start);
            turn_count = self.find_turns(start);
        }
        let length = (self.corners.len() - start) as u32;
        let places = &self.places[..turn_count.filter(|_| length >= 3)?];

        let first_place = places[0] as usize;
        self.corners.extend_from_within(start..=first_place);
        let after_first = start + (first_place + 1 - start) % length as usize;
        let first_is_start =
            precedes(self.corners[first_place].point, self.corners[after_first].point);
        let first_turn = self.turns.len();
        self.turns.extend(places.iter().enumerate().map(|(number, &place)| Turn {
            leaving_place: place,
            arriving_place: place,
            arriving_chain: ((first_turn + number) as u32).wrapping_sub(1),
            // Starts and ends alternate.
            is_start: first_is_start == number.is_multiple_of(2),
        }));
        self.turns[first_turn].arriving_place += length;
        self.turns[first_turn].arriving_chain = self.turns.len() as u32 - 1;
        Some(())
    }

    /// Lists the turns of the last ring and counts them. `None` if it repeats a corner at once.
    fn find_turns(&mut self, start: usize) -> Option<usize> {
        let ring = &self.corners[start..];
        if self.places.len() <= ring.len() {
            self.places.resize(ring.len() + 1, 0);
        }
        let first = ring[0].point;
        let mut was_rising = precedes(ring[ring.len() - 1].point, first);
        let mut has_repeat = false;
        let mut count = 0;
        let mut here = first;
        let following = ring[1..].iter().map(|corner| corner.point).chain([first]);
        following.enumerate().for_each(|(offset, next)| {
            let is_rising = if here.x != next.x {
                here.x < next.x
            } else {
                has_repeat |= here.y == next.y;
                here.y < next.y
            };
            // Every place is written and only a turn is kept, which needs no branch.
            self.places[count] = (start + offset) as u32;
            count += usize::from(is_rising != was_rising);
            was_rising = is_rising;
            here = next;
        });
        (!has_repeat).then_some(count)
    }

    #[cold]
    fn drop_repeats(&mut self, start: usize) {
        let mut last = start;
        for place in start + 1..self.corners.len() {
            if self.corners[place].point != self.corners[last].point {
                last += 1;
                self.corners[last] = self.corners[place];
            }
        }
        self.corners.truncate(last + 1);
    }

    /// Sorts whole numbers, which is fast, and settles their few ties by the exact order.
    fn sort(&mut self) -> Option<()> {
        let Self { corners, turns, keys, .. } = self;
        let point = |turn: &Turn| corners[turn.leaving_place as usize].point;
        let mut least = f64::INFINITY;
        let mut greatest = f64::NEG_INFINITY;
        for x in turns.iter().map(|turn| point(turn).x) {
            least = if x < least { x } else { least };
            greatest = if x > greatest { x } else { greatest };
        }
        // This never decreases with x, also where the scale is zero or infinite.
        let scale = f64::from(u32::MAX) / (greatest - least);
        let coarse_x = |turn: &Turn| ((point(turn).x - least) * scale) as u32;
        let key = |(number, turn): (usize, &Turn)| u64::from(coarse_x(turn)) << 32 | number as u64;
        keys.clear();
        keys.extend(turns.iter().enumerate().map(key));
        keys.sort_unstable();

        let position = |key: u64| point(&turns[key as u32 as usize]);
        for tie in keys.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|tie| tie.len() > 1) {
            tie.sort_unstable_by(|&a, &b| position(a).cmp_xy(position(b)));
            if tie.windows(2).any(|pair| position(pair[0]) == position(pair[1])) {
                return None;
            }
        }
        Some(())
    }
}
