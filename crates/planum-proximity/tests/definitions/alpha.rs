use crate::oracle::{any_mesh, exact, sorted, twice_area};
use num_traits::Signed;
use planum_proximity::Alpha::{Carve, Enclose, Value};
use planum_proximity::*;
use planum_testkit::exact::distinct;
use planum_testkit::strategies::{awkward_points, config, lattice_points};
use planum_testkit::{Xy, points};
use proptest::prelude::*;

/// Radii in quarters meet many ties on a lattice.
fn alphas() -> impl Strategy<Value = Alpha> {
    let radius = |limit: i32| (1..limit).prop_map(|quarters| f64::from(quarters) / 4.0);
    prop_oneof![radius(16).prop_map(Carve), radius(60).prop_map(Enclose)]
}

/// The exposed pairs with the centres of their discs, for a slightly greater α. On a small lattice
/// that step is less than any gap between critical values, and far more than rounding.
fn leaning_discs(points: &[Xy], alpha: Alpha) -> Vec<([u32; 2], Point)> {
    let sign = if matches!(alpha, Carve(_)) { -1.0 } else { 1.0 };
    let radius = alpha.radius() - sign * 1e-8;
    let sites = distinct(points);
    let at = |site: u32| Point::from(points[site as usize]);
    let pairs = sites.iter().flat_map(|&a| sites.iter().map(move |&b| [a, b]));
    let lean = |[a, b]: [u32; 2]| {
        let (p, q) = (at(a), at(b));
        let rise = sign * ((radius / p.distance(q)).powi(2) - 0.25).sqrt();
        let centre = Point::new(
            (p.x + q.x) / 2.0 - rise * (q.y - p.y),
            (p.y + q.y) / 2.0 + rise * (q.x - p.x),
        );
        let fits = |&c: &u32| c == a || c == b || sign * (radius - centre.distance(at(c))) > 0.0;
        (centre.is_finite() && sites.iter().all(fits)).then_some(([a, b], centre))
    };
    pairs.filter_map(lean).collect()
}

fn signature(shape: &AlphaShape) -> (Vec<[u32; 2]>, Vec<u32>) {
    (sorted(shape.edges().iter().copied()), shape.vertices().to_vec())
}

/// The area within arcs, which have their region on the left.
fn area(arcs: &[CircularArc]) -> f64 {
    let of_arc = |arc: &CircularArc| {
        let [a, b] = arc.ends();
        let angle = 2.0 * (a.distance(b) / (2.0 * arc.radius())).min(1.0).asin();
        let cap = arc.radius().powi(2) * (angle - angle.sin());
        (a.x * b.y - a.y * b.x + if arc.is_clockwise() { -cap } else { cap }) / 2.0
    };
    arcs.iter().map(of_arc).sum()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn edges_are_the_exposed_pairs(points in lattice_points(0..30), alpha in alphas(), seed in 0..9u64) {
        let wanted = sorted(leaning_discs(&points, alpha).iter().map(|disc| disc.0));
        let shape = alpha_shape(&points, alpha).unwrap();
        prop_assert_eq!(&signature(&shape).0, &wanted);
        // A point that a disc can touch has an exposed edge, or no other point within reach.
        let is_alone = |site: u32| points.iter().all(|&other| {
            let gap = Point::from(other).distance(points[site as usize].into());
            gap == 0.0 || (matches!(alpha, Carve(_)) && gap > 2.0 * alpha.radius())
        });
        let mut extreme = distinct(&points);
        extreme.retain(|&site| is_alone(site) || wanted.as_flattened().contains(&site));
        prop_assert_eq!(shape.vertices(), extreme);
        if points.len() < 12 {
            prop_assert_eq!(signature(&alpha_shape_of(&any_mesh(&points, seed), alpha).unwrap()), signature(&shape));
        }
    }

    #[test]
    fn polygons_are_simple_rings_around_the_triangles(points in lattice_points(0..90), alpha in alphas()) {
        let shape = alpha_shape(&points, alpha).unwrap();
        let area = |ring: &[u32]| twice_area(&ring.iter().map(|&v| exact(points[v as usize])).collect::<Vec<_>>());
        let mut balance: planum_testkit::exact::BigRational = shape.triangles().iter().map(|t| area(t)).sum();
        for (place, ring) in shape.rings().iter().flat_map(|rings| rings.iter().enumerate()) {
            prop_assert_eq!(area(ring).is_positive(), place == 0);
            prop_assert!(sorted(ring).windows(2).all(|pair| pair[0] != pair[1]));
            prop_assert!(ring.windows(2).all(|side| shape.edges().contains(&[side[0], side[1]])));
            balance -= area(ring);
        }
        prop_assert_eq!(balance, Default::default());
        for (polygon, rings) in shape.polygons().iter().zip(shape.rings()) {
            let outer = Polygon::from_ring(polygon.rings().next().unwrap()).unwrap();
            prop_assert!(rings.concat().iter().all(|&v| outer.locate(points[v as usize]) != Location::Outside));
        }
    }

    #[test]
    fn the_shape_changes_at_the_spectrum_and_nowhere_else(points in awkward_points(2..12)) {
        let mesh = delaunay(&points).unwrap();
        let at = |alpha: Alpha| signature(&alpha_shape_of(&mesh, alpha).unwrap());
        let mut before = at(Carve(0.0));
        for alpha in alpha_spectrum(&points).unwrap() {
            let just_below = match alpha {
                Carve(radius) => Carve(radius.next_down()),
                Enclose(radius) => Enclose(radius.next_up()),
                _ => Carve(f64::INFINITY),
            };
            prop_assert_eq!(&at(just_below), &before);
            prop_assert_ne!(&at(alpha), &before);
            before = at(alpha);
        }
        prop_assert_eq!(before.0, at(Value(f64::INFINITY)).0);
    }

    #[test]
    fn hulls_hold_the_points_and_grow(all in awkward_points(2..24)) {
        let (points, queries) = all.split_at(all.len() / 2);
        let mesh = delaunay(points).unwrap();
        let alphas = alpha_spectrum_of(&mesh).into_iter().chain([Enclose(0.0)]);
        let mut held = vec![false; queries.len()];
        for hull in alphas.map(|alpha| alpha_hull_of(&mesh, alpha).unwrap()) {
            prop_assert!(points.iter().all(|point| hull.contains(point)));
            for (query, held) in queries.iter().zip(&mut held) {
                prop_assert!(hull.contains(query) || !*held);
                *held = hull.contains(query);
            }
        }
    }

    #[test]
    fn zero_gives_the_convex_hull(all in awkward_points(2..24)) {
        let (points, queries) = all.split_at(all.len() / 2);
        let corners = convex_hull(points).unwrap();
        prop_assert_eq!(alpha_shape(points, Value(0.0)).unwrap().vertices().to_vec(), sorted(corners.clone()));
        let polygon = Polygon::from_ring(corners.iter().map(|&v| points[v as usize])).unwrap();
        let hull = alpha_hull(points, Enclose(f64::INFINITY)).unwrap();
        prop_assert!(queries.iter().all(|p| hull.contains(p) == (polygon.locate(p) != Location::Outside)));
    }

    #[test]
    fn a_hull_is_what_its_discs_leave(points in lattice_points(2..30), alpha in alphas(), seed in 0..99u64) {
        let (hull, shape) = (alpha_hull(&points, alpha).unwrap(), alpha_shape(&points, alpha).unwrap());
        let discs = leaning_discs(&points, alpha);
        for query in points::uniform(60, seed).iter().map(|p| Point::from(p.map(|v| 12.0 * v - 1.0))) {
            let mut within = discs.iter().map(|disc| disc.1.distance(query) < alpha.radius());
            let in_shape = || shape.polygons().iter().any(|polygon| polygon.locate(query) == Location::Inside);
            match alpha {
                Carve(_) => prop_assert_eq!(hull.contains(query), !within.any(|is| is) && in_shape()),
                _ if discs.is_empty() => {}
                _ => prop_assert_eq!(hull.contains(query), within.all(|is| is)),
            }
        }
    }
}

#[test]
fn arcs_bound_the_hull() {
    let cases = (0..24).map(|seed| (points::uniform(30, seed), Carve(0.1 + 0.02 * seed as f64)));
    let lattice = |seed| points::snapped(40, 8, seed).iter().map(|p| p.map(|v| v / 8.0)).collect();
    let ties = (0..12).map(|seed| (lattice(seed), Carve(0.125 + (seed % 4) as f64 / 32.0)));
    for (points, alpha) in cases.chain(ties).chain([(points::uniform(9, 1), Enclose(0.8))]) {
        let hull = alpha_hull(&points, alpha).unwrap();
        let cells =
            points::lattice(150, 150).into_iter().map(|p| p.map(|v| (v + 0.377) / 100.0 - 0.25));
        let counted = hull_share(&hull, cells) * 2.25;
        assert!((area(hull.arcs()) - counted).abs() < 0.006, "{alpha:?}");
        for arc in hull.arcs().iter().filter(|arc| arc.ends()[0].distance(arc.ends()[1]) > 1e-5) {
            let (middle, centre) = (arc.point_at(0.5), arc.centre());
            assert!((middle.distance(centre) - arc.radius()).abs() < 1e-9);
            let nudged = |by: f64| {
                [middle.x + by * (middle.x - centre.x), middle.y + by * (middle.y - centre.y)]
            };
            assert_eq!(hull.contains(nudged(1e-11)), arc.is_clockwise(), "{alpha:?} {arc:?}");
            assert_eq!(hull.contains(nudged(-1e-11)), !arc.is_clockwise(), "{alpha:?} {arc:?}");
        }
    }
}

fn hull_share(hull: &AlphaHull, samples: impl ExactSizeIterator<Item = Xy>) -> f64 {
    let count = samples.len();
    samples.filter(|sample| hull.contains(sample)).count() as f64 / count as f64
}

#[test]
fn the_hull_ends_as_the_enclosing_disc_and_then_the_plane() {
    let points = [[0, 0], [8, 6], [4, 4]];
    let disc = alpha_hull(points, Enclose(5.0)).unwrap();
    assert!(disc.contains([9, 3]) && !disc.contains([9, 4]) && !disc.is_whole_plane());
    assert!((area(disc.arcs()) - 25.0 * std::f64::consts::PI).abs() < 1e-9);
    // The float nearest to 1/5 is greater than it.
    assert!(alpha_hull(points, Value(0.2)).unwrap().is_whole_plane());
    assert!(!alpha_hull([[0; 2]; 0], Value(1.0)).unwrap().contains([0, 0]));
}

#[test]
fn bad_alphas_are_refused() {
    for alpha in [Carve(-1.0), Enclose(f64::NAN), Value(f64::NAN)] {
        assert!(matches!(alpha_shape([[0, 0]], alpha), Err(ProximityError::BadAlpha(_))));
    }
}
