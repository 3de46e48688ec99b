//! `minimum_weight_constrained` against brute force, and against the other solvers.

use crate::oracle::{assert_close, tamed};
use planum_optimal::{
    ConstrainedTriangulation, MinimumWeightOptions, OptimalTriangulation, Polygon, PolygonOptions,
    SearchControl, Triangulation, constrained_delaunay, minimum_weight, minimum_weight_constrained,
    minimum_weight_constrained_with, optimal_polygon, triangulate_polygon,
    triangulate_polygon_with,
};
use planum_testkit::triangulations::{self, Edge, sorted_edges};
use planum_testkit::{Xy, points, strategies};
use planum_triangulate::{
    ConstrainedOptions, constrained_delaunay_with, greedy_constrained, polish_keeping,
    triangulate_region,
};
use proptest::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

fn assert_fills(result: &OptimalTriangulation, region: &ConstrainedTriangulation) {
    let outline = |mesh: &Triangulation| sorted_edges(mesh.boundary().map(|side| side.ends()));
    result.validate().unwrap();
    assert_eq!(outline(result), outline(region));
    assert_eq!(result.triangles().len(), region.triangles().len());
    assert!(region.constrained_edges().all(|edge| result.has_edge(edge)));
    assert!(result.lower_bound() <= result.weight());
}

fn proven(region: &ConstrainedTriangulation) -> OptimalTriangulation {
    let best = minimum_weight_constrained(region);
    assert_fills(&best, region);
    assert!(best.is_optimal() && best.tolerance() < 1e-12);
    best
}

/// Tries every triangulation of the points that has the given edges and one filling of the outside.
fn assert_matches_brute_force(region: &ConstrainedTriangulation) {
    let set: Vec<Xy> = region.points().iter().map(|&point| point.into()).collect();
    let whole = constrained_delaunay(&set, region.constrained_edges()).unwrap();
    let is_fixed = |&edge: &Edge| region.is_constrained(edge) || !region.has_edge(edge);
    let fixed: Vec<Edge> = whole.edges().filter(is_fixed).collect();
    let mut least = f64::INFINITY;
    for mut edges in triangulations::all(&set) {
        if fixed.iter().all(|edge| edges.contains(edge)) {
            edges.retain(|edge| region.has_edge(*edge) || !fixed.contains(edge));
            least = least.min(triangulations::weight(&tamed(&set), &edges));
        }
    }
    assert_close(
        triangulations::weight(&tamed(&set), &sorted_edges(proven(region).edges())),
        least,
    );
}

fn some_segments(set: &[Xy], count: usize, seed: u64) -> Vec<Edge> {
    let edges = points::shuffled(triangulations::random(set, seed), seed);
    edges.into_iter().take(count).collect()
}

/// A simple polygon around the origin, whose radii vary by a share of `depth`.
fn star(corners: usize, depth: f64, seed: u64) -> Vec<Xy> {
    let rays = points::circle(corners).into_iter().zip(points::uniform(corners, seed));
    rays.map(|(ray, [share, _])| ray.map(|v| v * (1.0 - depth * share))).collect()
}

/// A star with a hole and interior points, some of them outside it.
fn park(seed: u64) -> ConstrainedTriangulation {
    let pond = star(12, 0.5, seed).iter().map(|point| point.map(|v| v / 4.0)).collect();
    let polygon = Polygon::new([star(60, 0.5, seed), pond]).unwrap();
    let trees = points::uniform(500, seed + 1).into_iter().map(|p| p.map(|v| 2.0 * v - 1.0));
    triangulate_polygon_with(&polygon, &PolygonOptions::new().interior_points(trees)).unwrap()
}

proptest! {
    #![proptest_config(strategies::config(300))]

    #[test]
    fn segments_match_brute_force(set in strategies::awkward_points(0..10), count in 0..6usize, seed: u64) {
        assert_matches_brute_force(&constrained_delaunay(&set, some_segments(&set, count, seed)).unwrap());
    }

    #[test]
    fn enclosed_regions_match_brute_force(set in strategies::awkward_points(4..10), seed: u64) {
        let segments = some_segments(&set, set.len() + 2, seed);
        assert_matches_brute_force(&triangulate_region(&set, segments, [[0; 2]; 0]).unwrap());
    }

    #[test]
    fn simple_polygons_match_the_unfiltered_program(corners in 3..90usize, depth in 0.0..0.99, seed: u64) {
        let ring = star(corners, depth, seed);
        let region = triangulate_polygon(&Polygon::from_ring(&ring).unwrap()).unwrap();
        assert_close(proven(&region).weight(), optimal_polygon(&ring).unwrap().weight());
    }
}

#[test]
fn a_hole_and_interior_points_match_brute_force() {
    let outer = [[0, 0], [20, 1], [9, 19]];
    for hole in [[[6, 4], [12, 5], [9, 9]], [[0, 0], [12, 5], [9, 9]]] {
        let polygon = Polygon::new([outer, hole]).unwrap();
        for seed in 0..40 {
            let options = PolygonOptions::new().interior_points(points::snapped(4, 16, seed));
            assert_matches_brute_force(&triangulate_polygon_with(&polygon, &options).unwrap());
        }
    }
}

#[test]
fn keeping_edges_of_the_optimum_costs_nothing() {
    for set in [points::uniform(1500, 1), points::snapped(900, 40, 2), points::clusters(400, 3)] {
        let best = minimum_weight(&set).unwrap();
        for stride in [3, 20, 10_000] {
            let region = constrained_delaunay(&set, best.edges().step_by(stride)).unwrap();
            assert_close(proven(&region).weight(), best.weight());
        }
    }
}

/// A turned copy takes other paths through the filters.
#[test]
fn long_segments_give_one_weight_in_any_direction() {
    for seed in 0..12 {
        let set = points::snapped(400, 1 << 20, seed);
        let split = ConstrainedOptions::new().split_crossings(true);
        let region = constrained_delaunay_with(&set, (0..8).map(|i| [2 * i, 2 * i + 1]), &split);
        let region = region.unwrap();
        let turned = region.points().iter().map(|point| [-point.y, point.x]);
        let turned = constrained_delaunay(turned, region.constrained_edges()).unwrap();
        let best = proven(&region);
        assert_close(proven(&turned).weight(), best.weight());

        let mut rival = greedy_constrained(&region);
        polish_keeping(&mut rival, |edge| region.is_constrained(edge));
        assert!(best.weight() <= rival.weight() * (1.0 + 1e-13));
    }
}

#[test]
fn a_stopped_search_keeps_the_region_and_a_true_bound() {
    let region = park(1);
    let least = proven(&region).weight();
    for phase in ["greedy triangulation", "diamond test", "LMT skeleton", "small faces"] {
        let flag = Arc::new(AtomicBool::new(false));
        let control = SearchControl::new().cancel_flag(flag.clone()).on_progress(move |progress| {
            flag.fetch_or(progress.phase == phase, Relaxed);
        });
        let options = MinimumWeightOptions::new().control(control);
        let result = minimum_weight_constrained_with(&region, &options);
        assert_fills(&result, &region);
        assert!(!result.is_optimal(), "{phase}");
        assert!(0.25 * least < result.lower_bound() && result.lower_bound() <= least, "{phase}");
    }
}
