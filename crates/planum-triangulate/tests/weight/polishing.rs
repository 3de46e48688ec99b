use crate::checked_edges;
use planum_dcel::SearchControl;
use planum_dcel::low_level::Stopwatch;
use planum_predicates::compare_distances;
use planum_testkit::triangulations::{self, minimum_weight, sorted_edges};
use planum_testkit::{points, strategies};
use planum_triangulate::low_level::polish_until;
use planum_triangulate::{Triangulation, delaunay, polish, ri};
use proptest::prelude::*;
use std::time::Duration;

fn assert_polishes(mut mesh: Triangulation) -> Triangulation {
    let outline = |mesh: &Triangulation| sorted_edges(mesh.boundary().map(|side| side.ends()));
    let before = mesh.clone();
    polish(&mut mesh);
    mesh.validate().unwrap();
    assert_eq!((outline(&mesh), mesh.loose_edges()), (outline(&before), before.loose_edges()));
    // Both weights are rounded, subnormal ones coarsely.
    assert!(mesh.weight() <= before.weight() * (1.0 + 1e-15) + 1e-322);
    for edge in mesh.half_edges().filter(|edge| edge.is_flippable()) {
        let corners = [edge.origin(), edge.target(), edge.apex(), edge.opposite().unwrap().apex()];
        let [a, b, c, d] = corners.map(|corner| corner.point());
        assert!(compare_distances(a, b, c, d).is_le());
    }
    mesh
}

proptest! {
    #![proptest_config(strategies::config(100))]

    #[test]
    fn lightens_any_triangulation(points in strategies::awkward_points(0..20), seed: u64) {
        let edges = triangulations::random(&points, seed);
        checked_edges(&assert_polishes(Triangulation::from_edges(&points, edges).unwrap()));
    }

    #[test]
    fn keeps_a_ragged_boundary(points in strategies::awkward_points(0..60)) {
        assert_polishes(ri(&points).unwrap());
    }
}

#[test]
fn solves_small_convex_polygons_at_any_scale() {
    for seed in 0..20 {
        let on_ellipse = |p: &[f64; 2]| [2.0 * (6.0 * p[0]).cos(), (6.0 * p[0]).sin()];
        let points: Vec<_> = points::uniform(8, seed).iter().map(on_ellipse).collect();
        let least = minimum_weight(&points);
        for scale in [1.0, 2f64.powi(1022), 2f64.powi(-1020)] {
            let scaled = points.iter().map(|p| p.map(|v| v * scale));
            let edges = checked_edges(&assert_polishes(delaunay(scaled).unwrap()));
            assert!(triangulations::weight(&points, &edges) < least * (1.0 + 1e-12));
        }
    }
}

#[test]
fn a_stopped_pass_leaves_the_mesh_whole() {
    let mut mesh = delaunay(points::uniform(200, 1)).unwrap();
    let before = checked_edges(&mesh);
    polish_until(&mut mesh, &Stopwatch::start(&SearchControl::new().time_limit(Duration::ZERO)));
    assert_eq!(checked_edges(&mesh), before);
}
