//! Corners between pieces, and the two rules by which a skinny triangle is left as it is.
//!
//! The first rule is that of Miller, Pav and Walkington (When and why Ruppert's algorithm works,
//! 2003). Pieces at an acute corner are split on *shells*, circles around the corner whose radii are
//! powers of two. If the corner is sharper than the bound, a triangle whose shortest side joins the
//! two pieces on one shell is left, since mending it would only make a smaller one like it.
//!
//! ```text
//!                   q ___---
//!             ___--|
//!    corner <___   |
//!               ---|___
//!                   p  ---
//! ```
//!
//! The second rule is what makes the work end at any angle: no side is mended that is far shorter
//! than the *local feature size*, the radius of the least disc that meets two separate parts of the
//! input. That size grows no faster than distance, so each vertex can carry an estimate of it.

use super::{Refiner, Role};
use crate::vector::Vector;
use planum_dcel::low_level::{next, previous};

/// Corners from this many degrees up need no shells.
const ACUTE: f64 = 85.0;
/// A corner below this many degrees would take hundreds of triangles for each doubling of the
/// distance, so all the triangles between its pieces are left.
const NEEDLE: f64 = 0.25;
/// Two distances from a corner that differ by less than this part are on one shell.
const SHELL_TOLERANCE: f64 = 1e-3;
/// No side is mended that is this many times shorter than the local feature size.
pub(super) const FINEST: f64 = 64.0;

/// The vertex at which two pieces meet, and their angle in degrees.
struct Corner {
    vertex: u32,
    angle: f64,
}

/// The angle from one direction counterclockwise to another, from -180 to 180 degrees.
fn angle_between(from: Vector, to: Vector) -> f64 {
    from.cross(to).atan2(from.dot(to)).to_degrees()
}

impl Refiner {
    /// Marks the pieces that enclose an acute angle of the inside.
    pub(super) fn find_corners(&mut self) {
        for spoke in self.mesh.half_edges() {
            let Some(first) = self.piece_along(spoke).filter(|_| self.is_inside(spoke)) else {
                continue;
            };
            let mut later = self.mesh.turn(spoke);
            while !self.mesh.is_constrained(later) {
                later = self.mesh.turn(later);
            }
            let Some(second) = self.piece_along(later).filter(|&second| second != first) else {
                continue;
            };
            let corner = self.mesh.origin(spoke);
            let pair = [first as usize, second as usize];
            let [from, to] = pair.map(|piece| self.pieces[piece].leaving(corner));
            if from.dot(to) <= 0.0 {
                continue;
            }
            let angle = angle_between(from, to);
            if (0.0..ACUTE).contains(&angle) {
                for number in pair {
                    let piece = &mut self.pieces[number];
                    piece.is_acute[usize::from(corner == piece.ends[1])] = true;
                    piece.is_sharp |= angle < self.bounds.angle;
                }
            }
        }
    }

    /// The corner that an edge cuts off, if its ends slide on two pieces that meet.
    fn corner_spanned(&self, [p, q]: [u32; 2]) -> Option<Corner> {
        let first = self.piece_under(p)?;
        let second = self.piece_under(q).filter(|_| self.role(p) != self.role(q))?;
        let vertex = first.ends.into_iter().find(|end| second.ends.contains(end))?;
        let angle = angle_between(first.leaving(vertex), second.leaving(vertex)).abs();
        Some(Corner { vertex, angle })
    }

    /// Whether the skinny triangle with this shortest side owes its shape to a sharp corner.
    pub(super) fn is_forced(&self, side: u32) -> bool {
        let others = [next(side), previous(side)];
        if others.iter().all(|&other| self.mesh.is_constrained(other)) {
            return true;
        }
        let is_on_sharp_piece = |corner: u32| self.piece_under(corner).is_some_and(|p| p.is_sharp);
        let ends = self.mesh.ends(side);
        if !ends.into_iter().any(is_on_sharp_piece) {
            return false;
        }
        if let Some(Corner { vertex, angle }) = self.corner_spanned(ends) {
            let [near, far] = ends.map(|end| self.mesh.length([vertex, end]));
            if angle < self.bounds.angle && (near - far).abs() <= SHELL_TOLERANCE * far {
                return true;
            }
        }
        let spans_needle = |side: u32| {
            self.corner_spanned(self.mesh.ends(side)).is_some_and(|corner| corner.angle < NEEDLE)
        };
        spans_needle(side) || others.into_iter().any(spans_needle)
    }

    pub(super) fn least_feature_size(&self, [p, q]: [u32; 2]) -> f64 {
        self.vertices[p as usize].feature_size.min(self.vertices[q as usize].feature_size)
    }

    pub(super) fn lower_feature_size(&mut self, vertex: u32, size: f64) {
        let known = &mut self.vertices[vertex as usize].feature_size;
        *known = known.min(size);
    }

    /// Lets a new sliding vertex and its neighbours learn the feature size from each other.
    pub(super) fn exchange_feature_sizes(&mut self, vertex: u32, neighbours: &[u32]) {
        for &neighbour in neighbours {
            let ends = [vertex, neighbour];
            let beyond = if self.are_separate(ends) { 0.0 } else { self.least_feature_size(ends) };
            let size = self.mesh.length(ends) + beyond;
            self.lower_feature_size(vertex, size);
            self.lower_feature_size(neighbour, size);
        }
    }

    /// Whether a sliding vertex and another lie on parts of the input that count as separate: those
    /// that do not meet, and those that meet at less than the least angle.
    fn are_separate(&self, [sliding, other]: [u32; 2]) -> bool {
        match self.role(other) {
            Role::Fixed => self.piece_under(sliding).is_some_and(|own| !own.ends.contains(&other)),
            Role::Sliding(_) if self.role(other) != self.role(sliding) => {
                let corner = self.corner_spanned([sliding, other]);
                corner.is_none_or(|corner| corner.angle < self.bounds.angle)
            }
            _ => false,
        }
    }
}
