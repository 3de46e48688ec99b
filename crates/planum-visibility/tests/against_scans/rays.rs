use crate::rooms::{divide, locate, rooms, sides, spot};
use planum_testkit::Xy;
use planum_testkit::exact::{Big, BigInt, area, integers, on_segment, rational};
use planum_testkit::galleries::{comb, spiral};
use planum_testkit::points::{snapped, uniform};
use planum_testkit::strategies::config;
use planum_visibility::*;
use proptest::prelude::*;

fn side(ring: &[Big], from: usize) -> Contact {
    let to = (from + 1) % ring.len();
    Contact::Side([from.min(to) as u32, from.max(to) as u32])
}

/// What the ray from a point of the polygon meets first.
fn scan(ring: &[Big], origin: &Big, target: &Big) -> Contact {
    let zero = BigInt::ZERO;
    let step = [0, 1].map(|axis| &target[axis] - &origin[axis]);
    let along = |p: &Big| (&p[0] - &origin[0]) * &step[0] + (&p[1] - &origin[1]) * &step[1];
    // Each is at origin + step · numerator / denominator.
    let meetings = sides(ring).enumerate().filter_map(|(i, (a, b))| {
        let (from, to) = (area(origin, target, a), area(origin, target, b));
        if from == zero {
            return Some((along(a), along(target), Contact::Corner(i as u32)));
        }
        let flip = if to > from { 1 } else { -1 };
        (&from * &to < zero).then(|| (area(origin, a, b) * flip, (to - from) * flip, side(ring, i)))
    });
    let first = meetings.filter(|m| m.0 > zero).min_by(|s, t| (&s.0 * &t.1).cmp(&(&t.0 * &s.1)));
    let through_inside = first.filter(|(numerator, denominator, _)| {
        let scale = denominator * 2;
        let halfway = [0, 1].map(|axis| &origin[axis] * &scale + &step[axis] * numerator);
        let scaled: Vec<Big> = ring.iter().map(|p| p.each_ref().map(|v| v * &scale)).collect();
        locate(&scaled, &halfway) != Location::Outside
    });
    through_inside.map(|meeting| meeting.2).unwrap_or_else(|| {
        match ring.iter().position(|p| p == origin) {
            Some(corner) => Contact::Corner(corner as u32),
            None => side(ring, sides(ring).position(|(a, b)| on_segment(a, b, origin)).unwrap()),
        }
    })
}

/// Shoots from each point at a few others, and along a few directions.
fn check_rays(ring: &[Xy], points: &[Xy]) {
    let shooter = RayShooter::new(ring).unwrap();
    let exact = integers(&[ring, points].concat());
    let (walls, exact) = exact.split_at(ring.len());
    for (i, (origin, from)) in points.iter().zip(exact).enumerate() {
        let location = locate(walls, from);
        assert_eq!(shooter.locate(origin), location);
        if location == Location::Outside {
            assert_eq!(
                shooter.shoot(origin, [1, 0]),
                Err(VisibilityError::Outside(origin.to_point()))
            );
            continue;
        }
        for (turn, other) in (1..7).map(|turn| (turn, (i + turn * turn) % points.len())) {
            let (hit, target) = if turn % 3 == 0 {
                (
                    shooter.shoot(origin, points[other]),
                    [0, 1].map(|axis| &from[axis] + &exact[other][axis]),
                )
            } else {
                (shooter.shoot_towards(origin, points[other]), exact[other].clone())
            };
            if target == *from {
                assert_eq!(hit, Err(VisibilityError::NoDirection(origin.to_point())));
                continue;
            }
            let hit = hit.unwrap();
            assert_eq!(hit.contact(), scan(walls, from, &target));
            if i % 8 == 0 {
                let expected = match hit.contact() {
                    Contact::Corner(corner) => ring[corner as usize].map(rational),
                    Contact::Side(ends) => {
                        let [a, b] = ends.map(|end| end as usize);
                        divide(
                            ring[a],
                            ring[b],
                            area(from, &target, &walls[a]),
                            -area(from, &target, &walls[b]),
                        )
                    }
                };
                assert_eq!(spot(&hit.point()), expected);
            }
        }
    }
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn rays_end_where_a_scan_says((ring, points) in rooms()) {
        check_rays(&ring, &points);
    }
}

#[test]
fn rays_in_combs_and_spirals() {
    let halves: Vec<Xy> =
        snapped(200, 400, 1).iter().map(|p| [p[0] / 2.0, p[1] % 5.0 / 2.0]).collect();
    check_rays(&comb(70), &halves);
    for turns in [1, 4, 20] {
        let ring = spiral(400, turns);
        let spread =
            uniform(150, 2).into_iter().map(|p| p.map(|v| (2.0 * v - 1.0) * (turns + 2) as f64));
        check_rays(&ring, &spread.chain(ring.iter().step_by(9).copied()).collect::<Vec<_>>());
    }
}

#[test]
fn queries_that_are_not_finite_are_refused() {
    let (shooter, far) = (RayShooter::new(comb(2)).unwrap(), Point::new(f64::INFINITY, 0.0));
    assert_eq!(shooter.shoot(far, [1, 0]), Err(VisibilityError::NotFinite(far)));
    assert_eq!(shooter.shoot([1, 1], far), Err(VisibilityError::NotFinite(far)));
    assert_eq!(shooter.locate([1.0, f64::NAN]), Location::Outside);
    assert_eq!(visibility_polygon(comb(2), far).err(), Some(VisibilityError::NotFinite(far)));
}
