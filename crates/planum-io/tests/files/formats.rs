use crate::{POINTS, assert_refused, assert_sample, pairs};
use planum_dcel::Location;
use planum_io::ReadErrorKind::{
    Ambiguous, Count, Geometry, Io, Limit, Number, Syntax, Unsupported,
};
use planum_io::{
    InputFormat, ReadOptions, parse_points, parse_points_with, parse_polygon, parse_rectangles,
    parse_segments, parse_triangulation, read_points, read_polygon,
};
use planum_testkit::strategies;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};

const NODE: &str = "# sites\n4 2 0 1\n1 0.5 1 0\n2 4 -2.25 0 # south\n3 3 7 0\n4 1200.5 3 0\n";
const TSPLIB: &str =
    "NAME : a#b\nDIMENSION: 4\nNODE_COORD_SECTION\n1 0.5 1\n2 4 -2.25\n3 3 7\n4 1.2005e+03 3\n";
/// A square with a square hole, a segment inside and a lone vertex.
const POLY: &str = "11 2 0 0\n1 0 0\n2 9 0\n3 9 9\n4 0 9\n5 3 3\n6 6 3\n7 6 6\n8 3 6\n9 1 1\n10 2 1\n11 8 8\n\
                    9 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 8\n8 8 5\n9 9 10\n1\n1 4 4\n";

fn samples() -> Vec<String> {
    let feature = |p| json!({"type": "Feature", "geometry": {"type": "Point", "coordinates": p}});
    let objects = POINTS.map(|[x, y]| json!({"id": "a", "Lat": y, "lng": x.to_string()}));
    let lines = |values: [Value; 4]| values.map(|value| value.to_string()).join("\n");
    let [xs, ys] = [0, 1].map(|axis| POINTS.map(|point| point[axis]));
    let ring: Vec<_> = POINTS.iter().chain(&POINTS[..1]).collect();
    let values = [
        json!(POINTS),
        json!(POINTS.map(|[x, y]| [x, y, 9.0])),
        json!(objects),
        json!({"name": "a", "type": "survey", "points": POINTS}),
        json!({"x": xs, "y": ys}),
        json!({"points_x": xs, "points_y": ys, "triangulations": []}),
        json!({"type": "FeatureCollection", "features": POINTS.map(feature)}),
        json!({"type": "GeometryCollection", "geometries": [{"type": "MultiPoint", "coordinates": POINTS}]}),
        json!({"type": "Polygon", "coordinates": [ring]}),
    ];
    let texts = [
        "MULTIPOINT ((0.5 1), (4 -2.25), (3 7), (1200.5 3))",
        "SRID=4326;multipoint(0.5 1 9, 4 -2.25 9, 3 7 9, 1200.5 3 9);",
        "# wells\nPOINT (0.5 1)\nPOLYGON EMPTY\nPOINT Z (4 -2.25 0)\nLINESTRING (3 7,\n1200.5 3)\n",
        "GEOMETRYCOLLECTION (POLYGON ((0.5 1, 4 -2.25, 3 7, 1200.5 3, 0.5 1)))",
        "a,WKT\nb,SRID=1;POINT (0.5 1)\n\"c\",\"LINESTRING M (4 -2.25 0, 3 7 NaN, 1200.5 3 0)\"\n",
        r#"{"x":{"0":0.5,"1":4,"2":3,"3":1200.5},"y":{"0":1,"1":-2.25,"2":7,"3":3}}"#,
        "x;y\n0,5;1\n\"4\";-2,25\n3;7 # a\n1 200,5;3\n",
        NODE,
        TSPLIB,
        &format!("{TSPLIB}DEMAND_SECTION\n1 5\nEOF\n"),
        &TSPLIB.replace("NODE_COORD", "EDGE_WEIGHT_SECTION\n0 1\nDISPLAY_DATA"),
        &format!("{NODE}1 0\n1 1 2\n0\n"),
    ];
    let sequences = [lines(POINTS.map(|p| json!(p))), lines(objects), lines(POINTS.map(feature))];
    values.iter().map(Value::to_string).chain(texts.map(str::to_owned)).chain(sequences).collect()
}

#[test]
fn every_format_is_known_by_its_content() {
    for sample in samples() {
        assert_sample(&sample);
        assert_sample(format!("\u{feff}\r\n{}", sample.replace('\n', " \r\n")));
    }
}

#[test]
fn faults_are_named() {
    for (text, kind, message) in [
        ("[[0,0],\n[1,null]]", Number, "line 2: item 1: the coordinate is missing"),
        ("[[0,0],\n[NaN,1]]", Syntax, "line 2: column 2: expected value, at \"NaN,1]]\""),
        ("[[0,0],[1]]", Number, "item 1"),
        ("[[0,0],[],[1,1]]", Syntax, "item 1"),
        ("[[0,0],\n[1,1e999]]", Number, "line 2"),
        ("[[0,0],[1,\"inf\"]]", Number, "finite"),
        ("[[0,0]] [[1,1]]", Syntax, "trailing"),
        ("[0,0,1,1,2,2]", Ambiguous, "6 values"),
        ("{\"x\":1,\"y\":2}\n{\"x\":1}", Number, "line 2: item 1"),
        (r#"{"x":[1,2],"y":[2]}"#, Count, "2 and 1"),
        (r#"{"sites":[]}"#, Ambiguous, "no list of points"),
        (r#"{"points":[],"format_version":2}"#, Unsupported, "format_version"),
        (r#"{"type":"FeatureCollection","features":[{"geometry":null}]}"#, Number, "feature 0"),
        ("POINT (0 0)\nLINESTRING (0 0,\n1 one)", Number, "line 3"),
        ("POINT (0 1e999)", Number, "finite"),
        ("POINT (0 0)\nCIRCLE (0 0)", Syntax, "line 2"),
        ("POINT (0 0", Syntax, "line 1"),
        ("MULTIPOINT (0 0, 1)", Syntax, "line 1"),
        (&TSPLIB.replace(": 4", ": 99999999999"), Count, "line 2: the DIMENSION"),
        (&TSPLIB.replace("3 3 7", "3 3"), Number, "line 6"),
        ("DIMENSION: 2\nEDGE_WEIGHT_SECTION\n0 1 1 0\n", Unsupported, "no coordinates"),
        (&NODE.replace("4 2 0 1", "99999999999 2 0 1"), Count, "line 2"),
        (&NODE.replace("4 2 0 1", "3 2 0 1"), Count, "line 6"),
        (&NODE.replace("2 0 1", "2 1 0").replace("1200.5 3", "1200.5"), Syntax, "line 6"),
        (&POLY.replace("9 9 10", "9 9 12"), Geometry, "line 22: there is no vertex 12"),
        (&POLY.replace("\n9 0\n", "\n8 0\n"), Count, "line 22"),
        (&"[".repeat(200_000), Limit, "127 levels"),
        (&"GEOMETRYCOLLECTION(".repeat(200_000), Limit, "127 levels"),
    ] {
        assert_refused(parse_points(text), kind, message);
    }
}

#[test]
fn nesting_up_to_the_limit() {
    let json = |depth: usize| format!("{}1,2{}", "[".repeat(depth), "]".repeat(depth));
    let wkt =
        |n: usize| format!("{}POINT(1 2{}", "GEOMETRYCOLLECTION(".repeat(n - 1), ")".repeat(n));
    for nested in [json, wkt] {
        assert_eq!(pairs(&parse_points(nested(127)).unwrap()), [[1.0, 2.0]]);
        assert_refused(parse_points(nested(128)), Limit, "127");
    }
    let (open, close) = (r#"{"type":"GeometryCollection","geometries":["#, "]}");
    assert_refused(parse_points(open.repeat(9999) + &close.repeat(9999)), Limit, "127");
}

#[test]
fn options_reach_every_format() {
    let with =
        |text, columns: [&str; 2]| parse_points_with(text, &ReadOptions::new().columns(columns));
    assert_eq!(pairs(&with(r#"[["a",1,2,3]]"#, ["4", "2"]).unwrap()), [[3.0, 1.0]]);
    assert_eq!(pairs(&with(r#"[{"a":1,"b":2}]"#, ["b", "a"]).unwrap()), [[2.0, 1.0]]);
    assert_refused(with("POINT (1 2)", ["2", "1"]), Unsupported, "columns");
    let as_table = ReadOptions::new().format(InputFormat::Table).columns([1, 2]);
    assert_eq!(parse_points_with(NODE, &as_table).unwrap().len(), 5);
}

#[test]
fn polygons_and_segments() {
    let (outer, hole) = ([[0, 0], [9, 0], [0, 9], [0, 0]], [[1, 1], [2, 1], [1, 2], [1, 1]]);
    let frame = parse_polygon(json!([outer[..3], hole[..3]]).to_string()).unwrap();
    assert_eq!(frame.rings().map(<[_]>::len).collect::<Vec<_>>(), [3, 3]);
    let geojson = json!({"type": "MultiPolygon", "coordinates": [[outer, hole]]}).to_string();
    assert_eq!(parse_polygon(&geojson).unwrap(), frame);
    let sides = [[0, 1], [1, 2], [0, 2], [3, 4], [4, 5], [3, 5]];
    assert_eq!(parse_segments(geojson).unwrap().edges(), sides);
    for ring in ["0 0\n9 0\n\n0 9", "[[0,0],[9,0],[0,9]]", "LINESTRING (0 0, 9 0, 0 9, 0 0)"] {
        assert!(parse_polygon(ring).unwrap().rings().eq(frame.rings().take(1)), "{ring}");
    }
    assert_eq!(parse_polygon("[[], [[1,1]]]").unwrap().rings().len(), 2);
    assert_refused(parse_polygon("LINESTRING (0 0, 9 0, 0 9)"), Unsupported, "open lines");
}

#[test]
fn the_region_of_a_poly_file() {
    let read = parse_segments(POLY).unwrap();
    assert_eq!((read.edges()[3], pairs(read.holes())), ([0, 3], vec![[4.0, 4.0]]));
    let places = |text: &str| {
        let region = parse_polygon(text).unwrap();
        [[1.0, 5.0], [5.0, 5.0], [1.5, 1.0], [8.0, 8.0], [10.0, 1.0]].map(|p| region.locate(p))
    };
    use Location::{Boundary, Inside, Outside};
    assert_eq!(places(POLY), [Inside, Outside, Boundary, Boundary, Outside]);
    assert_eq!(places(&POLY.replace("1\n1 4 4\n", "0\n"))[..2], [Inside, Inside]);
    assert_eq!(places(&POLY.replace("\n1 4 4", "\n1 8 8"))[..3], [Outside, Inside, Outside]);
    for hole in ["\n1 3 4", "\n1 3 3"] {
        assert_refused(parse_polygon(POLY.replace("\n1 4 4", hole)), Geometry, "hole 0 lies on");
    }
    assert_refused(parse_polygon(POLY.replace("9 9 10", "9 10 11")), Geometry, "cross");
}

#[test]
fn files_are_known_by_their_extension() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, text: &str| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    assert_eq!(read_points(file("grid.XYZ", "0 5 5\n1 6 5\n2 7 5\n")).unwrap()[2].x, 2.0);
    let apart = file("apart.poly", "0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n");
    assert_refused(read_polygon(&apart), Io(std::io::ErrorKind::NotFound), "apart.node");
    file("apart.node", NODE);
    assert_eq!(read_polygon(&apart).unwrap().points().len(), 3);
    let faulty = file("faulty.json", "1 2\n");
    assert_eq!(read_points(&faulty).unwrap_err().file(), Some(&*faulty));
}

proptest! {
    #![proptest_config(strategies::config(3000))]

    #[test]
    fn damaged_files_give_finite_points_or_an_error(
        sample in select([samples(), vec![POLY.to_owned()]].concat()),
        edits in prop::collection::vec((any::<Index>(), 0..4usize, "[\\[\\](){},;:\"#. \r\n0-9eé-]{0,3}"), 1..4),
    ) {
        let mut bytes = sample.into_bytes();
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
        }
        if let Ok(read) = parse_segments(&bytes) {
            prop_assert!(read.points().iter().all(|point| point.is_finite()));
            prop_assert!(read.edges().iter().all(|edge| (edge[1] as usize) < read.points().len()));
        }
        if let Ok(data) = planum_io::parse_dataset_with(&bytes, &ReadOptions::new().skip_missing(true)) {
            let count = data.points().len();
            prop_assert!(data.features().flat_map(|feature| feature.points()).eq(0..count));
            prop_assert!(data.heights().is_none_or(|heights| heights.len() == count));
        }
        prop_assert!(parse_polygon(&bytes).is_err() || parse_points(&bytes).is_ok());
        prop_assert!(parse_rectangles(&bytes).iter().flatten().all(|rect| rect.is_valid()));
        prop_assert!(parse_triangulation(&bytes).iter().all(|mesh| mesh.validate().is_ok()));
    }
}
