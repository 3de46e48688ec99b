use crate::oracle::*;
use crate::polygons::{area, corner_sets};
use planum_testkit::Xy;
use planum_testkit::strategies::{config, lattice_points};
use planum_triangulate::{
    ConstrainedOptions, ConstrainedTriangulation, ConstraintError, Face, Location, Point,
    constrained_delaunay_with, triangulate_region, triangulate_region_with,
};
use proptest::prelude::*;

/// The triangles that are left once removal has spread as far as it can.
fn survivors<'a>(whole: &'a ConstrainedTriangulation, holes: &[Point]) -> Vec<Face<'a>> {
    let holds = |face: Face<'_>, hole: Point| {
        let [a, b, c] = face.points();
        planum_predicates::in_triangle(a, b, c, hole) != Location::Outside
    };
    let mut is_gone: Vec<bool> =
        whole.faces().map(|face| holes.iter().any(|&hole| holds(face, hole))).collect();
    for _ in whole.faces() {
        for side in whole.half_edges().filter(|side| !whole.is_constrained(side.ends())) {
            if side.opposite().is_none_or(|back| is_gone[back.face().index()]) {
                is_gone[side.face().index()] = true;
            }
        }
    }
    whole.faces().filter(|face| !is_gone[face.index()]).collect()
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn is_eaten_from_outside_and_from_holes((points, segments) in drawings(9, 16), holes in lattice_points(0..3), shift in 0..2u8) {
        let shift = f64::from(shift);
        let holes: Vec<Point> = holes.iter().map(|[x, y]| Point::new(x + 0.3 * shift, y + 0.2 * shift)).collect();
        let options = ConstrainedOptions::new().split_crossings(true);
        let whole = constrained_delaunay_with(&points, &segments, &options).unwrap();
        match triangulate_region_with(&points, &segments, &holes, &options) {
            Ok(mesh) => {
                prop_assert_eq!(mesh.points(), whole.points());
                prop_assert_eq!(corner_sets(mesh.faces()), corner_sets(survivors(&whole, &holes).into_iter()));
                prop_assert!(mesh.loose_edges().is_empty());
                assert_constrained_delaunay(&mesh);
            }
            Err(ConstraintError::HoleOnSegment { hole, segment }) => {
                let mut path = whole.constrained_edges().filter(|&edge| whole.segments_along(edge).contains(&segment));
                let is_on = |[a, b]: [Point; 2]| planum_predicates::on_segment(a, b, holes[hole as usize]);
                prop_assert!(path.any(|edge| is_on(edge.map(|end| whole.points()[end as usize]))));
            }
            Err(other) => panic!("{other}"),
        }
    }
}

#[test]
fn untidy_segments_and_doubtful_holes() {
    // A wall that ends on two sides, a repeated side, and a segment of no length.
    let points = [[0, 0], [6, 0], [6, 2], [0, 2], [2, 0], [2, 2], [0, 0]];
    let segments = [[0, 1], [1, 2], [2, 3], [3, 6], [4, 5], [1, 0], [6, 0]];
    let left = |holes: &[Xy]| triangulate_region(points, segments, holes).map(|mesh| area(&mesh));
    assert_eq!(left(&[]), Ok(12.0));
    assert_eq!(left(&[[1.0, 1.0], [9.0, 9.0]]), Ok(8.0));
    assert_eq!(left(&[[1.0, 1.0], [0.0, 1.0]]), Ok(8.0));
    let doubtful = ConstraintError::HoleOnSegment { hole: 1, segment: 4 };
    assert_eq!(left(&[[1.0, 1.0], [2.0, 1.0]]), Err(doubtful));
    assert_eq!(left(&[[1.0, f64::NAN]]), Err(ConstraintError::NonFiniteHole { hole: 0 }));
}
