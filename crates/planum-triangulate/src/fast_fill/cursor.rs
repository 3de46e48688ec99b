//! Places on a chain, which only ever move forward in x-order.

use super::turns::{is_left, precedes};
use planum_dcel::Point;
use planum_predicates::low_level::Site;
use std::hint::select_unpredictable;

/// The side of a chain that has been reached.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    /// The place of its later end.
    pub(super) next: u32,
    /// 1 if the ring runs forward in x-order here, and -1 if backward. 0 stands for no chain.
    pub(super) step: i32,
}

impl Cursor {
    #[inline(always)]
    pub(super) fn is_chain(self) -> bool {
        self.step != 0
    }

    #[inline(always)]
    pub(super) fn advance(&mut self) {
        self.next = self.next.wrapping_add_signed(self.step);
    }

    #[inline(always)]
    pub(super) fn advance_if(&mut self, condition: bool) {
        self.next = self.next.wrapping_add_signed(select_unpredictable(condition, self.step, 0));
    }

    /// The place of the side's earlier end.
    #[inline(always)]
    pub(super) fn passed(self) -> u32 {
        self.next.wrapping_add_signed(-self.step)
    }

    #[inline(always)]
    pub(super) fn side(self, corners: &[Site]) -> [Point; 2] {
        [corners[self.passed() as usize].point, corners[self.next as usize].point]
    }

    /// Moves to the side that reaches `point` in x-order, and returns it.
    #[inline(always)]
    pub(super) fn seek(&mut self, corners: &[Site], point: Point) -> [Point; 2] {
        while precedes(corners[self.next as usize].point, point) {
            self.advance();
        }
        self.side(corners)
    }
}

/// Where the last search left a chain. It holds a copy of that side, so that a step of a search
/// waits for one place in memory.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Probe {
    pub(super) side: [Point; 2],
    pub(super) cursor: Cursor,
}

impl Probe {
    /// Whether the chain passes strictly below a point on the sweep line.
    #[inline(always)]
    pub(super) fn is_below(&mut self, point: Point, corners: &[Site]) -> bool {
        if precedes(self.side[1], point) {
            self.side = self.cursor.seek(corners, point);
        }
        is_left(self.side[0], self.side[1], point)
    }
}
