//! A lower bound on the weight of every triangulation.

use crate::delaunay;
use planum_dcel::low_level::{NONE, Parts, sum};
use planum_dcel::{InputError, Location, Point, ToPoint};
use planum_predicates::{in_diametral_circle, segments_cross};

/// The most neighbours of a vertex among which crossing segments are sought.
const NEIGHBOURS: usize = 24;

/// A number that the weight of no triangulation of the points is below. O(n) after
/// [`delaunay`].
///
/// The edges of any two triangulations can be paired so that partners are equal or cross
/// (the matching theorem for triangulations). So each Delaunay edge stands for at least its own
/// length or that of the shortest segment across it, whichever is less. Rounding only lowers the
/// bound, and it is finite even where weights overflow.
///
/// On evenly spread points it is within a few percent of the optimum. It is weak where most of the
/// weight is in long edges between dense curves or clusters.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_triangulate::{greedy, weight_lower_bound};
///
/// let points: Vec<[i32; 2]> = (0..100).map(|i| [i, i * i % 101]).collect();
/// let excess = greedy(&points)?.weight() / weight_lower_bound(&points)?;
/// assert!((1.0..1.1).contains(&excess));
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn weight_lower_bound(points: impl IntoIterator<Item: ToPoint>) -> Result<f64, InputError> {
    delaunay(points).map(|mesh| lower_bound(Parts::of(&mesh)))
}

/// The *share* of an edge is the length that it stands for. Each end of the edge works out a value,
/// on the half-edge that leaves it, and the lesser holds.
fn lower_bound(parts: &Parts) -> f64 {
    let length = |ends: [u32; 2]| parts.length(ends);
    let mut shares: Vec<f64> = parts.half_edges().map(|edge| length(parts.ends(edge))).collect();
    let mut search = Search::new(parts);
    // Taking the vertices in the order of the triangles keeps the work in the cache.
    for half_edge in parts.half_edges() {
        let vertex = parts.origin(half_edge);
        if search.first_spokes[vertex as usize] == half_edge {
            search.lower_shares(vertex, &mut shares);
        }
    }
    let share_of_edge = |half_edge: u32| match parts.opposite(half_edge) {
        NONE => shares[half_edge as usize],
        opposite => shares[half_edge as usize].min(shares[opposite as usize]),
    };
    let edges = parts.half_edges().filter(|&half_edge| half_edge < parts.opposite(half_edge));
    let terms = edges.map(share_of_edge).chain(parts.loose_edges.iter().map(|&edge| length(edge)));
    // A length is right to two units in the last place, which for subnormals is not relative.
    let least_subnormal = f64::from_bits(1);
    let total = sum(terms.map(|term| (term - 2.0 * least_subnormal).max(0.0)));
    total.min(f64::MAX) * (1.0 - 16.0 * f64::EPSILON)
}

/// A vertex that the search has reached, and its distance from the centre.
struct Reached {
    distance: f64,
    vertex: u32,
}

/// An inner half-edge out of the centre, and the point where it ends.
struct Spoke {
    half_edge: u32,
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
    nearest: Vec<Point>,
    /// The spokes whose shares a farther segment could still lower.
    spokes: Vec<Spoke>,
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

    /// Lowers the share of each inner half-edge out of `vertex` to the shortest segment across it
    /// that has the vertex in its disc, or to the distance at which the search ends.
    fn lower_shares(&mut self, vertex: u32, shares: &mut [f64]) {
        let parts = self.parts;
        let centre = parts.point(vertex);
        let inner = self.outgoing(vertex).filter(|&half_edge| parts.opposite(half_edge) != NONE);
        let spoke = |half_edge: u32| Spoke { half_edge, end: parts.point(parts.target(half_edge)) };
        self.spokes.clear();
        self.spokes.extend(inner.map(spoke));
        self.nearest.clear();
        self.frontier.clear();
        self.reached_from[vertex as usize] = vertex;
        self.expand(vertex, vertex);
        while let Some(Reached { distance, vertex: found }) = self.pop_nearest() {
            // A segment with the centre in its disc is no shorter than the way to either end.
            self.spokes.retain(|spoke| shares[spoke.half_edge as usize] > distance);
            if self.spokes.is_empty() || self.nearest.len() == NEIGHBOURS {
                for spoke in &self.spokes {
                    shares[spoke.half_edge as usize] = distance;
                }
                return;
            }
            let point = parts.point(found);
            for &other in &self.nearest {
                if in_diametral_circle(point, other, centre) != Location::Outside {
                    self.lower_crossed(centre, [point, other], shares);
                }
            }
            self.nearest.push(point);
            self.expand(found, vertex);
        }
    }

    fn lower_crossed(&self, centre: Point, [a, b]: [Point; 2], shares: &mut [f64]) {
        let length = a.distance(b);
        for spoke in &self.spokes {
            let share = &mut shares[spoke.half_edge as usize];
            if length < *share && segments_cross(a, b, centre, spoke.end) {
                *share = length;
            }
        }
    }
}
