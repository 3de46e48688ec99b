//! The classical theorems on Delaunay triangulations.

use crate::oracle::{any_mesh, distance2, exact, sorted, twice_area};
use num_traits::Signed;
use planum_dcel::{paraboloid_lift, stereographic_lift};
use planum_proximity::*;
use planum_testkit::exact::{circle_side, distinct, integers, rational};
use planum_testkit::strategies::{awkward_points, config, lattice_points};
use planum_testkit::{Xy, points};
use proptest::collection::vec;
use proptest::prelude::*;

const SLACK: f64 = 1e-10;

/// Asserts that the first mesh is at least as good as the second, by every measure. Angles are
/// compared lexicographically, to the given depth.
fn assert_better(good: &Triangulation, bad: &Triangulation, values: &[f64], depth: usize) {
    let angles = good.sorted_least_angles().into_iter().zip(bad.sorted_least_angles());
    let first_difference = angles.take(depth).find(|(a, b)| (a - b).abs() > SLACK * a + 1e-300);
    assert!(first_difference.is_none_or(|(a, b)| a > b));
    let mut radii = good.sorted_circumradii().into_iter().zip(bad.sorted_circumradii());
    assert!(radii.all(|(a, b)| a <= b * (1.0 + SLACK) + 1e-322));
    let [low, high] =
        [good, bad].map(|mesh| mesh.dirichlet_energy(&values[..mesh.points().len()]).unwrap());
    assert!(low <= high * (1.0 + SLACK));
}

/// The triples of lifted points with every other strictly on one side of their
/// plane: the side of `eye` for `towards`, and otherwise the far side.
fn hull_faces(lifted: &[[f64; 3]], eye: [f64; 3], towards: bool) -> Vec<Vec<u32>> {
    let volume = |[a, b, c]: [usize; 3], d: [f64; 3]| {
        let [u, v, w] = [a, b, c].map(|i| [0, 1, 2].map(|axis| lifted[i][axis] - d[axis]));
        (0..3)
            .map(|i| u[i] * (v[(i + 1) % 3] * w[(i + 2) % 3] - v[(i + 2) % 3] * w[(i + 1) % 3]))
            .sum::<f64>()
    };
    let n = lifted.len();
    let triples =
        (0..n).flat_map(|a| (a + 1..n).flat_map(move |b| (b + 1..n).map(move |c| [a, b, c])));
    let is_face = |&triple: &[usize; 3]| {
        let mut others = (0..n).filter(|d| !triple.contains(d));
        others.all(|d| (volume(triple, lifted[d]) * volume(triple, eye) > 0.0) == towards)
    };
    triples.filter(is_face).map(|triple| triple.map(|i| i as u32).to_vec()).collect()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_graphs_form_a_chain(points in awkward_points(0..120)) {
        let mesh = delaunay(&points).unwrap();
        let [tree, relative, gabriel, graph] =
            [minimum_spanning_tree_of, relative_neighbourhood_graph_of, gabriel_graph_of, delaunay_graph_of]
                .map(|build| build(&mesh).edges().to_vec());
        prop_assert_eq!(tree.len(), mesh.vertex_count().saturating_sub(1));
        let nearest = nearest_neighbour_graph_of(&mesh);
        for &[a, b] in nearest.edges() {
            let is_unique = nearest.edges().iter().filter(|edge| edge[0] == a).count() == 1;
            let holder = if is_unique { &tree } else { &relative };
            prop_assert!(holder.contains(&[a.min(b), a.max(b)]));
        }
        for pair in [tree, relative, gabriel, graph, mesh.edges().collect()].windows(2) {
            prop_assert!(pair[0].iter().all(|edge| pair[1].contains(edge)));
        }
    }

    #[test]
    fn delaunay_is_best_and_farthest_worst(
        // A flip on a circle keeps the least angle but may change the next, so ties allow depth 1.
        (points, depth) in prop_oneof![(awkward_points(3..14), Just(1)), (vec([0.0..1.0, 0.0..1.0], 4..14), Just(99))],
        values in vec(-1.0..1.0, 14),
        seed in 0..99u64,
    ) {
        assert_better(&delaunay(&points).unwrap(), &any_mesh(&points, seed), &values, depth);
        let farthest = farthest_delaunay(&points).unwrap();
        let corners: Vec<Xy> = farthest.corners().iter().map(|&i| points[i as usize]).collect();
        assert_better(&any_mesh(&corners, seed), farthest.triangulation(), &values, depth);
    }

    #[test]
    fn delaunay_stretches_less_than_2_42(points in awkward_points(0..40)) {
        let factor = stretch_factor_of(&delaunay(&points).unwrap()).factor();
        prop_assert!((1.0..2.42).contains(&factor), "{}", factor);
    }

    #[test]
    fn hull_faces_of_the_lifts_are_delaunay_triangles(count in 4..14usize, seed in 0..9999u64) {
        let points = points::uniform(count, seed);
        let triples = |triangles: &[[u32; 3]]| sorted(triangles.iter().map(|&t| sorted(t)));
        let nearest = triples(delaunay(&points).unwrap().triangles());
        let farthest = triples(farthest_delaunay(&points).unwrap().triangles());
        let bowl = (paraboloid_lift(&points).unwrap(), [0.0, 0.0, 1e7]);
        for (lifted, eye) in [bowl, (stereographic_lift(&points).unwrap(), [0.0; 3])] {
            prop_assert_eq!(&hull_faces(&lifted, eye, true), &nearest);
            prop_assert_eq!(&hull_faces(&lifted, eye, false), &farthest);
        }
    }

    #[test]
    fn farthest_circles_hold_every_point(points in awkward_points(0..40)) {
        let (farthest, exact) = (farthest_delaunay(&points).unwrap(), integers(&points));
        prop_assert_eq!(farthest.triangulation().validate(), Ok(()));
        prop_assert!(farthest.triangulation().fills_hull());
        for triangle in farthest.triangles() {
            let [a, b, c] = triangle.map(|corner| &exact[corner as usize]);
            prop_assert!(exact.iter().all(|p| circle_side(a, b, c, p).is_ge()));
        }
        let backwards: Vec<Xy> = points.iter().rev().copied().collect();
        let again = farthest_delaunay(backwards).unwrap();
        prop_assert_eq!(sorted(again.triangulation().edges()), sorted(farthest.triangulation().edges()));
    }

    #[test]
    fn the_enclosing_circle_is_smallest(points in prop_oneof![awkward_points(1..30), lattice_points(1..8)]) {
        let circle = enclosing_circle(&points).unwrap().unwrap();
        let centre = circle.exact_centre();
        let centre = [centre.x(), centre.y()].map(|value| value.to_string().parse().unwrap());
        let reach = |i: &u32| distance2(&centre, &exact(points[*i as usize]));
        let square = distinct(&points).iter().map(reach).max().unwrap();
        prop_assert!(circle.support().iter().all(|i| reach(i) == square));
        let radius = circle.radius();
        prop_assert!(radius == f64::INFINITY || rational(radius).pow(2) >= square);
        prop_assert!(radius == 0.0 || rational(radius.next_down()).pow(2) < square);
        // It is smallest when its centre is in the hull of the points on it.
        let on: Vec<Xy> = distinct(&points).iter().filter(|i| reach(i) == square).map(|&i| points[i as usize]).collect();
        let rim = convex_hull(&on).unwrap();
        for step in 0..rim.len() {
            let [a, b] = [step, (step + 1) % rim.len()].map(|i| exact(on[rim[i] as usize]));
            prop_assert!(!twice_area(&[a, b, centre.clone()]).is_negative());
        }
        prop_assert!(rim.len() > 1 || radius == 0.0);
        prop_assert!(on.iter().all(|p| circle.locate(p) == Location::Boundary));
    }
}
