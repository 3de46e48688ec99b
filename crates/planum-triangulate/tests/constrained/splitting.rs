use crate::oracle::*;
use planum_testkit::Xy;
use planum_testkit::constraints::Drawing;
use planum_testkit::exact::{self, integers, rational};
use planum_testkit::points::rng;
use planum_testkit::strategies::config;
use planum_testkit::triangulations::{Edge, edges_cross, sorted_edges};
use planum_triangulate::{
    ConstrainedOptions, ConstrainedTriangulation, Point, constrained_delaunay,
    constrained_delaunay_with,
};
use proptest::prelude::*;
use rand::RngExt;
use std::collections::BTreeSet;

/// How far a path may stray from its segment, in units in the last place of the largest coordinate.
const DRIFT: f64 = 8.0;

/// Splits, and checks that each segment became a path close to it through every point on it.
fn split_and_check(points: &[Xy], segments: &[Edge]) -> ConstrainedTriangulation {
    let options = ConstrainedOptions::new().split_crossings(true);
    let mesh = constrained_delaunay_with(points, segments, &options).unwrap();
    assert!(mesh.fills_hull());
    assert_constrained_delaunay(&mesh);
    let mut all = positions(&mesh);
    assert_eq!(all[..points.len()], *points);

    let largest = points.as_flattened().iter().fold(0.0, |most: f64, v| most.max(v.abs()));
    all.push([DRIFT * (largest * f64::EPSILON).max(5e-324), 0.0]);
    let exact = integers(&all);
    let (at, reach) = (|vertex: u32| &exact[vertex as usize], &exact[all.len() - 1][0]);
    let standing = |point: u32| u32::from(mesh.vertex(point).unwrap().id());
    let mut paths = vec![Vec::new(); segments.len()];
    for edge in mesh.constrained_edges() {
        mesh.segments_along(edge).iter().for_each(|&segment| paths[segment as usize].push(edge));
    }
    for (&[a, b], path) in segments.iter().zip(&paths) {
        let reached = component(standing(a), path);
        assert!(path.as_flattened().iter().all(|end| reached.contains(end)));
        for point in (0..points.len() as u32).filter(|&p| exact::on_segment(at(a), at(b), at(p))) {
            assert!(reached.contains(&standing(point)), "{:?} misses point {point}", [a, b]);
        }
        let bound = reach.pow(2) * exact::distance2(at(a), at(b));
        for vertex in reached {
            let strays = exact::area(at(a), at(b), at(vertex)).pow(2) > bound;
            assert!(!strays, "{:?} strays to point {vertex}", [a, b]);
        }
    }
    mesh
}

fn component(start: u32, edges: &[Edge]) -> BTreeSet<u32> {
    let links: BTreeSet<Edge> = edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).collect();
    let (mut reached, mut open) = (BTreeSet::from([start]), vec![start]);
    while let Some(from) = open.pop() {
        let ahead = links.range([from, 0]..=[from, u32::MAX]).map(|link| link[1]);
        open.extend(ahead.filter(|&to| reached.insert(to)));
    }
    reached
}

/// Whether a point is the crossing of two segments, rounded to the nearest float.
fn is_rounded_crossing(points: &[Xy], [a, b]: Edge, [c, d]: Edge, point: Point) -> bool {
    let [a, b, c, d] = [a, b, c, d].map(|end| points[end as usize].map(rational));
    let height = |p: &[exact::BigRational; 2]| {
        (&d[0] - &c[0]) * (&p[1] - &c[1]) - (&d[1] - &c[1]) * (&p[0] - &c[0])
    };
    let along = height(&a) / (height(&a) - height(&b));
    [point.x, point.y].into_iter().enumerate().all(|(axis, value)| {
        let wanted = &a[axis] + &along * (&b[axis] - &a[axis]);
        let miss = |value: f64| (rational(value) - &wanted).pow(2);
        let beside = [value.next_down(), value.next_up()];
        beside.into_iter().all(|other| !other.is_finite() || miss(value) <= miss(other))
    })
}

fn paired(ends: impl Iterator<Item = [Xy; 2]>) -> Drawing {
    let points: Vec<Xy> = ends.flatten().collect();
    let segments = (0..points.len() as u32 / 2).map(|i| [2 * i, 2 * i + 1]).collect();
    (points, segments)
}

/// Segments whose ends differ by at most `spread` units in the last place.
fn nearly_parallel(count: usize, spread: i32, seed: u64) -> Drawing {
    let mut rng = rng(seed);
    let ends: [Xy; 2] = [[rng.random(), -1.3], [1.7, rng.random()]];
    let mut nudge = |v: f64| v + f64::from(rng.random_range(-spread..=spread)) * f64::EPSILON;
    paired((0..count).map(|_| ends.map(|end| end.map(&mut nudge))))
}

/// Segments through one point, but for the rounding of their ends.
fn nearly_concurrent(count: usize, centre: Xy, seed: u64) -> Drawing {
    let mut rng = rng(seed);
    paired((0..count).map(|_| {
        let (sin, cos) = rng.random_range(0.0..3.0f64).sin_cos();
        [1.0, -0.7].map(|length| [centre[0] + length * cos, centre[1] + length * sin])
    }))
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn splitting_stays_valid_and_close((points, segments) in drawings(16, 12)) {
        split_and_check(&points, &segments);
    }

    #[test]
    fn added_points_are_rounded_crossings((points, segments) in drawings(10, 6)) {
        let (mesh, exact) = (split_and_check(&points, &segments), integers(&points));
        let pairs = segments.iter().flat_map(|&s| segments.iter().map(move |&t| (s, t)));
        let crossing: Vec<_> = pairs.filter(|&(s, t)| s < t && edges_cross(&exact, s, t)).collect();
        for &point in mesh.added_points() {
            prop_assert!(crossing.iter().any(|&(s, t)| is_rounded_crossing(&points, s, t, point)));
        }
        if let Ok(plain) = constrained_delaunay(&points, &segments) {
            prop_assert_eq!(sorted_edges(plain.edges()), sorted_edges(mesh.edges()));
        }
    }

    #[test]
    fn near_ties_end(count in 2..10usize, spread in 1..40, seed: u64) {
        let centres = [[0.0, 0.0], [1.0, 1.0], [0.1, 0.3]];
        let (mut points, mut segments) = nearly_parallel(count, spread, seed);
        split_and_check(&points, &segments);
        let (more, across) = nearly_concurrent(count, centres[count % 3], seed);
        split_and_check(&more, &across);
        segments.extend(across.iter().map(|ends| ends.map(|end| end + points.len() as u32)));
        points.extend(more);
        split_and_check(&points, &segments);
    }
}

#[test]
fn dense_bundles_do_not_cascade() {
    let count = 60;
    for (points, segments) in [
        nearly_parallel(count, 2, 1),
        nearly_parallel(count, 30, 2),
        nearly_parallel(count, 1000, 3),
        nearly_concurrent(count, [0.0, 0.0], 4),
        nearly_concurrent(count, [1.0, 0.5], 5),
    ] {
        let added = split_and_check(&points, &segments).added_points().len();
        assert!((1..=count * (count - 1) / 2).contains(&added));
    }
}

#[test]
fn concurrent_segments_share_one_point() {
    // All three pass through (1/3, 1/3), and the last overlaps the first.
    let points = [[0, 0], [1, 1], [1, 0], [-1, 1], [0, 1], [1, -1], [2, 2]];
    let mesh =
        split_and_check(&points.map(|p| p.map(f64::from)), &[[0, 1], [2, 3], [4, 5], [0, 6]]);
    assert_eq!(mesh.added_points(), [Point::new(1.0 / 3.0, 1.0 / 3.0)]);
    assert_eq!(mesh.segments_along([7, 1]), [0, 3]);
}
