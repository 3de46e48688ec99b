//! The empty polygons whose first corner in x-order is a given point, the *hub*.
//!
//! The later points that the hub sees, in counterclockwise order, are its *rays*. With the hub they
//! form a star-shaped polygon that holds no other point. All turns are tested strictly, which is
//! the same as moving the middle of three collinear points a little toward the hub.

use planum_predicates::low_level::{Site, distinct_sites};
use planum_predicates::{Point, orientation};
use std::cmp::Ordering;
use std::ops::ControlFlow;

pub(crate) struct Stars {
    /// The distinct points in x-order.
    pub(crate) sites: Vec<Site>,
    /// A rounded direction above the place of a later site.
    keys: Vec<u64>,
    rays: Vec<Site>,
    small_integers: bool,
}

impl Stars {
    pub(crate) fn new(points: &[Point]) -> Self {
        let is_small = |value: f64| value.abs() <= f64::from(1 << 25) && value.fract() == 0.0;
        let small_integers = points.iter().all(|point| is_small(point.x) && is_small(point.y));
        Self { sites: distinct_sites(points).0, keys: Vec::new(), rays: Vec::new(), small_integers }
    }

    /// The star of the hub at a place in x-order. O(n log n).
    pub(crate) fn at(&mut self, place: usize) -> Star<'_> {
        let (hub, later) = (self.sites[place], &self.sites[place + 1..]);
        let mut finite = true;
        self.keys.clear();
        self.keys.extend(later.iter().zip(0..).map(|(site, place): (_, u64)| {
            let (dx, dy) = (site.point.x - hub.point.x, site.point.y - hub.point.y);
            let reach = dx + dy.abs();
            finite &= reach.is_finite();
            // Grows with the angle, and is off by far less than one before it is cut to an integer.
            u64::from(((dy / reach + 1.0) * f64::from(1 << 30)) as u32) << 32 | place
        }));
        self.keys.sort_unstable();
        let site = |key: u64| later[key as u32 as usize];
        let small_integers = self.small_integers;
        let turn = |a: u64, b: u64| turn(small_integers, site(b).point, site(a).point, hub.point);
        self.rays.clear();
        for close in self.keys.chunk_by_mut(|a, b| !finite || (b >> 32) - (a >> 32) <= 1) {
            if close[1..].iter().all(|&key| turn(close[0], key).is_eq()) {
                // On one ray, the first in x-order is the nearest.
                self.rays.extend(close.iter().min_by_key(|&&key| key as u32).map(|&key| site(key)));
            } else {
                close.sort_unstable_by(|&a, &b| turn(a, b).then((a as u32).cmp(&(b as u32))));
                let nearest = close.chunk_by(|&a, &b| turn(a, b).is_eq());
                self.rays.extend(nearest.map(|ray| site(ray[0])));
            }
        }
        Star { hub, rays: &self.rays, small_integers }
    }
}

/// The turn of three points. Ties are common among small integers, where floats are exact.
#[inline]
fn turn(small_integers: bool, a: Point, b: Point, c: Point) -> Ordering {
    if small_integers {
        let (left, right) = ((a.x - c.x) * (b.y - c.y), (a.y - c.y) * (b.x - c.x));
        (left > right).cmp(&(left < right))
    } else {
        orientation(a, b, c).sign()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Star<'a> {
    pub(crate) hub: Site,
    pub(crate) rays: &'a [Site],
    small_integers: bool,
}

impl Star<'_> {
    #[inline]
    fn turns_left(self, rays: [u32; 3]) -> bool {
        let [a, b, c] = rays.map(|ray| self.rays[ray as usize].point);
        turn(self.small_integers, a, b, c).is_gt()
    }

    /// The hub and some rays, as input indices.
    pub(crate) fn corners<const RAYS: usize, const CORNERS: usize>(
        self,
        rays: [u32; RAYS],
    ) -> [u32; CORNERS] {
        std::array::from_fn(
            |i| if i == 0 { self.hub } else { self.rays[rays[i - 1] as usize] }.index,
        )
    }

    /// Eppstein's linear pass: cuts triangles off the star, each of which makes an empty
    /// quadrilateral with the hub, until two that meet make an empty pentagon with it.
    ///
    /// Returns the rays of that pentagon. If there is none, `cut` has had every such triangle.
    pub(crate) fn cut_triangles(self, mut cut: impl FnMut([u32; 3])) -> Option<[u32; 4]> {
        // What is left of the outline: a ray, and the apex of the triangle cut off just before it.
        let mut chain: Vec<(u32, Option<u32>)> = Vec::new();
        for c in 0..self.rays.len() as u32 {
            let mut beyond_bc = None;
            while let [.., (a, _), (b, beyond_ab)] = chain[..]
                && self.turns_left([a, b, c])
            {
                if let Some(apex) = beyond_ab.filter(|&apex| self.turns_left([apex, b, c])) {
                    return Some([a, apex, b, c]);
                }
                if let Some(apex) = beyond_bc.filter(|&apex| self.turns_left([a, b, apex])) {
                    return Some([a, b, apex, c]);
                }
                cut([a, b, c]);
                beyond_bc = Some(b);
                chain.pop();
            }
            chain.push((c, beyond_bc));
        }
        None
    }

    /// The visibility graph of the star, after Dobkin, Edelsbrunner and Overmars, in O(1) an edge.
    ///
    /// Calls `visit([a, b], before)` for each pair of rays that makes an empty triangle with the
    /// hub. `before` holds what `visit` returned for the pairs `[z, a]` at which `z a b` turns
    /// left. Those are the earliest pairs that end in `a`, in the order of their visits.
    pub(crate) fn visit_triangles<T, B>(
        self,
        mut visit: impl FnMut([u32; 2], &[(u32, T)]) -> ControlFlow<B, T>,
    ) -> ControlFlow<B> {
        let mut arriving: Vec<Vec<(u32, T)>> = self.rays.iter().map(|_| Vec::new()).collect();
        let mut passed = vec![0; self.rays.len()];
        let mut pending = Vec::new();
        for b in 1..self.rays.len() as u32 {
            pending.push(b - 1);
            while let Some(&a) = pending.last() {
                let (edges, passed) = (&arriving[a as usize], &mut passed[a as usize]);
                if let Some(&(z, _)) = edges.get(*passed).filter(|z| self.turns_left([z.0, a, b])) {
                    *passed += 1;
                    pending.push(z);
                } else {
                    let value = visit([a, b], &edges[..*passed])?;
                    arriving[b as usize].push((a, value));
                    pending.pop();
                }
            }
        }
        ControlFlow::Continue(())
    }
}
