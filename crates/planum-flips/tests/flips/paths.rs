use crate::oracle::{HEXAGON, edges, random_mesh, shaken, states, with_holes};
use planum_flips::*;
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::triangulations::{edges_cross, segments};
use planum_testkit::{exact, points};
use planum_triangulate::{EdgeRule, delaunay, linf_delaunay, ri};
use proptest::prelude::*;

fn fan() -> Triangulation {
    Triangulation::from_triangles(HEXAGON, [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5]]).unwrap()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn delaunay_flips_end_in_the_delaunay_triangulation(set in awkward_points(0..14), seed: u64) {
        let start = random_mesh(&set, seed);
        let path = path_to_delaunay(&start);
        let end = delaunay(&set).unwrap();
        prop_assert_eq!(edges(states(&start, &path).last().unwrap()), edges(&end));
        prop_assert_eq!(path.reversed().check(&end, &start), Ok(()));
        let removed = path.steps().iter().map(|step| step.removed().unwrap());
        prop_assert_eq!(FlipPath::from_flips(&start, removed), Ok(path.clone()));
    }

    #[test]
    fn every_circle_of_the_farthest_triangulation_holds_all_points(set in awkward_points(0..30), seed: u64) {
        let hull = planum_predicates::convex_hull(&set).unwrap();
        let set: Vec<_> = hull.iter().map(|&corner| set[corner as usize]).collect();
        let [start, other] = [seed, !seed].map(|seed| random_mesh(&set, seed));
        let end = path_to_farthest_delaunay(&start).unwrap().replay(&start).unwrap();
        let big = exact::integers(&set);
        for triangle in end.triangles() {
            let [a, b, c] = triangle.map(|corner| &big[corner as usize]);
            prop_assert!(big.iter().all(|p| exact::circle_side(a, b, c, p).is_ge()));
        }
        prop_assert_eq!(path_to_farthest_delaunay(&other).unwrap().check(&other, &end), Ok(()));
    }

    #[test]
    fn forcing_flips_only_what_crosses(set in awkward_points(0..14), seed: u64, holes: [u64; 3]) {
        let start = with_holes(&random_mesh(&set, seed), holes[0] & holes[1] & holes[2]);
        let (big, whole) = (exact::integers(&set), path_between(&start, &delaunay(&set).unwrap()).is_ok());
        for edge in segments(&set) {
            match path_to_edge(&start, edge) {
                Ok(path) => {
                    prop_assert!(path.replay(&start).unwrap().has_edge(edge));
                    let crosses = |step: &Step| edges_cross(&big, edge, step.removed().unwrap());
                    prop_assert!(path.steps().iter().all(crosses));
                }
                Err(error) => {
                    prop_assert!(error == Error::OutsideDomain(edge) && !whole);
                    prop_assert!(!triangulations_of(&start).take(20).any(|mesh| mesh.has_edge(edge)));
                }
            }
        }
    }

    #[test]
    fn any_two_triangulations_of_a_domain_are_joined(set in awkward_points(0..20), seed: u64, holes: [u64; 3]) {
        let from = with_holes(&random_mesh(&set, seed), holes[0] & holes[1] & holes[2]);
        let to = shaken(&from, 300, seed);
        let [path, short] = [path_between, short_path_between].map(|call| call(&from, &to).unwrap());
        prop_assert_eq!((path.check(&from, &to), short.check(&from, &to)), (Ok(()), Ok(())));
        prop_assert!(short.len() <= path.len());
    }

    #[test]
    fn ri_paths_stay_ri(set in awkward_points(0..18), seed: u64) {
        let start = random_mesh(&set, seed);
        let (path, swept) = (path_to_ri(&start).unwrap(), ri(&set).unwrap());
        let end = states(&start, &path).pop().unwrap();
        prop_assert_eq!(path.reversed().check(&end, &start), Ok(()));
        prop_assert!(path_to_ri(&end).unwrap().is_empty());
        let (to_linf, to_swept) = (path_to_linf_delaunay(&end), ri_path_between(&end, &swept));
        for (path, target) in [(to_linf, &linf_delaunay(&set).unwrap()), (to_swept, &swept)] {
            let along = states(&end, &path.unwrap());
            prop_assert_eq!(edges(along.last().unwrap()), edges(target));
            for edge in along.iter().flat_map(Triangulation::edges) {
                prop_assert!(EdgeRule::Ri.admits(edge.map(|end| set[end as usize]), &set));
            }
        }
    }
}

#[test]
fn larger_sets_reach_ri_and_linf() {
    for set in [points::uniform(2000, 1), points::snapped(2000, 40, 2), points::circle(300)] {
        let start = shaken(&delaunay(&set).unwrap(), 100_000, 3);
        let end = path_to_ri(&start).unwrap().replay(&start).unwrap();
        let path = path_to_linf_delaunay(&end).unwrap();
        assert_eq!(path.check(&end, &linf_delaunay(&set).unwrap()), Ok(()));
    }
}

#[test]
fn the_hard_families_need_quadratically_many_flips() {
    for length in [0, 1, 2, 3, 4, 5, 40] {
        let steps = usize::from(length).saturating_sub(1);
        let [from, to] = distant_ri_pair(length);
        assert_eq!((from.validate(), to.validate()), (Ok(()), Ok(())));
        assert_eq!(ri_path_between(&from, &to).unwrap().len(), steps * steps);
        assert_eq!(flip_distance(&from, &to).unwrap().lower_bound(), steps * steps);

        let start = far_from_ri(length);
        assert!(start.validate().is_ok() && start.fills_hull());
        let (path, only) = (path_to_ri(&start).unwrap(), ri(start.points()).unwrap());
        assert_eq!(path.check(&start, &only), Ok(()));
        let points = start.points();
        let pairs = (0..points.len()).flat_map(|b| (0..b).map(move |a| [points[a], points[b]]));
        assert_eq!(
            pairs.filter(|&ends| EdgeRule::Ri.admits(ends, points)).count(),
            only.edge_count()
        );
        let strip = Triangulation::from_triangles(points, &start.triangles()[..2 * steps]).unwrap();
        if length > 1 {
            let least = flip_distance(&strip, &only).unwrap().lower_bound();
            assert_eq!(least, steps * (steps + 1) / 2);
        }
    }
}

#[test]
fn a_bad_step_is_named() {
    let unflippable = |index, cause| Err(Error::Unflippable { index, cause });
    let flips = |edges: &[[u32; 2]]| FlipPath::from_flips(&fan(), edges);
    assert_eq!(flips(&[[2, 0], [0, 2]]), unflippable(1, FlipError::UnknownEdge([0, 2])));
    assert_eq!(flips(&[[0, 1]]), unflippable(0, FlipError::Boundary([0, 1])));
    let dart = delaunay([[0, 0], [4, 0], [0, 4], [1, 1]]).unwrap();
    assert_eq!(FlipPath::from_flips(&dart, [[0, 3]]), unflippable(0, FlipError::NotConvex([0, 3])));
    assert_eq!(flips(&[[0, 2]]).unwrap().check(&fan(), &fan()), Err(Error::TargetMissed([0, 2])));

    let vee = |third: [i32; 2], more: &[[u32; 2]]| {
        let edges = [&[[0, 2], [1, 2]], more].concat();
        Triangulation::from_edges([[0, 0], [6, 0], [3, 6], third], edges).unwrap()
    };
    let close = Step::Insert { edge: [0, 1], apex: 2 };
    assert_eq!(
        FlipPath::from(vec![close]).replay(&vee([3, -2], &[])).unwrap().triangles().len(),
        1
    );
    for (mesh, step) in [
        (fan(), Step::Flip { removed: [0, 2], added: [1, 4] }),
        (fan(), Step::Delete { edge: [0, 2], apex: 1 }),
        (fan(), Step::Delete { edge: [0, 1], apex: 3 }),
        (fan(), Step::Insert { edge: [1, 3], apex: 2 }),
        (fan(), Step::Insert { edge: [1, 99], apex: 2 }),
        (vee([3, 2], &[]), close),
        (vee([3, 0], &[]), close),
        (vee([3, -2], &[[2, 3]]), close),
    ] {
        let refused = FlipPath::from(vec![step]).replay(&mesh).unwrap_err();
        assert_eq!(refused, Error::StepMismatch { index: 0, step });
    }
}

#[test]
fn unfit_triangulations_are_refused() {
    let mut moved = HEXAGON;
    moved[3][1] = 5.0;
    let (fewer, cut) = (delaunay(&HEXAGON[..5]).unwrap(), with_holes(&fan(), 1));
    assert_eq!(path_between(&fan(), &fewer), Err(Error::DifferentPointCounts(6, 5)));
    assert_eq!(flip_distance(&fan(), &delaunay(moved).unwrap()), Err(Error::DifferentPoint(3)));
    assert_eq!(matching_bound(&fan(), &cut), Err(Error::DifferentDomains([0, 1])));
    assert_eq!(path_to_ri(&cut), Err(Error::HullNotFilled([0, 1])));
    assert_eq!(path_to_farthest_delaunay(&cut), Err(Error::HullNotFilled([0, 1])));
    let lattice = delaunay(points::lattice(3, 3)).unwrap();
    assert_eq!(path_to_farthest_delaunay(&lattice), Err(Error::NotConvexPosition(1)));
    let bent = delaunay([[0, 0], [1, 5], [6, 6]]).unwrap();
    assert_eq!(path_to_linf_delaunay(&bent), Err(Error::NotMaximalRi([0, 2])));
    let bare = Triangulation::from_edges(bent.points(), [[0, 1]]).unwrap();
    assert_eq!(ri_path_between(&bare, &bare), Err(Error::NotMaximalRi([1, 2])));
    assert_eq!(
        path_to_edge(&lattice, [8, 0]),
        Err(Error::VertexOnEdge { edge: [0, 8], vertex: 4 })
    );
    assert_eq!(path_to_edge(&lattice, [0, 9]), Err(Error::UnknownVertex(9)));
    assert_eq!(path_to_edge(&lattice, [3, 3]), Err(Error::Loop([3, 3])));
}
