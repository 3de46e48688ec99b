use crate::oracle::{self, HEXAGON, Turns, edges, flip_distances, random_mesh, shaken, with_holes};
use planum_flips::*;
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::triangulations::{Edge, segments};
use planum_testkit::{Xy, points};
use planum_triangulate::delaunay;
use proptest::prelude::*;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// The lightest perfect matching of the edges that differ, over all subsets.
fn least_matching(set: &[Xy], from: &[Edge], to: &[Edge]) -> usize {
    let (diagonals, pairs) = (segments(set), Turns::new(set).crossing_pairs());
    let place = |edge: &Edge| diagonals.binary_search(edge).unwrap();
    let joined = |a: usize, b: usize| {
        pairs.binary_search(&[diagonals[a.min(b)], diagonals[a.max(b)]]).is_ok()
    };
    let coming: Vec<usize> = to.iter().filter(|edge| !from.contains(edge)).map(place).collect();
    let going = from.iter().filter(|edge| !to.contains(edge));
    let rows: Vec<_> =
        going.map(|e| oracle::distances(diagonals.len(), place(e), joined)).collect();
    let mut least = vec![0];
    for subset in 1usize..1 << coming.len() {
        let row = &rows[subset.count_ones() as usize - 1];
        let members = (0..coming.len()).filter(|i| subset >> i & 1 == 1);
        let weights = members.map(|i| least[subset ^ 1 << i] + row[coming[i]].unwrap_or(1000));
        least.push(weights.min().unwrap());
    }
    least[least.len() - 1]
}

/// Compares with breadth-first search, for the farthest triangulation and some others.
fn check_against_search(start: &Triangulation) {
    let meshes: Vec<Triangulation> = triangulations_of(start).collect();
    let all: Vec<_> = meshes.iter().map(edges).collect();
    let distances = flip_distances(&all, all.iter().position(|e| *e == edges(start)).unwrap());
    let farthest = (0..all.len()).max_by_key(|&i| distances[i]);
    for i in (0..all.len()).step_by(all.len() / 6 + 1).chain(farthest) {
        let found = flip_distance(start, &meshes[i]).unwrap();
        assert_eq!((found.lower_bound(), found.upper_bound()), (distances[i], distances[i]));
        assert_eq!(found.path().check(start, &meshes[i]), Ok(()));
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn the_distance_is_that_of_breadth_first_search(set in awkward_points(0..11), seed: u64, holes: [u64; 3]) {
        let whole = random_mesh(&set, seed);
        check_against_search(&whole);
        check_against_search(&with_holes(&whole, holes[0] & holes[1] & holes[2]));
    }

    #[test]
    fn the_matching_bound_is_the_lightest_matching(set in awkward_points(0..12), seed: u64) {
        let [from, to] = [seed, !seed].map(|seed| random_mesh(&set, seed));
        prop_assert_eq!(matching_bound(&from, &to), Ok(least_matching(&set, &edges(&from), &edges(&to))));
    }
}

#[test]
fn the_hexagon_has_bound_three_and_distance_four() {
    let [from, to] = [0, 1].map(|turn| {
        let triangles = [[0, 1, 2], [2, 3, 4], [4, 5, 0], [0, 2, 4]];
        Triangulation::from_triangles(HEXAGON, triangles.map(|t| t.map(|v| (v + turn) % 6)))
            .unwrap()
    });
    assert_eq!(matching_bound(&from, &to), Ok(3));
    let found = flip_distance(&from, &to).unwrap();
    assert!(found.is_optimal() && found.upper_bound() == 4);
}

#[test]
fn a_lattice_is_proven_without_a_search() {
    let hurried = FlipOptions::new().control(SearchControl::new().time_limit(Duration::ZERO));
    let solve = |set: &[Xy]| {
        let [from, to] = [1, 2].map(|seed| shaken(&delaunay(set).unwrap(), 50_000, seed));
        let found = flip_distance_with(&from, &to, &hurried).unwrap();
        assert_eq!(found.path().check(&from, &to), Ok(()));
        assert!(!found.is_optimal() || matching_bound(&from, &to) == Ok(found.upper_bound()));
        found.is_optimal()
    };
    let mut set = points::lattice(12, 12);
    assert!(solve(&set));
    let skewed: Vec<Xy> =
        set.iter().map(|[x, y]| [(3.0 * x + y) * 5e-324, 7.5 * y - x + 1e9]).collect();
    assert!(solve(&skewed));
    set.remove(30);
    assert!(!solve(&set));
}

#[test]
fn a_stopped_search_returns_a_path_and_a_true_bound() {
    let set = points::uniform(24, 4);
    let [from, to] = [1, 2].map(|seed| random_mesh(&set, seed));
    let best = flip_distance(&from, &to).unwrap();
    assert!(best.is_optimal() && flip_distance(&from, &to) == Ok(best.clone()));
    let differing = from.edges().filter(|&edge| !to.has_edge(edge)).count();
    let check = |options: FlipOptions| {
        let found = flip_distance_with(&from, &to, &options).unwrap();
        assert_eq!(found.path().check(&from, &to), Ok(()));
        assert!((differing..=best.upper_bound()).contains(&found.lower_bound()));
        found
    };
    assert!(!check(FlipOptions::new().memory_limit(0)).is_optimal());
    for reports in [0, 3, 30, 60] {
        let (flag, calls) = (Arc::new(AtomicBool::new(false)), AtomicUsize::new(0));
        let seen = Arc::new(Mutex::new(Vec::new()));
        let (cancel, log) = (flag.clone(), seen.clone());
        let control = SearchControl::new().cancel_flag(flag).on_progress(move |progress| {
            log.lock().unwrap().extend(progress.bounds);
            cancel.store(calls.fetch_add(1, Relaxed) >= reports, Relaxed);
        });
        let found = check(FlipOptions::new().control(control));
        assert!(reports > 0 || !found.is_optimal());
        assert!(seen.lock().unwrap().is_sorted_by(|a, b| a[0] <= b[0] && a[1] >= b[1]));
    }
}

#[test]
fn annealing_where_the_gap_is_closes_it() {
    let [from, to] = [1, 2].map(|seed| random_mesh(&points::uniform(150, 3), seed));
    let found = flip_distance_with(&from, &to, &FlipOptions::new().memory_limit(1 << 25)).unwrap();
    assert_eq!(found.path().check(&from, &to), Ok(()));
    assert!(found.lower_bound() > matching_bound(&from, &to).unwrap());
    assert!(found.upper_bound() <= found.lower_bound() + 1);
}
