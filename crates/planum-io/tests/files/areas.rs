//! Which points make which ring, and which rings make which polygon.

use crate::assert_refused;
use planum_io::ReadErrorKind::{Ambiguous, Unsupported};
use planum_io::{Area, Location, parse_dataset, parse_polygon};

/// The number of each area, and the lengths of its rings.
#[track_caller]
fn shape(text: &str) -> Vec<(usize, Vec<usize>)> {
    let lengths = |area: &Area| (area.number(), area.polygon().rings().map(<[_]>::len).collect());
    parse_dataset(text).unwrap().areas().unwrap().iter().map(lengths).collect()
}

const OUTER: &str = "0,0\n9,0\n0,9\n";
const INNER: &str = "1,1\n2,1\n1,2\n";

fn labelled(label: &str, rows: &str) -> String {
    rows.lines().map(|row| format!("{label},{row}\n")).collect()
}

#[test]
fn a_table_holds_several_rings() {
    let under =
        |header: &str| format!("{header},x,y\n{}{}", labelled("a", OUTER), labelled("b", INNER));
    assert_eq!(shape(&format!("{OUTER}0,0\n{INNER}1,1\n")), [(0, vec![4, 4])]);
    for text in [format!("\n{OUTER},\n\n{INNER}\n"), under("ring"), under("ID")] {
        assert_eq!(shape(&text), [(0, vec![3, 3])], "{text}");
    }
    assert_eq!(shape(&under("polygon_id")), [(0, vec![3]), (1, vec![3])]);
    let rows = [labelled("7,0", OUTER), labelled("7,1", INNER), labelled("8,0", INNER)].concat();
    assert_eq!(shape(&format!("id,ring,x,y\n{rows}")), [(0, vec![3, 3]), (1, vec![3])]);
    let zones = parse_dataset(under("name")).unwrap();
    assert_eq!(zones.areas().unwrap()[1].feature(), Some(3));

    assert_refused(parse_polygon(under("owner")), Ambiguous, "\"owner\" may group");
    assert_refused(parse_polygon(format!("{OUTER}0,0\n{INNER}")), Ambiguous, "point 4");
    assert_refused(parse_polygon(format!("{OUTER}\n{INNER}\n5,5\n")), Ambiguous, "point 6");
    let mixed = "ring,x,y\na,0,0\nb,1,1\na,9,0\nb,2,1\na,0,9\nb,1,2\n";
    assert_refused(parse_polygon(mixed), Ambiguous, "stand together");
}

#[test]
fn one_ring_stays_whole() {
    for (text, corners) in [
        (OUTER.replace('\n', "\n\n"), 3),
        (format!("{OUTER}0,0\n0,0\n"), 5),
        (format!("{OUTER}0,0\n-4,0\n0,-4\n"), 6),
        (format!("{OUTER}0,0\n{INNER}1,1\n0,0\n"), 9),
        ("0,0\n4,0\n4,4\n\n2,6\n0,4\n0,0\n".to_owned(), 6),
        ("id,x,y\n1,0,0\n2,9,0\n3,0,9\n".to_owned(), 3),
    ] {
        assert_eq!(shape(&text), [(0, vec![corners])], "{text}");
    }
}

#[test]
fn separate_polygons_stay_separate() {
    let outer = "(0 0, 9 0, 0 9, 0 0)";
    let inner = "(1 1, 2 1, 1 2, 1 1)";
    let parts = format!("POLYGON EMPTY MULTIPOLYGON (EMPTY, ({outer}, EMPTY, {inner}), ({inner}))");
    assert_eq!(shape(&parts), [(1, vec![3, 3]), (1, vec![3])]);
    assert_eq!(parse_polygon(&parts).unwrap().locate([1.25, 1.25]), Location::Inside);
    let geojson =
        r#"{"type":"MultiPolygon","coordinates":[[],[[],[[0,0,5],[9,0,6],[0,9,7],[0,0,5]]]]}"#;
    assert_eq!(shape(geojson), [(0, vec![3])]);
    assert_eq!(
        parse_dataset(geojson).unwrap().areas().unwrap()[0].heights().unwrap(),
        [5.0, 6.0, 7.0]
    );
    assert_eq!(shape(&format!("LINESTRING {outer} LINESTRING {inner}")), [(0, vec![3, 3])]);

    for second in [inner, outer] {
        let nested = format!("POLYGON ({outer}) POLYGON ({second})");
        assert_eq!(shape(&nested), [(0, vec![3]), (1, vec![3])]);
        assert_refused(parse_polygon(nested), Unsupported, "overlaps");
    }
}

#[test]
fn a_poly_file_may_have_junctions_and_repeats() {
    // A wall from (2, 0) to (2, 3) meets two sides, and the room to its right is a hole.
    let poly = "7 2 0 1\n1 0 0 1\n2 4 0\n3 4 3\n4 0 3 1\n5 2 0\n6 2 3\n7 0 0\n\
                8 0\n1 1 2\n2 2 3\n3 3 4\n4 4 7\n5 7 1\n6 5 6\n7 6 5\n8 3 3\n1\n1 3 1\n";
    let region = parse_polygon(poly).unwrap();
    assert_eq!([[1, 1], [3, 1]].map(|p| region.locate(p)), [Location::Inside, Location::Outside]);
    assert_eq!(parse_dataset(poly).unwrap().segments().unwrap().edges().len(), 8);
}
