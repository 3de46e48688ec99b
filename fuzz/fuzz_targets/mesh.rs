//! Refinement ends with a valid mesh that keeps the input, and lists every skinny triangle.
#![no_main]

use planum_fuzz::{Points, assert_constrained_delaunay};
use planum_mesh::*;

const LIMIT: usize = 600;

libfuzzer_sys::fuzz_target!(|input: (Points<14>, u8, [bool; 3])| {
    let (Points(points), code, [is_hull, keep_boundary, is_fewest]) = input;
    let source = if is_hull {
        let segments = (0..points.len() as u32 / 3).map(|from| [from, 2 * from + 1]);
        let options = ConstrainedOptions::new().split_crossings(true);
        constrained_delaunay_with(&points, segments, &options).unwrap()
    } else {
        let options = PolygonOptions::new().split_crossings(true);
        triangulate_polygon_with(&Polygon::new(points.chunks(5)).unwrap(), &options).unwrap()
    };
    let degrees = f64::from(code % 46);
    let options = MeshOptions::new()
        .min_angle(degrees)
        .max_points(LIMIT)
        .keep_boundary(keep_boundary)
        .fewest_triangles(is_fewest)
        .smoothing(u32::from(code / 128));
    let mesh = refine_with(&source, &options).unwrap();

    assert_constrained_delaunay(mesh.constrained());
    assert!(mesh.points().len() <= LIMIT && mesh.points().starts_with(source.points()));
    assert!(!keep_boundary || mesh.boundary().count() == source.boundary().count());
    for face in mesh.faces() {
        let is_skinny = face.angles().iter().any(|angle| angle.to_degrees() < degrees - 1e-9);
        assert!(!is_skinny || mesh.unmet().contains(&face.id().into()));
    }
});
