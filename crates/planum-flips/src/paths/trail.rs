//! A path under construction that knows which flip made each triangle.
//!
//! Flips that share no triangle commute. So a flip cancels an earlier one, however long ago,
//! exactly when that one made both of its triangles.

use super::{FlipPath, Step};
use crate::edge_slots::{EdgeSlots, halves};
use crate::quad::Quad;
use planum_dcel::low_level::NONE;

/// One flip of a [`Trail`]. It is the *maker* of the two triangles that it leaves.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub(crate) slot: u32,
    pub(crate) cancelled: bool,
    quad: Quad,
    /// The makers of the two triangles it took, by ascending apex. Unlike left and right, that
    /// order does not depend on how often the slot has been turned.
    pub(crate) after: [u32; 2],
}

pub(crate) struct Trail {
    /// Where the path ends.
    pub(crate) mesh: EdgeSlots,
    pub(crate) records: Vec<Record>,
    /// By half-edge, the record that made its triangle, or [`NONE`].
    makers: Vec<u32>,
    /// The records that are not cancelled.
    pub(crate) len: usize,
}

impl Trail {
    pub(crate) fn new(mesh: EdgeSlots) -> Self {
        Self { makers: vec![NONE; 2 * mesh.slot_count()], mesh, records: Vec::new(), len: 0 }
    }

    /// Forgets the path, to begin a new one at its end. O(the records).
    pub(crate) fn restart(&mut self) {
        while let Some(record) = self.records.pop() {
            self.stamp(record.slot, [NONE; 2]);
        }
        self.len = 0;
    }

    #[inline]
    pub(crate) fn maker(&self, half: u32) -> u32 {
        self.makers[half as usize]
    }

    /// Whether flipping a slot would cancel a flip.
    #[inline]
    pub(crate) fn cancels(&self, slot: u32) -> bool {
        let [left, right] = halves(slot);
        self.maker(left) != NONE && self.maker(left) == self.maker(right)
    }

    /// Flips a slot that is known to be flippable.
    #[inline]
    pub(crate) fn push(&mut self, slot: u32) {
        let Some(quad @ [a, b, c, d]) = self.mesh.quad(slot) else { return };
        let [left, right] = halves(slot).map(|half| self.maker(half));
        let makers = if self.cancels(slot) {
            let record = &mut self.records[left as usize];
            record.cancelled = true;
            self.len -= 1;
            // The old triangles come back with their makers. Their apexes are a and b.
            let [low, high] = record.after;
            if a < b { [low, high] } else { [high, low] }
        } else {
            let after = if c < d { [left, right] } else { [right, left] };
            self.records.push(Record { slot, cancelled: false, quad, after });
            self.len += 1;
            [self.records.len() as u32 - 1; 2]
        };
        self.mesh.flip(slot);
        self.stamp(slot, makers);
    }

    /// Sets the makers of the left and the right triangle of a slot.
    #[inline]
    fn stamp(&mut self, slot: u32, makers: [u32; 2]) {
        for (half, maker) in halves(slot).into_iter().zip(makers) {
            for side in self.mesh.face(half) {
                self.makers[side as usize] = maker;
            }
        }
    }

    pub(crate) fn path(&self) -> FlipPath {
        let kept = self.records.iter().filter(|record| !record.cancelled);
        kept.map(|record| Step::flip(record.quad)).collect()
    }
}
