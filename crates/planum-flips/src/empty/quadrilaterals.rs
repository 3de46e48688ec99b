use super::star::Stars;
use crate::domain::{check_fills_hull, check_same_points};
use crate::options::Meter;
use crate::quad::Edge;
use crate::{FlipOptions, FlipsError, Point, ToPoint, Triangulation, path_to_delaunay};
use planum_dcel::low_level::{Adjacency, edge_key};
use planum_predicates::collect_points;
use std::ops::ControlFlow;

/// Which diagonal can be flipped to which.
///
/// Its vertices are the *diagonals*: the segments between two points that pass through no third.
/// Two are joined when they cross in an empty quadrilateral. It is a forest exactly when there is
/// no empty pentagon, and then every triangulation has a [`label`](Self::label) in a hypercube.
///
/// With the `petgraph` feature it converts to an `UnGraph` whose nodes carry the diagonals.
///
/// ```
/// use planum_flips::{QuadrilateralGraph, triangulations};
///
/// let lattice = (0..9).map(|i| [i / 3, i % 3]);
/// let graph = QuadrilateralGraph::new(lattice.clone())?;
/// assert!(graph.is_forest());
/// assert_eq!((graph.diagonals().len(), graph.edges().len()), (28, 12));
/// let meshes: Vec<_> = triangulations(lattice)?.take(2).collect();
/// assert_eq!((graph.label(&meshes[0])?.len(), graph.label(&meshes[1])?.len()), (0, 1));
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
#[derive(Clone, Debug)]
pub struct QuadrilateralGraph {
    points: Vec<Point>,
    diagonals: Vec<Edge>,
    edges: Vec<[u32; 2]>,
    adjacency: Adjacency,
    pentagon: Option<[u32; 5]>,
}

impl QuadrilateralGraph {
    /// The graph of any point set. A repeated point counts once, by its first index.
    ///
    /// With no empty pentagon this is Eppstein's construction with a sort per point, in
    /// O(n² log n). Otherwise add O(log n) for each empty triangle and quadrilateral.
    ///
    /// # Errors
    /// [`FlipsError::Input`] for a non-finite point or too many; [`FlipsError::MemoryLimit`] beyond 1 GiB.
    pub fn new(points: impl IntoIterator<Item: ToPoint>) -> Result<Self, FlipsError> {
        Self::new_with(points, &FlipOptions::new())
    }

    /// [`new`](Self::new) under the given limits.
    ///
    /// # Errors
    /// [`FlipsError::Input`], [`FlipsError::MemoryLimit`] or [`FlipsError::Stopped`].
    pub fn new_with(
        points: impl IntoIterator<Item: ToPoint>,
        options: &FlipOptions,
    ) -> Result<Self, FlipsError> {
        let mut meter = Meter::start(options);
        Self::build(collect_points(points)?, &mut meter)
    }

    fn build(points: Vec<Point>, meter: &mut Meter) -> Result<Self, FlipsError> {
        // Both kinds of item take at most 32 bytes in the end, and need a `u32` id.
        meter.memory_limit = meter.memory_limit.min((u32::MAX as usize).saturating_mul(32));
        let hold = |meter: &Meter, items: usize| meter.hold(32 * items, "the quadrilateral graph");
        let mut stars = Stars::new(&points);
        let count = stars.sites.len();
        let mut diagonals = Vec::new();
        // The two diagonals of each empty quadrilateral.
        let mut pairs = Vec::new();
        let mut pentagon = None;
        for place in 0..count {
            meter.advance(16 * (count - place), "listing quadrilaterals", place, Some(count))?;
            let star = stars.at(place);
            diagonals.extend(star.rays.iter().map(|ray| edge_key([star.hub.index, ray.index])));
            let pair = |triangle: [u32; 3]| {
                let [hub, a, b, c] = star.corners(triangle);
                [[hub, b], [a, c]].map(edge_key)
            };
            let earlier = pairs.len();
            if let Some(found) = star.cut_triangles(|triangle| pairs.push(pair(triangle))) {
                // The linear pass is complete only without a pentagon, so list this star afresh.
                pentagon.get_or_insert(star.corners(found));
                pairs.truncate(earlier);
                let outcome = star.visit_triangles(|[b, c], before| {
                    pairs.extend(before.iter().map(|&(a, ())| pair([a, b, c])));
                    let within = hold(meter, diagonals.len() + pairs.len());
                    let within = within.and(meter.spend(4 + before.len()));
                    within.map_or_else(ControlFlow::Break, ControlFlow::Continue)
                });
                outcome.break_value().map_or(Ok(()), Err)?;
            }
            hold(meter, diagonals.len() + pairs.len())?;
        }
        diagonals.sort_unstable();
        let index = |diagonal: Edge| diagonals.partition_point(|&other| other < diagonal) as u32;
        let numbered =
            pairs.into_iter().map(|pair| meter.spend(32).map(|()| edge_key(pair.map(index))));
        let mut edges = numbered.collect::<Result<Vec<_>, _>>()?;
        edges.sort_unstable();
        let adjacency = Adjacency::undirected(diagonals.len(), &edges);
        Ok(Self { points, diagonals, edges, adjacency, pentagon })
    }

    /// The vertices of the graph, as `[low, high]` input indices, ascending.
    pub fn diagonals(&self) -> &[[u32; 2]] {
        &self.diagonals
    }

    /// The place of a segment in [`diagonals`](Self::diagonals), if it is one. O(log n).
    pub fn index_of(&self, diagonal: [u32; 2]) -> Option<u32> {
        self.diagonals.binary_search(&edge_key(diagonal)).ok().map(|index| index as u32)
    }

    /// One edge for each empty quadrilateral, as `[low, high]` places in
    /// [`diagonals`](Self::diagonals), ascending.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// The places of the diagonals that the one at this place flips to, ascending; empty beyond the
    /// diagonals.
    pub fn neighbours(&self, index: u32) -> &[u32] {
        self.adjacency.of(index)
    }

    /// Whether there is no cycle. That holds exactly when there is no empty pentagon, and exactly
    /// when the flip graph is a partial cube.
    pub fn is_forest(&self) -> bool {
        self.pentagon.is_none()
    }

    /// The corner of a hypercube that stands for a triangulation: the ascending places of its ones.
    ///
    /// The hypercube has a dimension for each of the [`edges`](Self::edges), and the Delaunay
    /// triangulation is its origin. The flip distance of two triangulations is the number of places
    /// in just one of their labels. O((n + the ones) log n).
    ///
    /// # Errors
    /// [`FlipsError::EmptyPentagon`] when the flip graph is no partial cube.
    /// [`FlipsError::DifferentPointCounts`], [`FlipsError::DifferentPoint`] or [`FlipsError::HullNotFilled`] when
    /// this is no triangulation of the graph's points.
    pub fn label(&self, mesh: &Triangulation) -> Result<Vec<u32>, FlipsError> {
        if let Some(pentagon) = self.pentagon {
            return Err(FlipsError::EmptyPentagon(pentagon));
        }
        check_same_points(&self.points, mesh.points())?;
        check_fills_hull(mesh)?;
        let path = path_to_delaunay(mesh);
        let ones = path.steps().iter().filter_map(|step| {
            let ends = [self.index_of(step.removed()?)?, self.index_of(step.added()?)?];
            self.edges.binary_search(&edge_key(ends)).ok().map(|place| place as u32)
        });
        let mut ones: Vec<u32> = ones.collect();
        ones.sort_unstable();
        Ok(ones)
    }
}

#[cfg(feature = "petgraph")]
impl From<&QuadrilateralGraph> for petgraph::graph::UnGraph<[u32; 2], ()> {
    fn from(graph: &QuadrilateralGraph) -> Self {
        crate::to_petgraph::to_petgraph(graph.diagonals.iter().copied(), &graph.edges)
    }
}
