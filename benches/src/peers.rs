//! The other triangulators, each given its own point type outside the clock.

use crate::seconds;
use planum_testkit::Xy;
use spade::{DelaunayTriangulation, Point2, Triangulation};

/// A call of spade's bulk load, which returns the number of triangles.
pub fn spade(points: &[Xy]) -> impl Fn() -> usize + use<> {
    let points: Vec<Point2<f64>> = points.iter().map(|&point| point.into()).collect();
    move || {
        let mesh = DelaunayTriangulation::<Point2<f64>>::bulk_load(points.clone());
        mesh.map_or(0, |mesh| mesh.num_inner_faces())
    }
}

/// A call of delaunator, which returns the number of triangles.
pub fn delaunator(points: &[Xy]) -> impl Fn() -> usize + use<> {
    let points: Vec<_> = points.iter().map(|&[x, y]| delaunator::Point { x, y }).collect();
    move || delaunator::triangulate(&points).len()
}

/// The seconds that spade's bulk load takes, as the best of three.
pub fn spade_seconds(points: &[Xy]) -> f64 {
    seconds(3, spade(points))
}

/// The seconds that the faster of spade and delaunator takes, each as the best of three.
pub fn fastest_seconds(points: &[Xy]) -> f64 {
    spade_seconds(points).min(seconds(3, delaunator(points)))
}
