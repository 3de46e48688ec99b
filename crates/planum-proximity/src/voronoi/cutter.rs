//! Convex polygons as cycles of lines. No corner is computed until the end, so every cut is exact
//! and a corner that two cells share is rounded from the same exact point.

use super::Region;
use crate::circle::centre;
use crate::{ExactPoint, Point};
use planum_predicates::number::{Dyadic, Estimate};
use planum_predicates::orientation;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::ops::{Add, Mul, Sub};

/// A closed half-plane.
#[derive(Clone, Copy, Debug)]
pub(super) enum Wall {
    /// What is no farther from the first of two sites than from the second.
    Bisector { sites: [u32; 2], flanks: [Point; 2] },
    /// What is not right of the line from one point to another.
    Side([Point; 2]),
    /// Bounds the plane in a direction, farther out than any corner of other walls.
    Horizon([f64; 2]),
}

impl Wall {
    /// `[a, b, c]` such that the half-plane is a x + b y ≤ c, with x and y measured from `origin`.
    /// The infinite c of a horizon is left at zero.
    fn coefficients<T>(self, origin: Point) -> [T; 3]
    where
        T: From<f64>,
        for<'a> &'a T: Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
    {
        let offset = |from: Point, to: Point| {
            [&T::from(to.x) - &T::from(from.x), &T::from(to.y) - &T::from(from.y)]
        };
        let dot = |[a, b]: &[T; 2], [x, y]: &[T; 2]| &(a * x) + &(b * y);
        match self {
            Self::Bisector { flanks: [near, far], .. } => {
                let normal @ [a, b] = &offset(near, far);
                let c = &dot(normal, &offset(origin, near)) + &dot(normal, &offset(origin, far));
                [a + a, b + b, c]
            }
            Self::Side([from, to]) => {
                let normal = offset(Point::new(from.y, to.x), Point::new(to.y, from.x));
                let (c, [a, b]) = (dot(&normal, &offset(origin, from)), normal);
                [a, b, c]
            }
            Self::Horizon([a, b]) => [a, b, 0.0].map(T::from),
        }
    }

    pub(super) fn is_horizon(self) -> bool {
        matches!(self, Self::Horizon(_))
    }

    /// Where this wall meets the next of a polygon, correctly rounded; `None` at the horizon.
    pub(super) fn corner(self, next: Self) -> Option<Point> {
        match (self, next) {
            (Self::Horizon(_), _) | (_, Self::Horizon(_)) => return None,
            (Self::Side([_, corner]), Self::Side(_)) => return Some(corner),
            (Self::Bisector { flanks: [a, b], .. }, Self::Bisector { flanks: [c, d], .. })
                if a == c || b == d =>
            {
                let third = if a == c { d } else { c };
                let is_reversed = orientation(a, b, third).is_clockwise();
                return Some(centre(if is_reversed { [a, third, b] } else { [a, b, third] }));
            }
            _ => {}
        }
        let [first, second] =
            [self, next].map(|wall| wall.coefficients::<Dyadic>(Point::default()));
        let [x, y, w] = meet(&first, &second);
        let Point { x, y } = ExactPoint::from_homogeneous(x, y, w)?.rounded();
        Some(Point::new(x + 0.0, y + 0.0))
    }
}

/// The homogeneous point on two lines. Its weight is positive when their normals turn left.
fn meet<T>([a, b, c]: &[T; 3], [d, e, f]: &[T; 3]) -> [T; 3]
where
    for<'a> &'a T: Sub<Output = T> + Mul<Output = T>,
{
    [&(c * e) - &(f * b), &(a * f) - &(d * c), &(a * e) - &(d * b)]
}

/// How far the corner of two lines is beyond a third, times a positive number.
fn excess<T>([first, second, [a, b, c]]: &[[T; 3]; 3]) -> T
where
    for<'a> &'a T: Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let [x, y, w] = &meet::<T>(first, second);
    &(&(a * x) + &(b * y)) - &(c * w)
}

#[derive(Clone, Copy, Debug)]
struct Line {
    wall: Wall,
    estimate: [Estimate; 3],
}

/// A strictly convex polygon, or nothing, that is cut down by one half-plane after another.
#[derive(Debug, Default)]
pub(super) struct Cutter {
    /// A point near the polygon, from which the estimates are sharp.
    origin: Point,
    /// Counterclockwise.
    lines: VecDeque<Line>,
}

impl Cutter {
    /// Starts afresh from a region, or from the whole plane.
    pub(super) fn reset(&mut self, region: Option<&Region>, origin: Point) {
        self.origin = origin;
        self.lines.clear();
        let line = |wall: Wall| Line { wall, estimate: wall.coefficients(origin) };
        match region.map(Region::corners) {
            Some(corners) => {
                let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                self.lines.extend(sides.map(|(&from, &to)| line(Wall::Side([from, to]))));
            }
            None => {
                let normals = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
                self.lines.extend(normals.map(|normal| line(Wall::Horizon(normal))));
            }
        }
    }

    /// Keeps what is within a wall; a rest without area is dropped. O(1) amortised when the walls
    /// come counterclockwise, and O(the corners) in any order.
    pub(super) fn cut(&mut self, wall: Wall) {
        let new = Line { wall, estimate: wall.coefficients(self.origin) };
        let Some(last) = self.lines.len().checked_sub(1) else { return };
        // Bring the corner that is farthest out between the last line and the first.
        while self.turn(&self.lines[last], &new).is_lt() || self.turn(&self.lines[0], &new).is_ge()
        {
            self.lines.rotate_left(1);
        }
        if self.beyond(last, 0, &new).is_le() {
            return;
        }
        let Some(first) = (0..last).find(|&i| self.beyond(i, i + 1, &new).is_lt()) else {
            return self.lines.clear();
        };
        let last =
            (first + 1..last).rfind(|&i| self.beyond(i, i + 1, &new).is_lt()).unwrap_or(first);
        self.lines.truncate(last + 2);
        self.lines.drain(..first);
        self.lines.push_back(new);
    }

    /// The walls that bound the polygon, counterclockwise.
    pub(super) fn walls(&self) -> impl Iterator<Item = Wall> + Clone {
        self.lines.iter().map(|line| line.wall)
    }

    /// The rounded corners that are not at the horizon, counterclockwise.
    pub(super) fn corners(&self) -> impl Iterator<Item = Point> {
        self.walls().zip(self.walls().cycle().skip(1)).filter_map(|(wall, next)| wall.corner(next))
    }

    /// `Greater` when the normal of the second line points to the left of that of the first.
    fn turn(&self, first: &Line, second: &Line) -> Ordering {
        let ([a, b, _], [d, e, _]) = (first.estimate, second.estimate);
        (a * e - d * b).sign().unwrap_or_else(|| {
            let [[a, b, _], [d, e, _]] =
                [first, second].map(|line| line.wall.coefficients::<Dyadic>(self.origin));
            (a * e - d * b).sign()
        })
    }

    /// `Greater` when the corner of two consecutive lines is outside a new one.
    fn beyond(&self, first: usize, second: usize, new: &Line) -> Ordering {
        let lines = [&self.lines[first], &self.lines[second], new];
        let sign = |constants: Option<[f64; 3]>| {
            let mut rough = lines.map(|line| line.estimate);
            (0..3).for_each(|i| rough[i][2] = constants.map_or(rough[i][2], |c| c[i].into()));
            excess::<Estimate>(&rough).sign().unwrap_or_else(|| {
                let mut exact = lines.map(|line| line.wall.coefficients::<Dyadic>(self.origin));
                for (line, constant) in exact.iter_mut().zip(constants.into_iter().flatten()) {
                    line[2] = constant.into();
                }
                excess::<Dyadic>(&exact).sign()
            })
        };
        // The excess is linear in the distance of the horizon, whose factor decides if it can.
        let horizons = lines.map(|line| f64::from(line.wall.is_horizon()));
        let leading = if horizons == [0.0; 3] { Ordering::Equal } else { sign(Some(horizons)) };
        leading.then_with(|| sign(None))
    }
}
