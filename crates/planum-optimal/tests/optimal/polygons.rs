//! `optimal_polygon` against every triangulation of the polygon.

use crate::oracle::{assert_close, tamed};
use planum_optimal::dcel::Polygon;
use planum_optimal::{
    Objective, OptimalPolygonOptions, OptimalTriangulation, PolygonError, SearchControl,
    StructureError, optimal_polygon, optimal_polygon_with,
};
use planum_testkit::triangulations::{self, Edge, edges_cross, sorted_edges};
use planum_testkit::{Xy, exact, points, strategies};
use planum_triangulate::triangulate_polygon;
use proptest::prelude::*;
use std::time::Duration;

fn solve(ring: &[Xy], objective: Objective) -> Result<OptimalTriangulation, PolygonError> {
    let options = OptimalPolygonOptions::new().objective(objective);
    optimal_polygon_with(ring, &options)
}

fn sides(count: usize) -> Vec<Edge> {
    (0..count as u32).map(|from| [from, (from + 1) % count as u32]).collect()
}

/// The distinct points in an order in which no two sides cross.
fn untangled(set: &[Xy]) -> Vec<Xy> {
    let mut ring: Vec<Xy> = exact::distinct(set).iter().map(|&i| set[i as usize]).collect();
    loop {
        let (big, sides) = (exact::integers(&ring), sides(ring.len()));
        let mut pairs = (0..ring.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        match pairs.find(|&(i, j)| edges_cross(&big, sides[i], sides[j])) {
            Some((i, j)) => ring[i + 1..=j].reverse(),
            None => return ring,
        }
    }
}

/// The diagonals of each way to cut the corners `from..=to` into triangles that all turn one way,
/// with only `free` segments.
fn cuttings(big: &[exact::Big], free: &[Edge], [from, to]: Edge, is_left: bool) -> Vec<Vec<Edge>> {
    let mut found = if to == from + 1 { vec![Vec::new()] } else { Vec::new() };
    for apex in (from + 1..to).filter(|_| free.contains(&[from, to])) {
        let [a, b, c] = [from, apex, to].map(|corner| &big[corner as usize]);
        if exact::turn(a, b, c).is_ne() && exact::turn(a, b, c).is_gt() == is_left {
            for first in cuttings(big, free, [from, apex], is_left) {
                for second in cuttings(big, free, [apex, to], is_left) {
                    found.push([&first[..], &second, &[[from, to]]].concat());
                }
            }
        }
    }
    found
}

/// The edges of every triangulation; none when the ring is not simple.
fn all(ring: &[Xy]) -> Vec<Vec<Edge>> {
    let (big, sides) = (exact::integers(ring), sorted_edges(sides(ring.len())));
    let mut free = triangulations::segments(ring);
    free.retain(|&edge| !sides.iter().any(|&side| edges_cross(&big, edge, side)));
    if ring.len() < 3 || !sides.iter().all(|side| free.contains(side)) {
        return Vec::new();
    }
    let whole = [0, ring.len() as u32 - 1];
    let found = [true, false].into_iter().flat_map(|is_left| cuttings(&big, &free, whole, is_left));
    let with_sides = |diagonals: Vec<Edge>| {
        sorted_edges(diagonals.into_iter().filter(|&edge| edge != whole).chain(sides.clone()))
    };
    found.map(with_sides).collect()
}

fn norm(ring: &[Xy], edges: &[Edge], q: f64) -> f64 {
    let lengths = || edges.iter().map(|&edge| triangulations::weight(ring, &[edge]));
    let longest = lengths().fold(0.0, f64::max);
    longest * lengths().map(|length| (length / longest).powf(q)).sum::<f64>().powf(1.0 / q)
}

proptest! {
    #![proptest_config(strategies::config(400))]

    #[test]
    fn every_objective_matches_brute_force(set in strategies::awkward_points(0..10)) {
        let ring = untangled(&set);
        let (all, tame) = (all(&ring), tamed(&ring));
        let norms = [1.5, 2.0, 3000.0].map(|q| (Objective::Norm(q), q));
        let others = [(Objective::TotalLength, 1.0), (Objective::LongestEdge, f64::INFINITY)];
        for (objective, q) in norms.into_iter().chain(others) {
            let result = solve(&ring, objective);
            prop_assert_eq!(result.is_err(), all.is_empty());
            let Ok(best) = result else { continue };
            let edges = sorted_edges(best.edges());
            prop_assert!(all.contains(&edges) && best.is_optimal() && best.tolerance() < 1e-13);
            let least = all.iter().map(|edges| norm(&tame, edges, q)).fold(f64::INFINITY, f64::min);
            assert_close(norm(&tame, &edges, q), least);
            if tame == ring {
                assert_close(best.cost(), least);
                prop_assert!(best.lower_bound() <= least);
            }
        }
    }
}

#[test]
fn the_objectives_choose_differently() {
    let ring: Vec<Xy> = points::circle(40);
    let [total, square, longest] =
        [Objective::TotalLength, Objective::Norm(40.0), Objective::LongestEdge]
            .map(|objective| sorted_edges(solve(&ring, objective).unwrap().edges()));
    assert!(norm(&ring, &total, 1.0) < norm(&ring, &longest, 1.0));
    assert!(norm(&ring, &longest, f64::INFINITY) < norm(&ring, &total, f64::INFINITY));
    assert!(norm(&ring, &square, 40.0) < norm(&ring, &total, 40.0));
}

#[test]
fn closed_and_stuttering_rings_are_taken() {
    let ring = [[0, 0], [0, 0], [0, 3], [4, 3], [4, 3], [4, 0], [0, 0], [0, 0]];
    let best = optimal_polygon(ring).unwrap();
    assert_eq!((best.weight(), best.duplicates().len()), (19.0, 4));
}

#[test]
fn refusals_name_their_cause() {
    let refusal = |ring: &[[i32; 2]]| optimal_polygon(ring).unwrap_err();
    assert_eq!(refusal(&[[0, 0], [1, 1], [0, 0]]), PolygonError::TooFewCorners(2));
    assert_eq!(
        refusal(&[[0, 0], [2, 0], [1, 1], [2, 2], [0, 2], [1, 1]]),
        PolygonError::RepeatedPoint { later: 5, first: 2 }
    );
    assert_eq!(
        refusal(&[[0, 0], [2, 2], [2, 0], [0, 2]]),
        PolygonError::NotSimple(StructureError::Crossing([0, 1], [2, 3]))
    );
    assert_eq!(optimal_polygon([[0; 2]; 0]).unwrap_err(), PolygonError::TooFewCorners(0));
    let square = points::circle(4);
    assert_eq!(solve(&square, Objective::Norm(0.5)).unwrap_err(), PolygonError::Exponent(0.5));
    assert!(matches!(solve(&square, Objective::Norm(f64::NAN)), Err(PolygonError::Exponent(_))));
}

/// Whether the corners are distinct, and no side crosses another or passes through a corner.
fn is_simple(ring: &[Xy]) -> bool {
    let corners = exact::integers(ring);
    let sides = sides(ring.len());
    let is_clear = |&side: &Edge| {
        let [from, to] = side.map(|end| &corners[end as usize]);
        let mut on_it = corners.iter().filter(|corner| exact::on_segment(from, to, corner));
        on_it.all(|corner| corner == from || corner == to)
            && sides.iter().all(|&other| !edges_cross(&corners, side, other))
    };
    ring.len() >= 3 && exact::distinct(ring).len() == ring.len() && sides.iter().all(is_clear)
}

#[test]
fn every_short_walk_on_a_grid_is_taken_just_when_it_is_simple() {
    let grid = points::lattice(4, 2);
    let mut taken = 0;
    for code in 0..8_usize.pow(4) {
        let steps = (0..4).map(|place| grid[code / 8_usize.pow(place) % 8]);
        let walk: Vec<Xy> = [grid[0]].into_iter().chain(steps).collect();
        let mut ring = walk.clone();
        ring.dedup();
        if ring.len() > 1 && ring.first() == ring.last() {
            ring.pop();
        }
        assert_eq!(optimal_polygon(&walk).is_ok(), is_simple(&ring), "{walk:?}");
        taken += usize::from(is_simple(&ring));
    }
    assert!(taken > 100);
}

#[test]
fn a_retraced_side_is_refused_although_its_region_is_simple() {
    let refused = optimal_polygon([[0, 0], [4, 0], [2, 0], [6, 0], [3, 5]]).unwrap_err();
    let contact = StructureError::VertexOnEdge { edge: [0, 1], vertex: 2 };
    assert_eq!(refused, PolygonError::NotSimple(contact));
}

#[test]
fn a_stopped_search_falls_back_on_the_constrained_triangulation() {
    let polygon = Polygon::from_ring(points::circle(10_000)).unwrap();
    let control = SearchControl::new().time_limit(Duration::from_millis(20));
    let result =
        optimal_polygon_with(polygon.points(), &OptimalPolygonOptions::new().control(control));
    let result = result.unwrap();
    assert!(!result.is_optimal() && result.fills_hull());
    assert_eq!(result.weight(), triangulate_polygon(&polygon).unwrap().weight());
    assert!((result.lower_bound() - std::f64::consts::TAU).abs() < 1e-6);
}
