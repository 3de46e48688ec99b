//! The balanced geodesic triangulation of a simple polygon.
//!
//! The ring is halved again and again, and the ends of each part are joined by a shortest path. The
//! three paths of a part and its halves enclose a cell, or nothing. A cell has three tips, joined
//! by chains that bulge into it, and a segment in the polygon meets O(log n) cells.

use super::paths::Paths;
use crate::{Point, Triangulation};
use planum_dcel::low_level::NONE;

/// Reads words that a query is about to need. In a large polygon each is a wait for memory, and
/// reads that do not depend on each other wait together.
#[inline]
pub(super) fn fetch(words: impl Iterator<Item = u32>) {
    std::hint::black_box(words.fold(0, |sum, word| sum ^ word));
}

/// A side of a cell. Those of one cell are stored in a row, counterclockwise from a tip.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub(super) struct Side {
    pub(super) origin: Point,
    /// The number of the origin along the ring.
    pub(super) corner: u32,
    /// The same edge in the next cell, or [`NONE`] on the boundary.
    pub(super) opposite: u32,
    /// The first side of its cell.
    pub(super) cell: u32,
    /// One past the last side of its chain.
    pub(super) chain_end: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Cells {
    pub(super) sides: Vec<Side>,
    /// The side of the polygon that leaves each corner.
    pub(super) walls: Vec<u32>,
}

impl Cells {
    /// O(n log n), since at each depth at most two paths cross any diagonal.
    pub(super) fn new(mesh: &Triangulation, ring: &[u32], points: &[Point]) -> Self {
        let mut tiers = Tiers { points, sides: Default::default() };
        tiers.fill(&mut Paths::new(mesh, ring, points), &[0, ring.len() as u32 - 1]);
        let mut sides = Vec::with_capacity(tiers.sides.iter().map(Vec::len).sum());
        for tier in tiers.sides {
            let start = sides.len() as u32;
            let moved = |side: Side| Side {
                cell: side.cell + start,
                chain_end: side.chain_end + start,
                ..side
            };
            sides.extend(tier.into_iter().map(moved));
        }
        let mut cells = Self { sides, walls: vec![NONE; ring.len()] };
        cells.connect();
        cells
    }

    #[inline]
    pub(super) fn at(&self, side: u32) -> &Side {
        &self.sides[side as usize]
    }

    /// Fetches the sides stored near this one: those of its cell, if that is small.
    #[inline]
    pub(super) fn fetch_around(&self, side: u32) {
        let near = [side.saturating_sub(2), side, side + 2, side + 4];
        fetch(near.into_iter().filter_map(|side| Some(self.sides.get(side as usize)?.cell)));
    }

    #[inline]
    pub(super) fn next(&self, side: u32) -> u32 {
        let cell = self.at(side).cell;
        let continues = self.sides.get(side as usize + 1).is_some_and(|next| next.cell == cell);
        if continues { side + 1 } else { cell }
    }

    pub(super) fn previous(&self, side: u32) -> u32 {
        (if self.at(side).cell == side { self.chain_bounds(side)[3] } else { side }) - 1
    }

    #[inline]
    pub(super) fn ends(&self, side: u32) -> [Point; 2] {
        [self.at(side).origin, self.at(self.next(side)).origin]
    }

    /// Where the three chains of a cell start, and where the last one ends.
    #[inline]
    pub(super) fn chain_bounds(&self, cell: u32) -> [u32; 4] {
        let second = self.at(cell).chain_end;
        let third = self.at(second).chain_end;
        [cell, second, third, self.at(third).chain_end]
    }

    fn connect(&mut self) {
        let mut inner: Vec<(u64, u32)> = Vec::new();
        for side in 0..self.sides.len() as u32 {
            let (from, to) = (self.at(side).corner, self.at(self.next(side)).corner);
            if to == (from + 1) % self.walls.len() as u32 {
                self.walls[from as usize] = side;
            } else {
                inner.push((u64::from(from.min(to)) << 32 | u64::from(from.max(to)), side));
            }
        }
        inner.sort_unstable_by_key(|edge| edge.0);
        for &[(_, a), (_, b)] in inner.as_chunks().0 {
            (self.sides[a as usize].opposite, self.sides[b as usize].opposite) = (b, a);
        }
    }
}

/// Cells as they are made, four depths to a tier. A ray passes through the depths in turn, and so
/// finds the next cell nearby in memory.
struct Tiers<'a> {
    points: &'a [Point],
    sides: [Vec<Side>; 8],
}

impl Tiers<'_> {
    /// Adds the cells between a shortest path and the part of the ring that it spans.
    fn fill(&mut self, paths: &mut Paths<'_>, span: &[u32]) {
        let (from, to) = (span[0], span[span.len() - 1]);
        if to - from < 2 {
            return;
        }
        let middle = from.midpoint(to);
        let (first, second) = (paths.between(from, middle), paths.between(middle, to));
        self.fill(paths, &first);
        let back: Vec<u32> = span.iter().rev().copied().collect();
        self.add_cell((to - from).ilog2() as usize / 4, [&first, &second, &back]);
        self.fill(paths, &second);
    }

    /// Adds what three paths, each from the end of the one before, enclose.
    fn add_cell(&mut self, tier: usize, paths: [&[u32]; 3]) {
        // How many corners each path has in common with the one before.
        let shared = [0, 1, 2].map(|i| {
            paths[i].iter().zip(paths[(i + 2) % 3].iter().rev()).take_while(|(a, b)| a == b).count()
        });
        let (points, sides) = (self.points, &mut self.sides[tier]);
        let cell = sides.len() as u32;
        for (i, path) in paths.into_iter().enumerate() {
            let chain = &path[shared[i] - 1..path.len() - shared[(i + 1) % 3]];
            let chain_end = (sides.len() + chain.len()) as u32;
            sides.extend(chain.iter().map(|&corner| Side {
                origin: points[corner as usize],
                corner,
                opposite: NONE,
                cell,
                chain_end,
            }));
        }
    }
}
