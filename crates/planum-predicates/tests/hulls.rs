//! Both hull algorithms, against the definition.
#![allow(clippy::unwrap_used)]

use planum_predicates::{HullMethod, HullOptions, convex_hull, convex_hull_with, hull_boundary};
use planum_testkit::exact::{distinct, integers, on_segment, turn};
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::{Xy, points};
use proptest::prelude::*;

fn by_bridges(points: &[Xy]) -> Vec<u32> {
    convex_hull_with(points, &HullOptions::new().method(HullMethod::KirkpatrickSeidel)).unwrap()
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn corners_are_strict_and_surround_every_point(points in awkward_points(0..150)) {
        let (hull, exact) = (convex_hull(&points).unwrap(), integers(&points));
        prop_assert_eq!(&by_bridges(&points), &hull);
        let firsts = distinct(&points);
        prop_assert!(hull.iter().all(|corner| firsts.contains(corner)));
        prop_assert_eq!(hull.first().map(|&v| &exact[v as usize]), exact.iter().min());

        let mut on_boundary = Vec::new();
        for step in 0..hull.len() {
            let [a, b, c] = [0, 1, 2].map(|i| &exact[hull[(step + i) % hull.len()] as usize]);
            prop_assert!(hull.len() < 3 || turn(a, b, c).is_gt());
            prop_assert!(exact.iter().all(|p| turn(a, b, p).is_gt() || on_segment(a, b, p)));
            on_boundary.extend(firsts.iter().filter(|&&v| on_segment(a, b, &exact[v as usize])));
        }
        let sets = [hull_boundary(&points).unwrap(), on_boundary];
        let [found, wanted] = sets.map(std::collections::BTreeSet::from_iter);
        prop_assert_eq!(found, wanted);
    }
}

#[test]
fn the_methods_agree_on_large_sets() {
    let shapes = [points::circle(5000), points::two_lines(5000), points::snapped(20_000, 30, 1)];
    for set in points::standard_sets(20_000).map(|set| set.1).iter().chain(&shapes) {
        assert_eq!(by_bridges(set), convex_hull(set).unwrap());
    }
    assert_eq!(by_bridges(&points::shuffled(points::parabola(5000), 1)).len(), 5000);
}
