//! Splitting ends with a valid triangulation in which every segment is a path between its ends.
#![no_main]

use planum_fuzz::{Points, assert_constrained_delaunay};
use planum_support::verify_support;
use planum_triangulate::*;

libfuzzer_sys::fuzz_target!(|input: (Points<16>, Vec<[u8; 2]>)| {
    let (Points(points), picks) = input;
    let count = points.len() as u32;
    let segments: Vec<[u32; 2]> = picks
        .iter()
        .take(points.len())
        .map(|pick| pick.map(|end| u32::from(end) % count))
        .collect();
    let options = ConstrainedOptions::new().split_crossings(true);
    let mesh = constrained_delaunay_with(&points, &segments, &options).unwrap();
    assert_constrained_delaunay(&mesh);
    assert!(mesh.fills_hull());
    for (ends, segment) in segments.iter().zip(0..) {
        let path: Vec<[u32; 2]> = mesh
            .constrained_edges()
            .filter(|&edge| mesh.segments_along(edge).contains(&segment))
            .collect();
        let ends = ends.map(|end| u32::from(mesh.vertex(end).unwrap().id()));
        assert_eq!(verify_support(&path, [path.as_flattened().iter().chain(&ends)]), Ok(()));
    }
    match constrained_delaunay(&points, &segments) {
        Ok(unsplit) => assert_eq!(unsplit.points(), mesh.points()),
        Err(error) => assert!(matches!(error, ConstraintError::Crossing { .. })),
    }

    let options = PolygonOptions::new().split_crossings(true);
    let polygon = Polygon::new(points.chunks(7)).unwrap();
    assert_constrained_delaunay(&triangulate_polygon_with(&polygon, &options).unwrap());
});
