use crate::oracle::{any_mesh, sorted};
use planum_proximity::*;
use planum_testkit::exact::{BigInt, circle_side, distance2, distinct, integers, turn};
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::triangulations::{segments, sorted_edges};
use planum_testkit::{Xy, points};
use proptest::prelude::*;
use std::time::Duration;

fn edges(graph: &Graph) -> Vec<[u32; 2]> {
    sorted(graph.edges().iter().copied())
}

fn check_definitions(points: &[Xy]) {
    let (exact, vertices) = (integers(points), distinct(points));
    let table: Vec<Vec<BigInt>> =
        exact.iter().map(|a| exact.iter().map(|b| distance2(a, b)).collect()).collect();
    let d = |a: u32, b: u32| &table[a as usize][b as usize];
    let others = |a: u32| vertices.iter().copied().filter(move |&b| b != a);
    let pairs = || vertices.iter().flat_map(|&a| others(a).map(move |b| [a, b]));
    let unblocked = |blocks: &dyn Fn(u32, u32, u32) -> bool| {
        sorted(pairs().filter(|&[a, b]| a < b && !others(a).any(|c| c != b && blocks(a, b, c))))
    };
    let gabriel = unblocked(&|a, b, c| &(d(a, c) + d(b, c)) <= d(a, b));
    assert_eq!(edges(&gabriel_graph(points).unwrap()), gabriel);
    let mut relative = unblocked(&|a, b, c| d(a, c).max(d(b, c)) < d(a, b));
    assert_eq!(edges(&relative_neighbourhood_graph(points).unwrap()), relative);
    let nearest = sorted(pairs().filter(|&[a, b]| others(a).all(|c| d(a, b) <= d(a, c))));
    assert_eq!(sorted(nearest_neighbour_graph(points).unwrap().edges().iter().copied()), nearest);

    // Kruskal's algorithm, with the documented order for ties.
    relative.sort_by_key(|&[a, b]| (d(a, b), sorted([a, b].map(|end| &exact[end as usize]))));
    let mut groups: Vec<usize> = (0..points.len()).collect();
    relative.retain(|edge| {
        let [a, b] = edge.map(|end| groups[end as usize]);
        groups.iter_mut().filter(|group| **group == a).for_each(|group| *group = b);
        a != b
    });
    assert_eq!(edges(&minimum_spanning_tree(points).unwrap()), sorted(relative));
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn graphs_match_their_definitions(points in awkward_points(0..40)) {
        check_definitions(&points);
    }

    #[test]
    fn a_delaunay_edge_has_a_disc_of_its_own(points in awkward_points(0..12)) {
        let exact = integers(&points);
        let mut wanted = segments(&points);
        wanted.retain(|edge| {
            let [a, b] = edge.map(|end| &exact[end as usize]);
            let side = |a, b| exact.iter().filter(move |c| turn(a, b, c).is_gt());
            side(a, b).all(|c| side(b, a).all(|d| circle_side(a, b, c, d).is_lt()))
        });
        prop_assert_eq!(edges(&delaunay_graph(&points).unwrap()), sorted_edges(wanted));
    }

    #[test]
    fn any_triangulation_gives_the_same_graphs(points in awkward_points(0..10), seed in 0..99u64) {
        let (full, own) = (any_mesh(&points, seed), delaunay(&points).unwrap());
        let part = Triangulation::from_triangles(&points, own.triangles().iter().skip(1)).unwrap();
        for mesh in [&full, &own, &part] {
            prop_assert_eq!(edges(&delaunay_graph_of(mesh)), edges(&delaunay_graph(&points).unwrap()));
            prop_assert_eq!(edges(&gabriel_graph_of(mesh)), edges(&gabriel_graph(&points).unwrap()));
            let relative = relative_neighbourhood_graph(&points).unwrap();
            prop_assert_eq!(edges(&relative_neighbourhood_graph_of(mesh)), edges(&relative));
            let tree = minimum_spanning_tree(&points).unwrap();
            prop_assert_eq!(edges(&minimum_spanning_tree_of(mesh)), edges(&tree));
            let nearest = [nearest_neighbour_graph_of(mesh), nearest_neighbour_graph(&points).unwrap()];
            prop_assert_eq!(sorted(nearest[0].edges()), sorted(nearest[1].edges()));
        }
    }
}

#[test]
fn long_lunes_are_searched_to_their_ends() {
    let wheel = [points::circle(90), vec![[0.0, 0.0]]].concat();
    let tracks = points::lattice(70, 3).iter().map(|&[x, y]| [x, 50.0 * y]).collect();
    let scattered = [points::clusters(250, 1), points::nested(200, 20, 2)];
    for set in [wheel, tracks, points::two_lines(60)].into_iter().chain(scattered) {
        check_definitions(&set);
    }
}

#[test]
fn stretch_is_the_same_at_every_scale() {
    for scale in [1.0, 5e-324, 1e-200, 1e200, f64::MAX] {
        let points = [[-scale, -scale], [scale, -scale], [scale, scale], [scale, -scale]];
        let stretch = stretch_factor(points, [[0, 1], [3, 2]]).unwrap();
        assert!((stretch.factor() - 2f64.sqrt()).abs() < 1e-14, "{scale}: {stretch:?}");
        assert_eq!((stretch.pair(), stretch.is_optimal()), (Some([0, 2]), true));
    }
}

#[test]
fn stretch_of_odd_graphs() {
    let points = [[0, 0], [1, 0], [5, 5]];
    assert_eq!(stretch_factor(points, [[0, 1]]).unwrap().factor(), f64::INFINITY);
    assert_eq!(stretch_factor(points, [[0, 3]]), Err(ProximityError::UnknownVertex([0, 3])));
    assert_eq!(stretch_factor([[1, 1]], [[0, 0]]).unwrap().pair(), None);
    let hurried = StretchOptions::new().control(SearchControl::new().time_limit(Duration::ZERO));
    assert!(!stretch_factor_with(points, [[0, 1], [1, 2]], &hurried).unwrap().is_optimal());
}

#[cfg(feature = "petgraph")]
#[test]
fn petgraph_keeps_indices_and_lengths() {
    use petgraph::graph::{DiGraph, UnGraph};
    let points = [[0, 0], [0, 0], [3, 4], [3, 5]];
    let tree = UnGraph::<Point, f64>::from(&minimum_spanning_tree(points).unwrap());
    assert_eq!((tree.node_count(), tree[tree.find_edge(2.into(), 0.into()).unwrap()]), (4, 5.0));
    let nearest = DiGraph::<Point, f64>::from(&nearest_neighbour_graph(points).unwrap());
    assert!(
        nearest.contains_edge(0.into(), 2.into()) && !nearest.contains_edge(2.into(), 0.into())
    );
}
