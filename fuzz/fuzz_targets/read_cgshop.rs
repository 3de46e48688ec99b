//! Any bytes as a CG:SHOP instance, or as its numbers: every accepted triangulation is a full one.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let count = bytes.first().map_or(0, |&first| usize::from(first % 10)).min(bytes.len());
    let (places, edges) = bytes.split_at(count);
    let [xs, ys] = [0, 4].map(|shift| places.iter().map(|b| b >> shift & 7).collect::<Vec<_>>());
    let edges: Vec<[u8; 2]> = edges.iter().map(|byte| [byte & 15, byte >> 4]).collect();
    let built = format!(r#"{{"points_x":{xs:?},"points_y":{ys:?},"triangulations":[{edges:?}]}}"#);
    for file in [bytes, built.as_bytes()] {
        let Ok(instance) = planum_io::parse_cgshop(file) else { continue };
        for mesh in instance.triangulations() {
            assert_eq!((mesh.validate(), mesh.points()), (Ok(()), instance.points()));
            assert!(mesh.fills_hull());
        }
    }
});
