//! Insertion of a vertex.

use super::{Mesh, Spot};
use planum_dcel::low_level::{next, previous};

impl Mesh {
    /// Inserts a placed vertex at its spot, unless a vertex is there. A constrained edge through
    /// it becomes two. O(its new degree).
    pub(crate) fn insert(&mut self, vertex: u32, spot: Spot) {
        match spot {
            Spot::Vertex(_) => return,
            Spot::Triangle(side) | Spot::Outside(side) => {
                let [second, third] = self.trisect(side, vertex);
                self.suspects.extend([side, second, third]);
            }
            Spot::Edge(side) => {
                let (owners, opposite) = (self.take_owners(side), self.parts.opposite(side));
                let [second, third] = self.trisect(side, vertex);
                // The triangle on `side` is flat, and this flip removes it.
                self.flip(side);
                for &owner in owners.iter().rev() {
                    self.add_owner(next(side), owner);
                    self.add_owner(opposite, owner);
                }
                self.suspects.extend([side, next(opposite), second, third]);
            }
        }
        // Every suspect has the new vertex as its apex.
        while let Some(half_edge) = self.suspects.pop() {
            while self.is_illegal(half_edge) {
                self.suspects.push(next(self.parts.opposite(half_edge)));
                self.flip(half_edge);
            }
        }
    }

    /// Joins a vertex to the corners of a triangle. `side` keeps its id, and the new ids of the
    /// other two sides are returned.
    #[inline(always)]
    fn trisect(&mut self, side: u32, vertex: u32) -> [u32; 2] {
        let (after, before) = (next(side), previous(side));
        let [a, b, c] = [side, after, before].map(|half_edge| self.parts.origin(half_edge));
        let (second, third) =
            (self.add_triangle([b, c, vertex]), self.add_triangle([c, a, vertex]));
        self.succeed(after, second);
        self.succeed(before, third);
        self.parts.triangles.as_flattened_mut()[before as usize] = vertex;
        self.parts.link(after, second + 2);
        self.parts.link(second + 1, third + 2);
        self.parts.link(third + 1, before);
        self.set_spoke(vertex, before);
        [second, third]
    }
}
