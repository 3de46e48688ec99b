use crate::oracle::positions;
use planum_testkit::exact::{area, integers};
use planum_testkit::points::lattice;
use planum_testkit::strategies::{awkward_points, config};
use planum_triangulate::{Face, Triangulation, delaunay};
use proptest::prelude::*;
use std::collections::BTreeSet;

/// The rings are simple and run along the boundary once, and each polygon is one piece.
pub(crate) fn assert_valid_outlines(mesh: &Triangulation, keep: impl Fn(Face<'_>) -> bool) {
    // Each kept triangle learns the least triangle of its piece.
    let mut pieces: Vec<usize> = (0..mesh.triangles().len()).collect();
    let kept = || mesh.half_edges().filter(|side| keep(side.face()));
    for _ in mesh.faces() {
        for side in kept() {
            if let Some(back) = side.opposite().filter(|back| keep(back.face())) {
                let own = side.face().index();
                pieces[own] = pieces[own].min(pieces[back.face().index()]);
            }
        }
    }
    let mut wanted = vec![Vec::new(); pieces.len()];
    for side in kept().filter(|side| side.opposite().is_none_or(|back| !keep(back.face()))) {
        wanted[pieces[side.face().index()]].push(side.ends());
    }
    wanted.retain(|sides| !sides.is_empty());
    let outlines = mesh.outlines_where(&keep);
    assert_eq!(outlines.len(), wanted.len());

    let exact = integers(&positions(mesh));
    for (rings, mut wanted) in outlines.iter().zip(wanted) {
        let mut found = Vec::new();
        for (number, ring) in rings.iter().enumerate() {
            assert_eq!(BTreeSet::from_iter(ring).len(), ring.len(), "{ring:?} touches itself");
            let sides: Vec<_> =
                (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]]).collect();
            let swept =
                |&[a, b]: &[u32; 2]| area(&exact[0], &exact[a as usize], &exact[b as usize]);
            let twice_area = sides.iter().map(swept).reduce(|sum, term| sum + term).unwrap();
            assert_eq!(twice_area > 0.into(), number == 0);
            found.extend(sides);
        }
        found.sort_unstable();
        wanted.sort_unstable();
        assert_eq!(found, wanted);
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn of_any_triangles(points in awkward_points(0..20), mask: u64) {
        assert_valid_outlines(&delaunay(&points).unwrap(), |face| mask >> face.index() & 1 == 1);
    }

    #[test]
    fn with_holes_that_touch(one: u64, other: u64) {
        let keep = |face: Face<'_>| (one | other) >> face.index() & 1 == 1;
        assert_valid_outlines(&delaunay(lattice(6, 7)).unwrap(), keep);
    }
}
