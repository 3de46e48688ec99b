//! `minimum_weight` in multiples of the time that the faster of spade and delaunator takes for
//! 10⁶ uniform points.

use planum_benches::memory::peak_bytes;
use planum_benches::{data_folder, heading, peers, ratio, row, seconds, time};
use planum_optimal::minimum_weight;
use planum_testkit::{Xy, points};
use std::time::Instant;

const MILLION: usize = 1_000_000;

pub(crate) fn run(part: &str) -> anyhow::Result<()> {
    let uniform = points::uniform(MILLION, 1);
    let peer = peers::fastest_seconds(&uniform);
    let table = |name: &str, title: &str| {
        let wanted = name.contains(part);
        if wanted {
            heading(
                &format!(
                    "`minimum_weight` {title}; the faster peer on 10⁶ uniform points: {}",
                    time(peer)
                ),
                &["Points", "Time", "Against the peer", "Peak heap", "Proven", "Tolerance"],
            );
        }
        wanted
    };
    if table("uniform", "on uniform points") {
        measure("10⁵", &uniform[..MILLION / 10], peer)?;
        measure("10⁶", &uniform, peer)?;
    }
    if let Some(folder) = data_folder()
        && table("tsplib", "on TSPLIB")
    {
        for name in ["fl3795", "usa13509", "pla85900"] {
            let set = planum_io::read_points(folder.join(format!("tsplib/{name}.tsp")))?;
            measure(name, &set.into_iter().map(Xy::from).collect::<Vec<_>>(), peer)?;
        }
    }
    if table("shapes", "on hard shapes") {
        measure("lattice, 10⁵", &points::lattice(316, 316), peer)?;
        measure("clusters, 10⁵", &points::clusters(MILLION / 10, 3), peer)?;
        measure("circle, 500", &points::circle(500), peer)?;
        measure("wheel, 200", &[points::circle(200), vec![[0.0; 2]]].concat(), peer)?;
    }
    Ok(())
}

/// The best of three runs, or of two when they are long. The first also counts the heap.
fn measure(name: &str, set: &[Xy], peer: f64) -> anyhow::Result<()> {
    let start = Instant::now();
    let (best, bytes) = peak_bytes(|| minimum_weight(set));
    let (best, first) = (best?, start.elapsed().as_secs_f64());
    let own = first.min(seconds(if first < 2.0 { 2 } else { 1 }, || minimum_weight(set)));
    row(&[
        name.into(),
        time(own),
        ratio(own, peer),
        format!("{} MB", bytes.div_ceil(1_000_000)),
        if best.is_optimal() { "yes" } else { "no" }.into(),
        format!("{:.0e}", best.tolerance()),
    ]);
    Ok(())
}
