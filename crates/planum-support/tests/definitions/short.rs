//! Short supports of rectangles.

use crate::oracle::{self, Edges, Sides, scene};
use planum_predicates::{Point, on_segment, orientation, segments_cross};
use planum_support::*;
use planum_testkit::{Xy, points, rectangles, strategies};
use proptest::prelude::*;

fn short(points: &[Xy], rectangles: &[Sides]) -> Support {
    support_with(points, rectangles, &SupportOptions::new().short(true)).unwrap()
}

fn holds_both(group: &[u32], edge: [u32; 2]) -> bool {
    edge.iter().all(|end| group.contains(end))
}

/// Whether the edges are plane and connect each group, and each is needed for that.
pub(crate) fn check_minimal_plane_support(points: &[Xy], groups: &[Vec<u32>], edges: &[[u32; 2]]) {
    assert!(PlanarGraph::from_edges(points, edges).is_ok());
    assert_eq!(verify_support(edges, groups), Ok(()));
    for edge in edges {
        let others = edges.iter().filter(|other| *other != edge);
        let around = groups.iter().filter(|group| holds_both(group, *edge));
        assert!(verify_support(others, around).is_err(), "{edge:?} is spare");
    }
}

/// The route for convex sets, with every pair listed and every test a scan. No lengths may tie.
pub(crate) fn shortest_first(points: &[Xy], groups: &[Vec<u32>]) -> Edges {
    let at = |index: u32| Point::from(points[index as usize]);
    let all = 0..points.len() as u32;
    let mut pairs: Vec<[u32; 2]> = all.clone().flat_map(|b| (0..b).map(move |a| [a, b])).collect();
    let length = |[a, b]: [u32; 2]| at(a).distance(at(b));
    pairs.sort_by(|&first, &second| length(first).total_cmp(&length(second)));
    let is_needed = |[a, b]: [u32; 2], edges: &Edges| {
        groups.iter().filter(|group| holds_both(group, [a, b])).any(|group| {
            let from_a: Vec<u32> = [a].into_iter().chain(group.iter().copied()).collect();
            !oracle::reached(&from_a, edges).contains(&b)
        })
    };
    let cuts = |[a, b]: [u32; 2], group: &[u32]| {
        let left =
            group.iter().filter(|&&v| orientation(at(a), at(b), at(v)).is_counterclockwise());
        let mut chords = left.flat_map(|&c| group.iter().map(move |&d| [c, d]));
        !group.contains(&a)
            && !group.contains(&b)
            && chords.any(|[c, d]| segments_cross(at(a), at(b), at(c), at(d)))
    };
    let mut edges = Edges::new();
    for &[a, b] in &pairs {
        if !edges.iter().any(|&[c, d]| segments_cross(at(a), at(b), at(c), at(d)))
            && is_needed([a, b], &edges)
            && all.clone().filter(|&v| on_segment(at(a), at(b), at(v))).count() == 2
            && !groups.iter().any(|group| cuts([a, b], group))
        {
            edges.insert([a, b]);
        }
    }
    for &edge in pairs.iter().rev() {
        if edges.remove(&edge) && is_needed(edge, &edges) {
            edges.insert(edge);
        }
    }
    edges
}

proptest! {
    #![proptest_config(strategies::config(400))]

    #[test]
    fn each_layer_is_a_minimal_plane_support((points, rectangles) in scene(45, 30)) {
        let found = short(&points, &rectangles);
        let plain = support(&points, &rectangles).unwrap();
        prop_assert_eq!(found.layers().len(), plain.layers().len());
        for (layer, plain) in found.layers().iter().zip(plain.layers()) {
            prop_assert_eq!(layer.rectangles(), plain.rectangles());
            let members = |&index: &u32| oracle::members(&points, rectangles[index as usize]);
            let groups: Vec<Vec<u32>> = layer.rectangles().iter().map(members).collect();
            check_minimal_plane_support(&points, &groups, layer.edges());
        }
    }

    #[test]
    fn a_false_promise_of_no_piercing_still_gives_a_plane_graph((points, rectangles) in scene(30, 20)) {
        let options = SupportOptions::new().short(true).assume_non_piercing(true);
        let found = planar_support_with(&points, &rectangles, &options).unwrap();
        prop_assert!(PlanarGraph::from_edges(&points, found.edges()).is_ok());
    }
}

#[test]
fn the_edges_are_those_of_all_pairs_shortest_first() {
    for seed in 0..12 {
        let set =
            if seed % 2 == 0 { points::uniform(70, seed) } else { points::clusters(70, seed) };
        let family = oracle::non_piercing(&rectangles::oblongs(14, [0.05, 1.2], seed));
        let groups: Vec<Vec<u32>> = family.iter().map(|&one| oracle::members(&set, one)).collect();
        let found: Edges = short(&set, &family).edges().into_iter().collect();
        assert_eq!(found, shortest_first(&set, &groups), "seed {seed}");
    }
}

#[test]
fn points_in_many_sets_get_the_same_edges() {
    let set = points::uniform(40, 3);
    let family = rectangles::squares(150, [0.2, 0.9], 4);
    let groups: Vec<Vec<u32>> = family.iter().map(|&one| oracle::members(&set, one)).collect();
    let found: Edges = short(&set, &family).edges().into_iter().collect();
    assert_eq!(found, shortest_first(&set, &groups));
}

#[test]
fn the_edges_do_not_depend_on_the_scale() {
    let set = points::uniform(300, 1);
    let family = rectangles::squares(40, [0.05, 0.5], 2);
    for factor in [2f64.powi(-900), 2f64.powi(1022)] {
        let scaled: Vec<Xy> = set.iter().map(|point| point.map(|v| v * factor)).collect();
        let boxes: Vec<Sides> = family.iter().map(|one| one.map(|v| v * factor)).collect();
        assert_eq!(short(&scaled, &boxes).edges(), short(&set, &family).edges());
    }
}

#[test]
fn two_far_clusters_are_joined_by_their_closest_pair() {
    let near = points::lattice(60, 60);
    let far = near.iter().map(|&[x, y]| [x + 1e4, y + 1e4]);
    let set: Vec<Xy> = near.iter().copied().chain(far).collect();
    let edges = short(&set, &[[0.0, 0.0, 2e4, 2e4]]).edges();
    let bridges: Vec<_> = edges.iter().filter(|&&[a, b]| a < 3600 && b >= 3600).collect();
    assert_eq!((edges.len(), bridges), (set.len() - 1, vec![&[3599, 3600]]));
}

#[test]
fn a_far_point_in_no_rectangle_changes_nothing() {
    let near = points::uniform(100, 1);
    let around = [[-1e9, -1e9, 1e9, 1e9]];
    let expected = short(&near, &around);
    for far in [1e300, -f64::MAX] {
        let all = [&near[..], &[[far, 0.0]]].concat();
        assert_eq!(short(&all, &around).layers()[0].edges(), expected.layers()[0].edges());
    }
}
