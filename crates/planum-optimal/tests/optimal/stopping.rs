//! What `minimum_weight_with` returns when it is stopped.

use crate::oracle::{assert_valid, two_holes, wheel};
use planum_optimal::{
    MinimumWeightOptions, OptimalTriangulation, SearchControl, minimum_weight, minimum_weight_with,
};
use planum_testkit::{Xy, points};
use planum_triangulate::{greedy, polish};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

fn under(control: SearchControl, set: &[Xy]) -> OptimalTriangulation {
    minimum_weight_with(set, &MinimumWeightOptions::new().control(control)).unwrap()
}

/// Sets the flag at the first report of a phase.
fn cancelled_in(phase: &'static str, set: &[Xy]) -> OptimalTriangulation {
    let flag = Arc::new(AtomicBool::new(false));
    let control = SearchControl::new().cancel_flag(flag.clone()).on_progress(move |progress| {
        flag.fetch_or(progress.phase == phase, Relaxed);
    });
    let result = under(control, set);
    assert_valid(&result);
    assert!(!result.is_optimal(), "{phase}");
    result
}

fn polished_greedy(set: &[Xy]) -> f64 {
    let mut mesh = greedy(set).unwrap();
    polish(&mut mesh);
    mesh.weight()
}

/// Uniform points around a wheel.
fn mixed() -> Vec<Xy> {
    let field = points::uniform(1500, 1).into_iter().map(|p| p.map(|v| (v - 0.5) * 2e7));
    field.filter(|&[x, y]| x.hypot(y) > 1.1e6).chain(wheel(90)).collect()
}

#[test]
fn every_phase_can_be_cancelled() {
    let set = mixed();
    let (least, greedy) = (minimum_weight(&set).unwrap().weight(), polished_greedy(&set));
    let filters = ["diamond test", "sorting edges", "LMT skeleton", "certain edges"];
    for phase in filters.into_iter().chain(["small faces", "large faces", "bridging holes"]) {
        let result = cancelled_in(phase, &set);
        assert!(result.weight() <= greedy, "{phase}");
        assert!(result.lower_bound() <= least && result.lower_bound() > 0.8 * least, "{phase}");
        assert!(result.weight() <= least * (1.0 + result.tolerance()), "{phase}");
    }
}

#[test]
fn branch_and_bound_can_be_cancelled() {
    let set = two_holes();
    let result = cancelled_in("branch and bound", &set);
    assert!(result.weight() <= polished_greedy(&set));
    assert!(result.lower_bound() < minimum_weight(&set).unwrap().weight());
}

#[test]
fn solved_faces_are_kept() {
    let set = mixed();
    let (best, result) = (minimum_weight(&set).unwrap(), cancelled_in("large faces", &set));
    let is_far = |&vertex: &u32| set[vertex as usize][0].hypot(set[vertex as usize][1]) > 3e6;
    assert!(best.edges().filter(|edge| edge.iter().all(is_far)).all(|edge| result.has_edge(edge)));
    assert!(result.weight() < polished_greedy(&set));
    assert!(result.lower_bound() > 0.98 * best.weight());
}

#[test]
fn no_time_at_all_still_gives_a_triangulation_and_a_bound() {
    for set in [points::uniform(20_000, 2), points::snapped(100, 8, 3)] {
        let result = under(SearchControl::new().time_limit(Duration::ZERO), &set);
        assert_valid(&result);
        assert!(!result.is_optimal() && result.tolerance() < 5.0);
        assert!(result.lower_bound() < polished_greedy(&set));
    }
}

/// Without the limit, each of these would run for many minutes.
#[test]
fn the_time_limit_ends_searches_where_the_filters_remove_little() {
    for set in [points::circle(8000), wheel(2500), points::two_lines(8000)] {
        let result = under(SearchControl::new().time_limit(Duration::from_millis(200)), &set);
        assert_valid(&result);
        assert!(!result.is_optimal());
    }
}

#[test]
fn a_limit_that_is_not_reached_changes_nothing() {
    let set = mixed();
    let result = under(SearchControl::new().time_limit(Duration::MAX), &set);
    assert!(result.is_optimal());
    assert_eq!(result.triangles(), minimum_weight(&set).unwrap().triangles());
}
