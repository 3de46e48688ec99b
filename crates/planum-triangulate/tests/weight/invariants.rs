//! What Raghvendra and Wessels prove of every level, checked on the trace.

use crate::paper::{Cells, Plane, cell_side, levels};
use planum_testkit::exact::{BigRational, rational};
use planum_testkit::triangulations::{Edge, all, weight};
use planum_testkit::{Xy, points, strategies};
use planum_triangulate::{Phase, grid_mwt_trace};
use proptest::prelude::*;

fn square(points: &[Xy], edge: Edge) -> BigRational {
    let [a, b] = edge.map(|end| points[end as usize].map(rational));
    (&a[0] - &b[0]).pow(2) + (&a[1] - &b[1]).pow(2)
}

fn assert_plane_maximal_and_short(points: &[Xy], seed: u64) {
    let trace = grid_mwt_trace(points, seed).unwrap();
    let mut plane = Plane::new(points);
    let mut waiting = plane.segments_in_order();
    for level in levels(points) {
        let cells = Cells::new(points, trace.gamma(), level);
        let admitted: Vec<Edge> = waiting.extract_if(.., |pair| cells.touch(*pair)).collect();
        for edge in trace.edges().iter().filter(|edge| edge.level() == level) {
            assert!(admitted.contains(&edge.ends()), "{edge:?} is of another level");
            assert!(plane.add(edge.ends()), "{edge:?} is not plane");
            if edge.phase() == Phase::Ring {
                let limit = rational(32.0) * cell_side(trace.gamma(), level - 1).pow(2);
                assert!(square(points, edge.ends()) <= limit, "{edge:?} is too long");
            }
        }
        assert!(!admitted.iter().any(|&pair| plane.fits(pair)), "level {level} is not maximal");
    }
    assert_eq!(plane.edges.len(), trace.triangulation().edge_count());
}

/// After the ring phase on level i there are at least as many edges as the optimum has of up to
/// 1/√2 cells.
fn assert_ahead_of_the_optimum(points: &[Xy], seeds: std::ops::Range<u64>) {
    let lighter = |a: &Vec<Edge>, b: &Vec<Edge>| weight(points, a).total_cmp(&weight(points, b));
    let optimum = all(points).into_iter().min_by(lighter).unwrap();
    let squares: Vec<BigRational> = optimum.iter().map(|&edge| square(points, edge)).collect();
    for trace in seeds.map(|seed| grid_mwt_trace(points, seed).unwrap()) {
        for level in levels(points) {
            let limit = cell_side(trace.gamma(), level).pow(2) / rational(2.0);
            let own =
                trace.edges().iter().filter(|e| (e.level(), e.phase()) <= (level + 1, Phase::Ring));
            assert!(own.count() >= squares.iter().filter(|&square| *square <= limit).count());
        }
        assert!(trace.triangulation().weight() <= 21.0 * weight(points, &optimum));
    }
}

proptest! {
    #![proptest_config(strategies::config(80))]

    #[test]
    fn every_level_is_plane_and_maximal(points in strategies::awkward_points(0..30), seed: u64) {
        assert_plane_maximal_and_short(&points, seed);
    }

    #[test]
    fn every_level_is_ahead_of_the_optimum(points in strategies::lattice_points(0..9)) {
        assert_ahead_of_the_optimum(&points, 0..4);
    }
}

#[test]
fn scattered_points_keep_the_invariants() {
    for seed in 0..10 {
        assert_plane_maximal_and_short(&points::uniform(100, seed), seed);
        assert_ahead_of_the_optimum(&points::uniform(9, seed), 0..8);
        assert_ahead_of_the_optimum(&points::nested(9, 4, seed), 0..8);
    }
}
