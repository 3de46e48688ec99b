//! The sites outside a set that may bound its cell of order k.
//!
//! From a point of the cell, the disc through the nearest outsider holds just the set. So that
//! outsider is a Delaunay neighbour of the set, and this stays true in the triangulation of any
//! sites among which are the outsider and some of the set. A *hub*, a site of high degree, is in
//! many cells, and would bring all its neighbours to each. Such cells ask the next *layer*, the
//! triangulation without the hubs, for the outsiders that are no hubs.

use crate::{Point, Triangulation};
use planum_dcel::low_level::{Adjacency, edge_key};

/// A site with more neighbours is a hub.
pub(super) const HUB_DEGREE: usize = 24;

pub(super) struct Outsiders<'a> {
    mesh: &'a Triangulation,
    /// Made on first need. A cell loses a site with each that it passes, so there are at most k.
    layers: Vec<Layer>,
}

impl<'a> Outsiders<'a> {
    pub(super) fn new(mesh: &'a Triangulation) -> Self {
        Self { mesh, layers: vec![Layer::new(mesh.points().len(), mesh.edges())] }
    }

    /// The candidates for an ascending set. The last does not depend on the layers: it is the
    /// greatest of the set's neighbours, or for a single site the last counterclockwise.
    pub(super) fn around(&mut self, own: &[u32]) -> Vec<u32> {
        if let &[only] = own {
            let neighbours = self.mesh.vertex(only).into_iter().flat_map(|site| site.neighbours());
            return neighbours.map(|site| site.id().into()).collect();
        }
        let is_outside = |site: &u32| own.binary_search(site).is_err();
        let greatest =
            |&site: &u32| self.layers[0].neighbours.of(site).iter().copied().rfind(is_outside);
        let last = own.iter().filter_map(greatest).max();
        let mut found = Vec::from_iter(last);
        let mut staying = own.to_vec();
        for depth in 0.. {
            if depth == self.layers.len() {
                self.layers.push(self.layers[depth - 1].without_hubs(self.mesh.points()));
            }
            let layer = &self.layers[depth];
            // Few cells have only hubs, so those can afford all neighbours.
            let hub_count = staying.iter().filter(|&&site| layer.is_hub(site)).count();
            let is_last = hub_count == 0 || hub_count == staying.len();
            let lists = if is_last { &layer.neighbours } else { &layer.adjacent_hubs };
            found.extend(staying.iter().flat_map(|&site| lists.of(site)));
            if is_last {
                break;
            }
            staying.retain(|&site| !layer.is_hub(site));
        }
        // A site beyond the last is no neighbour among all sites, and so bounds nothing.
        found.retain(|site| is_outside(site) && Some(*site) <= last);
        found.sort_unstable();
        found.dedup();
        found
    }
}

/// The Delaunay edges of some of the sites, by input index.
struct Layer {
    /// Ascending.
    neighbours: Adjacency,
    adjacent_hubs: Adjacency,
}

impl Layer {
    fn new(count: usize, edges: impl Iterator<Item = [u32; 2]>) -> Self {
        let mut edges: Vec<[u32; 2]> = edges.map(edge_key).collect();
        edges.sort_unstable();
        let neighbours = Adjacency::undirected(count, &edges);
        let arcs = edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        let to_hubs = arcs.filter(|&[_, to]| neighbours.of(to).len() > HUB_DEGREE);
        Self { adjacent_hubs: Adjacency::directed(count, to_hubs), neighbours }
    }

    fn is_hub(&self, site: u32) -> bool {
        self.neighbours.of(site).len() > HUB_DEGREE
    }

    fn without_hubs(&self, points: &[Point]) -> Self {
        let stays = |&site: &u32| !self.neighbours.of(site).is_empty() && !self.is_hub(site);
        let sites: Vec<u32> = (0..points.len() as u32).filter(stays).collect();
        // The points of a triangulation have passed the only check that can fail.
        let positions = sites.iter().map(|&site| points[site as usize]);
        let mesh = crate::delaunay(positions).unwrap_or_default();
        Self::new(points.len(), mesh.edges().map(|ends| ends.map(|end| sites[end as usize])))
    }
}
