//! The tessellator, the fill rules, and the fast route of `triangulate_polygon`.

use crate::allocations::allocates;
use crate::oracle::*;
use crate::outlines::assert_valid_outlines;
use crate::polygons::{area, corner_sets, filled_area, polygons, winding};
use planum_predicates::orientation;
use planum_testkit::exact::{cross, integers, on_segment};
use planum_testkit::outlines::{self, Rings};
use planum_testkit::strategies::{awkward_points, config, lattice_points};
use planum_testkit::triangulations::Edge;
use planum_testkit::{Xy, constraints, galleries};
use planum_triangulate::*;
use proptest::prelude::*;
use std::collections::BTreeMap;

const RULES: [FillRule; 4] =
    [FillRule::EvenOdd, FillRule::NonZero, FillRule::Positive, FillRule::Negative];

/// The directed edges that no opposite edge cancels, with their counts.
fn border(edges: impl Iterator<Item = Edge>) -> BTreeMap<Edge, i32> {
    let mut counts = BTreeMap::new();
    for [from, to] in edges {
        *counts.entry([from.min(to), from.max(to)]).or_insert(0) += from.cmp(&to) as i32;
    }
    counts.retain(|_, count| *count != 0);
    counts
}

/// Counterclockwise triangles cover a point as often as their border winds around it. So with the
/// border of the region they tile it exactly, edge to edge.
fn assert_tiles(points: &[Point], triangles: &[[u32; 3]], region: impl Iterator<Item = Edge>) {
    for corners in triangles {
        let [a, b, c] = corners.map(|corner| points[corner as usize]);
        assert!(orientation(a, b, c).is_counterclockwise(), "{corners:?}");
    }
    let edges = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    assert_eq!(border(edges), border(region));
}

/// Whether each ring has an area and no two sides meet but neighbours in their corner, by all pairs.
fn is_simple(polygon: &Polygon) -> bool {
    let mut rings: Vec<Vec<Point>> = polygon.rings().map(<[Point]>::to_vec).collect();
    rings.retain(|ring| !ring.is_empty());
    for ring in &mut rings {
        ring.push(ring[0]);
        ring.dedup();
        ring.pop();
    }
    let tidy = Polygon::new(&rings).unwrap();
    let exact = integers(&tidy.points().iter().map(|&p| p.into()).collect::<Vec<Xy>>());
    let sides: Vec<Edge> = tidy.sides().collect();
    let at = |vertex: u32| &exact[vertex as usize];
    let spoils = |[a, b]: Edge, [c, d]: Edge| {
        (c != a && c != b && on_segment(at(a), at(b), at(c))) || cross(at(a), at(b), at(c), at(d))
    };
    rings.iter().all(|ring| ring.len() >= 3)
        && !sides.iter().any(|&side| sides.iter().any(|&other| spoils(side, other)))
}

/// Both calls under every rule, against the triangles of the hull that have a filled winding number.
fn check(polygon: &Polygon) {
    let sides: Vec<Edge> = polygon.sides().collect();
    let mut tessellator = Tessellator::new();
    let Ok(whole) = constrained_delaunay(polygon.points(), &sides) else {
        assert!(matches!(tessellator.fill(polygon), Err(ConstraintError::Crossing { .. })));
        assert!(matches!(triangulate_polygon(polygon), Err(ConstraintError::Crossing { .. })));
        return;
    };
    let exact = integers(&positions(&whole));
    let windings: Vec<i32> = whole.faces().map(|face| winding(&exact, &sides, face)).collect();
    let is_simple = is_simple(polygon);
    let sizes = polygon.points().iter().flat_map(|p| [p.x.abs(), p.y.abs()]).filter(|&v| v > 0.0);
    let may_need_big_numbers = sizes.clone().any(|v| sizes.clone().any(|w| v / w > 1e80));
    for rule in RULES {
        let is_filled = |face: Face<'_>| rule.fills(windings[face.index()]);
        tessellator = tessellator.fill_rule(rule);
        let region = whole.half_edges().filter(|side| is_filled(side.face()));
        assert_tiles(
            polygon.points(),
            tessellator.fill(polygon).unwrap(),
            region.map(|s| s.ends()),
        );
        // Allocations show which route was taken, unless they come from big numbers.
        let allocates = allocates(|| drop(tessellator.fill(polygon)));
        assert!(allocates != is_simple || (allocates && may_need_big_numbers));

        let mesh =
            triangulate_polygon_with(polygon, &PolygonOptions::new().fill_rule(rule)).unwrap();
        mesh.validate().unwrap();
        assert_eq!(corner_sets(mesh.faces()), corner_sets(whole.faces().filter(|&f| is_filled(f))));
        assert_eq!(mesh.duplicates(), whole.duplicates());
        assert!(
            mesh.constrained_edges().eq(whole.constrained_edges().filter(|&e| mesh.has_edge(e)))
        );
        assert!(mesh.edges().all(|edge| mesh.segments_along(edge) == whole.segments_along(edge)));
    }
}

/// Rings on a lattice that are simple or nearly so, at some magnitude.
fn nearly_simple() -> impl Strategy<Value = Polygon> {
    let frames = [(1.0, 0.0), (0.1, 0.0), (0.01, 5.4e6), (5e-324, 0.0), (1e300, 0.0), (1e-9, 0.0)];
    (any::<u64>(), prop::sample::select(frames.to_vec())).prop_map(|(seed, (step, offset))| {
        let rings = outlines::lattice_rings(seed);
        let placed = rings.iter().map(|ring| ring.iter().map(|p| p.map(|v| v * step + offset)));
        Polygon::new(placed).unwrap()
    })
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn rings_that_are_nearly_simple(polygon in nearly_simple()) {
        check(&polygon);
    }

    #[test]
    fn rings_of_awkward_points(polygon in polygons(awkward_points(0..9))) {
        check(&polygon);
    }

    #[test]
    fn split_rings_have_the_area_of_their_rule(polygon in polygons(lattice_points(0..16)), rule in prop::sample::select(RULES.to_vec())) {
        let options = PolygonOptions::new().split_crossings(true).fill_rule(rule);
        let mesh = triangulate_polygon_with(&polygon, &options).unwrap();
        prop_assert!((area(&mesh) - filled_area(&polygon, rule)).abs() < 1e-9);
        assert_valid_outlines(&mesh, |_| true);
        prop_assert_eq!(repair_polygon(&polygon, rule).unwrap(), mesh.polygons());

        let twice = triangulate_features_with([&polygon, &polygon], &options).unwrap();
        prop_assert!((area(&twice) - area(&mesh)).abs() < 1e-9);

        let mut tessellator = Tessellator::new().split_crossings(true).fill_rule(rule);
        assert_tiles(mesh.points(), tessellator.fill(&polygon).unwrap(), mesh.boundary().map(|side| side.ends()));
        prop_assert_eq!(tessellator.added_points(), mesh.added_points());
    }

    /// Crossings that crowd within rounding distance make paths turn back. If their directions were
    /// lost, the winding number would depend on the route, and the two floods would disagree.
    #[test]
    fn bent_paths_keep_their_direction(polygon in polygons(lattice_points(4..16)), rule in prop::sample::select(RULES.to_vec())) {
        let crowded = polygon.rings().map(|ring| ring.iter().map(|p| [p.x, p.y].map(|v| 1.5 + v * f64::EPSILON)));
        let polygon = Polygon::new(crowded).unwrap();
        let options = PolygonOptions::new().split_crossings(true).fill_rule(rule);
        let mesh = triangulate_polygon_with(&polygon, &options).unwrap();
        let toured = triangulate_features_with([polygon, Polygon::default()], &options).unwrap();
        prop_assert_eq!(corner_sets(mesh.faces()), corner_sets(toured.faces()));
    }
}

#[test]
fn large_simple_polygons() {
    let sideways = |ring: Vec<Xy>| ring.into_iter().rev().map(|[x, y]| [y, x]).collect();
    let mut cases: Vec<Rings> = vec![
        outlines::lake(2_000, 20, 1),
        outlines::fractal_coast(5_000, 1),
        vec![constraints::star(20_000, 1).0],
        vec![constraints::ragged_comb(5_000, 1).0],
        vec![constraints::coarse_spiral(5_000).0],
        vec![sideways(galleries::comb(2_000))],
        vec![galleries::spiral(3_000, 10)],
    ];
    cases.extend((0..200).flat_map(|seed| {
        [outlines::building, outlines::plot, outlines::glyph].map(|make| make(seed))
    }));
    let mut tessellator = Tessellator::new();
    for rings in cases {
        let polygon = Polygon::new(&rings).unwrap();
        let general = triangulate_features([&polygon, &Polygon::default()]).unwrap();
        let region = general.boundary().map(|side| side.ends());
        assert_tiles(polygon.points(), tessellator.fill_rings(&rings).unwrap(), region);
        assert!(!allocates(|| drop(tessellator.fill_rings(&rings))));
        let mesh = triangulate_polygon(&polygon).unwrap();
        assert_eq!(corner_sets(mesh.faces()), corner_sets(general.faces()));
    }
}

#[test]
fn a_ring_that_overlaps_itself_is_noticed() {
    // It turns left at every corner, and goes round twice.
    let pentagram = [[10, 20], [4, 2], [20, 13], [0, 13], [16, 2]];
    // Its ears can all be clipped, though one arm lies over the other.
    let arms = [[0, 0], [9, 0], [9, 9], [1, 9], [1, 1], [3, 1], [3, 7], [7, 7], [7, 2], [0, 2]];
    for ring in [&pentagram[..], &arms] {
        let refused = Tessellator::new().fill_rings([ring]).map(<[_]>::len);
        assert!(matches!(refused, Err(ConstraintError::Crossing { .. })));
    }
}

#[test]
fn flat_input() {
    let points: [[f32; 2]; 7] =
        [[0., 0.], [8., 0.], [8., 8.], [0., 8.], [2., 2.], [4., 6.], [6., 2.]];
    let mut tessellator = Tessellator::new();
    let wanted = tessellator.fill_rings([&points[..4], &points[4..]]).unwrap().to_vec();
    assert_eq!(wanted.len(), 7);
    assert_eq!(tessellator.fill_points(&points, &[0, 4, 7]).unwrap(), wanted);
    let spatial = points.map(|[x, y]| [x, y, f32::NAN]);
    assert_eq!(tessellator.fill_flat(spatial.as_flattened(), &[4], 3).unwrap(), wanted);

    let mut refusal = |coordinates: &[f32], starts: &[u32], dimensions| {
        tessellator.fill_flat(coordinates, starts, dimensions).unwrap_err()
    };
    let flat = points.as_flattened();
    assert_eq!(refusal(flat, &[4, 3], 2), FillError::HoleStart { hole: 1, points: 7 });
    assert_eq!(refusal(flat, &[8], 2), FillError::HoleStart { hole: 0, points: 7 });
    for dimensions in [0, 1, 3] {
        assert_eq!(
            refusal(flat, &[], dimensions),
            FillError::Dimensions { coordinates: 14, dimensions }
        );
    }
    assert!(
        refusal(&[0., 0., f32::INFINITY, 1.], &[], 2)
            .to_string()
            .starts_with("point 1 is not finite")
    );
}

#[test]
fn batches() {
    let bow_tie = |x: i32| vec![vec![[x, 0], [x + 6, 6], [x + 6, 0], [x, 6]]];
    let batch = [bow_tie(0), vec![vec![[10, 0], [12, 0], [11, 1]]], vec![], bow_tie(20)];
    let mut indices = vec![7];
    let refused = Tessellator::new().fill_batch(&batch[1..], 0, &mut indices);
    assert!(matches!(refused, Err(FillError::InBatch { polygon: 2, .. })));
    let mut tessellator = Tessellator::new().split_crossings(true);
    let refused = tessellator.fill_batch(&batch, u32::MAX - 6, &mut indices);
    assert_eq!(refused, Err(FillError::IndexOverflow { polygon: 1 }));
    assert_eq!(indices, [7]);

    assert_eq!(tessellator.fill_batch(&batch, 100, &mut indices), Ok(113));
    assert_eq!(tessellator.added_points(), [Point::new(3.0, 3.0), Point::new(23.0, 3.0)]);
    let mut triangles: Vec<Vec<u32>> = indices[1..].chunks(3).map(<[u32]>::to_vec).collect();
    triangles.iter_mut().for_each(|corners| corners.sort_unstable());
    triangles.sort_unstable();
    let wanted =
        [[100, 103, 111], [101, 102, 111], [104, 105, 106], [107, 110, 112], [108, 109, 112]];
    assert_eq!(triangles, wanted);

    indices.clear();
    assert!(!allocates(|| drop(tessellator.fill_batch(&batch[1..2], 0, &mut indices))));
}
