//! The shortest rivals of each edge.

use planum_dcel::low_level::{NONE, Parts, edge_key};
use planum_predicates::low_level::Site;

/// The most rivals that are kept for an edge.
const MOST: usize = 16;

/// A segment that crosses an edge, and is shorter.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Rival {
    pub(super) length: f64,
    /// As `[low, high]`.
    pub(super) ends: [u32; 2],
}

impl Rival {
    #[inline]
    pub(super) fn between(a: Site, b: Site) -> Self {
        Self { length: a.point.distance(b.point), ends: edge_key([a.index, b.index]) }
    }
}

/// The rivals and the horizon of each edge. An edge has the number of its lesser half-edge.
pub(super) struct Rivals {
    horizons: Vec<f64>,
    /// The place of each edge's list, or [`NONE`]. Most edges have no rival.
    places: Vec<u32>,
    lists: Vec<Vec<Rival>>,
}

impl Rivals {
    /// No rivals yet, and each horizon at the length of its edge.
    pub(super) fn new(parts: &Parts) -> Self {
        let horizons: Vec<f64> =
            parts.half_edges().map(|edge| parts.length(parts.ends(edge))).collect();
        Self { places: vec![NONE; horizons.len()], horizons, lists: Vec::new() }
    }

    #[inline]
    pub(super) fn horizon(&self, edge: u32) -> f64 {
        self.horizons[edge as usize]
    }

    /// The rivals below the horizon, the shortest first.
    #[inline]
    pub(super) fn of(&self, edge: u32) -> &[Rival] {
        let list =
            self.lists.get(self.places[edge as usize] as usize).map_or(&[][..], Vec::as_slice);
        &list[..list.partition_point(|rival| rival.length < self.horizon(edge))]
    }

    /// The least length that the edge's partner can have.
    #[inline]
    pub(super) fn least(&self, edge: u32) -> f64 {
        self.of(edge).first().map_or(self.horizon(edge), |rival| rival.length)
    }

    pub(super) fn lower_horizon(&mut self, edge: u32, length: f64) {
        self.horizons[edge as usize] = self.horizon(edge).min(length);
    }

    /// Moves the horizon for a new search. The rivals found so far stay.
    pub(super) fn reset_horizon(&mut self, edge: u32, length: f64) {
        self.horizons[edge as usize] = length;
    }

    /// Lists a rival. If that makes them too many, the longest becomes the horizon.
    pub(super) fn offer(&mut self, edge: u32, rival: Rival) {
        let place = &mut self.places[edge as usize];
        if *place == NONE {
            *place = self.lists.len() as u32;
            self.lists.push(Vec::new());
        }
        let list = &mut self.lists[*place as usize];
        if !list.contains(&rival) {
            list.insert(list.partition_point(|other| other.length <= rival.length), rival);
        }
        if list.len() > MOST
            && let Some(longest) = list.pop()
        {
            self.lower_horizon(edge, longest.length);
        }
    }
}
