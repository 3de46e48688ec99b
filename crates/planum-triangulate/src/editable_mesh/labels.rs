//! What a mesh knows of each edge besides its ends, and the simplest such label: a flag.

use super::EditableMesh;

pub(super) mod sealed {
    /// A label for each half-edge. Opposite half-edges have equal labels.
    pub trait Store {
        /// The labels of so many triangles, whose sides are all free.
        fn for_triangles(count: usize) -> Self;

        fn is_constrained(&self, half_edge: u32) -> bool;

        /// Follows a half-edge to a new id, and leaves the old id free.
        fn transfer(&mut self, from: u32, to: u32);
    }
}

/// How an [`EditableMesh`] stores its constraints. The trait is sealed; use [`Owners`](super::Owners).
pub trait Labels: sealed::Store {}

/// One flag for each half-edge, where it does not matter why an edge is constrained.
#[derive(Clone, Debug)]
pub(crate) struct Flags(Vec<[bool; 3]>);

impl Labels for Flags {}

impl sealed::Store for Flags {
    fn for_triangles(count: usize) -> Self {
        Self(vec![[false; 3]; count])
    }

    #[inline]
    fn is_constrained(&self, half_edge: u32) -> bool {
        self.0.as_flattened()[half_edge as usize]
    }

    #[inline]
    fn transfer(&mut self, from: u32, to: u32) {
        let flags = self.0.as_flattened_mut();
        flags[to as usize] = std::mem::take(&mut flags[from as usize]);
    }
}

impl EditableMesh<Flags> {
    /// Makes two half-edges opposite, as a constrained edge or a free one.
    #[inline]
    pub(crate) fn join(&mut self, half_edge: u32, opposite: u32, is_constrained: bool) {
        for (side, other) in [(half_edge, opposite), (opposite, half_edge)] {
            self.parts.opposites.as_flattened_mut()[side as usize] = other;
            self.labels.0.as_flattened_mut()[side as usize] = is_constrained;
        }
    }

    /// Constrains the edge of a half-edge.
    #[inline]
    pub(crate) fn fix(&mut self, half_edge: u32) {
        for side in [half_edge, self.opposite(half_edge)] {
            self.labels.0.as_flattened_mut()[side as usize] = true;
        }
    }

    /// Whether all three sides of a triangle are constrained.
    #[inline]
    pub(crate) fn is_closed(&self, triangle: u32) -> bool {
        self.labels.0[triangle as usize] == [true; 3]
    }
}
