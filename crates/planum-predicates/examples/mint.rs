//! The convex hull of `mint` points, which glam, nalgebra and cgmath all convert to.
#![allow(clippy::print_stdout)]

use mint::Point2;
use planum_predicates::{InputError, Point, circumcentre, convex_hull};

fn main() -> Result<(), InputError> {
    let points = [[0.0f32, 0.0], [4.0, 0.0], [1.0, 1.0], [0.0, 3.0]].map(Point2::from);
    println!("hull: {:?}", convex_hull(points)?);

    let [a, b, _, c] = points.map(Point::from);
    let centre: Option<Point2<f64>> = circumcentre(a, b, c).map(|exact| exact.rounded().into());
    println!("centre of the circle through it: {centre:?}");
    Ok(())
}
