//! A tree of bounding boxes over every piece of a triangulation.

use super::Triangulation;
use crate::tree::Tree;
use planum_predicates::Rect;

/// The most pieces in a leaf.
const LEAF: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    Triangle(u32),
    /// A loose edge, or twice a vertex that is in no triangle.
    Segment([u32; 2]),
}

pub(super) type Boxes = Tree<Piece, LEAF>;

/// Halves each box across its longer side, by the centres of the pieces. O(n log n).
pub(super) fn boxes(mesh: &Triangulation) -> Boxes {
    type Boxed = (Rect, Piece);
    let bounding = |pieces: &[Boxed]| {
        let corners = pieces.iter().flat_map(|(bounds, _)| [bounds.min, bounds.max]);
        Rect::bounding(corners).unwrap_or(Rect::new(0.0, 0.0, 0.0, 0.0))
    };
    let by_centres = |bounds: &Rect| {
        let by_y = bounds.is_tall();
        let twice_centre =
            move |Rect { min, max }: Rect| if by_y { min.y + max.y } else { min.x + max.x };
        move |a: &Boxed, b: &Boxed| twice_centre(a.0).total_cmp(&twice_centre(b.0))
    };
    Tree::top_down(boxed_pieces(mesh), bounding, by_centres).map(|(_, piece)| piece)
}

fn boxed_pieces(mesh: &Triangulation) -> Vec<(Rect, Piece)> {
    let parts = &mesh.parts;
    let mut in_triangle = vec![false; parts.points.len()];
    for &corner in parts.triangles.as_flattened() {
        in_triangle[corner as usize] = true;
    }
    let span = |a: u32, b: u32| Rect::spanning(parts.point(a), parts.point(b));
    let triangles = (parts.triangles.iter().zip(0..))
        .map(|(&[a, b, c], id)| (span(a, b).including(parts.point(c)), Piece::Triangle(id)));
    let bare_vertices = mesh.vertices().filter(|v| !in_triangle[v.index()]).map(|v| [v.id; 2]);
    let segments = bare_vertices.chain(parts.loose_edges.iter().copied());
    triangles.chain(segments.map(|[a, b]| (span(a, b), Piece::Segment([a, b])))).collect()
}
