//! Every layer is a plane graph that connects its rectangles, and a hitting set hits them all.
#![no_main]

use planum_fuzz::Points;
use planum_predicates::{Point, Rect};
use planum_support::{PlanarGraph, SupportOptions, hitting_set, support_with, verify_rectangles};

libfuzzer_sys::fuzz_target!(|input: (Points<80>, u8, bool)| {
    let (Points(all), split, prune) = input;
    let (points, corners) = all.split_at(usize::from(split) % (all.len() + 1));
    let rectangles: Vec<Rect> = corners
        .chunks_exact(2)
        .map(|pair| Rect::spanning(pair[0].into(), pair[1].into()))
        .collect();
    let support = support_with(points, &rectangles, &SupportOptions::new().prune(prune)).unwrap();
    let mut served = 0;
    for layer in support.layers() {
        assert!(PlanarGraph::from_edges(points, layer.edges()).is_ok());
        let own = layer.rectangles().iter().map(|&index| rectangles[index as usize]);
        assert_eq!(verify_rectangles(points, own, layer.edges()), Ok(()));
        served += layer.rectangles().len();
    }
    assert_eq!(served, rectangles.len());

    let hitting = hitting_set(points, &rectangles).unwrap();
    assert!(hitting.lower_bound() <= hitting.chosen().len());
    for (rectangle, index) in rectangles.iter().zip(0..) {
        let holds = |point: &[f64; 2]| rectangle.contains(Point::from(*point));
        let hit = hitting.chosen().iter().any(|&chosen| holds(&points[chosen as usize]));
        assert_eq!(hit, points.iter().any(holds));
        assert_ne!(hit, hitting.empty_rectangles().contains(&index));
    }
});
