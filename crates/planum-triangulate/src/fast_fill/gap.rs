//! The space between two chains that are neighbours on the sweep line.
//!
//! Every gap proves that its floor stays strictly below its ceiling. An empty gap tests each corner
//! against the side across from it. A filled gap needs no test of its own: it is cut into monotone
//! pieces whose triangles are all counterclockwise, so each vertical line meets each piece in an
//! interval of positive length. `None` means that the proof has failed.

use super::cursor::Cursor;
use super::front::{CEILING, FLOOR, Front, Fronts};
use super::output::Output;
use super::turns::{is_left, precedes};
use planum_dcel::Point;
use planum_predicates::low_level::Site;
use std::hint::select_unpredictable;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gap {
    pub(super) floor: Cursor,
    pub(super) ceiling: Cursor,
    pub(super) winding: i32,
    pub(super) is_filled: bool,
    /// Only in a filled gap.
    pub(super) front: Front,
}

impl Gap {
    /// The next corner if it comes before a turn, and whether it is on the floor.
    #[inline(always)]
    fn next_corner(&self, corners: &[Site], turn: Point) -> Option<(Site, bool)> {
        let low = &corners[self.floor.next as usize];
        let high = &corners[self.ceiling.next as usize];
        let is_on_floor = precedes(low.point, high.point);
        let corner = *select_unpredictable(is_on_floor, low, high);
        precedes(corner.point, turn).then_some((corner, is_on_floor))
    }

    /// Takes a filled gap through its corners before a turn.
    #[inline(always)]
    pub(super) fn fill_up_to(
        &mut self,
        corners: &[Site],
        turn: Point,
        fronts: &mut Fronts,
        output: &mut impl Output,
    ) -> Option<()> {
        while let Some((corner, is_on_floor)) = self.next_corner(corners, turn) {
            if is_on_floor {
                fronts.extend::<FLOOR>(&mut self.front, corner, output)?;
                self.floor.advance();
            } else {
                fronts.extend::<CEILING>(&mut self.front, corner, output)?;
                self.ceiling.advance();
            }
        }
        Some(())
    }

    /// Takes an empty gap through its corners before a turn.
    #[inline(always)]
    pub(super) fn check_up_to(&mut self, corners: &[Site], turn: Point) -> Option<()> {
        if !(self.floor.is_chain() && self.ceiling.is_chain()) {
            // The gap is unbounded, so its one chain has nothing to meet.
            for border in [&mut self.floor, &mut self.ceiling] {
                if border.is_chain() {
                    border.seek(corners, turn);
                }
            }
            return Some(());
        }
        while let Some((corner, is_on_floor)) = self.next_corner(corners, turn) {
            // The side across the gap, in the direction that has the gap on its left.
            let forward = [self.floor.passed(), self.floor.next];
            let backward = [self.ceiling.next, self.ceiling.passed()];
            let [from, to] = select_unpredictable(is_on_floor, backward, forward);
            is_left(corners[from as usize].point, corners[to as usize].point, corner.point)
                .then_some(())?;
            self.floor.advance_if(is_on_floor);
            self.ceiling.advance_if(!is_on_floor);
        }
        Some(())
    }

    /// Checks that a turn, up to which the gap has come, lies strictly inside it.
    #[inline(always)]
    pub(super) fn check_holds(&self, corners: &[Site], turn: Point) -> Option<()> {
        if self.floor.is_chain() {
            let [earlier, later] = self.floor.side(corners);
            is_left(earlier, later, turn).then_some(())?;
        }
        if self.ceiling.is_chain() {
            let [earlier, later] = self.ceiling.side(corners);
            is_left(later, earlier, turn).then_some(())?;
        }
        Some(())
    }
}
