//! A tree of bounding boxes over every piece of a triangulation.

use super::Triangulation;
use planum_predicates::{Point, Rect};

/// The most pieces in a leaf.
const LEAF: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    Triangle(u32),
    /// A loose edge, or twice a vertex that is in no triangle.
    Segment([u32; 2]),
}

/// Node `i` has the children `2i` and `2i + 1`, which hold the halves of its pieces.
#[derive(Clone, Debug)]
pub(super) struct Boxes {
    nodes: Vec<Rect>,
    pieces: Vec<Piece>,
}

impl Boxes {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        let parts = &mesh.parts;
        let mut in_triangle = vec![false; parts.points.len()];
        parts.triangles.as_flattened().iter().for_each(|&v| in_triangle[v as usize] = true);
        let bare = mesh.vertices().filter(|v| !in_triangle[v.index()]).map(|v| [v.id; 2]);
        let span = |a: u32, b: u32| Rect::spanning(parts.point(a), parts.point(b));
        let segments = bare.chain(parts.loose_edges.iter().copied());
        let mut boxed: Vec<(Rect, Piece)> = (parts.triangles.iter().zip(0..))
            .map(|(&[a, b, c], id)| (span(a, b).including(parts.point(c)), Piece::Triangle(id)))
            .chain(segments.map(|[a, b]| (span(a, b), Piece::Segment([a, b]))))
            .collect();
        let leaves = boxed.len().div_ceil(LEAF).next_power_of_two();
        let mut nodes = vec![Rect::new(0.0, 0.0, 0.0, 0.0); 2 * leaves];
        split(&mut nodes, 1, &mut boxed);
        Self { nodes, pieces: boxed.into_iter().map(|entry| entry.1).collect() }
    }

    /// The first answer of `test` among the pieces that may hold a point.
    pub(super) fn find_map<T>(
        &self,
        point: Point,
        test: &impl Fn(Piece) -> Option<T>,
    ) -> Option<T> {
        self.descend(1, &self.pieces, point, test)
    }

    fn descend<T>(
        &self,
        node: usize,
        pieces: &[Piece],
        point: Point,
        test: &impl Fn(Piece) -> Option<T>,
    ) -> Option<T> {
        if !self.nodes[node].contains(point) {
            return None;
        }
        if pieces.len() <= LEAF {
            return pieces.iter().copied().find_map(test);
        }
        let (low, high) = pieces.split_at(pieces.len() / 2);
        self.descend(2 * node, low, point, test)
            .or_else(|| self.descend(2 * node + 1, high, point, test))
    }
}

fn split(nodes: &mut [Rect], node: usize, boxed: &mut [(Rect, Piece)]) {
    let corners = boxed.iter().flat_map(|entry| [entry.0.min, entry.0.max]);
    let Some(bounds) = Rect::bounding(corners) else { return };
    nodes[node] = bounds;
    if boxed.len() > LEAF {
        let (by_y, middle) = (bounds.is_tall(), boxed.len() / 2);
        let key = |Rect { min, max }: Rect| if by_y { min.y + max.y } else { min.x + max.x };
        boxed.select_nth_unstable_by(middle, |a, b| key(a.0).total_cmp(&key(b.0)));
        let (low, high) = boxed.split_at_mut(middle);
        split(nodes, 2 * node, low);
        split(nodes, 2 * node + 1, high);
    }
}
