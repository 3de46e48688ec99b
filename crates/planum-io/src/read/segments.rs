//! Points with segments between them, and the region that they enclose.

use super::error::{ReadError, geometry};
use planum_dcel::low_level::edge_key;
use planum_dcel::{PlanarGraph, Point, Polygon, StructureError};
use planum_predicates::low_level::distinct_sites;
use planum_predicates::on_segment;
use std::cmp::Ordering;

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
}

/// The faces that are enclosed and hold no hole point, each walked around once. A segment inside
/// the region is thus walked twice, and stays in it under the even-odd rule.
pub(super) fn region(
    points: &[Point],
    edges: &[[u32; 2]],
    holes: &[Point],
) -> Result<Polygon, ReadError> {
    if edges.is_empty() && !points.is_empty() {
        return Err(geometry("there are no segments, so no region is enclosed"));
    }
    let first_hole = points.len() as u32;
    let misplaced = |hole: u32| geometry(format!("hole {} lies on a segment", hole - first_hole));
    // As isolated vertices, the hole points are located along with the rest.
    let graph_of = |edges: &[[u32; 2]]| PlanarGraph::from_edges(points.iter().chain(holes), edges);
    let edges = distinct_edges(points, edges.iter().copied());
    let graph = graph_of(&edges).or_else(|_| {
        let pieces = cut_at_vertices(points, &edges);
        graph_of(&distinct_edges(points, pieces.into_iter()))
    });
    let graph = graph.map_err(|cause| match cause {
        StructureError::VertexOnEdge { vertex, .. } if vertex >= first_hole => misplaced(vertex),
        _ => geometry(format!("{cause} (points are counted from 0)")),
    })?;

    let mut marks_hole = vec![false; points.len()];
    marks_hole.resize(graph.points().len(), true);
    for &[later, first] in graph.duplicates().iter().filter(|pair| pair[0] >= first_hole) {
        if graph.outgoing(first).next().is_some() {
            return Err(misplaced(later));
        }
        marks_hole[first as usize] = true;
    }

    let point = |vertex: u32| graph.points()[vertex as usize];
    let mut rings: Vec<Vec<Point>> = Vec::new();
    for face in graph.faces() {
        let outer = graph.outer_boundary(face);
        let isolated = graph.isolated_vertices(face);
        if outer.is_none() || isolated.iter().any(|&vertex| marks_hole[vertex as usize]) {
            continue;
        }
        for &start in outer.iter().chain(graph.holes(face)) {
            let walk = graph.cycle(start).filter_map(|step| graph.ends(step));
            rings.push(walk.map(|[from, _]| point(from)).collect());
        }
        rings.extend(isolated.iter().map(|&vertex| vec![point(vertex)]));
    }
    if rings.is_empty() && !points.is_empty() {
        return Err(geometry("the segments enclose no region"));
    }
    Polygon::new(rings).map_err(geometry)
}

/// Each edge that has a length once, between the first points at its ends.
fn distinct_edges(points: &[Point], edges: impl Iterator<Item = [u32; 2]>) -> Vec<[u32; 2]> {
    let first = first_at_each(points);
    let ends = edges.map(|edge| edge_key(edge.map(|end| first[end as usize])));
    let mut edges: Vec<[u32; 2]> = ends.filter(|[low, high]| low != high).collect();
    edges.sort_unstable();
    edges.dedup();
    edges
}

/// For each point the index of the first one at its position.
pub(super) fn first_at_each(points: &[Point]) -> Vec<u32> {
    let mut first: Vec<u32> = (0..points.len() as u32).collect();
    for [later, earlier] in distinct_sites(points).1 {
        first[later as usize] = earlier;
    }
    first
}

/// The pieces into which the points on them cut the edges, as at a T-junction.
///
/// A point on an edge lies between its ends both in the order by x and then y, and in the order by
/// y and then x. Each edge tries the points of the order that has fewer between its ends.
fn cut_at_vertices(points: &[Point], edges: &[[u32; 2]]) -> Vec<[u32; 2]> {
    let at = |vertex: u32| points[vertex as usize];
    let keys: [fn(Point) -> [f64; 2]; 2] = [|p| [p.x, p.y], |p| [p.y, p.x]];
    let orders = keys.map(|key| {
        let mut order: Vec<u32> = (0..points.len() as u32).collect();
        order.sort_by(|&a, &b| key(at(a)).partial_cmp(&key(at(b))).unwrap_or(Ordering::Equal));
        (key, order)
    });
    let mut pieces = Vec::new();
    for &[from, to] in edges {
        let [by_x, by_y] = orders.each_ref().map(|(key, order)| {
            let ends = [key(at(from)), key(at(to))];
            let start = order.partition_point(|&v| ends.iter().all(|end| key(at(v)) < *end));
            let end = order.partition_point(|&v| ends.iter().any(|end| key(at(v)) <= *end));
            &order[start..end]
        });
        let between = if by_x.len() <= by_y.len() { by_x } else { by_y };
        let on_edge = between.iter().filter(|&&vertex| on_segment(at(from), at(to), at(vertex)));
        let stops: Vec<u32> = on_edge.copied().collect();
        pieces.extend(stops.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    pieces
}
