//! From a Delaunay triangulation to a scaffold, and back.

use super::scaffold::Scaffold;
use crate::delaunay::curve;
use crate::editable_mesh::EditableMesh;
use planum_dcel::low_level::{NONE, Parts, corner_of, first_side, triangle_of};
use planum_predicates::low_level::{Buckets, Site};
use std::mem::take;

impl Scaffold {
    /// Takes the triangles out of a Delaunay triangulation of two or more vertices, and lays them
    /// out along a space-filling curve. Only the `given` edges are fixed.
    pub(super) fn take(parts: &mut Parts, given: &[[u32; 2]]) -> Self {
        let (sites, vertex_of) = number_along_curve(parts);
        let renumber = |input_index: u32| vertex_of[input_index as usize];
        let mut own = Parts {
            triangles: take(&mut parts.triangles),
            opposites: take(&mut parts.opposites),
            loose_edges: parts.loose_edges.iter().map(|edge| edge.map(renumber)).collect(),
            ..Parts::default()
        };
        for corner in own.triangles.as_flattened_mut() {
            *corner = renumber(*corner);
        }
        sort_by_least_corner(&mut own, sites.len());
        own.points = sites.iter().map(|site| site.point).collect();

        let first_ghost_side = own.half_edges().end;
        let mut mesh = EditableMesh::new(own);
        // Each vertex starts from its last half-edge. That decides the order of equal candidates.
        for side in first_ghost_side..mesh.half_edges().end {
            mesh.set_spoke(mesh.origin(side), side);
        }
        for edge in given {
            if let Some(half_edge) = mesh.find_edge(edge.map(renumber)) {
                mesh.fix(half_edge);
            }
        }
        let input_indices = sites.iter().map(|site| site.index).collect();
        Self { mesh, input_indices, first_ghost_side }
    }

    /// Gives the triangles back, with input indices.
    pub(super) fn restore(self, parts: &mut Parts) {
        debug_assert!((0..self.first_ghost_side).all(|side| self.is_fixed(side)));
        let Parts { triangles, opposites, .. } = self.mesh.into_parts();
        parts.triangles = triangles;
        parts.opposites = opposites;
        for corner in parts.triangles.as_flattened_mut() {
            *corner = self.input_indices[*corner as usize];
        }
    }
}

/// The distinct points in the order of the curve, and the place there of each input point.
fn number_along_curve(parts: &Parts) -> (Vec<Site>, Vec<u32>) {
    let sites = parts.points.iter().zip(0..NONE).map(|(&point, index)| Site { point, index });
    let mut sites = curve::sorted(sites);
    let mut places = vec![0; sites.len()];
    if !parts.duplicates.is_empty() {
        for &[later, _] in &parts.duplicates {
            places[later as usize] = NONE;
        }
        sites.retain(|site| places[site.index as usize] != NONE);
    }
    for (site, place) in sites.iter().zip(0..) {
        places[site.index as usize] = place;
    }
    (sites, places)
}

/// Moves each triangle near its corners in memory, by a counting sort.
fn sort_by_least_corner(parts: &mut Parts, vertex_count: usize) {
    let least = |&[a, b, c]: &[u32; 3]| a.min(b).min(c) as usize;
    let mut buckets = Buckets::of_keys(vertex_count, parts.triangles.iter().map(least));
    let mut places = Vec::with_capacity(parts.triangles.len());
    for triangle in &parts.triangles {
        places.push(buckets.next_place(least(triangle)) as u32);
    }
    for half_edge in parts.opposites.as_flattened_mut() {
        if *half_edge != NONE {
            let place = places[triangle_of(*half_edge) as usize];
            *half_edge = first_side(place) + corner_of(*half_edge);
        }
    }
    for rows in [&mut parts.triangles, &mut parts.opposites] {
        // By Euler's formula, this leaves room for the ghosts.
        let mut sorted = Vec::with_capacity(2 * vertex_count);
        sorted.resize(rows.len(), [0; 3]);
        for (&row, &place) in rows.iter().zip(&places) {
            sorted[place as usize] = row;
        }
        *rows = sorted;
    }
}
