//! Arbitrary floats give a valid triangulation that keeps its rule, or the index of a bad point.
#![no_main]

use planum_fuzz::Points;
use planum_triangulate::{EdgeRule, InputError, delaunay, linf_delaunay, ri};

libfuzzer_sys::fuzz_target!(|points: Points<80, false>| {
    let points = points.0;
    let bad = points.iter().position(|point| !point.iter().all(|value| value.is_finite()));
    for (result, rule) in [
        (delaunay(&points), EdgeRule::Delaunay),
        (linf_delaunay(&points), EdgeRule::LinfDelaunay),
        (ri(&points), EdgeRule::Ri),
    ] {
        match result {
            Ok(mesh) => {
                assert_eq!((bad, mesh.validate(), rule.check(&mesh)), (None, Ok(()), Ok(())));
                assert!(rule != EdgeRule::Delaunay || mesh.fills_hull());
            }
            Err(error) => {
                assert!(matches!(error, InputError::NotFinite { index, .. } if Some(index) == bad))
            }
        }
    }
});
