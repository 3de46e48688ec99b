//! Shortest paths between the corners of a simple polygon. Corners are numbered counterclockwise.

use crate::{Point, Triangulation};
use planum_predicates::{Orientation, orientation};
use std::collections::VecDeque;

pub(super) struct Paths<'a> {
    points: &'a [Point],
    /// Each corner but the first and the last is the middle one of one triangle: its other two.
    bases: Vec<[u32; 2]>,
    /// The diagonals to cross, as `[right, left]`.
    portals: Vec<[u32; 2]>,
    /// The shortest paths from the funnel's apex to the right and the left end of a portal.
    funnel: [VecDeque<u32>; 2],
}

impl<'a> Paths<'a> {
    pub(super) fn new(mesh: &Triangulation, ring: &[u32], points: &'a [Point]) -> Self {
        let mut numbers = vec![0; mesh.points().len()];
        ring.iter().zip(0..).for_each(|(&vertex, number)| numbers[vertex as usize] = number);
        let mut bases = vec![[0, 0]; ring.len()];
        for triangle in mesh.triangles() {
            let mut corners = triangle.map(|vertex| numbers[vertex as usize]);
            corners.sort_unstable();
            bases[corners[1] as usize] = [corners[0], corners[2]];
        }
        Self { points, bases, portals: Vec::new(), funnel: Default::default() }
    }

    /// The path to a later corner, with every corner that it touches. O(the diagonals crossed).
    pub(super) fn between(&mut self, from: u32, to: u32) -> Vec<u32> {
        let bases = &self.bases;
        // The nested diagonals that cut a corner off, from the innermost.
        let around = |corner: u32| {
            std::iter::successors(Some(bases[corner as usize]), |&[low, high]| {
                Some(bases[if bases[low as usize][1] == high { low } else { high } as usize])
            })
        };
        let mut portals = std::mem::take(&mut self.portals);
        portals.extend(
            around(from)
                .take_while(|&[_, high]| from < high && high < to)
                .map(|[low, high]| [high, low]),
        );
        let leaving = portals.len();
        portals.extend(around(to).take_while(|&[low, _]| from < low));
        portals[leaving..].reverse();

        let (mut path, mut last) = (vec![from], [from; 2]);
        self.funnel.iter_mut().for_each(VecDeque::clear);
        for portal in portals.drain(..) {
            for hand in (0..2).filter(|&hand| portal[hand] != last[hand]) {
                self.widen(&mut path, hand, portal[hand]);
            }
            last = portal;
        }
        self.widen(&mut path, 0, to);
        self.portals = portals;
        path.extend(&self.funnel[0]);
        path
    }

    /// Adds a corner to one hand of the funnel, whose apex is the end of `path`.
    fn widen(&mut self, path: &mut Vec<u32>, hand: usize, corner: u32) {
        let inward = if hand == 0 { Orientation::Counterclockwise } else { Orientation::Clockwise };
        let point = |number: u32| self.points[number as usize];
        let turn = |a: u32, b: u32| orientation(point(a), point(b), point(corner));
        let [right, left] = &mut self.funnel;
        let (own, other) = if hand == 0 { (right, left) } else { (left, right) };
        let mut apex = path[path.len() - 1];
        while let Some(&end) = own.back()
            && turn(own.len().checked_sub(2).map_or(apex, |before| own[before]), end) == inward
        {
            own.pop_back();
        }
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
