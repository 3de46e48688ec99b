//! Following a ray from cell to cell.

use super::cells::{Cells, fetch};
use super::locator::Place;
use super::ray::{Ray, cmp_across};
use crate::Point;
use planum_dcel::low_level::NONE;
use planum_predicates::orientation;
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// What a ray meets, by a side of a cell.
#[derive(Clone, Copy)]
pub(super) enum Obstacle {
    /// The origin of the side.
    Corner(u32),
    /// Its interior.
    Side(u32),
}

pub(super) struct Flight<'a> {
    pub(super) cells: &'a Cells,
    pub(super) ray: &'a Ray,
}

/// The first of the sides `from..to` for which a test that is true and then false is false.
#[inline]
fn first_failure(cells: &Cells, mut from: u32, mut to: u32, test: impl Fn(u32) -> bool) -> u32 {
    let mut unfetched = u32::MAX;
    while from < to {
        if (8..unfetched).contains(&(to - from)) {
            // The places of the next three tests.
            let eighth = |i: u64| from + (u64::from(to - from) * i / 8) as u32;
            fetch((1..8).map(|i| cells.at(eighth(i)).cell));
            unfetched = (to - from) / 6;
        }
        let middle = from.midpoint(to);
        (from, to) = if test(middle) { (middle + 1, to) } else { (from, middle) };
    }
    from
}

impl Flight<'_> {
    /// The first corner or wall on the ray, which starts at `place`.
    pub(super) fn end(&self, place: Place) -> Option<Obstacle> {
        let cells = self.cells;
        let cell = match place {
            Place::Cell(cell) => Ok(cell),
            Place::Side(side) => self.leave_side(side),
            Place::Corner(corner) => self.leave_corner(cells.walls[corner as usize]),
        };
        let mut cell = match cell {
            Ok(cell) => cell,
            Err(obstacle) => return Some(obstacle),
        };
        loop {
            match self.exit(cell)? {
                Obstacle::Side(side) if cells.at(side).opposite != NONE => {
                    cells.fetch_around(cells.at(side).opposite);
                    cell = cells.at(cells.at(side).opposite).cell;
                }
                obstacle => return Some(obstacle),
            }
        }
    }

    /// The cell that a ray from inside a side enters, or what stops it before it enters any.
    fn leave_side(&self, side: u32) -> Result<u32, Obstacle> {
        let (own, [a, b]) = (self.cells.at(side), self.cells.ends(side));
        match self.ray.drift(a, b) {
            Less => Ok(own.cell),
            Equal if self.ray.meets_in_order(a, b) => Err(Obstacle::Corner(self.cells.next(side))),
            Equal => Err(Obstacle::Corner(side)),
            Greater if own.opposite == NONE => Err(Obstacle::Side(side)),
            Greater => Ok(self.cells.at(own.opposite).cell),
        }
    }

    /// The same for a ray from the origin of a wall. A corner is in O(log n) cells.
    fn leave_corner(&self, wall: u32) -> Result<u32, Obstacle> {
        let (cells, ray, mut spoke) = (self.cells, self.ray, wall);
        while spoke != NONE {
            let neighbours = [cells.next(spoke), cells.previous(spoke)];
            let points = neighbours.map(|side| cells.at(side).origin);
            let sides = points.map(|point| ray.side_of(point));
            let is_ahead =
                |&i: &usize| sides[i].is_eq() && ray.meets_in_order(ray.origin, points[i]);
            if let Some(along) = (0..2).find(is_ahead) {
                return Err(Obstacle::Corner(neighbours[along]));
            }
            let is_convex = orientation(ray.origin, points[0], points[1]).is_counterclockwise();
            if u8::from(sides[0].is_lt()) + u8::from(sides[1].is_gt()) > u8::from(is_convex) {
                return Ok(cells.at(spoke).cell);
            }
            spoke = cells.at(neighbours[1]).opposite;
        }
        Err(Obstacle::Corner(wall))
    }

    /// Where the ray leaves a cell that it is in, or touches a corner of it.
    ///
    /// A ray within the polygon never returns to a cell, so this is the first obstacle of the cell
    /// after the ray's origin.
    #[inline]
    fn exit(&self, cell: u32) -> Option<Obstacle> {
        let bounds = self.cells.chain_bounds(cell);
        // The ray may go on into any neighbour; these lie beyond the first side of each chain.
        let beyond = bounds[..3].iter().map(|&side| self.cells.at(side).opposite);
        fetch(beyond.filter_map(|side| Some(self.cells.sides.get(side as usize)?.cell)));
        let tips = [0, 1, 2].map(|i| self.ray.side_of(self.cells.at(bounds[i]).origin));
        let mut first = None;
        for i in 0..3 {
            let found = self.on_chain(
                bounds[i],
                bounds[i + 1],
                bounds[(i + 1) % 3],
                [tips[i], tips[(i + 1) % 3]],
            );
            if let Some(found) = found.filter(|&found| self.is_before(self.ray.origin, found)) {
                first = first.filter(|&first| self.precedes(first, found)).or(Some(found));
            }
        }
        first
    }

    /// Where the chain of the sides `start..end` passes from the right of the ray's line to its
    /// left. It ends at the origin of `tip`.
    ///
    /// A chain turns through less than half a turn, so the sides that lead left are its first or its
    /// last ones, and both searches are bisections.
    #[inline]
    fn on_chain(&self, start: u32, end: u32, tip: u32, tips: [Ordering; 2]) -> Option<Obstacle> {
        let side = |at: u32| if at == end { tip } else { at };
        let point = |at: u32| self.cells.at(side(at)).origin;
        let height = |at: u32| match at {
            _ if at == start => tips[0],
            _ if at == end => tips[1],
            _ => self.ray.side_of(point(at)),
        };
        let leads_left = |at: u32| self.ray.drift(point(at), point(at + 1)).is_gt();
        let (from, to) = match tips {
            [Less, Greater] => (start, end),
            [Greater, Less] => return None,
            _ if start + 1 == end => (start, if tips[0] < tips[1] { end } else { start }),
            _ if leads_left(start) => {
                (start, first_failure(self.cells, start + 1, end, leads_left))
            }
            _ => (first_failure(self.cells, start + 1, end, |at| !leads_left(at)), end),
        };
        if from == to {
            return None;
        }
        let reached = first_failure(self.cells, from, to, |at| height(at).is_lt());
        match height(reached) {
            Equal => Some(Obstacle::Corner(side(reached))),
            Greater if reached > from => Some(Obstacle::Side(reached - 1)),
            _ => None,
        }
    }

    /// Whether a point of the ray's line comes strictly before an obstacle.
    #[inline]
    fn is_before(&self, point: Point, obstacle: Obstacle) -> bool {
        match obstacle {
            Obstacle::Corner(side) => self.ray.meets_in_order(point, self.cells.at(side).origin),
            Obstacle::Side(side) => {
                let [a, b] = self.cells.ends(side);
                orientation(a, b, point).is_counterclockwise()
            }
        }
    }

    fn precedes(&self, first: Obstacle, second: Obstacle) -> bool {
        match (first, second) {
            (Obstacle::Corner(side), _) => self.is_before(self.cells.at(side).origin, second),
            (_, Obstacle::Corner(_)) => !self.precedes(second, first),
            (Obstacle::Side(a), Obstacle::Side(b)) => {
                cmp_across(self.cells.ends(a), self.cells.ends(b)).is_gt()
            }
        }
    }
}
