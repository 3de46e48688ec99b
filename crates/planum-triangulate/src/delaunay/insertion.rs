//! Bowyer-Watson insertion on a corner table.
//!
//! `across[c]` is the corner that faces corner `c` across the side opposite to it. A *ghost*
//! triangle joins each hull edge to a ghost vertex, whose NaN coordinates fail every filter, so the
//! fast path never asks for it.

use super::rounds;
use planum_dcel::Point;
use planum_dcel::low_level::{NONE, next, previous};
use planum_predicates::low_level::{Lifted, Site, close_circle_sign, orientation_estimate};
use planum_predicates::{Rect, orientation};
use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// What is left besides the arrays.
pub(super) struct Built {
    /// The slots in use, ghosts included.
    pub(super) used: usize,
    pub(super) ghosts: Vec<u32>,
    /// `[later, first]` input indices, ascending.
    pub(super) duplicates: Vec<[u32; 2]>,
}

/// A triangle as input indices, turned so that `across` lists the opposites of its half-edges.
#[inline]
pub(super) fn input_corners(sites: &[Site], [a, b, c]: [u32; 3]) -> [u32; 3] {
    [sites[b as usize].index, sites[c as usize].index, sites[a as usize].index]
}

/// Triangulates `sites` into two slots a site, and appends the ghost vertex, whose index is `NONE`.
/// `None` when they are collinear.
pub(super) fn build(
    sites: &mut Vec<Site>,
    corners: &mut [[u32; 3]],
    across: &mut [[u32; 3]],
) -> Option<Built> {
    let seeds @ [a, b, c] = first_triangle(sites)?;
    let ghost = sites.len() as u32;
    let is_integer = |value: f64| f64::from(value as i32) == value;
    let integers = sites.iter().all(|site| is_integer(site.point.x) && is_integer(site.point.y));
    sites.push(Site { point: Point::new(f64::NAN, f64::NAN), index: NONE });
    corners[..4].copy_from_slice(&[[a, b, c], [ghost, c, b], [ghost, a, c], [ghost, b, a]]);
    across[..4].copy_from_slice(&[[3, 6, 9], [0, 11, 7], [1, 5, 10], [2, 8, 4]]);
    let mut mesh = Mesh {
        sites,
        corners: corners.as_flattened_mut(),
        across: across.as_flattened_mut(),
        ghost,
        exact_below: if integers { 0.5 } else { 0.0 },
        end: 12,
        start: 0,
        ghost_corner: 3,
        pending: Vec::with_capacity(16),
        repeats: Vec::new(),
    };
    // Each insertion is told the next point, so that it can leave the walk a good start.
    let mut waiting = NONE;
    rounds::for_each(ghost, |vertex| {
        if !seeds.contains(&vertex) {
            if waiting != NONE {
                mesh.insert(waiting, vertex);
            }
            waiting = vertex;
        }
    });
    if waiting != NONE {
        mesh.insert(waiting, waiting);
    }
    let (used, ghosts, repeats) = (mesh.end as usize / 3, mesh.ghosts(), mesh.repeats);
    Some(Built { used, ghosts, duplicates: keep_first_indices(sites, repeats) })
}

fn first_triangle(sites: &[Site]) -> Option<[u32; 3]> {
    let a = sites.first()?.point;
    let b = sites.iter().rposition(|site| site.point != a)?;
    let middle = sites.len() / 2;
    (middle..sites.len()).chain(0..middle).find_map(|c| {
        match orientation(a, sites[b].point, sites[c].point).sign() {
            Ordering::Greater => Some([0, b as u32, c as u32]),
            Ordering::Less => Some([0, c as u32, b as u32]),
            Ordering::Equal => None,
        }
    })
}

/// Gives each inserted site the least input index at its position, and lists the others.
fn keep_first_indices(sites: &mut [Site], mut repeats: Vec<[u32; 2]>) -> Vec<[u32; 2]> {
    for [index, inserted] in &mut repeats {
        let kept = &mut sites[*inserted as usize].index;
        if index < kept {
            std::mem::swap(index, kept);
        }
    }
    repeats.iter_mut().for_each(|pair| pair[1] = sites[pair[1] as usize].index);
    repeats.sort_unstable();
    repeats
}

/// A side of the cavity's rim, which begins where the one before it ends.
#[derive(Clone, Copy)]
struct Side {
    /// The corner that faces it from outside.
    outer: u32,
    /// The first corner of the triangle that will join it to the new point.
    slot: u32,
    end: u32,
}

struct Mesh<'a> {
    sites: &'a [Site],
    corners: &'a mut [u32],
    across: &'a mut [u32],
    ghost: u32,
    /// An estimate with a smaller error bound has no error at all: on integers, nothing was rounded.
    exact_below: f64,
    /// The first unused corner.
    end: u32,
    /// The first corner of the real triangle where the next walk begins.
    start: u32,
    /// A corner at the ghost vertex.
    ghost_corner: u32,
    pending: Vec<Side>,
    /// The input index of each repeated point, and the site found at its position.
    repeats: Vec<[u32; 2]>,
}

impl Mesh<'_> {
    #[inline(always)]
    fn point(&self, vertex: u32) -> Point {
        self.sites[vertex as usize].point
    }

    #[inline(always)]
    fn vertex(&self, corner: u32) -> u32 {
        self.corners[corner as usize]
    }

    #[inline(always)]
    fn facing(&self, corner: u32) -> u32 {
        self.across[corner as usize]
    }

    /// A corner of the triangle that holds `p`, or of a ghost whose hull edge `p` is beyond.
    #[inline(always)]
    fn locate(&self, p: Point) -> u32 {
        let is_right = |a: Point, b: Point| {
            let (area, error) = orientation_estimate(a, b, p);
            if error < self.exact_below || area.abs() > error {
                area < 0.0
            } else {
                orientation(a, b, p).is_clockwise()
            }
        };
        let mut corner = self.start;
        let (mut a, mut b) =
            (self.point(self.vertex(corner + 1)), self.point(self.vertex(corner + 2)));
        if is_right(a, b) {
            (corner, a, b) = (self.facing(corner), b, a);
        }
        while self.vertex(corner) != self.ghost {
            let c = self.point(self.vertex(corner));
            if is_right(b, c) {
                (corner, a) = (self.facing(next(corner)), c);
            } else if is_right(c, a) {
                (corner, b) = (self.facing(previous(corner)), c);
            } else {
                break;
            }
        }
        corner
    }

    /// Replaces the triangles whose circles hold the vertex by a fan around it.
    ///
    /// They form a tree, so a depth-first search meets the rim in order, and each triangle that it
    /// enters frees the slot for one more side.
    #[inline(never)]
    fn insert(&mut self, vertex: u32, upcoming: u32) {
        let p = self.point(vertex);
        let first = self.locate(p) / 3 * 3;
        let [u, v, w] = [0, 1, 2].map(|i| self.vertex(first + i));
        let is_at = |vertex: u32| (self.point(vertex).x == p.x) & (self.point(vertex).y == p.y);
        if let Some(&same) = [u, v, w].iter().find(|&&corner| is_at(corner)) {
            self.start = first;
            return self.repeats.push([self.sites[vertex as usize].index, same]);
        }
        self.pending.push(Side { outer: self.facing(first + 1), slot: self.end + 3, end: u });
        self.pending.push(Side { outer: self.facing(first), slot: self.end, end: w });
        self.end += 6;
        let mut side = Side { outer: self.facing(first + 2), slot: first, end: v };
        let (mut begin, mut before) = (u, first);
        let (mut a, mut b) = (Lifted::new(self.point(u), p), Lifted::new(self.point(v), p));
        let (aim, mut start) = (Lifted::new(self.point(upcoming), p), NONE);
        let is_past_aim = |spoke: Lifted| aim.x * spoke.y > aim.y * spoke.x;
        let mut past = is_past_aim(a) | (u == self.ghost);
        loop {
            let apex = self.vertex(side.outer);
            let c = Lifted::new(self.point(apex), p);
            let swallowed = self.swallows([begin, apex, side.end], [a, c, b], p);
            if swallowed {
                let outer = self.facing(previous(side.outer));
                self.pending.push(Side { outer, slot: side.outer / 3 * 3, end: side.end });
                side = Side { outer: self.facing(next(side.outer)), slot: side.slot, end: apex };
                b = c;
                continue;
            }
            let (after, slot) = (self.pending.pop(), side.slot as usize);
            let following = after.map_or(first, |after| after.slot);
            self.corners[slot..slot + 3].copy_from_slice(&[vertex, begin, side.end]);
            self.across[slot..slot + 3].copy_from_slice(&[side.outer, following + 2, before + 1]);
            self.across[side.outer as usize] = side.slot;
            let was_past = std::mem::replace(&mut past, is_past_aim(b));
            start = select_unpredictable(past & !was_past, side.slot, start);
            if side.end == self.ghost {
                (self.ghost_corner, past) = (side.slot + 2, true);
            }
            let Some(after) = after else { break };
            (begin, before, side) = (side.end, side.slot, after);
            (a, b) = (b, Lifted::new(self.point(side.end), p));
        }
        self.across[first as usize + 2] = side.slot + 1;
        self.start = if start == NONE { self.real_triangle_at(first) } else { start };
    }

    /// Whether the circle of a triangle `a c b` beyond the rim side `a b` holds `p`. Of four points
    /// on a circle, the diagonal avoids the last in x-order.
    #[inline(always)]
    fn swallows(&self, triangle: [u32; 3], [a, c, b]: [Lifted; 3], p: Point) -> bool {
        let (depth, error) = Lifted::circle_estimate(a, c, b);
        if error < self.exact_below {
            // Lattices are full of ties, so they are broken without a branch. The offsets are
            // integers below 2¹³, which makes `order` the x-order and lets it only tip a zero.
            let order = |offset: Lifted| offset.x * 16384.0 + offset.y;
            let last = |s: f64, t: f64| if s > t { s } else { t };
            depth * 1e9 + last(order(a), order(b)) > last(order(c), 0.0)
        } else if depth.abs() > error {
            depth > 0.0
        } else {
            self.swallows_exactly(triangle, p)
        }
    }

    #[cold]
    #[inline(never)]
    fn swallows_exactly(&self, triangle: [u32; 3], p: Point) -> bool {
        let [a, c, b] = triangle.map(|vertex| self.point(vertex));
        let (from, to) = match triangle.map(|vertex| vertex == self.ghost) {
            [true, ..] => (c, b),
            [_, true, _] => (b, a),
            [.., true] => (a, c),
            _ => {
                let last = |s: Point, t: Point| select_unpredictable(s.cmp_xy(t).is_gt(), s, t);
                // Of four points on a circle, the diagonal avoids the last.
                return close_circle_sign(a, c, b, p)
                    .then_with(|| last(a, b).cmp_xy(last(c, p)))
                    .is_gt();
            }
        };
        // A ghost's circle is the open half-plane beyond its hull edge, and the edge itself.
        match orientation(from, to, p).sign() {
            Ordering::Equal => Rect::spanning(from, to).contains(p),
            turn => turn.is_gt(),
        }
    }

    fn real_triangle_at(&self, first: u32) -> u32 {
        let ghostly = (first..first + 3).find(|&corner| self.vertex(corner) == self.ghost);
        ghostly.map_or(first, |corner| self.facing(corner) / 3 * 3)
    }

    fn ghosts(&self) -> Vec<u32> {
        let turn = |&corner: &u32| {
            Some(next(self.facing(next(corner)))).filter(|&after| after != self.ghost_corner)
        };
        let mut ghosts = Vec::with_capacity(32);
        ghosts
            .extend(std::iter::successors(Some(self.ghost_corner), turn).map(|corner| corner / 3));
        ghosts
    }
}
