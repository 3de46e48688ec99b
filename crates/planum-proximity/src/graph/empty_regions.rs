//! The Delaunay edges around which a disc or a lune is empty. Loose edges occur only between
//! consecutive collinear points, and belong to every graph.

use crate::mesh::{across, apex, corners, segment};
use crate::{Location, Point};
use planum_dcel::internal::{NONE, Parts, edge_key, next, previous};
use planum_predicates::{compare_distances, in_diametral_circle};
use std::ops::ControlFlow::{self, Break, Continue};

pub(super) fn delaunay(parts: &Parts) -> Vec<[u32; 2]> {
    let mut sides = sides_except(parts, |_| [false; 3]);
    sides.retain(|&side| across(parts, side) != Location::Boundary);
    edges(parts, &sides).collect()
}

/// In a Delaunay triangulation no point sees an edge under a wider angle than the facing corner.
pub(super) fn gabriel(parts: &Parts) -> Vec<[u32; 2]> {
    let blocks = |a, b, facing| in_diametral_circle(a, b, facing) != Location::Outside;
    let sides =
        sides_except(parts, |[a, b, c]| [blocks(a, b, c), blocks(b, c, a), blocks(c, a, b)]);
    edges(parts, &sides).collect()
}

pub(super) fn relative_neighbourhood(parts: &Parts) -> Vec<[u32; 2]> {
    let mut sides = short_sides(parts);
    sides.retain(|&side| is_lune_empty(parts, side));
    edges(parts, &sides).collect()
}

/// A half-edge of each edge that is not clearly the longest of a triangle: a cheap superset of
/// the relative neighbourhood graph.
pub(super) fn short_sides(parts: &Parts) -> Vec<u32> {
    sides_except(parts, |[a, b, c]| {
        let (s, t, u) = (square(a, b), square(b, c), square(c, a));
        let exceeds = |long: f64, short: f64| is_clear(long, short) & (long > short);
        [
            exceeds(s, t) & exceeds(s, u),
            exceeds(t, u) & exceeds(t, s),
            exceeds(u, s) & exceeds(u, t),
        ]
    })
}

/// The edges of some half-edges, and the loose ones.
pub(super) fn edges(parts: &Parts, sides: &[u32]) -> impl Iterator<Item = [u32; 2]> {
    sides.iter().map(|&side| edge_key(parts.ends(side))).chain(parts.loose_edges.iter().copied())
}

/// The squared distance, rounded.
#[inline]
pub(super) fn square(a: Point, b: Point) -> f64 {
    (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)
}

/// Whether two rounded squares are surely in the order of the exact ones.
#[inline]
pub(super) fn is_clear(first: f64, second: f64) -> bool {
    (first - second).abs() > 2.5 * f64::EPSILON * (first + second) + f64::MIN_POSITIVE
}

/// A half-edge of each edge that neither of its triangles strikes out.
fn sides_except(parts: &Parts, strike: impl Fn([Point; 3]) -> [bool; 3]) -> Vec<u32> {
    let triangles = 0..parts.triangles.len() as u32;
    let struck: Vec<[bool; 3]> = triangles.map(|t| strike(corners(parts, t))).collect();
    let struck = struck.as_flattened();
    // Writing every candidate and counting the good ones avoids a branch that cannot be predicted.
    let (mut sides, mut count) = (vec![0; 3 * parts.points.len()], 0);
    for (&opposite, side) in parts.opposites.as_flattened().iter().zip(0..u32::MAX) {
        let other = if opposite == NONE { side } else { opposite };
        sides[count] = side;
        count += usize::from((side < opposite) & !struck[side as usize] & !struck[other as usize]);
    }
    sides.truncate(count);
    sides
}

/// Walks along the edge's bisector, both ways in turn, so that a long empty half costs nothing
/// when the other half holds a point near by.
fn is_lune_empty(parts: &Parts, side: u32) -> bool {
    let [a, b] = segment(parts, side);
    let start = |side: u32| match apex(parts, side) {
        Some(corner) if !is_narrow(a, b, corner) => Continue(side),
        _ => Break(true),
    };
    let (mut left, mut right) = (start(side), start(parts.opposite(side)));
    loop {
        match (left, right) {
            (Break(true), Break(true)) => return true,
            (Break(false), _) | (_, Break(false)) => return false,
            _ => {}
        }
        if let Continue(entry) = left {
            left = step(parts, [a, b], entry);
        }
        if let Continue(entry) = right {
            right = step(parts, [b, a], entry);
        }
    }
}

/// Whether the angle at `corner` is surely under 60°, so that its empty circle covers half the lune.
#[inline]
fn is_narrow(a: Point, b: Point, corner: Point) -> bool {
    let (base, s, t) = (square(a, b), square(a, corner), square(b, corner));
    // The law of cosines; the margin is far more than rounding and underflow can take.
    (base + (s * t).sqrt() < 0.999 * (s + t)) & (1e-140 < base) & (s + t < 1e140)
}

/// Enters a triangle by a side that crosses the bisector left of `a b`. Breaks with whether the
/// half-lune is empty, or continues with the side by which the next triangle is entered.
#[inline]
fn step(parts: &Parts, [a, b]: [Point; 2], entry: u32) -> ControlFlow<bool, u32> {
    let Some(corner) = apex(parts, entry) else { return Break(true) };
    let is_near = |end: Point| compare_distances(end, corner, a, b).is_lt();
    match (is_near(a), is_near(b)) {
        (true, true) => Break(false),
        (false, false) => Break(true),
        (true, false) => Continue(parts.opposite(next(entry))),
        (false, true) => Continue(parts.opposite(previous(entry))),
    }
}
