//! All that clipping knows of a diagram.

use crate::Point;
use crate::voronoi::borders::Borders;
use crate::voronoi::wall::Wall;

/// A side of a cell, of some length.
#[derive(Clone, Copy, Debug)]
pub(in crate::voronoi) struct Side {
    /// The half-plane that holds the cell.
    pub(in crate::voronoi) wall: Wall,
    /// The cell on the other side.
    pub(in crate::voronoi) beyond: u32,
    /// Where it meets the next side, correctly rounded; `None` when it runs to infinity.
    pub(in crate::voronoi) end: Option<Point>,
}

/// A division of the plane into convex cells that meet side to side.
///
/// It must be the projection of a convex polyhedron's faces, as nearest, farthest, order-k and
/// power diagrams are. Then a walk that crosses any wall which faces a point arrives there
/// (Edelsbrunner, "An acyclicity theorem for cell complexes in d dimensions", 1990).
pub(in crate::voronoi) trait Tiling {
    /// What leads to the sides of a cell without a search.
    type Handle: Copy;

    /// A number above the indices of all cells.
    fn index_limit(&self) -> usize;

    /// The number of sides of all cells, or a little more.
    fn side_count(&self) -> usize;

    /// Each cell once, in the order in which they are read fastest.
    fn cells(&self) -> impl ExactSizeIterator<Item = (u32, Self::Handle)>;

    fn handle(&self, cell: u32) -> Self::Handle;

    fn borders(&self) -> Borders;

    /// Visits the sides counterclockwise. Those of an unbounded cell begin with one that comes
    /// from infinity.
    fn for_each_side(&self, cell: Self::Handle, visit: impl FnMut(Side));

    /// Appends the ends of the sides of a bounded cell.
    fn push_corners(&self, cell: Self::Handle, ring: &mut Vec<Point>) {
        self.for_each_side(cell, |side| ring.extend(side.end));
    }

    /// The sides, as [`for_each_side`](Self::for_each_side) gives them.
    fn sides(&self, cell: u32) -> Vec<Side> {
        let mut sides = Vec::with_capacity(8);
        self.for_each_side(self.handle(cell), |side| sides.push(side));
        sides
    }
}
