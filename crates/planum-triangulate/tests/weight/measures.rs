use planum_testkit::triangulations::minimum_weight;
use planum_testkit::{points, strategies};
use planum_triangulate::low_level::Norm;
use planum_triangulate::{NormError, edge_norm, greedy, weight_lower_bound};
use proptest::prelude::*;

proptest! {
    #![proptest_config(strategies::config(150))]

    #[test]
    fn the_bound_is_below_the_optimum(points in strategies::awkward_points(0..9)) {
        let bound = weight_lower_bound(&points).unwrap();
        prop_assert!(bound.is_finite() && bound >= 0.0 && bound <= minimum_weight(&points));
    }

    #[test]
    fn the_bound_is_below_a_light_mesh(points in strategies::awkward_points(30..90)) {
        let mut mesh = greedy(&points).unwrap();
        planum_triangulate::polish(&mut mesh);
        prop_assert!(weight_lower_bound(&points).unwrap() <= mesh.weight());
    }
}

#[test]
fn the_bound_is_close_on_even_points() {
    let share =
        |points: &[_]| weight_lower_bound(points).unwrap() / greedy(points).unwrap().weight();
    assert!(share(&points::lattice(20, 30)) > 1.0 - 1e-12);
    assert!(share(&points::uniform(2000, 1)) > 0.93);
}

#[test]
fn the_bound_is_close_where_long_edges_carry_the_weight() {
    let wheel = |spokes| [points::circle(spokes), vec![[0.0; 2]]].concat();
    let block = |shift: f64| points::lattice(5, 40).into_iter().map(move |[x, y]| [x + shift, y]);
    let blocks = block(0.0).chain(block(150.0)).collect();
    for set in [wheel(31), wheel(50), points::two_lines(400), blocks] {
        let mut mesh = greedy(&set).unwrap();
        planum_triangulate::polish(&mut mesh);
        let share = weight_lower_bound(&set).unwrap() / mesh.weight();
        assert!((0.8..=1.0).contains(&share), "{share} for {} points", set.len());
    }
}

proptest! {
    #![proptest_config(strategies::config(20))]

    #[test]
    fn the_bound_is_below_a_light_mesh_between_chains(points in crate::shapes::chains()) {
        let mut mesh = greedy(&points).unwrap();
        planum_triangulate::polish(&mut mesh);
        prop_assert!(weight_lower_bound(&points).unwrap() <= mesh.weight());
    }
}

#[test]
fn norms_survive_any_magnitude() {
    for unit in [1.0, 1e300, 1e-300] {
        let mesh = greedy([[0.0, 0.0], [4.0 * unit, 0.0], [0.0, 3.0 * unit]]).unwrap();
        let cases =
            [(1.0, 12.0), (2.0, 50f64.sqrt()), (3.0, 6.0), (1e300, 5.0), (f64::INFINITY, 5.0)];
        for (q, expected) in cases {
            assert!((edge_norm(&mesh, q).unwrap() / unit - expected).abs() < 1e-13, "q = {q}");
        }
    }
    assert_eq!(edge_norm(&greedy([[1, 1]]).unwrap(), 2.0), Ok(0.0));
    let vast = greedy([[f64::MIN, 0.0], [f64::MAX, 0.0]]).unwrap();
    assert_eq!(edge_norm(&vast, 2.0), Ok(f64::INFINITY));
}

#[test]
fn exponents_below_one_are_refused() {
    let mesh = greedy([[0, 0], [1, 0]]).unwrap();
    assert_eq!(edge_norm(&mesh, 0.5), Err(NormError::Exponent { q: 0.5 }));
    assert!(edge_norm(&mesh, f64::NAN).is_err());
}

#[test]
fn a_norm_of_no_length_is_zero() {
    for q in [1.0, 2.0, f64::INFINITY] {
        let norm = Norm::new(q).unwrap();
        assert_eq!([norm.of([]), norm.of([0.0, 0.0]), norm.of([0.0, 7.0])], [0.0, 0.0, 7.0]);
    }
}
