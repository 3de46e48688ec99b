//! The two solvers for holes, against each other and brute force.

use super::face::{Chord, Face, Outcome};
use super::walks::Walks;
use super::{branch, bridges};
use crate::pace::{Pace, Stopped};
use crate::{candidates, scale::Scale, sites::Sites};
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{SearchControl, Triangulation};
use planum_predicates::low_level::distinct_sites;
use planum_predicates::{Point, hull_boundary};
use planum_testkit::{Xy, exact, points, strategies, triangulations};
use proptest::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

type Solver = fn(&Face, &mut Outcome, &mut Pace<'_>) -> Result<(), Stopped>;

const BRANCH: Solver = |face, outcome, pace| branch::search(face, u64::MAX, outcome, pace);

/// The hull as a face, with each inner point as a hole and every other pair as a chord.
fn whole(set: &[Xy]) -> Face {
    let at = |vertex: u32| Point::from(set[vertex as usize]);
    let mut vertices = hull_boundary(set).unwrap();
    let hull = vertices.len() as u32;
    let mut inner = exact::distinct(set);
    inner.retain(|vertex| !vertices.contains(vertex));
    inner.sort_by(|&a, &b| at(a).cmp_xy(at(b)));
    vertices.extend(inner);
    let points: Vec<Point> = vertices.iter().map(|&vertex| at(vertex)).collect();
    let count = vertices.len() as u32;
    let chords = (0..count)
        .flat_map(|a| (a + 1..count).map(move |b| [a, b]))
        .filter(|&[a, b]| b >= hull || (b - a > 1 && b - a < hull - 1))
        .map(|ends| Chord {
            ends,
            length: points[ends[0] as usize].distance(points[ends[1] as usize]),
        })
        .collect();
    let holes = (hull..count).map(|corner| corner..corner + 1).collect();
    Face { vertices, points, outer: 0..hull, holes, chords }
}

/// What a solver finds, once its bound is checked.
fn solved(face: &Face, solver: Solver) -> Outcome {
    let watch = Stopwatch::start(&SearchControl::new());
    let mut outcome = Outcome::default();
    solver(face, &mut outcome, &mut Pace::new(&watch)).unwrap();
    let cost = outcome.cost();
    assert!(outcome.bound <= cost && outcome.bound >= cost * (1.0 - 1e-12), "{outcome:?}");
    assert!(face.shortest_chords() <= cost * (1.0 + 1e-15));
    outcome
}

/// The weight that a solver reaches in a whole hull, once its tiling is checked.
fn weight(face: &Face, solver: Solver) -> f64 {
    let triangles = solved(face, solver).best.unwrap().triangles;
    let mesh = Triangulation::from_triangles(&face.points, triangles).unwrap();
    assert!(mesh.fills_hull());
    mesh.weight()
}

fn wheel(spokes: usize) -> Vec<Xy> {
    let rim = points::circle(spokes).into_iter().map(|point| point.map(|v| (v * 1e6).round()));
    rim.chain([[0.0; 2]]).collect()
}

proptest! {
    #![proptest_config(strategies::config(150))]

    #[test]
    fn both_solvers_match_brute_force(set in strategies::lattice_points(3..10)) {
        prop_assume!(planum_predicates::convex_hull(&set).unwrap().len() > 2);
        let least = triangulations::minimum_weight(&set);
        for solver in [BRANCH, bridges::search] {
            prop_assert!((weight(&whole(&set), solver) / least - 1.0).abs() < 1e-13);
        }
    }
}

#[test]
fn wheels_with_fractional_relaxations_are_solved_by_branching() {
    for spokes in [13, 18, 31] {
        let face = whole(&wheel(spokes));
        let quotient = weight(&face, BRANCH) / weight(&face, bridges::search);
        assert!((quotient - 1.0).abs() < 1e-12, "{spokes}");
    }
}

#[test]
fn the_linear_program_agrees_with_the_filters() {
    let sets = [points::uniform(40, 1), points::snapped(40, 8, 2), points::clusters(30, 3)];
    for set in sets.into_iter().chain([wheel(18), wheel(25)]) {
        let quotient = weight(&whole(&set), BRANCH) / crate::minimum_weight(&set).unwrap().weight();
        assert!((quotient - 1.0).abs() < 1e-12);
    }
}

/// Holes with sides: the hub of each wheel is joined up by certain edges.
#[test]
fn the_solvers_agree_on_the_holes_that_the_filters_leave() {
    let watch = Stopwatch::start(&SearchControl::new());
    let mut hole_sizes = Vec::new();
    for seed in 0..24 {
        let hub = points::uniform(1 + seed % 4, seed as u64);
        let set = [wheel(24), hub.iter().map(|point| point.map(|v| (v - 0.5) * 4e4)).collect()];
        let set: Vec<Point> = set.concat().into_iter().map(Point::from).collect();
        let sites = Sites::new(distinct_sites(&set).0, Scale::of(&set));
        let (graph, status) = candidates::filter(&sites, None, &watch).unwrap();
        let walks = Walks::trace(&sites, &graph, status, &watch).unwrap();
        for face in walks.faces().filter(|&id| walks.has_holes(id)).map(|id| walks.face(id)) {
            let [first, second] =
                [BRANCH, bridges::search].map(|solver| solved(&face, solver).cost());
            assert!((first / second - 1.0).abs() < 1e-12, "{seed}");
            hole_sizes.extend(face.holes.iter().map(|hole| hole.len()));
        }
    }
    assert!(hole_sizes.contains(&2) && hole_sizes.iter().any(|&size| size > 2), "{hole_sizes:?}");
}

#[test]
fn a_cancelled_branching_keeps_a_true_bound() {
    let face = whole(&wheel(31));
    let flag = Arc::new(AtomicBool::new(false));
    let control = SearchControl::new().cancel_flag(flag.clone());
    let watch = Stopwatch::start(
        &control.on_progress(move |at| flag.store(at.done > 0, Ordering::Relaxed)),
    );
    let mut outcome = Outcome::default();
    assert_eq!(BRANCH(&face, &mut outcome, &mut Pace::new(&watch)), Err(Stopped));
    let rim: f64 =
        face.sides().map(|[a, b]| face.points[a as usize].distance(face.points[b as usize])).sum();
    let least = weight(&face, bridges::search) - rim;
    assert!(outcome.bound < least * (1.0 - 1e-9) && outcome.bound > 0.99 * least);
}
