//! The edges chosen so far, held as the fixed edges of a constrained Delaunay triangulation.

use planum_dcel::Point;
use planum_dcel::low_level::NONE;

/// The vertex beyond every hull side. With it, a turn around any vertex comes full circle.
pub(super) const GHOST: u32 = NONE;

/// All that is known of a triangle, in one cache line. Half-edge `4 * t + i` leaves corner `i`.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub(super) struct Triangle {
    pub(super) corners: [u32; 3],
    pub(super) opposites: [u32; 3],
    pub(super) fixed: [bool; 3],
    /// For the use of one walk at a time, which clears them again.
    pub(super) marks: [bool; 3],
}

impl Triangle {
    pub(super) fn new(corners: [u32; 3], opposites: [u32; 3]) -> Self {
        Self { corners, opposites, fixed: [false; 3], marks: [false; 3] }
    }
}

#[inline]
pub(super) fn next(half_edge: u32) -> u32 {
    (half_edge & !3) | ((0b00_10_01 >> (2 * (half_edge & 3))) & 3)
}

#[inline]
pub(super) fn previous(half_edge: u32) -> u32 {
    (half_edge & !3) | ((0b01_00_10 >> (2 * (half_edge & 3))) & 3)
}

#[inline]
fn side(half_edge: u32) -> usize {
    (half_edge & 3) as usize
}

/// The angle at a vertex between two successive fixed edges, or all round one that has none.
#[derive(Clone, Copy)]
pub(super) struct Wedge {
    /// The half-edge where a counterclockwise turn through the wedge begins.
    pub(super) first: u32,
    /// The half-edge where it ends.
    pub(super) last: u32,
}

pub(super) struct Scaffold {
    /// The distinct points, numbered so that neighbours are near in memory.
    pub(super) points: Vec<Point>,
    /// The input index of each.
    pub(super) names: Vec<u32>,
    /// The triangles inside the hull, then those with a ghost corner.
    pub(super) triangles: Vec<Triangle>,
    pub(super) inside: usize,
    /// A half-edge out of each vertex.
    pub(super) outgoing: Vec<u32>,
}

impl Scaffold {
    #[inline]
    pub(super) fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    #[inline]
    pub(super) fn triangle(&self, half_edge: u32) -> &Triangle {
        &self.triangles[half_edge as usize / 4]
    }

    #[inline]
    pub(super) fn triangle_mut(&mut self, half_edge: u32) -> &mut Triangle {
        &mut self.triangles[half_edge as usize / 4]
    }

    #[inline]
    pub(super) fn origin(&self, half_edge: u32) -> u32 {
        self.triangle(half_edge).corners[side(half_edge)]
    }

    #[inline]
    pub(super) fn target(&self, half_edge: u32) -> u32 {
        self.triangle(half_edge).corners[side(next(half_edge))]
    }

    #[inline]
    pub(super) fn apex(&self, half_edge: u32) -> u32 {
        self.triangle(half_edge).corners[side(previous(half_edge))]
    }

    #[inline]
    pub(super) fn opposite(&self, half_edge: u32) -> u32 {
        self.triangle(half_edge).opposites[side(half_edge)]
    }

    #[inline]
    pub(super) fn is_fixed(&self, half_edge: u32) -> bool {
        self.triangle(half_edge).fixed[side(half_edge)]
    }

    #[inline]
    pub(super) fn is_ghost(&self, half_edge: u32) -> bool {
        half_edge as usize / 4 >= self.inside
    }

    /// Whether the triangle of a half-edge is a face of the chosen edges.
    #[inline]
    pub(super) fn is_closed(&self, half_edge: u32) -> bool {
        self.triangle(half_edge).fixed == [true; 3]
    }

    #[inline]
    pub(super) fn is_marked(&self, half_edge: u32) -> bool {
        self.triangle(half_edge).marks[side(half_edge)]
    }

    #[inline]
    pub(super) fn mark(&mut self, half_edge: u32, value: bool) {
        self.triangle_mut(half_edge).marks[side(half_edge)] = value;
    }

    /// Sets what one half-edge knows of its edge, and leaves the opposite one alone.
    #[inline]
    pub(super) fn set(&mut self, half_edge: u32, opposite: u32, fixed: bool) {
        let triangle = self.triangle_mut(half_edge);
        triangle.opposites[side(half_edge)] = opposite;
        triangle.fixed[side(half_edge)] = fixed;
    }

    #[inline]
    pub(super) fn join(&mut self, half_edge: u32, opposite: u32, fixed: bool) {
        self.set(half_edge, opposite, fixed);
        self.set(opposite, half_edge, fixed);
    }

    /// The next half-edge out of the same vertex, counterclockwise.
    #[inline]
    pub(super) fn turn(&self, half_edge: u32) -> u32 {
        self.opposite(previous(half_edge))
    }

    /// The half-edges out of a wedge's vertex that have a triangle of the wedge on their left.
    #[inline]
    pub(super) fn spokes(&self, wedge: Wedge) -> impl Iterator<Item = u32> {
        let following = move |&spoke: &u32| Some(self.turn(spoke)).filter(|&s| s != wedge.last);
        std::iter::successors(Some(wedge.first), following)
    }

    /// Lists the wedges of a vertex that lie in a face which still lacks an edge.
    pub(super) fn open_wedges(&self, vertex: u32, wedges: &mut Vec<Wedge>) {
        wedges.clear();
        let start = self.outgoing[vertex as usize];
        let (mut spoke, mut first, mut first_fixed) = (start, NONE, NONE);
        let mut keep = |first: u32, last: u32| {
            let outside = self.is_ghost(first) && self.turn(self.turn(first)) == last;
            if !outside && !self.is_closed(first) {
                wedges.push(Wedge { first, last });
            }
        };
        loop {
            if self.is_fixed(spoke) {
                if first == NONE {
                    first_fixed = spoke;
                } else {
                    keep(first, spoke);
                }
                first = spoke;
            }
            spoke = self.turn(spoke);
            if spoke == start {
                break;
            }
        }
        if first == NONE {
            wedges.push(Wedge { first: start, last: start });
        } else {
            keep(first, first_fixed);
        }
    }

    /// The far ends of the fixed edges that bound a wedge, right then left.
    #[inline]
    pub(super) fn bounds(&self, wedge: Wedge) -> Option<[u32; 2]> {
        self.is_fixed(wedge.first).then(|| [self.target(wedge.first), self.target(wedge.last)])
    }
}
