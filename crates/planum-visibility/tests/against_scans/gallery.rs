use crate::rooms::rooms;
use planum_testkit::Xy;
use planum_testkit::galleries::{comb, spiral};
use planum_testkit::points::circle;
use planum_testkit::strategies::{awkward_points, config};
use planum_triangulate::{Polygon, triangulate_polygon};
use planum_visibility::*;
use proptest::prelude::*;

/// Checks the proof that comes with the guards, and returns their number.
fn check_guards(ring: &[Xy], prune: bool) -> usize {
    let guards = guards_with(ring, &GuardOptions::new().prune(prune)).unwrap();
    let mesh = guards.triangulation();
    mesh.validate().unwrap();
    let gap = |[a, b]: [u32; 2]| a.abs_diff(b) as usize;
    assert_eq!((mesh.triangles().len() + 2, mesh.boundary().count()), (ring.len(), ring.len()));
    assert!(mesh.boundary().all(|side| [1, ring.len() - 1].contains(&gap(side.ends()))));

    let mut watched = Vec::new();
    for (guard, fan) in guards.fans() {
        assert!(
            !fan.is_empty() && fan.iter().all(|&t| mesh.triangles()[t as usize].contains(&guard))
        );
        watched.extend_from_slice(fan);
    }
    watched.sort_unstable();
    assert!(watched.into_iter().eq(0..mesh.triangles().len() as u32));
    assert!(
        guards.vertices().is_sorted_by(|a, b| a < b) && guards.vertices().len() <= ring.len() / 3
    );
    guards.vertices().len()
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn a_third_of_the_corners_see_everything((ring, _) in rooms()) {
        prop_assert!(check_guards(&ring, true) <= check_guards(&ring, false));
    }

    #[test]
    fn any_ring_is_guarded_or_refused(ring in awkward_points(0..7)) {
        prop_assert_eq!(guards(&ring).err(), RayShooter::new(&ring).err());
        if let Ok(guards) = guards(&ring) {
            prop_assert_eq!(guards.triangulation().boundary().count(), guards.triangulation().vertex_count());
            prop_assert_eq!(guards.triangulation().boundary_rings().len(), 1);
        }
    }
}

#[test]
fn a_comb_needs_a_third() {
    for teeth in [1, 2, 3, 10, 500] {
        assert_eq!([true, false].map(|prune| check_guards(&comb(teeth), prune)), [teeth; 2]);
    }
}

#[test]
fn pruning_drops_guards() {
    assert_eq!(check_guards(&circle(300), true), 1);
    assert!(2 * check_guards(&spiral(600, 2), true) < check_guards(&spiral(600, 2), false));
}

#[test]
fn rings_that_are_not_simple_are_refused_by_name() {
    let refusal = |ring: &[[i32; 2]]| guards(ring).unwrap_err();
    assert_eq!(refusal(&[]), VisibilityError::NoArea);
    assert_eq!(refusal(&[[0, 0], [1, 1], [2, 2]]), VisibilityError::NoArea);
    assert_eq!(refusal(&[[0, 0], [4, 0], [4, 4], [2, 0], [0, 4]]), VisibilityError::Touching(3));
    assert_eq!(refusal(&[[0, 0], [4, 0], [9, 0], [4, 0], [0, 4]]), VisibilityError::OffBoundary(2));
    assert!(matches!(refusal(&[[0, 0], [4, 4], [4, 0], [0, 4]]), VisibilityError::Sides(_)));
    let holed = Polygon::new([[[0, 0], [9, 0], [0, 9]], [[1, 1], [2, 1], [1, 2]]]).unwrap();
    let mesh = triangulate_polygon(&holed).unwrap();
    assert_eq!(guards_of(&mesh).unwrap_err(), VisibilityError::SecondRing(3));
    assert_eq!(guards([[0, 0], [0, 0], [4, 0], [0, 4], [0, 0]]).unwrap().vertices().len(), 1);
}

#[test]
fn a_retraced_side_is_taken_when_its_region_is_simple() {
    let guarded = guards([[0, 0], [4, 0], [2, 0], [6, 0], [3, 5]]).unwrap();
    assert_eq!(guarded.vertices(), [4]);
}
