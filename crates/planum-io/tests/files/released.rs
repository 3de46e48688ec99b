//! Files that release 0.1 wrote, in format version 1. They are never edited or written again.

use crate::pairs;
use planum_io::{read_points, read_polygon, read_segments, read_triangulation};
use serde_json::{Value, json};
use std::path::PathBuf;

fn path(command: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/version-1");
    folder.join(command).with_extension("json")
}

/// The file as a plain JSON parser sees it.
fn stored(command: &str) -> Value {
    let stored: Value = serde_json::from_slice(&std::fs::read(path(command)).unwrap()).unwrap();
    assert_eq!(stored["format_version"], 1);
    stored
}

#[test]
fn points_come_back_bit_for_bit() {
    for command in ["triangulate", "polygon", "guards", "graph", "voronoi", "alpha"] {
        let points = pairs(&read_points(path(command)).unwrap());
        assert_eq!(json!(points), stored(command)["points"], "{command}");
    }
}

#[test]
fn triangulations_come_back_with_their_ids() {
    for command in ["triangulate", "polygon", "guards"] {
        let mesh = read_triangulation(path(command)).unwrap();
        let stored = stored(command);
        assert_eq!(json!(mesh.triangles()), stored["triangles"], "{command}");
        assert_eq!(json!(mesh.edges().collect::<Vec<_>>()), stored["edges"], "{command}");
        assert_eq!(json!(mesh.duplicates()), stored["duplicates"], "{command}");
        assert_eq!(mesh.weight(), stored["weight"], "{command}");
    }
}

#[test]
fn graphs_and_outlines_come_back() {
    let tree = read_segments(path("graph")).unwrap();
    assert_eq!(tree.edges(), [[0, 4], [1, 2], [1, 4], [3, 4]]);
    let ring_sizes = |command| {
        let polygon = read_polygon(path(command)).unwrap();
        polygon.rings().map(<[_]>::len).collect::<Vec<_>>()
    };
    assert_eq!(ring_sizes("polygon"), [4, 3]);
    assert_eq!(ring_sizes("alpha"), [3, 3]);
    let hull = read_polygon(path("hull")).unwrap();
    assert_eq!(json!(pairs(hull.points())), stored("hull")["polygon"]);
}
