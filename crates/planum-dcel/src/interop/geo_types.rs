use crate::{Face, HalfEdge, InputError, PlanarGraph, Point, Polygon, Triangulation};
use geo_types::{CoordNum, Line, LineString, MultiLineString, MultiPolygon, Triangle};

/// The rings of some polygons, without the points that close them.
fn region<'a, T: CoordNum + Into<f64> + 'a>(
    polygons: impl IntoIterator<Item = &'a geo_types::Polygon<T>>,
) -> Result<Polygon, InputError> {
    let rings = polygons.into_iter().flat_map(|p| [p.exterior()].into_iter().chain(p.interiors()));
    Polygon::new(rings.map(|ring| match &ring.0[..] {
        [first, .., last] if first == last => &ring.0[..ring.0.len() - 1],
        open => open,
    }))
}

/// With the feature `geo-types`: the exterior, then the holes, each without its closing point.
impl<T: CoordNum + Into<f64>> TryFrom<&geo_types::Polygon<T>> for Polygon {
    type Error = InputError;

    fn try_from(polygon: &geo_types::Polygon<T>) -> Result<Self, InputError> {
        region([polygon])
    }
}

/// With the feature `geo-types`: the rings of each part in turn, without their closing points.
impl<T: CoordNum + Into<f64>> TryFrom<&MultiPolygon<T>> for Polygon {
    type Error = InputError;

    fn try_from(polygons: &MultiPolygon<T>) -> Result<Self, InputError> {
        region(polygons)
    }
}

/// With the feature `geo-types`: the rings, closed. They may cross, so they are not sorted into
/// exteriors and holes; triangulate the polygon to have its area.
impl From<&Polygon> for MultiLineString {
    fn from(polygon: &Polygon) -> Self {
        let closed = |ring: &[Point]| {
            let mut line: LineString = ring.iter().copied().collect();
            line.close();
            line
        };
        polygon.rings().map(closed).collect()
    }
}

/// With the feature `geo-types`: the corners, counterclockwise.
impl From<Face<'_>> for Triangle {
    fn from(face: Face<'_>) -> Self {
        Self::from(face.points())
    }
}

/// With the feature `geo-types`: from the origin to the target.
impl From<HalfEdge<'_>> for Line {
    fn from(half_edge: HalfEdge<'_>) -> Self {
        Self::new(half_edge.origin().point(), half_edge.target().point())
    }
}

/// With the feature `geo-types`: a polygon for each triangle, in order.
impl From<&Triangulation> for MultiPolygon {
    fn from(mesh: &Triangulation) -> Self {
        mesh.faces().map(|face| Triangle::from(face).to_polygon()).collect()
    }
}

fn lines(points: &[Point], edges: impl Iterator<Item = [u32; 2]>) -> MultiLineString {
    edges.map(|edge| LineString::from_iter(edge.map(|end| points[end as usize]))).collect()
}

/// With the feature `geo-types`: a line for each edge, loose ones too.
impl From<&Triangulation> for MultiLineString {
    fn from(mesh: &Triangulation) -> Self {
        lines(mesh.points(), mesh.edges())
    }
}

/// With the feature `geo-types`: a line for each edge.
impl From<&PlanarGraph> for MultiLineString {
    fn from(graph: &PlanarGraph) -> Self {
        lines(graph.points(), graph.edges())
    }
}
