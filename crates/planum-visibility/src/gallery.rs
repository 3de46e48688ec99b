//! Guards by Fisk's three-colouring, and a pass that drops those who are not needed.

use crate::outline::{outline, triangulate};
use crate::{ToPoint, Triangulation, VisibilityError};
use planum_dcel::low_level::{NONE, triangle_of};
use planum_dcel::{HalfEdge, HalfEdgeId, Polygon};
use std::cmp::Reverse;

/// How guards are chosen.
#[derive(Clone, Debug)]
pub struct GuardOptions {
    prune: bool,
}

impl Default for GuardOptions {
    fn default() -> Self {
        Self { prune: true }
    }
}

impl GuardOptions {
    /// Pruning is on.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to drop the guards whose triangles others can take over. Without that, the guards
    /// are the rarest colour, and the triangulation is the constrained Delaunay one.
    #[must_use]
    pub fn prune(mut self, prune: bool) -> Self {
        self.prune = prune;
        self
    }
}

/// Corners of a polygon that together see all of it, with the proof: a triangulation in which every
/// triangle has a guard at a corner. See [`guards`].
#[derive(Clone, Debug)]
pub struct Guards {
    mesh: Triangulation,
    vertices: Vec<u32>,
    /// The triangles, fan by fan, and where each fan starts and ends.
    triangles: Vec<u32>,
    bounds: Vec<u32>,
}

impl Guards {
    /// The input indices of the guards, ascending.
    pub fn vertices(&self) -> &[u32] {
        &self.vertices
    }

    /// The triangulation of the polygon that the fans refer to.
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// Each guard with its fan: indices of triangles that have it as a corner. Every triangle is in
    /// exactly one fan, and no fan is empty.
    pub fn fans(&self) -> impl ExactSizeIterator<Item = (u32, &[u32])> + Clone {
        let fan = |ends: &[u32]| &self.triangles[ends[0] as usize..ends[1] as usize];
        self.vertices.iter().copied().zip(self.bounds.windows(2).map(fan))
    }

    /// From the guard of each triangle.
    fn new(mesh: Triangulation, owners: impl Iterator<Item = u32>) -> Self {
        let mut pairs: Vec<(u32, u32)> = owners.zip(0..).collect();
        pairs.sort_unstable();
        let mut vertices = Vec::new();
        let mut bounds = vec![0];
        let mut end = 0;
        for fan in pairs.chunk_by(|a, b| a.0 == b.0) {
            end += fan.len() as u32;
            vertices.push(fan[0].0);
            bounds.push(end);
        }
        Self { mesh, vertices, triangles: pairs.iter().map(|pair| pair.1).collect(), bounds }
    }

    /// Lets each guard in turn, the largest fan first, take over all the triangles that it can.
    ///
    /// A guard takes the triangle beyond the far side of one of its own by flipping that side. A
    /// triangle is taken once, and a guard that has none left at its turn is dropped.
    ///
    /// ```text
    ///          o                    o
    ///        / | \                /   \
    ///   guard  |  o    ->    guard-----o
    ///        \ | /                \   /
    ///          o                    o
    /// ```
    fn pruned(&self) -> Self {
        let mut mesh = self.mesh.clone();
        let mut owners = vec![NONE; self.triangles.len()];
        let mut fans: Vec<(u32, &[u32])> = self.fans().collect();
        fans.sort_by_key(|fan| Reverse(fan.1.len()));
        // Sides of triangles that are still free, whose ids no flip changes.
        let mut frontier: Vec<HalfEdgeId> = Vec::new();
        for (guard, fan) in fans {
            for &triangle in fan {
                if owners[triangle as usize] == NONE {
                    owners[triangle as usize] = guard;
                    frontier.extend(beyond_far_side(&mesh, triangle, guard));
                }
            }
            frontier.retain(|&side| owners[triangle_of(side.into()) as usize] == NONE);
            while let Some(side) = frontier.pop() {
                let Some(far_side) = mesh.half_edge(side).and_then(HalfEdge::opposite) else {
                    continue;
                };
                let own = u32::from(far_side.face().id());
                if mesh.flip(side).is_err() {
                    continue;
                }
                let taken = triangle_of(side.into());
                owners[taken as usize] = guard;
                let onward = [own, taken]
                    .into_iter()
                    .filter_map(|triangle| beyond_far_side(&mesh, triangle, guard));
                frontier.extend(
                    onward.filter(|&side| owners[triangle_of(side.into()) as usize] == NONE),
                );
            }
        }
        Self::new(mesh, owners.into_iter())
    }
}

/// The opposite of the side of a triangle that faces the guard, unless that is a wall.
fn beyond_far_side(mesh: &Triangulation, triangle: u32, guard: u32) -> Option<HalfEdgeId> {
    let sides = mesh.face(triangle)?.half_edges();
    let far_side = sides.into_iter().find(|side| side.apex().index() == guard as usize)?;
    far_side.opposite().map(HalfEdge::id)
}

/// At most n/3 of the n corners of a simple polygon, which together see all of it.
///
/// A triangulation is coloured with three colours so that every triangle has each, and the corners
/// of one colour are the guards. Those whose triangles others can take over are then dropped. The
/// result need not be the fewest possible, which is NP-hard to find; a comb does need n/3.
/// O(n log n) after [`triangulate_polygon`](planum_triangulate::triangulate_polygon).
///
/// # Errors
/// [`VisibilityError`] when the ring is not finite or is not a simple polygon.
///
/// ```
/// let comb = [[0, 0], [9, 0], [8, 9], [7, 1], [2, 1], [1, 9]];
/// assert_eq!(planum_visibility::guards(comb)?.vertices().len(), 2);
/// # Ok::<(), planum_visibility::VisibilityError>(())
/// ```
pub fn guards(ring: impl IntoIterator<Item: ToPoint>) -> Result<Guards, VisibilityError> {
    guards_with(ring, &GuardOptions::new())
}

/// [`guards`] with options.
///
/// # Errors
/// [`VisibilityError`] when the ring is not finite or is not a simple polygon.
///
/// ```
/// use planum_visibility::{GuardOptions, guards, guards_with};
///
/// let convex: Vec<[i32; 2]> = (-10..10).map(|x| [x, x * x]).collect();
/// assert!(guards_with(&convex, &GuardOptions::new().prune(false))?.vertices().len() > 1);
/// assert_eq!(guards(&convex)?.vertices().len(), 1);
/// # Ok::<(), planum_visibility::VisibilityError>(())
/// ```
pub fn guards_with(
    ring: impl IntoIterator<Item: ToPoint>,
    options: &GuardOptions,
) -> Result<Guards, VisibilityError> {
    best_colour(&triangulate(&Polygon::from_ring(ring)?)?, options)
}

/// [`guards`], starting from your own triangulation of the polygon.
///
/// # Errors
/// [`VisibilityError`] unless the triangles fill a simple polygon that has every point as a corner.
///
/// ```
/// use planum_visibility::{Triangulation, guards_of};
///
/// let dart = Triangulation::from_triangles([[0, 0], [2, 1], [4, 0], [2, 4]], [[0, 1, 3], [1, 2, 3]])?;
/// assert_eq!(guards_of(&dart)?.fans().next().unwrap().1, [0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn guards_of(mesh: &Triangulation) -> Result<Guards, VisibilityError> {
    outline(mesh)?;
    best_colour(mesh, &GuardOptions::new())
}

fn best_colour(mesh: &Triangulation, options: &GuardOptions) -> Result<Guards, VisibilityError> {
    let by_colour = corners_by_colour(mesh);
    let candidates = (0..3).map(|colour| {
        let all = Guards::new(mesh.clone(), by_colour.iter().map(|corners| corners[colour]));
        if options.prune { all.pruned() } else { all }
    });
    candidates.min_by_key(|guards| guards.vertices.len()).ok_or(VisibilityError::NoArea)
}

/// The corner of each colour for every triangle. The triangles form a tree, and across a side the
/// new corner takes the colour of the one left behind.
fn corners_by_colour(mesh: &Triangulation) -> Vec<[u32; 3]> {
    let mut by_colour = mesh.triangles().to_vec();
    let mut exits: Vec<HalfEdge<'_>> = mesh.half_edges().take(3).collect();
    while let Some(exit) = exits.pop() {
        let Some(entry) = exit.opposite() else { continue };
        let [old, new] = [exit, entry].map(|side| u32::from(side.apex().id()));
        by_colour[entry.face().index()] =
            by_colour[exit.face().index()].map(|corner| if corner == old { new } else { corner });
        exits.extend([entry.next(), entry.previous()]);
    }
    by_colour
}
