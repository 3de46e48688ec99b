//! A triangulation whose edges keep their number, their *slot*, through flips.
//!
//! A path is then a list of slots, and a search can keep data by slot.

use crate::map::Map;
use crate::{FlipsError, Point, Triangulation};
use planum_dcel::low_level::{NONE, Parts, edge_key, next};
use planum_predicates::{in_circle_tie_broken, orientation};

/// An edge as `[low, high]`.
pub(crate) type Edge = [u32; 2];

/// An edge from a to b, with c on its left and d on its right, as `[a, b, c, d]`.
pub(crate) type Quad = [u32; 4];

#[derive(Clone, Copy, Debug)]
struct Half {
    /// [`NONE`] once the edge is deleted.
    origin: u32,
    /// [`NONE`] when no triangle is on the left.
    next: u32,
}

/// Slot `s` has the half-edges `2 * s` and `2 * s + 1`.
#[derive(Clone, Debug)]
pub(crate) struct Mesh {
    pub(crate) points: Vec<Point>,
    duplicates: Vec<[u32; 2]>,
    halves: Vec<Half>,
}

impl Mesh {
    pub(crate) fn new(source: &Triangulation) -> Self {
        let parts = Parts::of(source);
        let (points, duplicates) = (parts.points.clone(), parts.duplicates.clone());
        let mut mesh = Self { points, duplicates, halves: Vec::new() };
        let mut own = vec![NONE; parts.half_edges().len()];
        for side in parts.half_edges() {
            own[side as usize] = match parts.opposite(side) {
                opposite if opposite < side => own[opposite as usize] ^ 1,
                _ => 2 * mesh.add_edge(parts.ends(side)),
            };
        }
        for side in parts.half_edges() {
            mesh.halves[own[side as usize] as usize].next = own[next(side) as usize];
        }
        for &edge in &parts.loose_edges {
            mesh.add_edge(edge);
        }
        mesh
    }

    pub(crate) fn to_triangulation(&self) -> Triangulation {
        let triangles: Vec<[u32; 3]> = self.faces().collect();
        let mut place = vec![NONE; self.halves.len()];
        for (&half, id) in triangles.as_flattened().iter().zip(0..) {
            place[half as usize] = id;
        }
        let is_loose = |&slot: &u32| !self.has_face(2 * slot) && !self.has_face(2 * slot + 1);
        let parts = Parts {
            points: self.points.clone(),
            opposites: triangles.iter().map(|t| t.map(|half| place[half as usize ^ 1])).collect(),
            triangles: triangles.iter().map(|t| t.map(|half| self.origin(half))).collect(),
            loose_edges: self.slots().filter(is_loose).map(|slot| self.edge(slot)).collect(),
            duplicates: self.duplicates.clone(),
        };
        parts.assemble()
    }

    /// One more than the greatest slot.
    pub(crate) fn slot_count(&self) -> usize {
        self.halves.len() / 2
    }

    pub(crate) fn slots(&self) -> impl Iterator<Item = u32> + Clone {
        (0..self.slot_count() as u32).filter(|slot| self.origin(2 * slot) != NONE)
    }

    pub(crate) fn slots_by_edge(&self) -> Map<Edge, u32> {
        let mut slots = Map::with_capacity_and_hasher(self.slot_count(), Default::default());
        slots.extend(self.slots().map(|slot| (self.edge(slot), slot)));
        slots
    }

    /// The half-edges of each triangle.
    fn faces(&self) -> impl Iterator<Item = [u32; 3]> {
        let bordering = (0..self.halves.len() as u32).filter(|&half| self.has_face(half));
        bordering.map(|half| self.face(half)).filter(|&[a, b, c]| a < b && a < c)
    }

    /// The corners of each triangle, counterclockwise from the least.
    pub(crate) fn triangles(&self) -> impl Iterator<Item = [u32; 3]> {
        self.faces().map(|face| triangle_key(face.map(|half| self.origin(half))))
    }

    #[inline]
    pub(crate) fn origin(&self, half: u32) -> u32 {
        self.halves[half as usize].origin
    }

    #[inline]
    pub(crate) fn next(&self, half: u32) -> u32 {
        self.halves[half as usize].next
    }

    #[inline]
    pub(crate) fn has_face(&self, half: u32) -> bool {
        self.next(half) != NONE
    }

    /// The sides of the triangle that must lie left of a half-edge, beginning with it.
    #[inline]
    pub(crate) fn face(&self, half: u32) -> [u32; 3] {
        let second = self.next(half);
        [half, second, self.next(second)]
    }

    #[inline]
    pub(crate) fn apex(&self, half: u32) -> u32 {
        self.origin(self.next(half) ^ 1)
    }

    #[inline]
    pub(crate) fn edge(&self, slot: u32) -> Edge {
        edge_key([self.origin(2 * slot), self.origin(2 * slot + 1)])
    }

    #[inline]
    pub(crate) fn at<const N: usize>(&self, vertices: [u32; N]) -> [Point; N] {
        vertices.map(|vertex| self.points[vertex as usize])
    }

    /// The two triangles on an inner edge.
    #[inline]
    pub(crate) fn quad(&self, slot: u32) -> Option<Quad> {
        let (half, twin) = (2 * slot, 2 * slot + 1);
        (self.has_face(half) && self.has_face(twin))
            .then(|| [self.origin(half), self.origin(twin), self.apex(half), self.apex(twin)])
    }

    /// The two triangles on an edge that can be flipped.
    #[inline]
    pub(crate) fn convex_quad(&self, slot: u32) -> Option<Quad> {
        self.quad(slot).filter(|&quad| is_convex(self.at(quad)))
    }

    /// The slots of the four sides around an inner edge.
    #[inline]
    pub(crate) fn sides(&self, slot: u32) -> [u32; 4] {
        let ([_, bc, ca], [_, ad, db]) = (self.face(2 * slot), self.face(2 * slot + 1));
        [bc, ca, ad, db].map(|half| half / 2)
    }

    /// Flips an inner edge, whatever the geometry.
    #[inline]
    pub(crate) fn flip(&mut self, slot: u32) {
        let ([half, bc, ca], [twin, ad, db]) = (self.face(2 * slot), self.face(2 * slot + 1));
        self.halves[half as usize].origin = self.origin(db);
        self.halves[twin as usize].origin = self.origin(ca);
        self.close([half, ca, ad]);
        self.close([twin, db, bc]);
    }

    /// Makes a triangle of three half-edges.
    #[inline]
    pub(crate) fn close(&mut self, [a, b, c]: [u32; 3]) {
        for (half, next) in [(a, b), (b, c), (c, a)] {
            self.halves[half as usize].next = next;
        }
    }

    /// Adds an edge that borders no triangle, and returns its slot.
    pub(crate) fn add_edge(&mut self, ends: [u32; 2]) -> u32 {
        self.halves.extend(ends.map(|origin| Half { origin, next: NONE }));
        self.slot_count() as u32 - 1
    }

    /// The half-edge that borders the only triangle on an edge.
    pub(crate) fn inner_half(&self, slot: u32) -> Option<u32> {
        let (half, twin) = (2 * slot, 2 * slot + 1);
        (self.has_face(half) != self.has_face(twin))
            .then(|| if self.has_face(half) { half } else { twin })
    }

    /// Deletes a boundary edge and the triangle left of its inner half.
    pub(crate) fn delete(&mut self, half: u32) {
        for side in self.face(half) {
            self.halves[side as usize].next = NONE;
        }
        self.halves[half as usize].origin = NONE;
        self.halves[half as usize ^ 1].origin = NONE;
    }
}

/// Whether the corners of a [`Quad`] are strictly convex.
#[inline]
pub(crate) fn is_convex([a, b, c, d]: [Point; 4]) -> bool {
    orientation(c, d, b).is_counterclockwise() && orientation(d, c, a).is_counterclockwise()
}

/// Whether the Delaunay triangulation of the corners of a [`Quad`] has the other diagonal.
#[inline]
pub(crate) fn breaks_delaunay([a, b, c, d]: [Point; 4]) -> bool {
    in_circle_tie_broken(a, b, c, d)
}

/// The same corners in the same cyclic order, from the least.
#[inline]
pub(crate) fn triangle_key([a, b, c]: [u32; 3]) -> [u32; 3] {
    [a, b, c].min([b, c, a]).min([c, a, b])
}

/// The two triangles of a quad before its flip, and the two after it.
#[inline]
pub(crate) fn quad_triangles([a, b, c, d]: Quad) -> [[u32; 3]; 4] {
    [[a, b, c], [b, a, d], [d, c, a], [c, d, b]].map(triangle_key)
}

/// The triangulation of the points of `parts` by triangles that are known to be valid.
pub(crate) fn with_triangles(mut parts: Parts, triangles: Vec<[u32; 3]>) -> Triangulation {
    parts.triangles = triangles;
    let linked = parts.link_all();
    debug_assert_eq!(linked, Ok(()));
    parts.assemble()
}

/// The directed edges with no triangle on their right, sorted.
pub(crate) fn outline(mesh: &Triangulation) -> Vec<[u32; 2]> {
    let loose = mesh.loose_edges().iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
    let mut edges: Vec<[u32; 2]> = mesh.boundary().map(|side| side.ends()).chain(loose).collect();
    edges.sort_unstable();
    edges
}

/// An edge that only one of two sorted lists has.
pub(crate) fn first_difference(first: &[[u32; 2]], second: &[[u32; 2]]) -> Option<Edge> {
    let shared = first.iter().zip(second).take_while(|(a, b)| a == b).count();
    first.get(shared).into_iter().chain(second.get(shared)).min().copied().map(edge_key)
}

/// An edge at which the outline of a triangulation leaves a closed walk.
pub(crate) fn leaves_walk(mesh: &Triangulation, walk: &[u32]) -> Option<Edge> {
    let steps = walk.iter().zip(walk.iter().cycle().skip(1)).map(|(&a, &b)| [a, b]);
    let mut wanted: Vec<[u32; 2]> = steps.filter(|[a, b]| a != b).collect();
    wanted.sort_unstable();
    first_difference(&outline(mesh), &wanted)
}

pub(crate) fn check_fills_hull(mesh: &Triangulation) -> Result<(), FlipsError> {
    let hull = planum_predicates::hull_boundary(mesh.points())?;
    leaves_walk(mesh, &hull).map_or(Ok(()), |edge| Err(FlipsError::HullNotFilled(edge)))
}

pub(crate) fn check_same_points(first: &[Point], second: &[Point]) -> Result<(), FlipsError> {
    if first.len() != second.len() {
        return Err(FlipsError::DifferentPointCounts(first.len(), second.len()));
    }
    let differing = first.iter().zip(second).position(|(a, b)| a != b);
    differing.map_or(Ok(()), |index| Err(FlipsError::DifferentPoint(index as u32)))
}

/// Checks that flips can turn one triangulation into the other.
pub(crate) fn check_same_domain(
    from: &Triangulation,
    to: &Triangulation,
) -> Result<(), FlipsError> {
    check_same_points(from.points(), to.points())?;
    let differing = first_difference(&outline(from), &outline(to));
    differing.map_or(Ok(()), |edge| Err(FlipsError::DifferentDomains(edge)))
}
