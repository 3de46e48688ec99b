use crate::oracle::{edges, flip_distances, random_mesh, with_holes};
use planum_flips::*;
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::{points, triangulations as brute};
use proptest::prelude::*;
use std::collections::BTreeMap;
use std::time::Duration;

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn the_flip_graph_agrees_with_brute_force(set in awkward_points(0..9)) {
        let graph = FlipGraph::new(&set).unwrap();
        let count = graph.triangulation_count() as u32;
        let meshes: Vec<_> = (0..count).map(|index| graph.triangulation(index).unwrap()).collect();
        let all: Vec<_> = meshes.iter().map(edges).collect();
        prop_assert_eq!(sorted(all.clone()), sorted(brute::all(&set)));
        let mut diameter = 0;
        for (mesh, index) in meshes.iter().zip(0..) {
            prop_assert_eq!((mesh.validate(), graph.index_of(mesh)), (Ok(()), Ok(index)));
            let wanted: Vec<u32> = flip_distances(&all, index as usize).iter().map(|&d| d as u32).collect();
            let near: Vec<u32> = (0..count).filter(|&other| wanted[other as usize] == 1).collect();
            prop_assert_eq!(graph.neighbours(index), near);
            diameter = wanted.iter().copied().fold(diameter, u32::max);
            prop_assert_eq!(graph.distances_from(index), Some(wanted));
        }
        prop_assert_eq!(graph.diameter(), diameter as usize);
        prop_assert!(graph.triangulation(count).is_none() && graph.distances_from(count).is_none());
    }

    #[test]
    fn a_domain_has_the_triangulations_that_keep_its_boundary(set in awkward_points(3..9), seed: u64, holes: [u64; 2]) {
        let whole = random_mesh(&set, seed);
        let domain = with_holes(&whole, holes[0] & holes[1]);
        let is_inner = |edge| domain.find_edge(edge).is_some_and(|side| side.opposite().is_some());
        let fixed: Vec<_> = whole.edges().filter(|&edge| !is_inner(edge)).collect();
        let wanted = brute::all(&set).into_iter().filter(|all| fixed.iter().all(|e| all.contains(e)));
        prop_assert_eq!(triangulations_of(&domain).count(), wanted.count());
    }

    #[test]
    fn the_count_is_the_length_of_the_list(set in awkward_points(0..12), seed: u64) {
        let (sampler, count) = (Sampler::new(&set).unwrap(), triangulations(&set).unwrap().count());
        prop_assert_eq!(sampler.count(), &Count::from(count as u128));
        prop_assert_eq!(&count_triangulations(&set).unwrap(), sampler.count());
        let sample = sampler.sample(seed);
        prop_assert!(sample.validate().is_ok() && sample.fills_hull());
    }
}

#[test]
fn known_counts() {
    for (side, count) in [(3, 64), (4, 46456), (5, 736_983_568)] {
        assert_eq!(count_triangulations(points::lattice(side, side)), Ok(count.into()));
    }
    let mut catalan = 1u128;
    for triangles in 1..60 {
        catalan = catalan * (4 * triangles - 2) / (triangles + 1);
        assert_eq!(
            count_triangulations(points::parabola(triangles as usize + 2)),
            Ok(catalan.into())
        );
    }
    // The first and last in hull order are in line with a third.
    assert_eq!(count_triangulations([[0, 0], [2, 0], [2, 2], [0, 2], [0, 1]]), Ok(3.into()));
    // The central binomial coefficient of 98 over 49.
    let strip = count_triangulations(points::lattice(2, 50)).unwrap();
    assert_eq!(strip.to_string(), "25477612258980856902730428600");
    assert_eq!(strip.to_f64(), 25477612258980856902730428600.0);
    assert_eq!(FlipGraph::new(points::parabola(10)).unwrap().diameter(), 11);
}

#[test]
fn chains_and_counts_may_take_several_words() {
    // Three rays make three independent sectors; a shear changes the sweep, but not the count.
    let rays = PentagonFree::ThreeRays.points(1 + 3 * 24).unwrap();
    let sector = rays.iter().filter(|p| p.x >= 0.0 && p.y >= 0.0);
    let sector = count_triangulations(sector).unwrap().to_u128().unwrap();
    let sampler = Sampler::new(&rays).unwrap();
    let sheared = rays.iter().map(|p| [p.x - 2.0 * p.y, p.y]);
    assert_eq!(&count_triangulations(sheared).unwrap(), sampler.count());
    assert!(sampler.count().to_f64() >= (sector as f64).powi(3) * 0.999 && sector > 1 << 40);
    let sample = sampler.sample(1);
    assert!(sample.validate().is_ok() && sample.fills_hull());
}

#[test]
fn samples_are_uniform() {
    let mut frame = points::lattice(3, 3);
    frame.remove(4);
    for set in [points::lattice(3, 3), points::uniform(8, 5), points::parabola(7), frame] {
        let sampler = Sampler::new(&set).unwrap();
        let count = sampler.count().to_u128().unwrap() as u64;
        let mut seen = BTreeMap::new();
        for seed in 0..200 * count {
            *seen.entry(edges(&sampler.sample(seed))).or_insert(0.0) += 1.0;
        }
        assert_eq!(sorted(seen.keys().cloned()), sorted(brute::all(&set)));
        let chi_squared: f64 =
            seen.values().map(|&times: &f64| (times - 200.0).powi(2) / 200.0).sum();
        assert!(chi_squared < count as f64 + 4.0 * (2.0 * count as f64).sqrt(), "{chi_squared}");
    }
}

#[test]
fn what_is_too_large_is_refused_but_can_be_listed_lazily() {
    let small = FlipOptions::new().memory_limit(1 << 20);
    for set in [points::uniform(40, 1), points::uniform(5000, 1), points::lattice(2, 300)] {
        let refused = count_triangulations_with(&set, &small).unwrap_err();
        assert!(refused.to_string().contains("memory limit of 1048576 bytes"));
        assert!(matches!(Sampler::new_with(&set, &small), Err(Error::MemoryLimit { .. })));
        assert!(matches!(FlipGraph::new_with(&set, &small), Err(Error::MemoryLimit { .. })));
        assert_eq!(triangulations(&set).unwrap().take(5).count(), 5);
    }
    let hurried = FlipOptions::new().control(SearchControl::new().time_limit(Duration::ZERO));
    assert_eq!(count_triangulations_with(points::lattice(3, 3), &hurried), Err(Error::Stopped));
}
