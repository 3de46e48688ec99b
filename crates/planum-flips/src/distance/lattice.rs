//! Recognising a lattice in linear time, which spares the quadratic search for a pentagon.

use crate::Triangulation;
use num_traits::Float;

/// Whether the vertices are all the points of one lattice within the triangles.
///
/// Of five lattice points, two have a lattice point midway, so the domain has no empty pentagon.
/// Coordinates that span more than 62 bits are not recognised.
pub(super) fn is_lattice(mesh: &Triangulation) -> bool {
    let (Some(points), Some(first)) = (integers(mesh), mesh.triangles().first()) else {
        return false;
    };
    let area = |corners: [u32; 3]| {
        let [a, b, c] = corners.map(|corner| points[corner as usize]);
        let product = |u: i64, v: i64| i128::from(u) * i128::from(v);
        product(b[0] - a[0], c[1] - a[1]) - product(b[1] - a[1], c[0] - a[0])
    };
    let ([a, b, c], cell) = (*first, area(*first));
    // By Pick's theorem, a lattice triangle of the least area has no further lattice point.
    mesh.triangles().iter().all(|&triangle| area(triangle) == cell)
        && (0..points.len() as u32)
            .all(|p| area([a, b, p]) % cell == 0 && area([a, c, p]) % cell == 0)
}

/// The points, with each axis scaled by a power of two to integers below 2⁶².
fn integers(mesh: &Triangulation) -> Option<Vec<[i64; 2]>> {
    let odd_part = |value: f64| {
        let (mantissa, exponent, sign) = value.integer_decode();
        let zeros = mantissa.trailing_zeros();
        (value != 0.0).then(|| {
            ((mantissa >> zeros) as i64 * i64::from(sign), i32::from(exponent) + zeros as i32)
        })
    };
    let points = || mesh.points().iter().map(|point| [point.x, point.y].map(odd_part));
    let least = [0, 1].map(|axis| points().filter_map(|p| p[axis]).map(|part| part.1).min());
    let scaled = |part: Option<(i64, i32)>, least: Option<i32>| match part.zip(least) {
        Some(((odd, exponent), least)) => {
            let shift = (exponent - least) as u32;
            (shift + 2 <= odd.unsigned_abs().leading_zeros()).then(|| odd << shift)
        }
        None => Some(0),
    };
    points().map(|[x, y]| Some([scaled(x, least[0])?, scaled(y, least[1])?])).collect()
}
