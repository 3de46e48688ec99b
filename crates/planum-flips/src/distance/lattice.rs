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
    let [a, b, c] = *first;
    let cell = area(*first);
    // By Cramer's rule, p - a is a whole combination of b - a and c - a when both areas are whole
    // multiples of the cell's.
    let is_on_lattice = |p: u32| area([a, b, p]) % cell == 0 && area([a, c, p]) % cell == 0;
    // By Pick's theorem, a lattice triangle of the least area has no further lattice point.
    mesh.triangles().iter().all(|&triangle| area(triangle) == cell)
        && (0..points.len() as u32).all(is_on_lattice)
}

/// The points, with each axis scaled by a power of two to integers below 2⁶².
fn integers(mesh: &Triangulation) -> Option<Vec<[i64; 2]>> {
    let points = || mesh.points().iter().map(|point| [point.x, point.y].map(odd_part));
    let least_exponent = |axis: usize| {
        points().filter_map(|parts| parts[axis]).map(|(_, exponent)| exponent).min().unwrap_or(0)
    };
    let least = [0, 1].map(least_exponent);
    let scaled = |part: Option<(i64, i32)>, least: i32| {
        let Some((odd, exponent)) = part else { return Some(0) };
        let shift = (exponent - least) as u32;
        let fits = shift + 2 <= odd.unsigned_abs().leading_zeros();
        fits.then(|| odd << shift)
    };
    points().map(|[x, y]| Some([scaled(x, least[0])?, scaled(y, least[1])?])).collect()
}

/// A float other than zero as an odd integer and the exponent of a power of two.
#[inline]
fn odd_part(value: f64) -> Option<(i64, i32)> {
    if value == 0.0 {
        return None;
    }
    let (mantissa, exponent, sign) = value.integer_decode();
    let zeros = mantissa.trailing_zeros();
    let odd = (mantissa >> zeros) as i64 * i64::from(sign);
    Some((odd, i32::from(exponent) + zeros as i32))
}
