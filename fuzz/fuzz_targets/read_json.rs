//! Any bytes as JSON or GeoJSON: what is accepted is valid, and comes back from our own JSON.
#![no_main]

use planum_io::{InputFormat, OutputFormat, ReadOptions, Shapes};

fn json(shapes: &Shapes<'_>) -> Vec<u8> {
    let mut bytes = Vec::new();
    shapes.write_to(&mut bytes, OutputFormat::Json).unwrap();
    bytes
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().format(InputFormat::Json);
    if let Ok(read) = planum_io::parse_segments_with(bytes, &options) {
        let written = json(&Shapes::edges(read.points(), read.edges()).unwrap());
        assert_eq!(planum_io::parse_segments(written).unwrap(), read);
    }
    if let Ok(polygon) = planum_io::parse_polygon_with(bytes, &options) {
        let written = json(&Shapes::polygons(polygon.rings()).unwrap());
        assert_eq!(planum_io::parse_polygon(written).unwrap(), polygon);
    }
    if let Ok(rectangles) = planum_io::parse_rectangles_with(bytes, &options) {
        assert!(rectangles.iter().all(|rect| rect.is_valid()));
    }
    if let Ok(mesh) = planum_io::parse_triangulation(bytes) {
        assert_eq!(mesh.validate(), Ok(()));
        let read = planum_io::parse_triangulation(json(&Shapes::of(&mesh))).unwrap();
        assert_eq!((read.points(), read.triangles()), (mesh.points(), mesh.triangles()));
        assert!(read.edges().eq(mesh.edges()));
    }
});
