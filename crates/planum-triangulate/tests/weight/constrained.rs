//! Greedy and polishing with given segments, and inside regions.

use crate::{checked_edges, paper, shapes};
use planum_predicates::compare_distances;
use planum_testkit::triangulations::{Edge, sorted_edges};
use planum_testkit::{Xy, points, strategies};
use planum_triangulate::{
    ConstrainedTriangulation, Polygon, PolygonOptions, Triangulation, constrained_delaunay,
    greedy_constrained, polish_keeping, triangulate_polygon_with, triangulate_region,
};
use proptest::prelude::*;

/// Up to `count` random segments that do not cross.
fn some_segments(set: &[Xy], count: usize, seed: u64) -> Vec<Edge> {
    let mut plane = paper::Plane::new(set);
    for edge in points::shuffled(plane.segments_in_order(), seed).into_iter().take(count) {
        plane.add(edge);
    }
    plane.edges
}

fn outline(mesh: &Triangulation) -> Vec<Edge> {
    let mut sides: Vec<Edge> = mesh.boundary().map(|side| side.ends()).collect();
    sides.sort_unstable();
    sides
}

/// With the region's edges given and its outside filled, brute force adds what is left.
fn assert_greedy_and_polished(region: &ConstrainedTriangulation) {
    let set: Vec<Xy> = region.points().iter().map(|&point| point.into()).collect();
    let given: Vec<Edge> = region.constrained_edges().collect();
    let whole = constrained_delaunay(&set, &given).unwrap();
    let outside: Vec<Edge> = whole.edges().filter(|&edge| !region.has_edge(edge)).collect();
    let mut plane = paper::Plane::new(&set);
    for edge in [&given[..], &outside, &plane.segments_in_order()].concat() {
        plane.add(edge);
    }
    plane.edges.retain(|edge| !outside.contains(edge));

    let mut mesh = greedy_constrained(region);
    mesh.validate().unwrap();
    assert_eq!(sorted_edges(mesh.edges()), sorted_edges(plane.edges));
    assert_eq!(outline(&mesh), outline(region));

    for mesh in [&mut mesh, &mut Triangulation::clone(region)] {
        let before = mesh.weight();
        polish_keeping(mesh, |edge| region.is_constrained(edge));
        mesh.validate().unwrap();
        assert_eq!(outline(mesh), outline(region));
        assert!(given.iter().all(|&edge| mesh.has_edge(edge)));
        assert!(mesh.weight() <= before * (1.0 + 1e-15) + 1e-322);
        let free = mesh.half_edges().filter(|edge| !region.is_constrained(edge.ends()));
        for edge in free.filter(|edge| edge.is_flippable()) {
            let [c, d] = [edge, edge.opposite().unwrap()].map(|side| side.apex().point());
            assert!(compare_distances(edge.origin().point(), edge.target().point(), c, d).is_le());
        }
    }
}

proptest! {
    #![proptest_config(strategies::config(150))]

    #[test]
    fn segments_come_first(set in strategies::awkward_points(0..30), count in 0..12usize, seed: u64) {
        let region = constrained_delaunay(&set, some_segments(&set, count, seed)).unwrap();
        assert_greedy_and_polished(&region);
        checked_edges(&greedy_constrained(&region));
    }

    #[test]
    fn only_what_segments_enclose_is_filled(set in strategies::awkward_points(5..25), seed: u64) {
        let segments = some_segments(&set, 3 * set.len(), seed);
        assert_greedy_and_polished(&triangulate_region(&set, segments, [[0; 2]; 0]).unwrap());
    }
}

proptest! {
    #![proptest_config(strategies::config(30))]

    #[test]
    fn segments_between_dense_chains_come_first(set in shapes::chains(), seed: u64) {
        let segments = some_segments(&set, 4, seed);
        assert_greedy_and_polished(&constrained_delaunay(&set, segments).unwrap());
    }
}

#[test]
fn a_polygon_keeps_its_holes_and_interior_points() {
    let outer = vec![[0, 0], [40, 0], [40, 40], [22, 30], [0, 40]];
    let holes = [vec![[5, 5], [15, 6], [9, 20]], vec![[40, 0], [30, 20], [25, 10]]];
    let polygon = Polygon::new([outer].into_iter().chain(holes)).unwrap();
    for seed in 0..20 {
        let options = PolygonOptions::new().interior_points(points::snapped(40, 41, seed));
        assert_greedy_and_polished(&triangulate_polygon_with(&polygon, &options).unwrap());
    }
}
