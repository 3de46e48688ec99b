use crate::oracle::{self, Sides, crosses, scene};
use planum_support::*;
use planum_testkit::{Xy, rectangles, strategies};
use proptest::prelude::*;

/// Whether `cutter` cuts `cut` in two, with a point in each part.
fn separates(points: &[Xy], cutter: Sides, cut: Sides) -> bool {
    let axis = usize::from(crosses(cutter, cut));
    let held = || points.iter().filter(|&&point| oracle::holds(cut, point));
    (crosses(cutter, cut) || crosses(cut, cutter))
        && held().any(|point| point[axis] < cutter[axis])
        && held().any(|point| point[axis] > cutter[axis + 2])
}

fn check(
    rectangles: &[Sides],
    layers: &[Vec<u32>],
    chain: &[u32],
    related: impl Fn(Sides, Sides) -> bool,
) {
    let depths = oracle::depths(rectangles, &related);
    let mut expected = vec![Vec::new(); depths.iter().max().map_or(0, |last| last + 1)];
    depths.iter().zip(0u32..).for_each(|(&depth, index)| expected[depth].push(index));
    assert_eq!(layers, expected);
    assert_eq!(chain.len(), layers.len());
    for (place, &tall) in chain.iter().enumerate() {
        let pierced = |&wide: &u32| related(rectangles[wide as usize], rectangles[tall as usize]);
        assert!(chain[..place].iter().all(pierced));
    }
}

fn check_geometric(rectangles: &[Sides]) -> usize {
    let found = layering(rectangles).unwrap();
    check(rectangles, found.layers(), found.piercing_chain(), crosses);
    found.layers().len()
}

proptest! {
    #![proptest_config(strategies::config(300))]

    #[test]
    fn layers_follow_the_longest_chains((points, rectangles) in scene(30, 200)) {
        let count = check_geometric(&rectangles);
        match planar_support(&points, &rectangles) {
            Err(SupportError::Piercing { wide, tall }) => {
                prop_assert!(crosses(rectangles[wide as usize], rectangles[tall as usize]));
            }
            other => prop_assert!(other.is_ok() && count <= 1),
        }
    }

    #[test]
    fn a_support_parts_only_what_pierces_both_ways((points, rectangles) in scene(40, 120)) {
        prop_assume!(!rectangles.is_empty());
        let found = support(&points, &rectangles).unwrap();
        let layers: Vec<_> = found.layers().iter().map(|l| l.rectangles().to_vec()).collect();
        check(&rectangles, &layers, found.piercing_chain(), |wide, tall| {
            crosses(wide, tall) && separates(&points, wide, tall) && separates(&points, tall, wide)
        });
    }

    #[test]
    fn the_pair_tests_match_their_definitions((points, rectangles) in scene(20, 12)) {
        for (&a, &b) in rectangles.iter().flat_map(|a| rectangles.iter().map(move |b| (a, b))) {
            prop_assert_eq!(pierces(a, b), crosses(a, b) || crosses(b, a));
            prop_assert_eq!(pierces_discretely(&points, a, b), Ok(separates(&points, a, b)));
        }
    }
}

#[test]
fn large_families_match_brute_force() {
    for sides in [[0.001, 0.1], [0.01, 2.0]] {
        let family = rectangles::oblongs(2000, sides, 1);
        assert!(check_geometric(&family) > 2);
        let snapped: Vec<Sides> = family.iter().map(|r| r.map(|v| (v * 60.0).round())).collect();
        check_geometric(&snapped);
    }
}

#[test]
fn a_long_chain_has_a_layer_for_each_member() {
    let count = 20_000;
    let found = layering((0..count).map(|i| [i - count, -i, count - i, i])).unwrap();
    assert!(found.piercing_chain().iter().copied().eq(0..count as u32));
}

#[test]
fn sizes_that_round_to_the_same_can_pierce() {
    let (near, far) = (-0.25f64, 1.875f64);
    let (inner, outer) = ([near.next_up(), far.next_down()], [near, far]);
    let wide = [outer[0], inner[0], outer[1], inner[1]];
    assert_eq!(check_geometric(&[[inner[0], outer[0], inner[1], outer[1]], wide]), 2);
    let (big, huge) = (1e308, f64::MAX);
    assert_eq!(check_geometric(&[[-big, -huge, big, huge], [-huge, -big, huge, big]]), 2);
}

#[test]
fn a_reversed_rectangle_pierces_nothing() {
    assert!(!pierces([0, 1, 3, 2], [2, 0, 1, 3]));
}
