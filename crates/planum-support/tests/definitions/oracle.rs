//! Inputs, and the definitions by brute force.

use planum_testkit::{Xy, strategies};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use std::collections::BTreeSet;

pub(crate) type Sides = [f64; 4];
pub(crate) type Edges = BTreeSet<[u32; 2]>;

/// Awkward points, and rectangles whose sides pass through points, beside them, or anywhere.
pub(crate) fn scene(
    points: usize,
    rectangles: usize,
) -> impl Strategy<Value = (Vec<Xy>, Vec<Sides>)> {
    let side = || (any::<Index>(), 0..8, strategies::coordinate());
    let recipes = vec([side(), side(), side(), side()], 0..rectangles);
    (strategies::awkward_points(0..points), recipes).prop_map(|(points, recipes)| {
        let place = |axis: usize, (index, kind, wild): (Index, i32, f64)| match kind {
            _ if points.is_empty() => wild,
            0 => wild,
            1 => index.get(&points)[axis].next_up().min(f64::MAX),
            2 => index.get(&points)[axis].next_down().max(f64::MIN),
            _ => index.get(&points)[axis],
        };
        let build = |[a, b, c, d]: [(Index, i32, f64); 4]| {
            let [a, b, c, d] = [place(0, a), place(1, b), place(0, c), place(1, d)];
            [a.min(c), b.min(d), a.max(c), b.max(d)]
        };
        let rectangles = recipes.into_iter().map(build).collect();
        (points, rectangles)
    })
}

pub(crate) fn crosses(wide: Sides, tall: Sides) -> bool {
    wide[0] < tall[0] && tall[2] < wide[2] && tall[1] < wide[1] && wide[3] < tall[3]
}

/// The rectangles that pierce none kept before them.
pub(crate) fn non_piercing(rectangles: &[Sides]) -> Vec<Sides> {
    let mut kept: Vec<Sides> = Vec::new();
    for &next in rectangles {
        if !kept.iter().any(|&other| crosses(next, other) || crosses(other, next)) {
            kept.push(next);
        }
    }
    kept
}

/// For each rectangle, the longest chain of wider ones under a relation.
pub(crate) fn depths(rectangles: &[Sides], related: impl Fn(Sides, Sides) -> bool) -> Vec<usize> {
    let mut order: Vec<usize> = (0..rectangles.len()).collect();
    order.sort_by(|&a, &b| rectangles[a][0].total_cmp(&rectangles[b][0]));
    let mut depths = vec![0; rectangles.len()];
    for &tall in &order {
        let wider = order.iter().filter(|&&wide| related(rectangles[wide], rectangles[tall]));
        depths[tall] = wider.map(|&wide| depths[wide] + 1).max().unwrap_or(0);
    }
    depths
}

pub(crate) fn holds([x0, y0, x1, y1]: Sides, [x, y]: Xy) -> bool {
    x0 <= x && x <= x1 && y0 <= y && y <= y1
}

/// The points in a rectangle that are the first at their position.
pub(crate) fn members(points: &[Xy], rectangle: Sides) -> Vec<u32> {
    let counts = |&i: &usize| holds(rectangle, points[i]) && !points[..i].contains(&points[i]);
    (0..points.len()).filter(counts).map(|i| i as u32).collect()
}

/// The members that a path through members joins to the first.
pub(crate) fn reached(members: &[u32], edges: &Edges) -> Vec<u32> {
    let mut reached: Vec<u32> = members.iter().copied().take(1).collect();
    let mut next = 0;
    while let Some(&from) = reached.get(next) {
        for &to in members {
            if edges.contains(&[from.min(to), from.max(to)]) && !reached.contains(&to) {
                reached.push(to);
            }
        }
        next += 1;
    }
    reached
}

pub(crate) fn connected(members: &[u32], edges: &Edges) -> bool {
    reached(members, edges).len() == members.len()
}

/// The same scene in general position: distinct points at their ranks, and sides between ranks.
fn untied(points: &[Xy], rectangles: &[Sides]) -> (Vec<(Xy, u32)>, Vec<Sides>) {
    let distinct = members(points, [f64::MIN, f64::MIN, f64::MAX, f64::MAX]);
    let count = |test: &dyn Fn(Xy) -> bool| {
        distinct.iter().filter(|&&i| test(points[i as usize])).count() as f64
    };
    let rank = |p: Xy| [count(&|q| q < p), count(&|q| [q[1], q[0]] < [p[1], p[0]])];
    let between = |&[x0, y0, x1, y1]: &Sides| {
        let low = [count(&|q| q[0] < x0), count(&|q| q[1] < y0)];
        let high = [count(&|q| q[0] <= x1), count(&|q| q[1] <= y1)];
        [low[0] - 0.6, low[1] - 0.6, high[0] - 0.4, high[1] - 0.4]
    };
    let ranked = distinct.iter().map(|&i| (rank(points[i as usize]), i)).collect();
    (ranked, rectangles.iter().map(between).collect())
}

/// Algorithm 1 of Pal, Raman, Ray and Singh: from left to right, add every L-shaped edge whose
/// rectangle is empty, that crosses no edge, and that parts no rectangle between its points.
pub(crate) fn algorithm_one(points: &[Xy], rectangles: &[Sides]) -> Edges {
    let (mut ranked, rectangles) = untied(points, rectangles);
    ranked.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]));
    let all = || ranked.iter().map(|entry| entry.0);
    let between = |v: f64, a: f64, b: f64| a.min(b) < v && v < a.max(b);
    // An edge runs from q horizontally to the bend (p.x, q.y), and on vertically to p.
    let runs_across =
        |[q, p]: [Xy; 2], [s, r]: [Xy; 2]| between(r[0], q[0], p[0]) && between(q[1], s[1], r[1]);
    let parts = |[q, p]: [Xy; 2], rectangle: Sides| {
        let [x0, y0, x1, y1] = rectangle;
        let met = (between(q[1], y0, y1) && q[0] < x1 && x0 < p[0])
            || (between(p[0], x0, x1) && q[1].min(p[1]) < y1 && y0 < q[1].max(p[1]));
        let in_bend = |v: Xy| v[0] < p[0] && (v[1] < q[1]) == (p[1] < q[1]);
        let has = |side: bool| all().any(|v| holds(rectangle, v) && in_bend(v) == side);
        met && !holds(rectangle, q) && !holds(rectangle, p) && has(true) && has(false)
    };
    let (mut drawn, mut edges): (Vec<[Xy; 2]>, Edges) = Default::default();
    for (place, &(p, i)) in ranked.iter().enumerate() {
        for &(q, j) in &ranked[..place] {
            if !all().any(|v| between(v[0], q[0], p[0]) && between(v[1], q[1], p[1]))
                && !drawn.iter().any(|&old| runs_across([q, p], old) || runs_across(old, [q, p]))
                && !rectangles.iter().any(|&rectangle| parts([q, p], rectangle))
            {
                drawn.push([q, p]);
                edges.insert([i.min(j), i.max(j)]);
            }
        }
    }
    edges
}
