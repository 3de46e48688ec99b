//! Turns fuzzer bytes into geometry that is rich in ties.

use libfuzzer_sys::arbitrary::{Arbitrary, Result, Unstructured};
use planum_triangulate::{ConstrainedTriangulation, EdgeRule};

/// Steps and offsets of the lattices that coordinates are drawn from.
const FRAMES: [(f64, f64); 8] = [
    (1.0, 0.0),
    (0.1, 0.0),
    (1e-3, 6.2e6),
    (f64::EPSILON, 1.0),
    (5e-324, 0.0),
    (1e-80, 0.0),
    (1e77, 0.0),
    (1e307, 0.0),
];

/// At most `N` points: mostly on one small lattice, some a float away from it, some arbitrary.
/// Arbitrary ones may be NaN or infinite unless `FINITE`.
#[derive(Debug)]
pub struct Points<const N: usize, const FINITE: bool = true>(pub Vec<[f64; 2]>);

impl<'a, const N: usize, const FINITE: bool> Arbitrary<'a> for Points<N, FINITE> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        let (step, offset) = *bytes.choose(&FRAMES)?;
        let count = bytes.int_in_range(0..=N)?;
        let mut coordinate = || -> Result<f64> {
            let code: u8 = bytes.arbitrary()?;
            let on_lattice = (f64::from(code % 16) - 5.0) * step + offset;
            Ok(match code / 16 {
                13 => on_lattice.next_up(),
                14 => on_lattice.next_down(),
                15 => Some(bytes.arbitrary::<f64>()?)
                    .filter(|v| v.is_finite() || !FINITE)
                    .unwrap_or(0.0),
                _ => on_lattice,
            })
        };
        (0..count).map(|_| Ok([coordinate()?, coordinate()?])).collect::<Result<_>>().map(Self)
    }
}

/// Asserts that a triangulation is valid, and locally Delaunay wherever no constraint runs.
pub fn assert_constrained_delaunay(mesh: &ConstrainedTriangulation) {
    assert_eq!(mesh.validate(), Ok(()));
    assert!(mesh.constrained_edges().all(|edge| mesh.has_edge(edge)));
    for side in mesh.half_edges() {
        assert!(mesh.is_constrained(side.ends()) || EdgeRule::Delaunay.admits_locally(side));
    }
}
