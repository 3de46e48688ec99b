//! Following a ray from cell to cell.

use super::cells::Cells;
use super::chain::{Chain, Obstacle};
use super::locator::Place;
use super::ray::{Ray, cmp_across};
use crate::Point;
use planum_dcel::low_level::NONE;
use planum_predicates::low_level::prefetch;
use planum_predicates::orientation;
use std::cmp::Ordering::{Equal, Greater, Less};

/// How a ray begins.
enum Launch {
    /// It runs into this cell.
    Enters(u32),
    /// It runs along an edge to its end, or points out of the polygon.
    Stops(Obstacle),
}

/// One ray among the cells.
pub(super) struct Flight<'a> {
    pub(super) cells: &'a Cells,
    pub(super) ray: &'a Ray,
}

impl Flight<'_> {
    /// The first corner or wall on the ray, which starts at `place`.
    pub(super) fn end(&self, place: Place) -> Option<Obstacle> {
        let cells = self.cells;
        let launch = match place {
            Place::Cell(cell) => Launch::Enters(cell),
            Place::Side(side) => self.leave_side(side),
            Place::Corner(corner) => self.leave_corner(cells.walls[corner as usize]),
        };
        let mut cell = match launch {
            Launch::Enters(cell) => cell,
            Launch::Stops(obstacle) => return Some(obstacle),
        };
        loop {
            match self.exit(cell)? {
                Obstacle::Side(side) if !cells.at(side).is_wall() => {
                    let entry = cells.at(side).opposite;
                    cells.prefetch_around(entry);
                    cell = cells.at(entry).cell;
                }
                obstacle => return Some(obstacle),
            }
        }
    }

    /// Starts a ray from between the ends of a side, whose cell is on its left.
    fn leave_side(&self, id: u32) -> Launch {
        let side = self.cells.at(id);
        let [from, to] = self.cells.ends(id);
        match self.ray.drift(from, to) {
            Less => Launch::Enters(side.cell),
            Equal if self.ray.meets_in_order(from, to) => {
                Launch::Stops(Obstacle::Corner(self.cells.next(id)))
            }
            Equal => Launch::Stops(Obstacle::Corner(id)),
            Greater if side.is_wall() => Launch::Stops(Obstacle::Side(id)),
            Greater => Launch::Enters(self.cells.at(side.opposite).cell),
        }
    }

    /// Starts a ray from the origin of a wall, by turning counterclockwise through the O(log n)
    /// cells at that corner. Each has an angle there, from its *spoke* to the side that arrives:
    ///
    /// ```text
    ///   arriving \   cell   / spoke
    ///             v        ^
    ///               corner
    /// ```
    fn leave_corner(&self, wall: u32) -> Launch {
        let Self { cells, ray } = *self;
        let mut spoke = wall;
        while spoke != NONE {
            let following = cells.next(spoke);
            let arriving = cells.previous(spoke);
            // The far ends of the two legs of the angle.
            let first = cells.at(following).origin;
            let second = cells.at(arriving).origin;
            let first_side = ray.side_of(first);
            let second_side = ray.side_of(second);
            if first_side.is_eq() && ray.meets_in_order(ray.origin, first) {
                return Launch::Stops(Obstacle::Corner(following));
            }
            if second_side.is_eq() && ray.meets_in_order(ray.origin, second) {
                return Launch::Stops(Obstacle::Corner(arriving));
            }
            // A convex angle is the intersection of two half-planes, and any other their union.
            let is_within = if orientation(ray.origin, first, second).is_counterclockwise() {
                first_side.is_lt() && second_side.is_gt()
            } else {
                first_side.is_lt() || second_side.is_gt()
            };
            if is_within {
                return Launch::Enters(cells.at(spoke).cell);
            }
            spoke = cells.at(arriving).opposite;
        }
        Launch::Stops(Obstacle::Corner(wall))
    }

    /// Where the ray leaves a cell that it is in, or touches a corner of it.
    ///
    /// A ray within the polygon never returns to a cell, so this is the first obstacle of the cell
    /// after the ray's origin.
    #[inline]
    fn exit(&self, cell: u32) -> Option<Obstacle> {
        let Self { cells, ray } = *self;
        let bounds = cells.chain_bounds(cell);
        // The ray may go on into any neighbour; these lie beyond the first side of each chain.
        let beyond = bounds[..3].iter().map(|&side| cells.at(side).opposite);
        prefetch(beyond.filter_map(|side| Some(cells.get(side)?.cell)));
        let tips = [0, 1, 2].map(|i| ray.side_of(cells.at(bounds[i]).origin));
        let mut first = None;
        for i in 0..3 {
            let next = (i + 1) % 3;
            let chain =
                Chain { cells, start: bounds[i], end: bounds[i + 1], following: bounds[next] };
            if let Some(found) = chain.leftward_crossing(ray, [tips[i], tips[next]])
                && self.is_before(ray.origin, found)
                && !first.is_some_and(|first| self.precedes(first, found))
            {
                first = Some(found);
            }
        }
        first
    }

    /// Whether a point of the ray's line comes strictly before an obstacle.
    #[inline]
    fn is_before(&self, point: Point, obstacle: Obstacle) -> bool {
        match obstacle {
            Obstacle::Corner(side) => self.ray.meets_in_order(point, self.cells.at(side).origin),
            Obstacle::Side(side) => {
                // The side leads to the left of the ray, so the ray comes from its left.
                let [from, to] = self.cells.ends(side);
                orientation(from, to, point).is_counterclockwise()
            }
        }
    }

    /// Whether the ray meets one obstacle before another.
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
