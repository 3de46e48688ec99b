use super::links::opposite;
use super::walk::{Exit, Walk, gap_at_far_left};
use super::{Arrangement, Face, HalfEdge};
use crate::Line;
use std::ops::ControlFlow::{Break, Continue};

impl Arrangement {
    /// The faces that a line passes through, in x-order. O(n), by the zone theorem: for a line that
    /// is not one of the n lines of the arrangement, they have at most 6n sides in all.
    ///
    /// A face that the line touches only in a corner is not among them. For a line of the
    /// arrangement itself, they are the face above and the face below each of its edges. Those are
    /// the zones of two parallels just beside it, so they have at most 12n sides.
    ///
    /// ```
    /// use planum_arrangement::{Arrangement, Line};
    ///
    /// let quadrants = Arrangement::new([Line::new(0.0, 0.0)?, Line::vertical(0.0)?])?;
    /// assert_eq!(quadrants.zone(Line::new(1.0, 1.0)?).len(), 3);
    /// assert_eq!(quadrants.zone(Line::new(1.0, 0.0)?).len(), 2);
    /// assert_eq!(quadrants.zone(Line::new(0.0, 0.0)?).len(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn zone(&self, line: Line) -> Vec<Face<'_>> {
        let links = &self.links;
        let face_of = |half_edge: u32| HalfEdge::new(self, half_edge).face();
        let rank = match self.rank_of(&line) {
            Ok(rank) => {
                return links
                    .along(rank)
                    .flat_map(|edge| [edge, opposite(edge)])
                    .map(face_of)
                    .collect();
            }
            Err(_) if links.lines.is_empty() => return self.faces().collect(),
            Err(rank) => rank,
        };
        let flatter = links.lines.partition_point(|own| own.cmp_slope(&line).is_lt());
        let not_steeper = links.lines.partition_point(|own| own.cmp_slope(&line).is_le());
        let mut side = gap_at_far_left(links, rank);
        let mut zone = vec![face_of(side)];
        let crosses_none = not_steeper - flatter == links.lines.len();
        if crosses_none {
            return zone;
        }
        let walk = Walk { line, rank: rank as u32, parallels: flatter as u32..not_steeper as u32 };
        loop {
            let step = walk.step(links, side);
            side = match step {
                Continue(next) => next,
                Break(Exit::Across(crossed)) => opposite(crossed),
                Break(Exit::AtVertex(arriving)) => walk.beyond_vertex(links, arriving),
                Break(Exit::Escape(_)) => return zone,
            };
            if step.is_break() {
                zone.push(face_of(side));
            }
        }
    }
}
