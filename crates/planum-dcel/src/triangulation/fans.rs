//! What surrounds each vertex. An inner vertex has one closed fan of triangles; a boundary vertex
//! may have several open fans and loose edges.

use super::half_edges::{NONE, next};
use super::parts::Parts;
use planum_predicates::compare_angles;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fan {
    /// The outgoing half-edge where a counterclockwise turn through the fan begins.
    Triangles(u32),
    /// The far end of an edge that borders no triangle.
    Loose(u32),
}

#[derive(Clone, Debug)]
pub(super) struct Fans {
    starts: Vec<u32>,
    /// Grouped by vertex, and counterclockwise within each group.
    fans: Vec<Fan>,
}

impl Fans {
    pub(super) fn new(parts: &Parts) -> Self {
        let mut inner = vec![NONE; parts.points.len()];
        // Each fan that is not closed, after its vertex and the far end of its first edge.
        let mut open: Vec<(u32, u32, Fan)> = Vec::new();
        for half_edge in parts.half_edges() {
            let origin = parts.origin(half_edge);
            inner[origin as usize] = half_edge;
            if parts.opposite(half_edge) == NONE {
                open.push((origin, parts.origin(next(half_edge)), Fan::Triangles(half_edge)));
            }
        }
        for &[a, b] in &parts.loose_edges {
            open.extend([(a, b, Fan::Loose(b)), (b, a, Fan::Loose(a))]);
        }
        open.sort_unstable_by(|&(v, s, _), &(w, t, _)| {
            v.cmp(&w).then_with(|| compare_angles(parts.point(v), parts.point(s), parts.point(t)))
        });
        let mut open = open.into_iter().peekable();
        let mut starts = vec![0];
        let mut fans = Vec::with_capacity(inner.len());
        for (half_edge, vertex) in inner.into_iter().zip(0..) {
            let start = fans.len();
            while let Some((_, _, fan)) = open.next_if(|&(origin, ..)| origin == vertex) {
                fans.push(fan);
            }
            if fans.len() == start && half_edge != NONE {
                fans.push(Fan::Triangles(half_edge));
            }
            starts.push(fans.len() as u32);
        }
        Self { starts, fans }
    }

    fn range(&self, vertex: u32) -> std::ops::Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }

    pub(super) fn around(&self, vertex: u32) -> &[Fan] {
        &self.fans[self.range(vertex)]
    }

    pub(super) fn has_loose_edge(&self, a: u32, b: u32) -> bool {
        let (a, b) = if self.range(a).len() <= self.range(b).len() { (a, b) } else { (b, a) };
        self.around(a).contains(&Fan::Loose(b))
    }

    /// Follows a half-edge out of `vertex` to the id that replaces it.
    pub(super) fn replace(&mut self, vertex: u32, old: u32, new: u32) {
        let range = self.range(vertex);
        if let Some(fan) = self.fans[range].iter_mut().find(|fan| **fan == Fan::Triangles(old)) {
            *fan = Fan::Triangles(new);
        }
    }
}
