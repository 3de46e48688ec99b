//! A lower bound from weights on empty triangles, in the manner of Sleator, Tarjan and Thurston.
//!
//! If no flip changes the total weight of a triangulation by more than 1, the difference of two
//! totals bounds their distance. The best weights solve a linear program, whose dual asks for the
//! fewest fractional flips that turn one set of triangles into the other. An iteration approaches
//! both; its weights are then rounded to integers and checked against every flip, so floating point
//! decides how good the bound is but never whether it holds.

mod ascent;
mod catalogue;
mod certificate;

use super::apexes::Apexes;
use crate::FlipsError;
use crate::options::Meter;
use crate::quad::{Quad, quad_triangles};
use ascent::Ascent;
use catalogue::Catalogue;
use certificate::Certificate;
use std::ops::{Add, Sub};

/// A flip as the numbers of the two triangles that go and the two that come.
type Exchange = [u32; 4];

/// What each triangle of an [`Exchange`] counts for in its [`change`].
const SIGNS: [f32; 4] = [-1.0, -1.0, 1.0, 1.0];

/// Four triangles that weigh no more than this cannot break the rule, so their flips need no list.
const LIGHT: f32 = 0.25;

/// What a flip adds to the total weight.
#[inline]
fn change<T: Add<Output = T> + Sub<Output = T>>(flip: Exchange, weight: impl Fn(usize) -> T) -> T {
    let [a, b, c, d] = flip.map(|triangle| weight(triangle as usize));
    (c + d) - (a + b)
}

#[derive(Default)]
pub(super) struct Weights {
    catalogue: Catalogue,
    ascent: Ascent,
    epochs: usize,
    /// How many certificates in a row have not raised the bound.
    stalls: usize,
    pub(super) best: Certificate,
}

impl Weights {
    /// Starts from any path between the two triangulations. The shorter it is, the sooner the
    /// weights settle.
    pub(super) fn new(path: impl Iterator<Item = Quad>) -> Self {
        let mut weights = Self::default();
        for quad in path {
            let flip = weights.catalogue.rows_of(quad);
            weights.ascent.add_step(flip, weights.catalogue.row_count());
        }
        weights
    }

    pub(super) fn bound(&self) -> usize {
        self.best.flips_for(self.best.rise)
    }

    /// Whether the bound stands still, and the fractional flips agree with it.
    pub(super) fn has_converged(&self) -> bool {
        self.stalls >= 1 && (self.ascent.cost() - self.bound() as f64).abs() < 1.0
    }

    /// Whether the other methods should have their turn. Most weights converge well before the cap.
    pub(super) fn is_settled(&self) -> bool {
        self.has_converged() || self.epochs >= 24
    }

    /// What a flip adds to the weight of the best certificate.
    #[inline]
    pub(super) fn gain(&self, quad: Quad) -> i64 {
        let rows = quad_triangles(quad).map(|corners| self.catalogue.row_of(corners));
        change(rows, |row| self.best.weight(row))
    }

    /// By how many flips this one falls short of a full gain: from 0 to 2. A path is as much
    /// longer than the unrounded bound as the slacks of its flips add up to.
    pub(super) fn slack(&self, quad: Quad) -> f32 {
        1.0 - self.gain(quad) as f32 / self.best.scale.max(1) as f32
    }

    pub(super) fn bytes(&self) -> usize {
        self.catalogue.bytes() + self.ascent.bytes() + self.best.bytes()
    }

    /// Improves the weights a little, and keeps their certificate if it is the best so far. After
    /// an error only the certificate may be used.
    pub(super) fn improve(
        &mut self,
        apexes: &mut Apexes,
        meter: &mut Meter,
    ) -> Result<(), FlipsError> {
        // Early on, most of the flips that hold the weights back are still unknown.
        for _ in 0..2 {
            self.epochs += 1;
            self.ascent.iterate((2 * self.epochs).min(30), meter)?;
            let held = self.ascent.bytes() + self.best.bytes();
            self.catalogue.open_heavy(&self.ascent.weights, held, apexes, meter)?;
            let near = self.catalogue.take_near(&self.ascent.weights, meter)?;
            self.ascent.reselect(near, self.catalogue.row_count());
        }
        let before = self.bound();
        let certificate = Certificate::of(&self.catalogue, &mut self.ascent, meter)?;
        if certificate.beats(&self.best) {
            self.best = certificate;
        }
        self.stalls = if self.bound() > before { 0 } else { self.stalls + 1 };
        Ok(())
    }
}
