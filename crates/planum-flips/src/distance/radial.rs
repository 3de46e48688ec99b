//! The empty triangles on one side of a segment, from the radial order around one end.
//!
//! This looks at half of all points where the [staircase](super::staircase) search looks at about
//! √n. But each takes one test that the processor can predict, so it is many times faster on any
//! set whose n² orders fit in memory.

use crate::Point;
use crate::empty::star::Stars;
use planum_predicates::orientation;

/// For each point, the others that it sees, in counterclockwise order. Each is sorted when it is
/// first needed.
pub(super) struct RadialOrders {
    /// A star has only the later points in x-order. The earlier ones are the later ones of the set
    /// turned by half a turn.
    stars: [Stars; 2],
    orders: Vec<Vec<u32>>,
    pub(super) bytes: usize,
}

impl RadialOrders {
    /// The most bytes that the orders of so many points take.
    pub(super) fn most_bytes(points: usize) -> usize {
        points.saturating_mul(points).saturating_mul(size_of::<u32>())
    }

    pub(super) fn new(points: &[Point]) -> Self {
        let turned: Vec<Point> = points.iter().map(|p| Point::new(-p.x, -p.y)).collect();
        let stars = [Stars::new(points), Stars::new(&turned)];
        Self { stars, orders: vec![Vec::new(); points.len()], bytes: 0 }
    }

    /// Sorts around a vertex if that is not yet done, and returns the work.
    fn sort_around(&mut self, vertex: u32, hub: Point) -> usize {
        let order = &mut self.orders[vertex as usize];
        if !order.is_empty() {
            return 0;
        }
        let [upright, turned] = &mut self.stars;
        let count = upright.sites.len();
        let place = upright.sites.partition_point(|site| site.point.cmp_xy(hub).is_lt());
        let rays = upright.at(place).rays.iter().chain(turned.at(count - 1 - place).rays);
        *order = rays.map(|ray| ray.index).collect();
        self.bytes += size_of_val(&order[..]);
        8 * count
    }

    /// Adds the apexes left of an edge, by ascending angle at `a`, and returns the work done. No
    /// point may lie on the edge.
    pub(super) fn list_left(
        &mut self,
        points: &[Point],
        [a, b]: [u32; 2],
        apexes: &mut Vec<u32>,
    ) -> usize {
        let [p, q] = [a, b].map(|end| points[end as usize]);
        let sorting = self.sort_around(a, p);
        let order = &self.orders[a as usize];
        let place = place_in(order, points, p, q);
        debug_assert_eq!(order[place], b);
        // As the angle at p grows, a point is an apex when its angle at q is the least so far.
        let mut last: Option<Point> = None;
        'scan: for run in [&order[place + 1..], &order[..place]] {
            for &vertex in run {
                let point = points[vertex as usize];
                if last.is_some_and(|last| !orientation(q, last, point).is_counterclockwise()) {
                    continue;
                }
                if !orientation(p, q, point).is_counterclockwise() {
                    break 'scan;
                }
                apexes.push(vertex);
                last = Some(point);
            }
        }
        sorting + order.len() / 4
    }
}

/// The place of the direction toward `q` in the order around `p`.
fn place_in(order: &[u32], points: &[Point], p: Point, q: Point) -> usize {
    let is_in_second_half = |point: Point| point.cmp_xy(p).is_lt();
    order.partition_point(|&vertex| {
        let point = points[vertex as usize];
        let by_half = is_in_second_half(point).cmp(&is_in_second_half(q));
        by_half.then_with(|| orientation(p, q, point).sign()).is_lt()
    })
}
