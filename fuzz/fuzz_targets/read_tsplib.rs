//! Any bytes as TSPLIB or as the rows of its section: the points are finite, and come back.
#![no_main]

use planum_io::{InputFormat, ReadOptions, parse_points, parse_points_with};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().format(InputFormat::Tsplib);
    for file in [bytes, &[b"NODE_COORD_SECTION\n", bytes].concat()] {
        let Ok(points) = parse_points_with(file, &options) else { continue };
        assert!(points.iter().all(|point| point.is_finite()));
        let rows: String = points.iter().map(|p| format!("1 {:e} {:e}\n", p.x, p.y)).collect();
        let clean = format!("DIMENSION: {}\nNODE_COORD_SECTION\n{rows}EOF\n", points.len());
        assert_eq!(parse_points(clean).unwrap(), points);
    }
});
