//! Constraints and edits beside spade.

use anyhow::{Result, ensure};
use planum_benches::{heading, ratio, row, seconds, time};
use planum_testkit::constraints::{self, Drawing};
use planum_testkit::{Xy, points};
use planum_triangulate::{
    ConstrainedOptions, EditableDelaunay, EditablePlace, Polygon, constrained_delaunay,
    constrained_delaunay_with, ri, ri_polygon,
};
use spade::{
    ConstrainedDelaunayTriangulation, DelaunayTriangulation, HierarchyHintGenerator, Point2,
    PositionInTriangulation, Triangulation,
};

type Family = (&'static str, fn(usize) -> Drawing);
type Scatter = (&'static str, fn(usize, u64) -> Vec<Xy>);
/// Spade at its best for scattered queries; its default walks from the last vertex used.
type Layered = DelaunayTriangulation<Point2<f64>, (), (), (), HierarchyHintGenerator<f64>>;
type Walking = DelaunayTriangulation<Point2<f64>>;

pub(crate) fn run(part: &str) -> Result<()> {
    planum_benches::print_tables(
        part,
        &[
            ("bulk", bulk),
            ("hard", hard),
            ("scattered", scattered),
            ("nearby", nearby),
            ("other", other),
        ],
    )
}

fn compare(first: &[String], peer: f64, own: f64) {
    row(&[first, &[time(peer), time(own), ratio(peer, own)]].concat());
}

fn own_seconds(rounds: usize, (points, segments): &Drawing) -> f64 {
    seconds(rounds, || constrained_delaunay(points, segments))
}

fn spade_seconds(rounds: usize, (points, segments): &Drawing) -> Result<f64> {
    let wanted = constrained_delaunay(points, segments)?.triangles().len();
    let points: Vec<Point2<f64>> = points.iter().map(|&point| point.into()).collect();
    let edges: Vec<[usize; 2]> = segments.iter().map(|ends| ends.map(|end| end as usize)).collect();
    let mut found = 0;
    let taken = seconds(rounds, || {
        let mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(
            points.clone(),
            edges.clone(),
        );
        found = mesh.map_or(0, |mesh| mesh.num_inner_faces());
    });
    ensure!(found == wanted, "spade made {found} triangles, and Planum {wanted}");
    Ok(taken)
}

fn bulk() -> Result<()> {
    heading("`constrained_delaunay`", &["Input", "Vertices", "spade", "Planum", "Speed"]);
    let islands = |count: usize| {
        let (mut points, mut segments): Drawing = Default::default();
        let side = (count / 100).isqrt();
        for island in 0..count / 100 {
            let (ring, sides) = constraints::coast(100, island as u64);
            let (first, size) = (points.len() as u32, ring.iter().map(|p| p[0].hypot(p[1])));
            let (cell, size) = ([island % side, island / side], 2.1 * size.fold(0.0, f64::max));
            points.extend(ring.iter().map(|p| [0, 1].map(|i| p[i] / size + cell[i] as f64)));
            segments.extend(sides.iter().map(|ends| ends.map(|end| first + end)));
        }
        (points, segments)
    };
    let families: [Family; 3] = [
        ("short segments", |count| constraints::scattered_segments(count, 1)),
        ("islands", islands),
        ("one coast", |count| constraints::coast(count, 1)),
    ];
    let sizes = [(100_000, 3), (1_000_000, 1)];
    let cases = families.into_iter().flat_map(|family| sizes.map(|size| (family, size)));
    for ((name, make), (count, rounds)) in cases {
        let drawing = make(count);
        let label = [name.into(), count.to_string()];
        compare(&label, spade_seconds(rounds, &drawing)?, own_seconds(rounds, &drawing));
    }
    Ok(())
}

fn hard() -> Result<()> {
    let columns = ["Input", "spade, 10⁴", "Planum, 10⁴", "Speed", "Planum, 10⁵", "Growth"];
    heading("`constrained_delaunay` on long segments", &columns);
    let families: [Family; 6] = [
        ("star", |count| constraints::star(count, 1)),
        ("ragged comb", |count| constraints::ragged_comb(count, 1)),
        ("spiral", constraints::coarse_spiral),
        ("rungs", |count| constraints::rungs(count, 1)),
        ("fan", |count| constraints::fan(count, 1)),
        ("corridor", constraints::corridor),
    ];
    for (name, make) in families {
        let drawing = make(10_000);
        let (peer, own) = (spade_seconds(1, &drawing)?, own_seconds(3, &drawing));
        let large = own_seconds(1, &make(100_000));
        row(&[
            name.into(),
            time(peer),
            time(own),
            ratio(peer, own),
            time(large),
            ratio(large, own),
        ]);
    }
    Ok(())
}

/// The seconds for each item of a call that takes them all, and what the call returned.
fn each<T>(rounds: usize, items: &[Xy], mut call: impl FnMut(&[Xy]) -> T) -> (f64, Option<T>) {
    let mut last = None;
    (seconds(rounds, || last.replace(call(items))) / items.len() as f64, last)
}

fn spade_inserting<T: Triangulation<Vertex = Point2<f64>>>(set: &[Xy]) -> T {
    let mut mesh = T::new();
    set.iter().for_each(|&point| _ = mesh.insert(point.into()));
    mesh
}

fn own_inserting(set: &[Xy]) -> EditableDelaunay {
    let mut mesh = EditableDelaunay::new();
    set.iter().for_each(|point| drop(mesh.insert(point)));
    mesh
}

fn spade_locating(mesh: &impl Triangulation<Vertex = Point2<f64>>, queries: &[Xy]) -> usize {
    let is_inside =
        |&&point: &&Xy| matches!(mesh.locate(point.into()), PositionInTriangulation::OnFace(_));
    queries.iter().filter(is_inside).count()
}

fn scattered() -> Result<()> {
    let columns = ["Call", "Points", "spade with its hierarchy", "Planum", "Speed"];
    heading("`EditableDelaunay`: one call at a random position", &columns);
    let kinds: [Scatter; 2] = [("uniform", points::uniform), ("clustered", points::clusters)];
    let sizes = [(1_000, 9), (10_000, 5), (200_000, 1)];
    let cases = kinds.into_iter().flat_map(|kind| sizes.map(|size| (kind, size)));
    for ((kind, make), (count, rounds)) in cases {
        let mut set = make(count + 20_000, 1);
        let queries = set.split_off(count);
        let label = |call: &str| [format!("`{call}`"), format!("{count} {kind}")];
        let (peer, Some(spade)) = each(rounds, &set, spade_inserting::<Layered>) else { continue };
        let (own, Some(mesh)) = each(rounds, &set, own_inserting) else { continue };
        compare(&label("insert"), peer, own);

        let is_inside = |point: &&Xy| matches!(mesh.locate(point), EditablePlace::Face(_));
        let peer = each(3, &queries, |all| spade_locating(&spade, all));
        let own = each(3, &queries, |all| all.iter().filter(is_inside).count());
        ensure!(peer.1 == own.1, "spade and Planum locate differently");
        compare(&label("locate"), peer.0, own.0);

        let found = |&point: &Xy| spade.nearest_neighbor(point.into()).map(|v| v.position().x);
        let peer = each(3, &queries, |all| all.iter().filter_map(found).sum::<f64>());
        let found = |point: &Xy| Some(mesh.point(mesh.nearest(point)?)?.x);
        let own = each(3, &queries, |all| all.iter().filter_map(found).sum::<f64>());
        ensure!(peer.1 == own.1, "spade and Planum find different nearest points");
        compare(&label("nearest"), peer.0, own.0);
    }
    Ok(())
}

fn nearby() -> Result<()> {
    let columns = ["Call", "spade from its last vertex", "Planum", "Speed"];
    heading("`EditableDelaunay`: one call beside the last, among 10⁵ points", &columns);
    let mut position = [0.0; 2];
    let step = |offset: Xy| {
        position = [0, 1].map(|axis| position[axis] + offset[axis] - 0.5);
        position
    };
    let track: Vec<Xy> = points::uniform(100_000, 1).into_iter().map(step).collect();
    let (peer, Some(spade)) = each(3, &track, spade_inserting::<Walking>) else { return Ok(()) };
    let (own, Some(mesh)) = each(3, &track, own_inserting) else { return Ok(()) };
    compare(&["`insert`".into()], peer, own);

    let queries: Vec<Xy> = track.iter().map(|point| point.map(|v| v + 0.01)).collect();
    let Some(mut hint) = mesh.nearest(queries[0]) else { return Ok(()) };
    let mut is_inside = |point: &&Xy| {
        let EditablePlace::Face([corner, ..]) = mesh.locate_near(point, hint) else { return false };
        hint = corner;
        true
    };
    let peer = each(3, &queries, |all| spade_locating(&spade, all));
    let own = each(3, &queries, |all| all.iter().filter(&mut is_inside).count());
    ensure!(peer.1 == own.1, "spade and Planum locate differently");
    compare(&["`locate_near`".into()], peer.0, own.0);
    Ok(())
}

fn other() -> Result<()> {
    heading("Splitting, removal and RI polygons", &["Task", "Items", "Time an item"]);
    let report = |task: &str, count: usize, total: f64| {
        row(&[task.into(), count.to_string(), time(total / count as f64)]);
    };
    let (ends, options) =
        (points::uniform(2_000, 1), ConstrainedOptions::new().split_crossings(true));
    let split =
        || constrained_delaunay_with(&ends, (0..1_000).map(|i| [2 * i, 2 * i + 1]), &options);
    report("crossings of 1,000 random segments", split()?.added_points().len(), seconds(1, split));

    let (mesh, ids) = EditableDelaunay::from_points(points::uniform(100_000, 1))?;
    let emptied = || {
        let mut mesh = mesh.clone();
        ids.iter().filter(|&&id| mesh.remove(id).is_ok()).count()
    };
    report("`remove`, every point in random order", emptied(), seconds(2, emptied));

    for count in [10_000, 100_000] {
        let whole = ri(points::uniform(count, 1))?;
        let (all, at) = (whole.triangles().iter(), |&v: &u32| whole.points()[v as usize]);
        let part =
            planum_triangulate::Triangulation::from_triangles(whole.points(), all.step_by(3))?;
        let polygon = Polygon::new(part.boundary_rings().iter().map(|ring| ring.iter().map(at)))?;
        ri_polygon(&polygon)?;
        report("`ri_polygon`, sides", polygon.points().len(), seconds(2, || ri_polygon(&polygon)));
    }
    Ok(())
}
