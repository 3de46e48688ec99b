use crate::oracle::*;
use planum_testkit::constraints::{self, Drawing};
use planum_testkit::exact::integers;
use planum_testkit::strategies::config;
use planum_testkit::triangulations::sorted_edges;
use planum_triangulate::{ConstraintError, InputError, constrained_delaunay, delaunay};
use proptest::prelude::*;

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn meets_the_definition((points, segments) in drawings(30, 20)) {
        let segments = without_conflicts(&integers(&points), &segments);
        let mesh = constrained_delaunay(&points, &segments).unwrap();
        prop_assert!(mesh.fills_hull() && mesh.added_points().is_empty());
        assert_constrained_delaunay(&mesh);
        assert_sources(&mesh, &segments);

        let reversed = constrained_delaunay(&points, segments.iter().rev().map(|&[a, b]| [b, a]));
        prop_assert_eq!(sorted_edges(mesh.edges()), sorted_edges(reversed.unwrap().edges()));
    }

    #[test]
    fn refuses_exactly_the_crossings((points, segments) in drawings(20, 6)) {
        let exact = integers(&points);
        match constrained_delaunay(&points, &segments) {
            Ok(_) => prop_assert!(!any_conflict(&exact, &segments)),
            Err(ConstraintError::Crossing { segments: [s, t], .. }) => {
                prop_assert!(s < t && conflict(&exact, segments[s as usize], segments[t as usize]));
            }
            Err(other) => panic!("{other}"),
        }
    }

    #[test]
    fn delaunay_edges_change_nothing((points, _) in drawings(30, 1)) {
        let free = sorted_edges(delaunay(&points).unwrap().edges());
        let mesh = constrained_delaunay(&points, free.iter().step_by(2)).unwrap();
        prop_assert_eq!(sorted_edges(mesh.edges()), free);
    }

    /// Cavities of many sides, with dangling edges, ties in height and corners met twice.
    #[test]
    fn fills_long_cavities(
        posts in proptest::collection::vec((1..400, -6..=6, 0..6), 60..160),
        stretch in prop::sample::select(vec![0.01, 1.0, 64.0]),
        joins in proptest::collection::vec([2..62u32, 2..62], 0..12),
    ) {
        let post = |&(x, y, power): &(i32, i32, i32)| {
            [f64::from(x) * stretch, f64::from((2 * y + 1) << (power % 2 * power))]
        };
        let ends = [[0.0, 0.0], [400.0 * stretch, 0.0]];
        let points: Vec<_> = ends.into_iter().chain(posts.iter().map(post)).collect();
        let all = [&[[0, 1]], &joins[..]].concat();
        let mut segments = without_conflicts(&integers(&points), &all);
        segments.reverse();
        let mesh = constrained_delaunay(&points, &segments).unwrap();
        prop_assert!(mesh.fills_hull() && mesh.is_constrained([0, 1]));
        assert_constrained_delaunay(&mesh);
    }
}

#[test]
fn hard_families_keep_every_segment() {
    let count = 1500;
    let families: [Drawing; 8] = [
        constraints::coast(count, 1),
        constraints::star(count, 2),
        constraints::ragged_comb(count, 3),
        constraints::coarse_spiral(count),
        constraints::scattered_segments(count, 4),
        constraints::rungs(count, 5),
        constraints::fan(count, 6),
        constraints::corridor(count),
    ];
    for (points, segments) in families {
        let mesh = constrained_delaunay(&points, &segments).unwrap();
        assert!(mesh.fills_hull());
        assert_eq!(mesh.constrained_edges().collect::<Vec<_>>(), sorted_edges(segments));
        assert_constrained_delaunay(&mesh);
    }
}

#[test]
fn bad_input_is_named() {
    let square = [[0.0, 0.0], [1.0, 1.0], [0.0, 1.0], [1.0, 0.0]];
    let refusal = |segments: &[[u32; 2]]| constrained_delaunay(square, segments).unwrap_err();
    assert_eq!(
        refusal(&[[0, 1], [2, 4]]),
        ConstraintError::UnknownVertex { segment: 1, vertex: 4 }
    );
    assert_eq!(
        refusal(&[[0, 2], [2, 3], [0, 1]]).to_string(),
        "segments 1 and 2 cross: (0.0, 1.0) to (1.0, 0.0), and (0.0, 0.0) to (1.0, 1.0)"
    );
    assert!(matches!(
        constrained_delaunay([[0.0, 0.0], [f64::NAN, 0.0]], [[0, 1]]),
        Err(ConstraintError::Input(InputError::NotFinite { index: 1, .. }))
    ));
    let empty = constrained_delaunay([[0.0; 2]; 0], [[0; 2]; 0]).unwrap();
    assert!(empty.points().is_empty() && !empty.is_constrained([0, u32::MAX]));
}
