//! What a file holds, whatever its format, and the shapes that can be made of it.

use super::error::{ReadError, ReadErrorKind, geometry};
use planum_dcel::{PlanarGraph, Point, Polygon, StructureError};
use std::ops::Range;

/// Points with segments between them, from [`read_segments`](crate::read_segments): the input of a
/// constrained triangulation. Segments may cross or repeat.
#[derive(Clone, Debug, PartialEq)]
pub struct Segments {
    pub(super) points: Vec<Point>,
    pub(super) edges: Vec<[u32; 2]>,
    pub(super) holes: Vec<Point>,
}

impl Segments {
    /// The points, in file order.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The segments in file order, each as `[low, high]` indices into the points.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// A point inside each hole. Only a `.poly` file has them.
    pub fn holes(&self) -> &[Point] {
        &self.holes
    }

    /// The faces that are enclosed and hold no hole point, each walked around once. A segment
    /// inside the region is thus walked twice, and stays in it under the even-odd rule.
    fn region(&self) -> Result<Polygon, ReadError> {
        if self.edges.is_empty() && !self.points.is_empty() {
            return Err(geometry("there are no segments, so no region is enclosed"));
        }
        let count = self.points.len() as u32;
        let on_segment = |hole: u32| geometry(format!("hole {} lies on a segment", hole - count));
        let mut edges = self.edges.clone();
        edges.sort_unstable();
        edges.dedup();
        // As isolated vertices, the hole points are located along with the rest.
        let graph = PlanarGraph::from_edges(self.points.iter().chain(&self.holes), edges);
        let graph = graph.map_err(|cause| match cause {
            StructureError::VertexOnEdge { vertex, .. } if vertex >= count => on_segment(vertex),
            _ => geometry(format!("{cause} (points are counted from 0)")),
        })?;
        let mut marks_hole: Vec<bool> =
            (0..graph.points().len() as u32).map(|v| v >= count).collect();
        for &[later, first] in graph.duplicates().iter().filter(|pair| pair[0] >= count) {
            if graph.outgoing(first).next().is_some() {
                return Err(on_segment(later));
            }
            marks_hole[first as usize] = true;
        }
        let point = |vertex: u32| graph.points()[vertex as usize];
        let mut rings: Vec<Vec<Point>> = Vec::new();
        for face in graph.faces() {
            let (outer, isolated) = (graph.outer_boundary(face), graph.isolated_vertices(face));
            if outer.is_none() || isolated.iter().any(|&vertex| marks_hole[vertex as usize]) {
                continue;
            }
            for &start in outer.iter().chain(graph.holes(face)) {
                let walk = graph.cycle(start).filter_map(|step| graph.ends(step));
                rings.push(walk.map(|[from, _]| point(from)).collect());
            }
            rings.extend(isolated.iter().map(|&vertex| vec![point(vertex)]));
        }
        if rings.is_empty() && count > 0 {
            return Err(geometry("the segments enclose no region"));
        }
        Polygon::new(rings).map_err(geometry)
    }
}

/// A stretch of points that are joined in order.
struct Chain {
    points: Range<usize>,
    is_ring: bool,
}

/// What the caller will make of the content. A file may hold more than is needed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Points,
    Polygon,
    Segments,
}

pub(super) enum Content {
    /// Points in a row, which make one ring if a polygon is asked for.
    List(Vec<Point>),
    Chains(Chains),
    Segments(Segments),
}

/// Points, lines and rings, gathered one geometry at a time.
#[derive(Default)]
pub(super) struct Chains {
    pub(super) points: Vec<Point>,
    chains: Vec<Chain>,
}

impl Chains {
    /// Rings that follow each other and end at the given indices, kept as they are.
    pub(super) fn of_rings(points: Vec<Point>, ends: &[usize]) -> Self {
        let starts = [0].iter().chain(ends);
        let rings =
            starts.zip(ends).map(|(&start, &end)| Chain { points: start..end, is_ring: true });
        Self { points, chains: rings.collect() }
    }

    /// Adds a line or a ring. The point that closes either is not repeated.
    pub(super) fn add(&mut self, points: impl IntoIterator<Item = Point>, is_ring: bool) {
        let start = self.points.len();
        self.points.extend(points);
        let is_closed = matches!(&self.points[start..], [first, _, .., last] if first == last);
        self.points.truncate(self.points.len() - usize::from(is_closed));
        self.chains.push(Chain { points: start..self.points.len(), is_ring: is_ring || is_closed });
    }
}

impl Content {
    pub(super) fn points(&self) -> &[Point] {
        match self {
            Self::List(points) => points,
            Self::Chains(chains) => &chains.points,
            Self::Segments(segments) => &segments.points,
        }
    }

    pub(super) fn into_points(self) -> Vec<Point> {
        match self {
            Self::List(points)
            | Self::Chains(Chains { points, .. })
            | Self::Segments(Segments { points, .. }) => points,
        }
    }

    pub(super) fn into_polygon(self) -> Result<Polygon, ReadError> {
        match self {
            Self::List(points) if points.is_empty() => Ok(Polygon::default()),
            Self::List(points) => Polygon::from_ring(points).map_err(geometry),
            Self::Segments(segments) => segments.region(),
            Self::Chains(Chains { points, chains }) => {
                let rings = chains.iter().filter(|chain| chain.is_ring);
                let rings = rings.map(|ring| &points[ring.points.clone()]);
                if rings.clone().map(<[Point]>::len).sum::<usize>() < points.len() {
                    let cause = "expected only polygons, but there are points or open lines";
                    return Err(ReadErrorKind::Unsupported.because(cause));
                }
                Polygon::new(rings).map_err(geometry)
            }
        }
    }

    pub(super) fn into_segments(self) -> Segments {
        let (points, chains) = match self {
            Self::Segments(segments) => return segments,
            Self::List(points) => (points, Vec::new()),
            Self::Chains(Chains { points, chains }) => (points, chains),
        };
        let mut edges = Vec::new();
        for Chain { points: stretch, is_ring } in chains {
            let (start, end) = (stretch.start as u32, stretch.end as u32);
            edges.extend((start + 1..end).map(|to| [to - 1, to]));
            edges.extend((is_ring && stretch.len() > 2).then(|| [start, end - 1]));
        }
        Segments { points, edges, holes: Vec::new() }
    }
}
