//! The growth of arrangements, and envelopes beside a sort.

use anyhow::Result;
use planum_arrangement::{
    Arrangement, Line, LineEnvelope, PolynomialEnvelope, SegmentEnvelope, Trajectory,
    closest_pair_timeline, radial_orders, smallest_triangle,
};
use planum_benches::memory::peak_bytes;
use planum_benches::{heading, ratio, row, seconds, time};
use planum_testkit::{Xy, points};

pub(crate) fn run(part: &str) -> Result<()> {
    planum_benches::print_tables(part, &[("build", build), ("envelope", envelope), ("uses", uses)])
}

fn duals(points: &[Xy]) -> Result<Vec<Line>> {
    points.iter().map(|point| Ok(Line::dual_of(point)?)).collect()
}

fn chords(ends: &[Xy]) -> Result<Vec<Line>> {
    ends.chunks_exact(2).map(|pair| Ok(Line::through(pair[0], pair[1])?)).collect()
}

fn build() -> Result<()> {
    heading("Arrangements", &["Lines", "1,000", "2,000", "Growth", "Peak heap at 2,000"]);
    let sets = [
        ("random slopes and intercepts", duals(&points::uniform(2000, 1))?),
        ("through random points", chords(&points::uniform(4000, 1))?),
        ("dual to a lattice", duals(&points::shuffled(points::lattice(45, 45), 1)[..2000])?),
    ];
    for (name, lines) in sets {
        let [half, all] = [1000, 2000].map(|n| seconds(3, || Arrangement::new(&lines[..n])));
        let (built, bytes) = peak_bytes(|| Arrangement::new(&lines));
        built?;
        row(&[
            name.into(),
            time(half),
            time(all),
            ratio(all, half),
            format!("{} MB", bytes / 1_000_000),
        ]);
    }
    Ok(())
}

fn envelope() -> Result<()> {
    heading(
        "The upper envelope of 10⁶ lines, beside `sort_unstable_by` on their slopes and intercepts",
        &["Lines", "Pieces", "Sort", "Envelope", "Ratio"],
    );
    let count = 1_000_000;
    let (uniform, ends) = (points::uniform(count, 1), points::uniform(2 * count, 2));
    let parabola = points::shuffled(points::parabola(count), 3);
    let rounded = ends.chunks_exact(2).map(|pair| {
        let slope = (pair[1][1] - pair[0][1]) / (pair[1][0] - pair[0][0]);
        [slope, pair[0][1] - slope * pair[0][0]]
    });
    let sets = [
        ("random slopes and intercepts", duals(&uniform)?, uniform),
        ("tangent to a parabola", duals(&parabola)?, parabola),
        ("through random points", chords(&ends)?, rounded.collect()),
    ];
    for (name, lines, pairs) in sets {
        let sort = seconds(5, || {
            let mut sorted = pairs.clone();
            sorted.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
            sorted
        });
        let own = seconds(5, || LineEnvelope::upper(&lines));
        let pieces = LineEnvelope::upper(&lines)?.labels().len();
        row(&[name.into(), pieces.to_string(), time(sort), time(own), ratio(own, sort)]);
    }
    Ok(())
}

fn uses() -> Result<()> {
    heading("Other calls, on uniform input", &["Call", "Time"]);
    let show = |name: &str, seconds: f64| row(&[name.into(), time(seconds)]);
    let random = points::uniform(200_000, 1);
    let set = &random[..1000];
    show("`radial_orders`, 1,000 points", seconds(1, || radial_orders(set)));
    show("`smallest_triangle`, 1,000 points", seconds(1, || smallest_triangle(set)));

    let arrangement = Arrangement::new(duals(set)?)?;
    let located =
        seconds(2, || random[..10_000].iter().filter_map(|p| arrangement.locate(p)).count());
    show("`locate` among 1,000 lines", located / 1e4);

    let segments: Vec<[Xy; 2]> = random.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect();
    show("`SegmentEnvelope`, 10⁵ segments", seconds(1, || SegmentEnvelope::lower(&segments)));
    let cubics = || random.as_flattened().chunks_exact(4).take(10_000);
    show("`PolynomialEnvelope`, 10⁴ cubics", seconds(1, || PolynomialEnvelope::lower(cubics())));
    let paths = || segments[..100].iter().map(|[start, speed]| Trajectory::linear(start, speed));
    show("`closest_pair_timeline`, 100 points", seconds(1, || closest_pair_timeline(paths())));
    Ok(())
}
