//! *Light* edges: Delaunay edges that no segment crosses unless it is longer. Their level takes them
//! whatever the order, so they are fixed before it lists its candidates, and hide many of those.
//!
//! A segment x y across the edge has an end p of it in its diametral disc, so |x y|² is at least
//! |p x|² + |p y|². No point is nearer to p than both spokes that it lies between. The only ones
//! nearer than the second shortest spoke are within a right angle of the shortest, and a segment
//! between two of those crosses no other spoke. So an edge is light if at both its ends it is shorter
//! than the hypotenuse on the two shortest spokes.

use super::scaffold::Scaffold;
use super::scale::{Rule, Scale};
use super::window::Window;
use planum_dcel::Point;
use planum_predicates::low_level::filled;

/// Below this, a length has too few digits.
const SHORTEST: f64 = 1e-290;
/// Far more than the rounding error of a few lengths.
const MARGIN: f64 = 1.0 - 1e-12;

#[derive(Clone, Copy)]
pub(super) struct LightEdge {
    /// No earlier level admits it.
    level: i16,
    pub(super) ends: [u32; 2],
    /// Its half-edge in the Delaunay triangulation. Only a hint, once edges have been added.
    pub(super) spoke: u32,
}

/// The light edges that no level has admitted yet.
#[derive(Default)]
pub(super) struct LightEdges {
    /// The latest level first.
    waiting: Vec<LightEdge>,
    /// Those whose level has come.
    due: Vec<LightEdge>,
}

/// The lengths of the two shortest spokes of each vertex, or `f64::MAX`.
pub(super) fn shortest_spokes(mesh: &Scaffold) -> Vec<[f64; 2]> {
    let mut shortest = filled([f64::MAX; 2], mesh.points.len());
    mesh.for_each_edge(|_, ends| {
        let length = mesh.length(ends);
        for end in ends {
            let [first, second] = shortest[end as usize];
            shortest[end as usize] = [first.min(length), second.min(first.max(length))];
        }
    });
    shortest
}

impl LightEdges {
    /// From a scaffold without fixed edges.
    pub(super) fn new(mesh: &Scaffold, shortest: &[[f64; 2]], rule: Rule, gamma: f64) -> Self {
        let limit = |&[first, second]: &[f64; 2]| {
            MARGIN * Point::new(first, second).distance(Point::default())
        };
        let limits: Vec<f64> = shortest.iter().map(limit).collect();
        let mut waiting = Vec::new();
        mesh.for_each_edge(|spoke, ends| {
            let [from, to] = ends.map(|end| limits[end as usize]);
            let length = mesh.length(ends);
            if (SHORTEST..from.min(to)).contains(&length) {
                waiting.push(LightEdge { level: rule.earliest_level(gamma, length), ends, spoke });
            }
        });
        waiting.sort_by_key(|edge| std::cmp::Reverse(edge.level));
        Self { waiting, due: Vec::new() }
    }

    /// Takes out those that a level admits.
    pub(super) fn admit(&mut self, mesh: &Scaffold, scale: &Scale, level: i16) -> Vec<LightEdge> {
        let first_due = self.waiting.partition_point(|edge| edge.level > level);
        self.due.extend(self.waiting.drain(first_due..));
        let is_admitted = |edge: &mut LightEdge| {
            let [from, to] = edge.ends.map(|end| mesh.point(end));
            Window::new(scale, from).contains(to)
        };
        self.due.extract_if(.., is_admitted).collect()
    }
}
