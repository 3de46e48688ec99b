//! A path as a value.

use crate::domain::{check_same_domain, check_same_points};
use crate::edge_slots::{EdgeSlots, halves};
use crate::map::Map;
use crate::quad::{Edge, Quad};
use crate::{FlipError, FlipsError, Triangulation};
use planum_dcel::Location;
use planum_dcel::low_level::edge_key;
use planum_predicates::{in_triangle, orientation, segments_cross};
use planum_triangulate::low_level::first_difference;
use std::borrow::Borrow;
use std::fmt;

/// One change to a triangulation. Edges are `[low, high]` input indices.
///
/// Only [`path_to_ri`](crate::path_to_ri) deletes edges, and only its reverse inserts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Step {
    /// Swaps the diagonals of a strictly convex quadrilateral of two triangles.
    Flip {
        /// The diagonal that goes.
        removed: [u32; 2],
        /// The diagonal that comes.
        added: [u32; 2],
    },
    /// Removes a boundary edge and its one triangle.
    Delete {
        /// The edge.
        edge: [u32; 2],
        /// The third corner of the triangle.
        apex: u32,
    },
    /// Adds a boundary edge that closes a triangle.
    Insert {
        /// The edge.
        edge: [u32; 2],
        /// The third corner of the triangle.
        apex: u32,
    },
}

impl Step {
    #[inline]
    pub(crate) fn flip([a, b, c, d]: Quad) -> Self {
        Self::Flip { removed: edge_key([a, b]), added: edge_key([c, d]) }
    }

    /// The edge that goes, if one does.
    pub fn removed(self) -> Option<[u32; 2]> {
        match self {
            Self::Flip { removed: edge, .. } | Self::Delete { edge, .. } => Some(edge),
            Self::Insert { .. } => None,
        }
    }

    /// The edge that comes, if one does.
    pub fn added(self) -> Option<[u32; 2]> {
        self.reversed().removed()
    }

    /// The step that undoes this one.
    #[must_use]
    pub fn reversed(self) -> Self {
        match self {
            Self::Flip { removed, added } => Self::Flip { removed: added, added: removed },
            Self::Delete { edge, apex } => Self::Insert { edge, apex },
            Self::Insert { edge, apex } => Self::Delete { edge, apex },
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flip { removed, added } => write!(f, "flip {removed:?} to {added:?}"),
            Self::Delete { edge, apex } => write!(f, "delete {edge:?} facing point {apex}"),
            Self::Insert { edge, apex } => write!(f, "insert {edge:?} facing point {apex}"),
        }
    }
}

/// A sequence of steps, which can be replayed, reversed and checked.
///
/// It holds indices only, and no triangulation. Collect [`Step`]s to cut or join paths.
///
/// ```
/// use planum_flips::{FlipPath, Triangulation};
///
/// let start = Triangulation::from_triangles([[0, 0], [4, 0], [4, 3], [0, 3]], [[0, 1, 2], [0, 2, 3]])?;
/// let path = FlipPath::from_flips(&start, [[0, 2]])?;
/// let end = path.replay(&start)?;
/// assert!(end.has_edge([1, 3]));
/// path.reversed().check(&end, &start)?;
/// assert!(path.replay(&end).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct FlipPath {
    steps: Vec<Step>,
}

impl FlipPath {
    /// The path that flips these edges in turn. O(n + the flips).
    ///
    /// # Errors
    /// [`FlipsError::Unflippable`] names the first edge that cannot be flipped, and why.
    pub fn from_flips(
        start: &Triangulation,
        edges: impl IntoIterator<Item: Borrow<[u32; 2]>>,
    ) -> Result<Self, FlipsError> {
        let mut player = Player::new(start);
        let flips = edges.into_iter().enumerate();
        flips.map(|(index, edge)| player.flip(index, *edge.borrow())).collect()
    }

    /// The steps, in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    /// Whether there is no step.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// The path that leads back. O(the steps).
    #[must_use]
    pub fn reversed(&self) -> Self {
        self.steps.iter().rev().map(|step| step.reversed()).collect()
    }

    /// The triangulation at the end of the path, with every step checked exactly.
    ///
    /// O(n + the steps), and O(n) more for each [`Step::Insert`].
    ///
    /// # Errors
    /// [`FlipsError::Unflippable`] or [`FlipsError::StepMismatch`] names the first step that cannot be taken.
    pub fn replay(&self, start: &Triangulation) -> Result<Triangulation, FlipsError> {
        let mut player = Player::new(start);
        for (index, &step) in self.steps.iter().enumerate() {
            let fits = match step {
                Step::Flip { removed, added } => {
                    player.flip(index, removed)?.added() == Some(edge_key(added))
                }
                Step::Delete { edge, apex } => player.delete(edge_key(edge), apex).is_some(),
                Step::Insert { edge, apex } => player.insert(edge, apex).is_some(),
            };
            if !fits {
                return Err(FlipsError::StepMismatch { index, step });
            }
        }
        Ok(player.mesh.to_triangulation())
    }

    /// Checks that the path leads from one triangulation to the other. Costs a
    /// [`replay`](Self::replay) and O(n log n).
    ///
    /// # Errors
    /// Those of [`replay`](Self::replay); [`FlipsError::TargetMissed`] or [`FlipsError::DifferentDomains`]
    /// when it ends elsewhere; [`FlipsError::DifferentPointCounts`] or [`FlipsError::DifferentPoint`].
    pub fn check(&self, from: &Triangulation, to: &Triangulation) -> Result<(), FlipsError> {
        check_same_points(from.points(), to.points())?;
        let end = self.replay(from)?;
        let [reached, wanted] = [&end, to].map(|mesh| {
            let mut edges: Vec<Edge> = mesh.edges().collect();
            edges.sort_unstable();
            edges
        });
        match first_difference(&reached, &wanted) {
            Some(edge) => Err(FlipsError::TargetMissed(edge)),
            None => check_same_domain(&end, to),
        }
    }
}

impl From<Vec<Step>> for FlipPath {
    fn from(steps: Vec<Step>) -> Self {
        Self { steps }
    }
}

impl FromIterator<Step> for FlipPath {
    fn from_iter<I: IntoIterator<Item = Step>>(steps: I) -> Self {
        Vec::from_iter(steps).into()
    }
}

/// Takes steps that nobody has vouched for.
struct Player {
    mesh: EdgeSlots,
    slots: Map<Edge, u32>,
}

impl Player {
    fn new(start: &Triangulation) -> Self {
        let mesh = EdgeSlots::new(start);
        Self { slots: mesh.slots_by_edge(), mesh }
    }

    fn flip(&mut self, index: usize, edge: [u32; 2]) -> Result<Step, FlipsError> {
        let edge = edge_key(edge);
        let refuse = |cause| FlipsError::Unflippable { index, cause };
        let slot = self.slots.remove(&edge).ok_or_else(|| refuse(FlipError::UnknownEdge(edge)))?;
        self.mesh.quad(slot).ok_or_else(|| refuse(FlipError::Boundary(edge)))?;
        let quad = self.mesh.convex_quad(slot).ok_or_else(|| refuse(FlipError::NotConvex(edge)))?;
        self.mesh.flip(slot);
        self.slots.insert(self.mesh.edge(slot), slot);
        Ok(Step::flip(quad))
    }

    fn delete(&mut self, edge: Edge, apex: u32) -> Option<()> {
        let half = self.mesh.inner_half(self.slots.remove(&edge)?)?;
        (self.mesh.apex(half) == apex).then(|| self.mesh.delete(half))
    }

    /// Closes an empty triangle whose other two sides are there, with no triangle on its side.
    fn insert(&mut self, [a, b]: [u32; 2], apex: u32) -> Option<()> {
        let mesh = &self.mesh;
        let bare_half = |from: u32, to: u32| {
            let &slot = self.slots.get(&edge_key([from, to]))?;
            halves(slot).into_iter().find(|&half| mesh.origin(half) == from && !mesh.has_face(half))
        };
        let point = |vertex: u32| mesh.points.get(vertex as usize).copied();
        let [p, q, r] = [point(a)?, point(b)?, point(apex)?];
        let turn = orientation(p, q, r);
        let [a, b] = if turn.is_clockwise() { [b, a] } else { [a, b] };
        let sides = [bare_half(b, apex)?, bare_half(apex, a)?];
        let covers = |&point: &_| {
            ![p, q, r].contains(&point) && in_triangle(p, q, r, point) != Location::Outside
        };
        let crosses = |slot: u32| {
            let [from, to] = mesh.at(mesh.edge(slot));
            segments_cross(p, q, from, to)
        };
        let edge = edge_key([a, b]);
        if turn.is_collinear()
            || self.slots.contains_key(&edge)
            || mesh.points.iter().any(covers)
            || mesh.slots().any(crosses)
        {
            return None;
        }
        let slot = self.mesh.add_edge([a, b]);
        let [ab, _] = halves(slot);
        self.mesh.close([ab, sides[0], sides[1]]);
        self.slots.insert(edge, slot);
        Some(())
    }
}
