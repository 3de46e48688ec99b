use crate::{POINTS, assert_refused, pairs};
use planum_io::OutputFormat::{Ele, GeoJson, Json, Node, Obj, Svg, Wkt};
use planum_io::ReadErrorKind::Geometry;
use planum_io::{
    Colour, Figure, Location, OutputFormat, Point, Shapes, Triangulation, WriteError, parse_points,
    parse_polygon, parse_segments, parse_triangulation,
};
use planum_testkit::{points, strategies, triangulations};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fs;

const VERSION_1: &str = include_str!("../fixtures/version-1.json");

pub(crate) fn text(shapes: &Shapes<'_>, format: OutputFormat) -> String {
    let mut bytes = Vec::new();
    shapes.write_to(&mut bytes, format).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn bits(points: &[Point]) -> Vec<[u64; 2]> {
    points.iter().map(|point| [point.x, point.y].map(f64::to_bits)).collect()
}

/// The edges by the positions of their ends, which outlast a change of indices.
fn segments(
    points: &[Point],
    edges: impl Iterator<Item = [u32; 2]>,
) -> BTreeSet<BTreeSet<[u64; 2]>> {
    let bits = bits(points);
    edges.map(|edge| edge.map(|end| bits[end as usize]).into()).collect()
}

#[test]
fn version_1_is_pinned() {
    let mesh = parse_triangulation(VERSION_1).unwrap();
    assert_eq!((mesh.triangles(), mesh.loose_edges()), (&[[0, 1, 2]][..], &[[1, 4]][..]));
    assert_eq!((mesh.duplicates(), mesh.points()[5]), (&[[3, 1]][..], Point::new(5e-324, -1e300)));
    let value = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(value(&text(&Shapes::of(&mesh), Json)), value(VERSION_1));
    assert_eq!(parse_polygon(VERSION_1).unwrap().locate([1, 1]), Location::Inside);
}

#[test]
fn lists_must_agree() {
    let changed = |changes: &[(&str, Value)]| {
        let mut object: Value = serde_json::from_str(VERSION_1).unwrap();
        changes.iter().for_each(|(key, value)| object[*key] = value.clone());
        parse_triangulation(object.to_string())
    };
    let shuffled = ("edges", json!([[4, 3], [2, 1], [0, 2], [0, 1]]));
    for absent in ["weight", "loose_edges", "triangles"] {
        let mesh = changed(&[shuffled.clone(), (absent, Value::Null)]).unwrap();
        assert_eq!((mesh.triangles().len(), mesh.loose_edges()), (1, &[[1, 4]][..]));
    }
    for (key, value, message) in [
        ("triangles", json!([[0, 1, 9]]), "no point 9"),
        ("triangles", json!([[0, 1, 2], [0, 1, 4]]), "overlap"),
        ("edges", json!([[0, 1], [1, 2], [0, 2]]), "[1, 4] is missing"),
        ("edges", json!([[0, 1], [1, 0]]), "twice"),
        ("loose_edges", json!([]), "[1, 4] is in no triangle"),
        ("duplicates", json!([]), "duplicates"),
    ] {
        assert_refused(changed(&[(key, value)]), Geometry, message);
    }
}

#[test]
fn each_format_shows_triangles_loose_edges_and_lone_points() {
    let mesh = parse_triangulation(VERSION_1).unwrap();
    let shapes = Shapes::of(&mesh);
    assert!(text(&shapes, Obj).ends_with("e+300 0\nf 1 2 3\nl 2 5\n"));
    assert_eq!(text(&shapes, Ele), "1 3 0\n0 0 1 2\n");
    assert_eq!(
        text(&shapes, Wkt),
        "GEOMETRYCOLLECTION (\nPOLYGON ((0.0 0.0, 4.0 0.0, 0.0 3.0, 0.0 0.0)),\n\
         LINESTRING (4.0 0.0, 8.0 3.0),\nPOINT (5e-324 -1e+300)\n)\n"
    );
    let collection: geojson::FeatureCollection = text(&shapes, GeoJson).parse().unwrap();
    let vertices = collection.features.iter().map(|feature| feature.property("vertices").unwrap());
    assert_eq!(json!(vertices.collect::<Vec<_>>()), json!([[0, 1, 2], [1, 4], [5]]));
    assert!(text(&shapes, Svg).ends_with("</svg>\n"));
}

#[test]
fn graphs_and_polygons_come_back() {
    let graph = Shapes::edges(POINTS, [[3, 0], [1, 2]]).unwrap();
    assert_eq!(parse_segments(text(&graph, Json)).unwrap().edges(), [[0, 3], [1, 2]]);
    assert!(Shapes::edges(POINTS, [[0, 4]]).is_err());
    let counterclockwise = [POINTS[1], POINTS[3], POINTS[2]];
    let cells = Shapes::polygons([&POINTS[..3], &[], &counterclockwise]).unwrap();
    for format in [Json, GeoJson, Wkt] {
        let read = parse_polygon(text(&cells, format)).unwrap();
        let rings: Vec<_> = read.rings().filter(|ring| !ring.is_empty()).map(pairs).collect();
        assert_eq!(rings, [&POINTS[..3], &counterclockwise]);
    }
    assert!(matches!(cells.write_to(vec![], Node), Err(WriteError::Unsupported(Node))));
}

#[test]
fn many_blocks_keep_their_order() {
    let many = points::uniform(70_000, 2);
    for format in [Json, Node] {
        let written = text(&Shapes::points(&many).unwrap(), format);
        assert_eq!(pairs(&parse_points(written).unwrap()), many);
    }
}

#[test]
fn a_mesh_of_many_blocks_comes_back() {
    let strip = (0..10_000).flat_map(|i| [[i, i + 1], [i, i + 2]]);
    let edges = strip.chain((10_000..19_999).map(|i| [i, i + 1]));
    let mesh = Triangulation::from_edges((0..20_000).map(|i| [i, i % 2]), edges).unwrap();
    assert_eq!((mesh.triangles().len(), mesh.loose_edges().len()), (10_000, 9_998));
    let object: Value = serde_json::from_str(&text(&Shapes::of(&mesh), Json)).unwrap();
    assert!(object["edges"] == json!(mesh.edges().collect::<Vec<_>>()));
    assert_eq!(object["weight"], mesh.weight());
    let read = parse_segments(text(&Shapes::of(&mesh), Wkt)).unwrap();
    let found = segments(read.points(), read.edges().iter().copied());
    assert!(found == segments(mesh.points(), mesh.edges()));
}

#[test]
fn files_appear_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    let mesh = parse_triangulation(VERSION_1).unwrap();
    fs::write(at("mesh.node"), "old").unwrap();
    fs::create_dir(at("mesh.ele")).unwrap();
    let error = Shapes::of(&mesh).write(at("mesh.node")).unwrap_err();
    assert!(error.to_string().contains("mesh.ele"), "{error}");
    assert_eq!(fs::read_to_string(at("mesh.node")).unwrap(), "old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);

    fs::remove_dir(at("mesh.ele")).unwrap();
    Shapes::of(&mesh).write(at("mesh.ele")).unwrap();
    assert_eq!(planum_io::read_points(at("mesh.node")).unwrap(), mesh.points());
    assert!(fs::read_to_string(at("mesh.edge")).unwrap().ends_with("3 1 4\n"));
    assert!(matches!(Shapes::of(&mesh).write(at("a.png")), Err(WriteError::UnknownExtension(_))));
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_links_and_its_mode() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [real, link] = ["real.json", "link.json"].map(|name| folder.path().join(name));
    fs::write(&real, "old").unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&real, &link).unwrap();
    Shapes::points(POINTS).unwrap().write(&link).unwrap();
    assert_eq!(pairs(&planum_io::read_points(&real).unwrap()), POINTS);
    assert!(link.is_symlink());
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_caption_stays_text() {
    let svg = Figure::new().caption("</text><script>a && b]]>\0\u{ffff}").to_svg();
    assert!(svg.contains(">&lt;/text&gt;&lt;script&gt;a &amp;&amp; b]]&gt;  </text>"), "{svg}");
}

#[test]
fn a_figure_holds_only_plain_numbers() {
    let mut figure = Figure::new();
    let far = [[0.0, 0.0], [1.0, 1.0], [f64::NAN, 0.0], [-1e308, 1e308], [-0.5, 0.0]];
    let svg = figure.view([0.0, 0.0, 1.0, 1.0]).points(far, Colour::INK).to_svg();
    assert!(
        svg.contains(r#"d="M16 656h0M656 16h0M-1000000000 -1000000000h0M-304 656h0""#),
        "{svg}"
    );
}

/// The `d` of each path whose other attributes hold `marker`.
fn path_data<'s>(svg: &'s str, marker: &str) -> Vec<&'s str> {
    let paths = svg.lines().filter_map(|line| line.split_once(r#" d=""#));
    paths
        .filter(|(head, _)| head.contains(marker))
        .map(|(_, d)| d.trim_end_matches("\"/>"))
        .collect()
}

#[test]
fn long_paths_are_split_and_lose_nothing() {
    let many = points::uniform(30_000, 3);
    let dots = Figure::new().points(&many, Colour::INK).to_svg();
    assert_eq!(dots.matches("h0").count(), many.len());
    let line = Figure::new().segments([&many], Colour::INK).to_svg();
    for svg in [&dots, &line] {
        assert!(path_data(svg, "").iter().all(|d| d.len() < 200_000) && !svg.contains("auto"));
    }
    let pieces = path_data(&line, "");
    let sides = pieces.iter().map(|d| d.split(' ').count() / 2 - 1);
    assert_eq!(sides.sum::<usize>(), many.len() - 1);
}

#[test]
fn a_long_ring_keeps_its_hole() {
    let circle = |radius: f64| {
        let angles = (0..150_000).map(|step| f64::from(step) / 150_000.0 * std::f64::consts::TAU);
        angles.map(move |angle| [radius * angle.cos(), radius * angle.sin()])
    };
    let svg = Figure::new().rings([circle(320.0), circle(160.0)], Colour::INK).to_svg();
    assert!(path_data(&svg, "").iter().all(|d| d.len() < 200_000));
    let mut area = 0.0;
    for corners in path_data(&svg, "fill-opacity").concat().split_terminator('z') {
        let numbers: Vec<f64> = corners[1..].split(' ').map(|n| n.parse().unwrap()).collect();
        area += (numbers[4] - numbers[0]) * (numbers[5] - numbers[1]);
    }
    let expected = std::f64::consts::PI * (320.0 * 320.0 - 160.0 * 160.0);
    assert!((area / expected - 1.0).abs() < 1e-3, "{area}");
}

proptest! {
    #![proptest_config(strategies::config(300))]

    #[test]
    fn what_is_written_is_read_back(points in strategies::awkward_points(0..12), seed: u64, thin: bool) {
        let mut edges = triangulations::random(&points, seed);
        edges.truncate(if thin { 3 } else { usize::MAX });
        // Three edges may surround a point, which no triangulation holds.
        let Ok(mesh) = Triangulation::from_edges(&points, edges) else { return Ok(()) };
        let shapes = Shapes::of(&mesh);

        let read = parse_triangulation(text(&shapes, Json)).unwrap();
        prop_assert_eq!(bits(read.points()), bits(mesh.points()));
        prop_assert_eq!((read.triangles(), read.duplicates()), (mesh.triangles(), mesh.duplicates()));
        prop_assert!(read.edges().eq(mesh.edges()));
        let object: Value = serde_json::from_str(&text(&shapes, Json)).unwrap();
        prop_assert_eq!(&object["edges"], &json!(mesh.edges().collect::<Vec<_>>()));
        prop_assert_eq!(&object["weight"], &json!(mesh.weight()));
        for format in [GeoJson, Wkt] {
            let read = parse_segments(text(&shapes, format)).unwrap();
            let found = segments(read.points(), read.edges().iter().copied());
            prop_assert_eq!(found, segments(mesh.points(), mesh.edges()));
        }
        for format in [Json, GeoJson, Wkt, Node] {
            let options = planum_io::ReadOptions::new();
            let options = if format == Node { options.format(planum_io::InputFormat::Node) } else { options };
            let written = text(&Shapes::points(&points).unwrap(), format);
            let read = planum_io::parse_points_with(written, &options).unwrap();
            prop_assert_eq!(bits(&read), bits(mesh.points()));
        }
    }
}
