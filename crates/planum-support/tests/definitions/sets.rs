//! Supports of discs, convex polygons and named sets.

use crate::oracle::{self, Edges};
use crate::short::{check_minimal_plane_support, shortest_first};
use planum_support::*;
use planum_testkit::triangulations::edges_cross;
use planum_testkit::{Xy, exact, points, strategies};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

/// The first points at their positions that pass a test.
fn members(points: &[Xy], holds: impl Fn(Xy) -> bool) -> Vec<u32> {
    let is_first = |&i: &usize| !points[..i].contains(&points[i]);
    (0..points.len()).filter(is_first).filter(|&i| holds(points[i])).map(|i| i as u32).collect()
}

fn in_disc(centre: Xy, radius: f64, point: Xy) -> bool {
    let big = exact::integers(&[centre, point, [0.0, 0.0], [radius, 0.0]]);
    exact::distance2(&big[0], &big[1]) <= exact::distance2(&big[2], &big[3])
}

/// Checks the trees, and the counts of crossings and of points on edges.
fn check_report(points: &[Xy], found: &SetSupport) {
    let edges = found.edges();
    for (members, tree) in found.members().iter().zip(found.trees()) {
        assert_eq!(tree.len(), members.len().saturating_sub(1));
        assert!(tree.iter().all(|edge| edges.contains(edge)));
        assert!(oracle::connected(members, &tree.iter().copied().collect()));
    }
    let big = exact::integers(points);
    let crossed = |&edge: &[u32; 2]| edges.iter().filter(|&&e| edges_cross(&big, edge, e)).count();
    assert_eq!(2 * found.crossings(), edges.iter().map(crossed).sum::<usize>());
    let positions = members(points, |_| true);
    let passed = |edge: &[u32; 2]| {
        let [a, b] = edge.map(|end| &big[end as usize]);
        positions.iter().filter(|&&v| exact::on_segment(a, b, &big[v as usize])).count() - 2
    };
    assert_eq!(found.points_on_edges(), edges.iter().map(passed).sum::<usize>());
    assert_eq!(found.is_plane(), PlanarGraph::from_edges(points, edges).is_ok());
}

proptest! {
    #![proptest_config(strategies::config(200))]

    #[test]
    fn discs_get_a_plane_support(
        points in strategies::awkward_points(1..36),
        picks in vec(any::<[Index; 2]>(), 0..10),
    ) {
        // Each rim passes through a point, or within rounding of it.
        let disc = |pick: &[Index; 2]| {
            let [centre, rim] = pick.map(|index| *index.get(&points));
            (centre, Point::from(centre).distance(rim.into()).min(f64::MAX))
        };
        let discs: Vec<(Xy, f64)> = picks.iter().map(disc).collect();
        let regions: Vec<_> = discs.iter().map(|&(centre, r)| ConvexRegion::disc(centre, r)).collect();
        let found = region_support(&points, &regions).unwrap();
        for (&(centre, radius), listed) in discs.iter().zip(found.members()) {
            prop_assert_eq!(listed, &members(&points, |point| in_disc(centre, radius, point)));
        }
        check_minimal_plane_support(&points, found.members(), found.edges());
    }

    #[test]
    fn scaled_copies_of_a_triangle_get_a_plane_support(
        points in strategies::lattice_points(0..70),
        copies in vec([-4..10, -4..10, 0..12], 0..16),
    ) {
        let triangle = |&[x, y, side]: &[i32; 3]| ConvexRegion::polygon([[x, y], [x, y + side], [x + side, y]]);
        let regions: Vec<_> = copies.iter().map(triangle).collect();
        let found = region_support(&points, &regions).unwrap();
        for (copy, listed) in copies.iter().zip(found.members()) {
            let [left, bottom, side] = copy.map(f64::from);
            let holds = |[x, y]: Xy| x >= left && y >= bottom && x + y <= left + bottom + side;
            prop_assert_eq!(listed, &members(&points, holds));
        }
        check_minimal_plane_support(&points, found.members(), found.edges());
        prop_assert!(set_support(&points, found.members()).unwrap().is_plane());
    }

    #[test]
    fn any_sets_are_connected_and_truly_reported(
        points in strategies::awkward_points(1..20),
        picks in vec(vec(any::<Index>(), 0..9), 0..5),
    ) {
        let set = |picks: &Vec<Index>| picks.iter().map(|pick| pick.index(points.len()) as u32).collect();
        let sets: Vec<Vec<u32>> = picks.iter().map(set).collect();
        let found = set_support(&points, &sets).unwrap();
        prop_assert_eq!(found.members().len(), sets.len());
        for (set, listed) in sets.iter().zip(found.members()) {
            let holds = |point: Xy| set.iter().any(|&member| points[member as usize] == point);
            prop_assert_eq!(listed, &members(&points, holds));
        }
        check_report(&points, &found);
    }
}

#[test]
fn the_edges_for_discs_are_those_of_all_pairs_shortest_first() {
    for seed in 0..6 {
        let set = points::uniform(60, seed);
        let disc =
            |(centre, size): (Xy, u8)| ConvexRegion::disc(centre, 0.1 + 0.03 * f64::from(size));
        let discs: Vec<_> =
            points::uniform(12, seed + 100).into_iter().zip(0..).map(disc).collect();
        let found = region_support(&set, &discs).unwrap();
        let edges: Edges = found.edges().iter().copied().collect();
        assert_eq!(edges, shortest_first(&set, found.members()), "seed {seed}");
        check_report(&set, &found);
    }
}

#[test]
fn a_point_in_all_sets_makes_the_support_plane() {
    for seed in 0..4 {
        let set = points::uniform(40, seed);
        let sets = (0..4).map(|name| (0..40).filter(move |&point| point == 0 || point % 4 == name));
        let found = set_support(&set, sets).unwrap();
        check_report(&set, &found);
        assert!(found.is_plane());
        let star: f64 = set.iter().map(|&point| Point::from(point).distance(set[0].into())).sum();
        assert!(found.length() < 0.9 * star);
    }
}

#[test]
fn a_longer_edge_is_taken_to_avoid_a_crossing() {
    // The shortest edges of the first set are 0-1 and 1-2, and the only one of the second crosses 0-1.
    let points = [[0.0, 0.0], [4.0, 0.0], [5.0, 6.0], [2.0, -1.0], [2.0, 1.0]];
    let found = set_support(points, [vec![0, 1, 2], vec![3, 4]]).unwrap();
    assert_eq!(found.edges(), [[0, 2], [1, 2], [3, 4]]);
}

#[test]
fn refusals_name_their_cause() {
    let points = [[0, 1], [2, 1], [1, 0], [1, 2]];
    let refusal = |region| region_support(points, &[ConvexRegion::disc([0, 0], 0.0), region]).err();
    let of_ring = |ring: &[[i32; 2]]| refusal(ConvexRegion::polygon(ring));
    let not_convex = Some(SupportError::NotConvex { index: 1 });
    assert_eq!(of_ring(&[[0, 0], [4, 0], [1, 1], [0, 4]]), not_convex);
    assert_eq!(of_ring(&[[0, 3], [6, 3], [1, 0], [3, 5], [5, 0]]), not_convex);
    assert_eq!(refusal(ConvexRegion::polygon([[0.0, f64::NAN]])), not_convex);
    assert_eq!(of_ring(&[[0, 0], [0, 0], [2, 0], [4, 0], [0, 4], [0, 0]]), None);
    assert_eq!(of_ring(&[]), None);
    let bad_disc = SupportError::BadDisc { index: 1, centre: Point::new(0.0, 0.0), radius: -1.0 };
    assert_eq!(refusal(ConvexRegion::disc([0, 0], -1.0)), Some(bad_disc));
    let plus = [[[0, 1], [2, 1]], [[1, 0], [1, 2]]].map(ConvexRegion::polygon);
    assert_eq!(region_support(points, &plus), Err(SupportError::Pierced { index: 0 }));
    let unknown = SupportError::UnknownMember { set: 1, member: 4 };
    assert_eq!(set_support(points, [[0, 1], [3, 4]]), Err(unknown));
}
