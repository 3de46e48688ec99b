//! The two ways between two triangulations of a convex pentagon, within a [`Network`].
//!
//! ```text
//!      y            From the diagonals pz, yz to the diagonals xy, xq:
//!   p     q           the short way flips  pz → xy,  yz → xq;
//!    x   z            the long way flips   yz → pq,  pz → xq,  pq → xy.
//! ```
//!
//! The long way has the shorter chain from the triangle xpz to the triangle xqz, and no other that
//! is shorter. All is seen from one end of the path, `back`, so that it serves in both directions.

use super::network::{Network, Port, Side};
use crate::Point;
use planum_predicates::orientation;

#[derive(Clone, Copy)]
pub(super) struct Pentagon {
    /// x, p, y, q, z.
    corners: [u32; 5],
    /// Where the triangles xpz, pyz and yqz come from.
    taken: [Port; 3],
    /// Where the triangles xpy, xyq and xqz lead.
    made: [Port; 3],
    /// The one of those that the last flip does not make.
    pub(super) aside: Port,
}

/// The flip that a sweep is at. It need not be in the network yet.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) removed: [u32; 2],
    pub(super) added: [u32; 2],
    /// Where its triangles come from, in the order of the ends of `added`.
    pub(super) taken: [Port; 2],
    /// Where its new triangles lead, in the order of the ends of `removed`.
    pub(super) made: [Port; 2],
}

impl Candidate {
    /// Whether one flip made both its triangles, so that the two cancel.
    #[inline]
    pub(super) fn is_undoing(&self) -> bool {
        let [first, second] = self.taken.map(Port::node);
        first.is_some() && first == second
    }
}

/// The place of a vertex among the ends of an edge that has it.
#[inline]
fn place(ends: [u32; 2], vertex: u32) -> usize {
    usize::from(ends[1] == vertex)
}

impl Network {
    #[inline]
    pub(super) fn candidate(&self, back: Side, node: u32) -> Candidate {
        let node = self.node(node);
        let [behind, ahead] = [back as usize, back.other() as usize];
        Candidate {
            removed: node.diagonals[behind],
            added: node.diagonals[ahead],
            taken: node.links[behind],
            made: node.links[ahead],
        }
    }

    /// Removes the flip that `last` undoes, and leads its triangles to where those of `last` go.
    #[inline]
    pub(super) fn cancel(&mut self, back: Side, last: &Candidate) {
        let Some(node) = last.taken[0].node() else { return };
        let first = self.candidate(back, node);
        for (apex, made) in last.removed.into_iter().zip(last.made) {
            self.join(back, first.taken[place(first.added, apex)], made);
        }
        self.remove(node);
    }

    /// The pentagon in which `last` ends the short way, after the maker of one of its triangles.
    /// It may not be convex.
    #[inline]
    pub(super) fn short_way(&self, back: Side, last: &Candidate, which: usize) -> Option<Pentagon> {
        let shared = last.taken[which];
        let first = self.candidate(back, shared.node()?);
        let x = last.added[which];
        let q = last.added[1 - which];
        let z = first.removed[shared.which()];
        let p = first.removed[1 - shared.which()];
        if z == x {
            // `last` removes the very edge that `first` adds.
            return None;
        }
        let at_z = place(last.removed, z);
        let y = last.removed[1 - at_z];
        let at_x = place(first.added, x);
        let aside = first.made[1 - shared.which()];
        Some(Pentagon {
            corners: [x, p, y, q, z],
            taken: [first.taken[at_x], first.taken[1 - at_x], last.taken[1 - which]],
            made: [aside, last.made[1 - at_z], last.made[at_z]],
            aside,
        })
    }

    /// The pentagon in which `last` ends the long way, after the makers of its two triangles. It
    /// is convex, since each of its angles is one of a flip.
    #[inline]
    pub(super) fn long_way(&self, back: Side, last: &Candidate) -> Option<Pentagon> {
        let makers = [last.taken[0].node()?, last.taken[1].node()?];
        for at_y in 0..2 {
            let from_first = last.taken[at_y];
            let first = self.candidate(back, makers[at_y]);
            let onward = first.made[1 - from_first.which()];
            let y = last.added[at_y];
            // The first flip must add the edge that the last removes, and feed the second.
            if onward.node() != Some(makers[1 - at_y]) || first.removed[from_first.which()] != y {
                continue;
            }
            let second = self.candidate(back, makers[1 - at_y]);
            let x = last.added[1 - at_y];
            let z = first.removed[1 - from_first.which()];
            let q = second.added[onward.which()];
            let at_q = place(last.removed, q);
            let p = last.removed[1 - at_q];
            let from_second = last.taken[1 - at_y];
            let aside = second.made[1 - from_second.which()];
            return Some(Pentagon {
                corners: [x, p, y, q, z],
                taken: [
                    second.taken[1 - onward.which()],
                    first.taken[place(first.added, p)],
                    first.taken[place(first.added, q)],
                ],
                made: [last.made[1 - at_q], last.made[at_q], aside],
                aside,
            });
        }
        None
    }

    /// The strain of the chains through a pentagon, by the short way and by the long way.
    #[inline]
    pub(super) fn strains(&self, back: Side, pentagon: &Pentagon) -> [f64; 2] {
        let growth = self.growth;
        let [xpz, pyz, yqz] = pentagon.taken.map(|port| self.reach(back, port).strain);
        let [xpy, xyq, xqz] = pentagon.made.map(|port| self.reach(back.other(), port).strain);
        let short = {
            let first = growth * (xpz + pyz);
            let second = growth * (first + yqz);
            first * xpy + second * (xyq + xqz)
        };
        let long = {
            let first = growth * (pyz + yqz);
            let second = growth * (xpz + first);
            let third = growth * (first + second);
            second * xqz + third * (xpy + xyq)
        };
        [short, long]
    }

    /// Replaces the long way that ends in `last`, which must be out of the network. Returns the
    /// new flips.
    #[inline]
    pub(super) fn go_short_way(
        &mut self,
        back: Side,
        pentagon: &Pentagon,
        last: &Candidate,
    ) -> [u32; 2] {
        for maker in last.taken.into_iter().filter_map(Port::node) {
            self.remove(maker);
        }
        let [x, p, y, q, z] = pentagon.corners;
        let [xpz, pyz, yqz] = pentagon.taken;
        let [xpy, xyq, xqz] = pentagon.made;
        let first = self.add(back, [[p, z], [x, y]], [xpz, pyz]);
        let second = self.add(back, [[y, z], [x, q]], [Port::of_flip(first, 1), yqz]);
        self.join(back, Port::of_flip(first, 0), xpy);
        self.join(back, Port::of_flip(second, 0), xyq);
        self.join(back, Port::of_flip(second, 1), xqz);
        [first, second]
    }

    /// Replaces the short way whose first flip is at `shared`, and whose last is out of the
    /// network. Returns the new flips.
    #[inline]
    pub(super) fn go_long_way(
        &mut self,
        back: Side,
        pentagon: &Pentagon,
        shared: Port,
    ) -> [u32; 3] {
        if let Some(maker) = shared.node() {
            self.remove(maker);
        }
        let [x, p, y, q, z] = pentagon.corners;
        let [xpz, pyz, yqz] = pentagon.taken;
        let [xpy, xyq, xqz] = pentagon.made;
        let first = self.add(back, [[y, z], [p, q]], [pyz, yqz]);
        let second = self.add(back, [[p, z], [x, q]], [xpz, Port::of_flip(first, 1)]);
        let third =
            self.add(back, [[p, q], [x, y]], [Port::of_flip(second, 0), Port::of_flip(first, 0)]);
        self.join(back, Port::of_flip(second, 1), xqz);
        self.join(back, Port::of_flip(third, 0), xpy);
        self.join(back, Port::of_flip(third, 1), xyq);
        [first, second, third]
    }
}

impl Pentagon {
    /// Whether a pentagon from [`Network::short_way`] is strictly convex. The angles at x and p are
    /// convex in the quadrilateral of the first flip, and those at q and z in that of the second.
    #[inline]
    pub(super) fn is_convex(&self, points: &[Point]) -> bool {
        let [x, p, y, q, z] = self.corners.map(|corner| points[corner as usize]);
        orientation(p, y, q) == orientation(x, y, z)
    }
}
