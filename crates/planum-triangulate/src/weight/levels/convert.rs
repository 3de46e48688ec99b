//! From a Delaunay triangulation to a scaffold, and back.

use super::scaffold::{GHOST, Scaffold, Triangle, next, previous};
use crate::delaunay::curve;
use planum_dcel::low_level::{NONE, Parts};
use planum_predicates::low_level::Site;

impl Scaffold {
    /// Takes the triangles out of a Delaunay triangulation of two or more vertices, and lays them
    /// out along a space-filling curve. No edge is fixed yet.
    pub(super) fn take(parts: &mut Parts) -> Self {
        let sites = parts.points.iter().zip(0..NONE).map(|(&point, index)| Site { point, index });
        let mut sites = curve::sorted(sites);
        let mut numbers = vec![0; sites.len()];
        if !parts.duplicates.is_empty() {
            parts.duplicates.iter().for_each(|pair| numbers[pair[0] as usize] = NONE);
            sites.retain(|site| numbers[site.index as usize] != NONE);
        }
        sites.iter().zip(0..).for_each(|(site, number)| numbers[site.index as usize] = number);
        let renumber = |name: u32| numbers[name as usize];

        let mut corners = std::mem::take(&mut parts.triangles);
        corners.iter_mut().for_each(|triangle| *triangle = triangle.map(renumber));
        let places = places_by_least_corner(&corners, sites.len());
        let moved = |id: u32| if id == NONE { NONE } else { 4 * places[id as usize / 3] + id % 3 };
        let mut triangles = Vec::with_capacity(2 * sites.len());
        triangles.resize(corners.len(), Triangle::new([0; 3], [0; 3]));
        for (id, [a, b, c]) in std::mem::take(&mut parts.opposites).into_iter().enumerate() {
            let opposites = [moved(a), moved(b), moved(c)];
            triangles[places[id] as usize] = Triangle::new(corners[id], opposites);
        }

        let mut scaffold = Self {
            points: sites.iter().map(|site| site.point).collect(),
            names: sites.iter().map(|site| site.index).collect(),
            inside: triangles.len(),
            triangles,
            outgoing: vec![NONE; sites.len()],
        };
        if scaffold.inside == 0 {
            scaffold.surround_path()
        } else {
            scaffold.surround_hull()
        }
        for (triangle, id) in scaffold.triangles.iter().zip(0..) {
            for (corner, i) in triangle.corners.into_iter().zip(0..).filter(|c| c.0 != GHOST) {
                scaffold.outgoing[corner as usize] = 4 * id + i;
            }
        }
        scaffold
    }

    fn add_ghost(&mut self, [a, b]: [u32; 2]) -> u32 {
        self.triangles.push(Triangle::new([a, b, GHOST], [NONE; 3]));
        4 * (self.triangles.len() as u32 - 1)
    }

    fn surround_hull(&mut self) {
        let sides = (0..self.inside as u32).flat_map(|id| 4 * id..4 * id + 3);
        let hull: Vec<u32> = sides.filter(|&side| self.opposite(side) == NONE).collect();
        for &side in &hull {
            let ends = [self.target(side), self.origin(side)];
            let ghost = self.add_ghost(ends);
            self.join(ghost, side, false);
            self.outgoing[ends[0] as usize] = ghost;
        }
        for &side in &hull {
            let following = self.outgoing[self.origin(side) as usize];
            self.join(next(self.opposite(side)), previous(following), false);
        }
    }

    /// Collinear points have a ghost triangle on either side of each edge.
    fn surround_path(&mut self) {
        let mut path: Vec<u32> = (0..self.points.len() as u32).collect();
        path.sort_unstable_by(|&a, &b| self.point(a).cmp_xy(self.point(b)));
        let there = path.windows(2).map(|pair| [pair[0], pair[1]]);
        let and_back = there.clone().rev().map(|[a, b]| [b, a]);
        let ghosts: Vec<u32> = there.chain(and_back).map(|edge| self.add_ghost(edge)).collect();
        for (i, &ghost) in ghosts.iter().enumerate() {
            self.join(ghost, ghosts[ghosts.len() - 1 - i], false);
            self.join(next(ghost), previous(ghosts[(i + 1) % ghosts.len()]), false);
        }
    }

    /// Gives the triangles back, with input indices.
    pub(super) fn restore(self, parts: &mut Parts) {
        let inside = &self.triangles[..self.inside];
        let name = |vertex: u32| self.names[vertex as usize];
        let narrow = |id: u32| if self.is_ghost(id) { NONE } else { id - id / 4 };
        parts.triangles = inside.iter().map(|triangle| triangle.corners.map(name)).collect();
        parts.opposites = inside.iter().map(|triangle| triangle.opposites.map(narrow)).collect();
    }
}

/// The place of each triangle in a counting sort.
fn places_by_least_corner(triangles: &[[u32; 3]], vertices: usize) -> Vec<u32> {
    let least = |&[a, b, c]: &[u32; 3]| a.min(b).min(c) as usize;
    let mut starts = vec![0u32; vertices];
    triangles.iter().for_each(|triangle| starts[least(triangle)] += 1);
    starts.iter_mut().fold(0, |total, start| total + std::mem::replace(start, total));
    let take_place = |triangle| {
        let start = &mut starts[least(triangle)];
        std::mem::replace(start, *start + 1)
    };
    triangles.iter().map(take_place).collect()
}
