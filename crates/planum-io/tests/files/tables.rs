use crate::{POINTS, assert_refused, assert_sample, pairs};
use planum_io::ReadErrorKind::{Ambiguous, Count, Encoding, Geometry, Limit, Number, Syntax};
use planum_io::{
    DecimalMark, ReadOptions, Rect, parse_points, parse_points_with, parse_rectangles,
};
use planum_testkit::{points, strategies};
use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

const ROWS: &str = "0.5,1\n4,-2.25\n3,7\n1200.5,3\n";

fn rows(delimiter: &str) -> String {
    ROWS.replace(',', delimiter)
}

#[test]
fn encodings_and_line_ends() {
    let text = format!("Malmö\nx\ty\n{}", rows("\t"));
    for end in ["\n", "\r\n", "\r"] {
        let text = text.replace('\n', end);
        for marked in [text.clone(), format!("\u{feff}{text}")] {
            assert_sample(&marked);
            assert_sample(marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
            assert_sample(marked.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
        }
        assert_sample(text.chars().map(|symbol| symbol as u8).collect::<Vec<_>>());
        let faulty = format!("0 0{end}{end}1 a");
        assert_eq!(parse_points(faulty).unwrap_err().line(), Some(3));
    }
    assert_sample(format!("{ROWS}\x1a"));
    assert_refused(parse_points(b"PK\x03\x04"), Encoding, "save the table as CSV");
    assert_refused(parse_points([0; 100]), Encoding, "binary");
}

#[test]
fn what_stands_above_and_between_the_rows() {
    let tops = [
        "",
        "x,y\n",
        "\"X\",\"Y\"\n",
        "x (m),y (m)\n",
        "POINT_X,POINT_Y\n",
        "xcoord,ycoord\n",
        "decimalLongitude,decimalLatitude\n",
        "a,b\n",
        "x,y\nm,m\n",
        "x,y\n[m],[m]\n",
        "4\n",
        "Survey\n\nx,y\n",
        "Survey of the north field\n",
        "Survey of x and y\nx,y\n",
        "# note\n",
        "[Survey]\n",
        "Station,12\nx,y\n",
        "Survey of 12 May 2024\n",
        "// it's 5\" wide\n% b\n",
    ];
    for delimiter in [",", ", ", ";", "\t", " ", "  \t ", "|"] {
        for top in tops {
            assert_sample(top.replace(',', delimiter) + &rows(delimiter));
        }
        let spaced = rows(delimiter).replace('\n', &format!("\n \n# 1 2\n{delimiter}\n"));
        assert_sample(spaced);
        assert_sample(rows(delimiter).replace('\n', " # checked, twice\n"));
        assert_sample(rows(delimiter).replace('\n', &format!("{delimiter}\n")));
        assert_sample(rows(delimiter).replace('\n', &format!("{delimiter}9\n")));
    }
    for empty in ["", "\n\n", "x,y\n", "# nothing\n"] {
        assert_eq!(parse_points(empty).unwrap(), []);
    }
}

#[test]
fn columns_in_any_order() {
    assert_sample("name,Y,X\nMálaga,1,0.5\n\"Köln,\n\"\"Dom\"\"\",-2.25,4\n,7,3\n\"#4\",3,1200.5");
    assert_sample(
        "id, note, Lat, LON\n1, \"a, b\", 1, 0.5\n2,,-2.25,4\n3,5\" pipe,7,3\n4,,3,1200.5",
    );
    assert_sample(
        "name, x, y, z\nOld mill, 0.5, 1, 9\nb, 4, -2.25, 9\nc, 3, 7, 9\nd, 1200.5, 3, 9",
    );
    assert_sample("x,y,depth\n-,-,m\n0.5,1,9\n4,-2.25,9\n3,7,9\n1200.5,3,9");
    assert_sample("lat lon\n1,0.5\n-2.25,4\n7,3\n3,1200.5");
    assert_sample("Northing;Easting;note\n1;0,5\n-2,25;4;a\n7;3\n3;1200,5\n");
    assert_sample("# columns: id y x\n# ---\n1 1 0.5\n2 -2.25 4\n3 7 3\n4 3 1200.5\n");
    assert_sample("#,y,x\n1,1,0.5\n2,-2.25,4\n3,7,3\n4,3,1200.5\n");
    assert_sample("A 0.5 1\nB 4 -2.25\n\"C D\" 3 7\nE 1200.5 3\n");
    assert_sample("\tx\ty\n\t0.5\t1\n\t4\t-2.25\nc\t3\t7\n\t1200.5\t3\n");
    let with =
        |text, columns: &[&str]| parse_points_with(text, &ReadOptions::new().columns(columns));
    let table = "Depth,Flow,Heat\n1,2,3\n";
    for columns in [["heat", "DEPTH"], ["3", "1"], ["3", "Depth"]] {
        assert_eq!(pairs(&with(table, &columns).unwrap()), [[3.0, 1.0]]);
    }
    assert_eq!(with("1 2 New York\n3 4 Rome\n", &["1", "2"]).unwrap().len(), 2);
    assert_refused(with(table, &["heat", "cold"]), Ambiguous, "no column is named \"cold\"");
    assert_refused(with(table, &["1", "4"]), Number, "line 2: column 4");
    assert_refused(with(table, &["0", "1"]), Ambiguous, "from 1");
    assert_refused(with(table, &["heat"]), Ambiguous, "2 columns are needed");
}

#[test]
fn numbers_as_they_are_typed() {
    for delimiter in [";", "\t", " "] {
        assert_sample(rows(delimiter).replace('.', ","));
    }
    assert_sample("\"0,5\",1\n4,\"-2,25\"\n3,7\n\"1.200,5\",3\n");
    assert_sample("0,5;1\n4;\u{2212}2,25\n3;7\n1\u{a0}200,5;3\n");
    assert_sample("5e-1,+1\n4.,-2.25°\n\u{ff13},7\n\"1,200.5\",\u{a0}3\n");
    let x = |text, options: &ReadOptions| parse_points_with(text, options).unwrap()[0].x;
    let plain = ReadOptions::new();
    for text in ["1 ,5\n", "1, 5\n", "1,\t5\n"] {
        assert_eq!(pairs(&parse_points(text).unwrap()), [[1.0, 5.0]]);
    }
    assert_eq!(x("1,200;3\n", &plain), 1.2);
    assert_eq!(x("1.200;3\n", &plain), 1.2);
    assert_eq!(x("1.200;3,5\n", &plain), 1200.0);
    assert_eq!(x("1,200\t3.5\n", &plain), 1200.0);
    assert_eq!(x("1,200\t3\n", &plain.clone().decimal_mark(DecimalMark::Point)), 1200.0);
    assert_eq!(x("1,200\t3\n", &plain.decimal_mark(DecimalMark::Comma)), 1.2);
}

#[test]
fn no_row_is_dropped_or_misread() {
    for (text, kind, message) in [
        ("x,y\n0,0\nNaN,1\n", Number, "line 3: column 1: \"NaN\" is not a finite"),
        ("0 0\n1 1e999\n", Number, "line 2"),
        ("x,y\n0,0\n2,\n", Number, "line 3: column 2: the coordinate is missing"),
        ("1 one\n2 2\n3 3\n", Number, "line 1"),
        ("one 1\n2 2\n3 3\n", Number, "line 1"),
        ("1,\n2,2\n", Number, "line 1"),
        ("1;1\n2,2\n3,3\n", Number, "line 1"),
        ("1m,1m\n2,2\n", Number, "line 1"),
        ("1 1\nx,y\n2,2\n", Syntax, "line 1"),
        ("NA,NA\n2,2\n", Number, "line 1"),
        ("x,y\nn/a,n/a\n2,2\n", Number, "line 2"),
        ("x,y\n#N/A,1\n2,2\n", Number, "line 2"),
        ("1 2\n3 4x\n", Number, "line 2"),
        ("0.5;1\n1,5;2\n", Number, "line 2"),
        ("1 2\nend\n", Number, "line 2"),
        ("Dear reader\n", Number, "line 1: expected 2 numbers"),
        ("x,y\n1,200.5,3\n", Syntax, "line 2: the row has 3 columns"),
        ("1,200.5,3\n4,5\n", Syntax, "line 2"),
        ("x\ty\tz\n1\t\t3\n4\t5\t6\n", Number, "line 2: column 2"),
        ("x,y,name\n1,2,\"a\n3,4,b\n", Syntax, "line 2: a quote"),
        ("x,y,name\n1,2,\"a\n3,4,\"b\"\n", Syntax, "line 2: a quote"),
        ("1,2\nx,y\n3,4\n", Syntax, "line 1"),
        ("3\n1 2\n3 4\n", Count, "line 1"),
        ("depth,flow,heat\n1,2,3\n", Ambiguous, "\"depth\", \"flow\", \"heat\""),
        ("x,y,lon,lat\n1,2,3,4\n", Ambiguous, "several columns"),
        ("id,x\n1,2\n", Ambiguous, "--columns"),
        ("1 5 5\n2 6 9\n3 7 4\n", Ambiguous, "counts the rows"),
        ("v 1 2 0\nf 1 2 3\n", Ambiguous, "--columns"),
        ("1\t2\n1,200\t3\n", Ambiguous, "line 2: the comma in \"1,200\""),
        ("name,x,y\n#1,2,3\n", Ambiguous, "line 2"),
        ("name,x,y\na,2,3\nTotal,2,3\n,,\n", Ambiguous, "line 3"),
    ] {
        assert_refused(parse_points(text), kind, message);
    }
    assert_refused(parse_points("1,".repeat(20_000)), Limit, "16384 columns");
    assert_refused(parse_points_with(ROWS, &ReadOptions::new().size_limit(9)), Limit, "9 bytes");
}

#[test]
fn rectangles() {
    for text in [
        "0 1 2 3\n",
        "x1,y1,x2,y2\n0,1,2,3\n",
        "id;max_x;max_y;min_x;min_y\n7;2;3;0;1\n",
        "[[0, 1, 2, 3]]",
        r#"{"rectangles": [{"x0": 0, "x1": 2, "y0": 1, "y1": 3}]}"#,
    ] {
        assert_eq!(parse_rectangles(text).unwrap(), [Rect::new(0.0, 1.0, 2.0, 3.0)], "{text}");
    }
    assert_eq!(parse_rectangles("1 2 1 2\n1 2 2 2\n").unwrap().len(), 2);
    assert_refused(parse_rectangles("0 0 1 1\n5 0 1 1\n"), Geometry, "line 2");
    assert_refused(parse_rectangles("[[0,0,1,1],\n[0,5,1,1]]"), Geometry, "line 2");
    assert_refused(parse_rectangles("x,y,width,height\n0,0,1,1\n"), Ambiguous, "columns");
    assert_refused(parse_rectangles(ROWS), Number, "expected 4 numbers");
}

#[test]
fn a_long_table_keeps_its_order_and_its_line_numbers() {
    let many = points::uniform(40_000, 1);
    let mut lines: Vec<String> = many.iter().map(|[x, y]| format!("{x} {y}\n")).collect();
    assert_eq!(pairs(&parse_points(lines.concat()).unwrap()), many);
    for line in [39_000, 20_001] {
        lines[line - 1] = "1 ?\n".into();
        assert_eq!(parse_points(lines.concat()).unwrap_err().line(), Some(line));
    }
}

proptest! {
    #![proptest_config(strategies::config(400))]

    #[test]
    fn whatever_a_csv_writer_makes(
        rows in vec(([strategies::coordinate(), strategies::coordinate()], "[a-cé 1,;\t\"\n]{0,6}"), 0..8),
        delimiter in select(&b",;\t|"[..]),
        quote_all: bool,
        crlf: bool,
        turn in 0..3usize,
        mark in select(&[".", ","][..]),
    ) {
        let style = if quote_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
        let end = if crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
        let mut builder = csv::WriterBuilder::new();
        let mut writer = builder.delimiter(delimiter).quote_style(style).terminator(end).from_writer(vec![]);
        let cells = rows.iter().map(|([x, y], name)| [format!("{y:?}").replace('.', mark), name.clone(), format!("{x:e}").replace('.', mark)]);
        for mut record in [["Y", "name", "X"].map(String::from)].into_iter().chain(cells) {
            record.rotate_left(turn);
            writer.write_record(record).unwrap();
        }
        let read = parse_points(writer.into_inner().unwrap()).unwrap();
        prop_assert_eq!(pairs(&read), rows.iter().map(|row| row.0).collect::<Vec<_>>());
    }

    #[test]
    fn a_spoiled_cell_is_reported_at_its_line(
        row in 0..4usize,
        column in 0..2usize,
        spoiled in select(&["", "nan", "-inf", "n/a", "#DIV/0!", "1.2.3", "--1", "1e", "ca.5", "(5)"][..]),
        delimiter in select(&[",", ";", "\t", " "][..]),
        has_header: bool,
    ) {
        let mut cells = POINTS.map(|point| point.map(|value| value.to_string()));
        cells[row][column] = spoiled.to_owned();
        let header = has_header.then(|| ["x", "y"].join(delimiter));
        let lines: Vec<String> = header.into_iter().chain(cells.map(|row| row.join(delimiter))).collect();
        let line = parse_points(lines.join("\n")).unwrap_err().line();
        prop_assert_eq!(line, Some(1 + row + usize::from(has_header)));
    }
}
