use crate::oracle::positions;
use crate::polygons::{is_inside, polygons};
use planum_testkit::Xy;
use planum_testkit::exact::{distinct, integers};
use planum_testkit::points::{rng, snapped};
use planum_testkit::strategies::{awkward_points, config};
use planum_testkit::triangulations::{Edge, edges_cross, sorted_edges};
use planum_triangulate::{
    Polygon, RiPolygonError, StructureError, Triangulation, linf_delaunay, ri, ri_polygon,
    triangulate_polygon,
};
use proptest::prelude::*;
use rand::RngExt;

fn in_rectangle(points: &[Xy], [a, b]: Edge, point: u32) -> bool {
    let [a, b, p] = [a, b, point].map(|vertex| points[vertex as usize]);
    let between = |a: Xy, p: Xy, b: Xy| (a < p && p < b) || (b < p && p < a);
    let swap = |[x, y]: Xy| [y, x];
    between(a, p, b) && between(swap(a), swap(p), swap(b))
}

/// The mesh has only RI edges and covers the same region as the constrained Delaunay one.
fn assert_ri_triangulation(polygon: &Polygon, mesh: &Triangulation) {
    mesh.validate().unwrap();
    let (points, other) = (positions(mesh), triangulate_polygon(polygon).unwrap());
    let vertices = distinct(&points);
    assert!(mesh.edges().all(|edge| !vertices.iter().any(|&p| in_rectangle(&points, edge, p))));
    let outline = |mesh: &Triangulation| sorted_edges(mesh.boundary().map(|side| side.ends()));
    assert_eq!(outline(mesh), outline(&other));
    assert_eq!(mesh.triangles().len(), other.triangles().len());
    assert!(other.constrained_edges().all(|edge| mesh.has_edge(edge)));
    let (sides, exact): (Vec<Edge>, _) = (polygon.sides().collect(), integers(&points));
    assert!(mesh.faces().take(5).all(|face| is_inside(&exact, &sides, face)));
}

/// The rings around a random part of an RI triangulation. They touch, and have holes.
fn part_of(mesh: &Triangulation, share: f64, seed: u64) -> Polygon {
    let mut rng = rng(seed);
    let chosen: Vec<_> = mesh.triangles().iter().filter(|_| rng.random_bool(share)).collect();
    let rings = Triangulation::from_triangles(mesh.points(), chosen).unwrap().boundary_rings();
    Polygon::new(rings.iter().map(|ring| ring.iter().map(|&v| mesh.points()[v as usize]))).unwrap()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn triangulates_ri_polygons(points in awkward_points(3..50), share in 0.4..1.0, seed: u64) {
        let polygon = part_of(&ri(&points).unwrap(), share, seed);
        assert_ri_triangulation(&polygon, &ri_polygon(&polygon).unwrap());
    }

    #[test]
    fn blames_rightly(polygon in polygons(awkward_points(0..8))) {
        let points: Vec<Xy> = polygon.points().iter().map(|&point| point.into()).collect();
        let is_side = |[a, b]: Edge| {
            let at = |side: Edge| side.map(|end| points[end as usize]);
            polygon.sides().any(|side| at(side) == at([a, b]) || at(side) == at([b, a]))
        };
        match ri_polygon(&polygon) {
            Ok(mesh) => {
                let mut all = 0..points.len() as u32;
                prop_assert!(!all.any(|p| polygon.sides().any(|s| in_rectangle(&points, s, p))));
                assert_ri_triangulation(&polygon, &mesh);
            }
            Err(RiPolygonError::NotRi { edge, point }) => {
                prop_assert!(is_side(edge) && in_rectangle(&points, edge, point));
            }
            Err(RiPolygonError::Structure(StructureError::Crossing(s, t))) => {
                prop_assert!(is_side(s) && is_side(t) && edges_cross(&integers(&points), s, t));
            }
            Err(other) => panic!("{other}"),
        }
    }
}

#[test]
fn slits_and_lone_points_inside() {
    let whole = linf_delaunay(snapped(400, 40, 1)).unwrap();
    let at = |vertex: u32| whole.points()[vertex as usize];
    let mut rings = whole.boundary_rings();
    rings.extend(whole.edges().step_by(7).map(Vec::from));
    rings.extend((0..400).map(|vertex| vec![vertex]));
    let polygon = Polygon::new(rings.iter().map(|ring| ring.iter().map(|&v| at(v)))).unwrap();
    let mesh = ri_polygon(&polygon).unwrap();
    assert_eq!(mesh.triangles().len(), whole.triangles().len());
    assert_ri_triangulation(&polygon, &mesh);
}
