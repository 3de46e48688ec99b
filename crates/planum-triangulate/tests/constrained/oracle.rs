use planum_testkit::exact::{Big, circle_side, integers, on_segment};
use planum_testkit::strategies::awkward_points;
use planum_testkit::triangulations::{Edge, edges_cross};
use planum_testkit::{Xy, constraints::Drawing};
use planum_triangulate::{ConstrainedTriangulation, Triangulation};
use proptest::prelude::*;

/// Awkward points, and any segments between them.
pub(crate) fn drawings(points: usize, segments: usize) -> impl Strategy<Value = Drawing> {
    awkward_points(1..points).prop_flat_map(move |points| {
        let end = 0..points.len() as u32;
        (Just(points), proptest::collection::vec([end.clone(), end], 0..segments))
    })
}

pub(crate) fn positions(mesh: &Triangulation) -> Vec<Xy> {
    mesh.points().iter().map(|&point| point.into()).collect()
}

/// Whether two segments cross where there is no point.
pub(crate) fn conflict(exact: &[Big], s: Edge, t: Edge) -> bool {
    let on = |[a, b]: Edge, p: &Big| on_segment(&exact[a as usize], &exact[b as usize], p);
    edges_cross(exact, s, t) && !exact.iter().any(|p| on(s, p) && on(t, p))
}

pub(crate) fn any_conflict(exact: &[Big], segments: &[Edge]) -> bool {
    (0..segments.len()).any(|i| segments[..i].iter().any(|&s| conflict(exact, s, segments[i])))
}

/// The segments that conflict with none kept before.
pub(crate) fn without_conflicts(exact: &[Big], segments: &[Edge]) -> Vec<Edge> {
    let mut kept: Vec<Edge> = Vec::new();
    for &segment in segments {
        if !kept.iter().any(|&other| conflict(exact, segment, other)) {
            kept.push(segment);
        }
    }
    kept
}

/// The mesh is valid, and every free edge between two triangles is locally Delaunay.
pub(crate) fn assert_constrained_delaunay(mesh: &ConstrainedTriangulation) {
    mesh.validate().unwrap();
    assert!(mesh.constrained_edges().all(|edge| mesh.has_edge(edge)));
    let exact = integers(&positions(mesh));
    for side in mesh.half_edges().filter(|side| !mesh.is_constrained(side.ends())) {
        let Some(back) = side.opposite().filter(|back| back.id() < side.id()) else { continue };
        let quad = [side.origin(), side.target(), side.apex(), back.apex()];
        let [a, b, c, d] = quad.map(|corner| &exact[corner.index()]);
        assert!(circle_side(a, b, c, d).is_le(), "edge {:?} is not Delaunay", side.ends());
    }
}

/// Every edge names exactly the segments that it lies on, and crosses none.
pub(crate) fn assert_sources(mesh: &ConstrainedTriangulation, segments: &[Edge]) {
    let exact = integers(&positions(mesh));
    let at = |vertex: u32| &exact[vertex as usize];
    for edge in mesh.edges() {
        let covers = |[a, b]: Edge| edge.iter().all(|&end| on_segment(at(a), at(b), at(end)));
        let wanted: Vec<u32> =
            (0..segments.len() as u32).filter(|&i| covers(segments[i as usize])).collect();
        assert_eq!(mesh.segments_along(edge), wanted, "along {edge:?}");
        assert!(!segments.iter().any(|&segment| edges_cross(&exact, segment, edge)));
    }
}
