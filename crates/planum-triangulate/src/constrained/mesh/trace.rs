//! Following a segment between two vertices, and making it a path of edges.

use super::{GHOST, Mesh};
use planum_dcel::low_level::{next, previous};
use planum_predicates::{Orientation, orientation};

/// The triangles that a leg crosses, and their sides that it does not, in the order met.
#[derive(Clone, Debug, Default)]
pub(super) struct Sleeve {
    triangles: Vec<u32>,
    left: Vec<u32>,
    right: Vec<u32>,
}

/// The part of a segment from one of its ends to the next vertex on it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leg {
    pub(crate) ends: [u32; 2],
    /// What remains of the segment; two equal ends when nothing does.
    pub(crate) rest: [u32; 2],
    /// Its half-edge, if it is an edge.
    pub(crate) edge: Option<u32>,
    /// The first constrained half-edge that it crosses.
    pub(crate) barrier: Option<u32>,
}

/// A segment that crosses a constrained edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blocked {
    /// The part that was not inserted.
    pub(crate) rest: [u32; 2],
    pub(crate) barrier: u32,
}

/// Where a trace gives up.
#[derive(Clone, Copy, PartialEq)]
enum Halt {
    Never,
    AtBarrier,
    /// Also at the edge after [`SHORT_LEG`] others, as if that were a barrier.
    Early,
}

const SHORT_LEG: usize = 16;

impl Mesh {
    /// Makes a segment a path of edges with this owner, as far as no constrained edge crosses it.
    /// Expected time linear in the edges crossed.
    pub(crate) fn constrain(&mut self, ends: [u32; 2], owner: u32) -> Result<(), Blocked> {
        self.constrain_until(ends, owner, Halt::AtBarrier)
    }

    /// [`constrain`](Self::constrain), as far as each leg crosses few edges. Returns what is left.
    pub(crate) fn constrain_if_short(&mut self, ends: [u32; 2], owner: u32) -> Option<[u32; 2]> {
        self.constrain_until(ends, owner, Halt::Early).err().map(|stop| stop.rest)
    }

    fn constrain_until(
        &mut self,
        mut ends: [u32; 2],
        owner: u32,
        halt: Halt,
    ) -> Result<(), Blocked> {
        while ends[0] != ends[1] {
            let leg = self.trace(ends, halt);
            if let Some(barrier) = leg.barrier {
                return Err(Blocked { rest: ends, barrier });
            }
            let edge = leg.edge.unwrap_or_else(|| self.cut_sleeve());
            self.add_owner(edge, owner);
            ends = leg.rest;
        }
        Ok(())
    }

    /// The legs of a segment, whatever they cross, in no particular order. Nothing is changed.
    pub(crate) fn legs(&mut self, mut ends: [u32; 2]) -> impl Iterator<Item = Leg> {
        std::iter::from_fn(move || {
            let leg = (ends[0] != ends[1]).then(|| self.trace(ends, Halt::Never))?;
            ends = leg.rest;
            Some(leg)
        })
    }

    /// Follows one leg and records its sleeve. After a halt, only the barrier has a meaning.
    fn trace(&mut self, ends: [u32; 2], halt: Halt) -> Leg {
        let (spoke, goal, is_along) = self.departure(ends);
        let start = self.parts.origin(spoke);
        let leg = |reached: u32, edge: Option<u32>, barrier: Option<u32>| Leg {
            ends: [start, reached],
            rest: [reached, goal],
            edge,
            barrier,
        };
        if is_along {
            return leg(self.target(spoke), Some(spoke), None);
        }
        let (from, to) = (self.point(start), self.point(goal));
        let Sleeve { triangles, left, right } = &mut self.sleeve;
        for (list, first) in [(triangles, spoke / 3), (left, previous(spoke)), (right, spoke)] {
            list.clear();
            list.push(first);
        }
        let (mut crossed, mut barrier) = (next(spoke), None);
        loop {
            let is_too_long = halt == Halt::Early && self.sleeve.triangles.len() > SHORT_LEG;
            if barrier.is_none() && (is_too_long || self.is_constrained(crossed)) {
                barrier = Some(crossed);
                if halt != Halt::Never {
                    return leg(start, None, barrier);
                }
            }
            let entry = self.parts.opposite(crossed);
            let apex = self.apex(entry);
            let side = orientation(from, to, self.point(apex));
            self.sleeve.triangles.push(entry / 3);
            if !side.is_clockwise() {
                self.sleeve.left.push(previous(entry));
                crossed = next(entry);
            }
            if !side.is_counterclockwise() {
                self.sleeve.right.push(next(entry));
                crossed = previous(entry);
            }
            if side.is_collinear() {
                return leg(apex, None, barrier);
            }
        }
    }

    /// The spoke of either end along which, or through whose triangle, the segment leaves; the
    /// other end; and whether it runs along the spoke.
    ///
    /// Turning around both ends at once costs the lesser degree, so a hub costs nothing extra.
    fn departure(&self, [a, b]: [u32; 2]) -> (u32, u32, bool) {
        let mut turns = [(self.spoke(a), b), (self.spoke(b), a)];
        loop {
            for (spoke, goal) in &mut turns {
                let ([start, target], apex) = (self.parts.ends(*spoke), self.apex(*spoke));
                if target != GHOST {
                    let [from, near, to] = [start, target, *goal].map(|vertex| self.point(vertex));
                    match orientation(from, to, near) {
                        Orientation::Collinear if from.cmp_xy(near) == from.cmp_xy(to) => {
                            return (*spoke, *goal, true);
                        }
                        Orientation::Clockwise
                            if apex != GHOST
                                && orientation(from, to, self.point(apex))
                                    .is_counterclockwise() =>
                        {
                            return (*spoke, *goal, false);
                        }
                        _ => {}
                    }
                }
                *spoke = self.turn(*spoke);
            }
        }
    }

    /// Replaces the recorded sleeve by triangles on both sides of its leg, and returns the leg.
    fn cut_sleeve(&mut self) -> u32 {
        let mut sleeve = std::mem::take(&mut self.sleeve);
        sleeve.left.reverse();
        let (forward, backward) = (self.fill(&sleeve.left), self.fill(&sleeve.right));
        self.parts.link(forward, backward);
        sleeve.triangles.iter().for_each(|&triangle| self.drop_triangle(triangle));
        self.sleeve = sleeve;
        forward
    }
}
