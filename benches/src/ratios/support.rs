//! Supports beside spade's Delaunay triangulation of the same points; layers; short supports;
//! hitting sets.

use anyhow::Result;
use planum_benches::memory::peak_bytes;
use planum_benches::{heading, peers, ratio, row, seconds, time};
use planum_support::{
    ConvexRegion, HittingSetOptions, Point, SupportOptions, group_by_name, hitting_set_with,
    region_support, set_support, support, support_with,
};
use planum_testkit::points;
use planum_testkit::rectangles::{oblongs, squares};
use std::time::Instant;

const MILLION: usize = 1_000_000;
/// From 0.1% to 10% of the width.
const SIDES: [f64; 2] = [0.001, 0.1];

pub(crate) fn run(part: &str) -> Result<()> {
    planum_benches::print_tables(
        part,
        &[
            ("squares", beside_spade),
            ("sizes", sizes),
            ("layers", layers),
            ("pruning", pruning),
            ("short", short),
            ("sets", other_sets),
            ("hitting", hitting),
        ],
    )
}

/// The result of a call that is too long to repeat, and its time.
fn once<T>(call: impl FnOnce() -> T) -> (T, String) {
    let start = Instant::now();
    (call(), time(start.elapsed().as_secs_f64()))
}

fn beside_spade() -> Result<()> {
    heading(
        "`support` of n uniform points and n squares, sides log-uniform from 0.1% to 10%",
        &["n", "spade", "`support`", "Time over spade's", "Peak heap"],
    );
    for count in [MILLION / 10, MILLION] {
        let (set, family) = (points::uniform(count, 1), squares(count, SIDES, 2));
        let (found, bytes) = peak_bytes(|| support(&set, &family));
        found?;
        let (spade, own) = (peers::spade_seconds(&set), seconds(3, || support(&set, &family)));
        let memory = format!("{} MB", bytes / MILLION);
        row(&[count.to_string(), time(spade), time(own), ratio(own, spade), memory]);
    }
    Ok(())
}

fn sizes() -> Result<()> {
    heading(
        "`support` of 10⁶ points and 10⁶ squares, by the points in a square",
        &["Sides", "Points in a square, about", "Time"],
    );
    let set = points::uniform(MILLION, 1);
    for side in [0.003, 0.03, 0.3] {
        let family = squares(MILLION, [side / 1.1, side * 1.1], 2);
        let held = format!("{:.0}", side * side * MILLION as f64);
        row(&[format!("{}%", 100.0 * side), held, time(seconds(2, || support(&set, &family)))]);
    }
    Ok(())
}

fn layers() -> Result<()> {
    heading("`layering` of 10⁶ rectangles", &["Rectangles", "Layers", "Time"]);
    let chain = (0..MILLION).map(|i| i as f64).map(|i| [i - 1e6, -i, 1e6 - i, i]).collect();
    let families = [
        ("squares", squares(MILLION, SIDES, 2)),
        ("equal squares, rounded", squares(MILLION, [0.01; 2], 2)),
        ("independent sides", oblongs(MILLION, SIDES, 2)),
        ("one chain", chain),
    ];
    for (name, family) in families {
        let (found, taken) = once(|| planum_support::layering(&family));
        row(&[name.into(), found?.layers().len().to_string(), taken]);
    }
    Ok(())
}

fn pruning() -> Result<()> {
    heading("Pruned supports of n points and n squares", &["n", "Edges", "Pruned", "Time"]);
    for count in [MILLION / 100, MILLION / 10] {
        let (set, family) = (points::uniform(count, 1), squares(count, SIDES, 2));
        let (thin, taken) =
            once(|| support_with(&set, &family, &SupportOptions::new().prune(true)));
        let [all, kept] = [support(&set, &family)?, thin?].map(|one| one.edges().len().to_string());
        row(&[count.to_string(), all, kept, taken]);
    }
    Ok(())
}

fn short() -> Result<()> {
    heading(
        "Short supports of 10⁵ points and 10⁵ squares",
        &["Points", "Sides", "`support`", "Short", "Time over `support`'s", "Length over pruned"],
    );
    let count = MILLION / 10;
    let uniform = points::uniform(count, 1);
    let on_tracks =
        |(i, &[x, _]): (usize, &[f64; 2])| [x, (i % 10) as f64 / 10.0 + 0.03 * (9.0 * x).sin()];
    let tracks: Vec<[f64; 2]> = uniform.iter().enumerate().map(on_tracks).collect();
    let on_lattice = |point: [f64; 2]| point.map(|value| value / 316.0);
    let lattice: Vec<[f64; 2]> = points::lattice(316, 316).into_iter().map(on_lattice).collect();
    let small = [0.009, 0.01];
    let cases = [
        ("uniform", &uniform, small),
        ("lattice", &lattice, small),
        ("10 curves", &tracks, small),
        ("uniform", &uniform, [0.001, 0.02]),
        ("uniform", &uniform, SIDES),
    ];
    for (name, set, sides) in cases {
        let family = squares(count, sides, 2);
        let with = |options: SupportOptions| support_with(set, &family, &options);
        let plain = seconds(3, || support(set, &family));
        let start = Instant::now();
        let found = with(SupportOptions::new().short(true))?;
        let own = start.elapsed().as_secs_f64();
        let short = length(set, &found.edges());
        let pruned = length(set, &with(SupportOptions::new().prune(true))?.edges());
        let sides = format!("{:.1}% to {:.0}%", 100.0 * sides[0], 100.0 * sides[1]);
        row(&[name.into(), sides, time(plain), time(own), ratio(own, plain), ratio(short, pruned)]);
    }
    Ok(())
}

fn length(set: &[[f64; 2]], edges: &[[u32; 2]]) -> f64 {
    let point = |index: u32| Point::from(set[index as usize]);
    edges.iter().map(|&[a, b]| point(a).distance(point(b))).sum()
}

fn other_sets() -> Result<()> {
    heading("Short supports of other sets, on uniform points", &["Sets", "n", "Crossings", "Time"]);
    let count = MILLION / 10;
    let set = points::uniform(count, 1);
    let centres = points::uniform(count, 2);
    let disc = |centre: &[f64; 2]| ConvexRegion::disc(centre, 0.005);
    let triangle =
        |&[x, y]: &[f64; 2]| ConvexRegion::polygon([[x, y], [x + 0.013, y], [x, y + 0.013]]);
    let families: [(&str, Vec<ConvexRegion>); 2] = [
        ("n discs of 8 points", centres.iter().map(disc).collect()),
        ("n triangles of 8 points", centres.iter().map(triangle).collect()),
    ];
    for (name, regions) in families {
        let (found, taken) = once(|| region_support(&set, &regions));
        row(&[name.into(), count.to_string(), found?.crossings().to_string(), taken]);
    }
    for count in [60, 1000, 10_000] {
        let sets = group_by_name((0..count).map(|point| [point % 6, point / 6 % 6]));
        let (found, taken) = once(|| set_support(&set[..count], sets.values()));
        let name = "6 sets, up to two at random for each point";
        row(&[name.into(), count.to_string(), found?.crossings().to_string(), taken]);
    }
    Ok(())
}

fn hitting() -> Result<()> {
    heading(
        "`hitting_set` on 10⁵ points and 10⁵ rectangles: points chosen, and time",
        &["Rectangles", "Lower bound", "Swaps of 1", "Swaps of 2", "Swaps of 3"],
    );
    let count = MILLION / 10;
    let set = points::uniform(count, 1);
    let families = [
        ("squares", squares(count, SIDES, 2)),
        ("squares of 1% to 2%", squares(count, [0.01, 0.02], 2)),
        ("independent sides", oblongs(count, SIDES, 2)),
    ];
    for (name, family) in families {
        let mut cells = vec![name.to_owned(), String::new()];
        for size in 1..=3 {
            let options = HittingSetOptions::new().swap_size(size);
            let (found, taken) = once(|| hitting_set_with(&set, &family, &options));
            let found = found?;
            cells[1] = found.lower_bound().to_string();
            cells.push(format!("{}, {taken}", found.chosen().len()));
        }
        row(&cells);
    }
    Ok(())
}
