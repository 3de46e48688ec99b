//! Sibson's weights: the shares of a new site's Voronoi cell that it takes from each neighbour.
//!
//! The part taken from a neighbour is the polygon of the centres of the triangles around it that
//! the site would destroy, between the centres of the two new triangles on it (Watson, 1992).

use super::Weights;
use crate::mesh::{cavity_rim, corners, doomed, segment};
use crate::{Point, Triangulation};
use planum_dcel::Face;
use planum_dcel::internal::Parts;
use planum_predicates::circumcentre;
use planum_predicates::number::Dyadic;
use smallvec::SmallVec;

/// The magnification of rounding errors up to which floats are used.
const CONDITION: f64 = 1e5;

pub(super) fn weigh(mesh: &Triangulation, face: Face<'_>, point: Point, weights: &mut Weights) {
    let parts = Parts::of(mesh);
    let rim = cavity_rim(parts, face.id().into(), point);
    if !rounded_areas(parts, &rim, point, weights) {
        weights.clear();
        exact_areas(parts, &rim, point, weights);
    }
    let total: f64 = weights.iter().map(|entry| entry.1).sum();
    weights.iter_mut().for_each(|entry| entry.1 /= total);
}

/// Puts the areas, and tells whether they are accurate.
fn rounded_areas(parts: &Parts, rim: &[u32], point: Point, areas: &mut Weights) -> bool {
    // A centre is off by its radius over the sine of an angle, and an area by that times a radius.
    // Sums of their squares stand for the worst, and unlike a maximum they keep a NaN.
    let (mut flatness, mut reach) = (0.0, 0.0);
    let mut centre = |[a, b, c]: [Point; 3]| {
        let (bx, by, cx, cy) = (b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y);
        let (b2, c2, inverse) = (bx * bx + by * by, cx * cx + cy * cy, 0.5 / (bx * cy - by * cx));
        let (x, y) = ((cy * b2 - by * c2) * inverse, (bx * c2 - cx * b2) * inverse);
        flatness += b2 * c2 * (inverse * inverse);
        reach += x * x + y * y;
        [(a.x - point.x) + x, (a.y - point.y) + y]
    };
    let mut fresh: SmallVec<[[f64; 2]; 16]> = SmallVec::new();
    for &side in rim {
        let [a, b] = segment(parts, side);
        fresh.push(centre([point, a, b]));
    }
    let cross = |p: [f64; 2], q: [f64; 2]| p[0] * q[1] - p[1] * q[0];
    let (mut total, mut closing) = (0.0, fresh[rim.len() - 1]);
    for (place, &opening) in fresh.iter().enumerate() {
        let (mut area, mut last) = (cross(closing, opening), opening);
        for triangle in doomed(parts, rim, place) {
            let next = centre(corners(parts, triangle));
            area += cross(last, next);
            last = next;
        }
        area += cross(last, closing);
        total += area;
        areas.push((parts.origin(rim[place]), area.max(0.0)));
        closing = opening;
    }
    (1e-100..1e100).contains(&total) && flatness.sqrt() * reach < CONDITION * total
}

/// Puts the areas as fractions of the largest, each rounded once.
#[cold]
fn exact_areas(parts: &Parts, rim: &[u32], point: Point, areas: &mut Weights) {
    let fresh = |place: usize| {
        let [a, b] = segment(parts, rim[place % rim.len()]);
        [point, a, b]
    };
    let area = |place: usize| {
        let old = doomed(parts, rim, place).map(|triangle| corners(parts, triangle));
        let triangles = [fresh(place)].into_iter().chain(old).chain([fresh(place + rim.len() - 1)]);
        let polygon: Vec<_> = triangles.filter_map(|[a, b, c]| circumcentre(a, b, c)).collect();
        let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
        // Fractions are left unreduced, which is far cheaper than finding common divisors.
        sides.fold([0.0, 1.0].map(Dyadic::from), |[sum, divisor], (p, q)| {
            let ([px, py, pw], [qx, qy, qw]) = (p.homogeneous(), q.homogeneous());
            let weight = &(pw * qw);
            [sum * weight + (px * qy - py * qx) * &divisor, divisor * weight]
        })
    };
    let exact: Vec<[Dyadic; 2]> = (0..rim.len()).map(area).collect();
    let largest = exact.iter().max_by(|[a, b], [c, d]| (a * d - c * b).sign());
    let Some([most, of]) = largest else { return };
    let shares =
        exact.iter().map(|[area, divisor]| (area * of).rounded_quotient(&(divisor * most)));
    areas.extend(rim.iter().map(|&side| parts.origin(side)).zip(shares));
}
