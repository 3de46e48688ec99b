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

/// The factors 21 and 14 need the ring edges of each level to average at most 3½ diagonals of a
/// cell of the level before.
fn assert_ring_edges_are_short_on_average(points: &[Xy], seed: u64) {
    let trace = grid_mwt_trace(points, seed).unwrap();
    for run in trace.edges().chunk_by(|a, b| (a.level(), a.phase()) == (b.level(), b.phase())) {
        if run[0].phase() == Phase::Ring {
            let edges: Vec<Edge> = run.iter().map(|edge| edge.ends()).collect();
            let average = weight(points, &edges) / edges.len() as f64;
            let cells = average / trace.cell_side(run[0].level() - 1);
            assert!(cells <= 3.5 * 2f64.sqrt(), "{cells} cells at level {}", run[0].level());
        }
    }
}

/// A 2-chain along a diagonal of the grid, whose first corner is the start vertex for seed 0.
const LONG_CHAIN: [[i32; 2]; 7] =
    [[0, 0], [476, 657], [952, 1335], [1428, 2032], [17452, 26971], [36491, 46010], [63303, 63303]];

#[test]
fn the_chain_that_closes_a_walk_takes_the_lighter_fan() {
    let points = LONG_CHAIN.map(|point| point.map(f64::from));
    assert_ring_edges_are_short_on_average(&points, 0);
    let trace = grid_mwt_trace(points, 0).unwrap();
    let ring = trace.edges().iter().filter(|e| (e.level(), e.phase()) == (10, Phase::Ring));
    assert_eq!(ring.count(), 5);
}

proptest! {
    #![proptest_config(strategies::config(400))]

    #[test]
    fn ring_edges_are_short_on_average(count in 4..60usize, seed: u64) {
        assert_ring_edges_are_short_on_average(&points::uniform(count, seed), seed);
        assert_ring_edges_are_short_on_average(&points::nested(count, 8, seed), seed);
    }

    /// Scattered points come nowhere near the limit, so these are chains that do.
    #[test]
    fn long_chains_are_short_on_average(
        nudges in proptest::array::uniform7([0.0..4.0, 0.0..4.0]),
        is_swapped: bool,
        sign in proptest::sample::select(vec![-1.0, 1.0]),
    ) {
        let moved = LONG_CHAIN.iter().zip(nudges).map(|(&[x, y], [dx, dy])| {
            let [x, y] = [sign * (f64::from(x) + dx), sign * (f64::from(y) + dy)];
            if is_swapped { [y, x] } else { [x, y] }
        });
        assert_ring_edges_are_short_on_average(&moved.collect::<Vec<Xy>>(), 0);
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
