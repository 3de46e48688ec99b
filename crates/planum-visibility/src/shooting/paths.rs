//! Shortest paths between the corners of a simple polygon, by the funnel method of Lee and Preparata
//! (*Euclidean shortest paths in the presence of rectilinear barriers*, 1984).
//!
//! Corners are numbered counterclockwise. The path is known up to the *apex*. From there the shortest
//! paths to the two ends of the next diagonal to cross, the *portal*, bend away from each other:
//!
//! ```text
//!   left o- - - - - - - - -o right
//!          `-o         o-´
//!              \     /
//!                 o apex
//! ```

use crate::{Point, Triangulation};
use planum_predicates::{Orientation, orientation};
use std::collections::VecDeque;

/// The two chains of the funnel, and the two ends of a portal.
const RIGHT: usize = 0;
const LEFT: usize = 1;

pub(super) struct Paths<'a> {
    points: &'a [Point],
    /// Each corner but the first and the last is the middle one of one triangle. Its *base* is the
    /// other two, `[low, high]`: the innermost diagonal that cuts it off.
    bases: Vec<[u32; 2]>,
    /// The diagonals to cross, in order.
    portals: Vec<[u32; 2]>,
    /// The corners after the apex on each chain.
    funnel: [VecDeque<u32>; 2],
}

impl<'a> Paths<'a> {
    pub(super) fn new(mesh: &Triangulation, ring: &[u32], points: &'a [Point]) -> Self {
        let mut numbers = vec![0; mesh.points().len()];
        for (&vertex, number) in ring.iter().zip(0..) {
            numbers[vertex as usize] = number;
        }
        let mut bases = vec![[0, 0]; ring.len()];
        for triangle in mesh.triangles() {
            let mut corners = triangle.map(|vertex| numbers[vertex as usize]);
            corners.sort_unstable();
            let [low, middle, high] = corners;
            bases[middle as usize] = [low, high];
        }
        Self { points, bases, portals: Vec::new(), funnel: Default::default() }
    }

    /// The path to a later corner, with every corner that it touches. O(the diagonals crossed).
    pub(super) fn between(&mut self, from: u32, to: u32) -> Vec<u32> {
        debug_assert!(from < to);
        self.find_portals(from, to);
        for chain in &mut self.funnel {
            chain.clear();
        }
        let mut path = vec![from];
        let mut last_portal = [from; 2];
        for step in 0..self.portals.len() {
            let portal = self.portals[step];
            for hand in [RIGHT, LEFT] {
                if portal[hand] != last_portal[hand] {
                    self.extend_chain(&mut path, hand, portal[hand]);
                }
            }
            last_portal = portal;
        }
        self.extend_chain(&mut path, RIGHT, to);
        path.extend(&self.funnel[RIGHT]);
        path
    }

    /// Lists the diagonals that separate two corners: outward those that cut off `from` alone, and
    /// then inward those that cut off `to` alone.
    fn find_portals(&mut self, from: u32, to: u32) {
        let bases = &self.bases;
        // A diagonal is a side of the triangle beyond it, whose middle corner is one of its ends.
        let enclosing = |&[low, high]: &[u32; 2]| {
            let middle = if bases[low as usize][1] == high { low } else { high };
            Some(bases[middle as usize])
        };
        let around = |corner: u32| std::iter::successors(Some(bases[corner as usize]), enclosing);
        self.portals.clear();
        let outward = around(from).take_while(|&[_, high]| from < high && high < to);
        // On the way out the higher corner is on the right, and on the way in the lower one.
        self.portals.extend(outward.map(|[low, high]| [high, low]));
        let first_inward = self.portals.len();
        self.portals.extend(around(to).take_while(|&[low, _]| from < low));
        self.portals[first_inward..].reverse();
    }

    /// Adds a corner to one chain of the funnel, whose apex is the end of `path`.
    fn extend_chain(&mut self, path: &mut Vec<u32>, hand: usize, corner: u32) {
        let point = |number: u32| self.points[number as usize];
        let turn = |a: u32, b: u32| orientation(point(a), point(b), point(corner));
        let [right, left] = &mut self.funnel;
        let (own, other, inward) = match hand {
            RIGHT => (right, left, Orientation::Counterclockwise),
            _ => (left, right, Orientation::Clockwise),
        };
        let mut apex = path[path.len() - 1];
        // A taut string leaves each corner at which it would turn into the funnel.
        while let Some(&end) = own.back() {
            let before_end = own.len().checked_sub(2).map_or(apex, |before| own[before]);
            if turn(before_end, end) != inward {
                break;
            }
            own.pop_back();
        }
        // Once it has left them all, it may wrap around the other chain, which moves the apex.
        while own.is_empty()
            && let Some(&bend) = other.front()
            && turn(apex, bend) != inward.reversed()
        {
            other.pop_front();
            path.push(bend);
            apex = bend;
        }
        own.push_back(corner);
    }
}
