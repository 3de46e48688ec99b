//! Any bytes as a table: the values are valid, and neither blank lines nor UTF-16 change them.
#![no_main]

use planum_io::{InputFormat, ReadOptions, parse_points_with, parse_rectangles_with};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = ReadOptions::new().format(InputFormat::Table);
    if let Ok(rectangles) = parse_rectangles_with(bytes, &options) {
        assert!(rectangles.iter().all(|rect| rect.is_valid()));
    }
    for columns in [&[][..], &["2", "1"], &["a", "3"]] {
        let options = options.clone().columns(columns);
        let Ok(points) = parse_points_with(bytes, &options) else { continue };
        assert!(points.iter().all(|point| point.is_finite()));
        let Ok(text) = std::str::from_utf8(bytes) else { continue };
        if !text.contains(['\0', '\x1a', '\u{feff}']) {
            let saved = format!("\u{feff}\r\n{}", text.replace("\r\n", "\n").replace('\n', "\r\n"));
            let saved: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
            assert_eq!(parse_points_with(saved, &options).unwrap(), points);
        }
    }
});
