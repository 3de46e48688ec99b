//! The two routes to the constrained Delaunay triangulation of a polygon.

use super::build::Builder;
use super::inside::inside;
use super::{ConstrainedTriangulation, ConstraintError, PolygonOptions};
use crate::{delaunay, fast_fill};
use planum_dcel::Polygon;
use planum_dcel::low_level::Parts;

pub(super) fn triangulate(
    polygon: &Polygon,
    options: &PolygonOptions,
) -> Result<ConstrainedTriangulation, ConstraintError> {
    if options.interior_points.is_empty()
        && let Some(parts) = fast_fill::delaunay_inside(polygon, options.fill_rule)
    {
        return Ok(with_sides(parts, polygon));
    }
    by_general_route(polygon, options)
}

/// Triangulates the whole hull and drops the outside, which works for any rings.
pub(crate) fn by_general_route(
    polygon: &Polygon,
    options: &PolygonOptions,
) -> Result<ConstrainedTriangulation, ConstraintError> {
    let mesh = delaunay(polygon.points().iter().chain(&options.interior_points))?;
    let builder = Builder::new(mesh, polygon.sides().collect(), options.split_crossings)?;
    let builder = builder.split()?;
    let is_inside = inside(&builder, options.fill_rule);
    Ok(builder.keep(|_, triangle| is_inside[triangle as usize]))
}

/// Records the sides and the repeated corners of simple rings, each of whose sides is an edge.
fn with_sides(mut parts: Parts, polygon: &Polygon) -> ConstrainedTriangulation {
    let mut edges = Vec::with_capacity(polygon.points().len());
    let mut sides = Vec::with_capacity(polygon.points().len());
    let mut first = 0;
    for ring in polygon.rings().filter(|ring| !ring.is_empty()) {
        let open_length = ring.iter().rposition(|&point| point != ring[0]).unwrap_or(0) + 1;
        let last = first + open_length as u32 - 1;
        let end = first + ring.len() as u32;
        let first_edge = edges.len();
        // The first point at the position that has been reached.
        let mut vertex = first;
        for (pair, side) in ring[..open_length].windows(2).zip(first..) {
            if pair[0] == pair[1] {
                parts.duplicates.push([side + 1, vertex]);
            } else {
                edges.push([vertex, side + 1]);
                sides.push(side);
                vertex = side + 1;
            }
        }
        // In ascending order, the edge that closes the ring comes second.
        edges.insert(first_edge + 1, [first, vertex]);
        sides.insert(first_edge + 1, last);
        parts.duplicates.extend((last + 1..end).map(|closing| [closing, first]));
        first = end;
    }
    ConstrainedTriangulation::of_sorted(parts, polygon.points().len(), edges, sides)
}
