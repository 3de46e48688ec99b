//! From the Delaunay triangulation to the constrained one.

use super::piece::{MAX_SEGMENTS, Piece, check_room, is_reversed, segment_of};
use super::result::AddedOn;
use super::split::split;
use super::{ConstrainedTriangulation, ConstraintError};
use crate::editable_mesh::{EditableMesh, generator};
use planum_dcel::Triangulation;
use planum_dcel::low_level::{NONE, Parts, edge_key};
use planum_predicates::low_level::distinct_sites;
use rand::seq::SliceRandom;

/// A triangulation of the convex hull while segments go into it.
///
/// The steps are [`new`](Self::new), [`split`](Self::split), and then a choice of triangles.
pub(super) struct Builder {
    mesh: EditableMesh,
    /// The edges of collinear points. They are kept out of the mesh, which then stays empty.
    path: Vec<[u32; 2]>,
    input_count: usize,
    /// Each end is the first point at its position.
    segments: Vec<[u32; 2]>,
    /// The ends as they were given, since equal points may differ in height. Empty unless
    /// crossings are split.
    given_segments: Vec<[u32; 2]>,
    /// What crosses an inserted segment, and waits to be split.
    blocked: Vec<Piece>,
}

impl Builder {
    /// Inserts the segments that cross nothing. The others wait for [`split`](Self::split) if
    /// `split_crossings` is on, and are an error if not.
    pub(super) fn new(
        delaunay: Triangulation,
        mut segments: Vec<[u32; 2]>,
        split_crossings: bool,
    ) -> Result<Self, ConstraintError> {
        if segments.len() > MAX_SEGMENTS as usize {
            return Err(ConstraintError::TooManySegments { segment: MAX_SEGMENTS });
        }
        let given_segments = if split_crossings { segments.clone() } else { Vec::new() };
        for (ends, segment) in segments.iter_mut().zip(0..) {
            for end in ends {
                let unknown = || ConstraintError::UnknownVertex { segment, vertex: *end };
                *end = delaunay.vertex(*end).ok_or_else(unknown)?.id().into();
            }
        }
        let input_count = delaunay.points().len();
        let mut parts = Parts::take(delaunay);
        let path = std::mem::take(&mut parts.loose_edges);
        let mut mesh = EditableMesh::new(parts);
        mesh.allow_constraints();
        let mut builder =
            Self { mesh, path, input_count, segments, given_segments, blocked: Vec::new() };
        if !builder.is_collinear() {
            let long = builder.insert_short()?;
            builder.insert_long(long, split_crossings)?;
        }
        Ok(builder)
    }

    /// Inserts the segments that are edges already or cross few, and returns the rest.
    fn insert_short(&mut self) -> Result<Vec<Piece>, ConstraintError> {
        let mesh = &mut self.mesh;
        let mut long = Vec::new();
        for (&ends, segment) in self.segments.iter().zip(0..).filter(|([a, b], _)| a != b) {
            check_room(mesh, segment)?;
            if let Some(edge) = mesh.find_edge(ends) {
                mesh.add_owner(edge, segment);
            } else if let Some(ends) = mesh.constrain_if_short(ends, segment) {
                long.push(Piece { ends, owner: segment });
            }
        }
        Ok(long)
    }

    fn insert_long(
        &mut self,
        mut long: Vec<Piece>,
        split_crossings: bool,
    ) -> Result<(), ConstraintError> {
        let mesh = &mut self.mesh;
        // In input order, each tooth of a comb could cross all the edges that the one before made.
        // In random order O(n log² k) edges change (Agarwal, Arge and Yi).
        long.shuffle(&mut generator());
        for Piece { ends, owner: segment } in long {
            check_room(mesh, segment)?;
            let Err(stop) = mesh.constrain(ends, segment) else { continue };
            if !split_crossings {
                let crossed = mesh.owners(stop.barrier).min().unwrap_or(NONE);
                let pair = edge_key([segment, crossed]);
                let ends = pair.map(|at| self.segments[at as usize].map(|end| mesh.point(end)));
                return Err(ConstraintError::Crossing { segments: pair, ends });
            }
            // The rest is cut at the vertices on it now: once rounding has bent it, it may miss them.
            let legs = mesh.legs(stop.rest);
            self.blocked.extend(legs.map(|leg| Piece { ends: leg.ends, owner: segment }));
        }
        Ok(())
    }

    /// Inserts the segments that cross others, and adds a point at each crossing.
    pub(super) fn split(mut self) -> Result<Self, ConstraintError> {
        split(&mut self.mesh, &self.segments, std::mem::take(&mut self.blocked))?;
        Ok(self)
    }

    pub(super) fn mesh(&self) -> &EditableMesh {
        &self.mesh
    }

    /// The segments whose paths run along a half-edge, either way.
    pub(super) fn segments_along(&self, half_edge: u32) -> impl Iterator<Item = u32> {
        self.mesh.owners(half_edge).map(segment_of)
    }

    /// The same, each with what it adds to the winding number on the way from the half-edge's
    /// triangle to the one beyond.
    pub(super) fn winding_changes(&self, half_edge: u32) -> impl Iterator<Item = (u32, i32)> {
        let order = |[from, to]: [u32; 2]| self.mesh.point(from).cmp_xy(self.mesh.point(to));
        self.mesh.owners(half_edge).map(move |owner| {
            let segment = segment_of(owner);
            let agree = order(self.segments[segment as usize]) == order(self.mesh.ends(half_edge));
            let runs_along = agree != is_reversed(owner);
            // The winding number is greater on the left of a path, and the triangle is on the left.
            (segment, if runs_along { -1 } else { 1 })
        })
    }

    /// Whether all points lie on one line, so that the mesh has no triangles, not even ghosts.
    pub(super) fn is_collinear(&self) -> bool {
        self.mesh.triangles.is_empty()
    }

    /// Whether a segment is a single edge, or has no length. Two such segments do not cross.
    pub(super) fn is_whole(&self, segment: u32) -> bool {
        let [a, b] = self.segments[segment as usize];
        a == b || self.is_collinear() || self.mesh.find_edge([a, b]).is_some()
    }

    /// All triangles of the hull.
    pub(super) fn keep_hull(self) -> ConstrainedTriangulation {
        if self.is_collinear() {
            let parts = Parts { loose_edges: self.path, ..self.mesh.into_parts() };
            return along_line(parts, &self.segments);
        }
        self.keep(EditableMesh::is_real)
    }

    /// The triangles that `is_kept` accepts, in their order. They must be real.
    pub(super) fn keep(
        self,
        is_kept: impl Fn(&EditableMesh, u32) -> bool,
    ) -> ConstrainedTriangulation {
        debug_assert!(self.blocked.is_empty(), "crossings wait to be split");
        let added_on = self.added_on();
        ConstrainedTriangulation::of(self.mesh, self.input_count, is_kept, segment_of)
            .with_added_on(added_on)
    }

    /// Each added point with each segment through it, ascending.
    fn added_on(&self) -> Vec<AddedOn> {
        // Nearly every crossing is of two segments.
        let mut added_on = Vec::with_capacity(2 * (self.mesh.points.len() - self.input_count));
        let mut through = Vec::new();
        for point in self.input_count as u32..self.mesh.points.len() as u32 {
            through.extend(self.mesh.spokes(point).flat_map(|spoke| self.segments_along(spoke)));
            through.sort_unstable();
            through.dedup();
            for segment in through.drain(..) {
                added_on.push(AddedOn { point, ends: self.given_segments[segment as usize] });
            }
        }
        added_on
    }
}

/// The result for collinear points, whose edges are the path along their line.
pub(crate) fn along_line(parts: Parts, segments: &[[u32; 2]]) -> ConstrainedTriangulation {
    let (path, _) = distinct_sites(&parts.points);
    let mut ranks = vec![0; parts.points.len()];
    for (site, rank) in path.iter().zip(0..) {
        ranks[site.index as usize] = rank;
    }
    let mut owned = Vec::new();
    for (ends, segment) in segments.iter().zip(0..) {
        let [first, last] = edge_key(ends.map(|end| ranks[end as usize]));
        let covered = path[first as usize..=last as usize].windows(2);
        owned.extend(covered.map(|pair| (edge_key([pair[0].index, pair[1].index]), segment)));
    }
    let input_count = parts.points.len();
    ConstrainedTriangulation::new(parts, input_count, owned)
}
