//! Short supports, of each kind of set.

use crate::Folder;
use serde_json::json;

const STOPS: &str = "x,y,lines\n0,0,bus\n4,0,bus; tram\n4,3,tram\n0,3,\n4,3,R&D\n";

#[test]
fn short_supports_keep_the_layers() {
    let folder = Folder::new();
    folder.write("boxes.txt", "0 0 4 3\n");
    let result = folder.json("support in.csv boxes.txt --short", &[]);
    assert_eq!(result["layers"], json!([{"rectangles": [0], "edges": [[0, 1], [0, 2]]}]));
    assert!(
        folder.printed("support in.csv boxes.txt --short --format svg", "").contains("rectangle 0")
    );
}

#[test]
fn a_column_names_the_sets() {
    let folder = Folder::new();
    folder.write("stops.csv", STOPS);
    let result = folder.json("support stops.csv --sets lines", &[]);
    let sets = json!([
        {"name": "R&D", "members": [2], "edges": []},
        {"name": "bus", "members": [0, 1], "edges": [[0, 1]]},
        {"name": "tram", "members": [1, 2], "edges": [[1, 2]]},
    ]);
    assert_eq!(
        [&result["sets"], &result["plane"], &result["length"]],
        [&sets, &json!(true), &json!(7.0)]
    );
    let picture = folder.printed("support stops.csv --sets lines --format svg", "");
    assert!(picture.contains(">R&amp;D</text>") && picture.contains(">tram</text>"));
    folder.refuses("support stops.csv --sets routes", "", "routes");
}

#[test]
fn crossings_are_counted() {
    let folder = Folder::new();
    let feature = |x: i32, y: i32, name: &str| {
        let geometry = json!({"type": "Point", "coordinates": [x, y]});
        json!({"type": "Feature", "geometry": geometry, "properties": {"in": [name]}})
    };
    let features =
        [feature(0, 0, "a,b"), feature(1, 1, "a,b"), feature(0, 1, "c"), feature(1, 0, "c")];
    folder.write(
        "x.geojson",
        &json!({"type": "FeatureCollection", "features": features}).to_string(),
    );
    let result = folder.json("support x.geojson --sets in", &[]);
    assert_eq!([&result["plane"], &result["crossings"]], [&json!(false), &json!(1)]);
    assert_eq!(result["sets"][0]["name"], "a,b");
}

#[test]
fn discs_and_polygons_come_from_a_second_file() {
    let folder = Folder::new();
    folder.write("discs.csv", "x,y,r\n0,0,3\n");
    assert_eq!(folder.json("support in.csv discs.csv --discs r", &[])["edges"], json!([[0, 2]]));
    folder.write("discs.txt", "0 0 4\n");
    let unnamed = folder.json("support in.csv discs.txt --discs 3", &[]);
    assert_eq!(unnamed["edges"], json!([[0, 1], [0, 2]]));
    folder.write("zone.wkt", "POLYGON ((0 0, 5 0, 0 1, 0 0))");
    assert_eq!(folder.json("support in.csv zone.wkt --polygons", &[])["edges"], json!([[0, 1]]));
    folder.write("dart.wkt", "POLYGON ((0 0, 5 0, 1 1, 0 5, 0 0))");
    folder.refuses(
        "support in.csv dart.wkt --polygons",
        "",
        "dart.wkt: region 0 is not a finite convex",
    );
}
