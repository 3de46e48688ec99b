//! A short cut past the hierarchy: one vertex for each cell of a uniform grid.

use super::level::Level;
use planum_dcel::low_level::NONE;
use planum_dcel::{Point, Rect};

const POINTS_PER_CELL: usize = 2;
/// In a cell with more points than this, a walk would be no shorter than a descent.
const CROWDED: u32 = 32;

#[derive(Clone, Copy, Debug)]
struct Cell {
    vertex: u32,
    count: u32,
}

/// Only a source of hints, so rounding and overflow can cost time but change no answer.
#[derive(Clone, Debug)]
pub(super) struct Grid {
    corner: Point,
    /// Cells for each unit of x and of y.
    scale: [f64; 2],
    /// The number of rows, and of columns.
    side: u32,
    cells: Vec<Cell>,
    /// The insertions that are left until the grid is made anew, and that pay for it.
    due: usize,
}

impl Grid {
    /// A grid over the present vertices. O(n).
    pub(super) fn new(level: &Level) -> Self {
        let points = level.slots.taken().map(|vertex| (vertex, level.mesh.point(vertex)));
        let bounds = Rect::bounding(points.clone().map(|(_, point)| point));
        let bounds = bounds.unwrap_or(Rect::new(0.0, 0.0, 0.0, 0.0));
        let side = (level.slots.count() / POINTS_PER_CELL).isqrt().max(1);
        let mut grid = Self {
            corner: bounds.min,
            scale: [bounds.width(), bounds.height()].map(|span| side as f64 / span),
            side: side as u32,
            cells: vec![Cell { vertex: NONE, count: 0 }; side * side],
            due: level.up.len() + 16,
        };
        for (vertex, point) in points {
            grid.enter(vertex, point);
        }
        grid
    }

    /// A vertex close to a position, unless its cell is empty or crowded.
    #[inline]
    pub(super) fn hint(&self, point: Point) -> Option<u32> {
        let Cell { vertex, count } = self.cells[self.index(point)];
        (vertex != NONE && count <= CROWDED).then_some(vertex)
    }

    /// Whether the cell of a position has no vertex.
    #[inline]
    pub(super) fn is_empty_at(&self, point: Point) -> bool {
        self.cells[self.index(point)].count == 0
    }

    /// Follows an insertion on the level. O(1) amortised.
    #[inline]
    pub(super) fn insert(&mut self, level: &Level, vertex: u32) {
        self.due -= 1;
        if self.due == 0 {
            *self = Self::new(level);
        } else {
            self.enter(vertex, level.mesh.point(vertex));
        }
    }

    pub(super) fn remove(&mut self, vertex: u32, point: Point) {
        let index = self.index(point);
        let cell = &mut self.cells[index];
        cell.count -= 1;
        if cell.vertex == vertex {
            cell.vertex = NONE;
        }
    }

    #[inline]
    fn enter(&mut self, vertex: u32, point: Point) {
        let index = self.index(point);
        self.cells[index] = Cell { vertex, count: self.cells[index].count + 1 };
    }

    /// The cells on the border reach to infinity.
    #[inline]
    fn index(&self, point: Point) -> usize {
        let step = |offset: f64, scale: f64| ((offset * scale) as u32).min(self.side - 1);
        let column = step(point.x - self.corner.x, self.scale[0]);
        let row = step(point.y - self.corner.y, self.scale[1]);
        (row * self.side + column) as usize
    }
}
