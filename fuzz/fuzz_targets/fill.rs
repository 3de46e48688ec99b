//! Under each rule, the tessellator's triangles tile the region, and both routes agree on the edges.
#![no_main]

use planum_fuzz::{Points, assert_constrained_delaunay};
use planum_predicates::orientation;
use planum_triangulate::*;
use std::collections::BTreeMap;

/// The directed edges that do not cancel, with their counts. Counterclockwise triangles cover each
/// point as often as these wind around it, so two sets with the same border cover the same.
fn border(triangles: &[[u32; 3]]) -> BTreeMap<[u32; 2], i32> {
    let mut counts = BTreeMap::new();
    for &[a, b, c] in triangles {
        for [from, to] in [[a, b], [b, c], [c, a]] {
            *counts.entry([from.min(to), from.max(to)]).or_insert(0) +=
                if from < to { 1 } else { -1 };
        }
    }
    counts.retain(|_, count| *count != 0);
    counts
}

fn sorted_edges(mesh: &Triangulation) -> Vec<[u32; 2]> {
    let mut edges: Vec<_> = mesh.edges().collect();
    edges.sort_unstable();
    edges
}

libfuzzer_sys::fuzz_target!(|input: (Points<48>, u8, bool)| {
    let (Points(mut points), ring_size, is_untangled) = input;
    let ring_size = usize::from(ring_size % 48) + 1;
    if is_untangled {
        // In the order of their angles the corners seldom cross, so the fast route gets further.
        for ring in points.chunks_mut(ring_size) {
            let [x, y] = ring[0];
            let angle = |point: &[f64; 2]| (point[1] - y).atan2(point[0] - x);
            ring[1..].sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        }
    }
    let polygon = Polygon::new(points.chunks(ring_size)).unwrap();
    for rule in [FillRule::EvenOdd, FillRule::NonZero, FillRule::Positive, FillRule::Negative] {
        let options = PolygonOptions::new().split_crossings(true).fill_rule(rule);
        // With a second feature, even an empty one, the whole hull is triangulated.
        let general = triangulate_features_with([&polygon, &Polygon::default()], &options).unwrap();
        let mesh = triangulate_polygon_with(&polygon, &options).unwrap();
        assert_constrained_delaunay(&mesh);
        assert_eq!(sorted_edges(&mesh), sorted_edges(&general));

        let mut tessellator = Tessellator::new().split_crossings(true).fill_rule(rule);
        let triangles = tessellator.fill(&polygon).unwrap();
        for corners in triangles {
            let [a, b, c] = corners.map(|corner| general.points()[corner as usize]);
            assert!(orientation(a, b, c).is_counterclockwise());
        }
        assert_eq!(border(triangles), border(general.triangles()));
        assert_eq!(tessellator.added_points(), general.added_points());
    }
});
