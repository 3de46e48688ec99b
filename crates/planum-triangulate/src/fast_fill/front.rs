//! Triangles behind the sweep line.
//!
//! In a filled gap, the *front* is the path from the floor to the ceiling that parts the finished
//! triangles from the rest. A new corner joins it at one end, and takes every triangle that it
//! sees from there. This is the stack of Garey, Johnson, Preparata and Tarjan for monotone polygons,
//! as a list, so that gaps can divide and merge in constant time.
//!
//! ```text
//!   ---c-----------  ceiling          ---c-----------
//!   ####\                             ####\
//!   #####b                            #####b.
//!   #####|                            ######## .
//!   -----a------v--  floor            -----------v---     the front a b c becomes v b c
//! ```

use super::buffer::reset;
use super::output::{Output, RING_SIDE};
use super::turns::is_left;
use planum_dcel::Point;
use planum_dcel::low_level::NONE;
use planum_predicates::low_level::Site;

/// The lower border of a gap. As an index, the lower end of a front or the way down along it.
pub(super) const FLOOR: usize = 0;
/// The upper border of a gap, the upper end of a front, or the way up.
pub(super) const CEILING: usize = 1;

#[derive(Clone, Copy, Debug)]
struct Node {
    point: Point,
    vertex: u32,
    /// The nodes below and above, or [`NONE`].
    neighbours: [u32; 2],
    /// The name of the edge to the node above.
    edge_above: u32,
}

/// A path of nodes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Front {
    ends: [u32; 2],
    /// Its last node in x-order, which sees every later point of the gap up to the next corner.
    helper: u32,
}

/// The nodes of all fronts.
#[derive(Clone, Debug, Default)]
pub(super) struct Fronts {
    nodes: Vec<Node>,
}

impl Fronts {
    pub(super) fn reset(&mut self, node_count: usize) {
        reset(&mut self.nodes, node_count);
    }

    /// The front of a gap that opens at a corner.
    #[inline(always)]
    pub(super) fn open(&mut self, corner: Site) -> Front {
        let node = self.nodes.len() as u32;
        let Site { point, index: vertex } = corner;
        self.nodes.push(Node { point, vertex, neighbours: [NONE; 2], edge_above: RING_SIDE });
        Front { ends: [node; 2], helper: node }
    }

    /// Adds the next corner of the floor or the ceiling. `None` if it does not see the helper,
    /// which proves that rings touch or cross.
    #[inline(always)]
    pub(super) fn extend<const END: usize>(
        &mut self,
        front: &mut Front,
        corner: Site,
        output: &mut impl Output,
    ) -> Option<()> {
        self.attach::<END>(front, corner, RING_SIDE, output)
    }

    /// Joins a corner to one end by the named edge, and cuts off triangles from there.
    #[inline(always)]
    fn attach<const END: usize>(
        &mut self,
        front: &mut Front,
        corner: Site,
        mut edge: u32,
        output: &mut impl Output,
    ) -> Option<()> {
        let inward = 1 - END;
        let mut near_id = front.ends[END];
        let mut near = self.nodes[near_id as usize];
        let mut sees_helper = near_id == front.helper;
        // `NONE` is beyond the nodes.
        while let Some(&far) = self.nodes.get(near.neighbours[inward] as usize) {
            let [low, high] = if END == FLOOR { [near, far] } else { [far, near] };
            if !is_left(high.point, low.point, corner.point) {
                break;
            }
            let new = output.diagonal();
            let [to_corner, from_corner] = if END == FLOOR { [edge, new] } else { [new, edge] };
            let corners = [low.vertex, corner.index, high.vertex];
            output.triangle(corners, [to_corner, from_corner, low.edge_above]);
            edge = new;
            near_id = near.neighbours[inward];
            near = far;
            sees_helper |= near_id == front.helper;
        }
        let id = self.nodes.len() as u32;
        let mut neighbours = [NONE; 2];
        neighbours[inward] = near_id;
        self.nodes[near_id as usize].neighbours[END] = id;
        if END == CEILING {
            self.nodes[near_id as usize].edge_above = edge;
        }
        self.nodes.push(Node {
            point: corner.point,
            vertex: corner.index,
            neighbours,
            edge_above: edge,
        });
        front.ends[END] = id;
        front.helper = id;
        sees_helper.then_some(())
    }

    /// Divides a front by a diagonal from its helper to a corner inside the gap. Returns the lower
    /// and the upper part.
    #[inline(always)]
    pub(super) fn divide(
        &mut self,
        front: Front,
        corner: Site,
        output: &mut impl Output,
    ) -> Option<[Front; 2]> {
        // The lower part keeps the helper, and the upper part gets a copy.
        let helper = self.nodes[front.helper as usize];
        let copy = self.nodes.len() as u32;
        self.nodes.push(helper);
        let mut top = copy;
        if let Some(above) = self.nodes.get_mut(helper.neighbours[CEILING] as usize) {
            above.neighbours[FLOOR] = copy;
            top = front.ends[CEILING];
        }
        let mut lower = Front { ends: [front.ends[FLOOR], front.helper], helper: front.helper };
        let mut upper = Front { ends: [copy, top], helper: copy };
        let diagonal = output.diagonal();
        self.attach::<CEILING>(&mut lower, corner, diagonal, output)?;
        self.attach::<FLOOR>(&mut upper, corner, diagonal, output)?;
        Some([lower, upper])
    }

    /// Joins two fronts at the corner where the ceiling of the lower meets the floor of the upper.
    #[inline(always)]
    pub(super) fn merge(
        &mut self,
        [mut lower, mut upper]: [Front; 2],
        corner: Site,
        output: &mut impl Output,
    ) -> Option<Front> {
        self.extend::<CEILING>(&mut lower, corner, output)?;
        self.extend::<FLOOR>(&mut upper, corner, output)?;
        // Both have a node at the corner now, and the upper one takes the place of the lower.
        let joint = upper.ends[FLOOR];
        let below = self.nodes[lower.ends[CEILING] as usize].neighbours[FLOOR];
        self.nodes[joint as usize].neighbours[FLOOR] = below;
        self.nodes[below as usize].neighbours[CEILING] = joint;
        Some(Front { ends: [lower.ends[FLOOR], upper.ends[CEILING]], helper: joint })
    }

    /// Fills the rest of a gap from the corner where its floor meets its ceiling. `None` if that
    /// does not see the whole front.
    #[inline(always)]
    pub(super) fn close(&self, front: Front, corner: Site, output: &mut impl Output) -> Option<()> {
        let mut low = self.nodes[front.ends[FLOOR] as usize];
        let mut edge = RING_SIDE;
        while let Some(&high) = self.nodes.get(low.neighbours[CEILING] as usize) {
            if !is_left(high.point, low.point, corner.point) {
                return None;
            }
            let is_last = high.neighbours[CEILING] == NONE;
            let new = if is_last { RING_SIDE } else { output.diagonal() };
            output.triangle([low.vertex, corner.index, high.vertex], [edge, new, low.edge_above]);
            edge = new;
            low = high;
        }
        Some(())
    }
}
