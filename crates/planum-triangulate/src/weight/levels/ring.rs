//! The ring phase: one walk along a face boundary, which cuts off its 1-chains and 2-chains.

use super::scaffold::{Scaffold, next};
use super::scale::Scale;
use planum_dcel::Point;
use planum_predicates::orientation;
use std::ops::Range;

/// Plans the ring edges of one level, before any of them is added.
#[derive(Default)]
pub(super) struct RingPlanner {
    /// The planned edges, the outermost of each chain first.
    pub(super) edges: Vec<[u32; 2]>,
    walked: Vec<u32>,
    /// The vertex sequence of a boundary, with the face on its right.
    vertices: Vec<u32>,
    convex: Vec<bool>,
}

impl RingPlanner {
    /// Plans the boundaries that have these fixed half-edges on them, with the face on their left.
    pub(super) fn plan(&mut self, mesh: &mut Scaffold, scale: &Scale, corners: &[u32]) {
        self.edges.clear();
        for &corner in corners {
            if !mesh.is_marked(corner) {
                self.trace(mesh, corner);
                self.choose_start(mesh);
                let (vertices, convex) = (&self.vertices[..], &self.convex[..]);
                Ring { mesh, scale, vertices, convex }.plan(&mut self.edges);
            }
        }
        self.walked.drain(..).for_each(|half_edge| mesh.mark(half_edge, false));
    }

    fn trace(&mut self, mesh: &mut Scaffold, mut half_edge: u32) {
        self.vertices.clear();
        while !mesh.is_marked(half_edge) {
            mesh.mark(half_edge, true);
            self.walked.push(half_edge);
            self.vertices.push(mesh.origin(half_edge));
            half_edge = next(half_edge);
            while !mesh.is_fixed(half_edge) {
                half_edge = next(mesh.opposite(half_edge));
            }
        }
        self.vertices.reverse();
    }

    /// Begins at a backward support vertex if there is one: the first in x-order, so that the
    /// result depends on positions alone.
    fn choose_start(&mut self, mesh: &Scaffold) {
        let count = self.vertices.len();
        let wrap = |place: usize| if place < count { place } else { place - count };
        let at = |place: usize| mesh.point(self.vertices[wrap(place)]);
        self.convex.clear();
        let turns = (0..count).map(|i| orientation(at(i + count - 1), at(i), at(i + 1)));
        self.convex.extend(turns.map(|turn| turn.is_clockwise()));
        let is_support = |&i: &usize| self.convex[wrap(i + 1)] && !self.convex[wrap(i + 2)];
        let earlier =
            |&i: &usize, &j: &usize| at(i).cmp_xy(at(j)).then(at(i + 1).cmp_xy(at(j + 1)));
        let support = (0..count).filter(is_support).min_by(earlier);
        let start = support.or_else(|| (0..count).min_by(earlier)).unwrap_or(0);
        self.vertices.rotate_left(start);
        self.convex.rotate_left(start);
    }
}

/// The edges from one place of the sequence to a run of others.
type Fan = (usize, Range<usize>);

/// A vertex sequence from its start vertex on. Places beyond its end wrap around.
struct Ring<'a> {
    mesh: &'a Scaffold,
    scale: &'a Scale,
    vertices: &'a [u32],
    convex: &'a [bool],
}

impl Ring<'_> {
    fn wrap(&self, place: usize) -> usize {
        if place < self.vertices.len() { place } else { place % self.vertices.len() }
    }

    fn vertex(&self, place: usize) -> u32 {
        self.vertices[self.wrap(place)]
    }

    fn at(&self, place: usize) -> Point {
        self.mesh.point(self.vertex(place))
    }

    fn is_convex(&self, place: usize) -> bool {
        self.convex[self.wrap(place)]
    }

    fn turns_right(&self, a: usize, b: usize, c: usize) -> bool {
        orientation(self.at(a), self.at(b), self.at(c)).is_clockwise()
    }

    /// The first place, from `earliest` on, that is in the neighbourhood of a convex corner and
    /// sees the vertex after it. No point lies in a 1-chain, so the chain's own turns decide.
    fn reach_back(&self, corner: usize, earliest: usize) -> usize {
        let window = self.scale.window(self.at(corner));
        let sees =
            |&i: &usize| window.contains(self.at(i)) && self.turns_right(i, i + 1, corner + 1);
        (earliest..corner - 1).rev().take_while(sees).last().unwrap_or(corner - 1)
    }

    /// Step 1(a): the last of the reflex vertices after `support` that is in the neighbourhood of
    /// a convex corner and sees the vertex before it; `support` if there is none.
    fn reach_forward(&self, corner: usize, support: usize) -> usize {
        let window = self.scale.window(self.at(corner));
        let sees = |&i: &usize| {
            !self.is_convex(i)
                && window.contains(self.at(i))
                && self.turns_right(corner - 1, i - 1, i)
        };
        (support + 1..).take_while(sees).last().unwrap_or(support)
    }

    fn weight(&self, fans: &[Fan]) -> f64 {
        let length = |from: usize, to: usize| self.scale.square(self.at(from), self.at(to)).sqrt();
        fans.iter().flat_map(|(hub, run)| run.clone().map(|place| length(*hub, place))).sum()
    }

    fn plan(&self, edges: &mut Vec<[u32; 2]>) {
        let count = self.vertices.len();
        // The vertex that follows the start vertex in what is left of the face.
        let mut after_start = 1;
        let mut place = 0;
        while place < count {
            let Some(corner) = (place + 1..=count + 1).find(|&i| self.is_convex(i)) else { break };
            let (first, support) = (self.reach_back(corner, place), corner + 1);
            if corner >= count {
                // Step 1(c): the last chain runs on to the end of the first.
                if first < count {
                    self.emit(&[(count + after_start, first..count)], edges);
                }
                break;
            }
            let last_corner = if self.is_convex(support) { support } else { corner };
            let last = self.reach_forward(last_corner, support);
            let forward = [(first, support + 1..last + 1), (support, first..corner)];
            let backward =
                [(last, first..last_corner - 1), (last_corner - 1, last_corner + 1..last + 1)];
            let is_backward = last > support && self.weight(&backward) < self.weight(&forward);
            self.emit(if is_backward { &backward } else { &forward }, edges);
            if first == 0 {
                after_start = last;
            }
            place = last;
        }
    }

    /// The longest edge of a fan comes first, so that the rest is cut out of the scaffold at once.
    fn emit(&self, fans: &[Fan], edges: &mut Vec<[u32; 2]>) {
        for (hub, run) in fans {
            let start = edges.len();
            let ends = run.clone().map(|place| [self.vertex(place), self.vertex(*hub)]);
            edges.extend(ends.filter(|ends| ends[0] != ends[1]));
            if *hub < run.start {
                edges[start..].reverse();
            }
        }
    }
}
