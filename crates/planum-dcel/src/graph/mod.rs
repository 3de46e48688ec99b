mod build;
mod convert;
mod edit;
mod validate;

use crate::triangulation::half_edges::NONE;
use crate::triangulation::parts::edge_key;
use crate::{FaceId, HalfEdgeId, VertexId, vertices};
use planum_predicates::{Location, Point, ToPoint, in_polygon};

/// A straight-line plane graph as a doubly connected edge list.
///
/// Faces may have holes, dangling edges and isolated vertices. A vertex id is the index of the
/// point in the input; the first point at a position stands for it. The id of a half-edge stays
/// valid until its edge is removed, and that of a face until an edge on it is inserted or removed;
/// freed ids are used again. An unknown id gives `None` or an empty iterator.
///
/// ```
/// use planum_dcel::PlanarGraph;
///
/// let points = [[0, 0], [6, 0], [6, 6], [0, 6], [4, 1]];
/// let mut graph = PlanarGraph::from_edges(points, [[0, 1], [1, 2], [2, 3], [3, 0]])?;
/// let diagonal = graph.insert_edge([2, 0])?;
/// let lower = graph.face(diagonal).unwrap();
/// assert_eq!(graph.isolated_vertices(lower), [4]);
/// assert_eq!(graph.faces().count(), 3);
/// # Ok::<(), planum_dcel::StructureError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PlanarGraph {
    points: Vec<Point>,
    duplicates: Vec<[u32; 2]>,
    /// For each vertex a half-edge that leaves it, or `NONE`.
    leaving: Vec<u32>,
    /// For each isolated vertex its face.
    homes: Vec<u32>,
    /// Half-edges `2e` and `2e + 1` are opposite. A removed one has the origin `NONE`.
    links: Vec<Link>,
    /// Face 0 is unbounded. Any other with no outer boundary is removed.
    regions: Vec<Region>,
    /// The first half-edge of each removed edge.
    free_edges: Vec<u32>,
    free_faces: Vec<u32>,
}

/// The number of the unbounded face.
const UNBOUNDED: u32 = PlanarGraph::OUTER_FACE.0;

/// The two half-edges of an edge, of which the first runs along it as it was given.
const fn halves(edge: u32) -> [u32; 2] {
    [2 * edge, 2 * edge + 1]
}

/// The other half of the same edge.
const fn opposite(half_edge: u32) -> u32 {
    half_edge ^ 1
}

/// A half-edge, with the face on its left and its neighbours around that face.
#[derive(Clone, Copy, Debug)]
struct Link {
    origin: u32,
    next: u32,
    previous: u32,
    face: u32,
}

impl Link {
    const fn leaving(origin: u32) -> Self {
        Self { origin, next: NONE, previous: NONE, face: NONE }
    }
}

/// A face: a half-edge of each cycle that bounds it, and the vertices in it that have no edge.
#[derive(Clone, Debug, Default)]
struct Region {
    outer: Option<HalfEdgeId>,
    holes: Vec<HalfEdgeId>,
    isolated: Vec<u32>,
}

impl PlanarGraph {
    /// The unbounded face.
    pub const OUTER_FACE: FaceId = FaceId(0);

    /// The whole input, duplicates too.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Each repeated point with the first at its position, as `[later, first]`, ascending.
    pub fn duplicates(&self) -> &[[u32; 2]] {
        &self.duplicates
    }

    /// The number of distinct positions.
    pub fn vertex_count(&self) -> usize {
        self.points.len() - self.duplicates.len()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.links.len() / 2 - self.free_edges.len()
    }

    /// The vertices, one for each distinct position, by ascending id.
    pub fn vertices(&self) -> impl Iterator<Item = VertexId> + Clone {
        vertices::distinct(self.points.len(), &self.duplicates).map(VertexId)
    }

    /// Every edge once, as `[low, high]`.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        self.half_edges().step_by(2).map(|half_edge| edge_key(self.pair(half_edge.0)))
    }

    /// Both directions of every edge.
    pub fn half_edges(&self) -> impl Iterator<Item = HalfEdgeId> + Clone {
        (0..self.links.len() as u32).map(HalfEdgeId).filter(|&id| self.live(id).is_some())
    }

    /// The faces, the unbounded one first.
    pub fn faces(&self) -> impl Iterator<Item = FaceId> + Clone {
        let all = (0..self.regions.len() as u32).map(FaceId);
        all.filter(|&face| face == Self::OUTER_FACE || self.outer_boundary(face).is_some())
    }

    /// The ends of a half-edge as input indices, `[origin, target]`.
    pub fn ends(&self, half_edge: HalfEdgeId) -> Option<[u32; 2]> {
        self.live(half_edge).map(|_| self.pair(half_edge.0))
    }

    /// The same edge in the other direction.
    pub fn opposite(&self, half_edge: HalfEdgeId) -> Option<HalfEdgeId> {
        self.live(half_edge).map(|_| HalfEdgeId(opposite(half_edge.0)))
    }

    /// The half-edge that follows along the same face.
    pub fn next(&self, half_edge: HalfEdgeId) -> Option<HalfEdgeId> {
        self.live(half_edge).map(|link| HalfEdgeId(link.next))
    }

    /// The half-edge that goes before along the same face.
    pub fn previous(&self, half_edge: HalfEdgeId) -> Option<HalfEdgeId> {
        self.live(half_edge).map(|link| HalfEdgeId(link.previous))
    }

    /// The face on the left of a half-edge.
    pub fn face(&self, half_edge: HalfEdgeId) -> Option<FaceId> {
        self.live(half_edge).map(|link| FaceId(link.face))
    }

    /// The closed walk that begins with a half-edge and keeps its face on the left.
    pub fn cycle(&self, start: HalfEdgeId) -> impl Iterator<Item = HalfEdgeId> + Clone {
        let first = self.live(start).map(|_| start);
        std::iter::successors(first, move |&step| self.next(step).filter(|&after| after != start))
    }

    /// The half-edges that leave a vertex, counterclockwise.
    pub fn outgoing(
        &self,
        vertex: impl Into<VertexId>,
    ) -> impl Iterator<Item = HalfEdgeId> + Clone {
        let vertex = vertices::representative(&self.duplicates, vertex.into().0);
        let first = self.leaving.get(vertex as usize).copied().filter(|&first| first != NONE);
        let turn = move |&spoke: &u32| {
            Some(opposite(self.link(spoke).previous)).filter(|&after| Some(after) != first)
        };
        std::iter::successors(first, turn).map(HalfEdgeId)
    }

    /// The vertices joined to a vertex, counterclockwise.
    pub fn neighbours(
        &self,
        vertex: impl Into<VertexId>,
    ) -> impl Iterator<Item = VertexId> + Clone {
        self.outgoing(vertex).map(|spoke| VertexId(self.pair(spoke.0)[1]))
    }

    /// The half-edge from one vertex to another. O(the first one's degree).
    pub fn find_edge(&self, [from, to]: [u32; 2]) -> Option<HalfEdgeId> {
        let to = vertices::representative(&self.duplicates, to);
        self.outgoing(from).find(|spoke| self.pair(spoke.0)[1] == to)
    }

    /// A half-edge of the counterclockwise [`cycle`](Self::cycle) around a face; `None` for the
    /// unbounded face.
    pub fn outer_boundary(&self, face: FaceId) -> Option<HalfEdgeId> {
        self.regions.get(face.index())?.outer
    }

    /// A half-edge of the clockwise [`cycle`](Self::cycle) around each component inside a face.
    pub fn holes(&self, face: FaceId) -> &[HalfEdgeId] {
        self.regions.get(face.index()).map_or(&[], |region| &region.holes)
    }

    /// The vertices inside a face that are in no edge, as input indices.
    pub fn isolated_vertices(&self, face: FaceId) -> &[u32] {
        self.regions.get(face.index()).map_or(&[], |region| &region.isolated)
    }

    /// The face that holds a point, or `None` when it is on an edge or not finite. O(n).
    pub fn face_at(&self, point: impl ToPoint) -> Option<FaceId> {
        let point = Some(point.to_point()).filter(|point| point.is_finite())?;
        let locate = |start: &HalfEdgeId| in_polygon(&self.ring(*start), point);
        self.faces().find(|&face| {
            self.outer_boundary(face).iter().all(|outer| locate(outer) == Location::Inside)
                && self.holes(face).iter().all(|hole| locate(hole) == Location::Outside)
        })
    }

    fn live(&self, half_edge: HalfEdgeId) -> Option<&Link> {
        self.links.get(half_edge.index()).filter(|link| link.origin != NONE)
    }

    fn link(&self, half_edge: u32) -> Link {
        self.links[half_edge as usize]
    }

    /// The ends of a half-edge, as `[from, to]`.
    fn pair(&self, half_edge: u32) -> [u32; 2] {
        [self.link(half_edge).origin, self.link(opposite(half_edge)).origin]
    }

    fn segment(&self, half_edge: u32) -> [Point; 2] {
        self.pair(half_edge).map(|vertex| self.points[vertex as usize])
    }

    fn ring(&self, start: HalfEdgeId) -> Vec<Point> {
        self.cycle(start).map(|step| self.segment(step.0)[0]).collect()
    }

    /// Makes `second` follow `first` around their face.
    fn chain(&mut self, first: u32, second: u32) {
        self.links[first as usize].next = second;
        self.links[second as usize].previous = first;
    }

    /// Puts every half-edge of a cycle on a face.
    fn paint(&mut self, start: HalfEdgeId, face: u32) {
        let mut step = start.0;
        loop {
            self.links[step as usize].face = face;
            step = self.link(step).next;
            if step == start.0 {
                return;
            }
        }
    }

    /// Puts an isolated vertex in a face.
    fn settle(&mut self, isolated: u32, face: u32) {
        self.homes[isolated as usize] = face;
        self.regions[face as usize].isolated.push(isolated);
    }

    /// For a cycle around a hole, its first vertex in x-order; `None` for an outer boundary, which
    /// turns left whenever it visits that vertex.
    fn hole_anchor(&self, start: HalfEdgeId) -> Option<u32> {
        let origin = |step: &HalfEdgeId| self.segment(step.0)[0];
        let first = origin(&self.cycle(start).min_by(|s, t| origin(s).cmp_xy(origin(t)))?);
        let visit = self.cycle(start).filter(|step| origin(step) == first).find(|step| {
            let before = self.segment(self.link(step.0).previous)[0];
            !planum_predicates::orientation(before, first, self.segment(step.0)[1])
                .is_counterclockwise()
        })?;
        Some(self.link(visit.0).origin)
    }
}
