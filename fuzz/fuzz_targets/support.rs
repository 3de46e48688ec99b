//! Every layer is a plane graph that connects its rectangles, and a hitting set hits them all.
//! Discs get a plane support, and other sets one that says truly whether it is plane.
#![no_main]

use planum_fuzz::Points;
use planum_predicates::{Point, Rect};
use planum_support::{
    ConvexRegion, PlanarGraph, SupportOptions, hitting_set, region_support, set_support,
    support_with, verify_rectangles, verify_support,
};

libfuzzer_sys::fuzz_target!(|input: (Points<80>, u8, bool, bool)| {
    let (Points(all), split, prune, short) = input;
    let (points, corners) = all.split_at(usize::from(split) % (all.len() + 1));
    let rectangles: Vec<Rect> = corners
        .chunks_exact(2)
        .map(|pair| Rect::spanning(pair[0].into(), pair[1].into()))
        .collect();
    let options = SupportOptions::new().prune(prune).short(short);
    let support = support_with(points, &rectangles, &options).unwrap();
    let mut served = 0;
    for layer in support.layers() {
        assert!(PlanarGraph::from_edges(points, layer.edges()).is_ok());
        let own = layer.rectangles().iter().map(|&index| rectangles[index as usize]);
        assert_eq!(verify_rectangles(points, own, layer.edges()), Ok(()));
        served += layer.rectangles().len();
    }
    assert_eq!(served, rectangles.len());

    let radius = |pair: &[[f64; 2]]| Point::from(pair[0]).distance(pair[1].into()).min(f64::MAX);
    let discs: Vec<ConvexRegion> =
        corners.chunks_exact(2).map(|pair| ConvexRegion::disc(pair[0], radius(pair))).collect();
    let of_discs = region_support(points, &discs).unwrap();
    assert!(PlanarGraph::from_edges(points, of_discs.edges()).is_ok());
    assert_eq!(verify_support(of_discs.edges(), of_discs.members()), Ok(()));

    let strided = |stride: usize| (stride as u32 - 2..points.len() as u32).step_by(stride);
    let of_sets = set_support(points, (2..5).map(strided)).unwrap();
    assert_eq!(PlanarGraph::from_edges(points, of_sets.edges()).is_ok(), of_sets.is_plane());
    assert_eq!(verify_support(of_sets.edges(), of_sets.members()), Ok(()));

    let hitting = hitting_set(points, &rectangles).unwrap();
    assert!(hitting.lower_bound() <= hitting.chosen().len());
    for (rectangle, index) in rectangles.iter().zip(0..) {
        let holds = |point: &[f64; 2]| rectangle.contains(Point::from(*point));
        let hit = hitting.chosen().iter().any(|&chosen| holds(&points[chosen as usize]));
        assert_eq!(hit, points.iter().any(holds));
        assert_ne!(hit, hitting.empty_rectangles().contains(&index));
    }
});
