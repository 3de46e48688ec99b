//! The triangles and flips that the weights have come across.
//!
//! A triangle that gets heavy is *opened*, which lists all the flips that it takes part in. Most of
//! those never come near to changing the weight too much, and stay *idle* here. Only the triangles
//! of the others get a *row* in the iteration; the rest weigh 0.

use super::ascent::NEAR;
use super::{Exchange, LIGHT, change};
use crate::FlipsError;
use crate::distance::apexes::Apexes;
use crate::map::{Map, map_bytes};
use crate::options::{Meter, bytes};
use crate::quad::{Quad, quad_triangles};
use planum_dcel::low_level::NONE;

#[derive(Default)]
pub(super) struct Catalogue {
    ids: Map<[u32; 3], u32>,
    /// By id.
    corners: Vec<[u32; 3]>,
    is_open: Vec<bool>,
    rows: Vec<u32>,
    /// By row.
    row_ids: Vec<u32>,
    /// By the ids of their triangles.
    idle: Vec<Exchange>,
}

impl Catalogue {
    pub(super) fn row_count(&self) -> usize {
        self.row_ids.len()
    }

    /// The row of a triangle, or [`NONE`].
    #[inline]
    pub(super) fn row_of(&self, corners: [u32; 3]) -> u32 {
        self.ids.get(&corners).map_or(NONE, |&id| self.rows[id as usize])
    }

    /// A flip by the rows of its triangles, which are added if need be.
    pub(super) fn rows_of(&mut self, quad: Quad) -> Exchange {
        quad_triangles(quad).map(|corners| {
            let id = self.id(corners);
            self.row(id)
        })
    }

    pub(super) fn is_row_open(&self, row: usize) -> bool {
        self.is_open[self.row_ids[row] as usize]
    }

    /// The idle flips by rows, with `no_row` for a triangle that has none.
    pub(super) fn idle_rows(&self, no_row: u32) -> Vec<Exchange> {
        let row = |id: u32| self.rows[id as usize].min(no_row);
        self.idle.iter().map(|flip| flip.map(row)).collect()
    }

    pub(super) fn bytes(&self) -> usize {
        let by_id = bytes(&self.corners) + bytes(&self.is_open) + bytes(&self.rows);
        map_bytes(&self.ids) + by_id + bytes(&self.row_ids) + bytes(&self.idle)
    }

    #[inline]
    fn id(&mut self, corners: [u32; 3]) -> u32 {
        *self.ids.entry(corners).or_insert_with(|| {
            self.corners.push(corners);
            self.is_open.push(false);
            self.rows.push(NONE);
            self.corners.len() as u32 - 1
        })
    }

    fn row(&mut self, id: u32) -> u32 {
        let row = &mut self.rows[id as usize];
        if *row == NONE {
            *row = self.row_ids.len() as u32;
            self.row_ids.push(id);
        }
        *row
    }

    /// Opens every triangle that is not [`LIGHT`], while other tables take `held` bytes.
    pub(super) fn open_heavy(
        &mut self,
        weights: &[f32],
        held: usize,
        apexes: &mut Apexes,
        meter: &mut Meter,
    ) -> Result<(), FlipsError> {
        let mut quads = Vec::new();
        for (row, weight) in weights.iter().enumerate() {
            if weight.abs() <= LIGHT || self.is_row_open(row) {
                continue;
            }
            // A table that grows is there twice for a moment, and the map is the largest.
            let growing = map_bytes(&self.ids);
            meter.hold(held + self.bytes() + growing + apexes.bytes(), "the weight bound")?;
            let own = self.row_ids[row];
            let [a, b, c] = self.corners[own as usize];
            for [a, b, c] in [[a, b, c], [b, c, a], [c, a, b]] {
                apexes.quads([a, b], Some(c), &mut quads, meter)?;
            }
            for quad in quads.drain(..) {
                let [_, beside, new, other_new] = quad_triangles(quad);
                let flip = [own, self.id(beside), self.id(new), self.id(other_new)];
                let is_listed = flip.iter().any(|&id| self.is_open[id as usize]);
                if !is_listed {
                    self.idle.push(flip);
                }
            }
            self.is_open[own as usize] = true;
        }
        Ok(())
    }

    /// Gives up the idle flips that are [`NEAR`] to changing the weight too much, by rows.
    pub(super) fn take_near(
        &mut self,
        weights: &[f32],
        meter: &mut Meter,
    ) -> Result<Vec<Exchange>, FlipsError> {
        meter.spend(2 * self.idle.len())?;
        let weight = |&row: &u32| weights.get(row as usize).copied().unwrap_or(0.0);
        let by_id: Vec<f32> = self.rows.iter().map(weight).collect();
        let is_near = |flip: &mut Exchange| change(*flip, |id| by_id[id]).abs() > NEAR;
        let mut near: Vec<Exchange> = self.idle.extract_if(.., is_near).collect();
        for id in near.as_flattened_mut() {
            *id = self.row(*id);
        }
        Ok(near)
    }
}
