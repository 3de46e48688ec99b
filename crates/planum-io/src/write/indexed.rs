//! The formats that list points once and refer to them by index: JSON, OBJ and Triangle's.

use super::Shapes;
use super::buffer::{Buffer, write_blocks, write_items};
use crate::FORMAT_VERSION;
use planum_dcel::low_level::{Parts, sum};
use std::io::{self, Write};

#[inline]
fn array(text: &mut Buffer, indices: &[u32]) {
    text.text(",[").indices(indices, 0, ",").text("]");
}

fn json_list<const N: usize>(out: &mut dyn Write, key: &str, list: &[[u32; N]]) -> io::Result<()> {
    write!(out, r#","{key}":["#)?;
    write_items(out, list.len(), 1, |text, at| array(text, &list[at]))?;
    out.write_all(b"]")
}

pub(super) fn json(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    write!(out, r#"{{"format_version":{FORMAT_VERSION}{},"points":["#, shapes.members)?;
    write_items(out, shapes.points.len(), 1, |text, at| {
        text.text(",[").point(shapes.points[at], ",").text("]");
    })?;
    out.write_all(b"]")?;
    if let Some(mesh) = shapes.mesh {
        json_list(out, "triangles", mesh.triangles())?;
        out.write_all(br#","edges":["#)?;
        let (parts, count) = (Parts::of(mesh), mesh.triangles().len() + mesh.loose_edges().len());
        let lengths = write_blocks(out, count, 1, |text, block| {
            let edges = parts.edges_in(block);
            edges.iter().for_each(|edge| array(text, edge));
            edges.iter().map(|&edge| parts.length(edge)).collect::<Vec<_>>()
        })?;
        out.write_all(b"]")?;
        json_list(out, "loose_edges", mesh.loose_edges())?;
        json_list(out, "duplicates", mesh.duplicates())?;
        write!(
            out,
            r#","weight":{}"#,
            serde_json::Value::from(sum(lengths.into_iter().flatten()))
        )?;
    } else if let Some(edges) = &shapes.edges {
        json_list(out, "edges", edges)?;
    } else if let Some(polygons) = &shapes.polygons {
        out.write_all(br#","polygons":["#)?;
        write_items(out, polygons.len(), 1, |text, at| array(text, &polygons[at]))?;
        out.write_all(b"]")?;
    }
    out.write_all(b"}\n")
}

pub(super) fn obj(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    write_items(out, shapes.points.len(), 0, |text, at| {
        text.text("v ").point(shapes.points[at], " ").text(" 0\n");
    })?;
    write_items(out, shapes.part_count(), 0, |text, at| {
        let corners = shapes.part(at);
        let key = match corners.len() {
            0 => return,
            1 => "p ",
            2 => "l ",
            _ => "f ",
        };
        text.text(key).indices(corners, 1, " ").text("\n");
    })
}

pub(super) fn node(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{} 2 0 0", shapes.points.len())?;
    write_items(out, shapes.points.len(), 0, |text, at| {
        text.index(at as u32).text(" ").point(shapes.points[at], " ").text("\n");
    })
}

pub(super) fn ele(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    numbered(out, "3 0", shapes.triangles())
}

pub(super) fn edge(shapes: &Shapes<'_>, out: &mut dyn Write) -> io::Result<()> {
    match shapes.mesh {
        Some(mesh) => numbered(out, "0", &mesh.edges().collect::<Vec<_>>()),
        None => numbered(out, "0", shapes.lone_edges()),
    }
}

fn numbered<const N: usize>(out: &mut dyn Write, sizes: &str, list: &[[u32; N]]) -> io::Result<()> {
    writeln!(out, "{} {sizes}", list.len())?;
    write_items(out, list.len(), 0, |text, at| {
        text.index(at as u32).text(" ").indices(&list[at], 0, " ").text("\n");
    })
}
