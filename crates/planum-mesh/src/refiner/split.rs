//! Splitting subsegments.

use super::petal::FILL;
use super::{Refiner, Role};
use crate::bounds::EQUILATERAL_AREA;
use crate::shape::RESOLUTION;
use crate::vector::Vector;
use planum_dcel::Point;
use planum_dcel::low_level::{edge_key, triangle_of};
use smallvec::SmallVec;
use std::collections::VecDeque;

type Neighbours = SmallVec<[u32; 16]>;

impl Refiner {
    /// Divides the pieces into subsegments that suit the bounds on area. The halves wait their turn,
    /// so that a limit on points leaves all pieces divided alike.
    pub(super) fn split_long_subsegments(&mut self) {
        if !self.bounds.limits_area() {
            return;
        }
        let mut open: VecDeque<[u32; 2]> = self.pieces.iter().map(|piece| piece.ends).collect();
        while let Some(ends) = open.pop_front() {
            if !self.may_go_on("adding points") {
                return;
            }
            let Some(subsegment) = self.mesh.find_edge(ends) else { continue };
            if self.parts_needed(subsegment) > 1.0
                && let Some(vertex) = self.split(subsegment)
            {
                open.extend(ends.map(|end| [end, vertex]));
            }
        }
    }

    /// Splits an encroached subsegment, and removes the free neighbours in its diametral circle, as
    /// Chew does (Guaranteed-quality mesh generation for curved surfaces, 1993).
    pub(super) fn split_and_clear(&mut self, subsegment: u32) -> bool {
        let ends = self.mesh.ends(subsegment);
        let Some(vertex) = self.split(subsegment) else { return false };
        let [first, second] = ends.map(|end| self.mesh.length([vertex, end]));
        let reach = first.min(second);
        for neighbour in self.inner_neighbours(vertex) {
            if self.role(neighbour) == Role::Free && self.mesh.length([vertex, neighbour]) < reach {
                // The triangles that fill the star take slots of the old ones.
                let star: Neighbours = self.mesh.spokes(neighbour).map(triangle_of).collect();
                self.mesh.remove(neighbour);
                self.release(neighbour);
                for triangle in star {
                    self.examine(triangle);
                }
            }
        }
        self.examine_star(vertex);
        true
    }

    /// Adds a sliding vertex on a subsegment, if its piece, rounding and the limit allow that.
    fn split(&mut self, subsegment: u32) -> Option<u32> {
        let ends = self.mesh.ends(subsegment);
        let piece = self.piece_along(subsegment)?;
        if self.pieces[piece as usize].is_kept || self.unsplittable.contains(&edge_key(ends)) {
            return None;
        }
        let point = self.split_point(subsegment, piece)?;
        let feature_size = self.max_area_beside(subsegment).sqrt();
        let vertex = self.new_vertex(point, Role::Sliding(piece), feature_size)?;
        if !self.mesh.split_edge(subsegment, vertex) {
            self.release(vertex);
            self.unsplittable.insert(edge_key(ends));
            // The attempt may have renumbered the triangles around, which outdates the queue.
            self.examine_star(ends[0]);
            self.examine_star(ends[1]);
            return None;
        }
        self.exchange_feature_sizes(vertex, &self.inner_neighbours(vertex));
        Some(vertex)
    }

    /// On a shell beside an acute corner, and otherwise near the middle, so that both halves divide
    /// evenly into the parts that the bounds on area ask for.
    fn split_point(&self, subsegment: u32, piece: u32) -> Option<Point> {
        let piece = &self.pieces[piece as usize];
        let [mut from, mut to] = self.mesh.ends(subsegment);
        let is_acute = |end: u32| (0..2).any(|at| piece.ends[at] == end && piece.is_acute[at]);
        if is_acute(to) {
            std::mem::swap(&mut from, &mut to);
        }
        let length = self.mesh.length([from, to]);
        let parts = self.parts_needed(subsegment);
        let distance = if is_acute(from) {
            power_of_two_below(length / 1.5)
        } else if parts > 2.0 && parts.is_finite() && !piece.is_sharp {
            length * ((parts / 2.0).floor() / parts)
        } else {
            length / 2.0
        };
        let start = self.mesh.point(from);
        let wanted = start + Vector::direction(start, self.mesh.point(to)) * distance;
        let point = piece.project(&self.mesh, wanted);
        let error = wanted.distance(point) + RESOLUTION * wanted.x.abs().max(wanted.y.abs());
        (point.is_finite() && error < length / 8.0).then_some(point)
    }

    /// Into how many sides of equilateral triangles, of the greatest area there, a subsegment divides.
    fn parts_needed(&self, subsegment: u32) -> f64 {
        let side = (FILL * self.max_area_beside(subsegment) / EQUILATERAL_AREA).sqrt();
        (self.mesh.length(self.mesh.ends(subsegment)) / side).ceil()
    }

    /// The lesser of the bounds on area on the two sides of a subsegment's middle.
    fn max_area_beside(&self, subsegment: u32) -> f64 {
        let [a, b] = self.mesh.ends(subsegment).map(|end| self.mesh.point(end));
        let middle = a + Vector::between(a, b) * 0.5;
        let beside = [subsegment, self.mesh.opposite(subsegment)];
        let sources = beside.into_iter().filter_map(|side| self.mesh.region(triangle_of(side)));
        let areas = sources.map(|source| self.bounds.max_area(source, || middle));
        areas.fold(f64::INFINITY, f64::min)
    }

    /// The neighbours of a vertex along the edges that border the inside.
    pub(super) fn inner_neighbours(&self, vertex: u32) -> Neighbours {
        let is_inner =
            |&spoke: &u32| self.is_inside(spoke) || self.is_inside(self.mesh.opposite(spoke));
        self.mesh.spokes(vertex).filter(is_inner).map(|spoke| self.mesh.target(spoke)).collect()
    }
}

/// The greatest power of two that is at most a positive number, or zero for a subnormal one.
fn power_of_two_below(value: f64) -> f64 {
    let exponent_bits = f64::INFINITY.to_bits();
    f64::from_bits(value.to_bits() & exponent_bits)
}
