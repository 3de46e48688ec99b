use crate::oracle::*;
use planum_testkit::Xy;
use planum_testkit::exact::{Big, integers, turn};
use planum_testkit::strategies::{awkward_points, config, lattice_points};
use planum_testkit::triangulations::{Edge, sorted_edges};
use planum_triangulate::{
    ConstrainedTriangulation, ConstraintError, Face, FillRule, Polygon, PolygonOptions,
    Triangulation, constrained_delaunay, triangulate_polygon, triangulate_polygon_with,
};
use proptest::prelude::*;

pub(crate) fn polygons(points: impl Strategy<Value = Vec<Xy>>) -> impl Strategy<Value = Polygon> {
    (points, 1..8usize).prop_map(|(points, size)| Polygon::new(points.chunks(size)).unwrap())
}

/// Whether a ray from the centroid of a triangle crosses the sides an odd number of times.
pub(crate) fn is_inside(exact: &[Big], sides: &[Edge], face: Face<'_>) -> bool {
    winding(exact, sides, face) % 2 != 0
}

/// The sides that pass under the centroid of a triangle going right, less those going left.
pub(crate) fn winding(exact: &[Big], sides: &[Edge], face: Face<'_>) -> i32 {
    let centroid: Big =
        [0, 1].map(|axis| face.vertices().iter().map(|v| &exact[v.index()][axis]).sum());
    let passing = |side: &Edge| {
        let [a, b] = side.map(|end| exact[end as usize].clone().map(|v| 3 * v));
        let (direction, first, last): (i32, Big, Big) = if a < b { (1, a, b) } else { (-1, b, a) };
        let is_under =
            first < centroid && centroid < last && turn(&first, &last, &centroid).is_gt();
        if is_under { direction } else { 0 }
    };
    sides.iter().map(passing).sum()
}

pub(crate) fn corner_sets<'a>(faces: impl Iterator<Item = Face<'a>>) -> Vec<[usize; 3]> {
    let mut all: Vec<_> = faces.map(|face| face.vertices().map(|v| v.index())).collect();
    all.iter_mut().for_each(|corners| corners.sort_unstable());
    all.sort_unstable();
    all
}

pub(crate) fn area(mesh: &Triangulation) -> f64 {
    let twice = |[a, b, c]: [planum_triangulate::Point; 3]| {
        (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
    };
    mesh.faces().map(|face| twice(face.points()) / 2.0).sum()
}

/// The filled area, as the sum of trapezoids between all ends and crossings.
pub(crate) fn filled_area(polygon: &Polygon, rule: FillRule) -> f64 {
    let sides = polygon.sides().map(|side| side.map(|end| polygon.points()[end as usize]));
    let lines: Vec<[f64; 5]> = (sides.filter(|[a, b]| a.x != b.x))
        .map(|[a, b]| ((b.y - a.y) / (b.x - a.x), a, b))
        .map(|(slope, a, b)| {
            [slope, a.y - slope * a.x, a.x.min(b.x), a.x.max(b.x), (b.x - a.x).signum()]
        })
        .collect();
    let crossings = lines.iter().flat_map(|s| lines.iter().map(|t| (t[1] - s[1]) / (s[0] - t[0])));
    let ends = polygon.points().iter().map(|point| point.x);
    let mut cuts: Vec<f64> = crossings.filter(|x| x.is_finite()).chain(ends).collect();
    cuts.sort_by(f64::total_cmp);
    let slab = |cut: &[f64]| {
        let x = cut[0].midpoint(cut[1]);
        let spanning = lines.iter().filter(|line| line[2] <= x && x < line[3]);
        let mut heights: Vec<(f64, i32)> =
            spanning.map(|line| (line[0] * x + line[1], line[4] as i32)).collect();
        heights.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut winding = 0;
        let mut filled = 0.0;
        for pair in heights.windows(2) {
            winding += pair[0].1;
            if rule.fills(winding) {
                filled += pair[1].0 - pair[0].0;
            }
        }
        filled * (cut[1] - cut[0])
    };
    cuts.windows(2).map(slab).sum()
}

fn split(polygon: &Polygon) -> ConstrainedTriangulation {
    let mesh = triangulate_polygon_with(polygon, &PolygonOptions::new().split_crossings(true));
    mesh.inspect(assert_constrained_delaunay).unwrap()
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn keeps_exactly_the_inside(points in awkward_points(0..16), ring_count in 0..11usize, size in 1..7usize) {
        let (rings, interior) = points.split_at(ring_count.min(points.len()));
        let polygon = Polygon::new(rings.chunks(size)).unwrap();
        let (sides, exact): (Vec<Edge>, _) = (polygon.sides().collect(), integers(&points));
        match triangulate_polygon_with(&polygon, &PolygonOptions::new().interior_points(interior)) {
            Ok(mesh) => {
                let whole = constrained_delaunay(&points, &sides).unwrap();
                let inside = whole.faces().filter(|&face| is_inside(&exact, &sides, face));
                prop_assert_eq!(corner_sets(mesh.faces()), corner_sets(inside));
                prop_assert!(mesh.loose_edges().is_empty() && positions(&mesh) == points);
                assert_constrained_delaunay(&mesh);
                assert_sources(&mesh, &sides);
            }
            Err(ConstraintError::Crossing { segments: [s, t], .. }) => {
                prop_assert!(conflict(&exact, sides[s as usize], sides[t as usize]));
            }
            Err(other) => panic!("{other}"),
        }
    }

    #[test]
    fn split_rings_keep_their_area(polygon in polygons(lattice_points(0..20))) {
        prop_assert!((area(&split(&polygon)) - filled_area(&polygon, FillRule::EvenOdd)).abs() < 1e-9);
    }

    #[test]
    fn split_regions_end_at_sides(polygon in polygons(awkward_points(0..14))) {
        let mesh = split(&polygon);
        prop_assert!(mesh.boundary().all(|side| mesh.is_constrained(side.ends())));
    }
}

#[test]
fn touching_and_repeated_rings() {
    let outer = vec![[0, 0], [6, 0], [6, 6], [0, 6], [0, 0]];
    let holes = [vec![[0, 3], [3, 2], [3, 4]], vec![[3, 2], [3, 4], [6, 3]], vec![[1, 1]], vec![]];
    let mesh = triangulate_polygon(&Polygon::new([&outer].into_iter().chain(&holes)).unwrap());
    let mesh = mesh.unwrap();
    assert_eq!(area(&mesh), 30.0);
    assert!(mesh.vertex(11).unwrap().is_interior() && !mesh.has_edge([6, 7]));
    assert_eq!(sorted_edges(mesh.boundary().map(|side| side.ends())).len(), 10);

    let twice = triangulate_polygon(&Polygon::new([&outer, &outer]).unwrap()).unwrap();
    assert_eq!((twice.edges().count(), twice.constrained_edges().count()), (0, 0));
}
