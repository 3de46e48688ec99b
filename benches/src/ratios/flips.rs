//! Flip distance, the pentagon search and counting, and the bounds reached on CG:SHOP instances.

use planum_benches::memory::peak_bytes;
use planum_benches::{data_folder, heading, ratio, row, time};
use planum_flips::{FlipOptions, SearchControl, Triangulation};
use planum_testkit::points;
use rand::RngExt;
use std::time::{Duration, Instant};

pub(crate) fn run(part: &str) -> anyhow::Result<()> {
    planum_benches::print_tables(
        part,
        &[("distance", distance), ("pentagon", pentagon), ("count", count), ("bounds", bounds)],
    )
}

/// These calls are long enough to be timed once.
pub(crate) fn timed<T>(call: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (call(), start.elapsed().as_secs_f64())
}

pub(crate) fn megabytes(bytes: usize) -> String {
    format!("{:.1} MB", bytes as f64 / 1e6)
}

/// Tries to flip each edge a hundred times on average, in random order. With `stretch`, a flip is
/// made only if it gives a longer edge, which leads much farther from the Delaunay triangulation.
pub(crate) fn shaken(mesh: &Triangulation, stretch: bool, seed: u64) -> Triangulation {
    let (mut mesh, sides, mut rng) = (mesh.clone(), mesh.half_edges().len(), points::rng(seed));
    // Runs of nearby half-edges keep this in the cache.
    for _ in 0..50 * sides / 1024 {
        let start = rng.random_range(0..sides);
        for _ in 0..1024 {
            let id = ((start + rng.random_range(0..4096)) % sides) as u32;
            let lengthens = mesh.half_edge(id).and_then(|side| {
                let corners = [side.origin(), side.target(), side.apex(), side.opposite()?.apex()];
                let [a, b, c, d] = corners.map(|corner| corner.point());
                Some(planum_predicates::compare_distances(a, b, c, d).is_le())
            });
            if !stretch || lengthens == Some(true) {
                let _ = mesh.flip(id);
            }
        }
    }
    mesh
}

fn distance() -> anyhow::Result<()> {
    heading(
        "Exact flip distance on a 300 × 300 lattice, after 100 tries to flip each edge of both",
        &["Flips", "Differing edges", "Distance", "Time", "Of the 1 s target"],
    );
    let start = planum_triangulate::delaunay(points::lattice(300, 300))?;
    for (name, stretch) in [("random", false), ("random, never to a shorter edge", true)] {
        let [from, to] = [1, 2].map(|seed| shaken(&start, stretch, seed));
        let (found, seconds) = timed(|| planum_flips::flip_distance(&from, &to));
        let found = found?;
        anyhow::ensure!(found.is_optimal(), "the distance is not proven");
        found.path().check(&from, &to)?;
        let [edges, flips] = [differing(&from, &to), found.upper_bound()].map(|n| n.to_string());
        row(&[name.into(), edges, flips, time(seconds), ratio(seconds, 1.0)]);
    }
    Ok(())
}

fn pentagon() -> anyhow::Result<()> {
    heading(
        "Proving that there is no empty pentagon",
        &["Lattice", "Peak heap", "Time", "Of the 5 s target"],
    );
    let set = points::shuffled(points::lattice(100, 100), 1);
    let ((found, bytes), seconds) = timed(|| peak_bytes(|| planum_flips::empty_pentagon(&set)));
    anyhow::ensure!(found?.is_none(), "a lattice has no empty pentagon");
    row(&["100 × 100".into(), megabytes(bytes), time(seconds), ratio(seconds, 5.0)]);
    Ok(())
}

fn count() -> anyhow::Result<()> {
    heading(
        "Counting triangulations",
        &["Lattice", "Count", "Time", "Of the 10 s target", "Peak heap", "Of the 1 GB target"],
    );
    let set = points::lattice(6, 6);
    let ((count, bytes), seconds) =
        timed(|| peak_bytes(|| planum_flips::count_triangulations(&set)));
    let (speed, memory) = (ratio(seconds, 10.0), ratio(bytes as f64, 1e9));
    row(&["6 × 6".into(), count?.to_string(), time(seconds), speed, megabytes(bytes), memory]);
    Ok(())
}

fn differing(from: &Triangulation, to: &Triangulation) -> usize {
    from.edges().filter(|&edge| !to.has_edge(edge)).count()
}

fn bounds() -> anyhow::Result<()> {
    let Some(folder) = data_folder() else { return Ok(()) };
    let mut instances = Vec::new();
    for entry in std::fs::read_dir(folder.join("flips"))? {
        instances.push(planum_io::read_cgshop(entry?.path())?);
    }
    for name in ["rirs-500-20-5e21448d.json", "rirs-2000-20-fc840c19.json"] {
        let file = folder.join("centres").join(name);
        if file.exists() {
            instances.push(planum_io::read_cgshop(file)?);
        }
    }
    instances.sort_by_key(|instance| instance.points().len());
    heading(
        "Flip distance in 5 s, between the first two triangulations of CG:SHOP 2026 instances",
        &[
            "Points",
            "Differing edges",
            "`matching_bound`",
            "Lower bound",
            "Upper bound",
            "`short_path_between`",
            "`path_between`",
            "Time",
        ],
    );
    let options =
        FlipOptions::new().control(SearchControl::new().time_limit(Duration::from_secs(5)));
    for instance in &instances {
        let [from, to, ..] = instance.triangulations() else { continue };
        let (found, seconds) = timed(|| planum_flips::flip_distance_with(from, to, &options));
        let found = found?;
        found.path().check(from, to)?;
        // The matching searches much of the quadrilateral graph when the edges are long.
        let matching = planum_flips::matching_bound_with(from, to, &options);
        row(&[
            instance.points().len().to_string(),
            differing(from, to).to_string(),
            matching.map_or("unfinished".into(), |bound| bound.to_string()),
            found.lower_bound().to_string(),
            found.upper_bound().to_string(),
            planum_flips::short_path_between(from, to)?.len().to_string(),
            planum_flips::path_between(from, to)?.len().to_string(),
            time(seconds),
        ]);
    }
    Ok(())
}
