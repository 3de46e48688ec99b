//! Linear weights on a segment and in a triangle.

use super::Weights;
use crate::twice::{TWICE_ROUNDOFF, Twice, UNDERFLOW, is_moderate};
use crate::{Point, Triangulation};
use planum_dcel::Face;
use planum_predicates::low_level::orientation_estimate;
use planum_predicates::number::Dyadic;

/// The error in the weights up to which floats are used.
const TOLERANCE: f64 = 1e-13;

#[inline]
pub(super) fn within(_: &Triangulation, face: Face<'_>, point: Point, weights: &mut Weights) {
    let [a, b, c] = face.points();
    let area = |from: Point, to: Point| orientation_estimate(from, to, point);
    let [(s, s_error), (t, t_error), (u, u_error)] = [area(b, c), area(c, a), area(a, b)];
    let total = s + t + u;
    let shares = if s_error + t_error + u_error < TOLERANCE * total && total.is_finite() {
        [s / total, t / total, u / total]
    } else {
        fine_shares([a, b, c], point).unwrap_or_else(|| exact_shares([a, b, c], point))
    };
    for (vertex, share) in face.vertices().into_iter().zip(shares) {
        weights.push((vertex.id().into(), share.max(0.0)));
    }
}

/// The shares in twice the precision, if that settles each to nearly the last digit.
#[inline(never)]
fn fine_shares(corners: [Point; 3], point: Point) -> Option<[f64; 3]> {
    let [a, b, c] = corners.map(|corner| Twice::offset(point, corner));
    let area = |[px, py]: [Twice; 2], [qx, qy]: [Twice; 2]| {
        let (left, right) = (px * qy, py * qx);
        let error = TWICE_ROUNDOFF * (left.high.abs() + right.high.abs()) + UNDERFLOW;
        Some((left - right).high).filter(|&area| error < f64::EPSILON * area)
    };
    let areas = [area(b, c)?, area(c, a)?, area(a, b)?];
    let total: f64 = areas.iter().sum();
    is_moderate(total).then(|| areas.map(|area| area / total))
}

#[cold]
fn exact_shares(corners: [Point; 3], point: Point) -> [f64; 3] {
    let [a, b, c] = &corners.map(|corner| Dyadic::offset(point, corner));
    let areas = [(b, c), (c, a), (a, b)].map(|(p, q)| &p[0] * &q[1] - &p[1] * &q[0]);
    let total = &areas[0] + &areas[1] + &areas[2];
    areas.map(|area| area.rounded_quotient(&total))
}

pub(super) fn along(mesh: &Triangulation, ends: [u32; 2], point: Point, weights: &mut Weights) {
    let [a, b] = ends.map(|end| mesh.points()[end as usize]);
    // The point is exactly on the segment, so any axis in which its ends differ will do.
    let [from, at, to] = if a.x == b.x { [a.y, point.y, b.y] } else { [a.x, point.x, b.x] };
    let scale = if (to - from).is_finite() { 1.0 } else { 0.5 };
    let [from, at, to] = [from, at, to].map(|value| value * scale);
    weights.extend([(ends[0], (to - at) / (to - from)), (ends[1], (at - from) / (to - from))]);
}
