//! Any bytes in any format: features, heights, properties and areas all join to the points.
#![no_main]

use planum_io::{InputFormat, ReadOptions, parse_dataset_with, parse_points_with};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let plain = ReadOptions::new();
    let skipping = ReadOptions::new().skip_missing(true);
    let table = skipping.clone().format(InputFormat::Table);
    let with_height = skipping.clone().columns([2, 1, 3]);
    for options in [plain, skipping, table, with_height] {
        let Ok(data) = parse_dataset_with(bytes, &options) else { continue };
        let points = data.points();
        assert_eq!(parse_points_with(bytes, &options).unwrap(), points);
        assert!(points.iter().all(|point| point.is_finite()));
        assert!(data.heights().is_none_or(|heights| heights.len() == points.len()));
        assert!(data.features().flat_map(|feature| feature.points()).eq(0..points.len()));
        let empty = data.features().filter(|feature| feature.points().is_empty());
        assert!(empty.map(|feature| feature.index()).eq(data.skipped().iter().copied()));
        for name in data.property_names() {
            assert_eq!(data.texts(name).unwrap().len(), points.len());
        }
        for area in data.areas().iter().flatten() {
            let Some(ids) = area.point_ids() else { continue };
            assert!(ids.iter().map(|&id| &points[id as usize]).eq(area.polygon().points()));
        }
    }
});
