//! The parts one by one, since in `flip_distance` each would hide a fault of the others.

use super::search::Search;
use super::weights::Weights;
use super::*;
use crate::edge_slots::EdgeSlots;
use crate::{FlipGraph, QuadrilateralGraph};
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::{Xy, points, triangulations};
use proptest::prelude::*;

fn pair(set: &[Xy], seed: u64) -> [Triangulation; 2] {
    [seed, !seed]
        .map(|seed| Triangulation::from_edges(set, triangulations::random(set, seed)).unwrap())
}

fn weights_after(epochs: usize, [from, to]: &[Triangulation; 2]) -> Weights {
    let mut apexes = Apexes::in_hull(from, usize::MAX);
    let mut meter = Meter::start(&FlipOptions::new());
    let mut weights = Weights::new(crate::path_between(from, to).unwrap().quads(from.points()));
    for _ in 0..epochs {
        weights.improve(&mut apexes, &mut meter).unwrap();
    }
    weights
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_star_alone_finds_a_shortest_path(set in awkward_points(4..10), seed: u64, epochs in 0..6usize) {
        let ends @ [from, to] = &pair(&set, seed);
        let graph = FlipGraph::of(from).unwrap();
        let distances = graph.distances_from(graph.index_of(from).unwrap()).unwrap();
        let distance = distances[graph.index_of(to).unwrap() as usize] as usize;
        let (weights, wanted) = (weights_after(epochs, ends), EdgeSlots::new(to).slots_by_edge());
        let run = |upper: usize, until: u64| {
            let mut search = Search::new(EdgeSlots::new(from), &wanted, &weights);
            let found = search.run(upper, until, &mut Meter::start(&FlipOptions::new()));
            (found.unwrap(), search.bound)
        };
        let (path, bound) = run(1000, u64::MAX);
        let path = path.unwrap();
        prop_assert_eq!((path.check(from, to), path.len(), bound), (Ok(()), distance, distance));
        prop_assert!(distance == 0 || run(distance, u64::MAX) == (None, distance));
        prop_assert!(run(1000, 1000).1 <= distance && weights.bound() <= distance);
    }

    #[test]
    fn quadrilaterals_on_demand_are_those_of_the_graph(set in awkward_points(20..70), by_tree: bool) {
        let graph = QuadrilateralGraph::new(&set).unwrap();
        let memory_limit = if by_tree { 0 } else { usize::MAX };
        let mut apexes = Apexes::in_hull(&planum_triangulate::delaunay(&set).unwrap(), memory_limit);
        for (&diagonal, index) in graph.diagonals().iter().zip(0..).step_by(17) {
            let mut quads = Vec::new();
            apexes.quads(diagonal, None, &mut quads, &mut Meter::start(&FlipOptions::new())).unwrap();
            let mut found: Vec<u32> = quads.iter().map(|q| graph.index_of([q[2], q[3]]).unwrap()).collect();
            found.sort_unstable();
            prop_assert_eq!(found, graph.neighbours(index));
        }
    }
}

#[test]
fn the_weights_hold_for_every_flip_and_beat_the_matching() {
    for set in [points::uniform(50, 1), points::snapped(60, 9, 2), points::parabola(16)] {
        let ends @ [from, to] = &pair(&set, 3);
        let graph = QuadrilateralGraph::new(&set).unwrap();
        for epochs in [1, 3, 30] {
            let weights = weights_after(epochs, ends);
            for edge in graph.edges() {
                let [[a, b], [c, d]] = edge.map(|end| graph.diagonals()[end as usize]);
                let [p, q, r] = [a, b, c].map(|corner| from.points()[corner as usize]);
                let is_left = planum_predicates::orientation(p, q, r).is_counterclockwise();
                let gain = weights.gain(if is_left { [a, b, c, d] } else { [a, b, d, c] });
                assert!(weights.best.flips_for(gain) <= 1);
            }
            assert!(epochs < 30 || weights.bound() >= matching_bound(from, to).unwrap());
        }
    }
}
