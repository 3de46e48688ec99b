//! The empty triangles and quadrilaterals on an edge, found when they are first asked for.
//!
//! The bounds look only near the edges that differ, so they need not list all Θ(n²) or more.

use super::staircase::{SiteTree, apexes_left_of};
use crate::map::{Map, map_bytes};
use crate::options::{Meter, bytes};
use crate::quad::{Edge, Quad};
use crate::{FlipsError, Point, Triangulation};
use planum_dcel::low_level::edge_key;
use planum_predicates::low_level::Site;
use planum_predicates::{hull_boundary, orientation, segments_cross};
use planum_triangulate::low_level::outline_of;
use std::ops::Range;

/// For each edge, its *apexes*: the third corners of the empty triangles on it.
pub(super) struct Apexes {
    points: Vec<Point>,
    tree: SiteTree,
    /// The directed edges of the domain's outline that are not on the hull, sorted.
    walls: Vec<[u32; 2]>,
    /// Where in `lists` the apexes left of an edge begin, those right of it begin, and those end.
    known: Map<Edge, [usize; 3]>,
    lists: Vec<u32>,
}

impl Apexes {
    /// The triangles within the convex hull.
    pub(super) fn in_hull(mesh: &Triangulation) -> Self {
        let sites = mesh.vertices().map(|v| Site { point: v.point(), index: v.id().into() });
        let tree = SiteTree::of_sites(sites.collect());
        let points = mesh.points().to_vec();
        Self { points, tree, walls: Vec::new(), known: Map::default(), lists: Vec::new() }
    }

    /// The triangles within those of `mesh`.
    pub(super) fn in_domain(mesh: &Triangulation) -> Result<Self, FlipsError> {
        let hull = hull_boundary(mesh.points())?;
        let after: Map<u32, u32> =
            hull.iter().copied().zip(hull.iter().copied().cycle().skip(1)).collect();
        let mut walls = outline_of(mesh);
        walls.retain(|[a, b]| after.get(a) != Some(b));
        Ok(Self { walls, ..Self::in_hull(mesh) })
    }

    pub(super) fn bytes(&self) -> usize {
        map_bytes(&self.known) + bytes(&self.lists)
    }

    /// Where `lists` has the apexes left and right of the edge from `a` to `b`. Those on the left
    /// are by ascending angle at `a`, and those on the right by ascending angle at `b`.
    fn around(
        &mut self,
        [a, b]: [u32; 2],
        meter: &mut Meter,
    ) -> Result<[Range<usize>; 2], FlipsError> {
        let edge = edge_key([a, b]);
        let [start, middle, end] = match self.known.get(&edge) {
            Some(&known) => known,
            None => {
                let start = self.lists.len();
                let work = self.list_left(edge);
                let middle = self.lists.len();
                let work = work + self.list_left([edge[1], edge[0]]);
                let found = [start, middle, self.lists.len()];
                self.known.insert(edge, found);
                meter.spend(work)?;
                found
            }
        };
        Ok(if a < b { [start..middle, middle..end] } else { [middle..end, start..middle] })
    }

    /// Lists the apexes left of an edge, and returns the work done.
    fn list_left(&mut self, [a, b]: [u32; 2]) -> usize {
        let faces_outward = self.walls.binary_search(&[b, a]).is_ok();
        if faces_outward {
            return 0;
        }
        let [p, q] = [a, b].map(|end| self.points[end as usize]);
        let (stairs, work) = apexes_left_of(&self.tree, p, q);
        let is_walled = |apex: Point| {
            let mut walls = self.walls.iter().map(|wall| wall.map(|end| self.points[end as usize]));
            walls.any(|[s, t]| segments_cross(s, t, p, apex) || segments_cross(s, t, q, apex))
        };
        self.lists.extend(stairs.iter().filter(|s| !is_walled(s.point)).map(|stair| stair.index));
        work + 4 * stairs.len() * self.walls.len()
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
        let [left, right] = self.around([a, b], meter)?.map(|range| &self.lists[range]);
        let left = if only.is_some() { only.as_slice() } else { left };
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
