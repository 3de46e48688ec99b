//! Quality meshes beside spade's `refine`.

use anyhow::{Result, ensure};
use planum_benches::memory::peak_bytes;
use planum_benches::{heading, ratio, row, seconds, time};
use planum_mesh::{MeshOptions, Polygon, constrained_delaunay, quality_mesh_with, refine_with};
use planum_testkit::{Xy, constraints, points};
use spade::{
    AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation,
};

const SQUARE: [Xy; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
const DEGREES: f64 = 30.0;

pub(crate) fn run(part: &str) -> Result<()> {
    planum_benches::print_tables(part, &[("speed", speed), ("growth", growth), ("angles", angles)])
}

/// The seconds and the triangles inside the ring, from the bare ring.
fn spade_refining(ring: &[Xy], max_area: f64) -> Result<(f64, usize)> {
    let sides: Vec<[usize; 2]> = (0..ring.len()).map(|at| [at, (at + 1) % ring.len()]).collect();
    let mut triangles = None;
    let taken = seconds(2, || {
        let corners: Vec<Point2<f64>> = ring.iter().map(|&corner| corner.into()).collect();
        let mut mesh =
            ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(corners, sides.clone())
                .ok()?;
        let mut parameters = RefinementParameters::new()
            .with_angle_limit(AngleLimit::from_deg(DEGREES))
            .with_max_additional_vertices(10_000_000)
            .exclude_outer_faces(true);
        if max_area.is_finite() {
            parameters = parameters.with_max_allowed_area(max_area);
        }
        let result = mesh.refine(parameters);
        let inside = mesh.num_inner_faces() - result.excluded_faces.len();
        triangles = result.refinement_complete.then_some(inside);
        Some(mesh)
    });
    Ok((taken, triangles.ok_or_else(|| anyhow::anyhow!("spade did not finish"))?))
}

fn speed() -> Result<()> {
    let columns = ["Input", "Mesher", "Triangles", "Time", "Speed"];
    heading("Meshing a polygon at 30°, with the same bounds for all", &columns);
    let (coast, _) = constraints::coast(100_000, 1);
    let cases = [("unit square", SQUARE.to_vec(), 1.4e-6), ("coast", coast, f64::INFINITY)];
    for (name, ring, max_area) in cases {
        let (peer, triangles) = spade_refining(&ring, max_area)?;
        let report = |mesher: &str, triangles: usize, own: f64| {
            row(&[name.into(), mesher.into(), triangles.to_string(), time(own), ratio(peer, own)]);
        };
        report("spade", triangles, peer);
        let polygon = Polygon::from_ring(&ring)?;
        let options = MeshOptions::new().min_angle(DEGREES).max_area(max_area);
        for (mesher, is_fewest, rounds) in [("Planum", false, 4), ("`fewest_triangles`", true, 1)] {
            let options = options.clone().fewest_triangles(is_fewest);
            let mut triangles = 0;
            let own = seconds(rounds, || {
                quality_mesh_with(&polygon, &options)
                    .inspect(|mesh| triangles = mesh.triangles().len())
            });
            report(mesher, triangles, own);
        }
    }
    Ok(())
}

fn growth() -> Result<()> {
    let columns = ["Input", "Triangles", "Time", "Growth", "Peak bytes a triangle"];
    heading("Growth at 30°", &columns);
    let square = |area: f64| (SQUARE.to_vec(), area);
    let coast = |corners: usize| (constraints::coast(corners, 1).0, f64::INFINITY);
    let families = [
        ("unit square", [1.4e-5, 1.4e-6, 1.4e-7].map(square)),
        ("coast", [10_000, 100_000, 1_000_000].map(coast)),
    ];
    for (name, sizes) in families {
        let mut before = None;
        for ((ring, max_area), rounds) in sizes.into_iter().zip([5, 3, 1]) {
            let polygon = Polygon::from_ring(ring)?;
            let options = MeshOptions::new().min_angle(DEGREES).max_area(max_area);
            let (mesh, bytes) = peak_bytes(|| quality_mesh_with(&polygon, &options));
            let triangles = mesh?.triangles().len();
            let own = seconds(rounds, || quality_mesh_with(&polygon, &options));
            let growth = before.replace(own).map_or(String::new(), |before| ratio(own, before));
            let each = (bytes / triangles).to_string();
            row(&[name.into(), triangles.to_string(), time(own), growth, each]);
        }
    }
    Ok(())
}

fn angles() -> Result<()> {
    let columns = ["Least angle", "Triangles", "Time", "With `fewest_triangles`", "Time"];
    heading("A square with 10⁵ uniform points, every triangle meeting the bound", &columns);
    let scattered = [SQUARE.to_vec(), points::uniform(100_000, 1)].concat();
    let source = constrained_delaunay(scattered, [[0; 2]; 0])?;
    for degrees in [20.0, 30.0, 33.0, 40.0] {
        let mut cells = vec![format!("{degrees}°")];
        for is_fewest in [false, true] {
            let options = MeshOptions::new().min_angle(degrees).fewest_triangles(is_fewest);
            let start = std::time::Instant::now();
            let mesh = refine_with(&source, &options)?;
            cells.extend([mesh.triangles().len().to_string(), time(start.elapsed().as_secs_f64())]);
            ensure!(mesh.unmet().is_empty(), "{} triangles miss {degrees}°", mesh.unmet().len());
        }
        row(&cells);
    }
    Ok(())
}
