//! What a terminal shows of a triangulation.

use indicatif::HumanCount;
use planum_io::{Rect, Triangulation};

pub(crate) fn of_mesh(mesh: &Triangulation) -> String {
    let count = |count: usize| HumanCount(count as u64).to_string();
    let with = |all: usize, some: usize, what: &str| match some {
        0 => count(all),
        _ => format!("{} ({} {what})", count(all), count(some)),
    };
    let mut rows = vec![
        ("Points", with(mesh.points().len(), mesh.duplicates().len(), "repeated")),
        ("Triangles", count(mesh.triangles().len())),
        ("Edges", with(mesh.edge_count(), mesh.loose_edges().len(), "in no triangle")),
        ("Weight", rounded(mesh.weight())),
    ];
    rows.extend(Rect::bounding(mesh.points()).map(|bounds| {
        let [x0, y0, x1, y1] = <[f64; 4]>::from(bounds).map(rounded);
        ("Extent", format!("x {x0} to {x1}, y {y0} to {y1}"))
    }));
    rows.iter().map(|(name, value)| format!("{name:<11}{value}")).collect::<Vec<_>>().join("\n")
}

/// Ten significant digits, with an exponent only where zeros would be hard to count.
fn rounded(value: f64) -> String {
    let short =
        format!("{value:.9e}").parse().ok().filter(|v: &f64| v.is_finite()).unwrap_or(value);
    match short.abs() {
        f64::INFINITY => "beyond 1.8e308".to_owned(),
        0.0 | 1e-4..1e15 => short.to_string(),
        _ => format!("{short:e}"),
    }
}
