//! `geo-types` values go in as they are, and results convert back.
#![allow(clippy::print_stdout)]

use geo_types::{MultiPolygon, point, polygon};
use planum_dcel::{Polygon, Triangulation};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = polygon![(x: 0.0, y: 0.0), (x: 4.0, y: 0.0), (x: 4.0, y: 3.0), (x: 0.0, y: 3.0)];
    let region = Polygon::try_from(&field)?;
    println!("the well is {:?}", region.locate(point!(x: 1.0, y: 1.0)));

    let mesh = Triangulation::from_triangles(field.exterior().coords(), [[0, 1, 2], [0, 2, 3]])?;
    println!("{:?}", MultiPolygon::from(&mesh));
    Ok(())
}
