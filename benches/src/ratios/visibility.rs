//! How the time of a ray query grows with the polygon, and what guards and views cost.

use anyhow::Result;
use planum_benches::memory::peak_bytes;
use planum_benches::{heading, ratio, row, seconds, time};
use planum_testkit::{Xy, galleries, points};
use planum_triangulate::{Polygon, Triangulation, triangulate_polygon};
use planum_visibility::{Location, RayShooter, guards_of, visibility_polygon_of};
use std::f64::consts::TAU;
use std::time::Instant;

type Shape = fn(usize) -> Vec<Xy>;
const SHAPES: [(&str, Shape); 3] = [
    ("comb", |corners| galleries::comb(corners / 3)),
    ("spiral of √n / 4 turns", |corners| galleries::spiral(corners, corners.isqrt() / 4)),
    ("spiral of 10 turns", |corners| galleries::spiral(corners, 10)),
];
const QUERIES: usize = 100_000;

pub(crate) fn run(part: &str) -> Result<()> {
    planum_benches::print_tables(part, &[("rays", rays), ("guards", guards)])
}

fn triangulated(ring: Vec<Xy>) -> Result<Triangulation> {
    Ok(triangulate_polygon(&Polygon::from_ring(ring)?)?.into_triangulation())
}

/// The centre of the triangle so far along the list.
fn centre(mesh: &Triangulation, share: f64) -> Xy {
    let triangle = mesh.triangles()[(share * mesh.triangles().len() as f64) as usize];
    let [a, b, c] = triangle.map(|corner| mesh.points()[corner as usize]);
    [(a.x + b.x + c.x) / 3.0, (a.y + b.y + c.y) / 3.0]
}

/// The seconds a query takes and the seconds to prepare, and the peak bytes a corner.
fn shoot(ring: Vec<Xy>) -> Result<(f64, f64, usize)> {
    let (mesh, start) = (triangulated(ring)?, Instant::now());
    let (shooter, bytes) = peak_bytes(|| RayShooter::of(&mesh));
    let (shooter, prepared) = (shooter?, start.elapsed().as_secs_f64());
    let rays: Vec<(Xy, (f64, f64))> = (points::uniform(QUERIES, 1).into_iter())
        .map(|[place, angle]| (centre(&mesh, place), (TAU * angle).sin_cos()))
        .filter(|ray| shooter.locate(ray.0) == Location::Inside)
        .collect();
    let all = seconds(5, || rays.iter().filter(|ray| shooter.shoot(ray.0, ray.1).is_ok()).count());
    Ok((all / rays.len() as f64, prepared, bytes / mesh.points().len()))
}

fn rays() -> Result<()> {
    heading(
        "A ray from a random triangle in a random direction, point location included",
        &[
            "Polygon",
            "10⁴ corners",
            "10⁶ corners",
            "Ratio",
            "`RayShooter::of`, 10⁶",
            "Peak heap a corner",
        ],
    );
    for (name, shape) in SHAPES {
        let ((small, ..), (large, prepared, bytes)) =
            (shoot(shape(10_000))?, shoot(shape(1_000_000))?);
        row(&[
            name.into(),
            time(small),
            time(large),
            ratio(large, small),
            time(prepared),
            format!("{bytes} B"),
        ]);
    }
    Ok(())
}

fn guards() -> Result<()> {
    heading(
        "Triangulated polygons of 10⁵ corners",
        &["Polygon", "Guards", "`guards_of`", "`visibility_polygon_of`"],
    );
    for (name, shape) in SHAPES {
        let mesh = triangulated(shape(100_000))?;
        row(&[
            name.into(),
            guards_of(&mesh)?.vertices().len().to_string(),
            time(seconds(2, || guards_of(&mesh))),
            time(seconds(2, || visibility_polygon_of(&mesh, centre(&mesh, 0.5)))),
        ]);
    }
    Ok(())
}
