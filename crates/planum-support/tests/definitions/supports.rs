use crate::oracle::{self, Edges, Sides, scene};
use planum_predicates::{compare_distances, segments_cross};
use planum_support::*;
use planum_testkit::{Xy, points, rectangles, strategies};
use proptest::prelude::*;

fn edge_set(layer: &PlanarSupport) -> Edges {
    let edges: Edges = layer.edges().iter().copied().collect();
    assert_eq!(edges.len(), layer.edges().len(), "an edge is repeated");
    edges
}

fn rectangles_of(layer: &PlanarSupport, all: &[Sides]) -> Vec<Sides> {
    layer.rectangles().iter().map(|&index| all[index as usize]).collect()
}

fn groups_of(layer: &PlanarSupport, points: &[Xy], all: &[Sides]) -> Vec<Vec<u32>> {
    rectangles_of(layer, all).into_iter().map(|one| oracle::members(points, one)).collect()
}

fn pruned(points: &[Xy], rectangles: &[Sides]) -> Support {
    support_with(points, rectangles, &SupportOptions::new().prune(true)).unwrap()
}

/// Tries each edge, longest first, with a search of every rectangle that holds it.
fn check_pruning(points: &[Xy], rectangles: &[Sides]) {
    let (full, thin) = (support(points, rectangles).unwrap(), pruned(points, rectangles));
    assert_eq!(full.layers().len(), thin.layers().len());
    for (full, thin) in full.layers().iter().zip(thin.layers()) {
        let (groups, mut edges) = (groups_of(full, points, rectangles), edge_set(full));
        let mut order: Vec<_> = full.l_shapes().zip(full.edges()).collect();
        order.sort_by(|&([a, _, b], _), &([c, _, d], _)| {
            compare_distances(c, d, a, b).then(a.cmp_xy(c)).then(b.cmp_xy(d))
        });
        for (_, edge) in order {
            edges.remove(edge);
            let mut around = groups.iter().filter(|group| edge.iter().all(|v| group.contains(v)));
            if !around.all(|group| oracle::connected(group, &edges)) {
                edges.insert(*edge);
            }
        }
        assert_eq!(edge_set(thin), edges);
    }
}

proptest! {
    #![proptest_config(strategies::config(600))]

    #[test]
    fn the_sweep_is_algorithm_one((points, rectangles) in scene(40, 40)) {
        let rectangles = oracle::non_piercing(&rectangles);
        let found = planar_support(&points, &rectangles).unwrap();
        prop_assert_eq!(edge_set(&found), oracle::algorithm_one(&points, &rectangles));
        let layered = support(&points, &rectangles).unwrap();
        prop_assert_eq!(layered.layers(), std::slice::from_ref(&found));
        let trusting = SupportOptions::new().assume_non_piercing(true);
        prop_assert_eq!(planar_support_with(&points, &rectangles, &trusting).unwrap(), found);
    }

    #[test]
    fn each_layer_is_a_plane_support((points, rectangles) in scene(40, 50)) {
        let found = support(&points, &rectangles).unwrap();
        let mut union = Edges::new();
        for layer in found.layers() {
            let edges = edge_set(layer);
            prop_assert_eq!(&edges, &oracle::algorithm_one(&points, &rectangles_of(layer, &rectangles)));
            for group in groups_of(layer, &points, &rectangles) {
                prop_assert!(oracle::connected(&group, &edges));
            }
            let graph = layer.to_graph();
            prop_assert!(graph.edges().eq(layer.edges().iter().copied()));
            prop_assert_eq!(graph.points(), layer.points());
            prop_assert_eq!(graph.duplicates(), layer.duplicates());
            for [left, bend, right] in layer.l_shapes() {
                prop_assert!(left.y == bend.y && bend.x == right.x && left.x <= right.x);
                prop_assert!(!layer.l_shapes().any(|[_, c, d]| segments_cross(left, bend, c, d)));
            }
            union.extend(edges);
        }
        prop_assert!(found.edges().into_iter().eq(union));
    }

    #[test]
    fn pruning_drops_the_longest_spare_edge_first((points, rectangles) in scene(30, 20)) {
        check_pruning(&points, &rectangles);
    }

    #[test]
    fn a_false_assumption_still_gives_a_plane_graph((points, rectangles) in scene(30, 30)) {
        let trusting = SupportOptions::new().assume_non_piercing(true);
        let found = support_with(&points, &rectangles, &trusting).unwrap();
        prop_assert_eq!(found.layers().len(), 1);
        prop_assert!(PlanarGraph::from_edges(&points, found.edges()).is_ok());
    }

    #[test]
    fn the_order_of_the_input_does_not_matter((points, rectangles) in scene(30, 30)) {
        let drawing = |points: &[Xy], rectangles: &[Sides]| -> Vec<Vec<[Point; 3]>> {
            pruned(points, rectangles).layers().iter().map(|l| l.l_shapes().collect()).collect()
        };
        let shuffled = drawing(&points::shuffled(points.clone(), 1), &points::shuffled(rectangles.clone(), 2));
        prop_assert_eq!(drawing(&points, &rectangles), shuffled);
    }
}

#[test]
fn small_rectangles_among_many_points_match_the_definitions() {
    for seed in 0..4 {
        let points = points::uniform(300, seed);
        let squares = rectangles::squares(300, [0.02, 0.3], seed + 10);
        let found = planar_support(&points, &squares).unwrap();
        assert_eq!(edge_set(&found), oracle::algorithm_one(&points, &squares));
        check_pruning(&points, &rectangles::oblongs(200, [0.02, 0.4], seed + 20));
    }
}

#[test]
fn large_inputs_are_supported() {
    let family = rectangles::oblongs(5000, [0.005, 0.3], 5);
    let lattice = points::snapped(5000, 100, 1).iter().map(|p| p.map(|v| v / 100.0)).collect();
    for points in [points::uniform(5000, 1), lattice] {
        for found in [support(&points, &family).unwrap(), pruned(&points, &family)] {
            assert!(found.layers().len() > 2);
            for layer in found.layers() {
                verify_rectangles(&points, rectangles_of(layer, &family), layer.edges()).unwrap();
                assert_eq!(layer.to_graph().edge_count(), layer.edges().len());
            }
        }
    }
}

#[test]
fn a_rectangle_blocks_nothing_beyond_its_points() {
    // The second spans the gap between the ends of the first, but has its points on the left.
    let points = [[4.0, 9.0], [5.0, 0.0], [0.0, 4.0], [1.0, 5.0]];
    let found = support(points, [[3.0, 0.0, 6.0, 9.0], [0.0, 3.0, 9.0, 6.0]]).unwrap();
    assert_eq!(found.layers().len(), 1);
    assert!(found.edges().contains(&[0, 1]));
}

#[test]
fn nothing_gives_one_empty_layer() {
    let found = support([[0.0; 2]; 0], [[0.0; 4]; 0]).unwrap();
    assert_eq!(found.layers().len(), 1);
    assert!(found.edges().is_empty() && found.piercing_chain().is_empty());
}

#[test]
fn bad_input_is_named() {
    let (origin, unit) = ([[0.0, 0.0]], [0.0, 0.0, 1.0, 1.0]);
    for reversed in [[1.0, 0.0, 0.0, 1.0], [0.0, 5e-324, 1.0, 0.0]] {
        let error = SupportError::Reversed { index: 1, rectangle: reversed.into() };
        assert_eq!(support(origin, [unit, reversed]), Err(error.clone()));
        assert_eq!(planar_support(origin, [unit, reversed]), Err(error.clone()));
        assert_eq!(hitting_set(origin, [unit, reversed]), Err(error.clone()));
        assert_eq!(pierces_discretely(origin, unit, reversed), Err(error.clone()));
        assert_eq!(layering([unit, reversed]), Err(error));
    }
    for side in 0..4 {
        for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let mut wild = unit;
            wild[side] = value;
            let refused = support(origin, [unit, unit, wild]);
            assert!(matches!(refused, Err(SupportError::NotFinite { index: 2, .. })));
        }
    }
    let refused = support([[0.0, f64::NAN]], [unit]);
    assert!(matches!(refused, Err(SupportError::Input(InputError::NotFinite { index: 0, .. }))));
    let refused = support(origin, std::iter::repeat(unit));
    assert!(matches!(refused, Err(SupportError::TooManyRectangles { .. })));
    assert_eq!(layering([(0.0, -0.0, -0.0, 0.0)]).unwrap().layers(), [[0]]);
}

#[cfg(feature = "geo-types")]
#[test]
fn geo_rectangles_go_in() {
    let rectangle = geo_types::Rect::new((3, 4), (1, 2));
    assert_eq!(rectangle.to_rect(), Rect::new(1.0, 2.0, 3.0, 4.0));
}
