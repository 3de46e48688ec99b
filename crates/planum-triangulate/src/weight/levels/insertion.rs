//! Testing a segment against the fixed edges, and fixing it.

use super::scaffold::{GHOST, Scaffold, Triangle, next, previous};
use planum_dcel::low_level::NONE;
use planum_predicates::{Location, Orientation, in_circle, orientation};

/// How a segment leaves one of its ends.
#[derive(Clone, Copy)]
pub(super) enum Departure {
    /// Along this half-edge, which is the whole segment.
    Along(u32),
    /// Through the triangle left of this half-edge.
    Through(u32),
    /// Along an edge that ends before the segment does.
    Obstructed,
}

impl Scaffold {
    /// Turns around both ends, so that the cost is the lesser degree. `hint` may be any half-edge.
    #[inline]
    pub(super) fn departure(&self, [p, q]: [u32; 2], hint: u32) -> Departure {
        let usable = hint != NONE && self.origin(hint) == p;
        let start = if usable { hint } else { self.outgoing[p as usize] };
        let mut limit = 16;
        loop {
            let from_q = || self.look_for(p, self.outgoing[q as usize], limit);
            if let Some(departure) = self.look_for(q, start, limit).or_else(from_q) {
                return departure;
            }
            limit *= 2;
        }
    }

    #[inline]
    fn look_for(&self, goal: u32, start: u32, limit: usize) -> Option<Departure> {
        if self.target(start) == goal {
            return Some(Departure::Along(start));
        }
        let (from, to) = (self.point(self.origin(start)), self.point(goal));
        let side = |vertex: u32| match vertex {
            GHOST => Orientation::Collinear,
            _ => orientation(from, to, self.point(vertex)),
        };
        let (mut spoke, mut right) = (start, side(self.target(start)));
        for _ in 0..limit {
            let apex = self.apex(spoke);
            if apex == goal {
                return Some(Departure::Along(self.turn(spoke)));
            }
            let left = side(apex);
            if right.is_clockwise() & left.is_counterclockwise() {
                return Some(Departure::Through(spoke));
            }
            (spoke, right) = (self.turn(spoke), left);
            if spoke == start {
                return Some(Departure::Obstructed);
            }
        }
        None
    }
}

/// A side of the cavity that a new edge cuts.
#[derive(Clone, Copy)]
struct Rim {
    ends: [u32; 2],
    /// The half-edge beyond it or, when that is in the cavity too, its place in the rim.
    beyond: u32,
    dangling: bool,
    fixed: bool,
    /// The half-edge that has taken its place.
    placed: u32,
}

/// What lies behind a side of the part of a cavity that is still empty.
#[derive(Clone, Copy)]
enum Behind {
    Rim(usize),
    HalfEdge(u32),
}

/// Fixes edges, and keeps the other edges Delaunay. Holds the buffers for that.
#[derive(Default)]
pub(super) struct Inserter {
    /// The vertices that may have gained a spoke.
    pub(super) touched: Vec<u32>,
    right: Vec<u32>,
    left: Vec<u32>,
    slots: Vec<u32>,
    rim: Vec<Rim>,
    stack: Vec<(u32, Behind)>,
    suspects: Vec<u32>,
}

impl Inserter {
    /// Fixes a segment unless it is fixed already, crosses a fixed edge or meets a third point.
    #[inline]
    pub(super) fn insert(&mut self, mesh: &mut Scaffold, [p, q]: [u32; 2], hint: u32) -> bool {
        match mesh.departure([p, q], hint) {
            Departure::Along(edge) if !mesh.is_fixed(edge) => {
                mesh.join(edge, mesh.opposite(edge), true);
                true
            }
            Departure::Through(spoke) if !mesh.is_fixed(next(spoke)) => {
                self.cut(mesh, spoke, if mesh.origin(spoke) == p { q } else { p })
            }
            _ => false,
        }
    }

    fn cut(&mut self, mesh: &mut Scaffold, spoke: u32, goal: u32) -> bool {
        if !self.walk(mesh, spoke, goal) {
            return false;
        }
        let middle = self.right.len();
        self.right.extend(self.left.iter().rev());
        self.record_rim(mesh);
        let back = self.fill(mesh, 0..middle);
        let forth = self.fill(mesh, middle..self.rim.len());
        mesh.join(back, forth, true);
        for side in &self.rim {
            let beyond =
                if side.dangling { self.rim[side.beyond as usize].placed } else { side.beyond };
            mesh.join(side.placed, beyond, side.fixed);
            mesh.outgoing[side.ends[0] as usize] = side.placed;
            self.touched.push(side.ends[0]);
        }
        self.restore_delaunay(mesh);
        true
    }

    /// Gathers the triangles that the segment crosses, and their sides right and left of it.
    fn walk(&mut self, mesh: &Scaffold, spoke: u32, goal: u32) -> bool {
        let (from, to) = (mesh.point(mesh.origin(spoke)), mesh.point(goal));
        for (list, first) in [
            (&mut self.right, spoke),
            (&mut self.left, previous(spoke)),
            (&mut self.slots, spoke & !3),
        ] {
            list.clear();
            list.push(first);
        }
        let mut crossed = next(spoke);
        while !mesh.is_fixed(crossed) {
            let entry = mesh.opposite(crossed);
            let (apex, right, left) = (mesh.apex(entry), next(entry), previous(entry));
            self.slots.push(entry & !3);
            if apex == goal {
                self.right.push(right);
                self.left.push(left);
                return true;
            }
            let (list, passed, ahead) = match orientation(from, to, mesh.point(apex)) {
                Orientation::Counterclockwise => (&mut self.left, left, right),
                Orientation::Clockwise => (&mut self.right, right, left),
                Orientation::Collinear => break,
            };
            list.push(passed);
            crossed = ahead;
        }
        false
    }

    fn record_rim(&mut self, mesh: &mut Scaffold) {
        self.rim.clear();
        for (&side, place) in self.right.iter().zip(0..) {
            let (beyond, fixed) = (mesh.opposite(side), mesh.is_fixed(side));
            let ends = [mesh.origin(side), mesh.target(side)];
            self.rim.push(Rim { ends, beyond, dangling: false, fixed, placed: NONE });
            mesh.mark(side, true);
            mesh.set(side, place, fixed);
        }
        for side in &mut self.rim {
            if mesh.is_marked(side.beyond) {
                (side.beyond, side.dangling) = (mesh.opposite(side.beyond), true);
            }
        }
    }

    /// Triangulates one half of the cavity, and returns its half-edge along the new edge. Every
    /// vertex sees that edge, so each convex corner is an ear.
    fn fill(&mut self, mesh: &mut Scaffold, places: std::ops::Range<usize>) -> u32 {
        self.stack.clear();
        let mut base = NONE;
        for place in places {
            let ([mut b, c], mut behind) = (self.rim[place].ends, Behind::Rim(place));
            while let Some(&(a, earlier)) = self.stack.last()
                && orientation(mesh.point(a), mesh.point(b), mesh.point(c)).is_counterclockwise()
                && let Some(slot) = self.slots.pop()
            {
                *mesh.triangle_mut(slot) = Triangle::new([a, b, c], [NONE; 3]);
                for (side, behind) in [(slot, earlier), (slot + 1, behind)] {
                    match behind {
                        Behind::Rim(place) => self.rim[place].placed = side,
                        Behind::HalfEdge(other) => {
                            mesh.join(side, other, false);
                            self.suspects.push(side);
                        }
                    }
                }
                self.stack.pop();
                base = slot + 2;
                (b, behind) = (a, Behind::HalfEdge(base));
            }
            self.stack.push((b, behind));
        }
        base
    }

    fn restore_delaunay(&mut self, mesh: &mut Scaffold) {
        while let Some(edge) = self.suspects.pop() {
            let back = mesh.opposite(edge);
            if mesh.is_fixed(edge) || mesh.is_ghost(back) {
                continue;
            }
            let [a, b, c, d] =
                [mesh.origin(edge), mesh.origin(back), mesh.apex(edge), mesh.apex(back)];
            let circle = in_circle(mesh.point(a), mesh.point(b), mesh.point(c), mesh.point(d));
            if circle != Location::Inside {
                continue;
            }
            let outer = [previous(edge), next(back), previous(back), next(edge)]
                .map(|side| (mesh.opposite(side), mesh.is_fixed(side)));
            let (first, second) = (edge & !3, back & !3);
            *mesh.triangle_mut(first) = Triangle::new([c, a, d], [NONE; 3]);
            *mesh.triangle_mut(second) = Triangle::new([d, b, c], [NONE; 3]);
            mesh.join(first + 2, second + 2, false);
            for (side, (beyond, fixed)) in
                [first, first + 1, second, second + 1].into_iter().zip(outer)
            {
                mesh.join(side, beyond, fixed);
                let origin = mesh.origin(side);
                mesh.outgoing[origin as usize] = side;
                self.suspects.push(side);
            }
            self.touched.extend([c, d]);
        }
    }
}
