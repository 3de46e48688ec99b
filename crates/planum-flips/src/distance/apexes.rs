//! The empty triangles and quadrilaterals on an edge, found when they are first asked for.
//!
//! The bounds look only near the edges that differ, so they need not list all Θ(n²) or more.

use super::radial::RadialOrders;
use super::staircase::{SiteTree, apexes_left_of};
use crate::map::{Map, map_bytes};
use crate::options::{Meter, bytes};
use crate::quad::Quad;
use crate::{FlipsError, Point, Triangulation};
use planum_predicates::low_level::Site;
use planum_predicates::{hull_boundary, orientation, segments_cross};
use planum_triangulate::low_level::outline_of;
use std::ops::Range;

/// For each directed edge, its *apexes*: the third corners of the empty triangles on its left.
pub(super) struct Apexes {
    points: Vec<Point>,
    finder: Finder,
    /// The directed edges of the domain's outline that are not on the hull, sorted.
    walls: Vec<[u32; 2]>,
    /// Where `lists` has the apexes of an edge, by ascending angle at its origin.
    known: Map<[u32; 2], Range<usize>>,
    lists: Vec<u32>,
}

enum Finder {
    Radial(Box<RadialOrders>),
    Tree(SiteTree),
}

impl Apexes {
    /// The triangles within the convex hull. Radial orders may take a quarter of `memory_limit`.
    pub(super) fn in_hull(mesh: &Triangulation, memory_limit: usize) -> Self {
        let points = mesh.points().to_vec();
        let finder = if RadialOrders::most_bytes(points.len()) <= memory_limit / 4 {
            Finder::Radial(Box::new(RadialOrders::new(&points)))
        } else {
            let sites = mesh.vertices().map(|v| Site { point: v.point(), index: v.id().into() });
            Finder::Tree(SiteTree::of_sites(sites.collect()))
        };
        Self { points, finder, walls: Vec::new(), known: Map::default(), lists: Vec::new() }
    }

    /// The triangles within those of `mesh`.
    pub(super) fn in_domain(mesh: &Triangulation, memory_limit: usize) -> Result<Self, FlipsError> {
        let hull = hull_boundary(mesh.points())?;
        let after: Map<u32, u32> =
            hull.iter().copied().zip(hull.iter().copied().cycle().skip(1)).collect();
        let mut walls = outline_of(mesh);
        walls.retain(|[a, b]| after.get(a) != Some(b));
        Ok(Self { walls, ..Self::in_hull(mesh, memory_limit) })
    }

    pub(super) fn bytes(&self) -> usize {
        let finder = match &self.finder {
            Finder::Radial(orders) => orders.bytes,
            Finder::Tree(_) => 0,
        };
        finder + map_bytes(&self.known) + bytes(&self.lists)
    }

    /// Where `lists` has the apexes left of an edge.
    fn left_of(&mut self, edge: [u32; 2], meter: &mut Meter) -> Result<Range<usize>, FlipsError> {
        if let Some(known) = self.known.get(&edge) {
            return Ok(known.clone());
        }
        let start = self.lists.len();
        let work = self.list_left(edge);
        self.known.insert(edge, start..self.lists.len());
        meter.spend(work)?;
        Ok(start..self.lists.len())
    }

    /// Lists the apexes left of an edge, and returns the work done.
    fn list_left(&mut self, [a, b]: [u32; 2]) -> usize {
        let faces_outward = self.walls.binary_search(&[b, a]).is_ok();
        if faces_outward {
            return 0;
        }
        let point = |vertex: u32| self.points[vertex as usize];
        let [p, q] = [a, b].map(point);
        let mut found = Vec::new();
        let work = match &mut self.finder {
            Finder::Radial(orders) => orders.list_left(&self.points, [a, b], &mut found),
            Finder::Tree(tree) => {
                let (stairs, work) = apexes_left_of(tree, p, q);
                found.extend(stairs.iter().map(|stair| stair.index));
                work
            }
        };
        let is_walled = |apex: Point| {
            let mut walls = self.walls.iter().map(|wall| wall.map(point));
            walls.any(|[s, t]| segments_cross(s, t, p, apex) || segments_cross(s, t, q, apex))
        };
        self.lists.extend(found.iter().filter(|&&apex| !is_walled(point(apex))));
        work + 4 * found.len() * self.walls.len()
    }

    /// Adds every empty quadrilateral with the diagonal from `a` to `b`, and with the corner `only`
    /// on its left if that is given.
    pub(super) fn quads(
        &mut self,
        [a, b]: [u32; 2],
        only: Option<u32>,
        quads: &mut Vec<Quad>,
        meter: &mut Meter,
    ) -> Result<(), FlipsError> {
        let right = self.left_of([b, a], meter)?;
        let left = match only {
            Some(_) => only.as_slice(),
            None => {
                let left = self.left_of([a, b], meter)?;
                &self.lists[left]
            }
        };
        let right = &self.lists[right];
        let convex_at = |corners: [u32; 3]| {
            let [r, s, t] = corners.map(|corner| self.points[corner as usize]);
            orientation(r, s, t).is_counterclockwise()
        };
        let before = quads.len();
        for &c in left {
            // Along the list the angle at `b` grows and the angle at `a` shrinks, so the apexes
            // that make both corners convex are one run.
            let start = right.partition_point(|&d| !convex_at([c, a, d]));
            let length = right[start..].partition_point(|&d| convex_at([d, b, c]));
            quads.extend(right[start..start + length].iter().map(|&d| [a, b, c, d]));
        }
        meter.spend(16 * (left.len() + quads.len() - before))
    }
}
