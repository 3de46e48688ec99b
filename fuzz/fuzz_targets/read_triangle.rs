//! Any bytes as a `.node` or `.poly` file, or of no stated format: segments and regions are valid.
#![no_main]

use planum_io::{InputFormat, Location, OutputFormat, ReadOptions, Shapes};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [node, poly] = [InputFormat::Node, InputFormat::Poly].map(|f| ReadOptions::new().format(f));
    for options in [&node, &poly, &ReadOptions::new()] {
        let Ok(read) = planum_io::parse_segments_with(bytes, options) else { continue };
        let mut written = Vec::new();
        let shapes = Shapes::edges(read.points(), read.edges()).unwrap();
        shapes.write_to(&mut written, OutputFormat::Node).unwrap();
        assert_eq!(planum_io::parse_points_with(written, &node).unwrap(), read.points());
        if let Ok(region) = planum_io::parse_polygon_with(bytes, options) {
            assert!(region.points().iter().all(|point| read.points().contains(point)));
            assert!(read.holes().iter().all(|hole| region.locate(hole) == Location::Outside));
        }
    }
});
