//! The formats that give each shape its own coordinates: GeoJSON and WKT.

use super::Shapes;
use super::buffer::{Buffer, write_blocks};
use std::hint::black_box;
use std::io::{self, Write};
use std::ops::Range;

/// The parts, then the points that are in none of them.
fn write_shapes(
    shapes: &Shapes<'_>,
    out: &mut dyn Write,
    shape: impl Fn(&mut Buffer, usize, &[u32]) + Sync + Send,
) -> io::Result<()> {
    let (parts, isolated) = (shapes.part_count(), shapes.isolated_points());
    let corners = |at: usize| match at.checked_sub(parts) {
        None => shapes.part(at),
        Some(lone) => &isolated[lone..=lone],
    };
    let write_block = |text: &mut Buffer, block: Range<usize>| {
        // Fetched in a loop of their own, scattered points wait for memory together.
        let vertices = block.clone().flat_map(corners);
        black_box(
            vertices.fold(0, |sum, &vertex| sum ^ shapes.points[vertex as usize].x.to_bits()),
        );
        block.for_each(|at| shape(text, at, corners(at)));
    };
    write_blocks(out, parts + isolated.len(), 1, write_block).map(drop)
}

/// The corners in order, and the first again if they close a ring.
fn walk(shapes: &Shapes<'_>, text: &mut Buffer, corners: &[u32], within: &str, between: &str) {
    let closing = corners.first().filter(|_| corners.len() > 2);
    for (step, &corner) in corners.iter().chain(closing).enumerate() {
        if step > 0 {
            text.text(between);
        }
        text.vertex(&shapes.points, corner, within);
    }
}

pub(super) fn geojson(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(br#"{"type":"FeatureCollection","features":["#)?;
    write_shapes(shapes, out, |text, at, corners| {
        text.text(",\n").text(r#"{"type":"Feature","id":"#).index(at as u32);
        text.text(r#","properties":{"#);
        if shapes.polygons.is_none() {
            text.text(r#""vertices":["#).indices(corners, 0, ",").text("]");
        }
        let (open, close) = match corners.len() {
            0 => (r#"Polygon","coordinates":["#, "]"),
            1 => (r#"Point","coordinates":["#, "]"),
            2 => (r#"LineString","coordinates":[["#, "]]"),
            _ => (r#"Polygon","coordinates":[[["#, "]]]"),
        };
        walk(shapes, text.text(r#"},"geometry":{"type":""#).text(open), corners, ",", "],[");
        text.text(close).text("}}");
    })?;
    out.write_all(b"\n]}\n")
}

pub(super) fn wkt(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    if shapes.points.is_empty() && shapes.part_count() == 0 {
        return out.write_all(b"GEOMETRYCOLLECTION EMPTY\n");
    }
    // Polygons that share a side would not be a valid MULTIPOLYGON.
    out.write_all(b"GEOMETRYCOLLECTION (")?;
    write_shapes(shapes, out, |text, _, corners| {
        let (open, close) = match corners.len() {
            0 => ("POLYGON EMPTY", ""),
            1 => ("POINT (", ")"),
            2 => ("LINESTRING (", ")"),
            _ => ("POLYGON ((", "))"),
        };
        walk(shapes, text.text(",\n").text(open), corners, " ", ", ");
        text.text(close);
    })?;
    out.write_all(b"\n)\n")
}
