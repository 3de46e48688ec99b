use crate::oracle::{fraction, whole};
use planum_arrangement::*;
use planum_testkit::exact::{BigInt, area, distance2, distinct, integers, rational, turn};
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::{Xy, points::snapped};
use proptest::prelude::*;

fn check_radial_orders(points: &[Xy]) {
    let (orders, exact) = (radial_orders(points).unwrap(), integers(points));
    assert_eq!(orders.around(points.len() as u32), None);
    for (index, centre) in (0..).zip(&exact) {
        let mut others = distinct(points);
        others.retain(|&other| exact[other as usize] != *centre);
        others.sort_by(|&a, &b| {
            let [a, b] = [a, b].map(|index| &exact[index as usize]);
            let [a_below, b_below] = [a, b].map(|p| (&p[1], &p[0]) < (&centre[1], &centre[0]));
            let nearer = distance2(centre, a).cmp(&distance2(centre, b));
            a_below.cmp(&b_below).then(turn(centre, b, a)).then(nearer)
        });
        assert_eq!(orders.around(index).unwrap(), others);
    }
}

#[test]
fn radial_orders_of_crowded_lattices() {
    for side in [8, 14, 40] {
        check_radial_orders(&snapped(150, side, 1));
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn radial_orders_are_sorted_by_angle(points in awkward_points(0..20)) {
        check_radial_orders(&points);
    }

    #[test]
    fn no_triple_is_smaller(points in awkward_points(0..16), skip: bool) {
        let (exact, ids) = (integers(&points), &distinct(&points));
        let twice = |[a, b, c]: [u32; 3]| area(&exact[a as usize], &exact[b as usize], &exact[c as usize]);
        let triples = ids.iter().flat_map(|&a| ids.iter().flat_map(move |&b| ids.iter().map(move |&c| [a, b, c])));
        let areas = triples.filter(|[a, b, c]| a < b && a < c && b != c).map(twice);
        let least = areas.filter(|area| *area >= BigInt::from(u8::from(skip))).min();

        let options = TriangleOptions::new().skip_collinear(skip);
        let found = smallest_triangle_with(&points, &options)?;
        prop_assert_eq!(found.as_ref().map(|triangle| twice(triangle.corners())), least);
        if let Some(triangle) = found {
            let corners = triangle.corners().map(|index| points[index as usize]);
            let [a, b, c] = corners.map(|corner| corner.map(rational));
            prop_assert!(a < b && a < c && b != c);
            let cross = (&b[0] - &a[0]) * (&c[1] - &a[1]) - (&b[1] - &a[1]) * (&c[0] - &a[0]);
            prop_assert_eq!(triangle.is_flat(), cross == whole(0));
            prop_assert_eq!(fraction(triangle.exact_area()) * whole(2), cross);

            let reversed: Vec<_> = points.iter().rev().copied().collect();
            let again = smallest_triangle_with(&reversed, &options)?.unwrap();
            prop_assert_eq!(again.corners().map(|index| reversed[index as usize]), corners);
        }
    }
}

#[test]
fn bad_and_large_sets_are_refused() {
    let bad = smallest_triangle([[0.0, 0.0], [f64::NAN, 0.0]]);
    assert!(matches!(bad, Err(ArrangementError::Input(InputError::NotFinite { index: 1, .. }))));
    // The dual lines of a row are parallel and cost little, but the orders themselves are large.
    let row = radial_orders((0..100_000).map(|x| [x, 0]));
    assert!(matches!(row, Err(ArrangementError::TooLarge { .. })));
}
