//! VTK's legacy format, as text: an unstructured grid.

use super::Shapes;
use super::buffer::write_items;
use super::elements::{Elements, Field};
use std::io::{self, Write};

/// The type of a cell, by its number of corners less one: a vertex, a line and a triangle.
const TYPES: [u32; 3] = [1, 3, 5];

pub(super) fn write(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    let elements = Elements::of(shapes);
    let points = shapes.points.len();
    let cells = elements.count();
    writeln!(out, "# vtk DataFile Version 3.0\nPlanum\nASCII\nDATASET UNSTRUCTURED_GRID")?;
    writeln!(out, "POINTS {points} double")?;
    write_items(out, points, 0, elements.position_writer())?;

    // Each cell is its number of corners, and then those.
    let numbers: usize = (0..cells).map(|at| 1 + elements.corners(at).len()).sum();
    writeln!(out, "CELLS {cells} {numbers}")?;
    write_items(out, cells, 0, |text, at| {
        let corners = elements.corners(at);
        text.index(corners.len() as u32).text(" ").indices(corners, 0, " ").text("\n");
    })?;
    writeln!(out, "CELL_TYPES {cells}")?;
    write_items(out, cells, 0, |text, at| {
        text.index(TYPES[elements.corners(at).len() - 1]).text("\n");
    })?;

    write_fields(out, "POINT_DATA", &elements.point_fields(), points)?;
    write_fields(out, "CELL_DATA", &elements.element_fields(), cells)
}

fn write_fields(
    out: &mut dyn Write,
    kind: &str,
    fields: &[Field<'_>],
    count: usize,
) -> io::Result<()> {
    if fields.is_empty() || count == 0 {
        return Ok(());
    }
    writeln!(out, "{kind} {count}")?;
    for field in fields {
        writeln!(out, "SCALARS {} double 1\nLOOKUP_TABLE default", field.name)?;
        write_items(out, count, 0, |text, at| {
            field.write(text, at);
            text.text("\n");
        })?;
    }
    Ok(())
}
