//! Clipping: a cell that is clearly inside is copied, and only the few others are cut.

use super::cutter::{Cutter, Wall};
use super::region::Hints;
use super::{ClippedCells, Region, Voronoi};
use crate::{Location, Point, Rect};
use planum_dcel::low_level::{NONE, Parts, next, previous};

impl Voronoi {
    /// The part of each cell that lies in a region. Sites may lie outside it.
    ///
    /// O(n log m + b m), for a region with m corners and b cells that are unbounded or come near
    /// its boundary.
    ///
    /// ```
    /// use planum_proximity::{Region, Voronoi};
    ///
    /// let voronoi = Voronoi::new([[0, 0], [2, 0], [40, 0]])?;
    /// let cells = voronoi.clip(&Region::polygon([[0, 0], [4, 0], [0, 4]])?);
    /// assert_eq!([cells.area(0), cells.area(1)], [3.5, 4.5]);
    /// assert!(cells.polygon(2).is_empty());
    /// # Ok::<(), planum_proximity::ProximityError>(())
    /// ```
    pub fn clip(&self, region: &Region) -> ClippedCells {
        let parts = Parts::of(&self.dual);
        let room = parts.half_edges().len() + parts.points.len() / 8 + region.corners().len();
        let mut cells = ClippedCells::with_room(parts.points.len(), room);
        let mut cutter = Cutter::default();
        let mut cut =
            |cells: &mut ClippedCells, site: u32, others: &mut dyn Iterator<Item = u32>| {
                cutter.reset(Some(region), parts.point(site));
                for sites in others.map(|other| [site, other]) {
                    cutter.cut(Wall::Bisector { sites, flanks: self.flanks(sites) });
                }
                cells.push(site, &cutter.corners());
            };
        if parts.triangles.is_empty() {
            self.cells().for_each(|cell| cut(&mut cells, cell.site(), &mut cell.neighbours()));
        }
        let (mut ring, mut hints) = (Vec::new(), Hints::default());
        for spoke in last_spokes(parts) {
            let site = parts.origin(spoke);
            let bounds = self.closed_ring(spoke, &mut ring);
            match bounds.map_or(Location::Boundary, |bounds| region.classify(bounds, &mut hints)) {
                Location::Inside => cells.push(site, &ring),
                Location::Outside => cells.push(site, &[]),
                Location::Boundary => cut(&mut cells, site, &mut neighbours(parts, spoke)),
            }
        }
        cells.indexed(parts.points.len(), &parts.duplicates)
    }

    /// Puts the vertices around the origin of a half-edge into `ring`, and returns their box, or
    /// `None` when the cell is unbounded.
    #[inline]
    fn closed_ring(&self, first: u32, ring: &mut Vec<Point>) -> Option<Rect> {
        let vertex = |spoke: u32| self.vertices[self.vertex_of[spoke as usize / 3] as usize];
        let (mut spoke, mut bounds) = (first, Rect::spanning(vertex(first), vertex(first)));
        ring.clear();
        while spoke != NONE {
            ring.push(vertex(spoke));
            bounds = bounds.including(vertex(spoke));
            spoke = Parts::of(&self.dual).opposite(previous(spoke));
            if spoke == first {
                return Some(bounds);
            }
        }
        None
    }
}

/// The last half-edge out of each vertex, descending. Late triangles are the most coherent in
/// space, so cells that are made in this order keep to a small part of the memory at a time.
fn last_spokes(parts: &Parts) -> Vec<u32> {
    let mut seen = vec![0u64; parts.points.len().div_ceil(64)];
    let (mut spokes, mut count) = (vec![0; parts.points.len() + 1], 0);
    for (&site, spoke) in parts.triangles.as_flattened().iter().zip(parts.half_edges()).rev() {
        let (word, bit) = (&mut seen[site as usize / 64], 1 << (site % 64));
        spokes[count] = spoke;
        count += usize::from(*word & bit == 0);
        *word |= bit;
    }
    spokes.truncate(count);
    spokes
}

/// The vertices joined to the origin of a half-edge, counterclockwise.
fn neighbours(parts: &Parts, start: u32) -> impl Iterator<Item = u32> {
    let mut first = start;
    while parts.opposite(first) != NONE {
        first = next(parts.opposite(first));
        if first == start {
            break;
        }
    }
    let turn = move |&spoke: &u32| {
        Some(parts.opposite(previous(spoke))).filter(|&after| after != NONE && after != first)
    };
    let lead = (parts.opposite(first) == NONE).then(|| parts.ends(first)[1]);
    let spokes = std::iter::successors(Some(first), turn);
    lead.into_iter().chain(spokes.map(|spoke| parts.origin(previous(spoke))))
}
