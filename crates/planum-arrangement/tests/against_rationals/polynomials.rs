use crate::oracle::whole;
use planum_arrangement::*;
use planum_testkit::exact::{BigRational, rational};
use planum_testkit::strategies::{config, coordinate};
use proptest::collection::vec;
use proptest::prelude::*;
use std::fmt::Debug;

fn value(coefficients: &[f64], x: &BigRational) -> BigRational {
    coefficients.iter().rev().fold(whole(0), |sum, &c| sum * x + rational(c))
}

fn product(a: &[f64], b: &[f64]) -> Vec<f64> {
    let term = |k: usize| (0..=k).filter_map(|i| Some(a.get(i)? * b.get(k - i)?)).sum();
    (0..a.len() + b.len() - 1).map(term).collect()
}

fn small(degree: usize) -> impl Strategy<Value = Vec<f64>> {
    vec((-3..4).prop_map(f64::from), 0..degree + 2)
}

/// Checks the labels on a grid and at the floats around every breakpoint, and their order.
fn check<L: Copy + Ord + Debug>(
    envelope: &PolynomialEnvelope<L>,
    candidates: &[L],
    degree: usize,
    height: impl Fn(L, &BigRational) -> BigRational,
) {
    assert_eq!(envelope.labels().len(), envelope.breakpoints().len() + candidates.len().min(1));
    assert!(envelope.breakpoints().is_sorted_by(|a, b| a < b));
    assert!(davenport_schinzel_order(envelope.labels()).unwrap() <= degree);
    let near = envelope
        .breakpoints()
        .iter()
        .map(Root::to_f64)
        .flat_map(|x| [x.next_down(), x, x.next_up()]);
    let grid = (-12..=12).map(|i| f64::from(i) / 4.0).chain([-1e6, 1e6]);
    for x in near.chain(grid).filter(|x| x.is_finite()) {
        let at = |label: L| height(label, &rational(x));
        assert_eq!(envelope.label_at(x).map(at), candidates.iter().map(|&label| at(label)).min());
    }
}

fn check_polynomials(polynomials: &[Vec<f64>], degree: usize) {
    let labels: Vec<u32> = (0..polynomials.len() as u32).collect();
    let height = |label: u32, x: &BigRational| value(&polynomials[label as usize], x);
    check(&PolynomialEnvelope::lower(polynomials).unwrap(), &labels, degree, height);
    check(&PolynomialEnvelope::upper(polynomials).unwrap(), &labels, degree, |l, x| -height(l, x));
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn small_coefficients(polynomials in vec(small(5), 0..8)) {
        check_polynomials(&polynomials, 5);
    }

    /// The multiples of one polynomial all meet at its roots, which are often irrational.
    #[test]
    fn shared_roots(factor in vec(-3..4, 3), others in vec(vec(-2..3, 3), 2..7)) {
        let floats = |values: &[i32]| values.iter().map(|&v| f64::from(v)).collect::<Vec<_>>();
        let multiples: Vec<_> = others.iter().map(|other| product(&floats(&factor), &floats(other))).collect();
        check_polynomials(&multiples, 4);
    }

    #[test]
    fn the_sign_changes_at_roots_of_odd_multiplicity(mut roots in vec(-4..5, 1..10)) {
        let polynomial = roots.iter().fold(vec![1.0], |p, &root| product(&p, &[f64::from(root) / -2.0, 1.0]));
        roots.sort();
        let odd = roots.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1);
        let expected: Vec<f64> = odd.map(|run| f64::from(run[0]) / 2.0).collect();
        let envelope = PolynomialEnvelope::lower([vec![], polynomial])?;
        prop_assert_eq!(envelope.breakpoints(), &expected[..]);
        prop_assert_eq!(envelope.labels().last(), Some(&0));
    }

    #[test]
    fn breakpoints_are_rounded_to_nearest(a in coordinate(), b in coordinate()) {
        prop_assume!(a != 0.0 && b != 0.0);
        let crossing = PolynomialEnvelope::lower([[0.0, a], [b, 0.0]])?;
        prop_assert_eq!(crossing.breakpoints()[0].to_f64(), b / a);
        let square = PolynomialEnvelope::lower([[0.0, 0.0, 1.0], [b.abs(), 0.0, 0.0]])?;
        prop_assert_eq!(square.breakpoints()[1].to_f64(), b.abs().sqrt());
    }

    #[test]
    fn timelines_name_the_nearest(paths in vec([small(2), small(2)], 1..6)) {
        let trajectories: Vec<_> = paths.iter().map(|[x, y]| Trajectory::new(x.clone(), y.clone())).collect();
        let distance = |[a, b]: [u32; 2], t: &BigRational| {
            let along = |axis: usize| value(&paths[a as usize][axis], t) - value(&paths[b as usize][axis], t);
            along(0).pow(2) + along(1).pow(2)
        };
        let count = paths.len() as u32;
        let others: Vec<u32> = (0..count).filter(|&other| other != count / 2).collect();
        let nearest = nearest_neighbour_timeline(&trajectories, count / 2)?;
        check(&nearest, &others, 4, |other, t| distance([count / 2, other], t));
        let pairs: Vec<[u32; 2]> = (0..count).flat_map(|high| (0..high).map(move |low| [low, high])).collect();
        check(&closest_pair_timeline(&trajectories)?, &pairs, 4, distance);
        prop_assert_eq!(nearest_neighbour_timeline(&trajectories, count), Err(EnvelopeError::UnknownTrajectory(count)));
    }
}

proptest! {
    #![proptest_config(config(20))]

    #[test]
    fn extreme_coefficients(polynomials in vec(vec(coordinate(), 0..4), 0..5)) {
        check_polynomials(&polynomials, 2);
    }
}

#[test]
fn roots_closer_than_floats_come_in_order() {
    // x² − 2 is below the axis up to √2, and the other from √2 on, or a hair before or after.
    let labels = |nudge: f64| {
        let curves = [vec![], vec![-2.0, 0.0, 1.0], vec![2.0, nudge, -1.0]];
        PolynomialEnvelope::lower(curves).unwrap().labels().to_vec()
    };
    assert_eq!(labels(0.0), [2, 1, 2]);
    assert_eq!(labels(5e-324), [2, 1, 0, 2]);
    assert_eq!(labels(-5e-324), [2, 0, 1, 2]);
}

#[test]
fn a_tangency_at_an_irrational_point_is_no_piece() {
    let touching = product(&[-2.0, 0.0, 1.0], &[-2.0, 0.0, 1.0]);
    assert_eq!(PolynomialEnvelope::lower([&touching[..], &[]]).unwrap().labels(), [1]);
    assert_eq!(
        PolynomialEnvelope::lower([&touching[..], &[0.0, 1e-300]]).unwrap().labels(),
        [1, 0, 1]
    );
}

#[test]
fn high_degrees_stay_quick() {
    // The Chebyshev polynomial of degree 30 has 30 roots.
    let (mut before, mut chebyshev) = (vec![1.0], vec![0.0, 1.0]);
    for _ in 1..30 {
        let mut next = product(&chebyshev, &[0.0, 2.0]);
        next.iter_mut().zip(&before).for_each(|(own, old)| *own -= old);
        before = std::mem::replace(&mut chebyshev, next);
    }
    assert_eq!(PolynomialEnvelope::lower([chebyshev, vec![0.1]]).unwrap().breakpoints().len(), 30);
    let dense = planum_testkit::points::uniform(21, 1);
    check_polynomials(&[0, 1].map(|axis| dense.iter().map(|p| p[axis] - 0.5).collect()), 20);
}

#[test]
fn a_bad_coefficient_is_named() {
    let named = EnvelopeError::NotFinite { index: 1, value: f64::INFINITY };
    assert_eq!(PolynomialEnvelope::upper([[0.0], [f64::INFINITY]]), Err(named.clone()));
    let paths = [0.0, f64::INFINITY].map(|y| Trajectory::new([], [y]));
    assert_eq!(closest_pair_timeline(paths), Err(named));
}
