//! Any bytes as WKT: the segments are valid, and the points come back from the WKT that we write.
#![no_main]

use planum_io::{InputFormat, OutputFormat, ReadOptions, Shapes};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().format(InputFormat::Wkt);
    let Ok(read) = planum_io::parse_segments_with(bytes, &options) else { return };
    Shapes::edges(read.points(), read.edges()).unwrap();
    let mut written = Vec::new();
    Shapes::points(read.points()).unwrap().write_to(&mut written, OutputFormat::Wkt).unwrap();
    assert_eq!(planum_io::parse_points(written).unwrap(), read.points());
    if let Ok(polygon) = planum_io::parse_polygon_with(bytes, &options) {
        assert_eq!(polygon.points(), read.points());
    }
});
