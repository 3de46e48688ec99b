//! Each feature on its own.
#![cfg(any(feature = "geo-types", feature = "petgraph", feature = "serde"))]
#![allow(clippy::unwrap_used)]

use planum_dcel::{PlanarGraph, Triangulation};

/// A triangle, a loose edge, a repeated point and an isolated one.
fn sample() -> Triangulation {
    let points = [[0, 0], [4, 0], [0, 3], [4, 0], [8, 3], [9, 9]];
    Triangulation::from_edges(points, [[0, 1], [1, 2], [2, 0], [3, 4]]).unwrap()
}

#[cfg(feature = "geo-types")]
#[test]
fn geo_types_go_in_and_come_out() {
    use geo_types::{Line, MultiLineString, MultiPolygon, wkt};
    use planum_dcel::{Location, Polygon};

    let frame = wkt!(POLYGON((0. 0., 9. 0., 0. 9., 0. 0.), (1. 1., 3. 1., 1. 3., 1. 1.)));
    let region = Polygon::try_from(&frame).unwrap();
    assert_eq!((region.points().len(), region.locate([1.5, 1.5])), (6, Location::Outside));
    let rings = [frame.exterior().clone(), frame.interiors()[0].clone()];
    assert_eq!(MultiLineString::from(&region).0, rings);
    let twice = Polygon::try_from(&MultiPolygon(vec![frame; 2])).unwrap();
    assert_eq!(twice.rings().len(), 4);
    let broken = geo_types::Polygon::new(vec![(0.0, f64::NAN)].into(), vec![]);
    assert!(Polygon::try_from(&broken).is_err());

    let mesh = sample();
    assert_eq!(MultiPolygon::from(&mesh), wkt!(MULTIPOLYGON(((0. 0., 4. 0., 0. 3., 0. 0.)))));
    assert_eq!(Line::from(mesh.half_edge(1).unwrap()), Line::new((4., 0.), (0., 3.)));
    let edges = MultiLineString::from(&mesh);
    assert_eq!((edges.0.len(), &edges.0[3]), (4, &wkt!(LINESTRING(4. 0., 8. 3.))));
    assert_eq!(MultiLineString::from(&PlanarGraph::from(&mesh)), edges);
}

#[cfg(feature = "petgraph")]
#[test]
fn petgraph_nodes_are_input_indices() {
    use petgraph::algo::{connected_components, dijkstra};
    use petgraph::graph::UnGraph;

    let mesh = sample();
    for graph in [UnGraph::from(&mesh), UnGraph::from(&PlanarGraph::from(&mesh))] {
        assert!(graph.node_weights().eq(mesh.points()));
        assert_eq!((graph.edge_count(), connected_components(&graph)), (4, 3));
        assert_eq!(
            dijkstra(&graph, 0.into(), None, |edge| *edge.weight())
                [&petgraph::graph::node_index(4)],
            9.0
        );
    }
}

#[cfg(feature = "serde")]
mod serde {
    use super::*;
    use planum_dcel::Polygon;
    use planum_testkit::{strategies, triangulations};
    use proptest::prelude::*;
    use serde_json::{from_str, to_string};

    const POINTS: &str =
        r#""points":[[0.0,0.0],[4.0,0.0],[0.0,3.0],[4.0,0.0],[8.0,3.0],[9.0,9.0]]"#;

    #[test]
    fn stored_forms_are_pinned_and_validated() {
        let mesh = format!(r#"{{{POINTS},"triangles":[[0,1,2]],"loose_edges":[[1,4]]}}"#);
        let graph = format!(r#"{{{POINTS},"edges":[[0,1],[1,2],[0,2],[1,4]]}}"#);
        assert_eq!(to_string(&sample()).unwrap(), mesh);
        assert_eq!(to_string(&PlanarGraph::from(&sample())).unwrap(), graph);
        assert_eq!(from_str::<Triangulation>(&mesh).unwrap().loose_edges(), [[1, 4]]);
        for (edge, cause) in [("[0,4]", "cross"), ("[1,6]", "no point 6"), ("[1,3]", "itself")] {
            let as_mesh = from_str::<Triangulation>(&mesh.replace("[1,4]", edge)).unwrap_err();
            let as_graph = from_str::<PlanarGraph>(&graph.replace("[1,4]", edge)).unwrap_err();
            assert!(as_mesh.to_string().contains(cause), "{as_mesh}");
            assert!(as_graph.to_string().contains(cause), "{as_graph}");
        }
        let rings = "[[[0.0,0.0],[1.0,2.0]],[]]";
        assert_eq!(to_string(&from_str::<Polygon>(rings).unwrap()).unwrap(), rings);
    }

    /// The forms of release 0.1. Their files are never edited or written again.
    #[test]
    fn released_forms_come_back_whole() {
        use planum_dcel::{Point, Rect};

        let mesh: Triangulation =
            from_str(include_str!("fixtures/version-1/triangulation.json")).unwrap();
        assert_eq!(mesh.triangles(), [[2, 0, 1]]);
        assert_eq!(mesh.loose_edges(), [[1, 4]]);
        assert_eq!(mesh.duplicates(), [[3, 1]]);
        assert_eq!(mesh.points()[5], Point::new(5e-324, -1e300));

        let graph: PlanarGraph =
            from_str(include_str!("fixtures/version-1/planar-graph.json")).unwrap();
        assert_eq!(graph.points(), mesh.points());
        assert!(graph.edges().eq([[0, 2], [0, 1], [1, 2], [1, 4]]));

        let polygon: Polygon = from_str(include_str!("fixtures/version-1/polygon.json")).unwrap();
        let rings = [[[0.0, 0.0], [9.0, 0.0], [0.0, 9.5]], [[1.0, 1.0], [1.0, 2.0], [2.0, 1.0]]];
        assert_eq!(polygon, Polygon::new(rings).unwrap());

        let point: Point = from_str(include_str!("fixtures/version-1/point.json")).unwrap();
        assert_eq!(point, Point::new(0.1, 5e-324));
        let rect: Rect = from_str(include_str!("fixtures/version-1/rect.json")).unwrap();
        assert_eq!(rect, Rect::new(-2.5, 0.0, 0.1, 1e300));
    }

    proptest! {
        #![proptest_config(strategies::config(100))]

        #[test]
        fn structures_come_back(points in strategies::awkward_points(0..12), seed: u64) {
            let mesh = Triangulation::from_edges(&points, triangulations::random(&points, seed)).unwrap();
            let read: Triangulation = from_str(&to_string(&mesh).unwrap()).unwrap();
            prop_assert_eq!((read.points(), read.triangles()), (mesh.points(), mesh.triangles()));
            prop_assert!(read.edges().eq(mesh.edges()) && read.duplicates() == mesh.duplicates());
            let graph: PlanarGraph = from_str(&to_string(&PlanarGraph::from(&mesh)).unwrap()).unwrap();
            prop_assert!(graph.edges().eq(mesh.edges()));
            prop_assert_eq!(graph.faces().count(), mesh.triangles().len() + 1);
        }
    }
}
