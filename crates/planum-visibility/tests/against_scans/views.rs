use crate::rooms::{locate, rooms, sides, spot};
use planum_testkit::Xy;
use planum_testkit::exact::{
    Big, BigInt, BigRational, cross, integers, on_segment, rational, turn,
};
use planum_testkit::points::lattice;
use planum_testkit::strategies::config;
use planum_triangulate::{Polygon, PolygonOptions, triangulate_polygon_with};
use planum_visibility::*;
use proptest::prelude::*;

/// Checks that the view is star-shaped, and holds just the probes whose sight lines cross no wall.
fn check_view(view: &VisibilityPolygon, rings: &[Vec<Xy>], eye: Xy, probes: &[Xy]) {
    let given = rings.iter().flatten().chain(probes).chain([&eye]).map(|p| p.map(rational));
    let all: Vec<[BigRational; 2]> =
        given.chain(view.corners().map(|corner| spot(&corner))).collect();
    let clear = |scale: BigInt, value: &BigRational| (value * &scale).denom() * scale;
    let scale = all.iter().flatten().fold(BigInt::from(1), clear);
    let mut exact = all.iter().map(|p| p.each_ref().map(|v| v.numer() * (&scale / v.denom())));
    let mut take = |count: usize| exact.by_ref().take(count).collect::<Vec<Big>>();
    let walls: Vec<Vec<Big>> = rings.iter().map(|ring| take(ring.len())).collect();
    let (probes, eye, lit) = (take(probes.len()), &take(1)[0], take(usize::MAX));

    assert!(lit.len() >= 3 && sides(&lit).all(|(a, b)| a != b && turn(eye, a, b).is_ge()));
    let corners = (0..).zip(walls.iter().flatten()).filter(|(_, corner)| lit.contains(corner));
    assert_eq!(view.vertices(), corners.map(|(index, _)| index).collect::<Vec<u32>>());
    assert!(view.corners().map(|corner| corner.rounded()).eq(view.rounded()));
    let all_sides = || walls.iter().flat_map(|ring| sides(ring));
    for corner in &lit {
        assert!(all_sides().any(|(a, b)| on_segment(a, b, corner)));
        assert!(!all_sides().any(|(a, b)| cross(a, b, eye, corner)));
    }
    for probe in probes
        .iter()
        .filter(|probe| walls.iter().flatten().all(|c| turn(eye, probe, c).is_ne() || c == eye))
    {
        let places: Vec<Location> = walls.iter().map(|ring| locate(ring, probe)).collect();
        let is_inside = places.iter().filter(|place| **place == Location::Inside).count() % 2 == 1;
        let is_seen = is_inside && !all_sides().any(|(a, b)| cross(a, b, eye, probe));
        if !places.contains(&Location::Boundary) {
            assert_eq!(locate(&lit, probe) == Location::Inside, is_seen);
        }
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_view_holds_what_is_seen((ring, points) in rooms()) {
        let exact = integers(&[&ring[..], &points].concat());
        let centre = |three: &[Xy]| [0, 1].map(|axis| three.iter().map(|p| p[axis] / 4.0).sum::<f64>() + three[1][axis] / 4.0);
        let probes: Vec<Xy> = ring.windows(3).map(centre).chain(points.iter().copied().take(10)).collect();
        for (&eye, at) in points.iter().zip(&exact[ring.len()..]).step_by(5) {
            let view = visibility_polygon(&ring, eye);
            if locate(&exact[..ring.len()], at) == Location::Outside {
                prop_assert_eq!(view.err(), Some(VisibilityError::Outside(eye.to_point())));
            } else {
                check_view(&view?, std::slice::from_ref(&ring), eye, &probes);
            }
        }
    }
}

#[test]
fn holes_cast_shadows_and_inner_points_do_not() {
    let square = |x: f64, y: f64, side: f64| {
        vec![[x, y], [x + side, y], [x + side, y + side], [x, y + side]]
    };
    let rings = [square(0.0, 0.0, 8.0), square(1.0, 1.0, 2.0), square(4.0, 3.0, 2.0)];
    let polygon = Polygon::new(&rings).unwrap();
    let options = PolygonOptions::new().interior_points([[7, 7], [7, 1], [2, 6], [4, 7], [6, 2]]);
    let mesh = triangulate_polygon_with(&polygon, &options).unwrap();
    let probes: Vec<Xy> = lattice(8, 8).iter().map(|p| [p[0] + 0.375, p[1] + 0.5625]).collect();
    for eye in lattice(9, 9).into_iter().filter(|eye| polygon.locate(eye) != Location::Outside) {
        check_view(&visibility_polygon_of(&mesh, eye).unwrap(), &rings, eye, &probes);
    }
}
