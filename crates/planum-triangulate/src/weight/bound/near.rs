//! The rivals of each edge among the nearest neighbours of its ends.

use super::rivals::{Rival, Rivals};
use crate::weight::checkpoint::checkpoint;
use planum_dcel::low_level::{NONE, Parts, Stopwatch};
use planum_dcel::{Location, Point};
use planum_predicates::low_level::Site;
use planum_predicates::{in_diametral_circle, segments_cross};

/// The most neighbours of a vertex among which rivals are sought.
const NEIGHBOURS: usize = 24;

/// Lists the rivals, and returns the edges that may have more, farther away. O(n).
pub(super) fn search(parts: &Parts, rivals: &mut Rivals, watch: &Stopwatch) -> Option<Vec<u32>> {
    let mut search = Search::new(parts);
    // Taking the vertices in the order of the triangles keeps the work in the cache.
    for half_edge in parts.half_edges() {
        checkpoint(watch, half_edge as usize)?;
        let vertex = parts.origin(half_edge);
        if search.first_spokes[vertex as usize] == half_edge {
            search.around(vertex, rivals);
        }
    }
    search.unfinished.sort_unstable();
    search.unfinished.dedup();
    Some(search.unfinished)
}

/// A vertex that the search has reached, and its distance from the centre.
struct Reached {
    distance: f64,
    vertex: u32,
}

/// An inner edge at the centre, and the point where it ends.
struct Spoke {
    edge: u32,
    end: Point,
}

/// Finds the short segments across the edges at a vertex. A segment that crosses a Delaunay edge
/// has an end of that edge in its diametral disc, so both its own ends are near that vertex.
struct Search<'a> {
    parts: &'a Parts,
    /// Where a counterclockwise turn around each vertex begins.
    first_spokes: Vec<u32>,
    /// The last centre from which each vertex was reached.
    reached_from: Vec<u32>,
    /// The neighbours of the centre and of `nearest` that are not yet among the latter.
    frontier: Vec<Reached>,
    nearest: Vec<Site>,
    /// The spokes that may have a rival with a farther end.
    spokes: Vec<Spoke>,
    /// The edges that still were such spokes when a search ended.
    unfinished: Vec<u32>,
}

impl<'a> Search<'a> {
    fn new(parts: &'a Parts) -> Self {
        let mut first_spokes = vec![NONE; parts.points.len()];
        for half_edge in parts.half_edges() {
            let first = &mut first_spokes[parts.origin(half_edge) as usize];
            if *first == NONE || parts.opposite(half_edge) == NONE {
                *first = half_edge;
            }
        }
        Self {
            parts,
            first_spokes,
            reached_from: vec![NONE; parts.points.len()],
            frontier: Vec::new(),
            nearest: Vec::new(),
            spokes: Vec::new(),
            unfinished: Vec::new(),
        }
    }

    fn outgoing(&self, vertex: u32) -> impl Iterator<Item = u32> + use<'a> {
        let parts = self.parts;
        let first = self.first_spokes[vertex as usize];
        std::iter::successors(Some(first), move |&spoke| {
            Some(parts.turn(spoke)).filter(|&turned| turned != NONE && turned != first)
        })
    }

    /// Adds the neighbours of a vertex to the frontier of the search around `centre`.
    fn expand(&mut self, vertex: u32, centre: u32) {
        let parts = self.parts;
        for spoke in self.outgoing(vertex) {
            for neighbour in [parts.target(spoke), parts.apex(spoke)] {
                if self.reached_from[neighbour as usize] != centre {
                    self.reached_from[neighbour as usize] = centre;
                    let distance = parts.point(centre).distance(parts.point(neighbour));
                    self.frontier.push(Reached { distance, vertex: neighbour });
                }
            }
        }
    }

    /// The next nearest vertex: a Delaunay path leads to every point without going farther from the
    /// centre than that point is.
    fn pop_nearest(&mut self) -> Option<Reached> {
        let places = self.frontier.iter().enumerate();
        let (place, _) = places.min_by(|(_, a), (_, b)| a.distance.total_cmp(&b.distance))?;
        Some(self.frontier.swap_remove(place))
    }

    /// Finds the rivals of the inner edges at `vertex` that have the vertex in their discs.
    fn around(&mut self, vertex: u32, rivals: &mut Rivals) {
        let parts = self.parts;
        let centre = parts.point(vertex);
        let inner = self.outgoing(vertex).filter(|&half_edge| parts.opposite(half_edge) != NONE);
        let spoke = |half_edge: u32| Spoke {
            edge: half_edge.min(parts.opposite(half_edge)),
            end: parts.point(parts.target(half_edge)),
        };
        self.spokes.clear();
        self.spokes.extend(inner.map(spoke));
        self.nearest.clear();
        self.frontier.clear();
        self.reached_from[vertex as usize] = vertex;
        self.expand(vertex, vertex);
        while let Some(Reached { distance, vertex: found }) = self.pop_nearest() {
            // A segment with the centre in its disc is no shorter than the way to either end.
            self.spokes.retain(|spoke| rivals.horizon(spoke.edge) > distance);
            if self.spokes.is_empty() || self.nearest.len() == NEIGHBOURS {
                for spoke in &self.spokes {
                    rivals.lower_horizon(spoke.edge, distance);
                    self.unfinished.push(spoke.edge);
                }
                return;
            }
            let site = Site { point: parts.point(found), index: found };
            for &other in &self.nearest {
                if in_diametral_circle(site.point, other.point, centre) != Location::Outside {
                    self.offer(centre, [site, other], rivals);
                }
            }
            self.nearest.push(site);
            self.expand(found, vertex);
        }
    }

    /// Offers a segment to each spoke that it crosses.
    fn offer(&self, centre: Point, [a, b]: [Site; 2], rivals: &mut Rivals) {
        let rival = Rival::between(a, b);
        for spoke in &self.spokes {
            if rival.length < rivals.horizon(spoke.edge)
                && segments_cross(a.point, b.point, centre, spoke.end)
            {
                rivals.offer(spoke.edge, rival);
            }
        }
    }
}
