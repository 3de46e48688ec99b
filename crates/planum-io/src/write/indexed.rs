//! The text formats that list points once and refer to them by index: OBJ and Triangle's.

use super::Shapes;
use super::buffer::{Buffer, write_items};
use super::polygons::Geometry;
use super::shapes::Body;
use crate::{Annotations, Dataset};
use std::io::{self, Write};

/// OBJ counts vertices from 1.
const OBJ_BASE: u32 = 1;

pub(super) fn obj(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    let heights = shapes.positions().heights;
    write_items(out, shapes.points.len(), 0, |text, at| {
        text.text("v ").point(shapes.points[at], " ");
        match heights {
            Some(heights) => text.text(" ").number(heights[at]).text("\n"),
            None => text.text(" 0\n"),
        };
    })?;
    write_items(out, shapes.count(), 0, |text, at| match shapes.geometry(at) {
        Geometry::Simple(corners) => obj_element(text, corners),
        Geometry::Parts(polygons, parts) => {
            for rings in parts.map(|part| polygons.rings_of(part)) {
                // A face would cover its holes.
                let write = if rings.len() == 1 { obj_element } else { obj_closed_line };
                for ring in rings {
                    write(text, ring);
                }
            }
        }
    })
}

#[inline]
fn obj_element(text: &mut Buffer, corners: &[u32]) {
    let key = match corners.len() {
        0 => return,
        1 => "p ",
        2 => "l ",
        _ => "f ",
    };
    text.text(key).indices(corners, OBJ_BASE, " ").text("\n");
}

fn obj_closed_line(text: &mut Buffer, ring: &[u32]) {
    if let Some(first) = ring.first() {
        text.text("l ").indices(ring, OBJ_BASE, " ").text(" ").index(first + OBJ_BASE).text("\n");
    }
}

/// The attributes and markers of a `.node` or `.poly` file, if the points are just its vertices.
pub(super) fn vertex_annotations<'s>(shapes: &Shapes<'s>) -> Option<&'s Annotations> {
    let attributes = &shapes.attributes;
    let has_same_points = |dataset: &&Dataset| dataset.points() == &*shapes.points;
    attributes
        .dataset
        .filter(|_| attributes.is_in_file_order())
        .filter(has_same_points)?
        .annotations()
}

pub(super) fn node(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    let annotations = vertex_annotations(shapes);
    let attributes: Vec<&[f64]> = match shapes.positions().heights {
        Some(heights) => vec![heights],
        None => annotations.iter().flat_map(|all| all.attributes()).map(Vec::as_slice).collect(),
    };
    let markers = annotations.and_then(Annotations::vertex_markers);
    let chosen = match &shapes.body {
        Body::Chosen(chosen) => Some(chosen),
        _ => None,
    };
    let count = chosen.map_or(shapes.points.len(), Vec::len);
    writeln!(out, "{count} 2 {} {}", attributes.len(), usize::from(markers.is_some()))?;
    write_items(out, count, 0, |text, at| {
        let vertex = chosen.map_or(at, |chosen| chosen[at] as usize);
        text.index(at as u32).text(" ").point(shapes.points[vertex], " ");
        for values in &attributes {
            text.text(" ").number(values[vertex]);
        }
        if let Some(markers) = markers {
            text.text(" ").text(&markers[vertex].to_string());
        }
        text.text("\n");
    })
}

pub(super) fn ele(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    numbered(out, "3 0", shapes.triangles())
}

pub(super) fn edge(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    match shapes.body {
        Body::Mesh(mesh) => numbered(out, "0", &mesh.edges().collect::<Vec<_>>()),
        _ => numbered(out, "0", shapes.lone_edges()),
    }
}

/// A count and the `sizes` that follow it in the first line, then a numbered line for each item.
fn numbered<const N: usize>(out: &mut dyn Write, sizes: &str, list: &[[u32; N]]) -> io::Result<()> {
    writeln!(out, "{} {sizes}", list.len())?;
    write_items(out, list.len(), 0, |text, at| {
        text.index(at as u32).text(" ").indices(&list[at], 0, " ").text("\n");
    })
}
